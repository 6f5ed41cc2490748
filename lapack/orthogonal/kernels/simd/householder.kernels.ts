// Whole sequences of single reflectors, in either field, for matrices too small to repay a call for each.
// The thread's area holds the product with a vector, and a copy of the vector.
import { real, threadArea } from 'precision';
import { bytes, REAL_BYTES } from '../../../../blas/kernels/simd/lanes';
import { complexScale, dot, scale } from '../../../../blas/kernels/simd/level1';
import {
  complexGemv,
  complexGemvTransposed,
  complexGer,
  gemv,
  gemvTransposed,
  ger,
} from '../../../../blas/kernels/simd/level2';

const PRODUCT: i32 = 64;
const VECTOR: i32 = 1 << 20;

/** Sums of squares between these have lost nothing, and give a reflector that needs no scaling. */
const LEAST_SQUARE: f64 = REAL_BYTES === 8 ? 1e-140 : 1e-22;
const LARGEST_SQUARE: f64 = REAL_BYTES === 8 ? 1e140 : 1e30;

/** @inline */
function get(at: i32): real {
  return load<real>(bytes(at));
}

/** @inline */
function imag(width: i32, at: i32): real {
  return width === 1 ? 0 : get(at + 1);
}

/** @inline */
function set(width: i32, at: i32, re: real, im: real): void {
  store<real>(bytes(at), re);
  if (width === 2) store<real>(bytes(at + 1), im);
}

/** @inline */
function clear(reals: i32, at: i32): void {
  for (let i = 0; i < reals; i++) store<real>(bytes(at + i), 0);
}

/** C −= τ v vᴴ C, or C −= τ C v vᴴ, for `breadth` columns or rows of C, as far as the last nonzero of v. */
export function reflect(
  width: i32,
  fromLeft: bool,
  length: i32,
  breadth: i32,
  re: real,
  im: real,
  v: i32,
  c: i32,
  stride: i32,
): void {
  while (length > 0 && get(v + (length - 1) * width) === 0 && imag(width, v + (length - 1) * width) === 0) length--;
  if (length === 0 || (re === 0 && im === 0)) return;
  const w = (threadArea + PRODUCT) / REAL_BYTES,
    m = fromLeft ? length : breadth,
    n = fromLeft ? breadth : length;
  clear(breadth * width, w);
  if (width === 1) {
    if (fromLeft) gemvTransposed(m, n, 1, c, stride, v, w, 1);
    else gemv(m, n, 1, c, stride, v, 1, w);
    ger(m, n, -re, fromLeft ? v : w, 1, fromLeft ? w : v, 1, c, stride);
  } else {
    if (fromLeft) complexGemvTransposed(m, n, 1, 0, c, stride, v, w, 2, -1);
    else complexGemv(m, n, 1, 0, c, stride, v, 2, w);
    complexGer(m, n, -re, -im, fromLeft ? v : w, 2, fromLeft ? w : v, 2, c, stride, -1);
  }
}

/** The ordinary course of `makeReflector`. False, with nothing done, if the column is zero below or needs scaling. */
function makeReflector(width: i32, length: i32, head: i32, tau: i32): bool {
  const re: f64 = get(head),
    im: f64 = imag(width, head);
  if (length === 1 && im === 0) {
    set(width, tau, 0, 0);
    return true;
  }
  const squares: f64 = dot((length - 1) * width, head + width, head + width);
  const size = sqrt(re * re + im * im),
    tail = sqrt(squares),
    total = size * size + tail * tail;
  if (!((length === 1 ? total : squares) > LEAST_SQUARE && total < LARGEST_SQUARE)) return false;
  const beta = -copysign(sqrt(total), re),
    gap = re - beta;
  if (width === 1) scale(length - 1, (1 / gap) as real, head + 1);
  else {
    const square = gap * gap + im * im;
    complexScale(length - 1, (gap / square) as real, (-im / square) as real, head + 2, 2);
  }
  set(width, head, beta as real, 0);
  set(width, tau, ((beta - re) / beta) as real, ((0 - im) / beta) as real);
  return true;
}

/** Takes steps of the QR factorization of the m × n matrix A until one needs care, and returns how many. */
export function factorColumns(width: i32, m: i32, n: i32, a: i32, stride: i32, tau: i32, tauStride: i32): i32 {
  let j = 0;
  for (; j < min(m, n) && makeReflector(width, m - j, a, tau); j++, a += stride + width, tau += tauStride) {
    const beta = get(a);
    set(width, a, 1, 0);
    reflect(width, true, m - j, n - j - 1, get(tau), -imag(width, tau), a, a + stride, stride);
    set(width, a, beta, 0);
  }
  return j;
}

/** Overwrites the k reflectors in A with their product, of which the later columns start as those of the identity. */
export function formColumns(width: i32, m: i32, n: i32, k: i32, a: i32, stride: i32, tau: i32, tauStride: i32): void {
  for (let j = k - 1; j >= 0; j--) {
    const v = a + j * (stride + width),
      re = get(tau + j * tauStride),
      im = imag(width, tau + j * tauStride);
    set(width, v, 1, 0);
    reflect(width, true, m - j, n - j - 1, re, im, v, v + stride, stride);
    if (width === 1) scale(m - j, -re, v);
    else complexScale(m - j, -re, -im, v, 2);
    set(width, v, 1 - re, 0 - im);
    clear(j * width, a + j * stride);
  }
}

/**
 * Applies k reflectors of the given order in turn. Element i of vector j lies at a + i · along + j · across; its 1 is
 * element j if `forward`, with zeros before, and otherwise element order − k + j, with zeros after.
 *
 * @param sign - What the imaginary parts of the vectors are multiplied by, and `tauSign` those of τ.
 */
export function reflectInTurn(
  width: i32,
  fromLeft: bool,
  forward: bool,
  ascending: bool,
  order: i32,
  breadth: i32,
  k: i32,
  a: i32,
  along: i32,
  across: i32,
  sign: real,
  tau: i32,
  tauStride: i32,
  tauSign: real,
  c: i32,
  stride: i32,
): void {
  const v = (threadArea + VECTOR) / REAL_BYTES;
  for (let done = 0; done < k; done++) {
    const j = ascending ? done : k - 1 - done,
      first = forward ? j : 0,
      length = forward ? order - j : order - k + j + 1,
      factor = tau + j * tauStride;
    for (let i = 0, p = a + first * along + j * across; i < length; i++, p += along) {
      set(width, v + i * width, get(p), sign * imag(width, p));
    }
    set(width, forward ? v : v + (length - 1) * width, 1, 0);
    const lines = c + first * (fromLeft ? width : stride);
    reflect(width, fromLeft, length, breadth, get(factor), tauSign * imag(width, factor), v, lines, stride);
  }
}
