/** The reduction to tridiagonal form by way of a band, whole and stage by stage. */
import { fill } from '../../../blas/core/level1';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { tridiagonalArgument } from '../tridiagonal';
import { bandStageLengths, denseStageLength, twoStageLengths } from '../workspaces';
import { HermitianBand, storedBand } from './lower-band';
import { reduceToBand, reflectBandToTridiagonal } from './two-stage';

/**
 * Reduces a {real symmetric|Hermitian} matrix to real tridiagonal form T, by way of a band matrix.
 *
 * @param vect - 'N'. As in the reference, Q cannot be formed.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] A; on exit that triangle holds the band matrix, and beyond it the reflectors of
 *   the first stage.
 * @param lda - Leading dimension of `a`.
 * @param d - [out n] Receives the n diagonal entries of T.
 * @param e - [out n - 1] Receives the n − 1 entries beside them.
 * @param tau - [out n - 1] Receives the factors of those reflectors: n − kd of them for a band with kd diagonals on
 *   either side.
 * @param hous2 - [work lhous2] Workspace, or null.
 * @param lhous2 - Length of `hous2`, at least max(1, 4n); -1 for a query.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least what a query answers; -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsytrd_2stage zhetrd_2stage
 * @category Symmetric reductions
 */
export function sytrd2stage(
  call: Call,
  vect: string,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  d: Float64Array,
  e: Float64Array,
  tau: FieldArray,
  hous2: ArrayArgument,
  lhous2: number,
  work: ArrayArgument,
  lwork: number,
): number {
  call.option(1, 'vect', vect, ['N']);
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  call.integer(3, 'n', n, 0);
  call.leading(5, 'lda', lda, n);
  const lengths = twoStageLengths(call.width, n);
  call.queryBy(work, lwork);
  call.workspace(10, 'hous2', hous2, lhous2, lengths.reflectors);
  call.workspace(12, 'work', work, lwork, lengths.work);
  if (!call.proceed()) return call.info;
  const { kd } = lengths;
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  const t = tridiagonalArgument(call, n, d, e, 'out');
  const factors = call.vector('tau', tau, n - kd, 'out');
  return call.run(n, () => {
    reduceToBand(triangle, n, kd, matrix, factors);
    reflectBandToTridiagonal(triangle, kd, matrix, t);
  });
}

/**
 * Reduces a {real symmetric|Hermitian} matrix to the band matrix Q{ᵀ|ᴴ} A Q.
 *
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A.
 * @param kd - Number of diagonals to keep on either side of the main one; at least 1 if n > 1.
 * @param a - [inout triangle(uplo, n)] A; on exit that triangle holds the reflectors of Q, as from a QR factorization of
 *   the block from row kd + 1 on for 'L', and from an LQ factorization of the block from that column on for 'U'.
 * @param lda - Leading dimension of `a`.
 * @param ab - [out triangleBand(uplo, n, kd)] Receives the band matrix, with the diagonal in row kd + 1 for 'U' and in
 *   row 1 for 'L'.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param tau - [out n - kd] Receives the n − kd factors of the reflectors.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least what a query answers; -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsytrd_sy2sb zhetrd_he2hb
 * @category Symmetric reductions
 */
export function sytrdToBand(
  call: Call,
  uplo: string,
  n: number,
  kd: number,
  a: FieldArray,
  lda: number,
  ab: FieldArray,
  ldab: number,
  tau: FieldArray,
  work: ArrayArgument,
  lwork: number,
): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'kd', kd, 0);
  call.leading(5, 'lda', lda, n);
  call.leading(7, 'ldab', ldab, kd + 1);
  call.workspace(10, 'work', work, lwork, denseStageLength(call.width, n, kd));
  // No finite number of reflectors makes a matrix diagonal.
  call.require(3, kd > 0 || n <= 1);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'inout');
  const factors = call.vector('tau', tau, n - kd, 'out');
  return call.run(n, () => {
    reduceToBand(triangle, n, kd, matrix, factors);
    const reduced = new HermitianBand(triangle, n, kd, matrix);
    storedBand(triangle, n, kd, band).store(reduced.lowerCopy(0));
    // As in the reference, the reflectors are left with their ones and zeros, in the place of the band's outer part.
    for (let j = 0; n > kd + 1 && j < n - kd; j++) {
      fill(j % kd, 0, reduced.line(j).from(kd - (j % kd)));
      reduced.line(j).setValue(kd, 1);
    }
  });
}

/**
 * Reduces a {real symmetric|Hermitian} band matrix to real tridiagonal form T by reflectors.
 *
 * @param stage1 - 'Y' if the band comes from {dsytrd_sy2sb|zhetrd_he2hb}, otherwise 'N'. The result is the same.
 * @param vect - 'N'. As in the reference, Q cannot be formed.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A.
 * @param kd - Number of diagonals on either side of the main one.
 * @param ab - [inout triangleBand(uplo, n, kd)] A in band storage, with the diagonal in row kd + 1 for 'U' and in row 1
 *   for 'L'.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param d - [out n] Receives the n diagonal entries of T.
 * @param e - [out n - 1] Receives the n − 1 entries beside them.
 * @param hous - [work lhous] Workspace, or null.
 * @param lhous - Length of `hous`, at least max(1, 4n); -1 for a query.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least (2 kd + 1) n + kd, and 1; -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsytrd_sb2st zhetrd_hb2st
 * @category Symmetric reductions
 */
export function sytrdFromBand(
  call: Call,
  stage1: string,
  vect: string,
  uplo: string,
  n: number,
  kd: number,
  ab: FieldArray,
  ldab: number,
  d: Float64Array,
  e: Float64Array,
  hous: ArrayArgument,
  lhous: number,
  work: ArrayArgument,
  lwork: number,
): number {
  call.option(1, 'stage1', stage1, ['N', 'Y']);
  call.option(2, 'vect', vect, ['N']);
  const triangle = call.option(3, 'uplo', uplo, ['U', 'L']);
  call.integer(4, 'n', n, 0);
  call.integer(5, 'kd', kd, 0);
  call.leading(7, 'ldab', ldab, kd + 1);
  const lengths = bandStageLengths(call.width, n, kd);
  call.queryBy(work, lwork);
  call.workspace(11, 'hous', hous, lhous, lengths.reflectors);
  call.workspace(13, 'work', work, lwork, lengths.work);
  if (!call.proceed()) return call.info;
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'in');
  const t = tridiagonalArgument(call, n, d, e, 'out');
  return call.run(n, () => reflectBandToTridiagonal(triangle, kd, storedBand(triangle, n, kd, band).full, t));
}
