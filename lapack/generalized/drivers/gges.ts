import type { LogicalArray } from '../../../lib/arguments';
import type { ArrayArgument, ByField, Call, ComplexArray, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import type { PencilReordering } from '../reorder/reorder';
import type { QzSchedule } from '../schur/qz';
import { PencilDriver } from './arguments';
import { type ComplexPencilSelector, type RealPencilSelector, sortedPencilSchurForm } from './sorted-schur';

/** The arguments for sorting, which gges, gges3 and ggesx share. */
interface SortingArguments {
  readonly n: number;
  readonly selctg: RealPencilSelector | ComplexPencilSelector | null;
  readonly sdim: Int32Array;
  readonly bwork: LogicalArray | null;
}

export function leastSchurWorkspace(call: Call, n: number): number {
  if (n === 0) return 1;
  return call.width === REAL ? Math.max(8 * n, 6 * n + 16) : 2 * n;
}

/**
 * Checks the arguments for sorting, and computes.
 *
 * @param ijob - Which estimates to pass to `report`, as for tgsen; null not to sort.
 */
export function runPencilSchurDriver(
  call: Call,
  driver: PencilDriver,
  args: SortingArguments,
  ijob: number | null,
  report?: (estimates: PencilReordering) => void,
): number {
  const sorting = ijob !== null && args.n > 0 ? { selects: call.callback('selctg', args.selctg), ijob } : null;
  const sdim = call.integers('sdim', args.sdim, 1);
  if (sorting && args.bwork) call.logicals('bwork', args.bwork, args.n);
  let count = 0;
  const status = driver.run((problem) => {
    const { info, selected, estimates } = sortedPencilSchurForm(problem, sorting);
    count = selected;
    if (estimates) report?.(estimates);
    return info;
  });
  if (status >= 0) sdim[0] = count;
  return status;
}

/**
 * Computes the generalized Schur factorization (A, B) = Q (S, T) Z{ᵀ|ᴴ} of a {real|complex} pencil, optionally with
 * selected eigenvalues first. {(*3) Faster than gges on large pencils, whose eigenvalues come in another order|For
 * large pencils gges3 is faster}.
 *
 * @variant schedule - {(*3) 'laqz0'|'hgeqz'}
 * @param jobvsl - 'V' to compute the left Schur vectors Q, else 'N'.
 * @param jobvsr - 'V' to compute the right Schur vectors Z, else 'N'.
 * @param sort - 'S' to let the selected eigenvalues lead, else 'N'.
 * @param selctg - (real) Tells whether (alphar + i alphai) / beta is selected; either member of a complex pair selects
 *   both. If it throws, no array has been written. Not referenced if `sort` is 'N'.
 * @param selctg - (complex) Tells whether alpha / beta is selected; each is `[re, im]`. If it throws, no array has been
 *   written. Not referenced if `sort` is 'N'.
 * @param n - Order of A and B.
 * @param a - [inout matrix(n, n)] A; on exit S, {with a 2 × 2 diagonal block for each complex pair|which is upper
 *   triangular}.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(n, n)] B; on exit T, which is upper triangular.
 * @param ldb - Leading dimension of `b`.
 * @param sdim - [out] Receives the number of selected eigenvalues; 0 without sorting.
 * @param alphar - (real) [out n] Receives the real parts of the numerators of the eigenvalues.
 * @param alphai - (real) [out n] Receives their imaginary parts. A complex pair is adjacent, with the positive one
 *   first.
 * @param alpha - (complex) [out n] Receives the numerators of the eigenvalues.
 * @param beta - [out n] Receives the denominators. Zero marks an infinite eigenvalue, or with a zero numerator a
 *   singular pencil.
 * @param vsl - [out matrix(n, n) if jobvsl == 'V'] If asked for, receives Q.
 * @param ldvsl - Leading dimension of `vsl`.
 * @param vsr - [out matrix(n, n) if jobvsr == 'V'] If asked for, receives Z.
 * @param ldvsr - Leading dimension of `vsr`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least {(dgges) max(8n, 6n + 16), or 1 if n is 0|(dgges3) 6n + 16|max(1, 2n)}; -1
 *   for a query.
 * @param rwork - (complex) [work 8 * n] Workspace of length 8n, or null.
 * @param bwork - [work n if sort == 'S'] Workspace of length n for sorting, or null.
 * @returns INFO: 0; -i if argument i is illegal; -6 or -8 if A or B holds NaN or Inf; i from 1 to n if the QZ algorithm
 *   failed, and only eigenvalues i + 1 to n are known; n + 2 if the selected eigenvalues do not lead after the
 *   reordering, through rounding or because two blocks were too close to exchange; n + 3 if they lead although an
 *   exchange was refused.
 * @routines dgges zgges dgges3 zgges3
 * @category Generalized drivers
 */
export function gges(
  call: Call,
  schedule: QzSchedule,
  jobvsl: string,
  jobvsr: string,
  sort: string,
  selctg: ByField<RealPencilSelector, ComplexPencilSelector> | null,
  n: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  sdim: Int32Array,
  alphar: ByField<Float64Array, null>,
  alphai: ByField<Float64Array, null>,
  alpha: ByField<null, ComplexArray>,
  beta: FieldArray,
  vsl: ArrayArgument,
  ldvsl: number,
  vsr: ArrayArgument,
  ldvsr: number,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  bwork: LogicalArray | null,
): number {
  const pencil = { n, a, lda, b, ldb, alpha: alpha ?? alphar, alphai, beta, rwork, schedule };
  const vectors = { jobl: jobvsl, jobr: jobvsr, vl: vsl, ldvl: ldvsl, vr: vsr, ldvr: ldvsr };
  const driver = new PencilDriver(call, pencil, vectors, 'vs');
  const sorts = call.option(3, 'sort', sort, ['N', 'S']) === 'S';
  driver.checkSizes(5);
  const least = schedule === 'laqz0' && call.width === REAL ? 6 * n + 16 : leastSchurWorkspace(call, n);
  call.workspace(call.width === REAL ? 19 : 18, 'work', work, lwork, least);
  return call.proceed() ? runPencilSchurDriver(call, driver, { n, selctg, sdim, bwork }, sorts ? 0 : null) : call.info;
}
