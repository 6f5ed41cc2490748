/** Whether a matrix is singular to working precision. */
import type { Family } from '../../dense/calls';
import type { Field, Operand } from '../../dense/field';
import { sumNorms } from '../../dense/norms';
import { reciprocals, rescale } from '../balance';
import * as lapack from '../families';

/** A reciprocal condition number, the routine that estimated it, and the least that is not rounding error. */
export interface Condition {
  rcond: number;
  family: Family;
  least: number;
}

export function checkCondition(
  field: Field,
  n: number,
  { rcond, family, least }: Condition,
  fault = 'A is singular',
): void {
  if (rcond >= least) return;
  const cause = `${fault} to working precision: its condition number is about ${(1 / rcond).toPrecision(2)}`;
  // The INFO by which LAPACK's expert drivers report this.
  throw field.failure(family, n + 1, cause);
}

/** Whether A is singular to working precision even with its rows and columns scaled to one size. */
export function isNearlySingular(field: Field, a: Operand, least = 2 * field.eps): boolean {
  const { nrows: n, ld } = a;
  const [rows, columns, rcond] = [field.reals(n), field.reals(n), field.reals(1)];
  const unused = [field.reals(1), field.reals(1), field.reals(1)] as const;
  if (field.evaluate(lapack.geequb, [n, n, a.data, ld, rows, columns, ...unused])) return true;
  const scaled = rescale(field, Array.from(rows), a, reciprocals(Array.from(columns)));
  const [size, { data }] = [sumNorms(field, scaled).one, scaled];
  if (field.evaluate(lapack.getrf, [n, n, data, ld, new Int32Array(n)])) return true;
  field.run(lapack.gecon, ['1', n, data, ld, size, rcond, null, null]);
  return rcond[0] < least;
}
