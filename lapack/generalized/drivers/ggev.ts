import type { ArrayArgument, ByField, Call, ComplexArray, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import type { QzSchedule } from '../schur/qz';
import { PencilDriver } from './arguments';
import { pencilEigensystem } from './eigensystem';

/**
 * Computes the eigenvalues λ = alpha / beta of a {real|complex} pencil A − λ B and, optionally, its left and right
 * eigenvectors. {(*3) Faster than ggev on large pencils, whose eigenvalues come in another order|(*gegv) It is the
 * forerunner of ggev, and gives what that does|For large pencils ggev3 is faster}.
 *
 * @variant schedule - {(*3) 'laqz0'|'hgeqz'}
 * @param jobvl - 'V' to compute left eigenvectors, uᴴ A = λ uᴴ B; else 'N'.
 * @param jobvr - 'V' to compute right eigenvectors, A v = λ B v; else 'N'.
 * @param n - Order of A and B.
 * @param a - [inout matrix(n, n)] A; overwritten.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(n, n)] B; overwritten.
 * @param ldb - Leading dimension of `b`.
 * @param alphar - (real) [out n] Receives the real parts of the numerators of the eigenvalues.
 * @param alphai - (real) [out n] Receives their imaginary parts. A complex pair is adjacent, with the positive one
 *   first.
 * @param alpha - (complex) [out n] Receives the numerators of the eigenvalues.
 * @param beta - [out n] Receives the denominators. Zero marks an infinite eigenvalue, or with a zero numerator a
 *   singular pencil.
 * @param vl - [out matrix(n, n) if jobvl == 'V'] If asked for, receives the left eigenvectors as columns, each scaled
 *   so that its largest |re| + |im| is 1.{ For a pair in places j and j + 1, the vectors are column j ± i column j +
 *   1.|}
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - [out matrix(n, n) if jobvr == 'V'] If asked for, receives the right eigenvectors likewise.
 * @param ldvr - Leading dimension of `vr`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, {8n|2n}); -1 for a query.
 * @param rwork - (complex) [work 8 * n] Workspace of length 8n, or null.
 * @returns INFO: 0; -i if argument i is illegal; -4 or -6 if A or B holds NaN or Inf; i from 1 to n if the QZ algorithm
 *   failed, and only eigenvalues i + 1 to n are known{; n + 2 if the eigenvectors could not be computed|}.
 * @routines dggev zggev dggev3 zggev3 dgegv zgegv
 * @category Generalized drivers
 */
export function ggev(
  call: Call,
  schedule: QzSchedule,
  jobvl: string,
  jobvr: string,
  n: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  alphar: ByField<Float64Array, null>,
  alphai: ByField<Float64Array, null>,
  alpha: ByField<null, ComplexArray>,
  beta: FieldArray,
  vl: ArrayArgument,
  ldvl: number,
  vr: ArrayArgument,
  ldvr: number,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
): number {
  const isReal = call.width === REAL;
  const pencil = { n, a, lda, b, ldb, alpha: alpha ?? alphar, alphai, beta, rwork, schedule };
  const vectors = { jobl: jobvl, jobr: jobvr, vl, ldvl, vr, ldvr };
  const driver = new PencilDriver(call, pencil, vectors, 'v');
  driver.checkSizes(3);
  call.workspace(isReal ? 16 : 15, 'work', work, lwork, Math.max(1, (isReal ? 8 : 2) * n));
  return call.proceed() ? driver.run(pencilEigensystem) : call.info;
}
