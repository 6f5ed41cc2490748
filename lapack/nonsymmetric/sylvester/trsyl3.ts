import type { Call, FieldArray } from '../../../lib/precision/call';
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
 * Solves op(A) X ± X op(B) = scale C as {dtrsyl|ztrsyl} does, and also guards the products between blocks against
 * overflow.
 *
 * @param trana - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'C' for Aᴴ}.
 * @param tranb - op(B), likewise.
 * @param isgn - The sign: 1 or -1.
 * @param m - Order of A.
 * @param n - Order of B.
 * @param a - [in matrix(m, m)] A, {in real Schur form|upper triangular}.
 * @param lda - Leading dimension of `a`.
 * @param b - [in matrix(n, n)] B, {in real Schur form|upper triangular}.
 * @param ldb - Leading dimension of `b`.
 * @param c - [inout matrix(m, n)] The m × n matrix C; on exit X.
 * @param ldc - Leading dimension of `c`.
 * @param scale - [out] Receives the scale, which is below 1 if X would otherwise come near overflow.
 * @param iwork - (real) [work liwork] Workspace, or null. A query leaves its length in element 0.
 * @param liwork - (real) Length of `iwork`; -1 for a query.
 * @param swork - [work max(2, ldswork) * (ceil(m / 8) + 2 * ceil(n / 8))] Workspace, or null. A query leaves its rows
 *   and columns in elements 0 and 1.
 * @param ldswork - Leading dimension of `swork`; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal; 1 if A and ∓B have eigenvalues so close that perturbed ones were used.
 * @routines dtrsyl3 ztrsyl3
 * @category Sylvester equations
 */
export function trsyl3(
  call: Call,
  trana: string,
  tranb: string,
  isgn: number,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  c: FieldArray,
  ldc: number,
  scale: Float64Array,
  iwork: Int32Array | null,
  liwork: number,
  swork: Float64Array | null,
  ldswork: number,
): number {
  const form = checkSylvester(call, trana, tranb, isgn, m, n, lda, ldb, ldc);
  if (answersQuery(call, iwork, liwork, swork, ldswork)) return call.finish();
  return runSylvester(call, form, a, lda, b, ldb, c, ldc, scale, solveSylvesterGuarded);
}
