import type { Matrix, Vector } from '../../../lib/precision/views';
import { multishiftQr } from './multishift-qr';
import type { Similarity } from '../blocks/similarity';
import { smallQr } from './small-qr';
import { smallOrder } from './strategy';
import { clearBelowSubdiagonal } from './subdiagonal';

/**
 * Stores the n eigenvalues of the Hessenberg matrix H, which is triangular outside `lo` to `hi`, in the complex vector
 * w. With `wantT`, H becomes its Schur form. Rows `lo` to `hi` of Z are multiplied by the Schur vectors. Nothing below
 * the subdiagonal of H is read. Returns 0, or one more than the last row that did not converge.
 */
export function computeSchurForm(
  wantT: boolean,
  n: number,
  lo: number,
  hi: number,
  h: Matrix,
  w: Vector,
  z: Matrix | null,
): number {
  for (let k = 0; k < n; k++) if (k <= lo || k > hi) w.setValue(k, h.value(k, k));
  const similarity: Similarity = { n, h, wantT, z: z && z.block(lo, 0), zRows: hi - lo + 1 };
  const info = lo < hi ? iterate(similarity, lo, hi, w) : 0;
  if (wantT || info !== 0) clearBelowSubdiagonal(h, 0, n - 1, n);
  return info;
}

function iterate(similarity: Similarity, lo: number, hi: number, w: Vector): number {
  if (similarity.n > smallOrder('HSEQR', similarity, lo, hi)) return multishiftQr(similarity, lo, hi, w);
  const unconverged = smallQr(similarity, lo, hi, w);
  // Early deflation may succeed where the small iteration stalls.
  return unconverged === 0 ? 0 : multishiftQr(similarity, lo, unconverged - 1, w);
}
