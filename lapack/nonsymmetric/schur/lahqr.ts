import { type ArrayArgument, Call, type ComplexArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { EigenvalueOutput } from '../blocks/eigenvalue-output';
import { smallQr } from './small-qr';

function lahqr(
  call: Call,
  wantT: boolean,
  wantZ: boolean,
  n: number,
  ilo: number,
  ihi: number,
  h: ArrayArgument,
  ldh: number,
  w: ArrayArgument,
  wi: ArrayArgument,
  iloz: number,
  ihiz: number,
  z: ArrayArgument,
  ldz: number,
): number {
  call.sizes({ n, ilo, ihi, ldh, iloz, ihiz, ldz });
  if (n <= 0 || ihi < ilo) return call.finish();
  if (ilo < 1 || ihi > n)
    throw new RangeError(`${call.name}: ilo and ihi must lie in 1 to ${n}, but got ${ilo} and ${ihi}`);
  if (wantZ && iloz < 1) throw new RangeError(`${call.name}: iloz must be at least 1, but got ${iloz}`);
  const matrix = call.matrix('h', h, n, n, ldh, 'inout');
  const eigenvalues = new EigenvalueOutput(call, ihi, w, wi);
  const vectors = wantZ ? call.matrix('z', z, ihiz, ihi, ldz, 'inout') : null;
  return call.run(ihi - ilo + 1, () => {
    const similarity = { n, h: matrix, wantT, z: vectors && vectors.block(iloz - 1, 0), zRows: ihiz - iloz + 1 };
    return eigenvalues.fill((values) => smallQr(similarity, ilo - 1, ihi - 1, values));
  });
}

/**
 * Computes the eigenvalues of a diagonal block of a real upper Hessenberg matrix H, and optionally its Schur form T,
 * by the double-shift QR iteration. For large matrices dhseqr is faster.
 *
 * @param wantt - Whether to compute T.
 * @param wantz - Whether to update Z.
 * @param n - Order of H.
 * @param ilo - First row and column of the block. H(ilo, ilo − 1) must be zero.
 * @param ihi - Last row and column of the block. H(ihi + 1, ihi) must be zero.
 * @param h - H; on exit T if `wantt`, and otherwise unspecified.
 * @param ldh - Leading dimension of `h`.
 * @param wr - Receives the real parts of eigenvalues `ilo` to `ihi`, in the order of the diagonal of T.
 * @param wi - Receives their imaginary parts. Conjugates are adjacent, the one with the positive part first.
 * @param iloz - First row of Z to update.
 * @param ihiz - Last row of Z to update.
 * @param z - Z, which is multiplied by the Schur vectors if `wantz`; otherwise not referenced.
 * @param ldz - Leading dimension of `z`.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or i > 0 if eigenvalues `ilo` to i did not converge. They are then those of that diagonal block
 *   of `h`.
 * @category Schur form
 */
export function dlahqr(
  wantt: boolean,
  wantz: boolean,
  n: number,
  ilo: number,
  ihi: number,
  h: Float64Array,
  ldh: number,
  wr: Float64Array,
  wi: Float64Array,
  iloz: number,
  ihiz: number,
  z: Float64Array | null,
  ldz: number,
  info?: Int32Array,
): number {
  return lahqr(new Call('dlahqr', REAL, info), wantt, wantz, n, ilo, ihi, h, ldh, wr, wi, iloz, ihiz, z, ldz);
}

/**
 * Computes the eigenvalues of a diagonal block of a complex upper Hessenberg matrix H, and optionally its Schur form T,
 * by the single-shift QR iteration. For large matrices zhseqr is faster.
 *
 * @param wantt - Whether to compute T.
 * @param wantz - Whether to update Z.
 * @param n - Order of H.
 * @param ilo - First row and column of the block. H(ilo, ilo − 1) must be zero.
 * @param ihi - Last row and column of the block. H(ihi + 1, ihi) must be zero.
 * @param h - H; on exit T if `wantt`, and otherwise unspecified.
 * @param ldh - Leading dimension of `h`.
 * @param w - Receives eigenvalues `ilo` to `ihi`, in the order of the diagonal of T.
 * @param iloz - First row of Z to update.
 * @param ihiz - Last row of Z to update.
 * @param z - Z, which is multiplied by the Schur vectors if `wantz`; otherwise not referenced.
 * @param ldz - Leading dimension of `z`.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or i > 0 if eigenvalues `ilo` to i did not converge. They are then those of that diagonal block
 *   of `h`.
 * @category Schur form
 */
export function zlahqr(
  wantt: boolean,
  wantz: boolean,
  n: number,
  ilo: number,
  ihi: number,
  h: ComplexArray,
  ldh: number,
  w: ComplexArray,
  iloz: number,
  ihiz: number,
  z: ComplexArray | null,
  ldz: number,
  info?: Int32Array,
): number {
  return lahqr(new Call('zlahqr', COMPLEX, info), wantt, wantz, n, ilo, ihi, h, ldh, w, null, iloz, ihiz, z, ldz);
}
