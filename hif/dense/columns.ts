import type { Values } from '../../sparse/storage';

// The two vector operations of the dense level. They take a stored column in either precision against a vector in
// double, which no BLAS routine does. `at` is where row 0 of the column is, and rows `from` up to `to` take part.

/** sum[0] = Σ conj(a_i) x_i. */
export function dotColumn(
  sum: Float64Array,
  a: Values,
  at: number,
  x: Float64Array,
  from: number,
  to: number,
  complex: boolean,
): void {
  let re = 0;
  let im = 0;
  if (complex) {
    for (let i = 2 * from, k = 2 * (at + from); i < 2 * to; i += 2, k += 2) {
      re += a[k] * x[i] + a[k + 1] * x[i + 1];
      im += a[k] * x[i + 1] - a[k + 1] * x[i];
    }
  } else {
    for (let i = from; i < to; i++) re += a[at + i] * x[i];
  }
  sum[0] = re;
  sum[1] = im;
}

/** x_i += weight[0] a_i. */
export function addColumn(
  weight: Float64Array,
  a: Values,
  at: number,
  x: Float64Array,
  from: number,
  to: number,
  complex: boolean,
): void {
  const re = weight[0];
  const im = weight[1];
  if (complex) {
    for (let i = 2 * from, k = 2 * (at + from); i < 2 * to; i += 2, k += 2) {
      x[i] += re * a[k] - im * a[k + 1];
      x[i + 1] += re * a[k + 1] + im * a[k];
    }
  } else {
    for (let i = from; i < to; i++) x[i] += re * a[at + i];
  }
}
