/** Seeded generalized Schur forms. Free of Jest, so that fixture cases can use them too. */
import { Dense } from './dense';
import { seeded } from './precisions';

/**
 * A random Schur form (A, B) as the QZ algorithm leaves it. `layout` has a character for each diagonal block: '1' for a
 * finite eigenvalue, 'i' for an infinite one, '0' for zero, 'u' for 0 / 0, and '2' for a complex pair, or two finite
 * eigenvalues in a complex precision. `coupling` scales the entries above the blocks.
 */
export function schurPencil(p, layout, seed, coupling = 1) {
  const n = [...layout].reduce((sum, kind) => sum + (kind === '2' ? 2 : 1), 0);
  const [a, b] = [seed, seed + 1000].map((s) => p.random(n, n, s).upper().scaled(coupling));
  const next = seeded(seed + 2000);
  const positive = () => 1 + next() / 2;
  let k = 0;
  for (const kind of p.isComplex ? layout.replaceAll('2', '11') : layout) {
    a.set(k, k, '0u'.includes(kind) ? 0 : [2 * next(), 2 * next()]);
    b.set(k, k, 'iu'.includes(kind) ? 0 : positive());
    if (kind === '2') {
      b.set(k + 1, k + 1, positive());
      b.set(k, k + 1, 0);
      a.set(k + 1, k + 1, (a.get(k, k)[0] / b.get(k, k)[0] + next() / 2) * b.get(k + 1, k + 1)[0]);
      const sign = Math.sign(next());
      a.set(k, k + 1, sign * positive());
      a.set(k + 1, k, -sign * positive());
      k++;
    }
    k++;
  }
  return { n, a: p.round(a), b: p.round(b) };
}

/** A layout of order n, mostly pairs. */
export function mixedLayout(n, seed) {
  const next = seeded(seed);
  let layout = '';
  for (let left = n; left > 0; left -= Number(layout.at(-1))) layout += left > 1 && next() > -0.3 ? '2' : '1';
  return layout;
}

/** The blocks `{ top, order }` of a Schur form. */
export function blocksOf(a) {
  const blocks = [];
  for (let top = 0; top < a.rows; top += blocks.at(-1).order) {
    blocks.push({ top, order: top + 1 < a.rows && a.abs(top + 1, top) !== 0 ? 2 : 1 });
  }
  return blocks;
}

/** Each eigenvalue as `{ alpha: [re, im], beta: [re, im] }`; of a pair, the one above the real axis comes first. */
export function eigenvaluesOf(a, b) {
  return blocksOf(a).flatMap(({ top: k, order }) => {
    if (order === 1) return [{ alpha: a.get(k, k), beta: b.get(k, k) }];
    const [aSize, bSize] = [a, b].map((x) => x.block(k, k, 2, 2).norm());
    const s = (i, j) => a.get(k + i, k + j)[0] / aSize / (b.get(k + j, k + j)[0] / bSize);
    const im = Math.sqrt(-s(0, 1) * s(1, 0) - (s(0, 0) - s(1, 1)) ** 2 / 4);
    return [im, -im].map((part) => ({ alpha: [((s(0, 0) + s(1, 1)) / 2) * aSize, part * aSize], beta: [bSize, 0] }));
  });
}

/** Storage with NaN wherever a Schur form has no entry that a routine may read. */
export function packForm(p, a, subdiagonals, ld = a.rows + 1) {
  const last = p.isComplex ? 0 : subdiagonals;
  return p.pack(
    Dense.of(a.rows, a.cols, (i, j) => (i > j + last ? [NaN, NaN] : a.get(i, j))),
    ld,
  );
}

/** The pencil with each matrix multiplied by its factor. */
export function scaledPencil(p, { n, a, b }, aFactor, bFactor) {
  return { n, a: p.round(a.scaled(aFactor)), b: p.round(b.scaled(bFactor)) };
}

/** The diagonal part of order n that starts in row `top`. */
export function partOf({ a, b }, top, n) {
  return { n, a: a.block(top, top, n, n), b: b.block(top, top, n, n) };
}

/** A pencil from the rows of its matrices. */
export function pencilOf(p, a, b) {
  return { n: a.length, a: p.round(Dense.fromRows(a)), b: p.round(Dense.fromRows(b)) };
}

/** A pencil of order n that is one Jordan block, whose eigenvectors grow by 1 / ulp in every row. */
export function defectivePencil(p, n) {
  return { n, a: p.round(Dense.of(n, n, (i, j) => (i <= j ? 1 : 0))), b: Dense.identity(n) };
}
