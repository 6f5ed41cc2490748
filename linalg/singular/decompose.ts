/** The singular value decomposition of a call's matrix, and the rank that it shows. */
import { adjoint } from '../../dense/adjoint';
import { identity, stored } from '../../dense/blocks';
import type { Reals } from '../../dense/calls';
import type { Field, Operand } from '../../dense/field';
import { describe } from '../../lib/arguments';
import * as lapack from '../families';

/** The option that decides a rank. */
export interface RankCutoff {
  /** Singular values up to `rcond` times the largest count as zero. Default max(m, n) · 2⁻⁵², or · 2⁻²³ in single. */
  rcond?: number;
}

export const NOT_CONVERGED = 'the singular values did not converge';

/** Overwrites A. QR iteration is as fast as divide and conquer for the values alone, and is less code to bundle. */
export function singularValues(field: Field, { nrows: m, ncols: n, data, ld }: Operand): Reals {
  const s = field.reals(Math.min(m, n));
  const args = ['N', 'N', m, n, data, ld, s, null, 1, null, 1, null, 0] as const;
  field.run(lapack.gesvd, { real: args, complex: [...args, null] }, NOT_CONVERGED);
  return s;
}

/** Overwrites A. U and V are square if `full`, and otherwise have min(m, n) columns. */
export function decompose(field: Field, a: Operand, full: boolean): { s: Reals; u: Operand; v: Operand } {
  const { nrows: m, ncols: n, data, ld } = a;
  const k = Math.min(m, n);
  const s = field.reals(k);
  if (k === 0 && full) return { s, u: identity(field, m), v: identity(field, n) };
  const [u, vh] = [field.matrix(m, full ? m : k), field.matrix(full ? n : k, n)];
  const args = [full ? 'A' : 'S', m, n, data, ld, s, ...stored(u), ...stored(vh), null, 0, null] as const;
  field.run(lapack.gesdd, { real: args, complex: [...args, null] }, NOT_CONVERGED);
  return { s, u, v: adjoint(field, vh) };
}

export function checkCutoff(who: string, name: string, value: unknown): void {
  if (value === undefined || (typeof value === 'number' && value >= 0 && value < Infinity)) return;
  throw new RangeError(`${who}: ${name} must be a finite number of at least 0, but got ${describe(value)}`);
}

/** The cut-off beside the largest singular value. */
export function relativeCutoff(field: Field, a: Operand, { rcond }: RankCutoff): number {
  checkCutoff(field.who, 'rcond', rcond);
  return rcond ?? Math.max(a.nrows, a.ncols) * 2 * field.eps;
}

export function countAbove(s: Reals, threshold: number): number {
  return s.filter((value) => value > threshold).length;
}
