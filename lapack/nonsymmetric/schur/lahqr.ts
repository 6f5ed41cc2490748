import type { ArrayArgument, ByField, Call, ComplexArray, FieldArray } from '../../../lib/precision/call';
import { EigenvalueOutput } from '../blocks/eigenvalue-output';
import { smallQr } from './small-qr';

/**
 * Computes the eigenvalues of a diagonal block of a {real|complex} upper Hessenberg matrix H, and optionally its Schur
 * form T, by the {double-shift|single-shift} QR iteration. For large matrices {dhseqr|zhseqr} is faster.
 *
 * @param wantt - Whether to compute T.
 * @param wantz - Whether to update Z.
 * @param n - Order of H.
 * @param ilo - First row and column of the block. H(ilo, ilo − 1) must be zero.
 * @param ihi - Last row and column of the block. H(ihi + 1, ihi) must be zero.
 * @param h - [inout matrix(n, n)] H; on exit T if `wantt`, and otherwise unspecified.
 * @param ldh - Leading dimension of `h`.
 * @param wr - (real) [out n] Receives the real parts of eigenvalues `ilo` to `ihi`, in the order of the diagonal of T.
 * @param wi - (real) [out n] Receives their imaginary parts. Conjugates are adjacent, the one with the positive part
 *   first.
 * @param w - (complex) [out n] Receives eigenvalues `ilo` to `ihi`, in the order of the diagonal of T.
 * @param iloz - First row of Z to update.
 * @param ihiz - Last row of Z to update.
 * @param z - [inout matrix(ihiz, n) if wantz] Z, which is multiplied by the Schur vectors if `wantz`; otherwise not
 *   referenced.
 * @param ldz - Leading dimension of `z`.
 * @returns INFO: 0, or i > 0 if eigenvalues `ilo` to i did not converge. They are then those of that diagonal block of
 *   `h`.
 * @routines dlahqr zlahqr
 * @category Schur form
 */
export function lahqr(
  call: Call,
  wantt: boolean,
  wantz: boolean,
  n: number,
  ilo: number,
  ihi: number,
  h: FieldArray,
  ldh: number,
  wr: ByField<Float64Array, null>,
  wi: ByField<Float64Array, null>,
  w: ByField<null, ComplexArray>,
  iloz: number,
  ihiz: number,
  z: ArrayArgument,
  ldz: number,
): number {
  call.sizes({ n, ilo, ihi, ldh, iloz, ihiz, ldz });
  if (n <= 0 || ihi < ilo) return call.finish();
  if (ilo < 1 || ihi > n)
    throw new RangeError(`${call.name}: ilo and ihi must lie in 1 to ${n}, but got ${ilo} and ${ihi}`);
  if (wantz && iloz < 1) throw new RangeError(`${call.name}: iloz must be at least 1, but got ${iloz}`);
  const matrix = call.matrix('h', h, n, n, ldh, 'inout');
  const eigenvalues = new EigenvalueOutput(call, ihi, w ?? wr, wi);
  const vectors = wantz ? call.matrix('z', z, ihiz, ihi, ldz, 'inout') : null;
  return call.run(ihi - ilo + 1, () => {
    const similarity = { n, h: matrix, wantT: wantt, z: vectors && vectors.block(iloz - 1, 0), zRows: ihiz - iloz + 1 };
    return eigenvalues.fill((values) => smallQr(similarity, ilo - 1, ihi - 1, values));
  });
}
