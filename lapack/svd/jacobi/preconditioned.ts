/**
 * Drmač and Veselić's preconditioning of one-sided Jacobi. A pivoted QR factorization reveals the rank, and each further
 * one, of the adjoint of the last triangle, brings that nearer to a diagonal. Few sweeps on the last triangle remain.
 */
import { fill } from '../../../blas/core/level1';
import { EPS, SAFE_MIN } from '../../../lib/precision/machine';
import { scratchVector } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import { permuteRows } from '../../auxiliary/lapmt';
import { fillMatrix } from '../../auxiliary/laset';
import { factorQr } from '../../orthogonal/qr/geqrf';
import { multiplyByQ } from '../../orthogonal/qr/ormqr';
import { factorQrPivoted } from '../../orthogonal/qr/pivoted';
import { adjointOfTriangle, scaledCondition } from '../reduction/triangle';
import { jacobiSvd } from './iteration';

export interface Strategy {
  /** What counts as zero on the diagonal of R: a tiny share of its first element, of the one before, or neither. */
  readonly noise: 'norm' | 'gap' | 'none';
  /** Whether a share of the first element that underflows counts as zero too. */
  readonly restrictsRange: boolean;
  /** The size of a row, if the rows are to be sorted by it. That keeps the accuracy when they are graded too. */
  readonly rowSize: ((n: number, row: Vector) => number) | null;
  readonly estimatesCondition: boolean;
  /** Whether the second factorization may pivot when both sets of vectors are wanted. */
  readonly mayPivotTwice: boolean;
}

/** The wanted singular vectors of one side. */
export type Vectors = { readonly matrix: Matrix; readonly count: number } | null;

export interface Outcome {
  readonly info: number;
  readonly rank: number;
  /** Estimated condition numbers, after scaling, of A and of the first and last triangle; -1 where there is none. */
  readonly conditions: number[];
}

/** The factorization X P = Q R of an m × n matrix. */
interface Factorization {
  readonly m: number;
  readonly n: number;
  readonly factors: Matrix;
  readonly tau: Vector;
  readonly pivots: Int32Array | null;
}

/** The singular value decomposition of the finite m × n matrix A, m ≥ n > 0, whose norm is well below overflow. */
export function preconditionedSvd(
  m: number,
  n: number,
  a: Matrix,
  strategy: Strategy,
  values: Vector,
  u: Vectors,
  v: Vectors,
): Outcome {
  const rowOrder = strategy.rowSize && sortRows(m, n, a, strategy.rowSize);
  const steps = [factor(m, n, a, true)];
  const rank = revealedRank(n, a, strategy);
  const conditions = [strategy.estimatesCondition && rank === n ? scaledCondition('U', n, a) : -1, -1, -1];

  let x = adjointOfTriangle(rank, n, a);
  const hasChoice = u !== null && v !== null && strategy.mayPivotTwice && rank > 0;
  if (hasChoice) conditions.fill(scaledCondition('L', rank, x), 1);
  const pivotsTwice = hasChoice && n > 1 && conditions[1] >= Math.sqrt(a.width === REAL ? rank : Math.sqrt(rank));
  // Vectors of one side alone are made the left ones of the last triangle, which cost no rotations of their own.
  const further = pivotsTwice ? [true, false] : u === null && v !== null && n > 1 ? [false, false] : [false];
  for (const pivoted of further) {
    steps.push(factor(steps.length === 1 ? n : rank, rank, x, pivoted));
    x = adjointOfTriangle(rank, rank, x);
  }
  if (pivotsTwice) conditions[2] = scaledCondition('U', rank, steps[2].factors);

  if (u !== null) fillMatrix('all', m, u.count, 0, 1, u.matrix);
  if (v !== null) fillMatrix('all', n, n, 0, 1, v.matrix);
  const sidesAt = (step: number): Vectors[] => (step % 2 === 0 ? [u, v] : [v, u]);
  fill(n, 0, values);
  const info = rank > 0 ? solveTriangle(rank, x, values, sidesAt(steps.length)) : 0;
  for (let step = steps.length - 1; step >= 0; step--) undo(steps[step], sidesAt(step));
  if (u !== null && rowOrder !== null) permuteRows(false, m, u.count, u.matrix, rowOrder);
  return { info, rank, conditions };
}

/** Sorts the rows, largest first, and returns where each came from, 1-based. */
function sortRows(m: number, n: number, a: Matrix, size: (n: number, row: Vector) => number): Int32Array {
  const sizes = Array.from({ length: m }, (_, i) => size(n, a.row(i, 0)));
  const order = Int32Array.from(sizes, (_, i) => i + 1).sort((p, q) => sizes[q - 1] - sizes[p - 1] || p - q);
  permuteRows(true, m, n, a, order);
  return order;
}

function factor(m: number, n: number, x: Matrix, pivoted: boolean): Factorization {
  const [tau, pivots] = [scratchVector(n, x.width), pivoted ? new Int32Array(n) : null];
  if (pivots === null) factorQr(m, n, x, tau);
  else factorQrPivoted(m, n, x, pivots, tau);
  return { m, n, factors: x, tau, pivots };
}

/** Takes singular vectors of a factorization's triangle to those of its matrix. */
function undo({ m, n, factors, tau, pivots }: Factorization, [left, right]: Vectors[]): void {
  if (left !== null) multiplyByQ('L', 'N', m, Math.min(m, left.count), n, factors, tau, left.matrix);
  if (right !== null && pivots !== null) permuteRows(false, n, n, right.matrix, pivots);
}

function revealedRank(n: number, r: Matrix, { noise, restrictsRange }: Strategy): number {
  const share = Math.sqrt(n) * (noise === 'norm' ? EPS : restrictsRange ? SAFE_MIN / 2 : 0);
  const least = Math.max(SAFE_MIN, share * r.abs(0, 0));
  const endsAt = (j: number): boolean =>
    r.abs(j, j) < least || (noise === 'gap' && j > 0 && r.abs(j, j) < EPS * r.abs(j - 1, j - 1));
  let rank = 0;
  while (rank < n && !endsAt(rank)) rank++;
  return rank;
}

/** Leaves the singular vectors of X in the leading blocks of those wanted, which start as the identity. Returns INFO. */
function solveTriangle(n: number, x: Matrix, values: Vector, [left, right]: Vectors[]): number {
  const { info } = jacobiSvd(n, n, x, values, {
    tolerance: (left === null ? n : Math.sqrt(n)) * EPS,
    right: right && { matrix: right.matrix, rows: n, isIdentity: true },
    mayScale: false,
  });
  if (left !== null) copyMatrix(n, n, x, left.matrix);
  return info;
}
