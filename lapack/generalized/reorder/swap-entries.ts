import { rotate } from '../../../blas/core/level1';
import { IS_DOUBLE, ULP } from '../../../lib/precision/machine';
import { COMPLEX, type Matrix } from '../../../lib/precision/views';
import { abs, add, conj, hypot, mul, neg, type Scalar, sub } from '../../../lib/scalar';
import { givens, realGivens } from '../../auxiliary/lartg';

/** The most that a swap may neglect below the diagonal, relative to the Frobenius norm of the blocks. */
export const SWAP_TOLERANCE = 20 * ULP;

/** A triangular 2 × 2 block, scaled so that products with the entries of another stay in range. */
class Corner {
  readonly first: Scalar;
  readonly coupling: Scalar;
  readonly second: Scalar;
  private readonly tolerance: number;

  constructor(a: Matrix, j: number) {
    const norm = hypot(hypot(a.abs(j, j), a.abs(j, j + 1)), a.abs(j + 1, j + 1));
    const scale = !IS_DOUBLE ? 1 : norm > 2 ** 400 ? 2 ** -700 : norm < 2 ** -400 ? 2 ** 700 : 1;
    this.first = mul(scale, a.value(j, j));
    this.coupling = mul(scale, a.value(j, j + 1));
    this.second = mul(scale, a.value(j + 1, j + 1));
    this.tolerance = SWAP_TOLERANCE * (scale * norm);
  }

  /** The first column once the columns are rotated. */
  leadingColumn(c: number, s: Scalar): [Scalar, Scalar] {
    return [add(mul(c, this.first), mul(s, this.coupling)), mul(s, this.second)];
  }

  /** Whether a rotation of the rows leaves nothing of `column` below the diagonal. */
  isClearedBy(column: [Scalar, Scalar], c: number, s: Scalar): boolean {
    return abs(sub(mul(c, column[1]), mul(conj(s), column[0]))) <= this.tolerance;
  }
}

/** The rotation whose first column is the second eigenvalue's eigenvector, with the sign that the reference gives it. */
function eigenvectorRotation(s: Corner, t: Corner, isComplex: boolean): { c: number; s: Scalar } {
  const f = sub(mul(s.second, t.first), mul(t.second, s.first));
  const g = sub(mul(s.second, t.coupling), mul(t.second, s.coupling));
  if (isComplex) {
    const rotation = givens(g, f);
    return { c: rotation.c, s: neg(conj(rotation.s)) };
  }
  const rotation = realGivens(f as number, g as number);
  return { c: rotation.s, s: -rotation.c };
}

/** Swaps the 1 × 1 blocks j and j + 1, or changes nothing and returns false if that would not be backward stable. */
export function swapEntries(n: number, a: Matrix, b: Matrix, q: Matrix | null, z: Matrix | null, j: number): boolean {
  const s = new Corner(a, j);
  const t = new Corner(b, j);
  const right = eigenvectorRotation(s, t, a.width === COMPLEX);
  const columnS = s.leadingColumn(right.c, right.s);
  const columnT = t.leadingColumn(right.c, right.s);
  // The two columns are parallel, and the one with less cancellation gives their direction more accurately.
  const column = abs(s.second) * abs(t.first) >= abs(s.first) * abs(t.second) ? columnS : columnT;
  const left = givens(column[0], column[1]);
  if (!s.isClearedBy(columnS, left.c, left.s) || !t.isClearedBy(columnT, left.c, left.s)) return false;

  for (const matrix of [a, b]) {
    matrix.setValue(j + 1, j, 0);
    rotate(j + 2, matrix.column(0, j), matrix.column(0, j + 1), right.c, right.s);
    rotate(n - j, matrix.row(j, j), matrix.row(j + 1, j), left.c, left.s);
    matrix.setValue(j + 1, j, 0);
  }
  if (q) rotate(n, q.column(0, j), q.column(0, j + 1), left.c, conj(left.s));
  if (z) rotate(n, z.column(0, j), z.column(0, j + 1), right.c, right.s);
  return true;
}
