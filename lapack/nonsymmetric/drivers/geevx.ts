import { type ArrayArgument, Call, type ComplexArray, INTEGER } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { matrixNorm } from '../../auxiliary/lange';
import { BALANCE_JOBS } from '../balance/balance';
import { eigenvalueConditions } from '../condition/trsna';
import { EigenvalueOutput } from '../blocks/eigenvalue-output';
import { finishVectors, solveBalanced } from './eigenvectors';
import { restoreVector, scaleIntoRange } from '../../auxiliary/range';
import { balanceFinite, rejectsNonFinite } from './steps';

function leastWorkspace(isReal: boolean, n: number, wantVectors: boolean, wantSeparations: boolean): number {
  if (wantSeparations) return Math.max(1, n * n + (isReal ? 6 : 2) * n);
  return Math.max(1, (isReal && wantVectors ? 3 : 2) * n);
}

function geevx(
  call: Call,
  balanc: string,
  jobvl: string,
  jobvr: string,
  sense: string,
  n: number,
  a: ArrayArgument,
  lda: number,
  w: ArrayArgument,
  wi: Float64Array | null,
  vl: ArrayArgument,
  ldvl: number,
  vr: ArrayArgument,
  ldvr: number,
  ilo: Int32Array,
  ihi: Int32Array,
  scale: Float64Array,
  abnrm: Float64Array,
  rconde: Float64Array | null,
  rcondv: Float64Array | null,
  work: ArrayArgument,
  lwork: number,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const isReal = call.width === REAL;
  const job = call.option(1, 'balanc', balanc, BALANCE_JOBS);
  const wantLeft = call.option(2, 'jobvl', jobvl, ['N', 'V']) === 'V';
  const wantRight = call.option(3, 'jobvr', jobvr, ['N', 'V']) === 'V';
  const task = call.option(4, 'sense', sense, wantLeft && wantRight ? ['N', 'E', 'V', 'B'] : ['N', 'V']);
  const wantSeparations = task === 'V' || task === 'B';
  call.integer(5, 'n', n, 0);
  call.leading(7, 'lda', lda, n);
  call.leading(isReal ? 11 : 10, 'ldvl', ldvl, wantLeft ? n : 1);
  call.leading(isReal ? 13 : 12, 'ldvr', ldvr, wantRight ? n : 1);
  call.workspace(
    isReal ? 21 : 20,
    'work',
    work,
    lwork,
    leastWorkspace(isReal, n, wantLeft || wantRight, wantSeparations),
  );
  if (!call.proceed()) return call.info;
  if (n === 0) return call.finish();
  const matrix = call.matrix('a', a, n, n, lda, 'inout');
  const output = new EigenvalueOutput(call, n, w, wi);
  const left = wantLeft ? call.matrix('vl', vl, n, n, ldvl, 'out') : null;
  const right = wantRight ? call.matrix('vr', vr, n, n, ldvr, 'out') : null;
  call.integers('ilo', ilo, 1);
  call.integers('ihi', ihi, 1);
  const record = call.vector('scale', scale, n, 'out', REAL);
  const norm = call.vector('abnrm', abnrm, 1, 'out', REAL);
  const conditions = task === 'E' || task === 'B' ? call.vector('rconde', rconde, n, 'out', REAL) : null;
  const separations = wantSeparations ? call.vector('rcondv', rcondv, n, 'out', REAL) : null;
  if (wantSeparations) call.fixedWorkspace('iwork', iwork, 2 * n - 2, INTEGER);
  call.fixedWorkspace('rwork', rwork, 2 * n, REAL);
  if (rejectsNonFinite(call, 6, n, matrix)) return call.info;
  return call.run(n, () =>
    output.fill((eigenvalues) => {
      const scaling = scaleIntoRange(n, matrix);
      const range = balanceFinite(job, n, matrix, record);
      ilo[0] = range.lo + 1;
      ihi[0] = range.hi + 1;
      norm.set(0, matrixNorm('1', n, n, matrix));
      restoreVector(scaling, 1, norm);
      const info = solveBalanced(task !== 'N', n, range, matrix, eigenvalues, left, right);
      if (info === 0) {
        if (task !== 'N') eigenvalueConditions(n, matrix, left, right, conditions, separations);
        if (separations !== null) restoreVector(scaling, n, separations);
        finishVectors(job, 'L', n, range, record, eigenvalues, left);
        finishVectors(job, 'R', n, range, record, eigenvalues, right);
      }
      restoreVector(scaling, n, eigenvalues);
      return info;
    }),
  );
}

/**
 * As dgeev, with a choice of balancing and with reciprocal condition numbers, which are those of the balanced matrix.
 *
 * @param balanc - 'P' to permute, 'S' to scale, 'B' for both, 'N' for neither.
 * @param jobvl - 'V' to compute left eigenvectors, uᴴ A = λ uᴴ; else 'N'.
 * @param jobvr - 'V' to compute right eigenvectors, A v = λ v; else 'N'.
 * @param sense - 'E' for `rconde`, 'V' for `rcondv`, 'B' for both, 'N' for neither. 'E' and 'B' need both kinds of
 *   vector.
 * @param n - Order of A.
 * @param a - A; overwritten, with the Schur form of the balanced matrix if vectors are asked for.
 * @param lda - Leading dimension of `a`.
 * @param wr - Receives the real parts of the eigenvalues.
 * @param wi - Receives their imaginary parts. A complex pair is adjacent, with the positive one first.
 * @param vl - If asked for, receives the left eigenvectors as columns, each of length 1 with a real largest component.
 *   For a pair in places j and j + 1, the vectors are column j ± i column j + 1.
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - If asked for, receives the right eigenvectors likewise.
 * @param ldvr - Leading dimension of `vr`.
 * @param ilo - Receives what dgebal gives.
 * @param ihi - Receives what dgebal gives.
 * @param scale - Receives what dgebal gives.
 * @param abnrm - Receives the 1-norm of the balanced matrix.
 * @param rconde - If asked for, receives the reciprocal condition number of each eigenvalue.
 * @param rcondv - If asked for, receives that of each right eigenvector.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`: at least max(1, 2n), 3n with vectors, and n (n + 6) for `rcondv`; -1 for a query.
 * @param iwork - Workspace of length 2n − 2 for `rcondv`, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; -6 if A holds NaN or Inf; i > 0 if the QR algorithm failed: the
 *   eigenvalues before `ilo` and after i are then right, and there are no vectors or condition numbers.
 * @category Drivers
 */
export function dgeevx(
  balanc: string,
  jobvl: string,
  jobvr: string,
  sense: string,
  n: number,
  a: Float64Array,
  lda: number,
  wr: Float64Array,
  wi: Float64Array,
  vl: Float64Array | null,
  ldvl: number,
  vr: Float64Array | null,
  ldvr: number,
  ilo: Int32Array,
  ihi: Int32Array,
  scale: Float64Array,
  abnrm: Float64Array,
  rconde: Float64Array | null,
  rcondv: Float64Array | null,
  work: Float64Array | null,
  lwork: number,
  iwork: Int32Array | null,
  info?: Int32Array,
): number {
  return geevx(
    new Call('dgeevx', REAL, info),
    balanc,
    jobvl,
    jobvr,
    sense,
    n,
    a,
    lda,
    wr,
    wi,
    vl,
    ldvl,
    vr,
    ldvr,
    ilo,
    ihi,
    scale,
    abnrm,
    rconde,
    rcondv,
    work,
    lwork,
    iwork,
    null,
  );
}

/**
 * As zgeev, with a choice of balancing and with reciprocal condition numbers, which are those of the balanced matrix.
 *
 * @param balanc - 'P' to permute, 'S' to scale, 'B' for both, 'N' for neither.
 * @param jobvl - 'V' to compute left eigenvectors, uᴴ A = λ uᴴ; else 'N'.
 * @param jobvr - 'V' to compute right eigenvectors, A v = λ v; else 'N'.
 * @param sense - 'E' for `rconde`, 'V' for `rcondv`, 'B' for both, 'N' for neither. 'E' and 'B' need both kinds of
 *   vector.
 * @param n - Order of A.
 * @param a - A; overwritten, with the Schur form of the balanced matrix if vectors are asked for.
 * @param lda - Leading dimension of `a`.
 * @param w - Receives the eigenvalues.
 * @param vl - If asked for, receives the left eigenvectors as columns, each of length 1 with a real largest component.
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - If asked for, receives the right eigenvectors likewise.
 * @param ldvr - Leading dimension of `vr`.
 * @param ilo - Receives what zgebal gives.
 * @param ihi - Receives what zgebal gives.
 * @param scale - Receives what zgebal gives.
 * @param abnrm - Receives the 1-norm of the balanced matrix.
 * @param rconde - If asked for, receives the reciprocal condition number of each eigenvalue.
 * @param rcondv - If asked for, receives that of each right eigenvector.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`: at least max(1, 2n), and n (n + 2) for `rcondv`; -1 for a query.
 * @param rwork - Workspace of length 2n, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; -6 if A holds NaN or Inf; i > 0 if the QR algorithm failed: the
 *   eigenvalues before `ilo` and after i are then right, and there are no vectors or condition numbers.
 * @category Drivers
 */
export function zgeevx(
  balanc: string,
  jobvl: string,
  jobvr: string,
  sense: string,
  n: number,
  a: ComplexArray,
  lda: number,
  w: ComplexArray,
  vl: ComplexArray | null,
  ldvl: number,
  vr: ComplexArray | null,
  ldvr: number,
  ilo: Int32Array,
  ihi: Int32Array,
  scale: Float64Array,
  abnrm: Float64Array,
  rconde: Float64Array | null,
  rcondv: Float64Array | null,
  work: ComplexArray | null,
  lwork: number,
  rwork: Float64Array | null,
  info?: Int32Array,
): number {
  return geevx(
    new Call('zgeevx', COMPLEX, info),
    balanc,
    jobvl,
    jobvr,
    sense,
    n,
    a,
    lda,
    w,
    null,
    vl,
    ldvl,
    vr,
    ldvr,
    ilo,
    ihi,
    scale,
    abnrm,
    rconde,
    rcondv,
    work,
    lwork,
    null,
    rwork,
  );
}
