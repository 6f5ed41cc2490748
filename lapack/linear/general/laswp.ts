import { swapLoop } from '../../../blas/core/loops';
import { exchangeKernels as simd } from '../../../generated/kernels/exchange.f64';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { BYTES } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import { inHeap, type Matrix, REAL } from '../../../lib/precision/views';

/** Moved reals from which handing the list of exchanges to the kernel pays. */
const KERNEL_WORK = 512;
/** Columns up to which whole rows are exchanged, with no list. */
const FEW_COLUMNS = 4;

/** For each row i from `first` to `last` (0-based, either direction), exchanges it with row `partner(i)` in n columns. */
export function exchangeRows(n: number, a: Matrix, first: number, last: number, partner: (i: number) => number): void {
  const { data, offset, stride, width } = a;
  const pairs: number[] | null = n > FEW_COLUMNS ? [] : null;
  for (let i = first, step = last < first ? -1 : 1; i !== last + step; i += step) {
    const other = partner(i);
    if (other === i) continue;
    if (pairs) for (let part = 0; part < width; part++) pairs.push(i * width + part, other * width + part);
    else swapLoop(n, width, data, offset + i * width, stride, data, offset + other * width, stride);
  }
  if (pairs) exchangeInColumns(n, a, pairs);
}

/** In each of n columns, exchanges the reals at the places that `pairs` lists two by two. */
function exchangeInColumns(n: number, a: Matrix, pairs: number[]): void {
  if (n * pairs.length >= KERNEL_WORK && inHeap(a) && simdExchange(n, a, pairs)) return;
  const { data } = a;
  for (let j = 0, column = a.offset; j < n; j++, column += a.stride) {
    for (let k = 0; k < pairs.length; k += 2) {
      const held = data[column + pairs[k]];
      data[column + pairs[k]] = data[column + pairs[k + 1]];
      data[column + pairs[k + 1]] = held;
    }
  }
}

/** False if the heap has no room for the list. */
function simdExchange(n: number, a: Matrix, pairs: number[]): boolean {
  const mark = markScratch();
  const list = scratchVector(pairs.length, REAL);
  const fits = inHeap(list);
  if (fits) {
    new Int32Array(list.data.buffer, list.offset * BYTES, pairs.length).set(pairs);
    simd.run.exchange(n, a.offset, a.stride, pairs.length / 2, list.offset);
  }
  releaseScratch(mark);
  return fits;
}

/** Throws unless each of the pivots from `first` to `last` names one of `rows` rows. Returns the largest. */
export function checkPivots(
  call: Call,
  first: number,
  last: number,
  rows: number,
  partner: (i: number) => number,
  name = 'ipiv',
): number {
  let largest = 0;
  for (let i = first; i <= last; i++) {
    const row = partner(i) + 1;
    if (row < 1 || row > rows)
      throw new RangeError(`${call.name}: ${name} for row ${i + 1} must be from 1 to ${rows}, but is ${row}`);
    largest = Math.max(largest, row);
  }
  return largest;
}

/** Checks the n row exchanges of a square matrix's factorization. */
export function checkedRowPivots(call: Call, ipiv: Int32Array, n: number, name = 'ipiv'): Int32Array {
  const pivots = call.integers(name, ipiv, n);
  checkPivots(call, 0, n - 1, n, (i) => pivots[i] - 1, name);
  return pivots;
}

/**
 * Applies a sequence of row exchanges to a matrix.
 *
 * @param n - Columns of A.
 * @param a - [inout matrix(lda, n)] A, overwritten with its rows exchanged.
 * @param lda - Leading dimension of `a`.
 * @param k1 - First row to exchange.
 * @param k2 - Last row to exchange.
 * @param ipiv - [in k1 + (k2 - k1) * abs(incx) if incx != 0 && k1 <= k2] Row k is exchanged with row IPIV(k1 + (k − k1)
 *   |incx|).
 * @param incx - Stride of `ipiv`; if negative, the exchanges run from k2 back to k1.
 * @routines dlaswp zlaswp
 * @category Linear systems
 */
export function laswp(
  call: Call,
  n: number,
  a: FieldArray,
  lda: number,
  k1: number,
  k2: number,
  ipiv: Int32Array,
  incx: number,
): void {
  call.sizes({ n, lda, k1, k2, incx });
  if (n <= 0 || k2 < k1 || incx === 0) return;
  if (k1 < 1) throw new RangeError(`${call.name}: k1 must be at least 1, but got ${k1}`);
  const [first, last] = [k1 - 1, k2 - 1];
  const pivots = call.integers('ipiv', ipiv, k1 + (k2 - k1) * Math.abs(incx));
  const partner = (i: number): number => pivots[first + (i - first) * Math.abs(incx)] - 1;
  const matrix = call.matrix('a', a, Math.max(k2, checkPivots(call, first, last, lda, partner)), n, lda, 'inout');
  exchangeRows(n, matrix, incx > 0 ? first : last, incx > 0 ? last : first, partner);
}
