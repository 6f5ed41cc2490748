import { Call, type ComplexArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { solveSylvesterGuarded } from './solver';
import { checkSylvester, runSylvester } from './trsyl';

/** Answers a query, if this is one. The solver needs no workspace, so the answers are the smallest legal sizes. */
function answersQuery(
  call: Call,
  iwork: Int32Array | null,
  liwork: number,
  swork: Float64Array | null,
  ldswork: number,
): boolean {
  if (call.failed || !((iwork && liwork === -1) || (swork && ldswork === -1))) return false;
  const [length, shape] = [iwork && call.integers('iwork', iwork, 1), swork && call.array('swork', swork, 2)];
  length?.set([1]);
  shape?.set([2, 1]);
  return true;
}

/**
 * Solves op(A) X ± X op(B) = scale C as dtrsyl does, and also guards the products between blocks against overflow.
 *
 * @param trana - op(A): 'N' for A, 'T' or 'C' for Aᵀ.
 * @param tranb - op(B), likewise.
 * @param isgn - The sign: 1 or -1.
 * @param m - Order of A.
 * @param n - Order of B.
 * @param a - A, in real Schur form.
 * @param lda - Leading dimension of `a`.
 * @param b - B, in real Schur form.
 * @param ldb - Leading dimension of `b`.
 * @param c - The m × n matrix C; on exit X.
 * @param ldc - Leading dimension of `c`.
 * @param scale - Receives the scale, which is below 1 if X would otherwise come near overflow.
 * @param iwork - Workspace, or null. A query leaves its length in element 0.
 * @param liwork - Length of `iwork`; -1 for a query.
 * @param swork - Workspace, or null. A query leaves its rows and columns in elements 0 and 1.
 * @param ldswork - Leading dimension of `swork`; -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; 1 if A and ∓B have eigenvalues so close that perturbed ones were used.
 * @category Sylvester equations
 */
export function dtrsyl3(
  trana: string,
  tranb: string,
  isgn: number,
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  c: Float64Array,
  ldc: number,
  scale: Float64Array,
  iwork: Int32Array | null,
  liwork: number,
  swork: Float64Array | null,
  ldswork: number,
  info?: Int32Array,
): number {
  const call = new Call('dtrsyl3', REAL, info);
  const form = checkSylvester(call, trana, tranb, isgn, m, n, lda, ldb, ldc);
  if (answersQuery(call, iwork, liwork, swork, ldswork)) return call.finish();
  return runSylvester(call, form, a, lda, b, ldb, c, ldc, scale, solveSylvesterGuarded);
}

/**
 * Solves op(A) X ± X op(B) = scale C as ztrsyl does, and also guards the products between blocks against overflow.
 *
 * @param trana - op(A): 'N' for A, 'C' for Aᴴ.
 * @param tranb - op(B), likewise.
 * @param isgn - The sign: 1 or -1.
 * @param m - Order of A.
 * @param n - Order of B.
 * @param a - A, upper triangular.
 * @param lda - Leading dimension of `a`.
 * @param b - B, upper triangular.
 * @param ldb - Leading dimension of `b`.
 * @param c - The m × n matrix C; on exit X.
 * @param ldc - Leading dimension of `c`.
 * @param scale - Receives the scale, which is below 1 if X would otherwise come near overflow.
 * @param swork - Workspace, or null. A query leaves its rows and columns in elements 0 and 1.
 * @param ldswork - Leading dimension of `swork`; -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; 1 if A and ∓B have eigenvalues so close that perturbed ones were used.
 * @category Sylvester equations
 */
export function ztrsyl3(
  trana: string,
  tranb: string,
  isgn: number,
  m: number,
  n: number,
  a: ComplexArray,
  lda: number,
  b: ComplexArray,
  ldb: number,
  c: ComplexArray,
  ldc: number,
  scale: Float64Array,
  swork: Float64Array | null,
  ldswork: number,
  info?: Int32Array,
): number {
  const call = new Call('ztrsyl3', COMPLEX, info);
  const form = checkSylvester(call, trana, tranb, isgn, m, n, lda, ldb, ldc);
  if (answersQuery(call, null, 0, swork, ldswork)) return call.finish();
  return runSylvester(call, form, a, lda, b, ldb, c, ldc, scale, solveSylvesterGuarded);
}
