import {
  cgeevx,
  cggev3,
  cggevx,
  dgeevx,
  dggev3,
  dggevx,
  sgeevx,
  sggev3,
  sggevx,
  zgeevx,
  zggev3,
  zggevx,
} from '../../generated/routines';
import type { MatrixLike } from '../../io/types';
import { type Complex, hypot } from '../../lib/scalar';
import { norm } from '../arithmetic';
import { copyOf, type Field, loadSameOrder, type Operand, optional, type Reals } from '../field';
import { BOOLEAN, checkOptions } from '../options';
import {
  noiseLevels,
  pairRole,
  pencilArrays,
  sidesOf,
  unpackColumn,
  unpackPencil,
  unpackValues,
  valueArrays,
  VECTOR_CHOICES,
  vectorAccess,
} from '../spectrum';
import type { SplitEigenvectors } from '../types';
import { splitArguments } from './arguments';
import { checkOrder, positionsInOrder, rearranged } from './order';
import { largestResidual } from './residual';
import { withSplitVectors } from './split';
import type { EigOptions, EigResult, GeneralizedEigResult, RequestedBy } from './types';

/** The outputs that the expert drivers of both problems have in common. */
class Outputs {
  readonly left: Operand | null;
  readonly right: Operand | null;
  readonly rconde: Reals;
  readonly rcondv: Reals;
  readonly sense: string;

  constructor(
    private readonly field: Field,
    n: number,
    private readonly options: EigOptions,
  ) {
    const { vectors = 'right', condition, vectorCondition, residual } = options;
    const [wantLeft, wantRight] = sidesOf(vectors === true ? 'right' : vectors || 'none');
    this.left = wantLeft || condition ? field.matrix(n) : null;
    this.right = wantRight || condition || residual ? field.matrix(n) : null;
    this.rconde = field.reals(n);
    this.rcondv = field.reals(n);
    this.sense = condition ? (vectorCondition ? 'B' : 'E') : vectorCondition ? 'V' : 'N';
  }

  /** JOBVL and JOBVR. */
  get jobs(): string[] {
    return [this.left, this.right].map((vectors) => (vectors ? 'V' : 'N'));
  }

  /** VL, LDVL, VR and LDVR. */
  get vectorArguments(): unknown[] {
    return [...optional(this.left), ...optional(this.right)];
  }

  /** The result's vectors and bounds, given the size of the backward error. */
  describe(values: Complex[], backwardError: number): Omit<EigResult, 'values'> {
    const { field, left, right, options } = this;
    const bounds = (reciprocals: Reals): number[] =>
      Array.from(reciprocals, (s) => (s > 0 ? backwardError / s : Infinity));
    return {
      precision: field.single ? 'single' : 'double',
      ...vectorAccess(field, { left, right, values }),
      ...(options.condition && { errorBounds: bounds(this.rconde) }),
      ...(options.vectorCondition && { vectorErrorBounds: bounds(this.rcondv) }),
    };
  }
}

/** A result in LAPACK's order, with its packed vectors and the λ or α that mark their pairs. */
interface Solved {
  result: EigResult;
  out: Outputs;
  marks: Complex[];
}

/** ILO and IHI, which are not needed. */
function balancedRange(): Int32Array[] {
  return [new Int32Array(1), new Int32Array(1)];
}

/** 1 / |yᴴx| for unit vectors. The driver's RCONDE belongs to the balanced matrix, this to the caller's. */
function conditionNumber(field: Field, { left, right }: Outputs, j: number, value: Complex): number {
  const [y, x] = [left!, right!].map((packed) => unpackColumn(field, packed, j, pairRole(field, value)));
  let [re, im] = [0, 0];
  for (let k = 0; k < x.length; k += 2) {
    re += y[k] * x[k] + y[k + 1] * x[k + 1];
    im += y[k] * x[k + 1] - y[k + 1] * x[k];
  }
  return Math.max(1, 1 / hypot(re, im));
}

function standardProblem(field: Field, a: Operand, options: EigOptions): Solved {
  const n = a.nrows;
  const out = new Outputs(field, n, options);
  const w = valueArrays(field, n);
  const balancedNorm = field.reals(1);
  const work = options.residual ? copyOf(a) : a;
  const problem = [options.balance === false ? 'P' : 'B', ...out.jobs, out.sense, n, work.data, work.ld];
  const balancing = [...balancedRange(), field.reals(n), balancedNorm];
  field.run(
    { sgeevx, dgeevx, cgeevx, zgeevx },
    [...problem, ...w, ...out.vectorArguments, ...balancing, out.rconde, out.rcondv, null, 0, null],
    (info) => info > 0 && 'the QR algorithm did not converge',
  );
  const values = unpackValues(field, w);
  const result = {
    values,
    ...out.describe(values, field.eps * balancedNorm[0]),
    ...(options.condition && { conditionNumbers: values.map((value, j) => conditionNumber(field, out, j, value)) }),
    ...(options.residual && { residual: largestResidual(field, out.right!, a, values) }),
  };
  return { result, out, marks: values };
}

/** The generalized drivers scale a vector by its largest entry; this scales it to length 1 like the standard ones. */
function normaliseColumns(field: Field, { nrows, data }: Operand, alpha: Complex[]): void {
  const length = field.width * nrows;
  alpha.forEach((value, j) => {
    const role = pairRole(field, value);
    if (role < 0) return;
    const vector = data.subarray(j * length, (j + 1 + role) * length);
    const size = norm(vector) || 1;
    for (let k = 0; k < vector.length; k++) vector[k] /= size;
  });
}

function generalizedProblem(field: Field, a: Operand, b: Operand, options: EigOptions): Solved {
  const n = a.nrows;
  const out = new Outputs(field, n, options);
  const noise = noiseLevels(field, a, b);
  const arrays = pencilArrays(field, n);
  const norms = [field.reals(1), field.reals(1)];
  const work = [a, b].flatMap((matrix) => optional(options.residual ? copyOf(matrix) : matrix));
  const common = [n, ...work, ...arrays, ...out.vectorArguments];
  const explain = (info: number): string | false =>
    info > 0 && (info <= n + 1 ? 'the QZ algorithm did not converge' : 'the eigenvectors could not be computed');
  if (out.sense === 'N' && !options.balance) {
    field.run({ sggev3, dggev3, cggev3, zggev3 }, [...out.jobs, ...common, null, 0, ...field.ifComplex(null)], explain);
  } else {
    const job = [options.balance ? 'B' : 'P', ...out.jobs, out.sense];
    const balancing = [...balancedRange(), field.reals(n), field.reals(n), ...norms];
    const workspace = [null, 0, ...field.ifComplex(null), null, null];
    const args = [...job, ...common, ...balancing, out.rconde, out.rcondv, ...workspace];
    field.run({ sggevx, dggevx, cggevx, zggevx }, args, explain);
  }
  const pencil = unpackPencil(field, arrays, noise);
  const { alpha, beta } = pencil;
  for (const vectors of [out.left, out.right]) if (vectors) normaliseColumns(field, vectors, alpha);
  const result = {
    ...pencil,
    ...out.describe(alpha, hypot(field.eps * norms[0][0], field.eps * norms[1][0])),
    ...(options.condition && { conditionNumbers: Array.from(out.rconde, (s) => (s > 0 ? 1 / s : Infinity)) }),
    ...(options.residual && { residual: largestResidual(field, out.right!, a, alpha, { b, beta }) }),
  };
  return { result, out, marks: alpha };
}

/**
 * The eigenvalues and eigenvectors of the pair (A, B): A x = λ B x. B may be singular.
 *
 * @throws RangeError if the matrices are not square and of one order, or hold an entry that is not finite
 * @throws LapackError if the iteration does not converge
 */
export function eig<const O extends EigOptions>(
  a: MatrixLike,
  b: MatrixLike,
  options?: O,
): GeneralizedEigResult & SplitEigenvectors & RequestedBy<O>;
/**
 * The eigenvalues and eigenvectors of a square matrix, real or complex: A x = λ x. For a symmetric or Hermitian
 * matrix use `eigh`, which gives real values and orthogonal vectors.
 *
 * @example
 * const { values, vector } = eig([[1, 2], [3, 4]]); // vector(j) belongs to values[j]
 *
 * @throws RangeError if the matrix is not square, or holds an entry that is not finite
 * @throws LapackError if the iteration does not converge
 */
export function eig<const O extends EigOptions>(
  a: MatrixLike,
  options?: O,
): EigResult & SplitEigenvectors & RequestedBy<O>;
export function eig(a: MatrixLike, second?: MatrixLike | EigOptions, third?: EigOptions): EigResult {
  const [b, options] = splitArguments(second, third);
  checkOptions('eig', options, {
    vectors: [...VECTOR_CHOICES, ...BOOLEAN],
    sort: 'checked later',
    condition: BOOLEAN,
    vectorCondition: BOOLEAN,
    residual: BOOLEAN,
    balance: BOOLEAN,
  });
  checkOrder(options.sort);
  const [field, A, B] = loadSameOrder('eig', { A: a, B: b });
  const { result, out, marks } = B ? generalizedProblem(field, A, B, options) : standardProblem(field, A, options);
  const positions = positionsInOrder(result.values, options.sort);
  return withSplitVectors(
    field,
    rearranged(result, positions),
    { left: out.left, right: out.right, values: marks },
    positions,
  );
}
