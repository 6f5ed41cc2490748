import { copy, fill } from '../../blas/core/level1';
import { gemv, trsv } from '../../blas/core/level2';
import type { ArrayArgument, Call, FieldArray } from '../../lib/precision/call';
import { scratchVector } from '../../lib/precision/scratch';
import type { Matrix, Vector } from '../../lib/precision/views';
import { firstZeroPivot } from '../linear/triangular/trtrs';
import { factorPairQr } from '../orthogonal/generalized/ggqrf';
import { multiplyByQ, multiplyByQOf } from '../orthogonal/qr/ormqr';

/**
 * With A = Q [R; 0] and B = Q T Z, the last n − m equations fix as many elements of Z y. Its others are best zero, and
 * the first m equations then give x. The vectors d and y are matrices of one column. Returns INFO.
 */
function solveGaussMarkov(
  n: number,
  m: number,
  p: number,
  a: Matrix,
  b: Matrix,
  d: Matrix,
  x: Vector,
  y: Matrix,
): number {
  const [k, fixed, free] = [Math.min(n, p), n - m, p - (n - m)];
  const [tauQ, tauZ] = [scratchVector(m, a.width), scratchVector(k, a.width)];
  factorPairQr(n, m, p, a, tauQ, b, tauZ);
  multiplyByQ('L', 'C', n, 1, m, a, tauQ, d);

  if (firstZeroPivot('N', fixed, b.block(m, free)) > 0) return 1;
  trsv('U', 'N', 'N', fixed, b.block(m, free), d.column(m, 0));
  copy(fixed, d.column(m, 0), y.column(free, 0));
  fill(free, 0, y.column(0, 0));
  gemv('N', m, fixed, -1, b.block(0, free), y.column(free, 0), 1, d.column(0, 0));
  if (firstZeroPivot('N', m, a) > 0) return 2;
  trsv('U', 'N', 'N', m, a, d.column(0, 0));
  copy(m, d.column(0, 0), x);
  multiplyByQOf('RQ', 'L', 'C', p, 1, k, b.block(n - k, 0), tauZ, y);
  return 0;
}

/**
 * Solves the Gauss-Markov linear model for {real|complex} matrices: minimises ‖y‖ subject to d = A x + B y. The
 * solution is unique if A has rank m and [A B] has rank n.
 *
 * @param n - Rows of A and B.
 * @param m - Columns of A, at most n.
 * @param p - Columns of B, at least n − m.
 * @param a - [inout matrix(n, m)] A; on exit its triangle of the generalized QR factorization of A and B.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(n, p)] B; on exit its triangle, which ends at its last element.
 * @param ldb - Leading dimension of `b`.
 * @param d - [inout n] The n elements of d, which are destroyed.
 * @param x - [out m] Receives the m elements of x.
 * @param y - [out p] Receives the p elements of y.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n + m + p); -1 for a query.
 * @returns INFO: 0, -i if argument i is illegal, 1 if the last n − m rows of the triangle of B are exactly singular, or
 *   2 if the triangle of A is.
 * @routines dggglm zggglm
 * @category Least squares
 */
export function ggglm(
  call: Call,
  n: number,
  m: number,
  p: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  d: FieldArray,
  x: FieldArray,
  y: FieldArray,
  work: ArrayArgument,
  lwork: number,
): number {
  call.integer(1, 'n', n, 0);
  call.integer(2, 'm', m, 0, n);
  call.integer(3, 'p', p, n - m);
  call.leading(5, 'lda', lda, n);
  call.leading(7, 'ldb', ldb, n);
  call.workspace(12, 'work', work, lwork, n === 0 ? 1 : n + m + p);
  if (!call.proceed()) return call.info;
  const A = call.matrix('a', a, n, m, lda, 'inout');
  const B = call.matrix('b', b, n, p, ldb, 'inout');
  const D = call.matrix('d', d, n, 1, n, 'inout');
  const X = call.vector('x', x, m, 'out');
  const Y = call.matrix('y', y, p, 1, p, 'out');
  return call.run(n, () => solveGaussMarkov(n, m, p, A, B, D, X, Y));
}
