import { csrFromDense } from '../../index';
import { entriesOf, fromEntries, neumann2d } from '../hif/support';

const range = (n) => [...Array(n).keys()];
export const unit = (n, k) => Float64Array.from(range(n), (i) => Number(i === k));

/** The first column of its inverse starts with n². */
export const hilbert = (n) => csrFromDense(range(n).map((i) => range(n).map((j) => 1 / (i + j + 1))));

/** The band [1 −4 6 −4 1]. */
export const beam = (n) =>
  fromEntries(
    n,
    range(n).flatMap((i) =>
      [1, -4, 6, -4, 1].map((value, k) => [i, i + k - 2, value]).filter(([, j]) => j >= 0 && j < n),
    ),
  );

/** I + weight DᵀD for the second difference D, which leaves straight lines as they are. */
export function smoother(n, weight) {
  const d = [1, -2, 1];
  const penalty = range(n - 2).flatMap((i) => d.flatMap((p, k) => d.map((q, l) => [i + k, i + l, weight * p * q])));
  return fromEntries(n, [...range(n).map((i) => [i, i, 1]), ...penalty]);
}

/** A Laplacian whose boundary values are imposed by a diagonal of 1e10, so that those rows drown the others. */
export function penalized(side) {
  const isBoundary = (i) => [i % side, Math.floor(i / side)].some((k) => k === 0 || k === side - 1);
  const entries = entriesOf(neumann2d(side)).map(([i, j, value]) => [i, j, i === j && isBoundary(i) ? 1e10 : value]);
  return fromEntries(side * side, entries);
}
