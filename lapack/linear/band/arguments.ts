/** The checks with which the band routines begin. */
import type { Uplo } from '../../../blas/core/options';
import type { Call } from '../../../lib/precision/call';

/** Checks N, which is argument `position`, and KL and KU after it. Returns the rows that the LU factors take. */
export function checkBandShape(call: Call, position: number, n: number, kl: number, ku: number): number {
  call.integer(position, 'n', n, 0);
  call.integer(position + 1, 'kl', kl, 0);
  call.integer(position + 2, 'ku', ku, 0);
  return 2 * kl + ku + 1;
}

/** Checks UPLO, which is argument `position`, and N and KD after it. */
export function checkTriangleShape(call: Call, position: number, uplo: string, n: number, kd: number): Uplo {
  const triangle = call.option(position, 'uplo', uplo, ['U', 'L']);
  call.integer(position + 1, 'n', n, 0);
  call.integer(position + 2, 'kd', kd, 0);
  return triangle;
}

/** For a routine that has no INFO by which to refuse a negative number of diagonals. */
export function checkBandwidths(call: Call, widths: Record<string, number>): void {
  for (const [name, width] of Object.entries(widths)) {
    if (width < 0) throw new RangeError(`${call.name}: ${name} must be at least 0, but got ${width}`);
  }
}
