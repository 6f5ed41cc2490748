import type { LogicalArray } from '../../../lib/arguments';
import { type ArrayArgument, Call, type ComplexArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { EigenvalueOutput } from '../blocks/eigenvalue-output';
import { type ComplexSelector, type RealSelector, sortedSchurForm, type Sorting } from './sorted-schur';
import { rejectsNonFinite } from './steps';

/** The arguments that gees and geesx share, in either field. */
export interface SchurArguments {
  readonly jobvs: string;
  readonly sort: string;
  readonly select: RealSelector | ComplexSelector | null;
  readonly n: number;
  readonly a: ArrayArgument;
  readonly lda: number;
  readonly sdim: Int32Array;
  /** The eigenvalues, or their real parts. */
  readonly w: ArrayArgument;
  readonly wi?: Float64Array;
  readonly vs: ArrayArgument;
  readonly ldvs: number;
  readonly work: ArrayArgument;
  readonly lwork: number;
  readonly rwork?: Float64Array | null;
  readonly bwork: LogicalArray | null;
}

/** Makes the reference's checks from `n`, which is argument `position`, to `ldvs`, and returns the least LWORK. */
export function checkSchurSizes(
  call: Call,
  position: number,
  { n, lda, ldvs }: SchurArguments,
  wantVectors: boolean,
): number {
  const isReal = call.width === REAL;
  call.integer(position, 'n', n, 0);
  call.leading(position + 2, 'lda', lda, n);
  call.leading(position + (isReal ? 7 : 6), 'ldvs', ldvs, wantVectors ? n : 1);
  return Math.max(1, (isReal ? 3 : 2) * n);
}

/** Checks the arrays, of which `a` is argument `position`, and computes. */
export function runSchurDriver(
  call: Call,
  position: number,
  args: SchurArguments,
  wantVectors: boolean,
  sorts: boolean,
  inspect?: Sorting['inspect'],
): number {
  const { n } = args;
  const sorting = sorts && n > 0 ? { selects: onParts(call, call.callback('select', args.select)), inspect } : null;
  const matrix = call.matrix('a', args.a, n, n, args.lda, 'inout');
  const sdim = call.integers('sdim', args.sdim, 1);
  const output = new EigenvalueOutput(call, n, args.w, args.wi ?? null);
  const vectors = wantVectors ? call.matrix('vs', args.vs, n, n, args.ldvs, 'out') : null;
  call.fixedWorkspace('rwork', args.rwork ?? null, n, REAL);
  if (sorts && args.bwork) call.logicals('bwork', args.bwork, n);
  if (rejectsNonFinite(call, position, n, matrix)) return call.info;
  return call.run(n, () =>
    output.fill((eigenvalues) => {
      const { info, selected } = sortedSchurForm(n, matrix, eigenvalues, vectors, sorting);
      sdim[0] = selected;
      return info;
    }),
  );
}

function onParts(call: Call, select: RealSelector | ComplexSelector): RealSelector {
  return call.width === REAL ? (select as RealSelector) : (re, im) => (select as ComplexSelector)([re, im]);
}

function gees(call: Call, args: SchurArguments): number {
  const wantVectors = call.option(1, 'jobvs', args.jobvs, ['N', 'V']) === 'V';
  const sorts = call.option(2, 'sort', args.sort, ['N', 'S']) === 'S';
  const least = checkSchurSizes(call, 4, args, wantVectors);
  call.workspace(call.width === REAL ? 13 : 12, 'work', args.work, args.lwork, least);
  return call.proceed() ? runSchurDriver(call, 5, args, wantVectors, sorts) : call.info;
}

/**
 * Computes the Schur factorization A = Z T Zᵀ of a real matrix, optionally with selected eigenvalues first.
 *
 * @param jobvs - 'V' to compute the Schur vectors, else 'N'.
 * @param sort - 'S' to let the selected eigenvalues lead, else 'N'.
 * @param select - Tells whether wr + i wi is selected; either member of a complex pair selects both. If it throws, no
 *   array has been written. Not referenced if `sort` is 'N'.
 * @param n - Order of A.
 * @param a - A; on exit T.
 * @param lda - Leading dimension of `a`.
 * @param sdim - Receives the number of selected eigenvalues; 0 without sorting.
 * @param wr - Receives the real parts of the eigenvalues.
 * @param wi - Receives their imaginary parts. A complex pair is adjacent, with the positive one first.
 * @param vs - If asked for, receives Z.
 * @param ldvs - Leading dimension of `vs`.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 3n); -1 for a query.
 * @param bwork - Workspace of length n for sorting, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; -5 if A holds NaN or Inf; i from 1 to n if the QR algorithm failed,
 *   and only eigenvalues i + 1 to n are known; n + 1 if two blocks were too close to exchange; n + 2 if rounding in the
 *   reordering changed which eigenvalues are selected.
 * @category Drivers
 */
export function dgees(
  jobvs: string,
  sort: string,
  select: RealSelector | null,
  n: number,
  a: Float64Array,
  lda: number,
  sdim: Int32Array,
  wr: Float64Array,
  wi: Float64Array,
  vs: Float64Array | null,
  ldvs: number,
  work: Float64Array | null,
  lwork: number,
  bwork: LogicalArray | null,
  info?: Int32Array,
): number {
  const args = { jobvs, sort, select, n, a, lda, sdim, w: wr, wi, vs, ldvs, work, lwork, bwork };
  return gees(new Call('dgees', REAL, info), args);
}

/**
 * Computes the Schur factorization A = Z T Zᴴ of a complex matrix, optionally with selected eigenvalues first.
 *
 * @param jobvs - 'V' to compute the Schur vectors, else 'N'.
 * @param sort - 'S' to let the selected eigenvalues lead, else 'N'.
 * @param select - Tells whether `[re, im]` is selected. If it throws, no array has been written. Not referenced if
 *   `sort` is 'N'.
 * @param n - Order of A.
 * @param a - A; on exit T.
 * @param lda - Leading dimension of `a`.
 * @param sdim - Receives the number of selected eigenvalues; 0 without sorting.
 * @param w - Receives the eigenvalues.
 * @param vs - If asked for, receives Z.
 * @param ldvs - Leading dimension of `vs`.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 2n); -1 for a query.
 * @param rwork - Workspace of length n, or null.
 * @param bwork - Workspace of length n for sorting, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; -5 if A holds NaN or Inf; i from 1 to n if the QR algorithm failed,
 *   and only eigenvalues i + 1 to n are known.
 * @category Drivers
 */
export function zgees(
  jobvs: string,
  sort: string,
  select: ComplexSelector | null,
  n: number,
  a: ComplexArray,
  lda: number,
  sdim: Int32Array,
  w: ComplexArray,
  vs: ComplexArray | null,
  ldvs: number,
  work: ComplexArray | null,
  lwork: number,
  rwork: Float64Array | null,
  bwork: LogicalArray | null,
  info?: Int32Array,
): number {
  const args = { jobvs, sort, select, n, a, lda, sdim, w, vs, ldvs, work, lwork, rwork, bwork };
  return gees(new Call('zgees', COMPLEX, info), args);
}
