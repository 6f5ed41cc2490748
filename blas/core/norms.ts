/** Sizes of a vector in either field. */
import { blasKernels as simd } from '../../generated/kernels/blas.f64';
import { EPS, IS_DOUBLE, OVERFLOW, SAFE_MIN } from '../../lib/precision/machine';
import { inHeap, type Vector } from '../../lib/precision/views';
import { argMaxAbsLoop, squaresLoop, sumAbsLoop } from './loops';

/** The Euclidean norm, without needless overflow or underflow. */
export function norm2(n: number, x: Vector): number {
  const sum = inHeap(x) && x.contiguous ? simd.run.dot(n * x.width, x.offset, x.offset) : sumOfSquares(n, x, 1);
  return isSafeSquare(sum) ? Math.sqrt(sum) : scaledNorm2(n, x, sum);
}

/** Whether a plain sum of squares has lost nothing to overflow or underflow. */
export function isSafeSquare(sum: number): boolean {
  return sum > SAFE_MIN / EPS / EPS && sum <= OVERFLOW;
}

/** For a plain `sum` of squares that is out of range. Apart from `norm2`, so that the engine can inline that. */
function scaledNorm2(n: number, x: Vector, sum: number): number {
  // Powers of two scale exactly. The squares of single-precision numbers are in range as they are.
  const scaling = !IS_DOUBLE ? 1 : sum > 1 ? 2 ** -600 : 2 ** 600;
  return Math.sqrt(sumOfSquares(n, x, scaling)) / scaling;
}

/** Σ |scaling · x|². */
export function sumOfSquares(n: number, x: Vector, scaling: number): number {
  return squaresLoop(n, x.width, scaling, x.data, x.offset, x.stride);
}

/** Σ |re| + |im|. */
export function sumAbs(n: number, x: Vector): number {
  if (inHeap(x) && x.contiguous) return simd.run.sumAbs(n * x.width, x.offset);
  return sumAbsLoop(n, x.width, x.data, x.offset, x.stride);
}

/** The largest |re| + |im|, or 0 if there is none. NaN entries are passed over. */
export function maxAbs(n: number, x: Vector): number {
  if (inHeap(x) && x.contiguous) return simd.run.maxAbs(n, x.offset, x.width);
  let largest = 0;
  for (let i = 0; i < n; i++) {
    const size = x.abs1(i);
    if (size > largest) largest = size;
  }
  return largest;
}

/** The first index at which |re| + |im| is largest, for n > 0. */
export function argMaxAbs(n: number, x: Vector): number {
  return argMaxAbsLoop(n, x.width, x.data, x.offset, x.stride);
}
