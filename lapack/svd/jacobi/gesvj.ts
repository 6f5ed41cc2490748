import { fill, scale } from '../../../blas/core/level1';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { EPS } from '../../../lib/precision/machine';
import { REAL } from '../../../lib/precision/views';
import { isFiniteMatrix } from '../../auxiliary/lange';
import { setIdentity } from '../../auxiliary/laset';
import { jacobiSvd } from './iteration';

/**
 * Computes the singular value decomposition A = U Σ V{ᵀ|ᴴ} of a {real|complex} matrix by one-sided Jacobi rotations.
 * However the columns of A are scaled, each singular value has the relative accuracy that their directions allow.
 *
 * @param joba - 'G' for a general A, 'L' for a lower and 'U' for an upper triangular one.
 * @param jobu - 'U' for U, 'C' for U with the tolerance in `{work|rwork}`, 'N' for U Σ.
 * @param jobv - 'V' for V, 'A' to multiply the matrix in `v` by V, 'N' for neither.
 * @param m - Rows of A.
 * @param n - Columns of A, at most m.
 * @param a - [inout matrix(m, n)] A; on exit the n columns of U, or of U Σ / SCALE.
 * @param lda - Leading dimension of `a`.
 * @param sva - [out n] Receives the singular values over SCALE, largest first.
 * @param mv - Rows of `v` for 'A'.
 * @param v - [inout matrix(jobv == 'A' ? mv : n, n) if jobv != 'N'] Receives V for 'V'. For 'A', an mv × n matrix that
 *   is overwritten by its product with V.
 * @param ldv - Leading dimension of `v`.
 * @param cwork - (complex) [work lwork] Workspace, or null.
 * @param work - (real) [work lwork] Workspace, or null, which makes SCALE 1 and the tolerance the default. For 'C',
 *   element 0 is on entry the tolerance for cosines between columns, above 1 in units of the roundoff. On exit the
 *   first six are SCALE, which is 1 unless a singular value overflows or underflows; the number of nonzero values; of
 *   those above underflow; of sweeps; and the last sweep's largest cosine between columns and largest sine of a
 *   rotation.
 * @param lwork - Length of `{work|cwork}`, at least {max(6, m + n)|m + n}; -1 for a query.
 * @param rwork - (complex) [work max(6, lrwork)] Real workspace, or null. It carries the tolerance and the six results
 *   as `work` of dgesvj.
 * @param lrwork - (complex) Length of `rwork`, at least max(6, n); -1 for a query.
 * @returns INFO: 0, -i if argument i is illegal, -6 also if A holds NaN or Inf, or > 0 if 30 sweeps did not suffice.
 * @routines dgesvj zgesvj
 * @category Singular value drivers
 */
export function gesvj(
  call: Call,
  joba: string,
  jobu: string,
  jobv: string,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  sva: Float64Array,
  mv: number,
  v: ArrayArgument,
  ldv: number,
  cwork: ArrayArgument,
  work: Float64Array | null,
  lwork: number,
  rwork: Float64Array | null,
  lrwork: number,
): number {
  const isReal = call.width === REAL;
  const shape = call.option(1, 'joba', joba, ['G', 'L', 'U']);
  const left = call.option(2, 'jobu', jobu, isReal ? ['U', 'C', 'N'] : ['U', 'F', 'C', 'N']);
  const right = call.option(3, 'jobv', jobv, isReal ? ['V', 'A', 'N'] : ['V', 'J', 'A', 'N']);
  const rows = right === 'N' ? 0 : right === 'A' ? mv : n;
  call.integer(4, 'm', m, 0);
  call.integer(5, 'n', n, 0, m);
  call.integer(7, 'lda', lda, m);
  call.integer(9, 'mv', mv, 0);
  if (right !== 'N') call.integer(11, 'ldv', ldv, rows);
  const [name, results] = isReal ? ['work', work] : ['rwork', rwork];
  const isTuned = left === 'C' && results && !call.failed && lwork !== -1 && lrwork !== -1;
  const slack = isTuned ? call.array(name, results, 1)[0] : left === 'N' && right === 'N' ? m : Math.sqrt(m);
  call.require(12, !isTuned || slack > 1);
  call.queryBy(rwork, lrwork);
  call.workspace(13, 'work', cwork ?? work, lwork, isReal ? Math.max(6, m + n) : m + n);
  call.workspace(15, 'rwork', rwork, lrwork, Math.max(6, n), REAL);
  if (!call.proceed()) return call.info;
  if (n === 0) return call.finish();

  const A = call.matrix('a', a, m, n, lda, 'inout');
  const values = call.vector('sva', sva, n, 'out', REAL);
  const V = call.matrix('v', rows > 0 ? v : null, rows, n, ldv, 'inout');
  const span = (j: number): [first: number, end: number] => [shape === 'L' ? j : 0, shape === 'U' ? j + 1 : m];
  call.require(4, slack * EPS < 1);
  for (let j = 0; j < n; j++) {
    const [first, end] = span(j);
    call.require(6, isFiniteMatrix(end - first, 1, A.block(first, j)));
  }
  if (call.failed) return call.info;

  let report: number[] = [];
  const info = call.run(4 * n, () => {
    for (let j = 0; j < n; j++) {
      const [first, end] = span(j);
      fill(first, 0, A.column(0, j));
      fill(m - end, 0, A.column(end, j));
    }
    const isIdentity = right === 'V' || right === 'J';
    if (isIdentity) setIdentity(n, V);
    const options = { tolerance: slack * EPS, right: { matrix: V, rows, isIdentity }, mayScale: Boolean(results) };
    const { info, unit, nonzero, normal, sweeps, cosine, sine } = jacobiSvd(m, n, A, values, options);
    if (left === 'N') for (let j = 0; j < n; j++) scale(m, values.get(j), A.column(0, j));
    report = [unit, nonzero, normal, n > 1 && nonzero > 0 ? sweeps : 0, cosine, sine];
    return info;
  });
  results?.set(report);
  return info;
}
