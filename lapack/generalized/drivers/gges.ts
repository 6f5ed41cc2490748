import type { LogicalArray } from '../../../lib/arguments';
import { Call, type ComplexArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import type { PencilReordering } from '../reorder/reorder';
import { type PencilArguments, PencilDriver } from './arguments';
import { type ComplexPencilSelector, type RealPencilSelector, sortedPencilSchurForm } from './sorted-schur';

/** The arguments that gges, gges3 and ggesx share. */
export interface PencilSchurArguments extends PencilArguments {
  readonly sort: string;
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
  args: PencilSchurArguments,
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

/** The checked body of gges and gges3. */
export function gges(call: Call, args: PencilSchurArguments, leastWork?: number): number {
  const driver = new PencilDriver(call, args, 'vs');
  const sorts = call.option(3, 'sort', args.sort, ['N', 'S']) === 'S';
  driver.checkSizes(5);
  const least = leastWork ?? leastSchurWorkspace(call, args.n);
  call.workspace(call.width === REAL ? 19 : 18, 'work', args.work, args.lwork, least);
  return call.proceed() ? runPencilSchurDriver(call, driver, args, sorts ? 0 : null) : call.info;
}

/**
 * Computes the generalized Schur factorization (A, B) = Q (S, T) Zᵀ of a real pencil, optionally with selected
 * eigenvalues first.
 *
 * @param jobvsl - 'V' to compute the left Schur vectors Q, else 'N'.
 * @param jobvsr - 'V' to compute the right Schur vectors Z, else 'N'.
 * @param sort - 'S' to let the selected eigenvalues lead, else 'N'.
 * @param selctg - Tells whether (alphar + i alphai) / beta is selected; either member of a complex pair selects both.
 *   If it throws, no array has been written. Not referenced if `sort` is 'N'.
 * @param n - Order of A and B.
 * @param a - A; on exit S, with a 2 × 2 diagonal block for each complex pair.
 * @param lda - Leading dimension of `a`.
 * @param b - B; on exit T, which is upper triangular.
 * @param ldb - Leading dimension of `b`.
 * @param sdim - Receives the number of selected eigenvalues; 0 without sorting.
 * @param alphar - Receives the real parts of the numerators of the eigenvalues.
 * @param alphai - Receives their imaginary parts. A complex pair is adjacent, with the positive one first.
 * @param beta - Receives the denominators. Zero marks an infinite eigenvalue, or with a zero numerator a singular
 *   pencil.
 * @param vsl - If asked for, receives Q.
 * @param ldvsl - Leading dimension of `vsl`.
 * @param vsr - If asked for, receives Z.
 * @param ldvsr - Leading dimension of `vsr`.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(8n, 6n + 16), or 1 if n is 0; -1 for a query.
 * @param bwork - Workspace of length n for sorting, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; -6 or -8 if A or B holds NaN or Inf; i from 1 to n if the QZ algorithm
 *   failed, and only eigenvalues i + 1 to n are known; n + 2 if the selected eigenvalues do not lead after the
 *   reordering, through rounding or because two blocks were too close to exchange; n + 3 if they lead although an
 *   exchange was refused.
 * @category Generalized drivers
 */
export function dgges(
  jobvsl: string,
  jobvsr: string,
  sort: string,
  selctg: RealPencilSelector | null,
  n: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  sdim: Int32Array,
  alphar: Float64Array,
  alphai: Float64Array,
  beta: Float64Array,
  vsl: Float64Array | null,
  ldvsl: number,
  vsr: Float64Array | null,
  ldvsr: number,
  work: Float64Array | null,
  lwork: number,
  bwork: LogicalArray | null,
  info?: Int32Array,
): number {
  const pencil = { n, a, lda, b, ldb, alpha: alphar, alphai, beta };
  const vectors = { jobl: jobvsl, jobr: jobvsr, vl: vsl, ldvl: ldvsl, vr: vsr, ldvr: ldvsr };
  const args = { ...pencil, ...vectors, sort, selctg, sdim, work, lwork, bwork };
  return gges(new Call('dgges', REAL, info), args);
}

/**
 * Computes the generalized Schur factorization (A, B) = Q (S, T) Zᴴ of a complex pencil, optionally with selected
 * eigenvalues first.
 *
 * @param jobvsl - 'V' to compute the left Schur vectors Q, else 'N'.
 * @param jobvsr - 'V' to compute the right Schur vectors Z, else 'N'.
 * @param sort - 'S' to let the selected eigenvalues lead, else 'N'.
 * @param selctg - Tells whether alpha / beta is selected; each is `[re, im]`. If it throws, no array has been written.
 *   Not referenced if `sort` is 'N'.
 * @param n - Order of A and B.
 * @param a - A; on exit S, which is upper triangular.
 * @param lda - Leading dimension of `a`.
 * @param b - B; on exit T, which is upper triangular.
 * @param ldb - Leading dimension of `b`.
 * @param sdim - Receives the number of selected eigenvalues; 0 without sorting.
 * @param alpha - Receives the numerators of the eigenvalues.
 * @param beta - Receives the denominators. Zero marks an infinite eigenvalue, or with a zero numerator a singular
 *   pencil.
 * @param vsl - If asked for, receives Q.
 * @param ldvsl - Leading dimension of `vsl`.
 * @param vsr - If asked for, receives Z.
 * @param ldvsr - Leading dimension of `vsr`.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 2n); -1 for a query.
 * @param rwork - Workspace of length 8n, or null.
 * @param bwork - Workspace of length n for sorting, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; -6 or -8 if A or B holds NaN or Inf; i from 1 to n if the QZ algorithm
 *   failed, and only eigenvalues i + 1 to n are known; n + 2 if the selected eigenvalues do not lead after the
 *   reordering, through rounding or because two blocks were too close to exchange; n + 3 if they lead although an
 *   exchange was refused.
 * @category Generalized drivers
 */
export function zgges(
  jobvsl: string,
  jobvsr: string,
  sort: string,
  selctg: ComplexPencilSelector | null,
  n: number,
  a: ComplexArray,
  lda: number,
  b: ComplexArray,
  ldb: number,
  sdim: Int32Array,
  alpha: ComplexArray,
  beta: ComplexArray,
  vsl: ComplexArray | null,
  ldvsl: number,
  vsr: ComplexArray | null,
  ldvsr: number,
  work: ComplexArray | null,
  lwork: number,
  rwork: Float64Array | null,
  bwork: LogicalArray | null,
  info?: Int32Array,
): number {
  const pencil = { n, a, lda, b, ldb, alpha, beta };
  const vectors = { jobl: jobvsl, jobr: jobvsr, vl: vsl, ldvl: ldvsl, vr: vsr, ldvr: ldvsr };
  const args = { ...pencil, ...vectors, sort, selctg, sdim, work, lwork, rwork, bwork };
  return gges(new Call('zgges', COMPLEX, info), args);
}
