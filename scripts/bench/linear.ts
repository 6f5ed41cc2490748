// The timed factorizations of square matrices. Each is checked by a solve with the helper's routine.
import type { Library } from '../reference/native';
import type { Precision } from '../reference/signatures';
import { asComplex, checkSolution, demand } from './checks';
import { isComplex, matrixA, randomEntries, type RealArray } from './inputs';
import type { Problem, ProblemMaker } from './problems';

/** The real matrix A + Aᵀ + shift I. */
function symmetric(p: Precision, n: number, shift: number): RealArray {
  if (isComplex(p)) throw new Error('only real matrices are timed');
  const a = matrixA(p, n);
  return a.map((value, k) => value + a[Math.floor(k / n) + (k % n) * n] + (k % (n + 1) === 0 ? shift : 0));
}

function factorization(
  p: Precision,
  original: RealArray,
  n: number,
  factor: (lib: Library, a: RealArray, ipiv: Int32Array) => unknown,
  solve: (a: RealArray, ipiv: Int32Array, x: RealArray) => unknown,
): Problem {
  const [a, ipiv, b] = [original.slice(), new Int32Array(n), randomEntries(p, n, 5)];
  return {
    reset: () => a.set(original),
    solve: (lib) => factor(lib, a, ipiv),
    check() {
      const x = b.slice();
      solve(a, ipiv, x);
      checkSolution(p, asComplex(original, p), asComplex(x, p), asComplex(b, p));
    },
  };
}

export const getrf: ProblemMaker = (p, n, helper) =>
  factorization(
    p,
    matrixA(p, n),
    n,
    (lib, a, ipiv) => lib[`${p}getrf`](n, n, a, n, ipiv),
    (a, ipiv, x) => helper[`${p}getrs`]('N', n, 1, a, n, ipiv, x, n),
  );

export const potrf: ProblemMaker = (p, n, helper) =>
  factorization(
    p,
    symmetric(p, n, n),
    n,
    (lib, a) => lib[`${p}potrf`]('L', n, a, n),
    (a, _, x) => helper[`${p}potrs`]('L', n, 1, a, n, x, n),
  );

export const sytrf: ProblemMaker = (p, n, helper) =>
  factorization(
    p,
    symmetric(p, n, 0),
    n,
    (lib, a, ipiv) => lib[`${p}sytrf`]('L', n, a, n, ipiv, null, 0),
    (a, ipiv, x) => helper[`${p}sytrs`]('L', n, 1, a, n, ipiv, x, n),
  );

/** Fails if the solver falls back on double precision. */
export const mixedGesv: ProblemMaker = (p, n) => {
  const [original, b] = [matrixA(p, n), randomEntries(p, n, 5)];
  const [a, x, ipiv, iter] = [original.slice(), b.slice(), new Int32Array(n), new Int32Array(1)];
  return {
    reset() {
      a.set(original);
      x.fill(NaN);
    },
    solve: (lib) => lib.dsgesv(n, 1, a, n, ipiv, b, n, x, n, null, null, iter),
    check() {
      demand(iter[0] >= 0, `ITER = ${iter[0]}`);
      checkSolution(p, asComplex(original, p), asComplex(x, p), asComplex(b, p));
    },
  };
};

/** A library whose dsgesv is the dgesv of `lib`. */
export function inDoubleAlone(lib: Library): Library {
  return {
    dsgesv(...[n, nrhs, a, lda, ipiv, b, , x, ldx]) {
      (x as RealArray).set(b as RealArray);
      return lib.dgesv(n, nrhs, a, lda, ipiv, x, ldx);
    },
  };
}
