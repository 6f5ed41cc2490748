import { fill } from '../../blas/core/level1';
import type { ArrayArgument, Call, FieldScalar } from '../../lib/precision/call';
import type { Matrix } from '../../lib/precision/views';
import type { Scalar } from '../../lib/scalar';

/** Sets the diagonal of the m × n matrix A, and its strictly upper part, strictly lower part, or all the rest. */
export function fillMatrix(
  part: 'U' | 'L' | 'all',
  m: number,
  n: number,
  offDiagonal: Scalar,
  diagonal: Scalar,
  a: Matrix,
): void {
  const isOneRun = part === 'all' && m > 0 && a.stride === m * a.width;
  if (isOneRun) fill(m * n, offDiagonal, a.column(0, 0));
  for (let j = 0; j < n && !isOneRun; j++) {
    if (part === 'L') fill(m - j, offDiagonal, a.column(j, j));
    else fill(part === 'U' ? Math.min(j, m) : m, offDiagonal, a.column(0, j));
  }
  fill(Math.min(m, n), diagonal, a.diagonal(0, 0));
}

/** Makes A the identity of order n. */
export function setIdentity(n: number, a: Matrix): void {
  fillMatrix('all', n, n, 0, 1, a);
}

/**
 * Sets the diagonal of a {real|complex} matrix to one value, and all or part of the rest to another.
 *
 * @param uplo - 'U' to set only the part above the diagonal, 'L' only that below; any other letter for both.
 * @param m - Number of rows of A.
 * @param n - Number of columns of A.
 * @param alpha - The value off the diagonal.
 * @param beta - The value on the diagonal.
 * @param a - [inout matrix(m, n)] The matrix to set.
 * @param lda - Leading dimension of A, at least m.
 * @routines dlaset zlaset
 * @category Auxiliaries
 */
export function laset(
  call: Call,
  uplo: string,
  m: number,
  n: number,
  alpha: FieldScalar,
  beta: FieldScalar,
  a: ArrayArgument,
  lda: number,
): void {
  const [offDiagonal, diagonal] = [call.scalar('alpha', alpha), call.scalar('beta', beta)];
  const part = call.letter('uplo', uplo);
  call.sizes({ m, n, lda });
  const A = call.matrix('a', a, m, n, lda, 'inout');
  call.run(0, () => fillMatrix(part === 'U' || part === 'L' ? part : 'all', m, n, offDiagonal, diagonal, A));
}
