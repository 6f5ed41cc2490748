/** The Schur form of a matrix, and its eigenvalues. */
import { type Complex, complex } from '../lib/scalar';
import { stored } from './blocks';
import type { Reals, Routines } from './calls';
import type { Field, Operand } from './field';

/** A = Q T Qᴴ, with the eigenvalues in their order on the diagonal, of which `selected` were chosen to come first. */
export interface SchurForm {
  t: Operand;
  q: Operand;
  values: Complex[];
  selected: number;
}

export const QR_FAILED = 'the QR algorithm did not converge';

/** The output arrays WR and WI, or W and an empty one. */
export function valueArrays(field: Field, n: number): [w: Reals, wi: Reals] {
  return [field.entries(n), field.reals(field.complex ? 0 : n)];
}

export function unpackValues(field: Field, w: Reals, wi?: Reals): Complex[] {
  return Array.from({ length: w.length / field.width }, (_, j) =>
    wi?.length ? complex(w[j], wi[j]) : field.entryAt(w, j),
  );
}

/** Overwrites `t` by its Schur form. */
export function factorSchur(field: Field, gees: Routines<'dgees' | 'zgees'>, t: Operand): SchurForm {
  const q = field.matrix(t.nrows);
  const [w, wi] = valueArrays(field, t.nrows);
  const head = ['V', 'N', null, t.nrows, ...stored(t), new Int32Array(1), w] as const;
  const tail = [...stored(q), null, 0, null] as const;
  field.run(gees, { real: [...head, wi, ...tail], complex: [...head, ...tail, null] }, QR_FAILED);
  return { t, q, values: unpackValues(field, w, wi), selected: 0 };
}

/** Moves the flagged eigenvalues to the front, in place. `info` is 1 if two were too close to change places. */
export function moveForward(
  field: Field,
  trsen: Routines<'dtrsen' | 'ztrsen'>,
  { t, q }: { t: Operand; q?: Operand },
  flags: boolean[],
): { values: Complex[]; selected: number; info: number } {
  const [w, wi] = valueArrays(field, t.nrows);
  const m = new Int32Array(1);
  const head = ['N', q ? 'V' : 'N', flags, t.nrows, ...stored(t), ...stored(q), w] as const;
  const tail = [m, null, null, null, 0] as const;
  const info = field.evaluate(trsen, { real: [...head, wi, ...tail, null, 0], complex: [...head, ...tail] });
  return { values: unpackValues(field, w, wi), selected: m[0], info };
}
