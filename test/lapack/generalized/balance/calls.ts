/** Inputs and calls for ggbal and ggbak, for the package or the reference. Free of Jest. */
import { Dense } from '../../../support/dense';
import { seeded } from '../../../support/precisions';

/**
 * A pencil with two isolated eigenvalues at either end (from order 6 on), whose rows and columns are shuffled and
 * graded by powers of two, each by themselves.
 */
export function reduciblePencil(p, n, seed, grading = 8) {
  const next = seeded(seed + 1000);
  const shuffled = () =>
    Array.from({ length: n }, (_, at) => ({ at, key: next(), size: 2 ** Math.round(grading * next()) })).sort(
      (x, y) => x.key - y.key,
    );
  const [rows, columns] = [shuffled(), shuffled()];
  const isZero = (i, j) => n >= 6 && i > j && (j < 2 || i >= n - 2);
  const [a, b] = [p.random(n, n, seed), p.random(n, n, seed + 500)].map((x) =>
    Dense.of(n, n, (i, j) =>
      isZero(rows[i].at, columns[j].at) ? 0 : x.get(i, j).map((part) => part * rows[i].size * columns[j].size),
    ),
  );
  return { n, a, b };
}

/** Runs ggbal. `back(side, v)` applies ggbak to a copy of V. */
export function ggbal(lib, p, job, { n, a, b }, work = null) {
  const [x, y] = [p.pack(a, n + 1), p.pack(b, n + 2)];
  const [ilo, ihi, lscale, rscale] = [new Int32Array(1), new Int32Array(1), p.reals(n), p.reals(n)];
  const info = lib[p.name('ggbal')](job, n, x, n + 1, y, n + 2, ilo, ihi, lscale, rscale, work);
  const back = (side, v) => {
    const data = p.pack(v, n + 1);
    const status = lib[p.name('ggbak')](job, side, n, ilo[0], ihi[0], lscale, rscale, v.cols, data, n + 1);
    if (status !== 0) throw new Error(`ggbak gave INFO = ${status}`);
    return p.unpack(data, n, v.cols, n + 1);
  };
  return { info, ilo, ihi, lscale, rscale, a: p.unpack(x, n, n, n + 1), b: p.unpack(y, n, n, n + 2), back };
}
