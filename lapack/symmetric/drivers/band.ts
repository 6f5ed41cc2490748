/** The steps of the drivers for a band matrix. */
import { gemm } from '../../../blas/core/gemm';
import type { Uplo } from '../../../blas/core/options';
import { triangleBandStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { uninitializedMatrix } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import { setIdentity } from '../../auxiliary/laset';
import { tridiagonalEigenvalues } from '../qr/sterf';
import { tridiagonalizeBand } from '../reduction/band';
import { asReal, scratchTridiagonal, type Tridiagonal } from '../tridiagonal';
import { type Lengths, MINIMAL } from '../workspaces';
import { rejectsNonFinite, restoreValues, scaleStored } from './scaling';
import type { SubsetOutput } from './subset-output';

interface BandProblem {
  readonly wantVectors: boolean;
  readonly uplo: Uplo;
  readonly n: number;
  readonly kd: number;
  readonly ldab: number;
  readonly ldz: number;
}

/** Finds T for a multiple of the band matrix, and returns the factor. The matrix `q`, if given, is multiplied by Q. */
function reduceScaledBand(uplo: Uplo, kd: number, ab: Matrix, t: Tridiagonal, q: Matrix | null): number {
  const factor = scaleStored(triangleBandStorage(uplo, t.n, kd, ab));
  tridiagonalizeBand(uplo, kd, ab, t, q);
  return factor;
}

/** Multiplies a square matrix by the eigenvectors of T, whose eigenvalues it leaves on the diagonal. Returns INFO. */
export type BasisMethod = (t: Tridiagonal, q: Matrix) => number;

/** Stores the eigenvalues of the band matrix in w, and multiplies Z, if there is one, by its eigenvectors. Returns INFO. */
export function bandEigensystem(
  uplo: Uplo,
  n: number,
  kd: number,
  ab: Matrix,
  w: Vector,
  z: Matrix | null,
  method: BasisMethod,
): number {
  const t = scratchTridiagonal(n, w);
  const factor = reduceScaledBand(uplo, kd, ab, t, z);
  const info = z === null ? tridiagonalEigenvalues(t) : method(t, z);
  restoreValues(factor, n, w);
  return info;
}

/** Fills `output` with eigenpairs of the band matrix. The basis is multiplied by Q, and the vectors by that product. */
export function bandSubset(uplo: Uplo, kd: number, ab: Matrix, basis: Matrix | null, output: SubsetOutput): number {
  const { n, z } = output;
  const t = scratchTridiagonal(n);
  const info = output.solve(t, reduceScaledBand(uplo, kd, ab, t, basis));
  if (z !== null && basis !== null) {
    const vectors = uninitializedMatrix(n, output.count, REAL);
    copyMatrix(n, output.count, asReal(z), vectors);
    gemm('N', 'N', n * z.width, output.count, n, 1, asReal(basis), vectors, 0, asReal(z));
  }
  return info;
}

/** The least workspaces of sbevd and sbgvd. `reduction` is the share of the reduction, if there are no vectors. */
export function bandLengths(wantVectors: boolean, n: number, reduction = n): Lengths {
  if (n <= 1) return MINIMAL;
  const reals = 1 + 5 * n + 2 * n * n;
  return wantVectors ? [reals, 2 * n * n, reals, 3 + 5 * n] : [n + reduction, reduction, n, 1];
}

/** The checks with which sbev and sbevd start. */
export function checkBand(
  call: Call,
  jobz: string,
  uplo: string,
  n: number,
  kd: number,
  ldab: number,
  ldz: number,
): BandProblem {
  const wantVectors = call.option(1, 'jobz', jobz, ['N', 'V']) === 'V';
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  call.integer(3, 'n', n, 0);
  call.integer(4, 'kd', kd, 0);
  call.leading(6, 'ldab', ldab, kd + 1);
  call.leading(9, 'ldz', ldz, wantVectors ? n : 1);
  return { wantVectors, uplo: triangle, n, kd, ldab, ldz };
}

/** Checks the arrays of sbev or sbevd, and computes. */
export function runBand(
  call: Call,
  { wantVectors, uplo, n, kd, ldab, ldz }: BandProblem,
  ab: FieldArray,
  w: Float64Array,
  z: ArrayArgument,
  method: BasisMethod,
): number {
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'inout');
  const values = call.vector('w', w, n, 'out', REAL);
  const vectors = wantVectors ? call.matrix('z', z, n, n, ldz, 'out') : null;
  if (rejectsNonFinite(call, 5, triangleBandStorage(uplo, n, kd, band))) return call.info;
  return call.run(n, () => {
    if (vectors !== null) setIdentity(n, vectors);
    return bandEigensystem(uplo, n, kd, band, values, vectors, method);
  });
}
