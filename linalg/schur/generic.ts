/** trevc, tgevc, trsna and trexc without sizes, offsets or workspace. The input decides the precision. */
import { copyOf, identity, stored } from '../../dense/blocks';
import type { Reals } from '../../dense/calls';
import type { Field, Operand } from '../../dense/field';
import { moveForward } from '../../dense/schur';
import type { DenseMatrix, MatrixLike } from '../../io/types';
import type { Complex } from '../../lib/scalar';
import { withSplitVectors } from '../eigen/split';
import * as lapack from '../families';
import { loadSameOrder } from '../inputs';
import { BOOLEAN, checkOptions, checkPosition, type TypedOption } from '../options';
import { present } from '../results';
import { flagsOf, type PackedVectors, sidesOf, vectorAccess } from '../spectrum';
import type {
  EigenvalueSelection,
  Eigenvectors,
  EntryOf,
  PencilValues,
  SplitEigenvectors,
  SplitVector,
} from '../types';
import { checkSchurForm, checkTriangular } from './checks';
import { reorderQz } from './qz';
import { TOO_CLOSE } from './schur';

/** The options of `trevc`. */
export interface TrevcOptions {
  /** Which eigenvectors; 'right' by default. */
  vectors?: 'right' | 'left' | 'both';
  /** The eigenvalues whose vectors are wanted; all by default. */
  select?: EigenvalueSelection;
  /** The Schur vectors. With them, the eigenvectors are those of the original matrix. */
  q?: MatrixLike;
}

/** The options of `tgevc`. */
export interface TgevcOptions extends TrevcOptions {
  /** The right Schur vectors, which carry right eigenvectors back to the original pair as `q` does left ones. */
  z?: MatrixLike;
}

/** Reciprocal condition numbers, one of each kind for each selected eigenvalue. */
export interface TrsnaResult {
  /** Where the selected eigenvalues stand on the diagonal, from 0. */
  positions: number[];
  values: Complex[];
  /** Of the eigenvalues: |yᴴx| for unit eigenvectors. */
  s: number[];
  /** Of the right eigenvectors: an estimate of the separation from the rest of the spectrum. */
  sep: number[];
}

/** In `vectors` and `leftVectors`, an eigenvalue that was not selected has null. */
type SelectedVectors = Eigenvectors & SplitEigenvectors<SplitVector | null>;

type Moved<Matrix> = { t: Matrix; q: Matrix; position: number };

const VECTOR_OPTIONS = { vectors: ['right', 'left', 'both'], select: 'checked later', q: 'checked later' } as const;

function noneOf(n: number): boolean[] {
  return new Array<boolean>(n).fill(false);
}

/** The eigenvalues of a Schur form, which a reordering that moves nothing reads off. */
function valuesOf(field: Field, t: Operand): Complex[] {
  checkSchurForm(field, t);
  return moveForward(field, lapack.trsen, { t }, noneOf(t.nrows)).values;
}

/** The arguments that trevc and tgevc share, before and after their matrices, and the vectors that they fill. */
interface Plan extends Omit<Required<PackedVectors>, 'values'> {
  before: [side: string, howmny: string, select: boolean[], n: number];
  after: [vl: Reals | null, ldvl: number, vr: Reals | null, ldvr: number, mm: number, m: Int32Array, work: null];
}

function planVectors(
  field: Field,
  side: TrevcOptions['vectors'] = 'right',
  flags: boolean[],
  bases: (Operand | undefined)[],
): Plan {
  const n = flags.length;
  // LAPACK transforms back either all vectors or none.
  const transformed = bases.some(Boolean);
  let count = 0;
  const columns = flags.map((flag, j) => (!flag ? -1 : transformed ? j : count++));
  const [left, right] = sidesOf(side).map((wanted, k) => {
    if (!wanted || !transformed) return wanted ? field.matrix(n, count) : null;
    const basis = bases[k];
    if (!basis) throw new TypeError(`${field.who}: ${k ? 'right eigenvectors need z' : 'left eigenvectors need q'}`);
    return copyOf(basis);
  });
  const howMany = transformed ? 'B' : count === n ? 'A' : 'S';
  const after: Plan['after'] = [...stored(left), ...stored(right), transformed ? n : count, new Int32Array(1), null];
  return { before: [side, howMany, [...flags], n], after, left, right, columns };
}

function triangularVectors(
  field: Field,
  t: Operand,
  q: Operand | undefined,
  options: TrevcOptions,
): Required<PackedVectors> & { values: Complex[] } {
  const values = valuesOf(field, t);
  const flags = flagsOf(field, options.select ?? (() => true), values);
  const { before, after, left, right, columns } = planVectors(field, options.vectors, flags, [q, q]);
  const args = [...before, ...stored(t), ...after] as const;
  field.run(lapack.trevc, { real: args, complex: [...args, null] });
  return { values, left, right, columns };
}

/**
 * Eigenvectors of a Schur form T, each scaled so that its largest |re| + |im| is 1.
 *
 * @example
 * const { t, q } = schur(a);
 * const x = trevc(t, { q }).vector(0); // an eigenvector of a
 */
export function trevc(t: MatrixLike, options?: TrevcOptions): SelectedVectors & { values: Complex[] };
export function trevc(
  t: MatrixLike,
  options: TrevcOptions = {},
  ...surplus: unknown[]
): SelectedVectors & { values: Complex[] } {
  checkOptions('trevc', options, VECTOR_OPTIONS, surplus);
  const [field, T, Q] = loadSameOrder('trevc', { T: t, q: options.q });
  const packed = triangularVectors(field, T, Q, options);
  return withSplitVectors(field, { values: packed.values, ...vectorAccess(field, packed) }, packed);
}

/**
 * Eigenvectors of a generalized Schur form (S, P), as `qz` gives it, each scaled so that its largest |re| + |im| is 1.
 *
 * @throws LapackError if the pair is not in the standard form
 */
export function tgevc(s: MatrixLike, p: MatrixLike, options?: TgevcOptions): SelectedVectors & PencilValues;
export function tgevc(
  s: MatrixLike,
  p: MatrixLike,
  options: TgevcOptions = {},
  ...surplus: unknown[]
): SelectedVectors & PencilValues {
  checkOptions('tgevc', options, { ...VECTOR_OPTIONS, z: 'checked later' }, surplus);
  const [field, S, P, Q, Z] = loadSameOrder('tgevc', { S: s, P: p, q: options.q, z: options.z }, { required: 2 });
  checkTriangular(field, 'S', S, !field.complex);
  checkTriangular(field, 'P', P, false);
  const { spectrum } = reorderQz(field, { factors: [S, P], noise: [0, 0] }, noneOf(S.nrows));
  const flags = flagsOf(field, options.select ?? (() => true), spectrum.values, spectrum.alpha);
  const { before, after, ...vectors } = planVectors(field, options.vectors, flags, [Q, Z]);
  const args = [...before, ...stored(S), ...stored(P), ...after] as const;
  const info = field.evaluate(lapack.tgevc, { real: args, complex: [...args, null] });
  if (info) {
    const ofP = field.complex
      ? 'the diagonal of P must be real'
      : 'P must be diagonal and nonzero under a 2×2 block of S';
    throw field.failure(
      lapack.tgevc,
      info,
      info < 0 ? ofP : `the 2×2 block at S[${info - 1}][${info - 1}] has real eigenvalues`,
    );
  }
  const packed = { ...vectors, values: spectrum.alpha };
  return withSplitVectors(field, { ...spectrum, ...vectorAccess(field, packed) }, packed);
}

/** Reciprocal condition numbers of the eigenvalues and right eigenvectors of a Schur form T. */
export function trsna(t: MatrixLike, options?: Pick<TrevcOptions, 'select'>): TrsnaResult;
export function trsna(t: MatrixLike, options: Pick<TrevcOptions, 'select'> = {}, ...surplus: unknown[]): TrsnaResult {
  checkOptions('trsna', options, { select: 'checked later' }, surplus);
  const [field, T] = loadSameOrder('trsna', { T: t });
  const { values, left, right, columns } = triangularVectors(field, T, undefined, { ...options, vectors: 'both' });
  const positions = values.map((_, j) => j).filter((j) => columns[j] >= 0);
  const [s, sep] = [field.reals(positions.length), field.reals(positions.length)];
  const problem = ['B', 'S', columns.map((column) => column >= 0), T.nrows, ...stored(T)] as const;
  const outputs = [s, sep, positions.length, new Int32Array(1)] as const;
  field.run(lapack.trsna, [...problem, ...stored(left), ...stored(right), ...outputs, null, T.ld, null]);
  return { positions, values: positions.map((j) => values[j]), s: [...s], sep: [...sep] };
}

/**
 * Moves the eigenvalue at position `from` of a Schur form T to position `to`, both counted from 0.
 *
 * @param options - `q` holds the Schur vectors to update; by default the identity
 * @returns the new form and vectors, and where the eigenvalue now starts, which a 2×2 block can shift from `to` by one
 * @throws LapackError if two eigenvalues are too close to change places
 */
export function trexc<M extends MatrixLike, Q extends MatrixLike = M>(
  t: M,
  from: number,
  to: number,
  options?: { q?: Q; typed?: false },
): Moved<EntryOf<M | Q>[][]>;
/** The same move, with each factor in one typed array. */
export function trexc(
  t: MatrixLike,
  from: number,
  to: number,
  options: { q?: MatrixLike; typed: true },
): Moved<DenseMatrix>;
export function trexc(
  t: MatrixLike,
  from: number,
  to: number,
  options: TypedOption & { q?: MatrixLike } = {},
  ...surplus: unknown[]
): unknown {
  checkOptions('trexc', options, { q: 'checked later', typed: BOOLEAN }, surplus);
  const [field, T, given] = loadSameOrder('trexc', { T: t, q: options.q });
  const n = T.nrows;
  checkSchurForm(field, T);
  checkPosition('trexc: from', from, n);
  checkPosition('trexc: to', to, n);
  const q = given ?? identity(field, n);
  const last = Int32Array.of(to + 1);
  const form = ['V', n, ...stored(T), ...stored(q)] as const;
  field.run(
    lapack.trexc,
    { real: [...form, Int32Array.of(from + 1), last, null], complex: [...form, from + 1, to + 1] },
    TOO_CLOSE,
  );
  return { t: present(field, T, options), q: present(field, q, options), position: last[0] - 1 };
}
