import type { CsrMatrix } from './csr';
import { conjugate, EPSILON, modulus, widthOf } from './entries';
import { rowMaxima, transpose } from './transform';

/** Mirror entries may differ by this share of their rows' largest entry, as assembly leaves them. */
const TOLERANCE = 1e-10;

/** Throws unless `a` is real and symmetric. */
export function checkSymmetric(who: string, name: string, a: CsrMatrix): void {
  if (a.complex) throw new RangeError(`${who}: isSymm needs a real matrix, but ${name} is complex`);
  const maxima = rowMaxima(a);
  const at = transpose(a);
  const difference = new Float64Array(a.nrows);
  for (let i = 0; i < a.nrows; i++) {
    for (let k = a.indptr[i]; k < a.indptr[i + 1]; k++) difference[a.indices[k]] = a.data[k];
    for (let k = at.indptr[i]; k < at.indptr[i + 1]; k++) difference[at.indices[k]] -= at.data[k];
    for (let k = a.indptr[i]; k < a.indptr[i + 1]; k++) {
      const j = a.indices[k];
      if (Math.abs(difference[j]) > TOLERANCE * Math.max(maxima[i], maxima[j])) {
        throw new RangeError(`${who}: isSymm is set, but ${name} differs between (${i}, ${j}) and (${j}, ${i})`);
      }
      difference[j] = 0;
    }
    for (let k = at.indptr[i]; k < at.indptr[i + 1]; k++) difference[at.indices[k]] = 0;
  }
}

/** Whether a matrix with sorted rows and no stored zeros equals its adjoint, up to the last bits of each entry. */
export function isHermitian(a: CsrMatrix): boolean {
  const { indptr, indices, data } = transpose(a);
  if (a.complex) conjugate(data);
  const width = widthOf(a.complex);
  if (indptr.some((start, i) => start !== a.indptr[i])) return false;
  for (let k = 0; k < width * indptr[a.nrows]; k++) {
    const entry = Math.floor(k / width);
    if (indices[entry] !== a.indices[entry]) return false;
    if (Math.abs(data[k] - a.data[k]) > 8 * EPSILON * modulus(data, entry, a.complex)) return false;
  }
  return true;
}
