// The timed calls of the real QR factorization and least-squares driver.
import { demand, tolerance } from './checks';
import { matrixA, randomEntries, zeros } from './inputs';
import type { ProblemMaker } from './problems';

const norm = (x: Float64Array): number => Math.sqrt(x.reduce((sum, value) => sum + value * value, 0));

/** A x, or Aᵀ x, for the m × n matrix with the given entries. */
function multiply(
  m: number,
  n: number,
  entry: (i: number, j: number) => number,
  x: ArrayLike<number>,
  transposed = false,
): Float64Array {
  const y = new Float64Array(transposed ? n : m);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < m; i++) y[transposed ? j : i] += entry(i, j) * x[transposed ? i : j];
  }
  return y;
}

export const geqrf: ProblemMaker = (p, n) => {
  const [original, a, tau] = [matrixA(p, n), zeros(p, n * n), zeros(p, n)];
  return {
    reset: () => a.set(original),
    solve: (lib) => lib[`${p}geqrf`](n, n, a, n, tau, null, 0),
    check() {
      const x = randomEntries(p, n, 0);
      const y = multiply(n, n, (i, j) => (i <= j ? a[i + j * n] : 0), x);
      for (let j = n - 1; j >= 0; j--) {
        const v = a.slice(j * n + j, (j + 1) * n).fill(1, 0, 1);
        let sum = 0;
        v.forEach((value, i) => (sum += value * y[j + i]));
        v.forEach((value, i) => (y[j + i] -= tau[j] * sum * value));
      }
      const expected = multiply(n, n, (i, j) => original[i + j * n], x);
      const error = norm(y.map((value, i) => value - expected[i])) / norm(expected);
      demand(error <= tolerance(p), `Q R is off by ${error}`);
    },
  };
};

/** One right-hand side, and four times as many equations as unknowns. */
export const gels: ProblemMaker = (p, m) => {
  const n = m >> 2;
  const [original, b] = [randomEntries(p, m * n, 1), randomEntries(p, m, 999331)];
  const [a, x] = [original.slice(), b.slice()];
  const entry = (i: number, j: number): number => original[i + j * m];
  return {
    reset() {
      a.set(original);
      x.set(b);
    },
    solve: (lib) => lib[`${p}gels`]('N', m, n, 1, a, m, x, m, null, 0),
    check() {
      const residual = multiply(m, n, entry, x).map((value, i) => value - b[i]);
      const error = norm(multiply(m, n, entry, residual, true)) / norm(multiply(m, n, entry, b, true));
      demand(error <= tolerance(p), `the normal equations are off by ${error}`);
    },
  };
};
