import { gemm } from '../../../blas/core/gemm';
import { scale, swap } from '../../../blas/core/level1';
import { ger } from '../../../blas/core/level2';
import { argMaxAbs } from '../../../blas/core/norms';
import { trsm } from '../../../blas/core/triangular';
import { type Call, factorizationOrder, type FieldArray } from '../../../lib/precision/call';
import { SAFE_MIN } from '../../../lib/precision/machine';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { abs, div, isZero, mul, type Scalar } from '../../../lib/scalar';
import { exchangeRows } from './laswp';

/** Columns, and entries, up to which a block is too small for gemm. */
const PANEL = 8;
const SMALL_BLOCK = 1024;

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
    if (end - first <= PANEL || (m - first) * (end - first) <= SMALL_BLOCK) return factorPanel(first, end);
    const middle = first + PANEL * Math.ceil((end - first) / 2 / PANEL);
    factorColumns(first, middle);
    updateColumns(first, middle, end);
    factorColumns(middle, end);
    exchangeRows(middle - first, a.block(0, first), middle, end - 1, partner);
  }

  /** One column at a time. This rounds as the reference does, so a small matrix has the same ties and zero pivots. */
  function factorPanel(first: number, end: number): void {
    for (let k = first; k < end; k++) {
      const row = k + argMaxAbs(m - k, a.column(k, k));
      const pivot = a.value(row, k);
      pivots[k] = row + 1;
      if (row !== k) swap(end - first, a.row(k, first), a.row(row, first));
      if (isZero(pivot)) firstZero ||= k + 1;
      else scaleByQuotient(m - k - 1, 1, pivot, a.column(k + 1, k));
      ger(m - k - 1, end - k - 1, -1, a.column(k + 1, k), a.row(k, k + 1), a.block(k + 1, k + 1), false);
    }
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
  if (n > steps) updateColumns(0, steps, n);
  return firstZero;
}

/** Multiplies x by a factor near 1 over a pivot, whose reciprocal may overflow. */
export function scaleByQuotient(n: number, factor: Scalar, pivot: Scalar, x: Vector): void {
  if (abs(pivot) >= SAFE_MIN * abs(factor)) scale(n, div(factor, pivot), x);
  else for (let i = 0; i < n; i++) x.setValue(i, div(mul(factor, x.value(i)), pivot));
}

/**
 * Computes the factorization A = P L U of a {real|complex} matrix, with partial pivoting.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - [inout matrix(m, n)] A; on exit U, and below its diagonal L without its unit diagonal.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [out min(m, n)] Receives min(m, n) pivots: row i was exchanged with row IPIV(i).
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if U(i, i) is exactly zero, though the factorization is
 *   complete.
 * @routines dgetrf zgetrf dgetrf2 zgetrf2 dgetf2 zgetf2
 * @category Linear systems
 */
export function getrf(call: Call, m: number, n: number, a: FieldArray, lda: number, ipiv: Int32Array): number {
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, 0);
  call.leading(4, 'lda', lda, m);
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const pivots = call.integers('ipiv', ipiv, Math.min(m, n));
  return call.run(factorizationOrder(m, n), () => factorLu(m, n, matrix, pivots));
}
