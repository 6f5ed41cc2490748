import { maxAbs, norm2, sumAbs } from '../../blas/core/norms';
import { type Matrix, REAL, type Vector } from '../../lib/precision/views';
import { hypot } from '../../lib/scalar';

/** Largest modulus, 1-norm, ∞-norm or Frobenius norm. */
export type Norm = 'M' | '1' | 'I' | 'F';

/**
 * A norm of the m × n matrix A; NaN if A holds one.
 *
 * @param subdiagonals - How many to read: 0 for a triangular matrix, 1 for a Hessenberg one.
 */
export function matrixNorm(norm: Norm, m: number, n: number, a: Matrix, subdiagonals = m): number {
  let result = 0;
  if (norm === 'I') {
    const sums = new Array<number>(Math.max(m, 0)).fill(0);
    for (let j = 0; j < n; j++) {
      for (let i = 0, rows = Math.min(m, j + 1 + subdiagonals); i < rows; i++) sums[i] += a.abs(i, j);
    }
    return sums.reduce((largest, sum) => Math.max(largest, sum), 0);
  }
  for (let j = 0; j < n; j++) {
    const rows = Math.min(m, j + 1 + subdiagonals);
    const column = a.column(0, j);
    if (norm === 'F') result = hypot(result, norm2(rows, column));
    else result = Math.max(result, norm === 'M' ? largestModulus(rows, column) : sumOfModuli(rows, column));
  }
  return result;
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
  if (x.width === REAL) return Number.isNaN(sumAbs(n, x)) ? NaN : maxAbs(n, x);
  let largest = 0;
  for (let i = 0; i < n; i++) largest = Math.max(largest, x.abs(i));
  return largest;
}

/** Whether the m × n matrix A is free of NaN and Inf. */
export function isFiniteMatrix(m: number, n: number, a: Matrix): boolean {
  const { data } = a;
  for (let j = 0; j < n; j++) {
    for (let p = a.at(0, j), end = a.at(m, j); p < end; p++) if (data[p] - data[p] !== 0) return false;
  }
  return true;
}
