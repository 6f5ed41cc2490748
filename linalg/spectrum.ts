/** Eigenvalues and eigenvectors out of LAPACK's storage, where a real matrix packs each conjugate pair. */
import { isUpperTriangular } from '../dense/blocks';
import type { Reals } from '../dense/calls';
import type { Field, Operand } from '../dense/field';
import { norm } from '../dense/norms';
import { unpackValues, valueArrays } from '../dense/schur';
import { describe } from '../lib/arguments';
import { abs, type Complex, complex, complexQuotient } from '../lib/scalar';
import { checkPosition } from './options';
import type { EigenvalueKind, EigenvalueSelection, Eigenvectors, PencilValues, Region, VectorChoice } from './types';

export const QZ_FAILED = 'the QZ algorithm did not converge';
export const VECTOR_CHOICES = ['right', 'left', 'both', 'none'] as const;

const REGIONS: Record<Region, (value: Complex) => boolean> = {
  lhp: ({ re }) => re < 0,
  rhp: ({ re }) => re > 0 && re < Infinity,
  iuc: (value) => abs(value) < 1,
  ouc: (value) => abs(value) > 1,
};

/** The output arrays ALPHAR, ALPHAI and BETA. A complex routine has no ALPHAI. */
type PencilArrays = [alpha: Reals, alphai: Reals, beta: Reals];

export function pencilArrays(field: Field, n: number): PencilArrays {
  return [...valueArrays(field, n), field.entries(n)];
}

/** The sizes up to which α and β are rounding error. A triangular pair has none: its diagonals are the answer. */
export function noiseLevels(field: Field, a: Operand, b: Operand): number[] {
  const isExact = isUpperTriangular(field, a) && isUpperTriangular(field, b);
  return [a, b].map(({ data }) => (isExact ? 0 : norm(data, 4 * Math.sqrt(a.nrows) * field.eps)));
}

export function unpackPencil(
  field: Field,
  [w, wi, denominators]: PencilArrays,
  [noiseA, noiseB]: number[],
): PencilValues {
  const [alpha, beta] = [unpackValues(field, w, wi), unpackValues(field, denominators)];
  const values = alpha.map((top, j) => {
    if (abs(beta[j]) <= noiseB) return abs(top) <= noiseA ? complex(NaN, NaN) : complex(Infinity, 0);
    const value = complexQuotient(top.re, top.im, beta[j].re, beta[j].im);
    return abs(value) < Infinity ? value : complex(Infinity, 0);
  });
  // The two halves of a pair have their own α and β, whose quotients would differ in the last digits.
  for (let j = 1; j < values.length; j++) {
    if (pairRole(field, alpha[j]) < 0) values[j] = complex(values[j - 1].re, 0 - values[j - 1].im);
  }
  const kindOf = ({ re }: Complex): EigenvalueKind =>
    Number.isFinite(re) ? 'finite' : Number.isNaN(re) ? 'undetermined' : 'infinite';
  return { values, alpha, beta, kinds: values.map(kindOf) };
}

/** 1 for the first of a packed conjugate pair, -1 for the second, 0 otherwise. `value` is λ or α. */
export function pairRole(field: Field, value: Complex): number {
  return field.complex ? 0 : Math.sign(value.im);
}

/** Column `j` of a packed matrix as interleaved complex numbers. */
export function unpackColumn(field: Field, { nrows: n, data }: Operand, j: number, role: number): Float64Array {
  if (field.complex) return new Float64Array(data.subarray(2 * j * n, 2 * (j + 1) * n));
  const first = role < 0 ? j - 1 : j;
  const column = new Float64Array(2 * n);
  for (let i = 0; i < n; i++) {
    column[2 * i] = data[i + first * n];
    if (role !== 0) column[2 * i + 1] = role * data[i + (first + 1) * n] + 0;
  }
  return column;
}

/** Which sides a choice asks for: left, then right. */
export function sidesOf(vectors: VectorChoice): [boolean, boolean] {
  return [vectors === 'left' || vectors === 'both', vectors === 'right' || vectors === 'both'];
}

export interface PackedVectors {
  left: Operand | null;
  right: Operand | null;
  /** λ or α, whose imaginary parts mark the pairs. */
  values: readonly Complex[];
  /** The column of each eigenvalue's vector, or -1; by default its own position. */
  columns?: readonly number[];
}

export function vectorAccess(field: Field, { left, right, values, columns }: PackedVectors): Eigenvectors {
  const roles = values.map((value) => pairRole(field, value));
  const access = (packed: Operand | null, side: string, j: number): Complex[] => {
    if (!packed) throw new Error(`${field.who}: no ${side} eigenvectors were computed; ask for vectors: '${side}'`);
    checkPosition(`${field.who}: the position of an eigenvector`, j, roles.length);
    if (columns?.[j] === -1) throw new RangeError(`${field.who}: eigenvalue ${j} was not selected`);
    const column = unpackColumn(field, packed, columns?.[j] ?? j, roles[j]);
    return Array.from({ length: packed.nrows }, (_, i) => complex(column[2 * i], column[2 * i + 1]));
  };
  return { vector: (j) => access(right, 'right', j), leftVector: (j) => access(left, 'left', j) };
}

/** One flag for each eigenvalue, set for both halves of a pair if either is chosen. `alpha` marks a pencil's pairs. */
export function flagsOf(field: Field, selection: EigenvalueSelection, values: Complex[], alpha = values): boolean[] {
  const test = typeof selection === 'string' && Object.hasOwn(REGIONS, selection) ? REGIONS[selection] : selection;
  let flags: readonly boolean[];
  if (typeof test === 'function') {
    flags = values.map((value, j) => Boolean(test(value, j)));
  } else if (Array.isArray(test) && test.length === values.length && test.every((flag) => typeof flag === 'boolean')) {
    flags = test;
  } else {
    const expected = `'lhp', 'rhp', 'iuc', 'ouc', a function or ${values.length} booleans`;
    throw new TypeError(`${field.who}: a selection must be ${expected}, but got ${describe(selection)}`);
  }
  return flags.map((flag, j) => flag || flags[j + pairRole(field, alpha[j])]);
}
