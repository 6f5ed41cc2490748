/** The steps of substitution in a triangular band, where it lies: the twin of the kernel `substitute`. */
import { type Diag, imaginarySign, type Trans, type Uplo } from '../../../blas/core/options';
import { stored } from '../../../lib/precision/machine';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { divideComplex, subtractComplex, swapComplex } from './complex-elements';
import type { Window } from './windows';

/** A triangle of order n with k diagonals beside the main one, in band storage. */
export interface TriangularBand {
  readonly uplo: Uplo;
  readonly diag: Diag;
  readonly n: number;
  readonly k: number;
  readonly ab: Matrix;
  /** For the L of an LU factorization: the 1-based row that is exchanged with row j just before column j is applied. */
  readonly pivots?: Int32Array;
}

/** Applies the steps of a window to B, on the way to op(A)⁻¹ B. */
export function substituteInPlace(band: TriangularBand, trans: Trans, window: Window, nrhs: number, b: Matrix): void {
  if (b.width === REAL) (trans === 'N' ? eliminate : gather)(band, window, nrhs, b);
  else if (trans === 'N') eliminateComplex(band, window, nrhs, b);
  else gatherComplex(band, window, nrhs, b, imaginarySign(trans));
}

// In step j, a[p] is the diagonal entry and x[q] its unknown, which changes places with x[q + shift]. The other entries of
// the column, and their unknowns, follow at distances of `away`.

/** Finds each unknown, and takes it out of the equations that remain. */
function eliminate(
  { uplo, diag, n, k, ab, pivots }: TriangularBand,
  { from, to }: Window,
  nrhs: number,
  b: Matrix,
): void {
  const a = ab.data;
  const { data: x, offset, stride } = b;
  const lower = uplo === 'L';
  const divides = diag === 'N';
  const away = lower ? 1 : -1;
  const step = away * ab.stride;
  for (let j = lower ? from : to - 1, p = ab.at(lower ? 0 : k, j); j >= from && j < to; j += away, p += step) {
    const count = Math.min(k, lower ? n - 1 - j : j);
    const end = away * (count + 1);
    const shift = pivots && count > 0 ? pivots[j] - 1 - j : 0;
    for (let c = 0, q = offset + j; c < nrhs; c++, q += stride) {
      let unknown = x[q + shift];
      x[q + shift] = x[q];
      if (divides && unknown !== 0) unknown = stored(unknown / a[p]);
      x[q] = unknown;
      if (unknown !== 0) for (let i = away; i !== end; i += away) x[q + i] -= unknown * a[p + i];
    }
  }
}

/** Finds each unknown from those before it, of which the latest is needed last. */
function gather({ uplo, diag, n, k, ab, pivots }: TriangularBand, { from, to }: Window, nrhs: number, b: Matrix): void {
  const a = ab.data;
  const { data: x, offset, stride } = b;
  const lower = uplo === 'L';
  const divides = diag === 'N';
  const away = lower ? 1 : -1;
  const step = away * ab.stride;
  for (let j = lower ? to - 1 : from, p = ab.at(lower ? 0 : k, j); j >= from && j < to; j -= away, p -= step) {
    const count = Math.min(k, lower ? n - 1 - j : j);
    const shift = pivots && count > 0 ? pivots[j] - 1 - j : 0;
    for (let c = 0, q = offset + j; c < nrhs; c++, q += stride) {
      let sum = x[q];
      for (let i = (away * count) | 0; i !== 0; i -= away) sum -= a[p + i] * x[q + i];
      x[q] = x[q + shift];
      x[q + shift] = divides ? sum / a[p] : sum;
    }
  }
}

function eliminateComplex(
  { uplo, diag, n, k, ab, pivots }: TriangularBand,
  { from, to }: Window,
  nrhs: number,
  b: Matrix,
): void {
  const a = ab.data;
  const { data: x, offset, stride } = b;
  const lower = uplo === 'L';
  const away = lower ? 2 : -2;
  for (let j = lower ? from : to - 1; j >= from && j < to; j += lower ? 1 : -1) {
    const p = ab.at(lower ? 0 : k, j);
    const count = Math.min(k, lower ? n - 1 - j : j);
    const shift = pivots && count > 0 ? 2 * (pivots[j] - 1 - j) : 0;
    for (let c = 0, q = offset + 2 * j; c < nrhs; c++, q += stride) {
      if (shift !== 0) swapComplex(x, q, x, q + shift);
      if (x[q] === 0 && x[q + 1] === 0) continue;
      if (diag === 'N') divideComplex(x, q, a[p], a[p + 1]);
      const re = x[q];
      const im = x[q + 1];
      for (let i = away, end = away * (count + 1); i !== end; i += away) subtractComplex(x, q + i, re, im, a, p + i);
    }
  }
}

/** @param sign - -1 conjugates A. */
function gatherComplex(
  { uplo, diag, n, k, ab, pivots }: TriangularBand,
  { from, to }: Window,
  nrhs: number,
  b: Matrix,
  sign: number,
): void {
  const a = ab.data;
  const { data: x, offset, stride } = b;
  const lower = uplo === 'L';
  const away = lower ? 2 : -2;
  for (let j = lower ? to - 1 : from; j >= from && j < to; j += lower ? -1 : 1) {
    const p = ab.at(lower ? 0 : k, j);
    const count = Math.min(k, lower ? n - 1 - j : j);
    const shift = pivots && count > 0 ? 2 * (pivots[j] - 1 - j) : 0;
    for (let c = 0, q = offset + 2 * j; c < nrhs; c++, q += stride) {
      let re = x[q];
      let im = x[q + 1];
      for (let i = (away * count) | 0; i !== 0; i -= away) {
        const u = a[p + i];
        const v = sign * a[p + i + 1];
        re -= u * x[q + i] - v * x[q + i + 1];
        im -= u * x[q + i + 1] + v * x[q + i];
      }
      x[q] = re;
      x[q + 1] = im;
      if (diag === 'N') divideComplex(x, q, a[p], sign * a[p + 1]);
      if (shift !== 0) swapComplex(x, q, x, q + shift);
    }
  }
}
