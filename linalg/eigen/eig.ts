import { copyOf, stored } from '../../dense/blocks';
import type { Reals } from '../../dense/calls';
import type { Field, Operand } from '../../dense/field';
import { norm } from '../../dense/norms';
import { QR_FAILED, unpackValues, valueArrays } from '../../dense/schur';
import type { MatrixLike } from '../../io/types';
import { type Complex, hypot } from '../../lib/scalar';
import * as lapack from '../families';
import { loadSameOrder } from '../inputs';
import { BOOLEAN, checkOptions } from '../options';
import {
  noiseLevels,
  pairRole,
  pencilArrays,
  QZ_FAILED,
  sidesOf,
  unpackColumn,
  unpackPencil,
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
  get jobs(): [string, string] {
    return [this.left ? 'V' : 'N', this.right ? 'V' : 'N'];
  }

  /** VL, LDVL, VR and LDVR. */
  get vectorArguments(): [Reals | null, number, Reals | null, number] {
    return [...stored(this.left), ...stored(this.right)];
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
function balancedRange(): [Int32Array, Int32Array] {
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
  const [w, wi] = valueArrays(field, n);
  const balancedNorm = field.reals(1);
  const work = options.residual ? copyOf(a) : a;
  const head = [options.balance === false ? 'P' : 'B', ...out.jobs, out.sense, n, ...stored(work), w] as const;
  const balancing = [...balancedRange(), field.reals(n), balancedNorm] as const;
  const tail = [...out.vectorArguments, ...balancing, out.rconde, out.rcondv, null, 0, null] as const;
  field.run(lapack.geevx, { real: [...head, wi, ...tail], complex: [...head, ...tail] }, QR_FAILED);
  const values = unpackValues(field, w, wi);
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
  const [w, wi, denominators] = pencilArrays(field, n);
  const norms = [field.reals(1), field.reals(1)] as const;
  const [s, t] = options.residual ? [copyOf(a), copyOf(b)] : [a, b];
  const real = [n, ...stored(s), ...stored(t), w, wi, denominators, ...out.vectorArguments] as const;
  const complex = [n, ...stored(s), ...stored(t), w, denominators, ...out.vectorArguments] as const;
  const cause = (info: number): string => (info <= n + 1 ? QZ_FAILED : 'the eigenvectors could not be computed');
  if (out.sense === 'N' && !options.balance) {
    const { jobs } = out;
    field.run(
      lapack.ggev3,
      { real: [...jobs, ...real, null, 0], complex: [...jobs, ...complex, null, 0, null] },
      cause,
    );
  } else {
    const jobs = [options.balance ? 'B' : 'P', ...out.jobs, out.sense] as const;
    const balancing = [...balancedRange(), field.reals(n), field.reals(n), ...norms] as const;
    const tail = [...balancing, out.rconde, out.rcondv, null, 0, null, null] as const;
    field.run(
      lapack.ggevx,
      { real: [...jobs, ...real, ...tail], complex: [...jobs, ...complex, ...tail, null] },
      cause,
    );
  }
  const pencil = unpackPencil(field, [w, wi, denominators], noise);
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
export function eig(
  a: MatrixLike,
  second?: MatrixLike | EigOptions,
  third?: EigOptions,
  ...surplus: unknown[]
): EigResult {
  const [b, options] = splitArguments(second, third);
  checkOptions(
    'eig',
    options,
    {
      vectors: [...VECTOR_CHOICES, ...BOOLEAN],
      sort: 'checked later',
      condition: BOOLEAN,
      vectorCondition: BOOLEAN,
      residual: BOOLEAN,
      balance: BOOLEAN,
    },
    surplus,
  );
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
