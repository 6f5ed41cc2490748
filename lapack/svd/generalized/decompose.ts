/** The generalized singular value decomposition Uᴴ A Q = D₁ [0 R], Vᴴ B Q = D₂ [0 R]. */
import { copy, fill, scale } from '../../../blas/core/level1';
import { ULP } from '../../../lib/precision/machine';
import { scratchMatrix } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import { matrixNorm } from '../../auxiliary/lange';
import { realGivens } from '../../auxiliary/lartg';
import { powerOfTwoWithin, rescaleMatrix, rescaleVector } from '../../auxiliary/lascl';
import { setIdentity } from '../../auxiliary/laset';
import { multiplyInPlace } from '../../auxiliary/multiply-in-place';
import { type Convergence, makeRowsParallel } from './iteration';
import { type Member, reduceToTriangles } from './triangles';

/** A or B, and its left factor if that is wanted. */
export type Operand = Omit<Member, 'tolerance'>;

/** A member that was divided by `unit`. Scaling A and B apart keeps their sizes out of the iteration. */
interface Scaled extends Member {
  readonly unit: number;
}

/** Overwrites the finite matrices A and B, of n columns, with R. */
export function generalizedSvd(
  n: number,
  first: Operand,
  second: Operand,
  q: Matrix | null,
  alpha: Vector,
  beta: Vector,
): { info: number; k: number; l: number } {
  const [a, b] = [scaled(n, first), scaled(n, second)];
  const { k, l } = reduceToTriangles(n, a, b, q);
  return { info: diagonalize(n, k, l, a, b, q, alpha, beta).info, k, l };
}

/** As `generalizedSvd`, for a pair in the form that `reduceToTriangles` leaves. It updates U, V and Q. */
export function svdOfTriangles(
  n: number,
  k: number,
  l: number,
  first: Member,
  second: Member,
  q: Matrix | null,
  alpha: Vector,
  beta: Vector,
): Convergence {
  const [a, b] = [scaled(n, first, first.tolerance), scaled(n, second, second.tolerance)];
  return diagonalize(n, k, l, a, b, q, alpha, beta);
}

/** Makes the rows of the two triangles parallel, and divides them into α, β and R, in the units of the given pair. */
function diagonalize(
  n: number,
  k: number,
  l: number,
  a: Scaled,
  b: Scaled,
  q: Matrix | null,
  alpha: Vector,
  beta: Vector,
): Convergence {
  const convergence = iterate(n, k, l, a, b, q);
  const pairs = Math.min(l, a.rows - k);
  fill(n, 0, alpha);
  fill(n, 0, beta);
  fill(k, 1, alpha);
  fill(l, 1, beta.from(k));
  rescaleMatrix(1, a.unit, k, n, a.matrix);
  for (let i = 0; i < pairs; i++) {
    const [rowA, rowB] = [a.matrix.row(k + i, n - l + i), b.matrix.row(i, n - l + i)];
    if (Math.sign(rowA.get(0)) * Math.sign(rowB.get(0)) < 0) {
      scale(l - i, -1, rowB);
      if (b.left !== null) scale(b.rows, -1, b.left.column(0, i));
    }
    const [cosine, sine] = commonRow(l - i, rowA, a.unit, rowB, b.unit);
    alpha.set(k + i, cosine);
    beta.set(k + i, sine);
  }
  rescaleMatrix(1, b.unit, l, n, b.matrix);
  return convergence;
}

/** Without a given tolerance, what is negligible is the rounding error of a product with the matrix. */
function scaled(n: number, { rows, matrix, left }: Operand, given?: number): Scaled {
  const unit = powerOfTwoWithin(matrixNorm('M', rows, n, matrix) || 1);
  rescaleMatrix(unit, 1, rows, n, matrix);
  const tolerance =
    given === undefined
      ? Math.max(rows, n) * (matrixNorm('1', rows, n, matrix) || 1) * ULP
      : Math.max(given / unit, ULP * ULP);
  return { rows, matrix, left, unit, tolerance };
}

/** Runs the iteration on copies of the two triangles, and applies its rotations to all the rest as three products. */
function iterate(n: number, k: number, l: number, a: Member, b: Member, q: Matrix | null): Convergence {
  const { width } = a.matrix;
  const identity = (order: number): Matrix => {
    const matrix = scratchMatrix(order, order, width);
    setIdentity(order, matrix);
    return matrix;
  };
  const members = [[a, k] as const, [b, 0] as const].map(([member, top]) => {
    const [rows, home] = [Math.min(l, member.rows - top), member.matrix.block(top, n - l)];
    const matrix = scratchMatrix(l, l, width);
    copyMatrix(rows, l, home, matrix);
    return { member, top, home, rows, matrix, tolerance: member.tolerance, left: member.left && identity(rows) };
  });
  const right = q !== null || k > 0 ? identity(l) : null;
  const convergence = makeRowsParallel(l, members[0], members[1], right);

  for (const { member, top, home, rows, matrix, left } of members) {
    copyMatrix(rows, l, matrix, home);
    if (left !== null) multiplyInPlace('R', member.rows, rows, left, member.left!.block(0, top));
  }
  if (k > 0) multiplyInPlace('R', k, l, right!, a.matrix.block(0, n - l));
  if (q !== null) multiplyInPlace('R', n, l, right!, q.block(0, n - l));
  return convergence;
}

/** Overwrites the first of two parallel rows, given in their units, with the row of R, and returns α and β. */
function commonRow(length: number, rowA: Vector, unitA: number, rowB: Vector, unitB: number): [number, number] {
  const [a, b] = [Math.abs(rowA.get(0)), Math.abs(rowB.get(0))];
  const unit = a === 0 ? unitB : Math.max(unitA, unitB);
  const { c, s, r } = realGivens(a === 0 ? 0 : a * (unitA / unit), b * (unitB / unit));
  // The row that is larger in its own matrix is the more accurate.
  if (b > a) copy(length, rowB, rowA);
  if (r > 0) rescaleVector(Math.max(a, b), r, length, rowA);
  rescaleVector(1, unit, length, rowA);
  return [c, s];
}
