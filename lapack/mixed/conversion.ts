/** Copies between double and single precision. */
import type { Storage } from '../../blas/core/storage';
import { OVERFLOW as SINGLE_OVERFLOW } from '../../generated/single/lib/precision/machine';
import type { Matrix as SingleMatrix } from '../../generated/single/lib/precision/views';
import type { Matrix } from '../../lib/precision/views';

/** Rounds the stored entries of A to single precision. Stops and returns false at one that is too large for it. */
export function narrow(a: Storage, single: SingleMatrix): boolean {
  const from = a.origin.data;
  const to = single.data;
  for (let j = 0; j < a.columns; j++) {
    const first = a.first(j);
    for (let p = a.at(first, j), end = a.at(a.end(j), j), q = single.at(first, j); p < end; p++, q++) {
      if (Math.abs(from[p]) > SINGLE_OVERFLOW) return false;
      to[q] = from[p];
    }
  }
  return true;
}

/** Copies an m × n matrix to double precision, which is exact. */
export function widen(m: number, n: number, single: SingleMatrix, a: Matrix): void {
  const from = single.data;
  const to = a.data;
  for (let j = 0; j < n; j++) {
    for (let p = single.at(0, j), end = single.at(m, j), q = a.at(0, j); p < end; p++, q++) to[q] = from[p];
  }
}
