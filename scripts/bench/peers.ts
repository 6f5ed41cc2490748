// The libraries that the package is timed against.
import { type Library, nativeLibrary } from '../reference/native';
import { checkEigenvectors, interleave, unpackPairs } from './checks';
import { matrixA } from './inputs';
import { inDoubleAlone } from './linear';
import type { Problem } from './problems';
import { load, loadPackage, onThreads, secondsOf, trialOf, type Trial } from './timing';

export interface Peer {
  /** A whole LAPACK, which can also prepare inputs. */
  routines?: Library;
  trial(problem: Problem, n: number): Trial;
}

/** Its time is taken inside the native process, so the transfer of the operands does not count. */
function native(library: string): Peer {
  const routines = nativeLibrary(library);
  const trial = (problem: Problem, n: number) => (): number => {
    // The check may call the library too.
    let seconds = NaN;
    const check = (): void => {
      seconds = routines.seconds;
      problem.check();
    };
    trialOf({ ...problem, check }, n, routines)();
    return seconds;
  };
  return { routines, trial };
}

/** A library with a matrix class of its own computes dgeev's or dsyev's job; conversions to and from that class do not count. */
function eigensolver<Input, Result>(
  fromRows: (rows: number[][]) => Input,
  solve: (input: Input) => Result,
  read: (result: Result, n: number) => { alpha: Float64Array; vectors: Float64Array },
): Peer {
  const trial = (problem: Problem, n: number) => (): number => {
    const a = problem.matrix ?? matrixA('d', n);
    const input = fromRows(Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => a[i + j * n])));
    let result!: Result;
    const seconds = secondsOf(n, () => (result = solve(input)));
    const { alpha, vectors } = read(result, n);
    checkEigenvectors('d', { a: interleave(a), alpha }, vectors);
    return seconds;
  };
  return { trial };
}

function mlMatrix(): Peer {
  const { Matrix, EigenvalueDecomposition } = load('ml-matrix') as typeof import('ml-matrix');
  return eigensolver(
    (rows) => new Matrix(rows),
    (a) => new EigenvalueDecomposition(a),
    ({ realEigenvalues, imaginaryEigenvalues, eigenvectorMatrix }) => ({
      alpha: interleave(realEigenvalues, imaginaryEigenvalues),
      vectors: unpackPairs(Float64Array.from(eigenvectorMatrix.transpose().to1DArray()), imaginaryEigenvalues),
    }),
  );
}

interface EigenMatrix {
  get(row: number, column: number): { real(): number; imag(): number };
}

function readEigenMatrix(matrix: EigenMatrix, rows: number, columns: number): Float64Array {
  const z = new Float64Array(2 * rows * columns);
  for (let k = 0; k < rows * columns; k++) {
    const entry = matrix.get(k % rows, Math.floor(k / rows));
    z.set([entry.real(), entry.imag()], 2 * k);
  }
  return z;
}

async function eigen(): Promise<Peer> {
  const eig = load('eigen');
  await eig.ready;
  return eigensolver(
    (rows) => new eig.Matrix(rows),
    (a) => eig.Solvers.eigenSolve(a, true) as Record<'eigenvalues' | 'eigenvectors', EigenMatrix>,
    ({ eigenvalues, eigenvectors }, n) => {
      const result = { alpha: readEigenMatrix(eigenvalues, n, 1), vectors: readEigenMatrix(eigenvectors, n, n) };
      eig.GC.flush();
      return result;
    },
  );
}

function stdlib(): Peer {
  const dgemm = load('@stdlib/blas-base-dgemm');
  const lib: Library = {
    daxpy: load('@stdlib/blas-base-daxpy'),
    ddot: load('@stdlib/blas-base-ddot'),
    dgemm: (_a, _b, ...rest) => void dgemm('column-major', 'no-transpose', 'no-transpose', ...rest),
  };
  return { trial: (problem, n) => trialOf(problem, n, lib) };
}

/** Each throws if its library is missing. */
export const PEERS = {
  reference: (): Peer => native('reference'),
  OpenBLAS: (): Peer => native('openblas'),
  'ml-matrix': mlMatrix,
  eigen,
  stdlib,
  'our dgesv': (): Peer => ({ trial: (problem, n) => onThreads(1, trialOf(problem, n, inDoubleAlone(loadPackage()))) }),
  'ours on one thread': (): Peer => ({ trial: (problem, n) => onThreads(1, trialOf(problem, n, loadPackage())) }),
};
