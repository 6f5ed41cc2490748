import type { LogicalArray } from '../../../lib/arguments';
import type { ArrayArgument, ByField, Call, ComplexArray, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { EigenvalueOutput } from '../blocks/eigenvalue-output';
import { type ComplexSelector, type RealSelector, sortedSchurForm, type Sorting } from './sorted-schur';
import { rejectsNonFinite } from './steps';

/** The arguments that gees and geesx share, in either field. */
export interface SchurArguments {
  readonly select: RealSelector | ComplexSelector | null;
  readonly n: number;
  readonly a: ArrayArgument;
  readonly lda: number;
  readonly sdim: Int32Array;
  /** The eigenvalues, or their real parts. */
  readonly w: ArrayArgument;
  readonly wi: Float64Array | null;
  readonly vs: ArrayArgument;
  readonly ldvs: number;
  readonly rwork: Float64Array | null;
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
  const output = new EigenvalueOutput(call, n, args.w, args.wi);
  const vectors = wantVectors ? call.matrix('vs', args.vs, n, n, args.ldvs, 'out') : null;
  call.fixedWorkspace('rwork', args.rwork, n, REAL);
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

/**
 * Computes the Schur factorization A = Z T Z{ᵀ|ᴴ} of a {real|complex} matrix, optionally with selected eigenvalues
 * first.
 *
 * @param jobvs - 'V' to compute the Schur vectors, else 'N'.
 * @param sort - 'S' to let the selected eigenvalues lead, else 'N'.
 * @param select - (real) Tells whether wr + i wi is selected; either member of a complex pair selects both. If it
 *   throws, no array has been written. Not referenced if `sort` is 'N'.
 * @param select - (complex) Tells whether `[re, im]` is selected. If it throws, no array has been written. Not
 *   referenced if `sort` is 'N'.
 * @param n - Order of A.
 * @param a - [inout matrix(n, n)] A; on exit T.
 * @param lda - Leading dimension of `a`.
 * @param sdim - [out] Receives the number of selected eigenvalues; 0 without sorting.
 * @param wr - (real) [out n] Receives the real parts of the eigenvalues.
 * @param wi - (real) [out n] Receives their imaginary parts. A complex pair is adjacent, with the positive one first.
 * @param w - (complex) [out n] Receives the eigenvalues.
 * @param vs - [out matrix(n, n) if jobvs == 'V'] If asked for, receives Z.
 * @param ldvs - Leading dimension of `vs`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, {3n|2n}); -1 for a query.
 * @param rwork - (complex) [work n] Workspace of length n, or null.
 * @param bwork - [work n if sort == 'S'] Workspace of length n for sorting, or null.
 * @returns INFO: 0; -i if argument i is illegal; -5 if A holds NaN or Inf; i from 1 to n if the QR algorithm failed,
 *   and only eigenvalues i + 1 to n are known{; n + 1 if two blocks were too close to exchange; n + 2 if rounding in
 *   the reordering changed which eigenvalues are selected|}.
 * @routines dgees zgees
 * @category Drivers
 */
export function gees(
  call: Call,
  jobvs: string,
  sort: string,
  select: ByField<RealSelector, ComplexSelector> | null,
  n: number,
  a: FieldArray,
  lda: number,
  sdim: Int32Array,
  wr: ByField<Float64Array, null>,
  wi: ByField<Float64Array, null>,
  w: ByField<null, ComplexArray>,
  vs: ArrayArgument,
  ldvs: number,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  bwork: LogicalArray | null,
): number {
  const wantVectors = call.option(1, 'jobvs', jobvs, ['N', 'V']) === 'V';
  const sorts = call.option(2, 'sort', sort, ['N', 'S']) === 'S';
  const args = { select, n, a, lda, sdim, w: w ?? wr, wi, vs, ldvs, rwork, bwork };
  const least = checkSchurSizes(call, 4, args, wantVectors);
  call.workspace(call.width === REAL ? 13 : 12, 'work', work, lwork, least);
  return call.proceed() ? runSchurDriver(call, 5, args, wantVectors, sorts) : call.info;
}
