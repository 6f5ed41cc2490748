/** The reduction of a pair to two triangles of one order, which reveals the rank of B and of the pair. */
import { fill } from '../../../blas/core/level1';
import { scratchVector } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { copyTriangle } from '../../auxiliary/lacpy';
import { permuteColumns } from '../../auxiliary/lapmt';
import { setIdentity } from '../../auxiliary/laset';
import { factorAs, factorQr } from '../../orthogonal/qr/geqrf';
import { formQ } from '../../orthogonal/qr/orgqr';
import { multiplyByQ, multiplyByQOf } from '../../orthogonal/qr/ormqr';
import { factorQrPivoted } from '../../orthogonal/qr/pivoted';

/** One matrix of the pair. */
export interface Member {
  readonly rows: number;
  readonly matrix: Matrix;
  /** The size below which an element is negligible. */
  readonly tolerance: number;
  /** Its left factor, U or V, if that is wanted. */
  readonly left: Matrix | null;
}

/** A matrix that takes the same transformations from the right. */
type Follower = Pick<Member, 'rows' | 'matrix'>;

/**
 * Finds U, V and Q for which, with triangles T₁ of order k and T₂, T₃ of order l,
 *
 *     Uᴴ A Q = [0 T₁ *; 0 0 T₂; 0 0 0]  and  Vᴴ B Q = [0 0 T₃; 0 0 0].
 *
 * T₁ and T₃ are nonsingular. T₂ lacks its last rows if A has fewer than k + l.
 */
export function reduceToTriangles(n: number, a: Member, b: Member, q: Matrix | null): { k: number; l: number } {
  const followers = q === null ? [] : [{ rows: n, matrix: q }];
  if (q !== null) setIdentity(n, q);
  const l = compress(n, n, b, [a, ...followers]);
  const k = compress(n - l, n, a, followers);

  const [rows, corner] = [a.rows - k, a.matrix.block(k, n - l)];
  const tau = scratchVector(l, corner.width);
  factorQr(rows, l, corner, tau);
  if (a.left !== null) multiplyByQ('R', 'N', a.rows, rows, Math.min(rows, l), corner, tau, a.left.block(0, k));
  keepTrapezoid(rows, l, rows, 0, corner);
  return { k, l };
}

/** Brings the first `columns` of a member's n to the form [0 T; 0 0], and returns the order of T: their rank. */
function compress(
  columns: number,
  n: number,
  { rows, matrix, tolerance, left }: Member,
  followers: Follower[],
): number {
  const steps = Math.min(rows, columns);
  const [pivots, tau] = [new Int32Array(columns), scratchVector(steps, matrix.width)];
  factorQrPivoted(rows, columns, matrix, pivots, tau);
  multiplyByQ('L', 'C', rows, n - columns, steps, matrix, tau, matrix.block(0, columns));
  if (left !== null) formLeft(rows, steps, matrix, tau, left);
  let rank = 0;
  while (rank < steps && matrix.abs(rank, rank) > tolerance) rank++;
  keepTrapezoid(rows, columns, rank, 0, matrix);
  for (const follower of followers) permuteColumns(true, follower.rows, columns, follower.matrix, pivots);
  if (rank === columns) return rank;

  factorAs('RQ', rank, columns, matrix, tau);
  for (const follower of followers)
    multiplyByQOf('RQ', 'R', 'C', follower.rows, columns, rank, matrix, tau, follower.matrix);
  keepTrapezoid(rank, columns, rank, columns - rank, matrix);
  return rank;
}

function formLeft(order: number, k: number, reflectors: Matrix, tau: Vector, left: Matrix): void {
  copyTriangle('L', order, k, reflectors, left);
  formQ(order, order, k, left, tau);
}

/** Zeros the m × n matrix X except for an upper trapezoid of the given height that starts at column `first`. */
function keepTrapezoid(m: number, n: number, height: number, first: number, x: Matrix): void {
  for (let j = 0; j < n; j++) {
    const kept = Math.max(0, Math.min(height, j - first + 1));
    fill(m - kept, 0, x.column(kept, j));
  }
}
