import { fill } from '../../blas/core/level1';
import { maxAbs, norm2, sumAbs } from '../../blas/core/norms';
import { fullStorage, type Storage } from '../../blas/core/storage';
import type { ArrayArgument, BlasCall } from '../../lib/precision/call';
import { stored } from '../../lib/precision/machine';
import { markScratch, releaseScratch, scratchVector } from '../../lib/precision/scratch';
import { inHeap, type Matrix, REAL, type Vector } from '../../lib/precision/views';
import { hypot } from '../../lib/scalar';

/** Largest modulus, 1-norm, ∞-norm or Frobenius norm. */
export type Norm = 'M' | '1' | 'I' | 'F';

/**
 * A norm of the m × n matrix A; NaN if A holds one.
 *
 * @param subdiagonals - How many to read: 0 for a triangular matrix, 1 for a Hessenberg one.
 */
export function matrixNorm(norm: Norm, m: number, n: number, a: Matrix, subdiagonals = m): number {
  return storedNorm(norm, fullStorage(m, n, a, subdiagonals));
}

/**
 * A norm of the stored entries; NaN if one is.
 *
 * @param ones - How many diagonal entries are 1 and not stored.
 */
export function storedNorm(norm: Norm, a: Storage, ones = 0): number {
  if (norm === 'I') return largestRowSum(a, ones);
  let result = norm === 'F' ? Math.sqrt(ones) : Math.min(ones, 1);
  const column = a.column(0, 0);
  for (let j = 0; j < a.columns; j++) {
    const first = a.first(j);
    const count = Math.max(0, a.end(j) - first);
    column.offset = a.at(first, j);
    if (norm === 'F') result = hypot(result, norm2(count, column));
    else if (norm === 'M') result = Math.max(result, largestModulus(count, column));
    else result = Math.max(result, sumOfModuli(count, column) + (j < ones ? 1 : 0));
  }
  return result;
}

function largestRowSum(a: Storage, ones: number): number {
  const mark = markScratch();
  const sums = scratchVector(Math.max(a.rows, 0), REAL);
  fill(Math.min(ones, a.rows), 1, sums);
  for (let j = 0; j < a.columns; j++) addModuli(a, j, a.first(j), a.end(j), sums);
  const largest = largestModulus(a.rows, sums);
  releaseScratch(mark);
  return largest;
}

/** Adds the moduli in column j, from row `top` to before row `bottom`, to the contiguous `sums`, and returns their sum. */
export function addModuli(a: Storage, j: number, top: number, bottom: number, sums: Vector): number {
  const { data, width } = a.origin;
  const { data: totals, offset } = sums;
  let sum = 0;
  for (let q = offset + top, end = offset + bottom, p = a.at(top, j); q < end; q++, p += width) {
    const size = width === REAL ? Math.abs(data[p]) : hypot(data[p], data[p + 1]);
    totals[q] += size;
    sum += size;
  }
  return sum;
}

/** Σ |x|, with true moduli. */
export function sumOfModuli(n: number, x: Vector): number {
  if (x.width === REAL) return sumAbs(n, x);
  let sum = 0;
  for (let i = 0; i < n; i++) sum += x.abs(i);
  return sum;
}

/** max |x|, with true moduli; NaN if x holds one. */
export function largestModulus(n: number, x: Vector): number {
  if (x.width === REAL && inHeap(x)) return Number.isNaN(sumAbs(n, x)) ? NaN : maxAbs(n, x);
  let largest = 0;
  const { data, stride, width } = x;
  for (let p = x.offset; n > 0; n--, p += stride) {
    const size = width === REAL ? Math.abs(data[p]) : hypot(data[p], data[p + 1]);
    if (size <= largest) continue;
    if (Number.isNaN(size)) return NaN;
    largest = size;
  }
  return largest;
}

/** The largest |re| + |im| in the m × n matrix A, down to the given subdiagonal. */
export function largestEntry(m: number, n: number, a: Matrix, subdiagonals = m): number {
  let largest = 0;
  for (let j = 0; j < n; j++) largest = Math.max(largest, maxAbs(Math.min(m, j + 1 + subdiagonals), a.column(0, j)));
  return largest;
}

/** Whether the m × n matrix A is free of NaN and Inf, down to the given subdiagonal. */
export function isFiniteMatrix(m: number, n: number, a: Matrix, subdiagonals = m): boolean {
  const { data } = a;
  for (let j = 0; j < n; j++) {
    const rows = Math.min(m, j + 1 + subdiagonals);
    if (inHeap(a) && Number.isFinite(sumAbs(rows, a.column(0, j)))) continue;
    for (let p = a.at(0, j), end = a.at(rows, j); p < end; p++) if (data[p] - data[p] !== 0) return false;
  }
  return true;
}

const NORMS = { M: 'M', 1: '1', O: '1', I: 'I', F: 'F', E: 'F' } as const;

/** Checks NORM. The reference returns garbage for an unknown one; here it is an illegal argument, as in the BLAS. */
export function normOption(call: BlasCall, norm: string): Norm {
  return NORMS[call.option(1, 'norm', norm, ['M', '1', 'O', 'I', 'F', 'E'])];
}

/** Runs the core of a norm, and returns its result in the working precision. */
export function runNorm(call: BlasCall, core: () => number): number {
  let result = 0;
  call.run(0, () => void (result = core()));
  return stored(result);
}

export function checkedNorm(
  call: BlasCall,
  norm: string,
  m: number,
  n: number,
  a: ArrayArgument,
  lda: number,
  work: Float64Array | null,
  subdiagonals: number,
): number {
  const kind = normOption(call, norm);
  call.sizes({ n, m, lda });
  if (call.failed) return NaN;
  if (m <= 0 || n <= 0) return 0;
  const A = call.matrix('a', a, m, n, lda, 'in');
  if (kind === 'I') call.fixedWorkspace('work', work, m, REAL);
  return runNorm(call, () => matrixNorm(kind, m, n, A, subdiagonals));
}

/**
 * A norm of a {real|complex} matrix.
 *
 * @param norm - 'M' the largest modulus, '1' or 'O' the 1-norm, 'I' the ∞-norm, 'F' or 'E' the Frobenius norm.
 * @param m - Number of rows of A.
 * @param n - Number of columns of A.
 * @param a - [in matrix(m, n)] The matrix.
 * @param lda - Leading dimension of A, at least m.
 * @param work - [work m if norm == 'I'] null, or m reals for norm 'I'.
 * @returns The norm: 0 for an empty matrix, NaN if an element is.
 * @routines dlange zlange
 * @category Norms
 */
export function lange(
  call: BlasCall,
  norm: string,
  m: number,
  n: number,
  a: ArrayArgument,
  lda: number,
  work: Float64Array | null,
): number {
  return checkedNorm(call, norm, m, n, a, lda, work, m);
}
