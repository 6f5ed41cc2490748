import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { scratchVector } from '../../../lib/precision/scratch';
import { REAL } from '../../../lib/precision/views';
import { isFiniteMatrix } from '../../auxiliary/lange';
import { pivotedSvd, type Strategy, type Wanted } from './pivoted';

const NOISE = { A: 'norm', M: 'gap', H: 'none', E: 'none' } as const;

/** The reference's least LIWORK, LWORK and LRWORK. */
function leastWorkspaces(
  isReal: boolean,
  m: number,
  n: number,
  strategy: Strategy,
  left: string,
  right: string,
): number[] {
  const rows = strategy.sortsRows ? m : 0;
  const integers = n + Math.max(0, rows - 1) + (isReal && strategy.estimatesCondition ? n : 0);
  const inner = (isReal ? 5 : 3) * n;
  const work = left === 'N' && right === 'N' ? inner : n + Math.max(inner, left === 'A' || left === 'F' ? m : 0);
  return [Math.max(1, integers), Math.max(2, work), Math.max(2, rows, isReal ? 0 : 5 * n)];
}

/**
 * Computes the singular value decomposition A = U Σ V{ᵀ|ᴴ} of a {real|complex} matrix with m ≥ n, from the triangle R
 * of a pivoted QR factorization. If A is graded, its small values are usually far more accurate than {dgesvd|zgesvd}'s.
 *
 * @param joba - Where to cut R off: 'A' below ε ‖A‖, 'M' where its diagonal drops by a factor ε, 'H' only at a zero.
 *   'E' is 'H' with an estimate of the condition number.
 * @param jobp - 'P' to sort the rows by size first, which helps if they are graded, or 'N'.
 * @param jobr - 'T' to decompose R{ᵀ|ᴴ} in place of R, or 'N'.
 * @param jobu - 'A' for all m left vectors, 'S' or 'U' for n, 'R' for as many as the rank, 'F' for those of R, 'N' for
 *   none.
 * @param jobv - 'A' or 'V' for all n right vectors, which `jobu` = 'R' rules out; 'R' for as many as the rank; or 'N'.
 * @param m - Rows of A.
 * @param n - Columns of A, at most m.
 * @param a - [inout matrix(m, n)] A; on exit the reflectors of its QR factorization lie below the diagonal.
 * @param lda - Leading dimension of `a`.
 * @param s - [out n] Receives the singular values, descending, with zeros after the rank.
 * @param u - [out matrix(jobu == 'F' ? n : m, jobu == 'A' ? m : n) if jobu != 'N'] Receives the left vectors as columns.
 * @param ldu - Leading dimension of `u`: at least 1; n for 'F', and m for other vectors.
 * @param v - [out matrix(n, n) if jobv != 'N'] Receives the right vectors as {rows|conjugated rows}.
 * @param ldv - Leading dimension of `v`: at least 1, and n for vectors or if `joba` is 'E'.
 * @param numrank - [out] Receives the rank: the number of values that are not 0.
 * @param iwork - [work liwork] Workspace, or null. Receives the n pivot columns, and after them, for 'P', the row with
 *   which each of the first m − 1 was exchanged.
 * @param liwork - Length of `iwork`; -1 for a query.
 * @param work - [work max(2, lwork)] Workspace, or null. With vectors, receives the n factors of the reflectors.
 * @param lwork - Length of `work`; -1 for a query, which gives the best and the least in two elements.
 * @param rwork - [work max(2, lrwork)] Real workspace, or null. For 'E', element 0 receives the condition number of A
 *   with its columns scaled to length 1. Element 1 receives the number of values of the cut-off R that are 0. Both are
 *   -1 if A is 0.
 * @param lrwork - Length of `rwork`; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal, -8 also if A holds NaN or Inf; positive if the QR iteration failed.
 * @routines dgesvdq zgesvdq
 * @category Singular value drivers
 */
export function gesvdq(
  call: Call,
  joba: string,
  jobp: string,
  jobr: string,
  jobu: string,
  jobv: string,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  s: Float64Array,
  u: ArrayArgument,
  ldu: number,
  v: ArrayArgument,
  ldv: number,
  numrank: Int32Array,
  iwork: Int32Array | null,
  liwork: number,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  lrwork: number,
): number {
  const accuracy = call.option(1, 'joba', joba, ['A', 'M', 'H', 'E']);
  const strategy = {
    noise: NOISE[accuracy],
    estimatesCondition: accuracy === 'E',
    sortsRows: call.option(2, 'jobp', jobp, ['P', 'N']) === 'P',
    takesAdjoint: call.option(3, 'jobr', jobr, ['T', 'N']) === 'T',
  };
  const left = call.option(4, 'jobu', jobu, ['A', 'S', 'U', 'R', 'F', 'N']);
  const right = call.option(5, 'jobv', jobv, left === 'R' ? ['R', 'N'] : ['A', 'V', 'R', 'N']);
  call.integer(6, 'm', m, 0);
  call.integer(7, 'n', n, 0, m);
  call.leading(9, 'lda', lda, m);
  const [rows, columns] = [left === 'F' ? n : m, left === 'A' ? m : n];
  call.leading(12, 'ldu', ldu, left === 'N' ? 1 : rows);
  call.leading(14, 'ldv', ldv, right !== 'N' || accuracy === 'E' ? n : 1);
  const [leastIntegers, least, leastReals] = leastWorkspaces(call.width === REAL, m, n, strategy, left, right);
  const isQuery = (!!iwork && liwork === -1) || (!!work && lwork === -1) || (!!rwork && lrwork === -1);
  // The workspaces carry results, so only a query may leave its answers in them.
  if (isQuery && !call.failed) return answerQuery(call, iwork, work, rwork, [leastIntegers, least, leastReals]);
  if (iwork) call.integer(17, 'liwork', liwork, leastIntegers);
  if (work) call.integer(19, 'lwork', lwork, least);
  if (rwork) call.integer(21, 'lrwork', lrwork, leastReals);
  if (!call.proceed()) return call.info;
  if (n === 0) return call.finish();

  call.integers('numrank', numrank, 1);
  call.fixedWorkspace('iwork', iwork, liwork, INTEGER);
  call.fixedWorkspace('work', work, lwork);
  call.fixedWorkspace('rwork', rwork, lrwork, REAL);
  const A = call.matrix('a', a, m, n, lda, 'inout');
  const values = call.vector('s', s, n, 'out', REAL);
  const factors = work ? call.vector('work', work, n, 'out') : null;
  const U: Wanted | null =
    left === 'N'
      ? null
      : {
          matrix: call.matrix('u', u, rows, columns, ldu, 'inout'),
          count: left === 'R' ? 'rank' : columns,
          isFactored: left === 'F',
        };
  const VT: Wanted | null =
    right === 'N' ? null : { matrix: call.matrix('v', v, n, n, ldv, 'inout'), count: right === 'R' ? 'rank' : n };
  call.require(8, isFiniteMatrix(m, n, A));
  if (call.failed) return call.info;

  return call.run(n, () => {
    const outcome = pivotedSvd(m, n, A, factors ?? scratchVector(n, A.width), strategy, values, U, VT);
    numrank[0] = outcome.rank;
    iwork?.set(outcome.pivots);
    iwork?.set(outcome.exchanges, n);
    if (rwork && strategy.estimatesCondition) rwork[0] = outcome.condition;
    if (rwork) rwork[1] = outcome.revealed === 0 ? -1 : outcome.revealed - outcome.rank;
    return outcome.info;
  });
}

/** The second element of WORK repeats the first: the least length is also the best. */
function answerQuery(
  call: Call,
  iwork: Int32Array | null,
  work: ArrayArgument,
  rwork: Float64Array | null,
  [integers, elements, reals]: number[],
): number {
  const answers = work ? call.vector('work', work, 2, 'out') : null;
  call.workspace(17, 'iwork', iwork, -1, integers, INTEGER);
  call.workspace(19, 'work', work, -1, elements);
  call.workspace(21, 'rwork', rwork, -1, reals, REAL);
  call.proceed();
  answers?.setValue(1, answers.value(0));
  return call.info;
}
