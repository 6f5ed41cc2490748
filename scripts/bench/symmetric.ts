// The timed calls of the symmetric eigenproblem.
import type { Precision } from '../reference/signatures';
import { asComplex, checkEigenvectors, demand, interleave } from './checks';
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
