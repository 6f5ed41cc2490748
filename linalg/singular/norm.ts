import { copyOf, identity } from '../../dense/blocks';
import { LapackError } from '../../dense/errors';
import type { Field, Operand } from '../../dense/field';
import { largestMagnitude, moduli, norm as frobenius, sumNorms } from '../../dense/norms';
import type { MatrixLike } from '../../io/types';
import { describe } from '../../lib/arguments';
import { load } from '../inputs';
import { checkSurplus } from '../options';
import type { Flat } from '../results';
import { normalise } from '../scaling';
import { squareSolver } from '../systems/square';
import { singularValues } from './decompose';

/** The largest column sum (1), singular value (2), row sum (Infinity) or entry; Frobenius's norm; or the nuclear one. */
export type NormKind = number | 'fro' | 'nuc' | 'max';

const MATRIX_KINDS: readonly NormKind[] = [1, 2, Infinity, 'fro', 'nuc', 'max'];

function checkKind(who: string, kind: NormKind): void {
  if (MATRIX_KINDS.includes(kind)) return;
  throw new RangeError(
    `${who}: the norm of a matrix must be 1, 2, Infinity, 'fro', 'nuc' or 'max', but got ${describe(kind)}`,
  );
}

/** May overwrite A. */
function matrixNorm(field: Field, a: Operand, kind: NormKind): number {
  if (kind === 'fro') return frobenius(a.data);
  if (kind === 2 || kind === 'nuc') {
    const size = normalise(a);
    const s = Array.from(singularValues(field, a));
    return size * (kind === 2 ? (s[0] ?? 0) : s.reduce((sum, value) => sum + value, 0));
  }
  if (kind === 'max') return largestMagnitude(moduli(field, a));
  return sumNorms(field, a)[kind === 1 ? 'one' : 'infinity'];
}

function vectorNorm(field: Field, x: Operand, p: number): number {
  if (!(p > 0)) throw new RangeError(`norm: the p of a vector's norm must be positive, but got ${p}`);
  if (p === 1 || p === 2 || p === Infinity) return matrixNorm(field, x, p === 2 ? 'fro' : p);
  const sizes = moduli(field, x);
  const largest = largestMagnitude(sizes);
  if (largest === 0 || largest === Infinity) return largest;
  return largest * sizes.reduce((sum, size) => sum + (size / largest) ** p, 0) ** (1 / p);
}

/**
 * The norm of a matrix or of a flat list. It overflows only if its value does.
 *
 * @param kind - by default 'fro', which for a list is its length. A list takes any p > 0.
 */
export function norm(a: MatrixLike | Flat, kind?: NormKind): number;
export function norm(a: MatrixLike | Flat, kind: NormKind = 'fro', ...surplus: unknown[]): number {
  checkSurplus('norm', [kind, ...surplus]);
  const [field, A] = load('norm', { A: a }, { square: [] });
  if (typeof kind === 'number' && A.flat) return vectorNorm(field, A, kind);
  checkKind('norm', kind);
  return matrixNorm(field, A, kind);
}

/** The norm of the inverse; Infinity if there is none in the range. */
function inverseNorm(field: Field, a: Operand, kind: NormKind): number {
  try {
    const x = squareSolver(field, a)(identity(field, a.nrows), { allowIllConditioned: true });
    return largestMagnitude(x.data) < Infinity ? matrixNorm(field, x, kind) : Infinity;
  } catch (error) {
    if (error instanceof LapackError && error.info > 0) return Infinity;
    throw error;
  }
}

/**
 * The condition number ‖A‖ ‖A⁻¹‖. It is Infinity for a singular matrix, or about 1/ε where rounding hides that.
 *
 * @param kind - the norm; by default 2, the ratio of the extreme singular values, for which A need not be square
 */
export function cond(a: MatrixLike, kind?: NormKind): number;
export function cond(a: MatrixLike, kind: NormKind = 2, ...surplus: unknown[]): number {
  checkSurplus('cond', [kind, ...surplus]);
  checkKind('cond', kind);
  const [field, A] = load('cond', { A: a }, { square: kind === 2 ? [] : ['A'] });
  if (A.data.length === 0) throw new RangeError('cond: A is empty');
  normalise(A);
  if (kind !== 2) return (matrixNorm(field, copyOf(A), kind) || 1) * inverseNorm(field, A, kind);
  const s = singularValues(field, A);
  return s[0] === 0 ? Infinity : s[0] / s[s.length - 1];
}
