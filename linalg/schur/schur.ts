import { copyOf } from '../../dense/blocks';
import type { Field } from '../../dense/field';
import { factorSchur, moveForward, type SchurForm } from '../../dense/schur';
import type { MatrixLike } from '../../io/types';
import type { Complex } from '../../lib/scalar';
import * as lapack from '../families';
import { loadSameOrder } from '../inputs';
import { BOOLEAN, checkOptions } from '../options';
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
export interface SchurResult<T = number | Complex> {
  t: T[][];
  q: T[][];
  /** The eigenvalues in their order on the diagonal of T. */
  values: Complex[];
  /** How many eigenvalues were chosen to come first. As many columns of Q span their invariant subspace. */
  selected: number;
  /** Another Schur form of the same matrix, with the chosen eigenvalues first. This one stays as it is. */
  reorder(selection: EigenvalueSelection): SchurResult<T>;
}

export const TOO_CLOSE = 'two eigenvalues are too close to change places';

export function checkSchurOptions(who: string, options: SchurOptions): void {
  checkOptions(who, options, { sort: 'checked later', complex: BOOLEAN });
}

/** A copy of the form with the flagged eigenvalues first. */
export function reorderSchur(field: Field, form: Pick<SchurForm, 't' | 'q'>, flags: boolean[]): SchurForm {
  const copy = { t: copyOf(form.t), q: copyOf(form.q) };
  const { info, ...order } = moveForward(field, lapack.trsen, copy, flags);
  if (info) throw field.failure(lapack.trsen, info, TOO_CLOSE);
  return { ...copy, ...order };
}

function present(field: Field, form: SchurForm): SchurResult {
  return {
    t: field.rows(form.t),
    q: field.rows(form.q),
    values: [...form.values],
    selected: form.selected,
    reorder: (selection) => presentSorted(field, form, selection),
  };
}

function presentSorted(field: Field, form: SchurForm, selection: EigenvalueSelection): SchurResult {
  return present(field, reorderSchur(field, form, flagsOf(field, selection, form.values)));
}

/**
 * The Schur form of a square matrix: A = Q T Qᴴ.
 *
 * @example
 * const { q, selected } = schur(a, { sort: 'lhp' }); // the first `selected` columns of q span the stable subspace
 *
 * @throws LapackError if the iteration does not converge, or eigenvalues are too close to be sorted
 */
export function schur(a: MatrixLike, options: SchurOptions & { complex: true }): SchurResult<Complex>;
/** The Schur form of a square matrix: A = Q T Qᴴ. It is real for a real matrix. */
export function schur<M extends MatrixLike>(a: M, options?: SchurOptions): SchurResult<EntryOf<M>>;
export function schur(a: MatrixLike, options: SchurOptions = {}): SchurResult {
  checkSchurOptions('schur', options);
  const [field, t] = loadSameOrder('schur', { A: a }, { complex: options.complex });
  const form = factorSchur(field, lapack.gees, t);
  return options.sort === undefined ? present(field, form) : presentSorted(field, form, options.sort);
}
