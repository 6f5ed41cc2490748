import type { ArrayArgument, Call } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { BALANCE_JOBS, permutes, unbalance } from '../../nonsymmetric/balance/balance';
import { checkExchanges } from '../../nonsymmetric/balance/gebak';

/**
 * Turns eigenvectors of a pencil that {dggbal|zggbal} balanced into those of the original pencil.
 *
 * @param job - What was passed to {dggbal|zggbal}: 'P', 'S', 'B' or 'N'.
 * @param side - 'R' for right eigenvectors, 'L' for left ones.
 * @param n - Rows of V.
 * @param ilo - As {dggbal|zggbal} returned it.
 * @param ihi - As {dggbal|zggbal} returned it.
 * @param lscale - [in n if job != 'N' && side == 'L'] As {dggbal|zggbal} returned it. Referenced for left eigenvectors
 *   only.
 * @param rscale - [in n if job != 'N' && side == 'R'] As {dggbal|zggbal} returned it. Referenced for right eigenvectors
 *   only.
 * @param m - Columns of V.
 * @param v - [inout matrix(n, m) if job != 'N'] The eigenvectors, transformed in place. No array is referenced if `job`
 *   is 'N'.
 * @param ldv - Leading dimension of `v`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dggbak zggbak
 * @category Generalized reductions
 */
export function ggbak(
  call: Call,
  job: string,
  side: string,
  n: number,
  ilo: number,
  ihi: number,
  lscale: Float64Array | null,
  rscale: Float64Array | null,
  m: number,
  v: ArrayArgument,
  ldv: number,
): number {
  const task = call.option(1, 'job', job, BALANCE_JOBS);
  const isRight = call.option(2, 'side', side, ['R', 'L']) === 'R';
  call.integer(3, 'n', n, 0);
  call.integer(4, 'ilo', ilo, 1, n === 0 && ihi === 0 ? 1 : Infinity);
  if (n > 0 || ilo === 1) call.integer(5, 'ihi', ihi, n > 0 ? ilo : 0, n);
  call.integer(8, 'm', m, 0);
  call.leading(10, 'ldv', ldv, n);
  if (!call.proceed()) return call.info;
  if (task === 'N' || n === 0 || m === 0) return call.finish();
  const name = isRight ? 'rscale' : 'lscale';
  const record = call.vector(name, isRight ? rscale : lscale, n, 'in', REAL);
  const vectors = call.matrix('v', v, n, m, ldv, 'inout');
  if (permutes(task)) checkExchanges(call, name, n, ilo, ihi, record);
  // Each side has a record of its own, whose factors multiply as those of a similarity's right side do.
  return call.run(0, () => unbalance(task, 'R', n, { lo: ilo - 1, hi: ihi - 1 }, record, m, vectors));
}
