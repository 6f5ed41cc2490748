import { fill } from '../../../blas/core/level1';
import type { ArrayArgument, Call } from '../../../lib/precision/call';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { takeAdjoint } from '../../auxiliary/adjoint';
import { largestModulus } from '../../auxiliary/lange';
import { multiplyInPlace } from '../../auxiliary/multiply-in-place';
import { copyReals } from '../divide/explicit';
import { FactorArguments } from './arguments';
import { formBlocks } from './block-bidiagonal';
import { blocksOf, orientedCosineSine } from './orient';

/**
 * Overwrites θ with the angles of the CS decomposition, and combines the first q vectors of each of the given factors.
 * Returns INFO.
 */
function diagonalizeBlocks(
  q: number,
  theta: Vector,
  phi: Vector,
  byRows: boolean,
  orders: readonly number[],
  given: readonly (Matrix | null)[],
): number {
  const x = scratchMatrix(2 * q, 2 * q, REAL);
  formBlocks(q, theta, phi, x);
  const factors = given.map((target) => target && scratchMatrix(q, q, REAL));
  const info = orientedCosineSine({ m: 2 * q, p: q, q, blocks: blocksOf(q, q, x), factors, isOther: false }, theta);
  given.forEach((target, i) => {
    if (target === null) return;
    const mark = markScratch();
    const vectors = scratchMatrix(q, q, target.width);
    for (let j = 0; j < q; j++) copyReals(q, factors[i]!.column(0, j), vectors.column(0, j));
    const isRight = i >= 2;
    if (isRight) takeAdjoint(q, vectors);
    if (isRight === byRows) multiplyInPlace('R', orders[i], q, vectors, target);
    else multiplyInPlace('L', q, orders[i], vectors, target);
    releaseScratch(mark);
  });
  return info;
}

/**
 * Computes the CS decomposition of {an orthogonal|a unitary} matrix in the bidiagonal-block form of {dorbdb|zunbdb}. It
 * takes the blocks B₁₁, B₁₂, B₂₁ and B₂₂, of order q, to C, −S, S and C, with C = diag(cos θ) and S = diag(sin θ).
 *
 * @param jobu1 - 'Y' to update U₁.
 * @param jobu2 - 'Y' to update U₂.
 * @param jobv1t - 'Y' to update V₁{ᵀ|ᴴ}.
 * @param jobv2t - 'Y' to update V₂{ᵀ|ᴴ}.
 * @param trans - 'T' if those matrices are stored by rows.
 * @param m - Order of X.
 * @param p - Rows of X₁₁, at most m.
 * @param q - Columns of X₁₁, at most p, m − p and m − q.
 * @param theta - [inout q] The angles θ of the form; on exit those of the decomposition, ascending.
 * @param phi - [inout q - 1] The angles φ of the form; on exit zeros.
 * @param u1 - [inout matrix(p, p) if jobu1 == 'Y'] Its first q columns are multiplied by the left vectors of B₁₁.
 * @param ldu1 - Leading dimension of `u1`.
 * @param u2 - [inout matrix(m - p, m - p) if jobu2 == 'Y'] The same for those of B₂₂.
 * @param ldu2 - Leading dimension of `u2`.
 * @param v1t - [inout matrix(q, q) if jobv1t == 'Y'] Its q rows are multiplied by the right vectors of B₁₁.
 * @param ldv1t - Leading dimension of `v1t`.
 * @param v2t - [inout matrix(m - q, m - q) if jobv2t == 'Y'] The same for its first q rows, and those of B₂₂.
 * @param ldv2t - Leading dimension of `v2t`.
 * @param b11d - [out q] Receives the diagonal of B₁₁: cos θ.
 * @param b11e - [out q - 1] Receives its off-diagonal entries: zeros.
 * @param b12d - [out q] Receives −sin θ.
 * @param b12e - [out q - 1] Receives zeros.
 * @param b21d - [out q] Receives sin θ.
 * @param b21e - [out q - 1] Receives zeros.
 * @param b22d - [out q] Receives cos θ.
 * @param b22e - [out q - 1] Receives zeros.
 * @param work - (real) [work lwork] Workspace, or null.
 * @param lwork - (real) Length of `work`, at least 8 q; -1 for a query.
 * @param rwork - (complex) [work lrwork] Real workspace, or null.
 * @param lrwork - (complex) Length of `rwork`, at least 8 q; -1 for a query.
 * @returns INFO: 0, -i if argument i is illegal, or positive if an SVD did not converge, as when an angle is NaN or Inf.
 * @routines dbbcsd zbbcsd
 * @category Bidiagonal form
 */
export function bbcsd(
  call: Call,
  jobu1: string,
  jobu2: string,
  jobv1t: string,
  jobv2t: string,
  trans: string,
  m: number,
  p: number,
  q: number,
  theta: Float64Array,
  phi: Float64Array | null,
  u1: ArrayArgument,
  ldu1: number,
  u2: ArrayArgument,
  ldu2: number,
  v1t: ArrayArgument,
  ldv1t: number,
  v2t: ArrayArgument,
  ldv2t: number,
  b11d: Float64Array,
  b11e: Float64Array | null,
  b12d: Float64Array,
  b12e: Float64Array | null,
  b21d: Float64Array,
  b21e: Float64Array | null,
  b22d: Float64Array,
  b22e: Float64Array | null,
  work: Float64Array | null,
  lwork: number,
  rwork: Float64Array | null,
  lrwork: number,
): number {
  // prettier-ignore
  const outputs = new FactorArguments(call, m, p, q, [jobu1, jobu2, jobv1t, jobv2t], [[u1, ldu1], [u2, ldu2], [v1t, ldv1t], [v2t, ldv2t]]);
  const byRows = call.letter('trans', trans) === 'T';
  call.integer(6, 'm', m, 0);
  call.integer(7, 'p', p, 0, m);
  call.integer(8, 'q', q, 0, Math.min(p, m - p, m - q));
  outputs.checkLeading(call, 12);
  const least = q === 0 ? -Infinity : 8 * q;
  call.workspace(28, 'work', work, lwork, least, REAL);
  call.workspace(28, 'rwork', rwork, lrwork, least, REAL);
  if (!call.proceed()) return call.info;
  if (q === 0) return call.finish();
  const [thetas, phis] = [call.vector('theta', theta, q, 'inout', REAL), call.vector('phi', phi, q - 1, 'inout', REAL)];
  const factors = outputs.views(call, 'inout');
  const diagonals = Object.entries({ b11d, b12d, b21d, b22d }).map(([name, array]) => call.array(name, array, q));
  const beside = Object.entries({ b11e, b12e, b21e, b22e }).map(([name, array]) => call.array(name, array, q - 1));
  if (!Number.isFinite(largestModulus(q, thetas) + largestModulus(q - 1, phis))) return call.finish(Math.max(1, q - 1));

  return call.run(2 * q, () => {
    const info = diagonalizeBlocks(q, thetas, phis, byRows, outputs.orders, factors);
    fill(q - 1, 0, phis);
    for (const array of beside) array.fill(0, 0, q - 1);
    for (let i = 0; i < q; i++) {
      const [c, s] = [Math.cos(thetas.get(i)), Math.sin(thetas.get(i))];
      [c, -s, s, c].forEach((entry, block) => (diagonals[block][i] = entry));
    }
    return info;
  });
}
