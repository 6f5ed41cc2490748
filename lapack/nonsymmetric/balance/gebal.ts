import type { ArrayArgument, Call } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { balance, BALANCE_JOBS } from './balance';

/**
 * Balances a {real|complex} matrix: a permutation isolates eigenvalues, and a diagonal similarity by powers of two
 * brings the norms of each remaining row and column together.
 *
 * @param job - 'P' to permute, 'S' to scale, 'B' for both, 'N' for neither.
 * @param n - Order of A.
 * @param a - [inout matrix(n, n) if job != 'N'] A; on exit the balanced matrix. Not referenced if `job` is 'N'.
 * @param lda - Leading dimension of `a`.
 * @param ilo - [out] Receives the first row and column of the part that is not yet triangular.
 * @param ihi - [out] Receives the last.
 * @param scale - [out n] Receives n numbers: from `ilo` to `ihi` the factor of that row and column, elsewhere the index
 *   with which it was exchanged. The exchanges run from n down to `ihi` + 1, then from 1 to `ilo` − 1.
 * @returns INFO: 0, or -i if argument i is illegal; -3 if the scaling meets a NaN.
 * @routines dgebal zgebal
 * @category Balancing
 */
export function gebal(
  call: Call,
  job: string,
  n: number,
  a: ArrayArgument,
  lda: number,
  ilo: Int32Array,
  ihi: Int32Array,
  scale: Float64Array,
): number {
  const task = call.option(1, 'job', job, BALANCE_JOBS);
  call.integer(2, 'n', n, 0);
  call.leading(4, 'lda', lda, n);
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, task === 'N' ? 0 : n, n, lda, 'inout');
  call.integers('ilo', ilo, 1);
  call.integers('ihi', ihi, 1);
  const record = call.vector('scale', scale, n, 'out', REAL);
  return call.run(0, () => {
    const range = balance(task, n, matrix, record);
    call.require(3, range !== null);
    if (range === null) return call.info;
    ilo[0] = range.lo + 1;
    ihi[0] = range.hi + 1;
    return 0;
  });
}
