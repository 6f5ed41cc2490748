import { type LogicalArray, setLogical } from '../../../lib/arguments';
import { type ArrayArgument, type Call, INTEGER } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { checkSelection } from '../subset/selection';
import { asReal, tridiagonalArgument, widen } from '../tridiagonal';
import { countEigenpairs, findSupports, orientAsPair, relativeTolerance, selectEigenpairs } from './eigenpairs';
import { rejectsNonFiniteTridiagonal } from './tridiagonal-driver';

/**
 * Selected eigenvalues and, optionally, eigenvectors of a real symmetric tridiagonal matrix, in time proportional to
 * their number. The vectors come from MRRR or inverse iteration, or from divide and conquer where that is faster.
 *
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
 * @param range - 'A' for all eigenvalues, 'V' for those in (vl, vu], 'I' for the il-th to the iu-th from below.
 * @param n - Order of T.
 * @param d - [inout n] The diagonal of T.
 * @param e - [inout n] n elements, of which the first n − 1 are the entries beside the diagonal.
 * @param vl - [real] For range 'V', the open lower end of the interval.
 * @param vu - [real] For range 'V', its closed upper end.
 * @param il - For range 'I', the first rank, from 1.
 * @param iu - For range 'I', the last rank.
 * @param m - [out] Element 0 receives the number of eigenvalues found.
 * @param w - [out n] n elements, of which the first m receive the eigenvalues in increasing order.
 * @param z - [out matrix(n, nzc < 0 ? 1 : min(nzc, range == 'I' ? iu - il + 1 : n)) if jobz == 'V'] Receives the m
 *   orthonormal eigenvectors.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param nzc - The number of columns that `z` can take, at least m with vectors; -1 for a query, which element 0 of `z`
 *   answers.
 * @param isuppz - [out 2 * (range == 'I' ? iu - il + 1 : n) if jobz == 'V'] With vectors, 2m elements, which receive
 *   the first and last nonzero row of each.
 * @param tryrac - [inout] In element 0: whether to find small eigenvalues to high relative accuracy. It is cleared if T
 *   is not known to define them that well.
 * @param work - [work lwork] Real workspace, or null.
 * @param lwork - Length of `work`, at least 18n with vectors and 12n without; -1 for a query.
 * @param iwork - [work liwork] Workspace, or null.
 * @param liwork - Length of `iwork`, at least 10n with vectors and 8n without; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal, as a matrix with NaN or Inf is; or positive if the iteration did not
 *   converge.
 * @routines dstemr zstemr
 * @category Tridiagonal eigenproblems
 */
export function stemr(
  call: Call,
  jobz: string,
  range: string,
  n: number,
  d: Float64Array,
  e: Float64Array,
  vl: number,
  vu: number,
  il: number,
  iu: number,
  m: Int32Array,
  w: Float64Array,
  z: ArrayArgument,
  ldz: number,
  nzc: number,
  isuppz: Int32Array | null,
  tryrac: LogicalArray,
  work: Float64Array | null,
  lwork: number,
  iwork: Int32Array | null,
  liwork: number,
): number {
  const wantVectors = call.option(1, 'jobz', jobz, ['N', 'V']) === 'V';
  const kind = call.option(2, 'range', range, ['A', 'V', 'I']);
  call.integer(3, 'n', n, 0);
  // Unlike the drivers, it has no ranks at order 0.
  call.require(8, kind !== 'I' || n > 0);
  const selection = checkSelection(call, 6, kind, n, vl, vu, il, iu);
  call.leading(13, 'ldz', ldz, wantVectors ? n : 1);
  call.queryBy(iwork, liwork);
  // The reference reports a short workspace by the position of the array, not of its length.
  call.workspace(17, 'work', work, lwork, (wantVectors ? 18 : 12) * n, REAL);
  call.workspace(19, 'iwork', iwork, liwork, (wantVectors ? 10 : 8) * n, INTEGER);
  if (nzc !== -1 && !selection.byValue) call.integer(14, 'nzc', nzc, wantVectors ? selection.high - selection.low : 0);
  if (nzc === -1 ? call.failed : !call.proceed()) return call.info;

  const t = tridiagonalArgument(call, nzc === -1 && !selection.byValue ? 0 : n, d, e, 'in');
  if (rejectsNonFiniteTridiagonal(call, 4, t)) return call.info;
  const count = countEigenpairs(t, selection);
  const columns = wantVectors ? count : 0;
  if (nzc === -1) {
    if (wantVectors || z) call.vector('z', z, 1, 'out').setValue(0, columns);
    call.proceed();
    return call.finish();
  }
  call.integer(14, 'nzc', nzc, columns);
  if (call.failed) return call.info;
  call.array('e', e, n);
  call.integers('m', m, 1);
  const values = call.vector('w', w, n, 'out', REAL);
  const vectors = wantVectors ? call.matrix('z', z, n, count, ldz, 'out') : null;
  const supports = wantVectors ? call.integers('isuppz', isuppz, 2 * count) : null;
  const wantsRelative = call.logicals('tryrac', tryrac, 1)[0];
  const relative = wantsRelative && t.isScaledDominant();
  if (wantsRelative && !relative && n > 2) setLogical(tryrac, 0, false);
  m[0] = count;
  return call.run(columns, () => {
    const parts = vectors && asReal(vectors);
    const info = selectEigenpairs(t, selection, relative ? relativeTolerance(t) : 0, values, parts);
    if (parts === null) return info;
    if (n === 2) orientAsPair(t, count, parts);
    findSupports(n, count, parts, supports!);
    widen(n, count, vectors!);
    return info;
  });
}
