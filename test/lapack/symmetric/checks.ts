import { Dense, THRESHOLD } from '../../support/harness';

/** Z diag(values). */
export const timesValues = (z, values) => z.map(([re, im], _, j) => [re * values[j], im * values[j]]);

/**
 * The pairs are increasing, orthonormal, and have small residuals. Many are judged by two random combinations, which
 * see every entry at a cost of O(n²).
 */
export function expectEigenpairs(p, A, { values, vectors }) {
  expect(values).toEqual([...values].sort((a, b) => a - b));
  const m = values.length;
  const mix = m > 20 ? p.random(m, 2, m) : Dense.identity(m);
  const X = vectors.times(mix);
  const scaled = mix.map(([re, im], i) => [re * values[i], im * values[i]]);
  expect(p.ratio(A.times(X).minus(vectors.times(scaled)), A)).toBeLessThan(THRESHOLD);
  expect(X.adjoint().times(vectors).adjoint().minus(mix).norm() / p.ulp).toBeLessThanOrEqual(THRESHOLD * A.rows);
}

/** The values agree to a few rounding errors of `scale`. */
export function expectValues(p, values, expected, scale) {
  expect(values.length).toBe(expected.length);
  const error = values.reduce((largest, value, i) => Math.max(largest, Math.abs(value - expected[i])), 0);
  expect(error / p.ulp).toBeLessThanOrEqual(THRESHOLD * scale);
}

/** Q is unitary, and takes A to the tridiagonal matrix with the diagonals d and e. */
export function expectSimilar(p, A, Q, { d, e }) {
  const T = Dense.of(A.rows, A.rows, (i, j) => (i === j ? d[i] : Math.abs(i - j) === 1 ? e[Math.min(i, j)] : 0));
  expect(p.ratio(A.times(Q).minus(Q.times(T)), A)).toBeLessThan(THRESHOLD);
  expect(p.orthogonality(Q)).toBeLessThan(THRESHOLD);
}
