/** The conjugate transpose. */
import type { Field, Operand } from './field';

export function adjoint(field: Field, { nrows: m, ncols: n, data }: Operand): Operand {
  const { width } = field;
  const result = field.matrix(n, m);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < m; i++) {
      result.data[width * (j + i * n)] = data[width * (i + j * m)];
      if (field.complex) result.data[2 * (j + i * n) + 1] = 0 - data[2 * (i + j * m) + 1];
    }
  }
  return result;
}

export function isAdjointOf(field: Field, a: Operand, b: Operand): boolean {
  return a.nrows === b.ncols && a.ncols === b.nrows && adjoint(field, a).data.every((x, k) => x === b.data[k]);
}

/** (A + Aᴴ) / 2, which is Hermitian to the last bit. */
export function hermitianPart(field: Field, a: Operand): Operand {
  const mirror = adjoint(field, a);
  return { ...a, data: a.data.map((x, k) => x / 2 + mirror.data[k] / 2) };
}
