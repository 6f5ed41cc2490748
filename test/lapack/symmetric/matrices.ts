/** Hermitian and tridiagonal test matrices. Free of Jest. */
import { Dense } from '../../support/dense';
import { seeded } from '../../support/precisions';

/** With `kd` diagonals on either side. */
export function hermitian(p, n, seed, kd = n) {
  const a = p.random(n, n, seed);
  return p.round(a.plus(a.adjoint()).map((entry, i, j) => (Math.abs(i - j) <= kd ? entry : 0)));
}

export function definite(p, n, seed, kd = n) {
  return p.round(hermitian(p, n, seed, kd).plus(Dense.identity(n).scaled(1 + 4 * Math.sqrt(n))));
}

/** H diag(values) H for a random reflector H, and then for another. */
export function withSpectrum(p, values, seed) {
  const n = values.length;
  let a = Dense.of(n, n, (i, j) => (i === j ? values[i] : 0));
  for (const v of [p.random(n, 1, seed), p.random(n, 1, seed + 1)]) {
    const row = v.adjoint().scaled(2 / v.adjoint().times(v).re[0]);
    a = a.minus(v.times(row.times(a)));
    a = a.minus(a.times(v).times(row));
  }
  return p.round(a.plus(a.adjoint()).scaled(0.5));
}

/** d(i) and e(i) give the diagonals. */
export function tridiagonal(p, n, d, e) {
  const beside = Array.from({ length: n }, (_, i) => e(i));
  return p.round(Dense.of(n, n, (i, j) => (i === j ? d(i) : Math.abs(i - j) === 1 ? beside[Math.min(i, j)] : 0)));
}

const glued = (glue) => (p, n) =>
  tridiagonal(
    p,
    n,
    (i) => Math.abs(5 - (i % 11)),
    (i) => (i % 11 === 10 ? glue(p) : 1),
  );

/** Each takes the precision, the order and a seed. */
// prettier-ignore
export const TRIDIAGONALS = {
  random: (p, n, seed, next = seeded(seed)) => tridiagonal(p, n, next, next),
  zero: (p, n) => new Dense(n, n),
  Toeplitz: (p, n) => tridiagonal(p, n, () => 2, () => -1),
  Clement: (p, n) => tridiagonal(p, n, () => 0, (i) => Math.sqrt((i + 1) * (n - 1 - i))),
  Wilkinson: (p, n) => tridiagonal(p, n, (i) => Math.abs((n - 1) / 2 - i), () => 1),
  glued: glued((p) => Math.sqrt(p.ulp)),
  'barely glued': glued((p) => 20 * p.ulp),
  clustered: (p, n, seed, next = seeded(seed)) => tridiagonal(p, n, () => 1 + 8 * p.ulp * next(), () => 30 * p.ulp * next()),
  graded: (p, n) => tridiagonal(p, n, (i) => (-1) ** i * p.ulp ** ((2 * i) / n), (i) => p.ulp ** ((2 * i + 1) / n) / 3),
  split: (p, n, seed, next = seeded(seed)) => tridiagonal(p, n, (i) => i % 3, (i) => (i % 29 < 27 ? Math.round(2 * next()) || 1 : 0)),
};

const spectrum = (value) => (p, n, seed) =>
  withSpectrum(
    p,
    Array.from({ length: n }, (_, i) => value(i, n, p)),
    seed,
  );

export const DENSE = {
  random: hermitian,
  'rank-deficient': spectrum((i, n) => (i < n / 4 ? i + 1 : 0)),
  clustered: spectrum((i, n, p) => (i % 3) - 1 + i * p.ulp),
  graded: spectrum((i, n, p) => (-1) ** i * p.ulp ** (i / n)),
  ones: (p, n) => Dense.of(n, n, () => 1),
};
