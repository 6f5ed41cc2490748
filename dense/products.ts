/** Products and weighted sums of matrices. */
import type { Routines } from './calls';
import type { Field, Operand, View } from './field';

/** Which factor is conjugate-transposed: the one whose letter is C. */
export type Operations = 'NN' | 'CN' | 'NC';

/** C = alpha A B + beta C. */
export function updateProduct(
  field: Field,
  gemm: Routines<'dgemm' | 'zgemm'>,
  [alpha, a, b]: [number, View, View],
  [beta, c]: [number, View],
  ops: Operations = 'NN',
): void {
  const shape = [ops[0], ops[1], c.nrows, c.ncols, ops[0] === 'N' ? a.ncols : a.nrows] as const;
  field.run(gemm, {
    real: [...shape, alpha, a.data, a.ld, b.data, b.ld, beta, c.data, c.ld],
    complex: [...shape, [alpha, 0], a.data, a.ld, b.data, b.ld, [beta, 0], c.data, c.ld],
  });
}

/** A B as a new matrix. */
export function product(
  field: Field,
  gemm: Routines<'dgemm' | 'zgemm'>,
  a: View,
  b: View,
  ops: Operations = 'NN',
): Operand {
  const c = field.matrix(ops[0] === 'N' ? a.nrows : a.ncols, ops[1] === 'N' ? b.ncols : b.nrows);
  updateProduct(field, gemm, [1, a, b], [0, c], ops);
  return c;
}

/** The sum of matrices of one shape, each with a real weight. */
export function combine(field: Field, ...terms: [number, Operand][]): Operand {
  const sum = field.matrix(terms[0][1].nrows, terms[0][1].ncols);
  for (const [weight, { data }] of terms) for (let k = 0; k < data.length; k++) sum.data[k] += weight * data[k];
  return sum;
}
