/** Checks that a caller's matrix is the Schur form that the generic routines take it for. */
import type { Field, Operand } from '../../dense/field';
import { isZero } from '../../lib/scalar';

/** Demands zeros below the diagonal, apart from isolated 2×2 blocks if those are allowed. Returns where they start. */
export function checkTriangular(field: Field, name: string, { nrows: n, data }: Operand, blocks: boolean): number[] {
  const starts: number[] = [];
  for (let j = 0; j < n; j++) {
    for (let i = j + 1; i < n; i++) {
      if (field.complex ? isZero(field.entryAt(data, i + j * n)) : data[i + j * n] === 0) continue;
      if (!blocks || i > j + 1 || starts[starts.length - 1] === j - 1) {
        const form = blocks ? 'upper triangular apart from 2×2 blocks' : 'upper triangular';
        throw new RangeError(`${field.who}: ${name} must be ${form}, but ${name}[${i}][${j}] is not zero`);
      }
      starts.push(j);
    }
  }
  return starts;
}

/** Demands a Schur form whose 2×2 blocks are standardised, as `schur` leaves them. */
export function checkSchurForm(field: Field, t: Operand): void {
  const { nrows: n, data } = t;
  for (const j of checkTriangular(field, 'T', t, !field.complex)) {
    const k = j + j * n;
    if (data[k] === data[k + n + 1] && Math.sign(data[k + 1]) === -Math.sign(data[k + n])) continue;
    const form = 'equal diagonal entries and off-diagonal entries of opposite sign';
    throw new RangeError(`${field.who}: the 2×2 block at T[${j}][${j}] must have ${form}, as schur gives it`);
  }
}
