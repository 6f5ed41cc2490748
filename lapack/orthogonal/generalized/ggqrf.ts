/** Factorizations of two matrices that share one orthogonal factor. */
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { factorAs } from '../qr/geqrf';
import { multiplyByQ, multiplyByQOf } from '../qr/ormqr';

/** A = Q R and B = Q T Z, where A is n × m and B is n × p. */
export function factorPairQr(n: number, m: number, p: number, a: Matrix, tauA: Vector, b: Matrix, tauB: Vector): void {
  factorAs('QR', n, m, a, tauA);
  multiplyByQ('L', 'C', n, p, Math.min(n, m), a, tauA, b);
  factorAs('RQ', n, p, b, tauB);
}

/** A = R Q and B = Z T Q, where A is m × n and B is p × n. */
export function factorPairRq(m: number, p: number, n: number, a: Matrix, tauA: Vector, b: Matrix, tauB: Vector): void {
  const k = Math.min(m, n);
  factorAs('RQ', m, n, a, tauA);
  multiplyByQOf('RQ', 'R', 'C', p, n, k, a.block(m - k, 0), tauA, b);
  factorAs('QR', p, n, b, tauB);
}

/**
 * Computes the generalized QR factorization A = Q R, B = Q T Z of two {real|complex} matrices with the same rows.
 *
 * @param n - Rows of A and B.
 * @param m - Columns of A.
 * @param p - Columns of B.
 * @param a - [inout matrix(n, m)] A; on exit R and the reflectors of Q, as in {dgeqrf|zgeqrf}.
 * @param lda - Leading dimension of `a`.
 * @param taua - [out min(n, m)] Receives the min(n, m) factors of the reflectors of Q.
 * @param b - [inout matrix(n, p)] B; on exit T and the reflectors of Z, as in {dgerqf|zgerqf}.
 * @param ldb - Leading dimension of `b`.
 * @param taub - [out min(n, p)] Receives the min(n, p) factors of the reflectors of Z.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n, m, p); -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dggqrf zggqrf
 * @category Other orthogonal factorizations
 */
export function ggqrf(
  call: Call,
  n: number,
  m: number,
  p: number,
  a: FieldArray,
  lda: number,
  taua: FieldArray,
  b: FieldArray,
  ldb: number,
  taub: FieldArray,
  work: ArrayArgument,
  lwork: number,
): number {
  call.integer(1, 'n', n, 0);
  call.integer(2, 'm', m, 0);
  call.integer(3, 'p', p, 0);
  call.leading(5, 'lda', lda, n);
  call.leading(8, 'ldb', ldb, n);
  call.workspace(11, 'work', work, lwork, Math.max(1, n, m, p));
  if (!call.proceed()) return call.info;
  const [A, tauA] = [call.matrix('a', a, n, m, lda, 'inout'), call.vector('taua', taua, Math.min(n, m), 'out')];
  const [B, tauB] = [call.matrix('b', b, n, p, ldb, 'inout'), call.vector('taub', taub, Math.min(n, p), 'out')];
  return call.run(Math.min(n, m + p), () => factorPairQr(n, m, p, A, tauA, B, tauB));
}

/**
 * Computes the generalized RQ factorization A = R Q, B = Z T Q of two {real|complex} matrices with the same columns.
 *
 * @param m - Rows of A.
 * @param p - Rows of B.
 * @param n - Columns of A and B.
 * @param a - [inout matrix(m, n)] A; on exit R and the reflectors of Q, as in {dgerqf|zgerqf}.
 * @param lda - Leading dimension of `a`.
 * @param taua - [out min(m, n)] Receives the min(m, n) factors of the reflectors of Q.
 * @param b - [inout matrix(p, n)] B; on exit T and the reflectors of Z, as in {dgeqrf|zgeqrf}.
 * @param ldb - Leading dimension of `b`.
 * @param taub - [out min(p, n)] Receives the min(p, n) factors of the reflectors of Z.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, m, p, n); -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dggrqf zggrqf
 * @category Other orthogonal factorizations
 */
export function ggrqf(
  call: Call,
  m: number,
  p: number,
  n: number,
  a: FieldArray,
  lda: number,
  taua: FieldArray,
  b: FieldArray,
  ldb: number,
  taub: FieldArray,
  work: ArrayArgument,
  lwork: number,
): number {
  call.integer(1, 'm', m, 0);
  call.integer(2, 'p', p, 0);
  call.integer(3, 'n', n, 0);
  call.leading(5, 'lda', lda, m);
  call.leading(8, 'ldb', ldb, p);
  call.workspace(11, 'work', work, lwork, Math.max(1, m, p, n));
  if (!call.proceed()) return call.info;
  const [A, tauA] = [call.matrix('a', a, m, n, lda, 'inout'), call.vector('taua', taua, Math.min(m, n), 'out')];
  const [B, tauB] = [call.matrix('b', b, p, n, ldb, 'inout'), call.vector('taub', taub, Math.min(p, n), 'out')];
  return call.run(Math.min(n, m + p), () => factorPairRq(m, p, n, A, tauA, B, tauB));
}
