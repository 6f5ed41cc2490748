// The timed calls. Each works on the package and on a native library alike.
import type { Library } from '../reference/native';
import type { Precision } from '../reference/signatures';
import { asComplex, checkEigenvectors, checkProduct, demand, interleave, unpackPairs } from './checks';
import { isComplex, matrixA, matrixB, zeros, type RealArray } from './inputs';

export interface Problem {
  /** What a peer with a matrix class of its own gets, if not `matrixA`. */
  matrix?: RealArray;
  /** Restores the inputs and spoils the outputs. */
  reset(): void;
  /** The timed call; returns its INFO. */
  solve(lib: Library): unknown;
  /** Throws unless the outputs are right. */
  check(): void;
}

/** `helper` computes the Schur form that some routines start from. */
export type ProblemMaker = (p: Precision, n: number, helper: Library) => Problem;

/** Eigenvalues are two real arrays for a real matrix, and one complex array otherwise. */
const eigenvalueArrays = (p: Precision, n: number): RealArray[] =>
  isComplex(p) ? [zeros(p, n)] : [zeros(p, n), zeros(p, n)];
const eigenvalues = ([w, wi]: RealArray[]): Float64Array => (wi ? interleave(w, wi) : new Float64Array(w));
const eigenvectors = (v: RealArray, [, wi]: RealArray[]): Float64Array =>
  wi ? unpackPairs(v, wi) : new Float64Array(v);
const succeed = (info: unknown): void => demand(info === 0, `INFO = ${info} while preparing the input`);

function schurForm(p: Precision, n: number, helper: Library): { t: RealArray; q: RealArray; w: RealArray[] } {
  const [t, q, w] = [matrixA(p, n), zeros(p, n * n), eigenvalueArrays(p, n)];
  succeed(helper[`${p}gees`]('V', 'N', null, n, t, n, new Int32Array(1), ...w, q, n, null, 0, null));
  return { t, q, w };
}

/** The workspace arguments, for routines whose complex version has one more. */
const workspace = (p: Precision, ...common: unknown[]): unknown[] => (isComplex(p) ? [...common, null] : common);

export const gemm: ProblemMaker = (p, n) => {
  const [a, b, c] = [matrixA(p, n), matrixB(p, n), zeros(p, n * n)];
  const [one, zero] = [1, 0].map((x) => (isComplex(p) ? [x, 0] : x));
  return {
    reset: () => c.fill(0),
    solve: (lib) => lib[`${p}gemm`]('N', 'N', n, n, n, one, a, n, b, n, zero, c, n) ?? 0,
    check: () => checkProduct(p, asComplex(a, p), asComplex(b, p), asComplex(c, p)),
  };
};

export function geev(p: Precision, n: number): Problem {
  const [original, a, v, w] = [matrixA(p, n), zeros(p, n * n), zeros(p, n * n), eigenvalueArrays(p, n)];
  const [name, args] = [`${p}geev`, ['N', 'V', n, a, n, ...w, null, 1, v, n, ...workspace(p, null, 0)]];
  return {
    reset() {
      a.set(original);
      v.fill(0);
    },
    solve: (lib) => lib[name](...args),
    check: () => checkEigenvectors(p, { a: asComplex(original, p), alpha: eigenvalues(w) }, eigenvectors(v, w)),
  };
}

export const ggev3: ProblemMaker = (p, n) => {
  const [a0, b0, alpha, beta] = [matrixA(p, n), matrixB(p, n), eigenvalueArrays(p, n), zeros(p, n)];
  const [a, b, v] = [a0.slice(), b0.slice(), zeros(p, n * n)];
  return {
    reset() {
      a.set(a0);
      b.set(b0);
      v.fill(0);
    },
    solve: (lib) => lib[`${p}ggev3`]('N', 'V', n, a, n, b, n, ...alpha, beta, null, 1, v, n, ...workspace(p, null, 0)),
    check() {
      const spectrum = {
        a: asComplex(a0, p),
        b: asComplex(b0, p),
        alpha: eigenvalues(alpha),
        beta: asComplex(beta, p),
      };
      checkEigenvectors(p, spectrum, eigenvectors(v, alpha));
    },
  };
};

export const trevc: ProblemMaker = (p, n, helper) => {
  const { t, q, w } = schurForm(p, n, helper);
  const [vl, vr] = [q.slice(), q.slice()];
  const spectrum = { a: asComplex(matrixA(p, n), p), alpha: eigenvalues(w) };
  return {
    reset: () => [vl, vr].forEach((v) => v.set(q)),
    solve: (lib) =>
      lib[`${p}trevc`]('B', 'B', null, n, t, n, vl, n, vr, n, n, new Int32Array(1), ...workspace(p, null)),
    check: () => [vl, vr].forEach((v) => checkEigenvectors(p, spectrum, eigenvectors(v, w), v === vl)),
  };
};

export const tgevc: ProblemMaker = (p, n, helper) => {
  const [s, t, q, z] = [matrixA(p, n), matrixB(p, n), zeros(p, n * n), zeros(p, n * n)];
  const [alpha, beta, m] = [eigenvalueArrays(p, n), zeros(p, n), new Int32Array(1)];
  const pencil = { a: asComplex(s, p), b: asComplex(t, p) };
  succeed(helper[`${p}gges3`]('V', 'V', 'N', null, n, s, n, t, n, m, ...alpha, beta, q, n, z, n, null, 0, null));
  const spectrum = { ...pencil, alpha: eigenvalues(alpha), beta: asComplex(beta, p) };
  const [vl, vr] = [q.slice(), z.slice()];
  return {
    reset() {
      vl.set(q);
      vr.set(z);
    },
    solve: (lib) => lib[`${p}tgevc`]('B', 'B', null, n, s, n, t, n, vl, n, vr, n, n, m, ...workspace(p, null)),
    check: () => [vl, vr].forEach((v) => checkEigenvectors(p, spectrum, eigenvectors(v, alpha), v === vl)),
  };
};

/** Condition numbers have no residual, so they are compared with the helper's. */
export const trsna: ProblemMaker = (p, n, helper) => {
  const { t } = schurForm(p, n, helper);
  const [vl, vr, m] = [zeros(p, n * n), zeros(p, n * n), new Int32Array(1)];
  succeed(helper[`${p}trevc`]('B', 'A', null, n, t, n, vl, n, vr, n, n, m, ...workspace(p, null)));
  const outputs = zeros(p === 'd' || p === 'z' ? 'd' : 's', 2 * n);
  const [s, sep] = [outputs.subarray(0, n), outputs.subarray(n)];
  const solve = (lib: Library): unknown =>
    lib[`${p}trsna`]('B', 'A', null, n, t, n, vl, n, vr, n, s, sep, n, m, null, n, null);
  succeed(solve(helper));
  const expected = outputs.slice();
  return {
    reset: () => outputs.fill(0),
    solve,
    check: () =>
      expected.forEach((value, i) =>
        demand(
          Math.abs(outputs[i] / value - 1) <= 1e-6,
          `${i < n ? 'S' : 'SEP'}(${(i % n) + 1}) is ${outputs[i]}, not ${value}`,
        ),
      ),
  };
};
