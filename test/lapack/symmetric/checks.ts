import { Dense, THRESHOLD } from '../../support/harness';

/** Z diag(values). */
export const timesValues = (z, values) => z.map(([re, im], _, j) => [re * values[j], im * values[j]]);

/** The pairs are increasing, orthonormal, and have small residuals. */
export function expectEigenpairs(p, A, { values, vectors }) {
  expect(values).toEqual([...values].sort((a, b) => a - b));
  expect(p.ratio(A.times(vectors).minus(timesValues(vectors, values)), A)).toBeLessThan(THRESHOLD);
  expect((p.orthogonality(vectors) * values.length) / Math.max(1, A.rows)).toBeLessThan(THRESHOLD);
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
