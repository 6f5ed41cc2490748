/** Checks of the unitary equivalences that the QZ chain computes. */
import { Dense, THRESHOLD } from './harness';

/** Expects Q and Z to be unitary and `before` to be Q `after` Zᴴ. Large orders are probed with random vectors. */
export function expectEquivalent(p, before, after, q, z) {
  const n = q.rows;
  const probes = n > 40 ? p.random(n, 3, 77) : Dense.identity(n);
  const inZ = z.adjoint().times(probes);
  // A probe's norm is about n, so its residual is still measured against n ulp.
  const size = Math.max(1, probes.norm());
  for (const factor of [q, z]) {
    expect(p.ratio(factor.times(factor.adjoint().times(probes)).minus(probes), size)).toBeLessThan(THRESHOLD);
  }
  before.forEach((matrix, k) => {
    const error = q.times(after[k].times(inZ)).minus(matrix.times(probes));
    expect(p.ratio(error.scaled(1 / size), matrix)).toBeLessThan(THRESHOLD);
  });
}

/** Expects zeros below the given subdiagonal. */
export function expectUpper(a, subdiagonals = 0) {
  expect(a.minus(a.upper(subdiagonals)).norm()).toBe(0);
}

/** A without the entries below its diagonal that lie outside rows and columns `ilo` to `ihi`, as balancing leaves it. */
export function isolated(a, ilo, ihi) {
  return a.map((entry, i, j) => (i > j && (j < ilo - 1 || i >= ihi) ? 0 : entry));
}
