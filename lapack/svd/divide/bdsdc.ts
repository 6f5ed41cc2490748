import { type Call, INTEGER } from '../../../lib/precision/call';
import { bidiagonalSvd } from '../../bidiagonal/decompose';
import { CompactLayout, compactSvd } from './compact-layout';
import { explicitSvd } from './explicit';

/**
 * Computes the singular value decomposition B = U Σ Vᵀ of a bidiagonal matrix by divide and conquer.
 *
 * @param uplo - 'U' if B is upper bidiagonal, 'L' if lower.
 * @param compq - 'N' for the values alone, 'I' for the vectors too, 'P' for the vectors in compact form.
 * @param n - Order of B.
 * @param d - [inout n] The diagonal of B; on exit the singular values, descending.
 * @param e - [inout n - 1] Its n − 1 off-diagonal entries, which are destroyed.
 * @param u - [out matrix(n, n) if compq == 'I'] For 'I', receives U.
 * @param ldu - Leading dimension of `u`: at least 1, and n for 'I'.
 * @param vt - [out matrix(n, n) if compq == 'I'] For 'I', receives Vᵀ.
 * @param ldvt - Leading dimension of `vt`: at least 1, and n for 'I'.
 * @param q - [out n * (57 + 8 * (n > 25 ? floor(log2(n / 26)) + 1 : 0)) if compq == 'P'] For 'P', receives the real
 *   data. n (57 + 8 L) elements suffice, where L = max(0, ⌊log₂(n / 26)⌋ + 1).
 * @param iq - [out n * (3 + 3 * (n > 25 ? floor(log2(n / 26)) + 1 : 0)) if compq == 'P'] For 'P', receives the integer
 *   data. n (3 + 3 L) elements suffice.
 * @param work - [work compq == 'I' ? 3 * n * n + 4 * n : compq == 'P' ? 6 * n + (n > 25 ? 676 : 0) : 4 * n] Workspace
 *   of 4 n elements for 'N', 6 n for 'P' and 3 n² + 4 n for 'I', or null.
 * @param iwork - [work 8 * n] Workspace of 8 n integers, or null.
 * @returns INFO: 0; -i if argument i is illegal; positive if a singular value was not found, as when B holds NaN or
 *   Inf.
 * @routines dbdsdc
 * @category Bidiagonal form
 */
export function bdsdc(
  call: Call,
  uplo: string,
  compq: string,
  n: number,
  d: Float64Array,
  e: Float64Array | null,
  u: Float64Array | null,
  ldu: number,
  vt: Float64Array | null,
  ldvt: number,
  q: Float64Array | null,
  iq: Int32Array | null,
  work: Float64Array | null,
  iwork: Int32Array | null,
): number {
  const shape = call.option(1, 'uplo', uplo, ['U', 'L']);
  const job = call.option(2, 'compq', compq, ['N', 'P', 'I']);
  call.integer(3, 'n', n, 0);
  call.leading(7, 'ldu', ldu, job === 'I' ? n : 1);
  call.leading(9, 'ldvt', ldvt, job === 'I' ? n : 1);
  if (!call.proceed()) return call.info;
  if (n === 0) return call.finish();
  const diagonal = call.vector('d', d, n, 'inout');
  const offDiagonal = call.vector('e', e, n - 1, 'inout');
  call.fixedWorkspace('work', work, n * { N: 4, P: 6, I: 3 * n + 4 }[job]);
  call.fixedWorkspace('iwork', iwork, 8 * n, INTEGER);
  if (job === 'N') return call.run(n, () => bidiagonalSvd(shape, n, diagonal, offDiagonal, [], []));
  if (job === 'I') {
    const [U, VT] = [call.matrix('u', u, n, n, ldu, 'out'), call.matrix('vt', vt, n, n, ldvt, 'out')];
    return call.run(n, () => explicitSvd(shape, n, diagonal, offDiagonal, U, VT));
  }
  const layout = new CompactLayout(shape, n);
  const reals = call.matrix('q', q, n, layout.realColumns, n, 'out');
  const integers = call.integers('iq', iq, n * layout.integerColumns);
  return call.run(n, () => compactSvd(layout, diagonal, offDiagonal, reals, integers));
}
