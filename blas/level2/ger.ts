import type { ArrayArgument, ComplexArray } from '../../lib/precision/call';
import { COMPLEX, Matrix, REAL, Vector } from '../../lib/precision/views';
import { type ComplexInput, isZero } from '../../lib/scalar';
import { ger } from '../core/level2';
import { MatrixCall } from '../matrix-call';
import { isDirect, isDirectMatrix } from '../direct';
import { stored } from '../../lib/precision/machine';

function checkedGer(
  call: MatrixCall,
  conjugated: boolean,
  m: number,
  n: number,
  alpha: ComplexInput | number,
  x: ArrayArgument,
  incx: number,
  y: ArrayArgument,
  incy: number,
  a: ArrayArgument,
  lda: number,
): void {
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, 0);
  call.increment(5, 'incx', incx);
  call.increment(7, 'incy', incy);
  call.leading(9, 'lda', lda, m);
  if (call.failed) return;

  const factor = call.scalar('alpha', alpha);
  if (m === 0 || n === 0 || isZero(factor)) return;
  const X = call.vector('x', x, m, 'in', call.width, incx);
  const Y = call.vector('y', y, n, 'in', call.width, incy);
  const A = call.matrix('a', a, m, n, lda, 'inout');
  call.runProduct(m, n, 1, () => ger(m, n, factor, X, Y, A, conjugated));
}

/**
 * Adds a term of rank one to a real matrix: A = alpha x yᵀ + A.
 *
 * @param m - Number of rows of A.
 * @param n - Number of columns of A.
 * @param alpha - The factor. If it is 0, no array is referenced.
 * @param x - A vector of m elements.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param y - A vector of n elements.
 * @param incy - Distance between the elements of y; not 0. If negative, they are taken from the far end.
 * @param a - The matrix to update.
 * @param lda - Leading dimension of A, at least max(1, m).
 * @category BLAS level 2
 */
export function dger(
  m: number,
  n: number,
  alpha: number,
  x: Float64Array | null,
  incx: number,
  y: Float64Array | null,
  incy: number,
  a: Float64Array | null,
  lda: number,
): void {
  if (
    typeof alpha === 'number' &&
    stored(alpha) !== 0 &&
    isDirectMatrix(m, n, a, lda, REAL) &&
    isDirect(m, x, incx, REAL) &&
    isDirect(n, y, incy, REAL)
  ) {
    return ger(
      m,
      n,
      stored(alpha),
      new Vector(x, 0, incx, REAL),
      new Vector(y, 0, incy, REAL),
      new Matrix(a, 0, lda, REAL),
    );
  }
  checkedGer(new MatrixCall('dger', REAL), false, m, n, alpha, x, incx, y, incy, a, lda);
}

/**
 * Adds a term of rank one to a complex matrix, with y not conjugated: A = alpha x yᵀ + A.
 *
 * @param m - Number of rows of A.
 * @param n - Number of columns of A.
 * @param alpha - The factor. If it is 0, no array is referenced.
 * @param x - A vector of m elements.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param y - A vector of n elements.
 * @param incy - Distance between the elements of y; not 0. If negative, they are taken from the far end.
 * @param a - The matrix to update.
 * @param lda - Leading dimension of A, at least max(1, m).
 * @category BLAS level 2
 */
export function zgeru(
  m: number,
  n: number,
  alpha: ComplexInput,
  x: ComplexArray | null,
  incx: number,
  y: ComplexArray | null,
  incy: number,
  a: ComplexArray | null,
  lda: number,
): void {
  checkedGer(new MatrixCall('zgeru', COMPLEX), false, m, n, alpha, x, incx, y, incy, a, lda);
}

/**
 * Adds a term of rank one to a complex matrix, with y conjugated: A = alpha x yᴴ + A.
 *
 * @param m - Number of rows of A.
 * @param n - Number of columns of A.
 * @param alpha - The factor. If it is 0, no array is referenced.
 * @param x - A vector of m elements.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param y - A vector of n elements.
 * @param incy - Distance between the elements of y; not 0. If negative, they are taken from the far end.
 * @param a - The matrix to update.
 * @param lda - Leading dimension of A, at least max(1, m).
 * @category BLAS level 2
 */
export function zgerc(
  m: number,
  n: number,
  alpha: ComplexInput,
  x: ComplexArray | null,
  incx: number,
  y: ComplexArray | null,
  incy: number,
  a: ComplexArray | null,
  lda: number,
): void {
  checkedGer(new MatrixCall('zgerc', COMPLEX), true, m, n, alpha, x, incx, y, incy, a, lda);
}
