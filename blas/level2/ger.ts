import type { ArrayArgument, FieldScalar } from '../../lib/precision/call';
import { Matrix, Vector } from '../../lib/precision/views';
import { isZero } from '../../lib/scalar';
import { ger } from '../core/level2';
import type { MatrixCall } from '../matrix-call';
import { isDirect, isDirectMatrix } from '../direct';

/**
 * Adds a term of rank one to a {real|complex} matrix{|, with y not conjugated|, with y conjugated}: A = alpha x y{ᵀ|ᵀ|ᴴ} + A.
 *
 * @param m - Number of rows of A.
 * @param n - Number of columns of A.
 * @param alpha - The factor. If it is 0, no array is referenced.
 * @param x - [in strided(m, incx)] A vector of m elements.
 * @param incx - Distance between the elements of x; not 0. If negative, they are taken from the far end.
 * @param y - [in strided(n, incy)] A vector of n elements.
 * @param incy - Distance between the elements of y; not 0. If negative, they are taken from the far end.
 * @param a - [inout matrix(m, n)] The matrix to update.
 * @param lda - Leading dimension of A, at least max(1, m).
 * @variant conjugated - {(zgerc) true|false}
 * @routines dger zgeru zgerc
 * @category BLAS level 2
 */
export function checkedGer(
  call: MatrixCall,
  conjugated: boolean,
  m: number,
  n: number,
  alpha: FieldScalar,
  x: ArrayArgument,
  incx: number,
  y: ArrayArgument,
  incy: number,
  a: ArrayArgument,
  lda: number,
): void {
  const { width } = call;
  if (isDirectMatrix(m, n, a, lda, width) && isDirect(m, x, incx, width) && isDirect(n, y, incy, width)) {
    const factor = call.scalar('alpha', alpha);
    const X = new Vector(x, 0, incx * width, width);
    const Y = new Vector(y, 0, incy * width, width);
    if (!isZero(factor)) ger(m, n, factor, X, Y, new Matrix(a, 0, lda * width, width), conjugated);
    return;
  }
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
  call.run(0, () => ger(m, n, factor, X, Y, A, conjugated));
}
