import type { Diag, Trans, Uplo } from '../../../blas/core/options';
import { packedStorage, type Storage, triangleBandStorage, triangleStorage } from '../../../blas/core/storage';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { offDiagonalNorms, ScaledTriangularSolver } from './scaled-solver';

/**
 * Solves op(A) x = scale b for a triangular A without overflow, and returns the scale; x overwrites b. If A is
 * singular, the scale is 0 and x is a null vector.
 *
 * @param norms - Real: the 1-norms of A's columns without their diagonal entries. Computed here unless `normsKnown`.
 */
export function solveTriangularScaled(
  uplo: Uplo,
  trans: Trans,
  diag: Diag,
  normsKnown: boolean,
  n: number,
  a: Matrix,
  x: Vector,
  norms: Vector,
): number {
  return solveStoredScaled(uplo, trans, diag, normsKnown, triangleStorage(uplo, n, a), x, norms);
}

/** `solveTriangularScaled` in any storage. */
export function solveStoredScaled(
  uplo: Uplo,
  trans: Trans,
  diag: Diag,
  normsKnown: boolean,
  a: Storage,
  x: Vector,
  norms: Vector,
): number {
  if (!normsKnown) offDiagonalNorms(a, norms);
  return new ScaledTriangularSolver(uplo, trans, diag, a, x, norms).solve();
}

interface Options {
  readonly uplo: Uplo;
  readonly trans: Trans;
  readonly diag: Diag;
  readonly normsKnown: boolean;
  readonly n: number;
}

/** Checks the five arguments with which latrs and its kin begin. */
export function checkOptions(
  call: Call,
  uplo: string,
  trans: string,
  diag: string,
  normin: string,
  n: number,
): Options {
  const options = {
    uplo: call.option(1, 'uplo', uplo, ['U', 'L']),
    trans: call.option(2, 'trans', trans, ['N', 'T', 'C']),
    diag: call.option(3, 'diag', diag, ['N', 'U']),
    normsKnown: call.option(4, 'normin', normin, ['Y', 'N']) === 'Y',
    n,
  };
  call.integer(5, 'n', n, 0);
  return options;
}

/** Checks the three with which they end, and solves. `order` is that of `Call.run`. */
function runSolver(
  call: Call,
  { uplo, trans, diag, normsKnown, n }: Options,
  order: number,
  storage: () => Storage,
  x: FieldArray,
  scale: Float64Array,
  cnorm: Float64Array,
): number {
  const solution = call.vector('x', x, n, 'inout');
  call.array('scale', scale, 1);
  const norms = call.vector('cnorm', cnorm, n, normsKnown ? 'in' : 'out', REAL);
  return call.run(order, () => {
    scale[0] = solveStoredScaled(uplo, trans, diag, normsKnown, storage(), solution, norms);
  });
}

/**
 * Solves op(A) x = scale b for a {real|complex} triangular A, choosing the scale so that nothing overflows.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param trans - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'T' for Aᵀ, 'C' for Aᴴ}.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param normin - 'Y' if `cnorm` is given, 'N' to have it computed.
 * @param n - Order of A.
 * @param a - [in triangle(uplo, n, diag)] A; the other triangle is not read.
 * @param lda - Leading dimension of `a`.
 * @param x - [inout n] b; on exit x.
 * @param scale - [out] Receives the scale. If it is 0, A is singular or nearly so, and op(A) x ≈ 0.
 * @param cnorm - [inout n] The 1-norms of the n columns without their diagonal entries. If given, bounds will do: on
 *   the ∞-norms for trans = 'N', else on the 1-norms.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dlatrs zlatrs
 * @category Linear systems
 */
export function latrs(
  call: Call,
  uplo: string,
  trans: string,
  diag: string,
  normin: string,
  n: number,
  a: FieldArray,
  lda: number,
  x: FieldArray,
  scale: Float64Array,
  cnorm: Float64Array,
): number {
  const options = checkOptions(call, uplo, trans, diag, normin, n);
  call.leading(7, 'lda', lda, n);
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, n, n, lda, 'in');
  return runSolver(call, options, n / 8, () => triangleStorage(options.uplo, n, matrix), x, scale, cnorm);
}

/**
 * Solves op(A) x = scale b for a {real|complex} triangular band matrix A, choosing the scale so that nothing overflows.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param trans - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'T' for Aᵀ, 'C' for Aᴴ}.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param normin - 'Y' if `cnorm` is given, 'N' to have it computed.
 * @param n - Order of A.
 * @param kd - Number of diagonals beside the main one.
 * @param ab - [in triangleBand(uplo, n, kd, diag)] A in band storage: the diagonal is row kd + 1 for 'U', row 1
 *   for 'L'.
 * @param ldab - Leading dimension of `ab`, at least kd + 1.
 * @param x - [inout n] b; on exit x.
 * @param scale - [out] Receives the scale. If it is 0, A is singular or nearly so, and op(A) x ≈ 0.
 * @param cnorm - [inout n] The 1-norms of the n columns without their diagonal entries. If given, bounds will do: on
 *   the ∞-norms for trans = 'N', else on the 1-norms.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dlatbs zlatbs
 * @category Linear systems
 */
export function latbs(
  call: Call,
  uplo: string,
  trans: string,
  diag: string,
  normin: string,
  n: number,
  kd: number,
  ab: FieldArray,
  ldab: number,
  x: FieldArray,
  scale: Float64Array,
  cnorm: Float64Array,
): number {
  const options = checkOptions(call, uplo, trans, diag, normin, n);
  call.integer(6, 'kd', kd, 0);
  call.leading(8, 'ldab', ldab, kd + 1);
  if (!call.proceed()) return call.info;
  const band = call.matrix('ab', ab, kd + 1, n, ldab, 'in');
  return runSolver(call, options, 0, () => triangleBandStorage(options.uplo, n, kd, band), x, scale, cnorm);
}

/**
 * Solves op(A) x = scale b for a {real|complex} triangular A in packed storage, choosing the scale so that nothing
 * overflows.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param trans - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'T' for Aᵀ, 'C' for Aᴴ}.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param normin - 'Y' if `cnorm` is given, 'N' to have it computed.
 * @param n - Order of A.
 * @param ap - [in packed(uplo, n, diag)] A, packed by columns.
 * @param x - [inout n] b; on exit x.
 * @param scale - [out] Receives the scale. If it is 0, A is singular or nearly so, and op(A) x ≈ 0.
 * @param cnorm - [inout n] The 1-norms of the n columns without their diagonal entries. If given, bounds will do: on
 *   the ∞-norms for trans = 'N', else on the 1-norms.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dlatps zlatps
 * @category Linear systems
 */
export function latps(
  call: Call,
  uplo: string,
  trans: string,
  diag: string,
  normin: string,
  n: number,
  ap: FieldArray,
  x: FieldArray,
  scale: Float64Array,
  cnorm: Float64Array,
): number {
  const options = checkOptions(call, uplo, trans, diag, normin, n);
  if (!call.proceed()) return call.info;
  const packed = call.vector('ap', ap, (n * (n + 1)) / 2, 'in');
  return runSolver(call, options, 0, () => packedStorage(options.uplo, n, packed), x, scale, cnorm);
}
