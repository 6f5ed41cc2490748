import { csrFromTriplets } from '../../index';
import { setThreads } from '../../lib/threads';
import { norm } from '../../scripts/bench/hif-matrices';
import { seeded } from '../support/precisions';

export * from '../../scripts/bench/hif-matrices';

setThreads(1);

export function randomVector(n, complex, seed) {
  return Float64Array.from({ length: complex ? 2 * n : n }, seeded(seed));
}

/** `[row, column, re, im]` of each entry. */
export function entriesOf({ nrows, indptr, indices, data, complex }) {
  const entries = [];
  for (let i = 0; i < nrows; i++) {
    for (let k = indptr[i]; k < indptr[i + 1]; k++) {
      entries.push(complex ? [i, indices[k], data[2 * k], data[2 * k + 1]] : [i, indices[k], data[k], 0]);
    }
  }
  return entries;
}

export function fromEntries(n, entries, complex = false) {
  const values = entries.flatMap(([, , re, im = 0]) => (complex ? [re, im] : [re]));
  const [rows, columns] = [0, 1].map((part) => entries.map((entry) => entry[part]));
  return csrFromTriplets(n, n, rows, columns, values, { complex });
}

export const adjointOf = (a) =>
  fromEntries(
    a.nrows,
    entriesOf(a).map(([i, j, re, im]) => [j, i, re, -im]),
    a.complex,
  );

export function shuffled(n, seed) {
  const keys = randomVector(n, false, seed);
  return [...keys.keys()].sort((i, j) => keys[i] - keys[j]);
}

/** Structurally nonsingular, with `perRow` further entries in each row and nothing special about the diagonal. */
export function randomSparse(n, perRow, complex, seed) {
  const random = seeded(seed);
  const entries = shuffled(n, seed + 1).flatMap((j, i) => [
    [i, j, 2 + random(), random()],
    ...Array.from({ length: perRow }, () => [i, Math.floor(Math.abs(random()) * n), random(), random()]),
  ]);
  return fromEntries(n, entries, complex);
}

/** Multiplies each row and column by a number of modulus 1, which makes a real matrix complex and keeps its rank. */
export function twisted(a) {
  const entries = entriesOf(a).map(([i, j, re]) => [i, j, re * Math.cos(i + 2 * j), re * Math.sin(i + 2 * j)]);
  return fromEntries(a.nrows, entries, true);
}

/** [A Bᵀ; B 0] with one constraint for every third unknown. */
export function saddlePoint(a) {
  const count = Math.floor(a.nrows / 3);
  const b = Array.from({ length: count }, (_, k) => [
    [a.nrows + k, 3 * k, 1],
    [a.nrows + k, 3 * k + 1, -2],
  ]).flat();
  return fromEntries(a.nrows + count, [...entriesOf(a), ...b, ...b.map(([i, j, value]) => [j, i, value])]);
}

export const distance = (x, y) => norm(x.map((value, k) => value - y[k])) / norm(y);

/** xᴴ y as `[re, im]`. */
export function inner(x, y, complex) {
  let im = 0;
  if (complex) for (let k = 0; k < x.length; k += 2) im += x[k] * y[k + 1] - x[k + 1] * y[k];
  return [x.reduce((sum, value, k) => sum + value * y[k], 0), im];
}

export const blockSizes = (M) => M.factors.levels.map((level) => level.m);

/** Options under which M is A itself. */
export const EXACT = { tau: 0, alpha: Infinity };
