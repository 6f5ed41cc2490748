import { keepTriangle, resized } from '../../dense/blocks';
import type { MatrixLike } from '../../io/types';
import { load } from '../inputs';
import { BOOLEAN, checkOptions, type TypedOption } from '../options';
import { checkRange, type MatrixOf, present } from '../results';
import { eliminate, rowOrder } from './elimination';
import { type Factorization, solveMember, type Solver } from './right-side';
import { squareSolver } from './square';

/** Row i of L U is row `p[i]` of A. For an m × n matrix and k = min(m, n), L is m × k and U is k × n. */
export interface LuResult<M = MatrixLike, O = object> extends Factorization<M, O> {
  /** Lower triangular, with ones on its diagonal. */
  l: MatrixOf<M, O>;
  /** Upper triangular. */
  u: MatrixOf<M, O>;
  p: number[];
}

/**
 * The LU factorization with row exchanges. Any matrix has one, but `solve` needs one that is square and not singular,
 * and checks its answers as the function `solve` does.
 *
 * @example
 * const { l, u, p, solve } = lu(a);
 * const [x, y] = [solve(b), solve(c)];
 */
export function lu<M extends MatrixLike, const O extends TypedOption = object>(a: M, options?: O): LuResult<M, O>;
export function lu(a: MatrixLike, options: TypedOption = {}, ...surplus: unknown[]): unknown {
  checkOptions('lu', options, { typed: BOOLEAN }, surplus);
  const [field, A] = load('lu', { A: a }, { square: [] });
  const { nrows: m, ncols: n } = A;
  const k = Math.min(m, n);
  const factors = eliminate(field, A);
  checkRange(field, factors.lu.data, 'the factors overflow; use qr or solve');
  const l = keepTriangle(field, resized(field, factors.lu, m, k), 'lower');
  for (let j = 0; j < k; j++) l.data.set(field.complex ? [1, 0] : [1], field.width * (j + j * m));
  const u = keepTriangle(field, resized(field, factors.lu, k, n), 'upper');
  let solver: Solver | undefined;
  const solve = solveMember(field, A, options, (b, settings) => {
    if (m !== n) throw new RangeError(`lu(A).solve: A must be square, but is ${m}×${n}; use lstsq`);
    solver ??= squareSolver(field, A, factors);
    return solver(b, settings);
  });
  return { l: present(field, l, options), u: present(field, u, options), p: rowOrder(factors), solve };
}
