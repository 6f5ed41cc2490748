import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { isFiniteMatrix, largestModulus } from '../../auxiliary/lange';
import { decompose, type Job, type Report } from './decompose';

/** The reference's least LWORK. */
function leastWorkspace(
  isReal: boolean,
  m: number,
  n: number,
  wantsU: boolean,
  jobv: string,
  estimates: boolean,
): number {
  const wantsV = jobv === 'V' || jobv === 'J';
  const square = n * n;
  if (isReal) {
    if (wantsU && wantsV)
      return Math.max(2 * m + n, jobv === 'J' ? square + Math.max(4 * n, 2 * n + 6) : 2 * square + 6 * n);
    return Math.max(7, 2 * m + n, 4 * n + (estimates && !wantsU && !wantsV ? Math.max(1, square) : 1));
  }
  if (wantsU && wantsV) return Math.max(2, m + n, jobv === 'J' ? square + 4 * n : 2 * square + 5 * n);
  if (wantsU || wantsV) return Math.max(2, 3 * n, wantsU ? m + n : 0);
  return Math.max(2, 2 * n + (estimates ? Math.max(1, square) : 1));
}

/**
 * Computes the singular value decomposition A = U Σ V{ᵀ|ᴴ} of a {real|complex} matrix by preconditioned Jacobi
 * rotations. It is faster than {dgesvj|zgesvj}, and keeps the relative accuracy when the rows are scaled too.
 *
 * @param joba - The accuracy: 'C' whatever the scaling of the columns; 'F' also of the rows; 'E' and 'G' as those two,
 *   with a condition estimate; 'A' drops what is negligible beside the norm; 'R' what follows a gap of the roundoff.
 * @param jobu - 'U' for n columns of U, 'F' for all m, 'N' or 'W' for none.
 * @param jobv - 'V' or 'J' for V, 'N' or 'W' for none. {'J' needs U.|'W', here or in `jobu`, needs the other side's
 *   vectors and a square A that may be transposed.}
 * @param jobr - 'R' to drop singular values whose ratio to the largest underflows, 'N' to keep them.
 * @param jobt - 'T' to work on the {transpose|adjoint} of a square A if that promises fewer sweeps, or 'N'.
 * @param jobp - 'P' or 'N'. It allows a perturbation against subnormal numbers, of which there is no need here.
 * @param m - Rows of A.
 * @param n - Columns of A, at most m.
 * @param a - [inout matrix(m, n)] A, which is destroyed.
 * @param lda - Leading dimension of `a`.
 * @param sva - [out n] Receives the singular values over SCALE, largest first.
 * @param u - [out matrix(m, jobu == 'F' ? m : n) if jobu != 'N'] Receives U.
 * @param ldu - Leading dimension of `u`.
 * @param v - [out matrix(n, n) if jobv != 'N'] Receives V.
 * @param ldv - Leading dimension of `v`.
 * @param cwork - (complex) [work max(2, lwork)] Workspace, or null. A query leaves its length in elements 0 and 1.
 * @param work - (real) [work max(7, lwork)] Workspace, or null, which makes SCALE 1. On exit element 0 over element 1
 *   is SCALE, which is 1 unless a singular value overflows. For 'E' and 'G', element 2 estimates the condition number
 *   of A with unit columns, or is -1 if the rank is below n. With U and V, elements 3 and 4 do so for the
 *   preconditioning triangles. For 'T', elements 5 and 6 are the entropies of the column and of the row norms.
 * @param lwork - Length of `{work|cwork}`; -1 for a query. {max(7, 2m + n, 2n² + 6n + 1)|max(2, m + n, 2n² + 5n)}
 *   serves every job.
 * @param rwork - (complex) [work max(7, lrwork)] Real workspace, or null. It carries the seven results as `work` of
 *   dgejsv.
 * @param lrwork - (complex) Length of `rwork`, at least max(7, 2n), and 2m for 'F' and 'G'; -1 for a query.
 * @param iwork - [work {max(3, m + 3 * n)|max(4, m + 2 * n)}] {max(3, m + 3n) integers|Integers, as many as a query
 *   leaves in element 0 and at most max(4, m + 2n)}, or null. On exit: the rank after the first factorization, the
 *   number of nonzero singular values, and 1 if a column norm is subnormal, else 0{|; then 1 if the adjoint was used,
 *   else -1}.
 * @returns INFO: 0, -i if argument i is illegal, -9 also if A holds NaN or Inf, or > 0 if 30 sweeps did not suffice.
 * @routines dgejsv zgejsv
 * @category Singular value drivers
 */
export function gejsv(
  call: Call,
  joba: string,
  jobu: string,
  jobv: string,
  jobr: string,
  jobt: string,
  jobp: string,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  sva: Float64Array,
  u: ArrayArgument,
  ldu: number,
  v: ArrayArgument,
  ldv: number,
  cwork: ArrayArgument,
  work: Float64Array | null,
  lwork: number,
  rwork: Float64Array | null,
  lrwork: number,
  iwork: Int32Array | null,
): number {
  const isReal = call.width === REAL;
  const accuracy = call.option(1, 'joba', joba, ['C', 'E', 'F', 'G', 'A', 'R']);
  const [left, right] = [call.letter('jobu', jobu), call.letter('jobv', jobv)];
  const [wantsU, wantsV] = ['UF'.includes(left), 'VJ'.includes(right)];
  const mayTranspose = call.letter('jobt', jobt) === 'T' && m === n;
  call.require(2, wantsU || left === 'N' || (left === 'W' && (isReal || (wantsV && mayTranspose))));
  call.require(3, wantsV || right === 'N' || (right === 'W' && (isReal || (wantsU && mayTranspose))));
  call.require(3, !isReal || right !== 'J' || wantsU);
  const restrictsRange = call.option(4, 'jobr', jobr, ['N', 'R']) === 'R';
  const isTried = call.option(5, 'jobt', jobt, ['N', 'T']) === 'T';
  call.option(6, 'jobp', jobp, ['N', 'P']);
  call.integer(7, 'm', m, 0);
  call.integer(8, 'n', n, 0, m);
  call.integer(10, 'lda', lda, m);
  if (wantsU) call.integer(13, 'ldu', ldu, m);
  if (wantsV) call.integer(15, 'ldv', ldv, n);

  const [sortsRows, estimatesCondition] = ['FG'.includes(accuracy), 'EG'.includes(accuracy)];
  const least = leastWorkspace(isReal, m, n, wantsU, right, estimatesCondition);
  const rowSpace = sortsRows || mayTranspose ? m : 0;
  const integers = isReal ? Math.max(3, m + 3 * n) : Math.max(4, rowSpace + (wantsU && right === 'V' ? 2 * n : n));
  call.queryBy(cwork, lwork);
  call.workspace(19, 'rwork', rwork, lrwork, Math.max(7, 2 * n, 2 * rowSpace), REAL);
  call.workspace(17, 'work', cwork ?? work, lwork, least, call.width, Math.max(isReal ? 7 : 2, least));
  if (!isReal) call.workspace(20, 'iwork', iwork, integers, integers, INTEGER);
  if (!call.proceed()) {
    if (cwork && !call.failed) answerTwice(call, cwork);
    return call.info;
  }
  call.fixedWorkspace('iwork', iwork, integers, INTEGER);

  const results = isReal ? work : rwork;
  const A = call.matrix('a', a, m, n, lda, 'inout');
  const values = call.vector('sva', sva, n, 'out', REAL);
  const count = left === 'F' && n > 0 ? m : n;
  const U = wantsU ? { matrix: call.matrix('u', u, m, count, ldu, 'out'), count } : null;
  const V = wantsV ? { matrix: call.matrix('v', v, n, n, ldv, 'out'), count: n } : null;
  call.require(9, isFiniteMatrix(m, n, A));
  if (call.failed) return call.info;

  const noise = accuracy === 'A' ? 'norm' : accuracy === 'R' ? 'gap' : 'none';
  const job: Job = {
    noise,
    restrictsRange,
    rowSize: sortsRows ? largestModulus : null,
    estimatesCondition,
    mayPivotTwice: right === 'V',
    mayTranspose,
    mayScale: Boolean(results),
  };
  let report: Report = { info: 0, reals: [0, 0, 0, 0, 0, 0, 0], integers: [0, 0, 0, 0] };
  call.run(4 * n, () => (n > 0 ? (report = decompose(m, n, A, job, values, U, V)).info : 0));
  const isAsked = [true, true, estimatesCondition, wantsU && wantsV, wantsU && wantsV, isTried, isTried];
  for (let i = 0; results && i < isAsked.length; i++) if (isAsked[i] || n === 0) results[i] = report.reals[i];
  iwork?.set(report.integers.slice(0, isReal ? 3 : 4));
  return report.info;
}

/** The complex routine's query gives the best length and then the least, which are the same here. */
function answerTwice(call: Call, cwork: FieldArray): void {
  const answers = call.array('cwork', cwork, 1, call.width);
  answers.copyWithin(2, 0, 2);
}
