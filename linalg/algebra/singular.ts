import {
  cgecon,
  cgeequb,
  cgetrf,
  clange,
  dgecon,
  dgeequb,
  dgetrf,
  dlange,
  sgecon,
  sgeequb,
  sgetrf,
  slange,
  zgecon,
  zgeequb,
  zgetrf,
  zlange,
} from '../../generated/routines';
import type { Field, Operand } from '../field';
import { reciprocals, rescale } from './balance';

/** Whether A is singular to working precision even with its rows and columns scaled to one size. */
export function isNearlySingular(field: Field, a: Operand): boolean {
  const { nrows: n, ld } = a;
  const [rows, columns, rcond] = [field.reals(n), field.reals(n), field.reals(1)];
  const unused = [field.reals(1), field.reals(1), field.reals(1)];
  if (field.evaluate({ sgeequb, dgeequb, cgeequb, zgeequb }, [n, n, a.data, ld, rows, columns, ...unused])) return true;
  const { data } = rescale(field, Array.from(rows), a, reciprocals(Array.from(columns)));
  const size = field.evaluate({ slange, dlange, clange, zlange }, ['1', n, n, data, ld, null]);
  if (field.evaluate({ sgetrf, dgetrf, cgetrf, zgetrf }, [n, n, data, ld, new Int32Array(n)])) return true;
  field.run({ sgecon, dgecon, cgecon, zgecon }, ['1', n, data, ld, size, rcond, null, null]);
  return rcond[0] < 2 * field.eps;
}
