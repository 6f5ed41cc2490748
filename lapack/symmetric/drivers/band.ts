/** The steps of the drivers for a band matrix. */
import type { Uplo } from '../../../blas/core/options';
import { triangleBandStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { setIdentity } from '../../auxiliary/laset';
import { tridiagonalEigenvalues } from '../qr/sterf';
import { tridiagonalizeBand } from '../reduction/band';
import { scratchTridiagonal, type Tridiagonal } from '../tridiagonal';
import { rejectsNonFinite, restoreValues, scaleStored } from './scaling';

interface BandProblem {
  readonly wantVectors: boolean;
  readonly uplo: Uplo;
  readonly n: number;
  readonly kd: number;
  readonly ldab: number;
  readonly ldz: number;
}

/** Finds T and, if wanted, Q for a multiple of the band matrix, and returns the factor. */
export function reduceScaledBand(uplo: Uplo, kd: number, ab: Matrix, t: Tridiagonal, q: Matrix | null): number {
  const factor = scaleStored(triangleBandStorage(uplo, t.n, kd, ab));
  if (q !== null) setIdentity(t.n, q);
  tridiagonalizeBand(uplo, kd, ab, t, q);
  return factor;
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

/** Checks the arrays of sbev or sbevd, and computes. `method` multiplies Q by the eigenvectors of T. */
export function runBand(
  call: Call,
  { wantVectors, uplo, n, kd, ldab, ldz }: BandProblem,
  ab: FieldArray,
  w: Float64Array,
  z: ArrayArgument,
  method: (t: Tridiagonal, q: Matrix) => number,
): number {
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'inout');
  const values = call.vector('w', w, n, 'out', REAL);
  const vectors = wantVectors ? call.matrix('z', z, n, n, ldz, 'out') : null;
  if (rejectsNonFinite(call, 5, triangleBandStorage(uplo, n, kd, band))) return call.info;
  return call.run(n, () => {
    const t = scratchTridiagonal(n, values);
    const factor = reduceScaledBand(uplo, kd, band, t, vectors);
    const info = vectors === null ? tridiagonalEigenvalues(t) : method(t, vectors);
    restoreValues(factor, n, values);
    return info;
  });
}
