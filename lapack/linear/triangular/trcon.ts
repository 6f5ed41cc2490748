import type { Diag, Uplo } from '../../../blas/core/options';
import { type ArrayArgument, Call, type ComplexArray, INTEGER } from '../../../lib/precision/call';
import { SAFE_MIN } from '../../../lib/precision/machine';
import { scratchVector } from '../../../lib/precision/scratch';
import { COMPLEX, type Matrix, REAL } from '../../../lib/precision/views';
import { largestModulus } from '../../auxiliary/lange';
import { solveTriangularScaled } from './latrs';
import { offDiagonalNorms } from './scaled-solver';
import { estimateInverseNorm } from '../../auxiliary/inverse-norm';

/** The 1-norm or the ∞-norm of a triangular matrix. */
function triangularNorm(oneNorm: boolean, uplo: Uplo, diag: Diag, n: number, a: Matrix): number {
  const sums = scratchVector(n, REAL);
  for (let j = 0; j < n; j++) {
    for (let i = uplo === 'U' ? 0 : j, end = uplo === 'U' ? j + 1 : n; i < end; i++) {
      const line = oneNorm ? j : i;
      sums.set(line, sums.get(line) + (i === j && diag === 'U' ? 1 : a.abs(i, j)));
    }
  }
  return largestModulus(n, sums);
}

function triangularCondition(oneNorm: boolean, uplo: Uplo, diag: Diag, n: number, a: Matrix): number {
  const size = triangularNorm(oneNorm, uplo, diag, n, a);
  if (!(size > 0)) return 0;
  const norms = scratchVector(n, REAL);
  offDiagonalNorms(uplo, n, a, norms);
  const inverseNorm = estimateInverseNorm(
    n,
    a.width,
    (x, adjoint) => solveTriangularScaled(uplo, adjoint === oneNorm ? 'C' : 'N', diag, true, n, a, x, norms),
    SAFE_MIN * n,
  );
  return inverseNorm === 0 ? 0 : 1 / size / inverseNorm;
}

function trcon(
  call: Call,
  norm: string,
  uplo: string,
  diag: string,
  n: number,
  a: ArrayArgument,
  lda: number,
  rcond: Float64Array,
  work: ArrayArgument,
  extra: Int32Array | Float64Array | null,
): number {
  const isReal = call.width === REAL;
  const oneNorm = call.option(1, 'norm', norm, ['1', 'O', 'I']) !== 'I';
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  const diagonal = call.option(3, 'diag', diag, ['N', 'U']);
  call.integer(4, 'n', n, 0);
  call.leading(6, 'lda', lda, n);
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, n, n, lda, 'in');
  call.array('rcond', rcond, 1);
  call.fixedWorkspace('work', work, (isReal ? 3 : 2) * n);
  call.fixedWorkspace(isReal ? 'iwork' : 'rwork', extra, n, isReal ? INTEGER : REAL);
  return call.run(n / 4, () => {
    rcond[0] = n === 0 ? 1 : triangularCondition(oneNorm, triangle, diagonal, n, matrix);
  });
}

/**
 * Estimates the reciprocal condition number 1 / (‖A‖ ‖A⁻¹‖) of a real triangular matrix.
 *
 * @param norm - '1' or 'O' for the 1-norm, 'I' for the ∞-norm.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param a - A.
 * @param lda - Leading dimension of `a`.
 * @param rcond - Receives the estimate; 0 if A is singular or its inverse would overflow.
 * @param work - Workspace of length 3n, or null.
 * @param iwork - Workspace of length n, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Condition numbers
 */
export function dtrcon(
  norm: string,
  uplo: string,
  diag: string,
  n: number,
  a: Float64Array,
  lda: number,
  rcond: Float64Array,
  work: Float64Array | null,
  iwork: Int32Array | null,
  info?: Int32Array,
): number {
  return trcon(new Call('dtrcon', REAL, info), norm, uplo, diag, n, a, lda, rcond, work, iwork);
}

/**
 * Estimates the reciprocal condition number 1 / (‖A‖ ‖A⁻¹‖) of a complex triangular matrix.
 *
 * @param norm - '1' or 'O' for the 1-norm, 'I' for the ∞-norm.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param a - A.
 * @param lda - Leading dimension of `a`.
 * @param rcond - Receives the estimate; 0 if A is singular or its inverse would overflow.
 * @param work - Workspace of length 2n, or null.
 * @param rwork - Workspace of length n, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Condition numbers
 */
export function ztrcon(
  norm: string,
  uplo: string,
  diag: string,
  n: number,
  a: ComplexArray,
  lda: number,
  rcond: Float64Array,
  work: ComplexArray | null,
  rwork: Float64Array | null,
  info?: Int32Array,
): number {
  return trcon(new Call('ztrcon', COMPLEX, info), norm, uplo, diag, n, a, lda, rcond, work, rwork);
}
