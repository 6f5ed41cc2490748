import { type Call, INTEGER } from '../../../lib/precision/call';
import { largestModulus } from '../../auxiliary/lange';
import { checkSingularSelection, ranksOf, recordFailures } from './selection';
import { Triplets } from './triplets';

/**
 * Computes selected singular values of a real bidiagonal matrix B = U Σ Vᵀ, and optionally their vectors.
 *
 * @param uplo - 'U' if B is upper bidiagonal, 'L' if lower.
 * @param jobz - 'V' for the vectors too, 'N' for the values alone.
 * @param range - 'A' for all values, 'V' for those from `vl` to below `vu`, 'I' for those from `il` to `iu`.
 * @param n - Order of B.
 * @param d - [in n] The diagonal of B.
 * @param e - [in n - 1] Its off-diagonal entries.
 * @param vl - [real] For 'V', the lower bound, which is not negative.
 * @param vu - [real] For 'V', the upper bound, above `vl`. For n = 1 the interval includes it, and not `vl`.
 * @param il - For 'I', the rank of the first value, from 1 for the largest.
 * @param iu - For 'I', the rank of the last.
 * @param ns - [out] Receives the number of values found.
 * @param s - [out n] Receives them, descending.
 * @param z - [out matrix(2 * n, range == 'I' ? iu - il + 1 : n) if jobz == 'V'] Receives in each of ns columns a left
 *   vector, and below it the right one. It needs no further columns.
 * @param ldz - Leading dimension of `z`: at least 1, and 2 n for vectors.
 * @param work - [work 14 * n] Workspace, or null.
 * @param iwork - [work 12 * n] Workspace, or null. With vectors its first ns elements become 0, or on failure 1 to ns.
 * @returns INFO: 0; -i if argument i is illegal, -5 or -6 also if it holds NaN or Inf; positive if an iteration failed.
 * @routines dbdsvdx
 * @category Bidiagonal form
 */
export function bdsvdx(
  call: Call,
  uplo: string,
  jobz: string,
  range: string,
  n: number,
  d: Float64Array,
  e: Float64Array | null,
  vl: number,
  vu: number,
  il: number,
  iu: number,
  ns: Int32Array,
  s: Float64Array,
  z: Float64Array | null,
  ldz: number,
  work: Float64Array | null,
  iwork: Int32Array | null,
): number {
  const shape = call.option(1, 'uplo', uplo, ['U', 'L']);
  const wantsVectors = call.option(2, 'jobz', jobz, ['N', 'V']) === 'V';
  const kind = call.option(3, 'range', range, ['A', 'V', 'I']);
  call.integer(4, 'n', n, 0);
  const selection = checkSingularSelection(call, 7, kind, n, vl, vu, il, iu);
  call.leading(14, 'ldz', ldz, wantsVectors ? 2 * n : 1);
  if (!call.proceed()) return call.info;
  call.integers('ns', ns, 1);
  const [diagonal, offDiagonal] = [call.vector('d', d, n, 'in'), call.vector('e', e, n - 1, 'in')];
  call.array('s', s, n);
  call.fixedWorkspace('work', work, 14 * n);
  call.fixedWorkspace('iwork', iwork, 12 * n, INTEGER);
  call.require(5, Number.isFinite(largestModulus(n, diagonal)));
  call.require(6, Number.isFinite(largestModulus(n - 1, offDiagonal)));
  if (call.failed) return call.info;

  const ranks = ranksOf(n, diagonal, offDiagonal, selection);
  const values = call.vector('s', s, ranks.count, 'out');
  const Z = wantsVectors ? call.matrix('z', z, 2 * n, ranks.count, ldz, 'out') : null;
  ns[0] = ranks.count;
  if (ranks.count === 0) return call.finish();
  const info = call.run(wantsVectors ? n : 0, () => {
    const triplets = new Triplets(shape, n, diagonal, offDiagonal, ranks);
    return triplets.findValues(values) || (Z === null ? 0 : triplets.findVectors(values, Z, Z.block(n, 0)));
  });
  if (wantsVectors) recordFailures(iwork, ranks.count, info);
  return info;
}
