// Band and tridiagonal solves, and the symmetric product, in double precision.
import { demand, tolerance } from './checks';
import { matrixA, randomEntries, zeros, type RealArray } from './inputs';
import type { Problem, ProblemMaker } from './problems';

/** Diagonals on each side of the main one. */
export const BANDS = 10;

export interface System extends Problem {
  /** The size of the arrays that the routine is given. */
  readonly bytes: number;
}

/**
 * @param entry - A(i, j), for i and j no more than k apart.
 * @param stored - The arrays that hold A, of which `call` gets copies to overwrite.
 */
function system(
  n: number,
  k: number,
  entry: (i: number, j: number) => number,
  stored: (RealArray | Int32Array)[],
  call: (arrays: unknown[], x: RealArray) => [routine: string, ...args: unknown[]],
): System {
  const b = randomEntries('d', n, 7);
  const [x, arrays] = [b.slice(), stored.map((array) => array.slice())];
  const [routine, ...args] = call(arrays, x);
  return {
    bytes: arrays.reduce((sum, array) => sum + array.byteLength, x.byteLength),
    reset() {
      arrays.forEach((array, i) => array.set(stored[i]));
      x.set(b);
    },
    solve: (lib) => lib[routine](...args),
    check() {
      const size = (x as Float64Array).reduce((largest, value) => Math.max(largest, Math.abs(value)), 1);
      for (let i = 0; i < n; i++) {
        let residual = b[i];
        for (let j = Math.max(0, i - k); j <= Math.min(n - 1, i + k); j++) residual -= entry(i, j) * x[j];
        if (!(Math.abs(residual) <= tolerance('d') * size)) demand(false, `row ${i + 1} has the residual ${residual}`);
      }
    },
  };
}

/** The systems of order n, by routine. The general ones are random, and need pivoting. */
export const SYSTEMS: Record<string, (n: number) => System> = {
  dgbsv(n) {
    const ld = 3 * BANDS + 1;
    const ab = randomEntries('d', ld * n, 1);
    return system(
      n,
      BANDS,
      (i, j) => ab[2 * BANDS + i - j + j * ld],
      [ab, new Int32Array(n)],
      ([band, pivots], x) => ['dgbsv', n, BANDS, BANDS, 1, band, ld, pivots, x, n],
    );
  },
  dpbsv(n) {
    const ld = BANDS + 1;
    const ab = randomEntries('d', ld * n, 1).map((value, at) => (at % ld === 0 ? 2 * ld : value));
    return system(
      n,
      BANDS,
      (i, j) => ab[Math.abs(i - j) + Math.min(i, j) * ld],
      [ab],
      ([band], x) => ['dpbsv', 'L', n, BANDS, 1, band, ld, x, n],
    );
  },
  dgtsv(n) {
    const lines = [1, 2, 3].map((seed) => randomEntries('d', n, 1000 * seed ** 3));
    return system(
      n,
      1,
      (i, j) => lines[1 + j - i][Math.min(i, j)],
      lines,
      (copies, x) => ['dgtsv', n, 1, ...copies, x, n],
    );
  },
  dptsv(n) {
    const lines = [zeros('d', n).fill(3), randomEntries('d', n, 1)];
    return system(
      n,
      1,
      (i, j) => lines[Math.abs(i - j)][Math.min(i, j)],
      lines,
      (copies, x) => ['dptsv', n, 1, ...copies, x, n],
    );
  },
};

export const gbsv: ProblemMaker = (_, n) => SYSTEMS.dgbsv(n);

/** The check compares C v with A (Aᵀ v) for a random v. */
export const syrk: ProblemMaker = (_, n) => {
  const [a, c, v] = [matrixA('d', n), zeros('d', n * n), randomEntries('d', n, 7)];
  const times = (entry: (i: number, j: number) => number, x: RealArray): RealArray =>
    x.map((_, i) => (x as Float64Array).reduce((sum, value, j) => sum + entry(i, j) * value, 0));
  const expected = times(
    (i, j) => a[i + j * n],
    times((i, j) => a[j + i * n], v),
  );
  return {
    reset: () => c.fill(0),
    solve: (lib) => lib.dsyrk('L', 'N', n, n, 1, a, n, 0, c, n) ?? 0,
    check: () =>
      times((i, j) => c[Math.max(i, j) + Math.min(i, j) * n], v).forEach((value, i) =>
        demand(
          Math.abs(value - expected[i]) <= tolerance('d') * n,
          `row ${i + 1} of C v is ${value}, not ${expected[i]}`,
        ),
      ),
  };
};
