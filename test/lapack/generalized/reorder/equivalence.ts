import { THRESHOLD } from '../../../support/harness';
import { blocksOf, eigenvaluesOf } from '../../../support/pencils';

/** Checks that `result` is a standardised Schur form Qᴴ (A, B) Z of the pencil. */
export function expectEquivalentForm(p, pencil, { a, b, q, z }) {
  for (const [before, after] of [
    [pencil.a, a],
    [pencil.b, b],
  ]) {
    const unit = (x) => x.scaled(2 ** -Math.round(Math.log2(before.scaled(2 ** -10).norm() || 1) + 8));
    expect(p.ratio(q.times(unit(after)).minus(unit(before).times(z)), unit(before))).toBeLessThan(THRESHOLD);
  }
  expect(Math.max(p.orthogonality(q), p.orthogonality(z))).toBeLessThan(THRESHOLD);
  expect(a.minus(a.upper(p.isComplex ? 0 : 1)).norm() + b.minus(b.upper()).norm()).toBe(0);
  for (const { top, order } of blocksOf(a)) {
    if (order === 2) expect(b.abs(top, top + 1) + (top + 2 < a.rows ? a.abs(top + 2, top + 1) : 0)).toBe(0);
  }
}

/** The chordal distance between two eigenvalues `{ alpha, beta }`. */
export function chordal(x, y) {
  const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
  const [u, v] = [times(x.alpha, y.beta), times(y.alpha, x.beta)];
  return Math.hypot(u[0] - v[0], u[1] - v[1]) / Math.hypot(...x.alpha, ...x.beta) / Math.hypot(...y.alpha, ...y.beta);
}

/** Checks that the eigenvalues of `result` are those of the pencil in the rows `order`. */
export function expectOrder(p, pencil, result, order) {
  const [before, after] = [pencil, result].map(({ a, b }) => eigenvaluesOf(a, b));
  expect(Math.max(...order.map((row, k) => chordal(before[row], after[k])))).toBeLessThan(Math.sqrt(p.ulp));
}
