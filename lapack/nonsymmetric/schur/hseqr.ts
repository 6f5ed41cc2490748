import type { ArrayArgument, ByField, Call, ComplexArray, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { setIdentity } from '../../auxiliary/laset';
import { EigenvalueOutput } from '../blocks/eigenvalue-output';
import { computeSchurForm } from './schur-form';

/**
 * Computes the eigenvalues of a {real|complex} upper Hessenberg matrix H, and optionally its Schur form H = Z T Z{ᵀ|ᴴ},
 * by the multishift QR iteration with aggressive early deflation.
 *
 * @param job - 'E' for the eigenvalues alone, 'S' for T as well.
 * @param compz - 'N' for no Schur vectors, 'I' for Z, 'V' for Q Z with a given Q.
 * @param n - Order of H.
 * @param ilo - First row and column to work on: H is triangular before it, as {dgebal|zgebal} leaves it. Otherwise 1.
 * @param ihi - Last row and column to work on. Otherwise n.
 * @param h - [inout matrix(n, n)] H; what lies below its subdiagonal is ignored. On exit T for 'S',{ with 2 × 2 blocks
 *   in standard form,|} and unspecified for 'E'.
 * @param ldh - Leading dimension of `h`.
 * @param wr - (real) [out n] Receives the real parts of the eigenvalues, in the order of the diagonal of T.
 * @param wi - (real) [out n] Receives their imaginary parts. Conjugates are adjacent, the one with the positive part
 *   first.
 * @param w - (complex) [out n] Receives the eigenvalues, in the order of the diagonal of T.
 * @param z - [inout matrix(n, n) if compz != 'N'] Receives Z for 'I'. For 'V', holds Q as {dorghr|zunghr} forms it, and
 *   receives Q Z. Not referenced for 'N'.
 * @param ldz - Leading dimension of `z`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n); -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if eigenvalues `ilo` to i did not converge. They are then those
 *   of that diagonal block of `h`.
 * @routines dhseqr zhseqr
 * @category Schur form
 */
export function hseqr(
  call: Call,
  job: string,
  compz: string,
  n: number,
  ilo: number,
  ihi: number,
  h: FieldArray,
  ldh: number,
  wr: ByField<Float64Array, null>,
  wi: ByField<Float64Array, null>,
  w: ByField<null, ComplexArray>,
  z: ArrayArgument,
  ldz: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const ldzPosition = call.width === REAL ? 11 : 10;
  const wantT = call.option(1, 'job', job, ['E', 'S']) === 'S';
  const start = call.option(2, 'compz', compz, ['N', 'I', 'V']);
  call.integer(3, 'n', n, 0);
  call.activeBlock(4, ilo, ihi, n);
  call.leading(7, 'ldh', ldh, n);
  call.leading(ldzPosition, 'ldz', ldz, start === 'N' ? 1 : n);
  call.workspace(ldzPosition + 2, 'work', work, lwork, Math.max(1, n));
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('h', h, n, n, ldh, 'inout');
  const eigenvalues = new EigenvalueOutput(call, n, w ?? wr, wi);
  const vectors = start === 'N' ? null : call.matrix('z', z, n, n, ldz, 'inout');
  return call.run(n, () => {
    if (vectors && start === 'I') setIdentity(n, vectors);
    return eigenvalues.fill((values) => computeSchurForm(wantT, n, ilo - 1, ihi - 1, matrix, values, vectors));
  });
}
