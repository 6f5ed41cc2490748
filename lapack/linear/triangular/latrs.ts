import type { Diag, Trans, Uplo } from '../../../blas/core/options';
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
  if (!normsKnown) offDiagonalNorms(uplo, n, a, norms);
  return new ScaledTriangularSolver(uplo, trans, diag, n, a, x, norms).solve();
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
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  const op = call.option(2, 'trans', trans, ['N', 'T', 'C']);
  const diagonal = call.option(3, 'diag', diag, ['N', 'U']);
  const normsKnown = call.option(4, 'normin', normin, ['Y', 'N']) === 'Y';
  call.integer(5, 'n', n, 0);
  call.leading(7, 'lda', lda, n);
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, n, n, lda, 'in');
  const solution = call.vector('x', x, n, 'inout');
  call.array('scale', scale, 1);
  const norms = call.vector('cnorm', cnorm, n, normsKnown ? 'in' : 'out', REAL);
  return call.run(n / 8, () => {
    scale[0] = solveTriangularScaled(triangle, op, diagonal, normsKnown, n, matrix, solution, norms);
  });
}
