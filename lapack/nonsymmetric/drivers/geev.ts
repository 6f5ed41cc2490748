import type { ArrayArgument, ByField, Call, ComplexArray, FieldArray } from '../../../lib/precision/call';
import { scratchVector } from '../../../lib/precision/scratch';
import { REAL } from '../../../lib/precision/views';
import { EigenvalueOutput } from '../blocks/eigenvalue-output';
import { finishVectors, solveBalanced } from './eigenvectors';
import { restoreVector, scaleIntoRange } from '../../auxiliary/range';
import { balanceFinite, rejectsNonFinite } from './steps';

/**
 * Computes the eigenvalues of a {real|complex} square matrix and, optionally, its left and right eigenvectors.
 *
 * @param jobvl - 'V' to compute left eigenvectors, uᴴ A = λ uᴴ; else 'N'.
 * @param jobvr - 'V' to compute right eigenvectors, A v = λ v; else 'N'.
 * @param n - Order of A.
 * @param a - [inout matrix(n, n)] A; overwritten.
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
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least {max(1, 3n), or 4n with vectors|max(1, 2n)}; -1 for a query.
 * @param rwork - (complex) [work 2 * n] Workspace of length 2n, or null.
 * @returns INFO: 0; -i if argument i is illegal; -4 if A holds NaN or Inf; i > 0 if the QR algorithm failed:
 *   eigenvalues i + 1 to n are then right, and there are no vectors.
 * @routines dgeev zgeev
 * @category Drivers
 */
export function geev(
  call: Call,
  jobvl: string,
  jobvr: string,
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
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
): number {
  const isReal = call.width === REAL;
  const wantLeft = call.option(1, 'jobvl', jobvl, ['N', 'V']) === 'V';
  const wantRight = call.option(2, 'jobvr', jobvr, ['N', 'V']) === 'V';
  call.integer(3, 'n', n, 0);
  call.leading(5, 'lda', lda, n);
  call.leading(isReal ? 9 : 8, 'ldvl', ldvl, wantLeft ? n : 1);
  call.leading(isReal ? 11 : 10, 'ldvr', ldvr, wantRight ? n : 1);
  const perRow = !isReal ? 2 : wantLeft || wantRight ? 4 : 3;
  call.workspace(isReal ? 13 : 12, 'work', work, lwork, Math.max(1, perRow * n));
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, n, n, lda, 'inout');
  const output = new EigenvalueOutput(call, n, w ?? wr, wi);
  const left = wantLeft ? call.matrix('vl', vl, n, n, ldvl, 'out') : null;
  const right = wantRight ? call.matrix('vr', vr, n, n, ldvr, 'out') : null;
  call.fixedWorkspace('rwork', rwork, 2 * n, REAL);
  if (rejectsNonFinite(call, 4, n, matrix)) return call.info;
  if (n === 0) return call.finish();
  return call.run(n, () =>
    output.fill((eigenvalues) => {
      const record = scratchVector(n, REAL);
      const scaling = scaleIntoRange(n, matrix);
      const range = balanceFinite('B', n, matrix, record);
      const info = solveBalanced(false, n, range, matrix, eigenvalues, left, right);
      if (info === 0) {
        finishVectors('B', 'L', n, range, record, eigenvalues, left);
        finishVectors('B', 'R', n, range, record, eigenvalues, right);
      }
      restoreVector(scaling, n, eigenvalues);
      return info;
    }),
  );
}
