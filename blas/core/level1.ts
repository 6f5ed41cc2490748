/** Vector operations in either field. Each takes its SIMD kernel in the heap and a scalar loop elsewhere. */
import { blasKernels as simd } from '../../generated/kernels/blas.f64';
import { complex, imagPart, realPart, type Scalar } from '../../lib/scalar';
import { fillRun } from '../../lib/precision/runs';
import { COMPLEX, inHeap, REAL, type Vector } from '../../lib/precision/views';
import {
  axpyLoop,
  complexAxpyLoop,
  complexDotLoop,
  complexRotateLoop,
  complexScaleLoop,
  copyLoop,
  dotLoop,
  rotateLoop,
  scaleLoop,
  swapLoop,
} from './loops';

/** y = x. */
export function copy(n: number, x: Vector, y: Vector): void {
  if (inHeap(x) && inHeap(y)) {
    if (x.contiguous && y.contiguous) simd.run.copyRuns(n * x.width, 1, x.offset, 0, y.offset, 0);
    else simd.run.copyRuns(x.width, n, x.offset, x.stride, y.offset, y.stride);
  } else copyLoop(n, x.width, x.data, x.offset, x.stride, y.data, y.offset, y.stride);
}

/** Exchanges x and y. */
export function swap(n: number, x: Vector, y: Vector): void {
  swapLoop(n, x.width, x.data, x.offset, x.stride, y.data, y.offset, y.stride);
}

/** Sets every element of x to `value`. */
export function fill(n: number, value: Scalar, x: Vector): void {
  const { data, stride, width } = x;
  const re = realPart(value);
  const im = imagPart(value);
  if (x.contiguous && (width === REAL || Object.is(re, im))) return fillRun(n * width, re, data, x.offset);
  for (let i = 0, p = x.offset; i < n; i++, p += stride) {
    data[p] = re;
    if (width === COMPLEX) data[p + 1] = im;
  }
}

/** Conjugates x; a real vector stays as it is. */
export function conjugate(n: number, x: Vector): void {
  if (x.width === COMPLEX) for (let i = 0, p = x.offset + 1; i < n; i++, p += x.stride) x.data[p] = -x.data[p];
}

/** x = alpha x. A real alpha scales the two parts of a complex x separately. */
export function scale(n: number, alpha: Scalar, x: Vector): void {
  if (typeof alpha === 'number') {
    if (inHeap(x) && x.contiguous) simd.run.scale(n * x.width, alpha, x.offset);
    else scaleLoop(n, x.width, alpha, x.data, x.offset, x.stride);
  } else if (inHeap(x)) simd.run.complexScale(n, alpha.re, alpha.im, x.offset, x.stride);
  else complexScaleLoop(n, alpha.re, alpha.im, x.data, x.offset, x.stride);
}

/** y += alpha x. */
export function axpy(n: number, alpha: Scalar, x: Vector, y: Vector): void {
  if (x.width === REAL) realAxpy(n, realPart(alpha), x, y);
  else complexAxpy(n, realPart(alpha), imagPart(alpha), x, y);
}

/** `axpy` for real vectors. */
export function realAxpy(n: number, alpha: number, x: Vector, y: Vector): void {
  if (inHeap(x) && inHeap(y)) return simd.run.axpy(n, alpha, x.offset, x.stride, y.offset, y.stride);
  axpyLoop(n, alpha, x.data, x.offset, x.stride, y.data, y.offset, y.stride);
}

/** `axpy` for complex vectors, with alpha in parts. */
export function complexAxpy(n: number, re: number, im: number, x: Vector, y: Vector): void {
  if (inHeap(x) && inHeap(y)) return simd.run.complexAxpy(n, re, im, x.offset, x.stride, y.offset, y.stride);
  complexAxpyLoop(n, re, im, x.data, x.offset, x.stride, y.data, y.offset, y.stride);
}

/** xᴴ y, or xᵀ y if `conjugated` is false. */
export function dot(n: number, x: Vector, y: Vector, conjugated = true): Scalar {
  if (x.width === REAL) return realDot(n, x, y);
  const sign = conjugated ? -1 : 1;
  if (inHeap(x) && inHeap(y) && x.contiguous && y.contiguous) {
    const re = simd.run.complexDot(n, x.offset, y.offset, sign);
    return complex(re, x.data[0]);
  }
  return complexDotLoop(n, sign, x.data, x.offset, x.stride, y.data, y.offset, y.stride);
}

/** `dot` for real vectors. */
export function realDot(n: number, x: Vector, y: Vector): number {
  if (inHeap(x) && inHeap(y) && x.contiguous && y.contiguous) return simd.run.dot(n, x.offset, y.offset);
  return dotLoop(n, x.data, x.offset, x.stride, y.data, y.offset, y.stride);
}

/** The plane rotation x = c x + s y, y = c y − conj(s) x. */
export function rotate(n: number, x: Vector, y: Vector, c: number, s: Scalar): void {
  if (x.width === REAL) realRotate(n, x, y, c, realPart(s));
  else complexRotate(n, x, y, c, realPart(s), imagPart(s));
}

/** `rotate` for real vectors. */
export function realRotate(n: number, x: Vector, y: Vector, c: number, s: number): void {
  if (inHeap(x) && inHeap(y)) return simd.run.rotate(n, x.offset, x.stride, y.offset, y.stride, c, s);
  rotateLoop(n, c, s, x.data, x.offset, x.stride, y.data, y.offset, y.stride);
}

/** `rotate` for complex vectors, with s in parts. */
export function complexRotate(n: number, x: Vector, y: Vector, c: number, re: number, im: number): void {
  if (inHeap(x) && inHeap(y)) return simd.run.complexRotate(n, x.offset, x.stride, y.offset, y.stride, c, re, im);
  complexRotateLoop(n, c, re, im, x.data, x.offset, x.stride, y.data, y.offset, y.stride);
}
