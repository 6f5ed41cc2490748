/** Positive definite tridiagonal systems: the factorization, the solve, both together, and the condition number. */
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { checkedHermitian, factorLdl, ldlCondition, solveLdl } from './tridiagonal-ldl';

/**
 * The body of pttrs and ptsv, whose arguments from N on are the same.
 *
 * @param position - That of N.
 * @param holds - What D and E are: the matrix, or its factors with the lower or the upper one in E.
 */
function checkedSolve(
  call: Call,
  position: number,
  holds: 'A' | 'L' | 'U',
  n: number,
  nrhs: number,
  d: Float64Array,
  e: ArrayArgument,
  b: FieldArray,
  ldb: number,
): number {
  call.integer(position, 'n', n, 0);
  call.integer(position + 1, 'nrhs', nrhs, 0);
  call.leading(position + 5, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  const factors = checkedHermitian(call, n, d, e, holds === 'A' ? 'inout' : 'in');
  const solution = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(0, () => {
    const info = holds === 'A' ? factorLdl(factors) : 0;
    for (let j = 0; j < nrhs && info === 0; j++) solveLdl(factors, solution.column(0, j), holds === 'U');
    return info;
  });
}

/**
 * Computes the factorization A = L D L{ᵀ|ᴴ} of a {symmetric|Hermitian} positive definite tridiagonal matrix.
 *
 * @param n - Order of A.
 * @param d - [inout n] The real diagonal of A; on exit that of D.
 * @param e - [inout n - 1] The n − 1 elements of the subdiagonal of A; on exit those of the unit bidiagonal L. From the
 *   superdiagonal it gives that of U in A = U{ᵀ|ᴴ} D U.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if the leading minor of order i is not positive.
 * @routines dpttrf zpttrf
 * @category Band and tridiagonal systems
 */
export function pttrf(call: Call, n: number, d: Float64Array, e: ArrayArgument): number {
  call.integer(1, 'n', n, 0);
  if (!call.proceed()) return call.info;
  const matrix = checkedHermitian(call, n, d, e, 'inout');
  return call.run(0, () => factorLdl(matrix));
}

/**
 * Solves A X = B with the factors of a tridiagonal matrix from {dpttrf|zpttrf}.
 *
 * @param uplo - (complex) 'L' if `e` is the subdiagonal of L in L D Lᴴ, 'U' if it is the superdiagonal of U in Uᴴ D U.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param d - [in n] The diagonal of D.
 * @param e - [in n - 1] The n − 1 elements beside the diagonal of the bidiagonal factor.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dpttrs zpttrs
 * @category Band and tridiagonal systems
 */
export function pttrs(
  call: Call,
  uplo: string,
  n: number,
  nrhs: number,
  d: Float64Array,
  e: ArrayArgument,
  b: FieldArray,
  ldb: number,
): number {
  const hasUplo = call.width === COMPLEX;
  return checkedSolve(
    call,
    hasUplo ? 2 : 1,
    hasUplo ? call.option(1, 'uplo', uplo, ['U', 'L']) : 'L',
    n,
    nrhs,
    d,
    e,
    b,
    ldb,
  );
}

/**
 * Solves A X = B for a {symmetric|Hermitian} positive definite tridiagonal matrix, by factoring it as L D L{ᵀ|ᴴ}.
 *
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param d - [inout n] The real diagonal of A; on exit that of D.
 * @param e - [inout n - 1] The n − 1 elements of the subdiagonal of A; on exit those of the unit bidiagonal L.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if the leading minor of order i is not positive, and B is then
 *   unchanged.
 * @routines dptsv zptsv
 * @category Band and tridiagonal systems
 */
export function ptsv(
  call: Call,
  n: number,
  nrhs: number,
  d: Float64Array,
  e: ArrayArgument,
  b: FieldArray,
  ldb: number,
): number {
  return checkedSolve(call, 1, 'A', n, nrhs, d, e, b, ldb);
}

/**
 * Computes the reciprocal condition number 1 / (‖A‖₁ ‖A⁻¹‖₁) of a tridiagonal matrix from the factors of {dpttrf|zpttrf}.
 *
 * @param n - Order of A.
 * @param d - [in n] The diagonal of D.
 * @param e - [in n - 1] The n − 1 elements beside the diagonal of the bidiagonal factor.
 * @param anorm - [real] The 1-norm of A before it was factored.
 * @param rcond - [out] Receives the result in element 0. It is no estimate, but exact up to rounding.
 * @param work - (real) [work n] n reals, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dptcon zptcon
 * @category Band and tridiagonal systems
 */
export function ptcon(
  call: Call,
  n: number,
  d: Float64Array,
  e: ArrayArgument,
  anorm: number,
  rcond: Float64Array,
  work: Float64Array | null,
  rwork: Float64Array | null,
): number {
  call.integer(1, 'n', n, 0);
  call.require(4, !(anorm < 0));
  if (!call.proceed()) return call.info;
  const size = call.real('anorm', anorm);
  const factors = checkedHermitian(call, n, d, e, 'in');
  call.array('rcond', rcond, 1);
  call.fixedWorkspace('work', work, n, REAL);
  call.fixedWorkspace('rwork', rwork, n, REAL);
  return call.run(0, () => void (rcond[0] = ldlCondition(factors, size)));
}
