import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { reciprocalCondition } from '../expert/condition';
import { guardedSolver } from '../triangular/trcon';

/** Estimates the reciprocal condition number from the LU factors of A. The row exchanges change neither norm. */
export function luCondition(oneNorm: boolean, n: number, lu: Matrix, norm: number): number {
  const lower = guardedSolver('L', 'U', n, lu);
  const upper = guardedSolver('U', 'N', n, lu);
  return reciprocalCondition(n, lu.width, norm, (x, adjoint) =>
    adjoint === oneNorm ? upper('C', x) * lower('C', x) : lower('N', x) * upper('N', x),
  );
}

/**
 * Estimates the reciprocal condition number 1 / (‖A‖ ‖A⁻¹‖) from the factors of {dgetrf|zgetrf}.
 *
 * @param norm - '1' or 'O' for the 1-norm, 'I' for the ∞-norm.
 * @param n - Order of A.
 * @param a - [in matrix(n, n)] The factors L and U.
 * @param lda - Leading dimension of `a`.
 * @param anorm - [real] That norm of A before it was factored.
 * @param rcond - [out] Receives the estimate in element 0.
 * @param work - [work {4 * n|2 * n}] {4n|2n} elements, or null.
 * @param iwork - (real) [work n] n integers, or null.
 * @param rwork - (complex) [work 2 * n] 2n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgecon zgecon
 * @category Linear systems
 */
export function gecon(
  call: Call,
  norm: string,
  n: number,
  a: FieldArray,
  lda: number,
  anorm: number,
  rcond: Float64Array,
  work: ArrayArgument,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): number {
  const oneNorm = call.option(1, 'norm', norm, ['1', 'O', 'I']) !== 'I';
  call.integer(2, 'n', n, 0);
  call.leading(4, 'lda', lda, n);
  call.require(5, !(anorm < 0));
  if (!call.proceed()) return call.info;
  const size = call.real('anorm', anorm);
  const lu = call.matrix('a', a, n, n, lda, 'in');
  const result = call.array('rcond', rcond, 1);
  call.fixedWorkspace('work', work, (4 * n) / call.width);
  call.fixedWorkspace('iwork', iwork, n, INTEGER);
  call.fixedWorkspace('rwork', rwork, 2 * n, REAL);
  return call.run(n / 4, () => {
    result[0] = luCondition(oneNorm, n, lu, size);
  });
}
