import { fill } from '../../blas/core/level1';
import { type ArrayArgument, Call, type ComplexArray } from '../../lib/precision/call';
import { COMPLEX, type Matrix, REAL } from '../../lib/precision/views';
import type { ComplexInput, Scalar } from '../../lib/scalar';

/** Sets the diagonal of the m × n matrix A, and its strictly upper part, strictly lower part, or all the rest. */
export function fillMatrix(
  part: 'U' | 'L' | 'all',
  m: number,
  n: number,
  offDiagonal: Scalar,
  diagonal: Scalar,
  a: Matrix,
): void {
  for (let j = 0; j < n; j++) {
    if (part === 'L') fill(m - j, offDiagonal, a.column(j, j));
    else fill(part === 'U' ? Math.min(j, m) : m, offDiagonal, a.column(0, j));
  }
  fill(Math.min(m, n), diagonal, a.diagonal(0, 0));
}

/** Makes A the identity of order n. */
export function setIdentity(n: number, a: Matrix): void {
  fillMatrix('all', n, n, 0, 1, a);
}

function checkedLaset(
  call: Call,
  uplo: string,
  m: number,
  n: number,
  alpha: Scalar,
  beta: Scalar,
  a: ArrayArgument,
  lda: number,
): void {
  const part = call.letter('uplo', uplo);
  call.sizes({ m, n, lda });
  const A = call.matrix('a', a, m, n, lda, 'inout');
  call.run(0, () => fillMatrix(part === 'U' || part === 'L' ? part : 'all', m, n, alpha, beta, A));
}

/**
 * Sets the diagonal of a real matrix to one value, and all or part of the rest to another.
 *
 * @param uplo - 'U' to set only the part above the diagonal, 'L' only that below; any other letter for both.
 * @param m - Number of rows of A.
 * @param n - Number of columns of A.
 * @param alpha - The value off the diagonal.
 * @param beta - The value on the diagonal.
 * @param a - The matrix to set.
 * @param lda - Leading dimension of A, at least m.
 * @category Auxiliaries
 */
export function dlaset(
  uplo: string,
  m: number,
  n: number,
  alpha: number,
  beta: number,
  a: Float64Array | null,
  lda: number,
): void {
  const call = new Call('dlaset', REAL);
  checkedLaset(call, uplo, m, n, call.real('alpha', alpha), call.real('beta', beta), a, lda);
}

/**
 * Sets the diagonal of a complex matrix to one value, and all or part of the rest to another.
 *
 * @param uplo - 'U' to set only the part above the diagonal, 'L' only that below; any other letter for both.
 * @param m - Number of rows of A.
 * @param n - Number of columns of A.
 * @param alpha - The value off the diagonal.
 * @param beta - The value on the diagonal.
 * @param a - The matrix to set.
 * @param lda - Leading dimension of A, at least m.
 * @category Auxiliaries
 */
export function zlaset(
  uplo: string,
  m: number,
  n: number,
  alpha: ComplexInput,
  beta: ComplexInput,
  a: ComplexArray | null,
  lda: number,
): void {
  const call = new Call('zlaset', COMPLEX);
  checkedLaset(call, uplo, m, n, call.complex('alpha', alpha), call.complex('beta', beta), a, lda);
}
