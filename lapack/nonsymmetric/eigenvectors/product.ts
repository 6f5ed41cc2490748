import { gemm } from '../../../blas/core/gemm';
import { planesKernels as simd } from '../../../generated/kernels/planes.f64';
import { markScratch, releaseScratch, uninitializedMatrix } from '../../../lib/precision/scratch';
import { COMPLEX, inHeap, type Matrix, REAL } from '../../../lib/precision/views';

/** From this size in every dimension, saving a multiplication repays separating the parts. */
const SPLIT_ORDER = 48;
/** The inner dimension is taken in pieces of this length, which bounds the planes' size. */
const DEPTH = 256;

/**
 * C = alpha A B + beta C, where C is m × n and A is m × k. Large complex products take three real ones instead of four,
 * which bounds the error of each entry of C in the same way, though not that of its smaller part (Higham, 1992).
 */
export function multiply(
  m: number,
  n: number,
  k: number,
  alpha: number,
  a: Matrix,
  b: Matrix,
  beta: 0 | 1,
  c: Matrix,
): void {
  if (c.width !== COMPLEX || Math.min(m, n, k) < SPLIT_ORDER || !inHeap(c))
    return gemm('N', 'N', m, n, k, alpha, a, b, beta, c);
  const mark = markScratch();
  const depth = Math.min(k, DEPTH);
  const left = uninitializedMatrix(m, 3 * depth, REAL);
  const right = uninitializedMatrix(depth, 3 * n, REAL);
  const products = uninitializedMatrix(m, 3 * n, REAL);
  if ([a, b, left, right, products].every(inHeap)) {
    for (let l = 0; l < k; l += depth) {
      const count = Math.min(depth, k - l);
      simd.run.splitPlanes(m, count, a.at(0, l), a.stride, left.offset, left.stride, depth * left.stride);
      simd.run.splitPlanes(count, n, b.at(l, 0), b.stride, right.offset, right.stride, n * right.stride);
      for (let plane = 0; plane < 3; plane++) {
        const [x, y] = [left.block(0, plane * depth), right.block(0, plane * n)];
        gemm('N', 'N', m, n, count, alpha, x, y, l > 0 ? 1 : 0, products.block(0, plane * n));
      }
    }
    simd.run.mergePlanes(m, n, products.offset, products.stride, n * products.stride, c.offset, c.stride, beta);
  } else gemm('N', 'N', m, n, k, alpha, a, b, beta, c);
  releaseScratch(mark);
}
