import { columnRange, copyOf, stored } from '../../dense/blocks';
import type { Reals } from '../../dense/calls';
import type { Field, Operand } from '../../dense/field';
import { largestMagnitude } from '../../dense/norms';
import type { MatrixLike } from '../../io/types';
import { describe } from '../../lib/arguments';
import { type Complex, complex } from '../../lib/scalar';
import * as lapack from '../families';
import { loadSameOrder, takeHermitian } from '../inputs';
import { BOOLEAN, checkOptions, checkPosition } from '../options';
import { checkRange, type Switched } from '../results';
import { checkCondition } from '../systems/condition';
import { definiteCondition, factorDefinite, unscaledFactor } from '../systems/definite';
import { divideByTriangle } from '../systems/elimination';
import type { EntryOf, SplitVector } from '../types';
import { splitArguments } from './arguments';
import { largestResidual } from './residual';
import { splitColumn, withLazy } from './split';

/** What `eigh` computes. */
export interface EighOptions {
  /** Whether to compute eigenvectors; true by default. */
  vectors?: boolean;
  /** Only the eigenvalues at these positions in ascending order, counted from 0, both ends included. */
  subsetByIndex?: readonly [first: number, last: number];
  /** Only the eigenvalues with low < λ ≤ high. Either end may be infinite. */
  subsetByValue?: readonly [low: number, high: number];
  /** Also give `residual`. */
  residual?: boolean;
}

/** The eigenvalues of a symmetric or Hermitian problem. The vectors are orthonormal; for a pair, Xᴴ B X = I. */
export interface EighResult<T = number | Complex> {
  /** Ascending. */
  values: number[];
  /** The eigenvector of `values[j]`. */
  vector(j: number): T[];
  /** The same vectors as typed arrays, or none if they were not computed. Made on first use, and not enumerable. */
  readonly vectors: SplitVector[];
  /** 'single' if all input was stored in single precision. */
  precision: 'single' | 'double';
  /** The largest ‖Ax − λx‖ / (‖A‖ ‖x‖); for a pair, ‖Ax − λBx‖ / ((‖A‖ + |λ| ‖B‖) ‖x‖). */
  residual?: number;
}

type Requested<O> = Switched<O, 'residual', { residual: number }, unknown>;

/** RANGE, VL, VU, IL and IU. */
type Subset = [range: 'I' | 'V', low: number, high: number, first: number, last: number];

interface Eigensystem {
  w: Reals;
  x: Operand | null;
}

const NO_CONVERGENCE = 'the iteration did not converge';

function endsOf(name: string, ends: unknown): [number, number] {
  const isPair = Array.isArray(ends) && ends.length === 2 && ends.every((end) => typeof end === 'number');
  if (!isPair) throw new TypeError(`eigh: ${name} must be two numbers, but got ${describe(ends)}`);
  if (ends[0] <= ends[1]) return [ends[0], ends[1]];
  throw new RangeError(`eigh: ${name} must ascend, but is [${ends.join(', ')}]`);
}

function subsetOf({ subsetByIndex, subsetByValue }: EighOptions, n: number): Subset | null {
  if (subsetByIndex === undefined) {
    return subsetByValue === undefined ? null : ['V', ...endsOf('subsetByValue', subsetByValue), 0, 0];
  }
  if (subsetByValue !== undefined) throw new TypeError('eigh: give subsetByIndex or subsetByValue, not both');
  const [first, last] = endsOf('subsetByIndex', subsetByIndex);
  for (const end of [first, last]) checkPosition('eigh: each end of subsetByIndex', end, n);
  return ['I', 0, 0, first + 1, last + 1];
}

function allPairs(field: Field, a: Operand, wantVectors: boolean): Eigensystem {
  const w = field.reals(a.nrows);
  const args = [wantVectors ? 'V' : 'N', 'L', a.nrows, ...stored(a), w, null, 0, null, 0] as const;
  field.run(lapack.syevd, { real: args, complex: [...args, null, 0] }, NO_CONVERGENCE);
  return { w, x: wantVectors ? a : null };
}

function somePairs(field: Field, a: Operand, wantVectors: boolean, subset: Subset): Eigensystem {
  const n = a.nrows;
  const [range, low, high, first, last] = subset;
  const [vl, vu] = field.single ? [low, high].map(Math.fround) : [low, high];
  const most = range === 'I' ? last - first + 1 : vl < vu ? n : 0;
  const [w, found] = [field.reals(n), new Int32Array(1)];
  const x = wantVectors ? field.matrix(n, most) : null;
  if (most > 0) {
    const problem = [wantVectors ? 'V' : 'N', range, 'L', n, ...stored(a), vl, vu, first, last, 0] as const;
    const args = [...problem, found, w, ...stored(x), new Int32Array(2 * most), null, 0, null, 0] as const;
    field.run(lapack.syevr, { real: args, complex: [...args, null, 0] }, NO_CONVERGENCE);
  }
  return { w: w.subarray(0, found[0]), x: x && columnRange(field, x, 0, found[0]) };
}

/** Overwrites A by L⁻¹ A L⁻ᴴ, where B = L Lᴴ, and returns L. */
function reduceToStandard(field: Field, a: Operand, b: Operand): Operand {
  const factor = factorDefinite(field, 'B', b);
  checkCondition(field, b.nrows, definiteCondition(field, factor), 'B is not positive definite');
  const l = unscaledFactor(field, factor);
  field.run(lapack.sygst, [1, 'L', a.nrows, a.data, a.ld, l.data, l.ld]);
  checkRange(field, a.data, 'the eigenvalues overflow');
  return l;
}

/** Overwrites A and B. */
function eigensystem(field: Field, a: Operand, b: Operand | undefined, options: EighOptions): Eigensystem {
  const subset = subsetOf(options, a.nrows);
  const size = largestMagnitude(a.data);
  takeHermitian(field, 'A', a, () => size);
  const l = b && reduceToStandard(field, a, b);
  const wantVectors = options.vectors !== false || Boolean(options.residual);
  const { w, x } = subset ? somePairs(field, a, wantVectors, subset) : allPairs(field, a, wantVectors);
  checkRange(field, w, 'the eigenvalues overflow');
  if (l && x) divideByTriangle(field, 'L', 'C', l, x);
  return { w, x };
}

function residualOf(field: Field, values: number[], x: Operand, a: Operand, b?: Operand): number {
  const alpha = values.map((value) => complex(value, 0));
  return largestResidual(field, x, a, alpha, b && { b, beta: alpha.map(() => complex(1, 0)) });
}

/**
 * The eigenvalues and eigenvectors of A x = λ B x, for a symmetric or Hermitian A and a positive definite B.
 *
 * @throws RangeError if a matrix is not symmetric or Hermitian
 * @throws LapackError if B is not positive definite
 */
export function eigh<A extends MatrixLike, B extends MatrixLike, const O extends EighOptions = object>(
  a: A,
  b: B | undefined,
  options?: O,
): EighResult<EntryOf<A | B>> & Requested<O>;
/**
 * The eigenvalues, ascending, and the orthonormal eigenvectors of a symmetric or Hermitian matrix.
 *
 * @example
 * const { values, vector } = eigh(a, { subsetByIndex: [0, 2] }); // the three smallest
 *
 * @throws RangeError if the matrix is not symmetric or Hermitian
 */
export function eigh<M extends MatrixLike, const O extends EighOptions = object>(
  a: M,
  options?: O,
): EighResult<EntryOf<M>> & Requested<O>;
export function eigh(
  a: MatrixLike,
  second?: MatrixLike | EighOptions,
  third?: EighOptions,
  ...surplus: unknown[]
): unknown {
  const [b, options] = splitArguments(second, third);
  const later = 'checked later';
  checkOptions(
    'eigh',
    options,
    { vectors: BOOLEAN, subsetByIndex: later, subsetByValue: later, residual: BOOLEAN },
    surplus,
  );
  const [field, A, B] = loadSameOrder('eigh', { A: a, B: b });
  const work = (matrix: Operand): Operand => (options.residual ? copyOf(matrix) : matrix);
  const { w, x } = eigensystem(field, work(A), B && work(B), options);
  const values = Array.from(w);
  function vector(j: number): unknown[] {
    if (!x) throw new Error('eigh: no eigenvectors were computed; leave out vectors: false');
    checkPosition('eigh: the position of an eigenvector', j, w.length);
    return field.rows(columnRange(field, x, j, j + 1)).flat();
  }
  const result = {
    values,
    vector,
    precision: field.single ? 'single' : 'double',
    ...(options.residual && { residual: residualOf(field, values, x!, A, B) }),
  };
  return withLazy(result, { vectors: () => (x ? Array.from(w, (_, j) => splitColumn(field, x, j, 0)) : []) });
}
