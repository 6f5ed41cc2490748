import {
  type ArrayArgument,
  type ByField,
  type Call,
  type ComplexArray,
  type FieldArray,
  INTEGER,
} from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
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

/**
 * As {dgeev|zgeev}, with a choice of balancing and with reciprocal condition numbers, which are those of the balanced
 * matrix.
 *
 * @param balanc - 'P' to permute, 'S' to scale, 'B' for both, 'N' for neither.
 * @param jobvl - 'V' to compute left eigenvectors, uᴴ A = λ uᴴ; else 'N'.
 * @param jobvr - 'V' to compute right eigenvectors, A v = λ v; else 'N'.
 * @param sense - 'E' for `rconde`, 'V' for `rcondv`, 'B' for both, 'N' for neither. 'E' and 'B' need both kinds of
 *   vector.
 * @param n - Order of A.
 * @param a - [inout matrix(n, n)] A; overwritten, with the Schur form of the balanced matrix if vectors are asked for.
 * @param lda - Leading dimension of `a`.
 * @param wr - (real) [out n] Receives the real parts of the eigenvalues.
 * @param wi - (real) [out n] Receives their imaginary parts. A complex pair is adjacent, with the positive one first.
 * @param w - (complex) [out n] Receives the eigenvalues.
 * @param vl - [out matrix(n, n) if jobvl == 'V'] If asked for, receives the left eigenvectors as columns, each of
 *   length 1 with a real largest component.{ For a pair in places j and j + 1, the vectors are column j ± i column j +
 *   1.|}
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - [out matrix(n, n) if jobvr == 'V'] If asked for, receives the right eigenvectors likewise.
 * @param ldvr - Leading dimension of `vr`.
 * @param ilo - [out] Receives what {dgebal|zgebal} gives.
 * @param ihi - [out] Receives what {dgebal|zgebal} gives.
 * @param scale - [out n] Receives what {dgebal|zgebal} gives.
 * @param abnrm - [out] Receives the 1-norm of the balanced matrix.
 * @param rconde - [out n if sense == 'E' || sense == 'B'] If asked for, receives the reciprocal condition number of
 *   each eigenvalue.
 * @param rcondv - [out n if sense == 'V' || sense == 'B'] If asked for, receives that of each right eigenvector.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`: at least max(1, 2n),{ 3n with vectors,|} and n (n + {6|2}) for `rcondv`; -1 for a
 *   query.
 * @param iwork - (real) [work 2 * n - 2 if sense == 'V' || sense == 'B'] Workspace of length 2n − 2 for `rcondv`, or
 *   null.
 * @param rwork - (complex) [work 2 * n] Workspace of length 2n, or null.
 * @returns INFO: 0; -i if argument i is illegal; -6 if A holds NaN or Inf; i > 0 if the QR algorithm failed: the
 *   eigenvalues before `ilo` and after i are then right, and there are no vectors or condition numbers.
 * @routines dgeevx zgeevx
 * @category Drivers
 */
export function geevx(
  call: Call,
  balanc: string,
  jobvl: string,
  jobvr: string,
  sense: string,
  n: number,
  a: FieldArray,
  lda: number,
  wr: ByField<Float64Array, null>,
  wi: ByField<Float64Array, null>,
  w: ByField<null, ComplexArray>,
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
  const output = new EigenvalueOutput(call, n, w ?? wr, wi);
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
