import { shearKernels as simd } from '../../../../generated/kernels/shear.f64';
import { inHeap, type Vector } from '../../../../lib/precision/views';
import type { Scalar } from '../../../../lib/scalar';

/** x += a conj(φ) y and y −= b φ x at once, for two columns of one matrix and a φ of their field. */
export function shear(n: number, x: Vector, y: Vector, a: number, b: number, phase: Scalar): void {
  if (typeof phase === 'number') realShear(n, x, y, a * phase, -b * phase);
  else complexShear(n, x, y, a * phase.re, -a * phase.im, -b * phase.re, -b * phase.im);
}

function realShear(n: number, x: Vector, y: Vector, a: number, b: number): void {
  if (inHeap(x)) return simd.run.shear(n, x.offset, y.offset, a, b);
  const { data } = x;
  for (let p = x.offset, q = y.offset; n > 0; n--, p++, q++) {
    const u = data[p];
    data[p] += a * data[q];
    data[q] += b * u;
  }
}

function complexShear(n: number, x: Vector, y: Vector, aRe: number, aIm: number, bRe: number, bIm: number): void {
  if (inHeap(x)) return simd.run.complexShear(n, x.offset, y.offset, aRe, aIm, bRe, bIm);
  const { data } = x;
  for (let p = x.offset, q = y.offset; n > 0; n--, p += 2, q += 2) {
    const ur = data[p];
    const ui = data[p + 1];
    data[p] += aRe * data[q] - aIm * data[q + 1];
    data[p + 1] += aRe * data[q + 1] + aIm * data[q];
    data[q] += bRe * ur - bIm * ui;
    data[q + 1] += bRe * ui + bIm * ur;
  }
}
