import type { ArrayArgument, BlasCall } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { normOption, runNorm } from '../../auxiliary/lange';
import { symmetricNorm } from '../../auxiliary/lansy';
import { checkedRfp, expanded } from './layouts';

/**
 * A norm of a {real symmetric|Hermitian} matrix in rectangular full packed storage.
 *
 * @param norm - 'M' the largest modulus, '1' or 'O' the 1-norm, 'I' the ∞-norm, 'F' or 'E' the Frobenius norm.
 * @param transr - 'N' for the normal form of the storage, {'T'|'C'} for its {transpose|conjugate transpose}.
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param a - [in rfp(transr, uplo, n)] That triangle, as {dtrttf|ztrttf} stores it.
 * @param work - [work n if norm == '1' || norm == 'O' || norm == 'I'] null, or n reals for the 1-norm and the ∞-norm.
 * @returns The norm: 0 for an empty matrix, NaN if an element is.
 * @routines dlansf zlanhf
 * @category Norms
 */
export function lansf(
  call: BlasCall,
  norm: string,
  transr: string,
  uplo: string,
  n: number,
  a: ArrayArgument,
  work: Float64Array | null,
): number {
  const kind = normOption(call, norm);
  const form = call.letter('transr', transr) === (call.width === REAL ? 'T' : 'C') ? 'C' : 'N';
  const triangle = call.letter('uplo', uplo) === 'U' ? 'U' : 'L';
  call.sizes({ n });
  if (call.failed) return NaN;
  if (n <= 0) return 0;
  const rfp = checkedRfp(call, 'a', form, triangle, n, a, 'in');
  if (kind === '1' || kind === 'I') call.fixedWorkspace('work', work, n, REAL);
  return runNorm(call, () => symmetricNorm(kind, triangle, n, expanded(rfp)));
}
