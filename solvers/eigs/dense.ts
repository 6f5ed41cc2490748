/** The small dense problems of a subspace method, in either field. */
import { dgees, dgemm, dsygvd, dtrevc, dtrsen, zgees, zgemm, zhegvd, ztrevc, ztrsen } from '../../generated/routines';
import { Matrix, REAL, type Width } from '../../lib/precision/views';
import { type Complex, complex } from '../../lib/scalar';

export function zeros(rows: number, columns: number, width: Width): Matrix {
  return new Matrix(new Float64Array(rows * columns * width), 0, Math.max(1, rows) * width, width);
}

export function copyOf(rows: number, columns: number, a: Matrix): Matrix {
  const copy = zeros(rows, columns, a.width);
  place(rows, columns, a, copy);
  return copy;
}

export function place(rows: number, columns: number, a: Matrix, target: Matrix): void {
  for (let j = 0; j < columns; j++) target.data.set(a.data.subarray(a.at(0, j), a.at(rows, j)), target.at(0, j));
}

/** A view as LAPACK's array and leading dimension. */
const stored = (a: Matrix): [Float64Array, number] => [a.data.subarray(a.offset), a.stride / a.width];

/** C = alpha op(A) B + beta C, where C is m × n. */
export function multiply(
  op: 'N' | 'C',
  m: number,
  n: number,
  k: number,
  alpha: number,
  a: Matrix,
  b: Matrix,
  beta: number,
  c: Matrix,
): Matrix {
  if (a.width === REAL) dgemm(op, 'N', m, n, k, alpha, ...stored(a), ...stored(b), beta, ...stored(c));
  else zgemm(op, 'N', m, n, k, [alpha, 0], ...stored(a), ...stored(b), [beta, 0], ...stored(c));
  return c;
}

/** A new m × n matrix op(A) B. */
export function product(op: 'N' | 'C', m: number, n: number, k: number, a: Matrix, b: Matrix): Matrix {
  return multiply(op, m, n, k, 1, a, b, 0, zeros(m, n, a.width));
}

/** The Schur form T = Qᴴ H Q of a matrix of order n. */
export class SchurForm {
  readonly t: Matrix;
  readonly q: Matrix;
  private readonly w: Float64Array;

  constructor(
    readonly n: number,
    h: Matrix,
  ) {
    [this.t, this.q, this.w] = [copyOf(n, n, h), zeros(n, n, h.width), new Float64Array(2 * n)];
    const [t, q, w, count] = [stored(this.t), stored(this.q), this.w, new Int32Array(1)];
    const info =
      h.width === REAL
        ? dgees('V', 'N', null, n, ...t, count, w, w.subarray(n), ...q, null, 0, null)
        : zgees('V', 'N', null, n, ...t, count, w, ...q, null, 0, null, null);
    if (info !== 0) throw new RangeError(`eigs: the projected matrix has no Schur form (INFO = ${info})`);
  }

  /** The eigenvalues in their order on the diagonal. */
  values(): Complex[] {
    const { n, w } = this;
    return Array.from({ length: n }, (_, j) =>
      this.t.width === REAL ? complex(w[j], w[n + j]) : complex(w[2 * j], w[2 * j + 1]),
    );
  }

  /** Moves the `count` eigenvalues of highest score to the front. Returns the rows that they take. */
  bringForward(count: number, score: (value: Complex) => number): number {
    const { n, w } = this;
    const select = new Uint8Array(n);
    for (const j of bestFirst(this.values(), score).slice(0, count)) select[j] = 1;
    const [t, q, moved] = [stored(this.t), stored(this.q), new Int32Array(1)];
    // A refused exchange is one of eigenvalues too close to tell apart, so either may lead.
    if (this.t.width === REAL)
      dtrsen('N', 'V', select, n, ...t, ...q, w, w.subarray(n), moved, null, null, null, 0, null, 0);
    else ztrsen('N', 'V', select, n, ...t, ...q, w, moved, null, null, null, 0);
    return this.wholeBlocks(moved[0]);
  }

  /** `count`, or one more if that would split a conjugate pair. */
  wholeBlocks(count: number): number {
    return count > 0 && count < this.n && this.t.abs1(count, count - 1) !== 0 ? count + 1 : count;
  }

  /** The eigenvectors of H, with a real matrix's conjugate pair as its real and its imaginary part. */
  vectors(): Matrix {
    const { n } = this;
    const v = copyOf(n, n, this.q);
    const args = ['R', 'B', null, n, ...stored(this.t), null, 1, ...stored(v), n, new Int32Array(1), null] as const;
    if (v.width === REAL) dtrevc(...args);
    else ztrevc(...args, null);
    return v;
  }
}

/** The positions of the values by falling score; ties keep their order. */
function bestFirst(values: Complex[], score: (value: Complex) => number): number[] {
  const scores = values.map(score);
  return [...scores.keys()].sort((i, j) => scores[j] - scores[i] || i - j);
}

/** The ascending eigenvalues and the vectors of a Hermitian pair's upper triangles; null unless B is positive definite. */
export function definiteEigenpairs(n: number, a: Matrix, b: Matrix): { values: Float64Array; vectors: Matrix } | null {
  const [values, vectors] = [new Float64Array(n), copyOf(n, n, a)];
  const args = [1, 'V', 'U', n, ...stored(vectors), ...stored(copyOf(n, n, b)), values, null, 0, null, 0] as const;
  return (a.width === REAL ? dsygvd(...args) : zhegvd(...args, null, 0)) === 0 ? { values, vectors } : null;
}
