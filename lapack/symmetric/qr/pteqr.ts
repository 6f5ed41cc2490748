import type { ArrayArgument, Call } from '../../../lib/precision/call';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { bidiagonalSvd } from '../../bidiagonal/decompose';
import { setIdentity } from '../../auxiliary/laset';
import { Lines } from '../../auxiliary/rotation-log';
import { type Tridiagonal, tridiagonalArgument } from '../tridiagonal';
import { checkVectorJob } from './arguments';

/** The eigenvalues of T = B Bᵀ are the squares of the singular values of B, and its eigenvectors B's left vectors. */
function definiteEigensystem({ n, d, e }: Tridiagonal, z: Matrix | null): number {
  for (let i = 0; i < n; i++) {
    const pivot = d.get(i) - (i > 0 ? e.get(i - 1) ** 2 : 0);
    if (!(pivot > 0)) return i + 1;
    d.set(i, Math.sqrt(pivot));
    if (i < n - 1) e.set(i, e.get(i) / d.get(i));
  }
  const unconverged = bidiagonalSvd('L', n, d, e, z === null ? [] : [new Lines(z, 'columns', n)], []);
  if (unconverged > 0) return n + unconverged;
  for (let i = 0; i < n; i++) d.set(i, d.get(i) ** 2);
  return 0;
}

/**
 * All eigenvalues, to high relative accuracy, and optionally the eigenvectors of a positive definite tridiagonal matrix.
 *
 * @param compz - 'N' for no vectors, 'I' for those of T, 'V' for those of Z T Z{ᵀ|ᴴ}.
 * @param n - Order of T.
 * @param d - [inout n] The diagonal of T; on exit the eigenvalues in decreasing order.
 * @param e - [inout n - 1] The n − 1 entries beside the diagonal, which are destroyed.
 * @param z - [inout matrix(n, n) if compz != 'N'] For 'V' the {orthogonal|unitary} matrix of the reduction to T.
 *   Receives the eigenvectors.
 * @param ldz - Leading dimension of `z`; at least 1 for 'N'.
 * @param work - [work 4 * n] Workspace of 4n reals, or null.
 * @returns INFO: 0; -i if argument i is illegal; i if the leading minor of order i is not positive; or n + i if i
 *   entries of the Cholesky factor did not converge to zero.
 * @routines dpteqr zpteqr
 * @category Tridiagonal eigenproblems
 */
export function pteqr(
  call: Call,
  compz: string,
  n: number,
  d: Float64Array,
  e: Float64Array,
  z: ArrayArgument,
  ldz: number,
  work: Float64Array | null,
): number {
  const job = checkVectorJob(call, compz, n, ldz);
  if (!call.proceed()) return call.info;
  const t = tridiagonalArgument(call, n, d, e, 'inout');
  const vectors = job === 'N' ? null : call.matrix('z', z, n, n, ldz, 'inout');
  call.fixedWorkspace('work', work, 4 * n, REAL);
  return call.run(vectors === null ? 0 : n, () => {
    // At order 1 the reference gives the vector 1 for either job, and takes any d.
    if (vectors !== null && (job === 'I' || n === 1)) setIdentity(n, vectors);
    return n <= 1 ? 0 : definiteEigensystem(t, vectors);
  });
}
