import type { MatrixLike } from '../../io/types';
import * as lapack from '../families';
import { load } from '../inputs';
import { BOOLEAN, checkOptions, type TypedOption } from '../options';
import { type MatrixOf, present } from '../results';
import { divideLines } from '../scaling';
import { checkCondition, type Condition } from './condition';
import { definiteCondition, factorDefinite, unscaledFactor } from './definite';
import { type Factorization, solveMember } from './right-side';

/** A = L Lᴴ. */
export interface CholeskyResult<M = MatrixLike, O = object> extends Factorization<M, O> {
  /** Lower triangular, with a positive diagonal. */
  l: MatrixOf<M, O>;
}

/**
 * The Cholesky factorization of a symmetric or Hermitian positive definite matrix.
 *
 * @throws RangeError if the matrix is not symmetric or Hermitian
 * @throws LapackError if it is not positive definite
 */
export function cholesky<M extends MatrixLike, const O extends TypedOption = object>(
  a: M,
  options?: O,
): CholeskyResult<M, O>;
export function cholesky(a: MatrixLike, options: TypedOption = {}, ...surplus: unknown[]): unknown {
  checkOptions('cholesky', options, { typed: BOOLEAN }, surplus);
  const [field, A] = load('cholesky', { A: a });
  const factor = factorDefinite(field, 'A', A);
  const { nrows: n, data, ld } = factor.scaled;
  let condition: Condition | undefined;
  const solve = solveMember(field, A, options, (b, { allowIllConditioned }) => {
    if (!allowIllConditioned) checkCondition(field, n, (condition ??= definiteCondition(field, factor)));
    divideLines(field, b, 'rows', factor.sizes);
    field.run(lapack.potrs, ['L', n, b.ncols, data, ld, b.data, b.ld]);
    divideLines(field, b, 'rows', factor.sizes);
    return b;
  });
  return { l: present(field, unscaledFactor(field, factor), options), solve };
}
