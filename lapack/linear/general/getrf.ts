import { gemm } from '../../../blas/core/gemm';
import { scale } from '../../../blas/core/level1';
import { argMaxAbs } from '../../../blas/core/norms';
import { trsm } from '../../../blas/core/triangular';
import { type ArrayArgument, Call, type ComplexArray } from '../../../lib/precision/call';
import { SAFE_MIN } from '../../../lib/precision/machine';
import { COMPLEX, type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { abs, div, isZero, mul, type Scalar } from '../../../lib/scalar';
import { exchangeRows } from './laswp';

/**
 * Overwrites the m × n matrix A with L and U, and `pivots` with the 1-based row exchanges. Returns the 1-based position of
 * the first zero pivot, or 0.
 */
export function factorLu(m: number, n: number, a: Matrix, pivots: Int32Array): number {
  const steps = Math.min(m, n);
  const partner = (i: number): number => pivots[i] - 1;
  let firstZero = 0;

  /** Factors the columns from `first` to before `end`, halving them so that gemm does nearly all the work. */
  function factorColumns(first: number, end: number): void {
    if (end - first === 1) {
      pivots[first] = first + eliminate(m - first, a.column(first, first)) + 1;
      if (firstZero === 0 && a.abs1(first, first) === 0) firstZero = first + 1;
      return;
    }
    const middle = (first + end) >> 1;
    factorColumns(first, middle);
    updateColumns(first, middle, end);
    factorColumns(middle, end);
    exchangeRows(middle - first, a.block(0, first), middle, end - 1, partner);
  }

  /** Applies the elimination of the columns from `first` to before `middle` to those from there to before `end`. */
  function updateColumns(first: number, middle: number, end: number): void {
    const upper = a.block(first, middle);
    exchangeRows(end - middle, a.block(0, middle), first, middle - 1, partner);
    trsm('L', 'L', 'N', 'U', middle - first, end - middle, 1, a.block(first, first), upper);
    gemm(
      'N',
      'N',
      m - middle,
      end - middle,
      middle - first,
      -1,
      a.block(middle, first),
      upper,
      1,
      a.block(middle, middle),
    );
  }

  if (steps === 0) return 0;
  factorColumns(0, steps);
  updateColumns(0, steps, n);
  return firstZero;
}

/** Brings a column's largest element to the top, divides the rest by it, and returns where it was. */
function eliminate(length: number, column: Vector): number {
  const row = argMaxAbs(length, column);
  const pivot = column.value(row);
  if (isZero(pivot)) return row;
  column.setValue(row, column.value(0));
  column.setValue(0, pivot);
  scaleByQuotient(length - 1, 1, pivot, column.from(1));
  return row;
}

/** Multiplies x by a factor near 1 over a pivot, whose reciprocal may overflow. */
export function scaleByQuotient(n: number, factor: Scalar, pivot: Scalar, x: Vector): void {
  if (abs(pivot) >= SAFE_MIN * abs(factor)) scale(n, div(factor, pivot), x);
  else for (let i = 0; i < n; i++) x.setValue(i, div(mul(factor, x.value(i)), pivot));
}

function getrf(call: Call, m: number, n: number, a: ArrayArgument, lda: number, ipiv: Int32Array): number {
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, 0);
  call.leading(4, 'lda', lda, m);
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const pivots = call.integers('ipiv', ipiv, Math.min(m, n));
  return call.run(Math.min(m, n), () => factorLu(m, n, matrix, pivots));
}

/**
 * Computes the factorization A = P L U of a real matrix, with partial pivoting.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A; on exit U, and below its diagonal L without its unit diagonal.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - Receives min(m, n) pivots: row i was exchanged with row IPIV(i).
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if U(i, i) is exactly zero, though the factorization is
 *   complete.
 * @category Linear systems
 */
export function dgetrf(
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  ipiv: Int32Array,
  info?: Int32Array,
): number {
  return getrf(new Call('dgetrf', REAL, info), m, n, a, lda, ipiv);
}

/**
 * Computes the factorization A = P L U of a complex matrix, with partial pivoting.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A; on exit U, and below its diagonal L without its unit diagonal.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - Receives min(m, n) pivots: row i was exchanged with row IPIV(i).
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if U(i, i) is exactly zero, though the factorization is
 *   complete.
 * @category Linear systems
 */
export function zgetrf(
  m: number,
  n: number,
  a: ComplexArray,
  lda: number,
  ipiv: Int32Array,
  info?: Int32Array,
): number {
  return getrf(new Call('zgetrf', COMPLEX, info), m, n, a, lda, ipiv);
}
