import type { ArrayArgument, Call } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { BALANCE_JOBS, scales } from '../../nonsymmetric/balance/balance';
import { balancePencil } from './balance';

/**
 * Balances a {real|complex} pencil: permutations isolate eigenvalues, and the remaining rows and columns are scaled by
 * powers of ten to bring the nonzero entries close to 1 in size.
 *
 * @param job - 'P' to permute, 'S' to scale, 'B' for both, 'N' for neither.
 * @param n - Order of A and B.
 * @param a - [inout matrix(n, n) if job != 'N'] A; on exit the balanced matrix. Not referenced if `job` is 'N'.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(n, n) if job != 'N'] B, likewise.
 * @param ldb - Leading dimension of `b`.
 * @param ilo - [out] Receives the first row and column of the part that is not yet triangular.
 * @param ihi - [out] Receives the last.
 * @param lscale - [out n] Receives n numbers: from `ilo` to `ihi` the factor of that row, elsewhere the index of the
 *   row with which it was exchanged. The exchanges run from n down to `ihi` + 1, then from 1 to `ilo` − 1.
 * @param rscale - [out n] Receives the same for the columns.
 * @param work - [work 6 * n if job == 'S' || job == 'B'] Workspace of length 6n for scaling, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dggbal zggbal
 * @category Generalized reductions
 */
export function ggbal(
  call: Call,
  job: string,
  n: number,
  a: ArrayArgument,
  lda: number,
  b: ArrayArgument,
  ldb: number,
  ilo: Int32Array,
  ihi: Int32Array,
  lscale: Float64Array,
  rscale: Float64Array,
  work: Float64Array | null,
): number {
  const task = call.option(1, 'job', job, BALANCE_JOBS);
  call.integer(2, 'n', n, 0);
  call.leading(4, 'lda', lda, n);
  call.leading(6, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  const order = task === 'N' ? 0 : n;
  const pencil = {
    a: call.matrix('a', a, order, order, lda, 'inout'),
    b: call.matrix('b', b, order, order, ldb, 'inout'),
  };
  call.integers('ilo', ilo, 1);
  call.integers('ihi', ihi, 1);
  const rows = call.vector('lscale', lscale, n, 'out', REAL);
  const columns = call.vector('rscale', rscale, n, 'out', REAL);
  if (scales(task)) call.fixedWorkspace('work', work, 6 * n, REAL);
  return call.run(0, () => {
    const { lo, hi } = balancePencil(task, n, pencil, rows, columns);
    ilo[0] = lo + 1;
    ihi[0] = hi + 1;
  });
}
