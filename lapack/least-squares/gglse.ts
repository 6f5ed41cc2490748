import { axpy, copy } from '../../blas/core/level1';
import { gemv, trmv, trsv } from '../../blas/core/level2';
import type { ArrayArgument, Call, FieldArray } from '../../lib/precision/call';
import { scratchVector } from '../../lib/precision/scratch';
import type { Matrix, Vector } from '../../lib/precision/views';
import { firstZeroPivot } from '../linear/triangular/trtrs';
import { factorPairRq } from '../orthogonal/generalized/ggqrf';
import { multiplyByQ, multiplyByQOf } from '../orthogonal/qr/ormqr';

/**
 * With B = [0 R] Q and A = Z T Q, the constraint fixes the last p elements of Q x, and the first n − p rows of
 * T (Q x) = Zᴴ c give the others. The vectors c and x are matrices of one column. Returns INFO.
 */
function solveConstrained(
  m: number,
  n: number,
  p: number,
  a: Matrix,
  b: Matrix,
  c: Matrix,
  d: Vector,
  x: Matrix,
): number {
  const [k, free] = [Math.min(m, n), n - p];
  const [tauQ, tauZ] = [scratchVector(p, a.width), scratchVector(k, a.width)];
  factorPairRq(p, m, n, b, tauQ, a, tauZ);
  multiplyByQ('L', 'C', m, 1, k, a, tauZ, c);

  if (firstZeroPivot('N', p, b.block(0, free)) > 0) return 1;
  trsv('U', 'N', 'N', p, b.block(0, free), d);
  copy(p, d, x.column(free, 0));
  gemv('N', free, p, -1, a.block(0, free), d, 1, c.column(0, 0));
  if (firstZeroPivot('N', free, a) > 0) return 2;
  trsv('U', 'N', 'N', free, a, c.column(0, 0));
  copy(free, c.column(0, 0), x.column(0, 0));
  multiplyByQOf('RQ', 'L', 'C', n, 1, p, b, tauQ, x);

  // The remaining rows of T, a trapezoid, leave the residual.
  const [rows, residual] = [k - free, c.column(free, 0)];
  gemv('N', rows, n - k, -1, a.block(free, k), d.from(rows), 1, residual);
  trmv('U', 'N', 'N', rows, a.block(free, free), d);
  axpy(rows, -1, d, residual);
  return 0;
}

/**
 * Minimises ‖c − A x‖ subject to B x = d, for {real|complex} matrices. The solution is unique if B has rank p and
 * [A; B] has rank n.
 *
 * @param m - Rows of A.
 * @param n - Columns of A and B.
 * @param p - Rows of B, from n − m to n.
 * @param a - [inout matrix(m, n)] A; on exit its triangle of the generalized RQ factorization of B and A.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(p, n)] B; on exit its triangle, in the last p columns.
 * @param ldb - Leading dimension of `b`.
 * @param c - [inout m] The m elements of c; on exit those after the first n − p have the norm of the residual.
 * @param d - [inout p] The p elements of d, which are destroyed.
 * @param x - [out n] Receives the n elements of x.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, m + n + p); -1 for a query.
 * @returns INFO: 0, -i if argument i is illegal, 1 if the triangle of B is exactly singular, or 2 if that of A is.
 * @routines dgglse zgglse
 * @category Least squares
 */
export function gglse(
  call: Call,
  m: number,
  n: number,
  p: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  c: FieldArray,
  d: FieldArray,
  x: FieldArray,
  work: ArrayArgument,
  lwork: number,
): number {
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'p', p, Math.max(0, n - m), n);
  call.leading(5, 'lda', lda, m);
  call.leading(7, 'ldb', ldb, p);
  call.workspace(12, 'work', work, lwork, n === 0 ? 1 : m + n + p);
  if (!call.proceed()) return call.info;
  if (n === 0) return call.finish();
  const A = call.matrix('a', a, m, n, lda, 'inout');
  const B = call.matrix('b', b, p, n, ldb, 'inout');
  const C = call.matrix('c', c, m, 1, m, 'inout');
  const D = call.vector('d', d, p, 'inout');
  const X = call.matrix('x', x, n, 1, n, 'out');
  return call.run(n, () => solveConstrained(m, n, p, A, B, C, D, X));
}
