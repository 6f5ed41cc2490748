import type { MatrixLike } from '../io/types';
import { load } from './inputs';
import { multiply } from './multiply';
import { BOOLEAN, checkOptions, type TypedOption } from './options';
import { checkRange, type Flat, present, type ShapedLike, type Switched } from './results';
import type { EntryOf } from './types';

/** What `matmul` returns. A flat factor takes one dimension away. */
export type ProductOf<A, B, O> = A extends Flat
  ? B extends Flat
    ? Switched<O, 'typed', ShapedLike<B, A, { typed: true }>, EntryOf<A | B>>
    : ShapedLike<A, B, O>
  : ShapedLike<B, A, O>;

/**
 * The product A B. A flat A is a row and a flat B a column, and the product is then flat too, or a scalar if both are.
 * Nothing is conjugated.
 *
 * @throws RangeError if the sizes do not match, or the product overflows
 */
export function matmul<A extends MatrixLike | Flat, B extends MatrixLike | Flat, const O extends TypedOption = object>(
  a: A,
  b: B,
  options?: O,
): ProductOf<A, B, O>;
export function matmul(a: unknown, b: unknown, options: TypedOption = {}, ...surplus: unknown[]): unknown {
  checkOptions('matmul', options, { typed: BOOLEAN }, surplus);
  const [field, given, B] = load('matmul', { A: a, B: b }, { square: [] });
  const [isRow, isColumn] = [given.flat, B.flat];
  const A = isRow ? { ...given, nrows: 1, ncols: given.nrows, ld: 1 } : given;
  if (A.ncols !== B.nrows) {
    const sizes = `A is ${A.nrows}×${A.ncols} and B is ${B.nrows}×${B.ncols}`;
    throw new RangeError(`matmul: A must have as many columns as B has rows, but ${sizes}`);
  }
  const product = multiply(field, A, B);
  checkRange(field, product.data, 'the product overflows');
  return isRow && isColumn && !options.typed
    ? field.rows(product)[0][0]
    : present(field, product, options, isRow || isColumn);
}
