import type { ArrayArgument, ComplexArray } from '../../lib/precision/call';
import { stored } from '../../lib/precision/machine';
import { COMPLEX, REAL } from '../../lib/precision/views';
import { isSafeSquare, norm2 } from '../core/norms';
import { VectorCall } from './vector-call';
import { squaresLoop } from '../core/loops';
import { isDirect } from '../direct';

function checkedNrm2(call: VectorCall, n: number, x: ArrayArgument, incx: number): number {
  const X = call.strided('x', x, incx, 'in');
  return stored(call.compute(() => norm2(n, X)));
}

/**
 * The Euclidean norm of a real vector, without needless overflow or underflow.
 *
 * @param n - Number of elements.
 * @param x - [in strided(n, incx)] The vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @returns The norm; 0 if n is not positive.
 * @category BLAS level 1
 */
export function dnrm2(n: number, x: Float64Array | null, incx: number): number {
  const sum = isDirect(n, x, incx, REAL) ? squaresLoop(n, REAL, 1, x, 0, incx) : NaN;
  if (isSafeSquare(sum)) return stored(Math.sqrt(sum));
  return checkedNrm2(new VectorCall('dnrm2', REAL, n), n, x, incx);
}

/**
 * The Euclidean norm of a complex vector, without needless overflow or underflow.
 *
 * @param n - Number of elements.
 * @param x - [in strided(n, incx)] The vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @returns The norm; 0 if n is not positive.
 * @category BLAS level 1
 */
export function dznrm2(n: number, x: ComplexArray | null, incx: number): number {
  const sum = isDirect(n, x, incx, COMPLEX) ? squaresLoop(n, COMPLEX, 1, x, 0, 2 * incx) : NaN;
  if (isSafeSquare(sum)) return stored(Math.sqrt(sum));
  return checkedNrm2(new VectorCall('dznrm2', COMPLEX, n), n, x, incx);
}
