import type { ArrayArgument, FieldScalar } from '../../lib/precision/call';
import type { Vector } from '../../lib/precision/views';
import { isOne, isZero, type Scalar } from '../../lib/scalar';
import { scaleOrClear } from '../core/level2';
import type { MatrixCall } from '../matrix-call';

/** The arguments of y = alpha op(A) x + beta y, apart from A. */
export interface ProductArguments {
  readonly alpha: FieldScalar;
  readonly x: ArrayArgument;
  readonly incx: number;
  readonly beta: FieldScalar;
  readonly y: ArrayArgument;
  readonly incy: number;
}

/**
 * Checks the increments, of which INCX is argument `position`, and then whatever is referenced; and computes.
 *
 * @param rows - With `columns`, the shape of op(A).
 * @param declare - Checks A, and returns what adds the product to y.
 */
export function checkedProduct(
  call: MatrixCall,
  position: number,
  rows: number,
  columns: number,
  { alpha, x, incx, beta, y, incy }: ProductArguments,
  declare: () => (alpha: Scalar, x: Vector, y: Vector) => void,
): void {
  call.increment(position, 'incx', incx);
  call.increment(position + 3, 'incy', incy);
  if (call.failed) return;

  const factor = call.scalar('alpha', alpha);
  const keep = call.scalar('beta', beta);
  if (rows === 0 || columns === 0 || (isZero(factor) && isOne(keep))) return;
  const Y = call.vector('y', y, rows, 'inout', call.width, incy);
  if (isZero(factor)) return scaleOrClear(rows, keep, Y);
  const addProduct = declare();
  const X = call.vector('x', x, columns, 'in', call.width, incx);
  call.run(0, () => {
    scaleOrClear(rows, keep, Y);
    addProduct(factor, X, Y);
  });
}
