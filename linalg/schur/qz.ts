import { copyOf, stored } from '../../dense/blocks';
import type { Field, Operand } from '../../dense/field';
import type { MatrixLike } from '../../io/types';
import type { Complex } from '../../lib/scalar';
import * as lapack from '../families';
import { loadSameOrder } from '../inputs';
import { flagsOf, noiseLevels, pencilArrays, QZ_FAILED, unpackPencil } from '../spectrum';
import type { EigenvalueSelection, EntryOf, PencilValues } from '../types';
import { checkSchurOptions, type SchurOptions, TOO_CLOSE } from './schur';

/** A = Q S Zᴴ and B = Q T Zᴴ, with Q and Z unitary and S and T upper triangular apart from a real S's 2×2 blocks. */
export interface QzResult<T = number | Complex> extends PencilValues {
  s: T[][];
  t: T[][];
  q: T[][];
  z: T[][];
  /** How many eigenvalues were chosen to come first. As many columns of Z span their deflating subspace. */
  selected: number;
  /** Another form of the same pair, with the chosen eigenvalues first. This one stays as it is. */
  reorder(selection: EigenvalueSelection): QzResult<T>;
}

interface QzForm {
  /** S and T, then Q and Z if they are kept. */
  factors: Operand[];
  /** See `noiseLevels`. */
  noise: number[];
  spectrum: PencilValues;
  selected: number;
}

/** A copy of the form with the flagged eigenvalues first. */
export function reorderQz(field: Field, form: Pick<QzForm, 'factors' | 'noise'>, flags: boolean[]): QzForm {
  const factors = form.factors.map(copyOf);
  const [s, t, q, z] = factors;
  const [alpha, alphai, beta] = pencilArrays(field, s.nrows);
  const m = new Int32Array(1);
  const head = [0, Boolean(q), Boolean(z), flags, s.nrows, ...stored(s), ...stored(t), alpha] as const;
  const tail = [beta, ...stored(q), ...stored(z), m, null, null, null, null, 0, null, 0] as const;
  field.run(lapack.tgsen, { real: [...head, alphai, ...tail], complex: [...head, ...tail] }, TOO_CLOSE);
  return {
    factors,
    noise: form.noise,
    spectrum: unpackPencil(field, [alpha, alphai, beta], form.noise),
    selected: m[0],
  };
}

function present(field: Field, form: QzForm): QzResult {
  const [s, t, q, z] = form.factors.map((factor) => field.rows<number | Complex>(factor));
  const { spectrum, selected } = form;
  // The caller may sort these, but a later reordering needs them in place.
  const copies = { values: [...spectrum.values], alpha: [...spectrum.alpha] };
  return {
    s,
    t,
    q,
    z,
    ...spectrum,
    ...copies,
    selected,
    reorder: (selection) => presentSorted(field, form, selection),
  };
}

function presentSorted(field: Field, form: QzForm, selection: EigenvalueSelection): QzResult {
  const { values, alpha } = form.spectrum;
  return present(field, reorderQz(field, form, flagsOf(field, selection, values, alpha)));
}

/**
 * The generalized Schur form of a pair of square matrices: A = Q S Zᴴ and B = Q T Zᴴ.
 *
 * @throws LapackError if the iteration does not converge, or eigenvalues are too close to be sorted
 */
export function qz(a: MatrixLike, b: MatrixLike, options: SchurOptions & { complex: true }): QzResult<Complex>;
/** The generalized Schur form of a pair of square matrices: A = Q S Zᴴ and B = Q T Zᴴ. It is real for a real pair. */
export function qz<A extends MatrixLike, B extends MatrixLike>(
  a: A,
  b: B,
  options?: SchurOptions,
): QzResult<EntryOf<A | B>>;
export function qz(a: MatrixLike, b: MatrixLike, options: SchurOptions = {}): QzResult {
  checkSchurOptions('qz', options);
  const [field, s, t] = loadSameOrder('qz', { A: a, B: b }, { required: 2, complex: options.complex });
  const n = s.nrows;
  const noise = noiseLevels(field, s, t);
  const [q, z] = [field.matrix(n), field.matrix(n)];
  const [alpha, alphai, beta] = pencilArrays(field, n);
  const head = ['V', 'V', 'N', null, n, ...stored(s), ...stored(t), new Int32Array(1), alpha] as const;
  const tail = [beta, ...stored(q), ...stored(z), null, 0, null] as const;
  field.run(lapack.gges3, { real: [...head, alphai, ...tail], complex: [...head, ...tail, null] }, QZ_FAILED);
  const form = {
    factors: [s, t, q, z],
    noise,
    spectrum: unpackPencil(field, [alpha, alphai, beta], noise),
    selected: 0,
  };
  return options.sort === undefined ? present(field, form) : presentSorted(field, form, options.sort);
}
