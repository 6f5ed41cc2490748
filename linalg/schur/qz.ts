import { copyOf, stored } from '../../dense/blocks';
import type { Field, Operand } from '../../dense/field';
import type { DenseMatrix, MatrixLike } from '../../io/types';
import type { Complex } from '../../lib/scalar';
import * as lapack from '../families';
import { loadSameOrder } from '../inputs';
import { checkOptions, type TypedOption } from '../options';
import { present } from '../results';
import { flagsOf, noiseLevels, pencilArrays, QZ_FAILED, unpackPencil } from '../spectrum';
import type { EigenvalueSelection, EntryOf, PencilValues } from '../types';
import { type Reorderable, SCHUR_OPTIONS, type SchurOptions, TOO_CLOSE } from './schur';

/** A = Q S Zᴴ and B = Q T Zᴴ, with Q and Z unitary and S and T upper triangular apart from a real S's 2×2 blocks. */
export interface QzResult<T = number | Complex, Matrix = T[][]> extends PencilValues {
  s: Matrix;
  t: Matrix;
  q: Matrix;
  z: Matrix;
  /** How many eigenvalues were chosen to come first. As many columns of Z span their deflating subspace. */
  selected: number;
  /** Another form of the same pair, with the chosen eigenvalues first. This one stays as it is. */
  reorder(selection: EigenvalueSelection): QzResult<T, Matrix>;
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

/** The result gets copies, since a later reordering needs the form as it is. */
function presentForm(field: Field, form: QzForm, options: TypedOption): Reorderable {
  const [s, t, q, z] = form.factors.map((factor) => present(field, copyOf(factor), options));
  const { spectrum, selected } = form;
  const reorder = (selection: EigenvalueSelection): unknown =>
    presentForm(field, reorderQz(field, form, flagsOf(field, selection, spectrum.values, spectrum.alpha)), options);
  return { s, t, q, z, ...spectrum, values: [...spectrum.values], alpha: [...spectrum.alpha], selected, reorder };
}

/**
 * The generalized Schur form of a pair of square matrices: A = Q S Zᴴ and B = Q T Zᴴ.
 *
 * @throws LapackError if the iteration does not converge, or eigenvalues are too close to be sorted
 */
export function qz(
  a: MatrixLike,
  b: MatrixLike,
  options: SchurOptions & { complex: true; typed?: false },
): QzResult<Complex>;
/** The same form, with each factor in one typed array. */
export function qz(
  a: MatrixLike,
  b: MatrixLike,
  options: SchurOptions & { typed: true },
): QzResult<number | Complex, DenseMatrix>;
/** The generalized Schur form of a pair of square matrices: A = Q S Zᴴ and B = Q T Zᴴ. It is real for a real pair. */
export function qz<A extends MatrixLike, B extends MatrixLike>(
  a: A,
  b: B,
  options?: SchurOptions & { typed?: false },
): QzResult<EntryOf<A | B>>;
export function qz(
  a: MatrixLike,
  b: MatrixLike,
  options: SchurOptions & TypedOption = {},
  ...surplus: unknown[]
): unknown {
  checkOptions('qz', options, SCHUR_OPTIONS, surplus);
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
  const result = presentForm(field, form, { typed: options.typed });
  return options.sort === undefined ? result : result.reorder(options.sort);
}
