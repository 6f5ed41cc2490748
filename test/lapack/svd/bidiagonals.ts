/** Bidiagonal test matrices, and the check of a singular value decomposition. */
import { Dense, seeded, THRESHOLD } from '../../support/harness';

/** Each kind gives the entry at place k of d₀, e₀, d₁, …, from a random x in (−1, 1). */
export const BIDIAGONALS = {
  random: (x) => x,
  zero: () => 0,
  identity: (x, k) => 1 - (k % 2),
  ones: () => 1,
  graded: (x, k, n, p) => x * p.ulp ** (k / n),
  'graded upwards': (x, k, n, p) => x * p.ulp ** (2 - k / n),
  'wildly scaled': (x, k, n, p) => Math.sign(x) * p.ulp ** (4 * Math.abs(x) - 2),
  clustered: (x, k, n, p) => (k % 2 ? 30 * p.ulp * x : 1 + 30 * p.ulp * x),
  glued: (x, k, n, p) => (k % 22 === 21 ? Math.sqrt(p.ulp) : k % 2 ? 1 : 1 + Math.abs(5 - (k % 22) / 2)),
  singular: (x, k) => (k % 6 === 2 ? 0 : x),
  split: (x, k) => (k % 62 === 9 ? 0 : x),
  huge: (x, k, n, p) => (x * p.overflow) / 4,
  tiny: (x, k, n, p) => x * p.safeMin * 1024,
};

/** The diagonals `d` and `e`, and the matrix `b`. */
export function bidiagonal(p, kind, n, uplo = 'U') {
  const next = seeded(n);
  const entries = p.Real.from({ length: 2 * n - 1 }, (_, k) => BIDIAGONALS[kind](next(), k, n, p));
  const [d, e] = [0, 1].map((parity) => entries.filter((_, k) => k % 2 === parity));
  return { d, e, b: bidiagonalMatrix(uplo, d, e) };
}

export function bidiagonalMatrix(uplo, d, e) {
  const offset = uplo === 'U' ? 1 : -1;
  return Dense.of(d.length, d.length, (i, j) => (i === j ? d[i] : j - i === offset ? e[Math.min(i, j)] : 0));
}

export function expectDescending(s) {
  expect([...s].every((value, i) => value >= (s[i + 1] ?? 0))).toBe(true);
}

/** U and VT may have more vectors than there are values. Large products are probed with three random vectors. */
export function expectSvd(p, a, s, u, vt) {
  expectDescending(s);
  const probe = (n) => (n > 16 ? p.random(n, 3, 1) : Dense.identity(n));
  for (const q of [u, vt.adjoint()]) {
    const x = probe(q.cols);
    expect(p.ratio(q.times(x).adjoint().times(q).adjoint().minus(x), x)).toBeLessThan(THRESHOLD);
  }
  const [x, unit] = [probe(a.cols), s[0] || 1];
  const coordinates = vt.times(x);
  const scaled = Dense.of(u.cols, x.cols, (i, j) =>
    i < s.length ? coordinates.get(i, j).map((part) => part * (s[i] / unit)) : 0,
  );
  const product = a.map(([re, im]) => [re / unit, im / unit]).times(x);
  expect(p.ratio(u.times(scaled).minus(product), x)).toBeLessThan(THRESHOLD);
}

/** How many singular values lie below x: a Sturm count on [0 B; Bᵀ 0], which is exact for entries off by a few ulp. */
function countBelow(d, e, x) {
  let [before, ratio, count] = [0, 0, 0];
  for (let k = 0; k < 2 * d.length; k++) {
    const entry = Math.abs((k % 2 ? e : d)[k >> 1] ?? 0);
    // In units of the entry after it, a pivot stays in range however the matrix is graded.
    const unit = entry || before || x;
    const pivot = -x / unit - (before / unit) * ratio || -1e-300;
    if (pivot < 0) count++;
    [before, ratio] = [entry, entry && 1 / pivot];
  }
  return count - d.length;
}

/** The values s, from the given rank on, are those of the bidiagonal matrix, each to a few hundred ulp of itself. */
export function expectRelativeAccuracy(p, d, e, s, first = 0) {
  const slack = 200 * p.ulp;
  const wrong = [...s].filter((value, i) => {
    const below = d.length - 1 - first - i;
    return countBelow(d, e, value * (1 - slack)) > below || countBelow(d, e, value * (1 + slack)) <= below;
  });
  expect(wrong).toEqual([]);
}
