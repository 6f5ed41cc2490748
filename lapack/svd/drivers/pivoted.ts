/**
 * Drmač's preconditioned QR method: the singular value decomposition of the triangle of a pivoted QR factorization.
 * That triangle is graded, and so mostly keeps its small singular values through the bidiagonal reduction.
 */
import { fill, swap } from '../../../blas/core/level1';
import { argMaxAbs } from '../../../blas/core/norms';
import { EPS, OVERFLOW, SAFE_MIN } from '../../../lib/precision/machine';
import { scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { copyTriangle } from '../../auxiliary/lacpy';
import { largestModulus, matrixNorm } from '../../auxiliary/lange';
import { permuteColumns } from '../../auxiliary/lapmt';
import { powerOfTwoBelow, rescaleMatrix, rescaleVector } from '../../auxiliary/lascl';
import { fillMatrix } from '../../auxiliary/laset';
import { reorient } from '../../orthogonal/qr/layout';
import { multiplyByQ } from '../../orthogonal/qr/ormqr';
import { factorQrPivoted } from '../../orthogonal/qr/pivoted';
import { isOblong } from '../reduction/bidiagonal-form';
import { scaledCondition } from '../reduction/triangle';
import { byQrIteration, type Job, singularValueDecomposition } from './decompose';

export interface Strategy {
  /** What counts as zero on the diagonal of R: a tiny share of its first element, of the one before, or only 0. */
  readonly noise: 'norm' | 'gap' | 'none';
  readonly estimatesCondition: boolean;
  readonly sortsRows: boolean;
  /** Whether to decompose Rᴴ in place of R. */
  readonly takesAdjoint: boolean;
}

/** The wanted vectors of one side: `count` of them, or as many as the rank. */
export interface Wanted {
  readonly matrix: Matrix;
  readonly count: number | 'rank';
  /** Whether the left vectors are to stay those of R. */
  readonly isFactored?: boolean;
}

export interface Outcome {
  readonly info: number;
  /** The rank that R reveals, and the number of singular values that are not 0. */
  readonly revealed: number;
  readonly rank: number;
  /** The estimated condition number of A with its columns scaled to length 1, or -1. */
  readonly condition: number;
  /** From 1: the pivot columns, and the row with which each of the first m − 1 was exchanged. */
  readonly pivots: Int32Array;
  readonly exchanges: number[];
}

/** Decomposes the finite m × n matrix A, m ≥ n > 0, and leaves in it and in τ the reflectors of its QR factorization. */
export function pivotedSvd(
  m: number,
  n: number,
  a: Matrix,
  tau: Vector,
  strategy: Strategy,
  s: Vector,
  u: Wanted | null,
  vt: Wanted | null,
): Outcome {
  const exchanges = strategy.sortsRows ? sortRows(m, n, a) : [];
  const largest = Math.min(matrixNorm('M', m, n, a), OVERFLOW);
  const factor = powerOfTwoBelow(OVERFLOW / largest / (8 * Math.sqrt(m * n)));
  rescaleMatrix(1, factor, m, n, a);
  const pivots = new Int32Array(n);
  factorQrPivoted(m, n, a, pivots, tau);
  const revealed = revealedRank(n, a, strategy.noise);
  const condition = strategy.estimatesCondition && revealed > 0 ? scaledCondition('U', revealed, a) : -1;

  const countOf = ({ count }: Wanted): number => (count === 'rank' ? revealed : count);
  if (u !== null) fillMatrix('all', u.isFactored ? n : m, countOf(u), 0, 1, u.matrix);
  if (vt !== null) fillMatrix('all', countOf(vt), n, 0, 1, vt.matrix);
  fill(n, 0, s);
  // Rows of zeros below the rank bring the right vectors of the null space.
  const rows = vt === null ? revealed : countOf(vt);
  const triangle = scratchMatrix(rows, n, a.width);
  copyTriangle('U', revealed, n, a, triangle);
  const info = revealed === 0 ? 0 : decomposeTriangle(rows, n, triangle, strategy, s, u?.matrix, vt?.matrix);
  fill(n - revealed, 0, s.from(revealed));
  rescaleVector(factor, 1, revealed, s);

  if (vt !== null) permuteColumns(false, rows, n, vt.matrix, pivots);
  if (u !== null && !u.isFactored) {
    multiplyByQ('L', 'N', m, countOf(u), n, a, tau, u.matrix);
    for (let i = exchanges.length - 1; i >= 0; i--) exchangeRows(countOf(u), u.matrix, i, exchanges[i] - 1);
  }
  let rank = revealed;
  while (rank > 0 && s.get(rank - 1) === 0) rank--;
  return { info, revealed, rank, condition, pivots, exchanges };
}

function exchangeRows(n: number, a: Matrix, i: number, j: number): void {
  if (i !== j) swap(n, a.row(i, 0), a.row(j, 0));
}

/** Sorts the rows by their largest entries, descending, and returns the exchanges, from 1. */
function sortRows(m: number, n: number, a: Matrix): number[] {
  const sizes = scratchVector(m, REAL);
  for (let i = 0; i < m; i++) sizes.set(i, largestModulus(n, a.row(i, 0)));
  return Array.from({ length: m - 1 }, (_, i) => {
    const j = i + argMaxAbs(m - i, sizes.from(i));
    sizes.set(j, sizes.get(i));
    exchangeRows(n, a, i, j);
    return j + 1;
  });
}

function revealedRank(n: number, r: Matrix, noise: Strategy['noise']): number {
  const least = (j: number): number => {
    if (j === 0 || noise === 'none') return 0;
    return noise === 'norm' ? EPS * Math.sqrt(n) * r.abs(0, 0) : Math.max(SAFE_MIN, EPS * r.abs(j - 1, j - 1));
  };
  let rank = 0;
  while (rank < n && r.abs(rank, rank) > 0 && r.abs(rank, rank) >= least(rank)) rank++;
  return rank;
}

/** Stores the k values of the k × n matrix R, and its wanted vectors in the corners of U and VT. Returns INFO. */
function decomposeTriangle(
  k: number,
  n: number,
  r: Matrix,
  { takesAdjoint }: Strategy,
  s: Vector,
  u: Matrix | undefined,
  vt: Matrix | undefined,
): number {
  const [left, right] = [u, vt].map((side): Job => (side ? 'S' : 'N'));
  const viaTriangle = isOblong(k, n);
  if (!takesAdjoint) {
    const problem = { m: k, n, a: r, s, jobs: [left, right] as const, u: u ?? r, vt: vt ?? r, viaTriangle };
    return singularValueDecomposition(problem, byQrIteration);
  }
  const [adjoint, v, uh] = [n, vt ? n : 0, u ? k : 0].map((rows) => scratchMatrix(rows, k, r.width));
  reorient('LQ', k, n, r, adjoint);
  const problem = { m: n, n: k, a: adjoint, s, jobs: [right, left] as const, u: v, vt: uh, viaTriangle };
  const info = singularValueDecomposition(problem, byQrIteration);
  if (u) reorient('LQ', k, k, uh, u);
  if (vt) reorient('LQ', n, k, v, vt);
  return info;
}
