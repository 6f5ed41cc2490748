/** The eigenvalue problem of a call, A x = λ B x, with B = I for one matrix. */
import { block, copyOf, entry, identity } from '../../dense/blocks';
import type { Operand } from '../../dense/field';
import { zgges, zlantr, ztrcon } from '../../generated/routines';
import { abs, add, type Complex, complex, conj, div, hypot, mul, type Scalar, sub } from '../../lib/scalar';
import { Z } from '../side';
import { column, columnNorms, dividedBy, indices, minus, scaleOf, sizeOf, times, timesColumns } from './measures';

/** λ = alpha / beta, which may be infinite. */
export interface Eigenvalue {
  alpha: Complex;
  beta: Complex;
}

const asComplex = (value: Scalar): Complex => (typeof value === 'number' ? complex(value, 0) : value);

/** Stands for 0 / 0, which only a singular pencil has. Every number is an eigenvalue of that. */
const ANY: Eigenvalue = { alpha: complex(0.48, 0.36), beta: complex(0.8, 0) };
/** Points between two eigenvalues. They are irregular, so as not to meet a third of an evenly spaced spectrum. */
const WAYPOINTS = [0, 0.382, 0.618, 1];

function unitLength(alpha: Scalar, beta: Scalar): Eigenvalue {
  const length = hypot(abs(alpha), abs(beta));
  return length === 0 ? ANY : { alpha: asComplex(div(alpha, length)), beta: asComplex(div(beta, length)) };
}

/** The triangular form of a pencil, with its eigenvalues. */
function triangularize(a: Operand, b: Operand): { s: Operand; t: Operand; values: Eigenvalue[] } {
  const [n, s, t] = [a.nrows, copyOf(a), copyOf(b)];
  const [alpha, beta] = [new Float64Array(2 * n).fill(NaN), new Float64Array(2 * n)];
  const [sData, tData] = [s.data as Float64Array, t.data as Float64Array];
  zgges(
    'N',
    'N',
    'N',
    null,
    n,
    sData,
    s.ld,
    tData,
    t.ld,
    new Int32Array(1),
    alpha,
    beta,
    null,
    1,
    null,
    1,
    null,
    0,
    null,
    null,
  );
  return { s, t, values: indices(n).map((j) => ({ alpha: Z.entryAt(alpha, j), beta: Z.entryAt(beta, j) })) };
}

/** The eigenvalues on the diagonal of a Schur form. Of a pair, that with the positive imaginary part comes first. */
export function diagonalValues(s: Operand, t = identity(Z, s.nrows)): Eigenvalue[] {
  const values: Eigenvalue[] = [];
  const imaginaryPart = ({ alpha, beta }: Eigenvalue): number => asComplex(div(alpha, beta)).im;
  for (let j = 0; j < s.nrows; j = values.length) {
    if (j + 1 === s.nrows || abs(entry(Z, s, j + 1, j)) === 0)
      values.push({ alpha: entry(Z, s, j), beta: entry(Z, t, j) });
    else
      values.push(
        ...triangularize(block(Z, s, j, j, 2, 2), block(Z, t, j, j, 2, 2)).values.sort(
          (x, y) => imaginaryPart(y) - imaginaryPart(x),
        ),
      );
  }
  return values;
}

/** Each matrix is measured against its own norm, as the backward errors of LAPACK's methods are. */
export class Pencil {
  readonly scales: [a: number, b: number];
  private readonly a: Operand;
  private readonly b: Operand;
  private triangular?: { s: Operand; t: Operand };

  constructor(a: Operand, b = identity(Z, a.nrows)) {
    this.scales = [scaleOf(a), scaleOf(b)];
    this.a = dividedBy(a, this.scales[0]);
    this.b = dividedBy(b, this.scales[1]);
  }

  /** The eigenvalue of the scaled pencil, with |alpha|² + |beta|² = 1. */
  normalized(value: Eigenvalue): Eigenvalue {
    return unitLength(div(value.alpha, this.scales[0]), div(value.beta, this.scales[1]));
  }

  /** The chordal distance of two normalized eigenvalues. */
  static distance(x: Eigenvalue, y: Eigenvalue): number {
    const found = abs(sub(mul(x.alpha, y.beta), mul(y.alpha, x.beta)));
    return Number.isNaN(found) ? Infinity : found;
  }

  /**
   * Whether two normalized eigenvalues are the same but for rounding. Those of an ill-conditioned cluster can lie far
   * apart: then every point between them is an eigenvalue of a nearby pencil.
   */
  agree(x: Eigenvalue, y: Eigenvalue, tolerance: number): boolean {
    const distance = Pencil.distance(x, y);
    if (distance <= tolerance || distance === Infinity) return distance <= tolerance;
    const cosine = add(mul(conj(y.alpha), x.alpha), mul(conj(y.beta), x.beta));
    const phase = abs(cosine) === 0 ? 1 : div(cosine, abs(cosine));
    const between = (p: Complex, q: Complex, t: number): Complex =>
      asComplex(add(mul(1 - t, p), mul(mul(t, phase), q)));
    return WAYPOINTS.every(
      (t) => this.backwardError(between(x.alpha, y.alpha, t), between(x.beta, y.beta, t)) <= tolerance,
    );
  }

  /** ‖β A x − α B x‖ / ‖x‖ for each column and its normalized eigenvalue, or the same for left vectors. */
  residuals(vectors: Operand, values: Eigenvalue[], isLeft: boolean): number[] {
    const term = (matrix: Operand, factors: Complex[]): Operand =>
      timesColumns(
        times(matrix, vectors, isLeft ? 'CN' : 'NN'),
        isLeft ? factors.map((factor) => asComplex(conj(factor))) : factors,
      );
    const residual = minus(
      term(
        this.a,
        values.map(({ beta }) => beta),
      ),
      term(
        this.b,
        values.map(({ alpha }) => alpha),
      ),
    );
    const lengths = columnNorms(vectors);
    return columnNorms(residual).map((size, j) => size / lengths[j]);
  }

  /**
   * The eigenvalue that fits each vector best, where that agrees with the given one. A routine that finds an
   * ill-conditioned eigenvalue for itself, in a 2 × 2 block, makes its vector for what it found.
   */
  refitted(vectors: Operand, values: Eigenvalue[], isLeft: boolean, tolerance: number): Eigenvalue[] {
    const [ax, bx] = [this.a, this.b].map((matrix) => times(matrix, vectors, isLeft ? 'CN' : 'NN'));
    return values.map((value, j) => {
      const [p, q] = [column(ax, j), column(bx, j)];
      const longer = sizeOf(p) > sizeOf(q) ? p : q;
      const [alpha, beta] = [p, q].map((x) => entry(Z, isLeft ? times(x, longer, 'CN') : times(longer, x, 'CN'), 0));
      const fit = unitLength(alpha, beta);
      return this.agree(fit, value, tolerance) ? fit : value;
    });
  }

  /** An estimate of the smallest singular value of β A − α B. */
  private backwardError(alpha: Complex, beta: Complex): number {
    const { s, t } = (this.triangular ??= triangularize(this.a, this.b));
    const n = s.nrows;
    const shifted = minus(timesColumns(s, Array(n).fill(beta)), timesColumns(t, Array(n).fill(alpha)))
      .data as Float64Array;
    const rcond = new Float64Array(1);
    ztrcon('1', 'U', 'N', n, shifted, n, rcond, null, null);
    return rcond[0] * zlantr('1', 'U', 'N', n, n, shifted, n, null);
  }
}
