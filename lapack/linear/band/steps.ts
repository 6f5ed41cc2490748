/** The steps of substitution in a triangular band, where it lies: the twin of the kernel `substitute`. */
import { type Diag, imaginarySign, type Trans, type Uplo } from '../../../blas/core/options';
import { stored } from '../../../lib/precision/machine';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { complexQuotient } from '../../../lib/scalar';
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
export function substituteInPlace(band: TriangularBand, trans: Trans, { from, to }: Window, nrhs: number, b: Matrix): void {
  const { uplo, n, k, ab, pivots } = band;
  const { data: a, width } = ab;
  const { data: x, offset, stride } = b;
  const [lower, plain, divides, sign] = [uplo === 'L', trans === 'N', band.diag === 'N', imaginarySign(trans)];
  const away = lower ? width : -width;
  const origin = ab.at(lower ? 0 : k, 0);
  for (let step = from; step < to; step++) {
    const j = lower === plain ? step : from + to - 1 - step;
    const p = origin + j * ab.stride;
    const count = Math.min(k, lower ? n - 1 - j : j);
    const shift = pivots && count > 0 ? (pivots[j] - 1 - j) * width : 0;
    for (let c = 0, q = offset + j * width; c < nrhs; c++, q += stride) {
      if (width === REAL && plain) eliminate(count, away, a, p, divides, x, q, shift);
      else if (width === REAL) gather(count, away, a, p, divides, x, q, shift);
      else if (plain) eliminateComplex(count, away, a, p, divides, x, q, shift);
      else gatherComplex(count, away, a, p, divides, x, q, shift, sign);
    }
  }
}

// In each step a[p] is the diagonal entry and x[q] its unknown, which changes places with x[q + shift]. The `count` other
// entries of the column, and their unknowns, follow at distances of `away`.

/** Finds the unknown, and takes it out of the other equations. */
function eliminate(count: number, away: number, a: Float64Array, p: number, divides: boolean, x: Float64Array, q: number, shift: number): void {
  let unknown = x[q + shift];
  x[q + shift] = x[q];
  if (divides && unknown !== 0) unknown = stored(unknown / a[p]);
  x[q] = unknown;
  if (unknown !== 0) for (let i = away; count > 0; count--, i += away) x[q + i] -= unknown * a[p + i];
}

/** Finds the unknown from the others. The one found last is needed last. */
function gather(count: number, away: number, a: Float64Array, p: number, divides: boolean, x: Float64Array, q: number, shift: number): void {
  let sum = x[q];
  for (let i = (count * away) | 0; i !== 0; i -= away) sum -= a[p + i] * x[q + i];
  x[q] = x[q + shift];
  x[q + shift] = divides ? sum / a[p] : sum;
}

function eliminateComplex(count: number, away: number, a: Float64Array, p: number, divides: boolean, x: Float64Array, q: number, shift: number): void {
  let re = x[q + shift];
  let im = x[q + shift + 1];
  x[q + shift] = x[q];
  x[q + shift + 1] = x[q + 1];
  const isZero = re === 0 && im === 0;
  if (divides && !isZero) ({ re, im } = complexQuotient(re, im, a[p], a[p + 1]));
  x[q] = re = stored(re);
  x[q + 1] = im = stored(im);
  if (isZero) return;
  for (let i = away; count > 0; count--, i += away) {
    const u = a[p + i];
    const v = a[p + i + 1];
    x[q + i] -= re * u - im * v;
    x[q + i + 1] -= re * v + im * u;
  }
}

/** @param sign - -1 conjugates A. */
function gatherComplex(count: number, away: number, a: Float64Array, p: number, divides: boolean, x: Float64Array, q: number, shift: number, sign: number): void {
  let re = x[q];
  let im = x[q + 1];
  for (let i = (count * away) | 0; i !== 0; i -= away) {
    const u = a[p + i];
    const v = sign * a[p + i + 1];
    re -= u * x[q + i] - v * x[q + i + 1];
    im -= u * x[q + i + 1] + v * x[q + i];
  }
  if (divides) ({ re, im } = complexQuotient(re, im, a[p], sign * a[p + 1]));
  x[q] = x[q + shift];
  x[q + 1] = x[q + shift + 1];
  x[q + shift] = re;
  x[q + shift + 1] = im;
}
