import { copyOf } from '../../dense/blocks';
import type { MatrixLike } from '../../io/types';
import * as lapack from '../families';
import { loadSameOrder } from '../inputs';
import { exceptFromMap, type TypedOption, typedOption } from '../options';
import { type MatrixOf, present } from '../results';

/** The Hessenberg form of a square matrix: A = Q H Qᴴ, with Q unitary and H zero below its first subdiagonal. */
export function hessenberg<M extends MatrixLike, const O extends TypedOption | number = object>(
  a: M,
  options?: O,
): { h: MatrixOf<M, O>; q: MatrixOf<M, O> };
export function hessenberg(a: MatrixLike, ...rest: unknown[]): unknown {
  const options = typedOption('hessenberg', exceptFromMap(rest));
  const [field, h] = loadSameOrder('hessenberg', { A: a });
  const n = h.nrows;
  const tau = field.entries(n);
  field.run(lapack.gehrd, [n, 1, n, h.data, h.ld, tau, null, 0]);
  const q = copyOf(h);
  field.run(lapack.orghr, [n, 1, n, q.data, q.ld, tau, null, 0]);
  for (let j = 0; j < n - 2; j++) h.data.fill(0, field.width * (j * n + j + 2), field.width * (j + 1) * n);
  return { h: present(field, h, options), q: present(field, q, options) };
}
