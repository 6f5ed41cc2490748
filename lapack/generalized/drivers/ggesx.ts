import type { LogicalArray } from '../../../lib/arguments';
import {
  type ArrayArgument,
  type ByField,
  type Call,
  type ComplexArray,
  type FieldArray,
  INTEGER,
} from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { wantsProjections, wantsSeparations } from '../reorder/reorder';
import { PencilDriver } from './arguments';
import { leastSchurWorkspace, runPencilSchurDriver } from './gges';
import type { ComplexPencilSelector, RealPencilSelector } from './sorted-schur';

/** The IJOB of tgsen for each SENSE. */
const ESTIMATES = { N: 0, E: 1, V: 2, B: 4 };

/**
 * As {dgges|zgges}, with reciprocal condition numbers for the selected eigenvalues and their deflating subspaces.
 *
 * @param jobvsl - 'V' to compute the left Schur vectors Q, else 'N'.
 * @param jobvsr - 'V' to compute the right Schur vectors Z, else 'N'.
 * @param sort - 'S' to let the selected eigenvalues lead, else 'N'.
 * @param selctg - (real) Tells whether (alphar + i alphai) / beta is selected; either member of a complex pair selects
 *   both. If it throws, no array has been written. Not referenced if `sort` is 'N'.
 * @param selctg - (complex) Tells whether alpha / beta is selected; each is `[re, im]`. If it throws, no array has been
 *   written. Not referenced if `sort` is 'N'.
 * @param sense - 'E' for `rconde`, 'V' for `rcondv`, 'B' for both, 'N' for neither. All but 'N' need sorting.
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
 * @param rconde - [out 2 if sense == 'E' || sense == 'B'] If asked for, receives two reciprocal condition numbers for
 *   the mean of the selected eigenvalues: PL and PR of {dtgsen|ztgsen}.
 * @param rcondv - [out 2 if sense == 'V' || sense == 'B'] If asked for, receives two for their deflating subspaces:
 *   estimates of Difu and Difl.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least {max(8n, 6n + 16), or 1 if n is 0|max(1, 2n)}; -1 for a query.
 * @param rwork - (complex) [work 8 * n] Workspace of length 8n, or null.
 * @param iwork - [work liwork] Workspace, or null.
 * @param liwork - Length of `iwork`, at least n + {6|2}, or 1 if n is 0 or `sense` is 'N'; -1 for a query.
 * @param bwork - [work n if sort == 'S'] Workspace of length n for sorting, or null.
 * @returns INFO: 0; -i if argument i is illegal; -7 or -9 if A or B holds NaN or Inf; i from 1 to n if the QZ algorithm
 *   failed, and only eigenvalues i + 1 to n are known; n + 2 if the selected eigenvalues do not lead after the
 *   reordering, through rounding or because two blocks were too close to exchange; n + 3 if they lead although an
 *   exchange was refused.
 * @routines dggesx zggesx
 * @category Generalized drivers
 */
export function ggesx(
  call: Call,
  jobvsl: string,
  jobvsr: string,
  sort: string,
  selctg: ByField<RealPencilSelector, ComplexPencilSelector> | null,
  sense: string,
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
  rconde: Float64Array | null,
  rcondv: Float64Array | null,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  iwork: Int32Array | null,
  liwork: number,
  bwork: LogicalArray | null,
): number {
  const pencil = { n, a, lda, b, ldb, alpha: alpha ?? alphar, alphai, beta, rwork };
  const vectors = { jobl: jobvsl, jobr: jobvsr, vl: vsl, ldvl: ldvsl, vr: vsr, ldvr: ldvsr };
  const isReal = call.width === REAL;
  const driver = new PencilDriver(call, pencil, vectors, 'vs');
  const sorts = call.option(3, 'sort', sort, ['N', 'S']) === 'S';
  const ijob = ESTIMATES[call.option(5, 'sense', sense, sorts ? ['N', 'E', 'V', 'B'] : ['N'])];
  driver.checkSizes(6);
  const estimates = ijob > 0 && n > 0;
  const least = leastSchurWorkspace(call, n);
  // The answer to a query also serves the reference, whose needs grow with the cluster.
  const ample = estimates ? Math.max(least, Math.floor((n * n) / 2)) : least;
  call.queryBy(iwork, liwork);
  call.workspace(isReal ? 22 : 21, 'work', work, lwork, least, call.width, ample);
  call.workspace(24, 'iwork', iwork, liwork, estimates ? n + (isReal ? 6 : 2) : 1, INTEGER);
  if (!call.proceed()) return call.info;
  const projections = estimates && wantsProjections(ijob) ? call.array('rconde', rconde, 2) : null;
  const separations = estimates && wantsSeparations(ijob) ? call.array('rcondv', rcondv, 2) : null;
  return runPencilSchurDriver(call, driver, { n, selctg, sdim, bwork }, sorts ? ijob : null, ({ pl, pr, dif }) => {
    projections?.set([pl, pr]);
    separations?.set(dif);
  });
}
