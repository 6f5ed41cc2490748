/** Expands the compact vectors of bdsdc, by the description in docs/svd.md alone. */
import { Dense } from '../../support/dense';

const depthOf = (n) => Math.max(0, Math.trunc(Math.log2(n / 26)) + 1);

export const compactArrays = (p, n) => [p.reals(n * (57 + 8 * depthOf(n))), new Int32Array(n * (3 + 3 * depthOf(n)))];

/** `blocks` lists the orders of the unreduced blocks. Returns U and VT. */
export function expand(n, q, iq, blocks = [n]) {
  const isUpper = iq[n - 1] === 1;
  const depth = depthOf(n);
  let next = isUpper ? 2 : 4;
  const [U, VT, DIFL, DIFR, Z, C, S, POLES, GIVNUM] = [25, 26, depth, 2 * depth, depth, 1, 1, 2 * depth, 2 * depth].map(
    (columns) => (next += columns) - columns,
  );
  const [u, v] = [Dense.identity(n), Dense.identity(n)].map(({ re }) =>
    Array.from({ length: n }, (_, j) => re.slice(j * n, (j + 1) * n)),
  );
  const rotate = (vectors, i, j, c, s) =>
    ([vectors[i], vectors[j]] = [
      vectors[i].map((x, r) => c * x + s * vectors[j][r]),
      vectors[j].map((y, r) => c * y - s * vectors[i][r]),
    ]);
  const combine = (vectors, weights) =>
    vectors[0].map((_, r) => weights.reduce((sum, weight, j) => sum + weight * vectors[j][r], 0));
  const range = (count, entry) => Array.from({ length: count }, (_, i) => entry(i));

  function climb(origin, first, rows, extra, index, level, levels) {
    const real = (i, column) => q[first + i + n * column];
    const integer = (i, column) => first - 1 + iq[first + i + n * column];
    if (level === levels) {
      const [left, right] = [u.slice(first, first + rows), v.slice(first, first + rows + extra)];
      left.forEach(
        (_, j) =>
          (u[first + j] = combine(
            left,
            range(rows, (i) => real(i, U + j)),
          )),
      );
      right.forEach(
        (_, j) =>
          (v[first + j] = combine(
            right,
            range(rows + extra, (i) => real(j, VT + i)),
          )),
      );
      return;
    }
    const middle = rows >> 1;
    climb(origin, first, middle, 1, 2 * index, level + 1, levels);
    climb(origin, first + middle + 1, rows - middle - 1, extra, 2 * index + 1, level + 1, levels);
    const slot = origin + 3 * 2 ** level - 2 - index;
    const [k, givcol] = [iq[slot + n], 3 + depth + 2 * level];
    if (extra) rotate(v, first + rows, first + middle, q[slot + n * C], q[slot + n * S]);
    const pole = (j) => real(j, POLES + 2 * level + 1);
    const gap = (j, i) =>
      j <= i ? pole(j) - pole(i) - real(i, DIFL + level) : pole(j) - pole(i + 1) - real(i, DIFR + 2 * level);
    const entry = (j, i) => real(j, Z + level) / gap(j, i) / (pole(j) + real(i, POLES + 2 * level));
    const leftWeights = (i) => {
      const x = range(k, (j) => (j === 0 ? -1 : pole(j) * entry(j, i)));
      const length = Math.hypot(...x);
      return k === 1 ? [Math.sign(real(0, Z + level))] : x.map((weight) => weight / length);
    };
    const rightWeights = (i) => (k === 1 ? [1] : range(k, (j) => entry(j, i) / real(i, DIFR + 2 * level + 1)));
    for (const [vectors, weights] of [
      [u, leftWeights],
      [v, rightWeights],
    ]) {
      for (let t = 0; t < iq[slot + 2 * n]; t++) {
        const [s, c] = [real(t, GIVNUM + 2 * level), real(t, GIVNUM + 2 * level + 1)];
        rotate(vectors, integer(t, givcol + 1), integer(t, givcol), c, s);
      }
      const sorted = range(rows, (i) => vectors[i === 0 ? first + middle : integer(i, 3 + level)]);
      sorted.forEach((vector, i) => (vectors[first + i] = i < k ? combine(sorted, weights(i)) : vector));
    }
  }

  if (!isUpper) for (let i = 0; i < n - 1; i++) rotate(u, i, i + 1, q[i + 2 * n], q[i + 3 * n]);
  blocks.reduce((first, rows) => (climb(first, first, rows, 0, 1, 0, rows > 25 ? depthOf(rows) : 0), first + rows), 0);
  for (const vectors of [u, v]) {
    for (let i = 0; i < n - 1; i++) [vectors[i], vectors[iq[i] - 1]] = [vectors[iq[i] - 1], vectors[i]];
  }
  return [Dense.of(n, n, (i, j) => u[j][i]), Dense.of(n, n, (i, j) => v[i][j])];
}
