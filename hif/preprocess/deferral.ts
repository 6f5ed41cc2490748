import type { CsrMatrix } from '../../sparse/csr';
import { modulus } from '../../sparse/entries';
import { blankIndices, type double, type int } from '../../sparse/storage';
import { columnMaxima, findEntry, rowMaxima } from '../../sparse/transform';

/** All positions: first the `candidates` that are worth trying as pivots, then the others. */
export interface Deferral {
  order: Int32Array;
  candidates: int;
}

/** Moves the positions of A[p, q] whose diagonal entry is negligible to the end. */
export function deferStatically(a: CsrMatrix, p: Int32Array, q: Int32Array, tolerance: double): Deferral {
  const rowMax = rowMaxima(a);
  const columnMax = columnMaxima(a);
  const order = blankIndices(a.nrows);
  const deferred = blankIndices(a.nrows);
  let candidates = 0;
  for (let k = 0; k < a.nrows; k++) {
    const entry = findEntry(a, p[k], q[k]);
    const size: double = entry < 0 ? 0 : modulus(a.data, entry, a.complex);
    if (size > tolerance * Math.max(rowMax[p[k]], columnMax[q[k]])) order[candidates++] = k;
    else deferred[k - candidates] = k;
  }
  for (let k = candidates; k < a.nrows; k++) order[k] = deferred[k - candidates];
  return { order, candidates };
}
