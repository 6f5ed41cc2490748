/** The matrix product in either field. */
import { blasKernels } from '../../generated/kernels/blas.f64';
import { fusedGemmKernels, type Kernels } from '../../generated/kernels/fused-gemm.f64';
import { fusesProducts } from '../../lib/heap';
import type { KernelModule } from '../../lib/kernel-module';
import { inHeap, type Matrix } from '../../lib/precision/views';
import { imagPart, isZero, realPart, type Scalar } from '../../lib/scalar';
import { joinTasks, threadCount } from '../../lib/threads';
import { scalarGemm } from './scalar-gemm';
import { scaleOrClearMatrix } from './level2';
import { imaginarySign, type Side, type Trans } from './options';

/** Real multiply-adds from which sharing a product among threads pays, and the most that one task gets. */
const SHARED_WORK = 400_000;
const TASK_WORK = 2 ** 30;
/** The kernel packs this many reals of a line before it writes any, and a task in place takes so many lines. */
const PACKED_DEPTH = 256;
const TASK_LINES = 128;

const productKernels = (): KernelModule<Kernels> => (fusesProducts() ? fusedGemmKernels : blasKernels);

/**
 * C = alpha op(A) op(B) + beta C, where C is m × n and op(A) is m × k. C must not overlap A or B.
 *
 * @param skipZeros - Lets the kernel pass over leading and trailing zeros in rows of op(A) and columns of op(B), so that
 *   a triangular or banded factor stored with its zeros costs only its nonzeros. Only 0 · Inf and 0 · NaN can tell.
 */
export function gemm(
  transA: Trans,
  transB: Trans,
  m: number,
  n: number,
  k: number,
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
  beta: Scalar,
  c: Matrix,
  skipZeros = true,
): void {
  if (m <= 0 || n <= 0) return;
  const hasProduct = k > 0 && !isZero(alpha);
  const simdReaches = hasProduct && inHeap(a) && inHeap(b) && inHeap(c);
  const kernelScales = simdReaches && imagPart(beta) === 0;
  if (!kernelScales) scaleOrClearMatrix(m, n, beta, c);
  if (simdReaches) simdGemm(transA, transB, m, n, k, alpha, a, b, kernelScales ? realPart(beta) : 1, c, skipZeros);
  else if (hasProduct) scalarGemm(transA, transB, m, n, k, alpha, a, b, c);
}

/** Threads take slices of the longer side of C. */
function simdGemm(
  transA: Trans,
  transB: Trans,
  m: number,
  n: number,
  k: number,
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
  beta: number,
  c: Matrix,
  skipZeros: boolean,
): void {
  const simd = productKernels();
  const { width } = c;
  const downA = transA === 'N' ? width : a.stride;
  const acrossA = transA === 'N' ? a.stride : width;
  const downB = transB === 'N' ? width : b.stride;
  const acrossB = transB === 'N' ? b.stride : width;
  const work = m * n * k * width * width;
  const threads = work < SHARED_WORK ? 1 : threadCount();
  if (threads === 1) {
    // prettier-ignore
    return simd.run.gemm(
      m, n, k, width, realPart(alpha), imagPart(alpha), a.offset, downA, acrossA, imaginarySign(transA),
      b.offset, downB, acrossB, imaginarySign(transB), beta, c.offset, c.stride, skipZeros ? 1 : 0,
    );
  }
  const slices = threads * Math.ceil(work / threads / TASK_WORK);
  const rows = m > n ? 8 * Math.ceil(m / slices / 8) : m;
  const columns = m > n ? n : 4 * Math.ceil(n / slices / 4);
  for (let j = 0; j < n; j += columns) {
    for (let i = 0; i < m; i += rows) {
      // prettier-ignore
      simd.spawn(
        'gemm', Math.min(rows, m - i), Math.min(columns, n - j), k, width, realPart(alpha), imagPart(alpha),
        a.offset + i * downA, downA, acrossA, imaginarySign(transA),
        b.offset + j * acrossB, downB, acrossB, imaginarySign(transB),
        beta, c.at(i, j), c.stride, skipZeros ? 1 : 0,
      );
    }
  }
  joinTasks();
}

/**
 * Leaves C = Vᴴ C or C V, for the m × n matrix C, to workers until `joinTasks`. Returns false, and does nothing, if the
 * kernel cannot work in place.
 */
export function spawnProductInPlace(side: Side, m: number, n: number, v: Matrix, c: Matrix): boolean {
  const simd = productKernels();
  const { width, stride } = c;
  if ((side === 'L' ? m : n) * width > PACKED_DEPTH || !inHeap(v) || !inHeap(c)) return false;
  for (let line = 0, lines = side === 'L' ? n : m; line < lines; line += TASK_LINES) {
    const count = Math.min(TASK_LINES, lines - line);
    const at = side === 'L' ? c.at(0, line) : c.at(line, 0);
    // prettier-ignore
    if (side === 'L') simd.spawn('gemm', m, count, m, width, 1, 0, v.offset, v.stride, width, -1, at, width, stride, 1, 0, at, stride, 1);
    else simd.spawn('gemm', count, n, n, width, 1, 0, at, width, stride, 1, v.offset, width, v.stride, 1, 0, at, stride, 1);
  }
  return true;
}
