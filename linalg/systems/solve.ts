import { identity } from '../../dense/blocks';
import type { DenseMatrix, MatrixLike } from '../../io/types';
import { load } from '../inputs';
import { BOOLEAN, checkOptions, type TypedOption } from '../options';
import { checkRange, type Flat, type MatrixOf, present } from '../results';
import type { EntryOf } from '../types';
import { checkRightSide, type SolveOptions } from './right-side';
import { squareSolver } from './square';

const OPTIONS = { allowIllConditioned: BOOLEAN, typed: BOOLEAN };

/**
 * Solves A X = B for a dense square matrix, and returns X in one typed array.
 *
 * @throws LapackError if A is singular, exactly or to working precision
 */
export function solve(a: MatrixLike, b: MatrixLike | Flat, options: SolveOptions & { typed: true }): DenseMatrix;
/**
 * Solves A x = b for a dense square matrix by LU factorization, or by QR where that leaves too large a residual.
 *
 * @throws LapackError if A is singular, exactly or to working precision
 */
export function solve<A extends MatrixLike, B extends Flat>(
  a: A,
  b: B,
  options?: SolveOptions & { typed?: false },
): EntryOf<A | B>[];
/**
 * Solves A X = B for a dense square matrix and one right-hand side in each column of B.
 *
 * @throws LapackError if A is singular, exactly or to working precision
 */
export function solve<A extends MatrixLike, B extends MatrixLike>(
  a: A,
  b: B,
  options?: SolveOptions & { typed?: false },
): EntryOf<A | B>[][];
export function solve(
  a: MatrixLike,
  b: unknown,
  options: SolveOptions & TypedOption = {},
  ...surplus: unknown[]
): unknown {
  checkOptions('solve', options, OPTIONS, surplus);
  const [field, A, B] = load('solve', { A: a, b }, { square: ['A'] });
  checkRightSide('solve', A, B);
  const x = squareSolver(field, A)(B, options);
  checkRange(field, x.data, 'the solution overflows');
  return present(field, x, options, B.flat);
}

/**
 * The inverse of a square matrix. To solve a system, `solve` is faster and more accurate.
 *
 * @throws LapackError if A is singular, exactly or to working precision
 */
export function inv<M extends MatrixLike, const O extends SolveOptions & TypedOption = object>(
  a: M,
  options?: O,
): MatrixOf<M, O>;
export function inv(a: MatrixLike, options: SolveOptions & TypedOption = {}, ...surplus: unknown[]): unknown {
  checkOptions('inv', options, OPTIONS, surplus);
  const [field, A] = load('inv', { A: a });
  const x = squareSolver(field, A)(identity(field, A.nrows), options);
  checkRange(field, x.data, 'the inverse overflows');
  return present(field, x, options);
}
