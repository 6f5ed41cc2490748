import { cgemm, dgemm, sgemm, zgemm } from '../generated/routines';
import type { Field, Operand, Reals } from './field';

/** A B, with either factor conjugate-transposed where its letter in `ops` is C. */
export function multiply(field: Field, a: Operand, b: Operand, ops: 'NN' | 'CN' | 'NC' = 'NN'): Operand {
  const [m, k] = ops[0] === 'N' ? [a.nrows, a.ncols] : [a.ncols, a.nrows];
  const n = ops[1] === 'N' ? b.ncols : b.nrows;
  const c = field.matrix(m, n);
  const args = [...ops, m, n, k, field.scalar(1), a.data, a.ld, b.data, b.ld, field.scalar(0), c.data, c.ld];
  field.run({ sgemm, dgemm, cgemm, zgemm }, args);
  return c;
}

export function largestMagnitude(data: Reals): number {
  let largest = 0;
  for (let k = 0; k < data.length; k++) largest = Math.max(largest, Math.abs(data[k]));
  return largest;
}

/** `factor` times the 2-norm of a vector or the Frobenius norm of a matrix, overflowing only if that product does. */
export function norm(data: Reals, factor = 1): number {
  const largest = largestMagnitude(data);
  if (largest === 0) return 0;
  let sum = 0;
  for (let k = 0; k < data.length; k++) sum += (data[k] / largest) ** 2;
  return largest * (factor * Math.sqrt(sum));
}
