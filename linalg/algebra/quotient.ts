import { cgesv, dgesv, sgesv, zgesv } from '../../generated/routines';
import { copyOf, type Field, type Operand } from '../field';
import { isFiniteMatrix } from './entries';

/** A⁻¹ B, or null if a pivot is zero or the quotient overflows. */
export function leftQuotient(field: Field, a: Operand, b: Operand): Operand | null {
  const x = copyOf(b);
  const args = [a.nrows, b.ncols, a.data.slice(), a.ld, new Int32Array(a.nrows), x.data, x.ld];
  return field.evaluate({ sgesv, dgesv, cgesv, zgesv }, args) === 0 && isFiniteMatrix(x) ? x : null;
}
