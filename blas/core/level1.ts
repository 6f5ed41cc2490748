/** Vector operations in either field. Each takes its SIMD kernel in the heap and a scalar loop elsewhere. */
import { blasKernels as simd } from '../../generated/kernels/blas.f64';
import { complex, imagPart, realPart, type Scalar } from '../../lib/scalar';
import { COMPLEX, inHeap, REAL, type Vector } from '../../lib/precision/views';

/** y = x. */
export function copy(n: number, x: Vector, y: Vector): void {
  if (inHeap(x) && inHeap(y)) {
    if (x.contiguous && y.contiguous) simd.run.copyRuns(n * x.width, 1, x.offset, 0, y.offset, 0);
    else simd.run.copyRuns(x.width, n, x.offset, x.stride, y.offset, y.stride);
    return;
  }
  for (let i = 0, p = x.offset, q = y.offset; i < n; i++, p += x.stride, q += y.stride) {
    y.data[q] = x.data[p];
    if (x.width === COMPLEX) y.data[q + 1] = x.data[p + 1];
  }
}

/** Exchanges x and y. */
export function swap(n: number, x: Vector, y: Vector): void {
  for (let part = 0; part < x.width; part++) {
    for (let i = 0, p = x.offset + part, q = y.offset + part; i < n; i++, p += x.stride, q += y.stride) {
      const held = x.data[p];
      x.data[p] = y.data[q];
      y.data[q] = held;
    }
  }
}

/** Sets every element of x to `value`. */
export function fill(n: number, value: Scalar, x: Vector): void {
  const { data, stride } = x;
  const re = realPart(value);
  const im = imagPart(value);
  for (let i = 0, p = x.offset; i < n; i++, p += stride) data[p] = re;
  if (x.width === COMPLEX) for (let i = 0, p = x.offset + 1; i < n; i++, p += stride) data[p] = im;
}

/** Conjugates x; a real vector stays as it is. */
export function conjugate(n: number, x: Vector): void {
  if (x.width === COMPLEX) for (let i = 0, p = x.offset + 1; i < n; i++, p += x.stride) x.data[p] = -x.data[p];
}

/** x = alpha x. A real alpha scales the two parts of a complex x separately. */
export function scale(n: number, alpha: Scalar, x: Vector): void {
  const { data, stride } = x;
  if (typeof alpha === 'number') {
    if (inHeap(x) && x.contiguous) return simd.run.scale(n * x.width, alpha, x.offset);
    for (let p = x.offset; n > 0; n--, p += stride) {
      data[p] *= alpha;
      if (x.width === COMPLEX) data[p + 1] *= alpha;
    }
  } else complexScale(n, alpha.re, alpha.im, x);
}

function complexScale(n: number, re: number, im: number, x: Vector): void {
  const { data, stride } = x;
  if (inHeap(x)) return simd.run.complexScale(n, re, im, x.offset, stride);
  for (let i = 0, p = x.offset; i < n; i++, p += stride) {
    const xr = data[p];
    data[p] = re * xr - im * data[p + 1];
    data[p + 1] = re * data[p + 1] + im * xr;
  }
}

/** y += alpha x. */
export function axpy(n: number, alpha: Scalar, x: Vector, y: Vector): void {
  if (x.width === REAL) realAxpy(n, realPart(alpha), x, y);
  else complexAxpy(n, realPart(alpha), imagPart(alpha), x, y);
}

/** `axpy` for real vectors. */
export function realAxpy(n: number, alpha: number, x: Vector, y: Vector): void {
  if (inHeap(x) && inHeap(y)) return simd.run.axpy(n, alpha, x.offset, x.stride, y.offset, y.stride);
  const from = x.data;
  const to = y.data;
  for (let i = 0, p = x.offset, q = y.offset; i < n; i++, p += x.stride, q += y.stride) to[q] += alpha * from[p];
}

/** `axpy` for complex vectors, with alpha in parts. */
export function complexAxpy(n: number, re: number, im: number, x: Vector, y: Vector): void {
  if (inHeap(x) && inHeap(y)) return simd.run.complexAxpy(n, re, im, x.offset, x.stride, y.offset, y.stride);
  const from = x.data;
  const to = y.data;
  for (let i = 0, p = x.offset, q = y.offset; i < n; i++, p += x.stride, q += y.stride) {
    const xr = from[p];
    const xi = from[p + 1];
    to[q] += re * xr - im * xi;
    to[q + 1] += re * xi + im * xr;
  }
}

/** xᴴ y, or xᵀ y if `conjugated` is false. */
export function dot(n: number, x: Vector, y: Vector, conjugated = true): Scalar {
  if (x.width === REAL) return realDot(n, x, y);
  const sign = conjugated ? -1 : 1;
  if (inHeap(x) && inHeap(y) && x.contiguous && y.contiguous) {
    const re = simd.run.complexDot(n, x.offset, y.offset, sign);
    return complex(re, x.data[0]);
  }
  let re = 0;
  let im = 0;
  for (let i = 0, p = x.offset, q = y.offset; i < n; i++, p += x.stride, q += y.stride) {
    const xr = x.data[p];
    const xi = sign * x.data[p + 1];
    re += xr * y.data[q] - xi * y.data[q + 1];
    im += xr * y.data[q + 1] + xi * y.data[q];
  }
  return complex(re, im);
}

/** `dot` for real vectors. */
export function realDot(n: number, x: Vector, y: Vector): number {
  if (inHeap(x) && inHeap(y) && x.contiguous && y.contiguous) return simd.run.dot(n, x.offset, y.offset);
  let sum = 0;
  for (let i = 0, p = x.offset, q = y.offset; i < n; i++, p += x.stride, q += y.stride) sum += x.data[p] * y.data[q];
  return sum;
}

/** The plane rotation x = c x + s y, y = c y − conj(s) x. */
export function rotate(n: number, x: Vector, y: Vector, c: number, s: Scalar): void {
  if (x.width === REAL) realRotate(n, x, y, c, realPart(s));
  else complexRotate(n, x, y, c, realPart(s), imagPart(s));
}

/** `rotate` for real vectors. */
export function realRotate(n: number, x: Vector, y: Vector, c: number, s: number): void {
  if (inHeap(x) && inHeap(y)) return simd.run.rotate(n, x.offset, x.stride, y.offset, y.stride, c, s);
  for (let i = 0, p = x.offset, q = y.offset; i < n; i++, p += x.stride, q += y.stride) {
    const u = x.data[p];
    const v = y.data[q];
    x.data[p] = c * u + s * v;
    y.data[q] = c * v - s * u;
  }
}

/** `rotate` for complex vectors, with s in parts. */
export function complexRotate(n: number, x: Vector, y: Vector, c: number, re: number, im: number): void {
  if (inHeap(x) && inHeap(y)) return simd.run.complexRotate(n, x.offset, x.stride, y.offset, y.stride, c, re, im);
  for (let i = 0, p = x.offset, q = y.offset; i < n; i++, p += x.stride, q += y.stride) {
    const ur = x.data[p];
    const ui = x.data[p + 1];
    const vr = y.data[q];
    const vi = y.data[q + 1];
    x.data[p] = c * ur + (re * vr - im * vi);
    x.data[p + 1] = c * ui + (re * vi + im * vr);
    y.data[q] = c * vr - (re * ur + im * ui);
    y.data[q + 1] = c * vi - (re * ui - im * ur);
  }
}
