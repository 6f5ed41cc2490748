import { schurKernels as simd } from '../../../generated/kernels/schur.f64';
import { inHeap, type Matrix } from '../../../lib/precision/views';

/** Multiplies `order` lines of A, 3 or 4, by U, as if they were columns. U is 4 × 4, padded with zeros. */
export function mixLines(
  order: number,
  u: Matrix,
  length: number,
  a: Matrix,
  at: number,
  along: number,
  across: number,
): void {
  if (inHeap(a) && inHeap(u)) return simd.run.mixLines(order, u.offset, u.stride, length, at, along, across);
  const { data } = a;
  const { data: factors, stride } = u;
  for (; length > 0; length--, at += along) {
    const x0 = data[at],
      x1 = data[at + across],
      x2 = data[at + 2 * across],
      x3 = order === 4 ? data[at + 3 * across] : 0;
    for (let j = 0, p = u.offset; j < order; j++, p += stride) {
      data[at + j * across] = factors[p] * x0 + factors[p + 1] * x1 + (factors[p + 2] * x2 + factors[p + 3] * x3);
    }
  }
}
