import { type ArrayArgument, Call, type ComplexArray, INTEGER } from '../../../lib/precision/call';
import { scratchVector } from '../../../lib/precision/scratch';
import { COMPLEX, type Matrix, REAL } from '../../../lib/precision/views';
import { estimateInverseNorm } from '../../auxiliary/inverse-norm';
import { solveTriangularScaled } from '../triangular/latrs';
import { offDiagonalNorms } from '../triangular/scaled-solver';

/** Estimates ‖A⁻¹‖ in the 1-norm or the ∞-norm from the LU factors of A. The row exchanges change neither norm. */
function inverseNormFromLu(oneNorm: boolean, n: number, lu: Matrix): number {
  const lowerNorms = scratchVector(n, REAL);
  const upperNorms = scratchVector(n, REAL);
  offDiagonalNorms('L', n, lu, lowerNorms);
  offDiagonalNorms('U', n, lu, upperNorms);
  return estimateInverseNorm(n, lu.width, (x, adjoint) => {
    const trans = adjoint === oneNorm ? 'C' : 'N';
    const lower = (): number => solveTriangularScaled('L', trans, 'U', true, n, lu, x, lowerNorms);
    const upper = (): number => solveTriangularScaled('U', trans, 'N', true, n, lu, x, upperNorms);
    return trans === 'N' ? lower() * upper() : upper() * lower();
  });
}

function gecon(
  call: Call,
  norm: string,
  n: number,
  a: ArrayArgument,
  lda: number,
  anorm: number,
  rcond: Float64Array,
  work: ArrayArgument,
  extra: Int32Array | Float64Array | null,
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
  if (call.width === REAL) call.fixedWorkspace('iwork', extra, n, INTEGER);
  else call.fixedWorkspace('rwork', extra, 2 * n, REAL);
  return call.run(n / 4, () => {
    const inverseNorm = n === 0 || size === 0 ? 0 : inverseNormFromLu(oneNorm, n, lu);
    result[0] = n === 0 ? 1 : inverseNorm === 0 ? 0 : 1 / inverseNorm / size;
  });
}

/**
 * Estimates the reciprocal condition number 1 / (‖A‖ ‖A⁻¹‖) from the factors of dgetrf.
 *
 * @param norm - '1' or 'O' for the 1-norm, 'I' for the ∞-norm.
 * @param n - Order of A.
 * @param a - The factors L and U.
 * @param lda - Leading dimension of `a`.
 * @param anorm - That norm of A before it was factored.
 * @param rcond - Receives the estimate in element 0.
 * @param work - 4n elements, or null.
 * @param iwork - n integers, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Linear systems
 */
export function dgecon(
  norm: string,
  n: number,
  a: Float64Array,
  lda: number,
  anorm: number,
  rcond: Float64Array,
  work: Float64Array | null,
  iwork: Int32Array | null,
  info?: Int32Array,
): number {
  return gecon(new Call('dgecon', REAL, info), norm, n, a, lda, anorm, rcond, work, iwork);
}

/**
 * Estimates the reciprocal condition number 1 / (‖A‖ ‖A⁻¹‖) from the factors of zgetrf.
 *
 * @param norm - '1' or 'O' for the 1-norm, 'I' for the ∞-norm.
 * @param n - Order of A.
 * @param a - The factors L and U.
 * @param lda - Leading dimension of `a`.
 * @param anorm - That norm of A before it was factored.
 * @param rcond - Receives the estimate in element 0.
 * @param work - 2n elements, or null.
 * @param rwork - 2n reals, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Linear systems
 */
export function zgecon(
  norm: string,
  n: number,
  a: ComplexArray,
  lda: number,
  anorm: number,
  rcond: Float64Array,
  work: ComplexArray | null,
  rwork: Float64Array | null,
  info?: Int32Array,
): number {
  return gecon(new Call('zgecon', COMPLEX, info), norm, n, a, lda, anorm, rcond, work, rwork);
}
