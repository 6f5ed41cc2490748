/** The steps of the drivers for a matrix in full storage. */
import type { Uplo } from '../../../blas/core/options';
import { triangleStorage } from '../../../blas/core/storage';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { scratchVector, uninitializedMatrix } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import { divideEigenvectors, LEAF_ORDER } from '../divide/conquer';
import { qrEigensystem } from '../qr/steqr';
import { tridiagonalEigenvalues } from '../qr/sterf';
import { formTridiagonalQ } from '../reduction/orgtr';
import { multiplyByTridiagonalQ } from '../reduction/ormtr';
import { tridiagonalize } from '../reduction/tridiagonalize';
import { scratchTridiagonal, type Tridiagonal, widen } from '../tridiagonal';
import { type Lengths, MINIMAL, reductionLength } from '../workspaces';
import { rejectsNonFinite, restoreValues, scaleStored } from './scaling';
import type { SubsetOutput } from './subset-output';

export interface DenseProblem {
  readonly wantVectors: boolean;
  readonly uplo: Uplo;
  readonly n: number;
  readonly lda: number;
}

/** Finds the eigenvalues in the diagonal of T, and may overwrite the reflectors in A with eigenvectors. Returns INFO. */
export type VectorMethod = (uplo: Uplo, t: Tridiagonal, a: Matrix, tau: Vector) => number;

export const noVectors: VectorMethod = (_, t) => tridiagonalEigenvalues(t);

export const vectorsByQr: VectorMethod = (uplo, t, a, tau) => {
  formTridiagonalQ(uplo, t.n, a, tau);
  return qrEigensystem(t, a);
};

export const vectorsByDivision: VectorMethod = (uplo, t, a, tau) => {
  const { n } = t;
  if (n <= LEAF_ORDER) return vectorsByQr(uplo, t, a, tau);
  const z = uninitializedMatrix(n, n, a.width);
  const info = divideEigenvectors(t, z);
  multiplyByTridiagonalQ('L', uplo, 'N', n, n, a, tau, z);
  copyMatrix(n, n, z, a);
  return info;
};

/** Stores the eigenvalues of the Hermitian matrix A in w, and lets `method` overwrite A. Returns INFO. */
export function denseEigensystem(uplo: Uplo, n: number, a: Matrix, w: Vector, method: VectorMethod): number {
  const t = scratchTridiagonal(n, w);
  const tau = scratchVector(n, a.width);
  const factor = scaleStored(triangleStorage(uplo, n, a));
  tridiagonalize(uplo, a, t, tau);
  const info = method(uplo, t, a, tau);
  restoreValues(factor, n, w);
  return info;
}

/** Fills `output` with eigenpairs of A, whose triangle is destroyed. Returns INFO. */
export function denseSubset(uplo: Uplo, a: Matrix, output: SubsetOutput): number {
  const { n, z } = output;
  const t = scratchTridiagonal(n);
  const tau = scratchVector(n, a.width);
  const factor = scaleStored(triangleStorage(uplo, n, a));
  tridiagonalize(uplo, a, t, tau);
  const info = output.solve(t, factor);
  if (z !== null) {
    widen(n, output.count, z);
    multiplyByTridiagonalQ('L', uplo, 'N', n, output.count, a, tau, z);
  }
  return info;
}

/** Checks JOBZ, which is at `position`, and UPLO, N and LDA. */
export function checkDense(
  call: Call,
  position: number,
  jobz: string,
  uplo: string,
  n: number,
  lda: number,
): DenseProblem {
  const wantVectors = call.option(position, 'jobz', jobz, ['N', 'V']) === 'V';
  const triangle = call.option(position + 1, 'uplo', uplo, ['U', 'L']);
  call.integer(position + 2, 'n', n, 0);
  call.leading(position + 4, 'lda', lda, n);
  return { wantVectors, uplo: triangle, n, lda };
}

/** The least LWORK of syev and sygv. */
export function qrLength(call: Call, twoStage: boolean, n: number): number {
  if (twoStage) return (call.width === REAL ? 2 : 1) * n + reductionLength(call, n);
  return Math.max(1, (call.width === REAL ? 3 : 2) * n - 1);
}

/** The least workspaces of syevd and sygvd. `reduction` is what two stages add. */
export function divisionLengths({ wantVectors, n }: DenseProblem, reduction = 0): Lengths {
  if (n <= 1) return MINIMAL;
  if (!wantVectors) return [2 * n + 1 + reduction, n + 1 + reduction, n, 1];
  return [1 + 6 * n + 2 * n * n, 2 * n + n * n, 1 + 5 * n + 2 * n * n, 3 + 5 * n];
}

/** Checks the arrays of syev or syevd, and computes. */
export function runDense(
  call: Call,
  problem: DenseProblem,
  a: FieldArray,
  w: Float64Array,
  method: VectorMethod,
): number {
  const { wantVectors, uplo, n, lda } = problem;
  const matrix = call.matrix('a', a, n, n, lda, 'inout');
  const values = call.vector('w', w, n, 'out', REAL);
  if (rejectsNonFinite(call, 4, triangleStorage(uplo, n, matrix))) return call.info;
  return call.run(n, () => denseEigensystem(uplo, n, matrix, values, wantVectors ? method : noVectors));
}
