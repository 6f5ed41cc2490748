import { ctrsyl3, dtrsyl3, strsyl3, ztrsyl3 } from '../../generated/routines';
import type { MatrixLike } from '../../io/types';
import { multiply } from '../arithmetic';
import { type Field, load, loadSameOrder, type Operand } from '../field';
import { factorSchur, type SchurForm } from '../schur';
import type { EntryOf } from '../types';

/** Bartels and Stewart's method for A X + X op(B) = C, given the Schur forms of A and B. */
function solveInSchurBases(
  field: Field,
  a: Required<SchurForm>,
  b: Required<SchurForm>,
  opB: 'N' | 'C',
  c: Operand,
): Operand {
  const y = multiply(field, multiply(field, a.q, c, 'CN'), b.q);
  const scale = field.reals(1).fill(1);
  const equation = ['N', opB, 1, y.nrows, y.ncols, a.t.data, a.t.ld, b.t.data, b.t.ld, y.data, y.ld];
  const clash = `A and −${opB === 'N' ? 'B' : 'Aᴴ'} share an eigenvalue, so there is no unique solution`;
  const args = [...equation, scale, ...field.ifReal(null, 0), null, 0];
  field.run({ strsyl3, dtrsyl3, ctrsyl3, ztrsyl3 }, args, (info) => info > 0 && clash);
  const x = multiply(field, multiply(field, a.q, y), b.q, 'NC');
  for (let k = 0; k < x.data.length; k++) {
    x.data[k] /= scale[0];
    if (!Number.isFinite(x.data[k])) throw new RangeError(`${field.who}: the solution overflows`);
  }
  return x;
}

/**
 * Solves A X + X B = C for X, where A is m×m, B is n×n and C is m×n.
 *
 * @throws LapackError if A and −B share an eigenvalue
 */
export function sylvester<A extends MatrixLike, B extends MatrixLike, C extends MatrixLike>(
  a: A,
  b: B,
  c: C,
): EntryOf<A | B | C>[][] {
  const [field, A, B, C] = load('sylvester', { A: a, B: b, C: c }, { square: ['A', 'B'] });
  if (C.nrows !== A.nrows || C.ncols !== B.nrows) {
    throw new RangeError(`sylvester: C must be ${A.nrows}×${B.nrows} to fit A and B, but is ${C.nrows}×${C.ncols}`);
  }
  return field.rows(solveInSchurBases(field, factorSchur(field, A), factorSchur(field, B), 'N', C));
}

/**
 * Solves the continuous Lyapunov equation A X + X Aᴴ = C for X.
 *
 * @throws LapackError if A and −Aᴴ share an eigenvalue
 */
export function lyapunov<A extends MatrixLike, C extends MatrixLike>(a: A, c: C): EntryOf<A | C>[][] {
  const [field, A, C] = loadSameOrder('lyapunov', { A: a, C: c }, { required: 2 });
  const form = factorSchur(field, A);
  return field.rows(solveInSchurBases(field, form, form, 'C', C));
}
