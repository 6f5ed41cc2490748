/** The Schur form of a balanced matrix. */
import { adjoint } from '../../dense/adjoint';
import { copyOf, reverseColumns } from '../../dense/blocks';
import type { Field, Operand } from '../../dense/field';
import { norm } from '../../dense/norms';
import { factorSchur, type SchurForm } from '../../dense/schur';
import { complex } from '../../lib/scalar';
import { balance, type Balanced, reciprocals } from '../balance';
import * as lapack from '../families';

/** `balanced` = Q T Qᴴ. */
export interface BalancedSchur extends Balanced, Pick<SchurForm, 't' | 'q' | 'values'> {}

export function balancedSchur(field: Field, a: Operand): BalancedSchur {
  const { balanced, scales } = balance(field, a);
  return { balanced, scales, ...factorSchur(field, lapack.gees, copyOf(balanced)) };
}

/** The form of A as it stands. Balancing overdoes it when an entry is negligible rather than badly scaled. */
export function plainSchur(field: Field, a: Operand): BalancedSchur {
  return { balanced: a, scales: new Array<number>(a.nrows).fill(1), ...factorSchur(field, lapack.gees, copyOf(a)) };
}

/** The size of the rounding errors in a computed Schur form. */
export function schurNoise(field: Field, t: Operand): number {
  return norm(t.data, 4 * Math.sqrt(t.nrows) * field.eps);
}

/** The form of Aᴴ from that of A. Taking the Schur vectors in reverse makes Tᴴ upper triangular again. */
export function adjointSchur(field: Field, form: BalancedSchur): BalancedSchur {
  return {
    balanced: adjoint(field, form.balanced),
    scales: reciprocals(form.scales),
    t: reverseColumns(field, adjoint(field, reverseColumns(field, form.t))),
    q: reverseColumns(field, form.q),
    values: form.values.map(({ re, im }) => complex(re, -im)).reverse(),
  };
}
