// The timed calls of the real singular value drivers, with all vectors.
import type { Library } from '../reference/native';
import type { Precision } from '../reference/signatures';
import { checkProduct, demand, interleave } from './checks';
import { matrixA, zeros, type RealArray } from './inputs';
import type { Problem, ProblemMaker } from './problems';

/** `call` gets the arguments from M to LWORK. */
function decomposition(p: Precision, n: number, call: (lib: Library, args: unknown[]) => unknown): Problem {
  const [original, s] = [matrixA(p, n), zeros(p, n)];
  const [a, u, vt] = [0, 1, 2].map(() => zeros(p, n * n));
  const transposed = (q: RealArray): RealArray => q.map((_, at) => q[Math.floor(at / n) + (at % n) * n]);
  return {
    reset() {
      a.set(original);
      for (const output of [s, u, vt]) output.fill(0);
    },
    solve: (lib) => call(lib, [n, n, a, n, s, u, n, vt, n, null, 0]),
    check() {
      const isSorted = s.every((value, i) => value >= (s[i + 1] ?? 0));
      demand(isSorted, 'the singular values do not descend to 0');
      const identity = interleave(a.map((_, at) => (at % (n + 1) === 0 ? 1 : 0)));
      for (const q of [u, vt]) checkProduct(p, interleave(transposed(q)), interleave(q), identity);
      checkProduct(p, interleave(u), interleave(vt.map((value, at) => s[at % n] * value)), interleave(original));
    },
  };
}

export const gesvd: ProblemMaker = (p, n) => decomposition(p, n, (lib, args) => lib[`${p}gesvd`]('A', 'A', ...args));
export const gesdd: ProblemMaker = (p, n) => decomposition(p, n, (lib, args) => lib[`${p}gesdd`]('A', ...args, null));
