import { type Call, INTEGER } from '../../../lib/precision/call';
import { tridiagonalArgument } from '../tridiagonal';
import { bisectEigenvalues } from './bisection';
import { checkSelection } from './selection';

/** The reference's INFO for a search that could not start. */
const NO_INTERVAL = 4;

/**
 * Selected eigenvalues of a real symmetric tridiagonal matrix, by bisection.
 *
 * @param range - 'A' for all, 'V' for those in (vl, vu], 'I' for the il-th to the iu-th from below.
 * @param order - 'E' to sort them all; 'B' to sort them within each block into which T splits, as dstein needs.
 * @param n - Order of T.
 * @param vl - [real] For 'V', the open lower end of the interval.
 * @param vu - [real] For 'V', its closed upper end.
 * @param il - For 'I', the first rank, from 1.
 * @param iu - For 'I', the last rank.
 * @param abstol - [real] The absolute error to allow; if not positive, ulp · ‖T‖. Twice the underflow threshold gives
 *   the most accurate results.
 * @param d - [in n] The diagonal of T.
 * @param e - [in n - 1] The n − 1 entries beside it.
 * @param m - [out] Element 0 receives the number of eigenvalues found.
 * @param nsplit - [out] Element 0 receives the number of blocks.
 * @param w - [out n] n elements, of which the first m receive the eigenvalues.
 * @param iblock - [out n] n elements, of which the first m receive the number of each eigenvalue's block.
 * @param isplit - [out n] n elements, of which the first `nsplit` receive the last row of each block.
 * @param work - [work 4 * n] Workspace of 4n elements, or null.
 * @param iwork - [work 3 * n] Workspace of 3n elements, or null.
 * @returns INFO: 0; -i if argument i is illegal; or 4, with m = 0, if T holds NaN or Inf.
 * @routines dstebz
 * @category Tridiagonal eigenproblems
 */
export function stebz(
  call: Call,
  range: string,
  order: string,
  n: number,
  vl: number,
  vu: number,
  il: number,
  iu: number,
  abstol: number,
  d: Float64Array,
  e: Float64Array,
  m: Int32Array,
  nsplit: Int32Array,
  w: Float64Array,
  iblock: Int32Array,
  isplit: Int32Array,
  work: Float64Array | null,
  iwork: Int32Array | null,
): number {
  const kind = call.option(1, 'range', range, ['A', 'V', 'I']);
  const sorted = call.option(2, 'order', order, ['B', 'E']) === 'E';
  call.integer(3, 'n', n, 0);
  const selection = checkSelection(call, 4, kind, n, vl, vu, il, iu);
  // Unlike the drivers, it refuses an empty interval at order 0 too.
  call.require(5, !selection.byValue || selection.low < selection.high);
  if (!call.proceed()) return call.info;
  const tolerance = call.real('abstol', abstol);
  const t = tridiagonalArgument(call, n, d, e, 'in');
  call.integers('m', m, 1);
  call.integers('nsplit', nsplit, 1);
  call.array('w', w, n);
  call.integers('iblock', iblock, n);
  call.integers('isplit', isplit, n);
  call.fixedWorkspace('work', work, 4 * n);
  call.fixedWorkspace('iwork', iwork, 3 * n, INTEGER);
  m[0] = 0;
  if (n === 0) return call.finish();
  if (!(t.largest() < Infinity)) return call.finish(NO_INTERVAL);

  const { blocks, eigenvalues } = bisectEigenvalues(t, selection, tolerance);
  if (sorted) eigenvalues.sort((a, b) => a.value - b.value);
  m[0] = eigenvalues.length;
  nsplit[0] = blocks.length;
  blocks.forEach(({ end }, i) => (isplit[i] = end));
  eigenvalues.forEach(({ value, block }, i) => {
    w[i] = value;
    iblock[i] = block + 1;
  });
  return call.finish();
}
