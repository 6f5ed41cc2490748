// The timed calls of the symmetric eigenproblem.
import type { Precision } from '../reference/signatures';
import { asComplex, checkEigenvectors, demand, interleave, tolerance } from './checks';
import { isComplex, matrixA, zeros, type RealArray } from './inputs';
import type { ProblemMaker } from './problems';

/** The lower triangle of A, mirrored. */
function hermitian(p: Precision, n: number): RealArray {
  const a = matrixA(p, n);
  const width = isComplex(p) ? 2 : 1;
  for (let j = 0; j < n; j++) {
    for (let i = 0; i <= j; i++) {
      const [upper, lower] = [width * (i + j * n), width * (j + i * n)];
      a[upper] = a[lower];
      if (width === 2) a[upper + 1] = i === j ? 0 : -a[lower + 1];
    }
  }
  return a;
}

/** `workspaces` are the arguments after W. */
const driver =
  (family: string, workspaces: unknown[]): ProblemMaker =>
  (p, n) => {
    const [original, a] = [hermitian(p, n), zeros(p, n * n)];
    const w = zeros(p === 'd' || p === 'z' ? 'd' : 's', n);
    const [name, args] = [p + family, ['V', 'L', n, a, n, w, ...workspaces]];
    return {
      matrix: original,
      reset: () => a.set(original),
      solve: (lib) => lib[name](...args),
      check() {
        checkEigenvectors(p, { a: asComplex(original, p), alpha: interleave(w) }, asComplex(a, p));
        demand(
          w.every((value, i) => i === 0 || value > w[i - 1]),
          'the eigenvalues do not increase',
        );
      },
    };
  };

export const syev = driver('syev', [null, 0]);
export const syevd = driver('syevd', [null, 0, null, 0]);
export const heevd = driver('heevd', [null, 0, null, 0, null, 0]);

/** All pairs of the tridiagonal matrix whose diagonal entry i, and the one beside it, come from `row`. */
const stevr =
  (row: (i: number, n: number) => [number, number]): ProblemMaker =>
  (p, n) => {
    const [d, e, w, z] = [zeros(p, n), zeros(p, n), zeros(p, n), zeros(p, n * n)];
    const args = [
      'V',
      'A',
      n,
      d,
      e,
      0,
      0,
      0,
      0,
      0,
      new Int32Array(1),
      w,
      z,
      n,
      new Int32Array(2 * n),
      null,
      0,
      null,
      0,
    ];
    const fillMatrix = (): void => d.forEach((_, i) => ([d[i], e[i]] = row(i, n)));
    return {
      reset() {
        fillMatrix();
        z.fill(0);
      },
      solve: (lib) => lib[`${p}stevr`](...args),
      check() {
        fillMatrix();
        const bound = tolerance(p) * Math.max(-w[0], w[n - 1]);
        for (let j = 0; j < n; j++) {
          const x = z.subarray(j * n, (j + 1) * n);
          const residual = (i: number): number =>
            (d[i] - w[j]) * x[i] + (e[i - 1] * x[i - 1] || 0) + e[i] * (x[i + 1] ?? 0);
          demand(
            x.every((_, i) => Math.abs(residual(i)) <= bound),
            `vector ${j + 1} has a large residual`,
          );
          for (const k of [j, (j + 1) % n]) {
            let product = 0;
            for (let i = 0; i < n; i++) product += x[i] * z[k * n + i];
            demand(
              Math.abs(product - Number(k === j)) <= 10 * tolerance(p),
              `vector ${j + 1} is not orthonormal to the next`,
            );
          }
        }
      },
    };
  };

export const stevrGraded = stevr((i, n) => [10 ** ((-10 * i) / n), 0.3 * 10 ** ((-10 * i) / n)]);
export const stevrOutliers = stevr((i, n) => [i % (n >> 2) === 7 ? 1e8 : 2 + Math.sin(i * i), Math.cos(i * i)]);
export const stevrLaplacian = stevr(() => [2, -1]);
