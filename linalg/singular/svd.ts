import type { MatrixLike } from '../../io/types';
import { load } from '../inputs';
import { BOOLEAN, checkOptions, type TypedOption } from '../options';
import { checkRange, type MatrixOf, present } from '../results';
import { decompose, singularValues } from './decompose';

/** The options of `svd`. */
export interface SvdOptions {
  /** Whether to compute U and V; true by default. */
  vectors?: boolean;
  /** Make U and V square. By default each has min(m, n) columns. */
  full?: boolean;
}

/** A = U Σ Vᴴ. */
export interface SvdResult<M = MatrixLike, O = object> {
  /** The diagonal of Σ, descending. */
  values: number[];
  /** The left singular vectors, as columns. */
  u: MatrixOf<M, O>;
  /** The right singular vectors, as columns: V, not Vᴴ. */
  v: MatrixOf<M, O>;
}

/** The singular values of any matrix, descending. */
export function svd(a: MatrixLike, options: SvdOptions & TypedOption & { vectors: false }): { values: number[] };
/**
 * The singular value decomposition A = U Σ Vᴴ of any matrix.
 *
 * @example
 * const { values, u, v } = svd([[3, 0], [4, 5], [0, 0]]); // u is 3×2, and v is 2×2
 */
export function svd<M extends MatrixLike, const O extends SvdOptions & TypedOption = object>(
  a: M,
  options?: O,
): SvdResult<M, O>;
export function svd(a: MatrixLike, options: SvdOptions & TypedOption = {}, ...surplus: unknown[]): unknown {
  checkOptions('svd', options, { vectors: BOOLEAN, full: BOOLEAN, typed: BOOLEAN }, surplus);
  const [field, A] = load('svd', { A: a }, { square: [] });
  const factors = options.vectors === false ? null : decompose(field, A, Boolean(options.full));
  const s = factors?.s ?? singularValues(field, A);
  checkRange(field, s, 'the largest singular value overflows');
  const values = Array.from(s);
  return factors
    ? { values, u: present(field, factors.u, options), v: present(field, factors.v, options) }
    : { values };
}
