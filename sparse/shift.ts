import { imagPart, mul, neg, realPart, type Scalar, complex as complexOf } from '../lib/scalar';
import { csrFromTriplets, type CsrMatrix } from './csr';
import { widthOf } from './entries';
import { entryCount } from './transform';

/** A − shift B, where B is the identity if it is left out. Both matrices are complex if either of them or the shift is. */
export function shifted(a: CsrMatrix, shift: Scalar, b?: CsrMatrix): CsrMatrix {
  if (shift === 0) return a;
  const { nrows: n, complex } = a;
  const width = widthOf(complex);
  const count = entryCount(a) + (b ? entryCount(b) : n);
  const [rows, columns, values] = [new Int32Array(count), new Int32Array(count), new Float64Array(width * count)];
  let next = 0;
  function append(i: number, j: number, value: Scalar): void {
    rows[next] = i;
    columns[next] = j;
    if (complex) values[2 * next + 1] = imagPart(value);
    values[width * next++] = realPart(value);
  }
  function appendRow({ indptr, indices, data }: CsrMatrix, i: number, factor: Scalar): void {
    for (let k = indptr[i]; k < indptr[i + 1]; k++) {
      append(i, indices[k], mul(factor, complex ? complexOf(data[2 * k], data[2 * k + 1]) : data[k]));
    }
  }
  for (let i = 0; i < n; i++) {
    appendRow(a, i, 1);
    if (b) appendRow(b, i, neg(shift));
    else append(i, i, neg(shift));
  }
  return csrFromTriplets(n, n, rows, columns, values, { complex });
}
