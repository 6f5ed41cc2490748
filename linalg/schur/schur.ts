import { copyOf } from '../../dense/blocks';
import type { Field } from '../../dense/field';
import { factorSchur, moveForward, type SchurForm } from '../../dense/schur';
import type { DenseMatrix, MatrixLike } from '../../io/types';
import type { Complex } from '../../lib/scalar';
import * as lapack from '../families';
import { loadSameOrder } from '../inputs';
import { BOOLEAN, checkOptions, type TypedOption } from '../options';
import { present } from '../results';
import { flagsOf } from '../spectrum';
import type { EigenvalueSelection, EntryOf } from '../types';

/** The options of `schur` and `qz`. */
export interface SchurOptions {
  /** The eigenvalues to put first. */
  sort?: EigenvalueSelection;
  /** Give real input a complex, strictly triangular form instead of one with 2×2 blocks. */
  complex?: boolean;
}

/** A = Q T Qᴴ, with Q unitary and T upper triangular apart from a real matrix's 2×2 blocks of conjugate pairs. */
export interface SchurResult<T = number | Complex, Matrix = T[][]> {
  t: Matrix;
  q: Matrix;
  /** The eigenvalues in their order on the diagonal of T. */
  values: Complex[];
  /** How many eigenvalues were chosen to come first. As many columns of Q span their invariant subspace. */
  selected: number;
  /** Another Schur form of the same matrix, with the chosen eigenvalues first. This one stays as it is. */
  reorder(selection: EigenvalueSelection): SchurResult<T, Matrix>;
}

export type Reorderable = Record<string, unknown> & { reorder(selection: EigenvalueSelection): unknown };

export const TOO_CLOSE = 'two eigenvalues are too close to change places';

export const SCHUR_OPTIONS = { sort: 'checked later', complex: BOOLEAN, typed: BOOLEAN } as const;

/** A copy of the form with the flagged eigenvalues first. */
export function reorderSchur(field: Field, form: Pick<SchurForm, 't' | 'q'>, flags: boolean[]): SchurForm {
  const copy = { t: copyOf(form.t), q: copyOf(form.q) };
  const { info, ...order } = moveForward(field, lapack.trsen, copy, flags);
  if (info) throw field.failure(lapack.trsen, info, TOO_CLOSE);
  return { ...copy, ...order };
}

/** The result gets copies, since a later reordering needs the form as it is. */
function presentForm(field: Field, form: SchurForm, options: TypedOption): Reorderable {
  const [t, q] = [form.t, form.q].map((factor) => present(field, copyOf(factor), options));
  const reorder = (selection: EigenvalueSelection): unknown =>
    presentForm(field, reorderSchur(field, form, flagsOf(field, selection, form.values)), options);
  return { t, q, values: [...form.values], selected: form.selected, reorder };
}

/**
 * The Schur form of a square matrix: A = Q T Qᴴ.
 *
 * @example
 * const { q, selected } = schur(a, { sort: 'lhp' }); // the first `selected` columns of q span the stable subspace
 *
 * @throws LapackError if the iteration does not converge, or eigenvalues are too close to be sorted
 */
export function schur(a: MatrixLike, options: SchurOptions & { complex: true; typed?: false }): SchurResult<Complex>;
/** The same form, with each factor in one typed array. */
export function schur(
  a: MatrixLike,
  options: SchurOptions & { typed: true },
): SchurResult<number | Complex, DenseMatrix>;
/** The Schur form of a square matrix: A = Q T Qᴴ. It is real for a real matrix. */
export function schur<M extends MatrixLike>(a: M, options?: SchurOptions & { typed?: false }): SchurResult<EntryOf<M>>;
export function schur(a: MatrixLike, options: SchurOptions & TypedOption = {}, ...surplus: unknown[]): unknown {
  checkOptions('schur', options, SCHUR_OPTIONS, surplus);
  const [field, t] = loadSameOrder('schur', { A: a }, { complex: options.complex });
  const form = factorSchur(field, lapack.gees, t);
  const result = presentForm(field, form, { typed: options.typed });
  return options.sort === undefined ? result : result.reorder(options.sort);
}
