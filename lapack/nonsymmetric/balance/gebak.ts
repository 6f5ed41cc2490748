import type { ArrayArgument, Call } from '../../../lib/precision/call';
import { REAL, type Vector } from '../../../lib/precision/views';
import { BALANCE_JOBS, permutes, unbalance } from './balance';

/** Throws unless the record of a balancing holds row indices outside `ilo` to `ihi`. */
export function checkExchanges(call: Call, name: string, n: number, ilo: number, ihi: number, record: Vector): void {
  for (let i = 1; i <= n; i++) {
    const index = record.get(i - 1);
    if ((i < ilo || i > ihi) && !(Number.isInteger(index) && index >= 1 && index <= n)) {
      throw new RangeError(`${call.name}: ${name}[${i - 1}] must be a row index from 1 to ${n}, but is ${index}`);
    }
  }
}

/**
 * Turns eigenvectors of a matrix that {dgebal|zgebal} balanced into those of the original matrix.
 *
 * @param job - What was passed to {dgebal|zgebal}: 'P', 'S', 'B' or 'N'.
 * @param side - 'R' for right eigenvectors, 'L' for left ones.
 * @param n - Rows of V.
 * @param ilo - As {dgebal|zgebal} returned it.
 * @param ihi - As {dgebal|zgebal} returned it.
 * @param scale - [in n if job != 'N'] As {dgebal|zgebal} returned it. Not referenced if `job` is 'N'.
 * @param m - Columns of V.
 * @param v - [inout matrix(n, m) if job != 'N'] The eigenvectors, transformed in place. Not referenced if `job` is 'N'.
 * @param ldv - Leading dimension of `v`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgebak zgebak
 * @category Balancing
 */
export function gebak(
  call: Call,
  job: string,
  side: string,
  n: number,
  ilo: number,
  ihi: number,
  scale: Float64Array | null,
  m: number,
  v: ArrayArgument,
  ldv: number,
): number {
  const task = call.option(1, 'job', job, BALANCE_JOBS);
  const which = call.option(2, 'side', side, ['R', 'L']);
  call.integer(3, 'n', n, 0);
  call.activeBlock(4, ilo, ihi, n);
  call.integer(7, 'm', m, 0);
  call.leading(9, 'ldv', ldv, n);
  if (!call.proceed()) return call.info;
  if (task === 'N' || n === 0 || m === 0) return call.finish();
  const record = call.vector('scale', scale, n, 'in', REAL);
  const vectors = call.matrix('v', v, n, m, ldv, 'inout');
  if (permutes(task)) checkExchanges(call, 'scale', n, ilo, ihi, record);
  return call.run(0, () => unbalance(task, which, n, { lo: ilo - 1, hi: ihi - 1 }, record, m, vectors));
}
