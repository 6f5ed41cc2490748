import { scaleOrClearMatrix } from '../../blas/core/level2';
import { trsm } from '../../blas/core/triangular';
import { type ArrayArgument, type Call, factorizationOrder, type FieldArray } from '../../lib/precision/call';
import { scratchVector } from '../../lib/precision/scratch';
import { type Matrix, REAL } from '../../lib/precision/views';
import { permuteRows } from '../auxiliary/lapmt';
import { numericalRank } from '../orthogonal/qr/laic1';
import { multiplyByQ } from '../orthogonal/qr/ormqr';
import { factorQrPivoted } from '../orthogonal/qr/pivoted';
import { multiplyByZ } from '../orthogonal/rz/ormrz';
import { factorRz } from '../orthogonal/rz/tzrzf';
import { restoreSolution, scaleForSolving, undoScaling } from './scaling';

/** Overwrites B with the shortest least-squares solution X = P Zᴴ [T⁻¹ Q₁ᴴ B; 0], and returns the rank. */
export function solveRankDeficient(
  m: number,
  n: number,
  nrhs: number,
  a: Matrix,
  b: Matrix,
  pivots: Int32Array,
  rcond: number,
): number {
  const ofA = scaleForSolving(m, n, a);
  const ofB = scaleForSolving(m, nrhs, b);
  const k = Math.min(m, n);
  const [tauQ, tauZ] = [scratchVector(k, a.width), scratchVector(k, a.width)];
  if (ofA.original !== 0) factorQrPivoted(m, n, a, pivots, tauQ);
  const rank = numericalRank(k, a, rcond);
  if (rank === 0) {
    scaleOrClearMatrix(Math.max(m, n), nrhs, 0, b);
    return 0;
  }
  factorRz(rank, n, a, tauZ);
  multiplyByQ('L', 'C', m, nrhs, k, a, tauQ, b);
  trsm('L', 'U', 'N', 'N', rank, nrhs, 1, a, b);
  scaleOrClearMatrix(n - rank, nrhs, 0, b.block(rank, 0));
  if (rank < n) multiplyByZ('L', 'C', n, nrhs, rank, n - rank, a, tauZ, b);
  permuteRows(false, n, nrhs, b, pivots);
  restoreSolution(ofA, ofB, n, nrhs, b);
  undoScaling(ofB, m - k, nrhs, b.block(k, 0));
  undoScaling(ofA, rank, rank, a, 0);
  return rank;
}

function checkSizes(call: Call, m: number, n: number, nrhs: number, lda: number, ldb: number): void {
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'nrhs', nrhs, 0);
  call.leading(5, 'lda', lda, m);
  call.leading(7, 'ldb', ldb, Math.max(m, n));
}

/**
 * Finds the shortest X that minimises ‖A X − B‖ for a {real|complex} matrix of any rank, by the complete orthogonal
 * factorization A P = Q [T 0; 0 0] Z.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param nrhs - Columns of B.
 * @param a - [inout matrix(m, n)] A; on exit T and the reflectors of Q and Z.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(max(m, n), nrhs)] B, in max(m, n) rows; on exit X in the first n.
 * @param ldb - Leading dimension of `b`, at least max(1, m, n).
 * @param jpvt - [inout n] On entry nonzero for the columns that must come first; on exit the column of A that each
 *   column of A P is.
 * @param rcond - [real] The rank is the order of the largest leading triangle in the pivoted QR factorization whose
 *   estimated condition number is at most 1 / rcond.
 * @param rank - [out] Receives the rank in element 0.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least k + max(2k, n + 1, k + nrhs) with k = min(m, n); -1 for a query.
 * @param rwork - (complex) [work 2 * n] 2n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgelsy zgelsy
 * @category Least squares
 */
export function gelsy(
  call: Call,
  m: number,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  jpvt: Int32Array,
  rcond: number,
  rank: Int32Array,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
): number {
  const k = Math.min(m, n);
  const isEmpty = k === 0 || nrhs === 0;
  checkSizes(call, m, n, nrhs, lda, ldb);
  const least = k + Math.max(2 * k, n + 1, k + nrhs);
  // The real routine is documented to need more than it checks for, and a query answers that.
  if (call.width === REAL)
    call.workspace(12, 'work', work, lwork, isEmpty ? 1 : least, REAL, Math.max(least, k + 3 * n + 1));
  else call.workspace(12, 'work', work, lwork, least);
  if (!call.proceed()) return call.info;
  const limit = call.real('rcond', rcond);
  call.integers('rank', rank, 1);
  if (isEmpty) return call.run(0, () => void (rank[0] = 0));
  call.fixedWorkspace('rwork', rwork, 2 * n, REAL);
  const A = call.matrix('a', a, m, n, lda, 'inout');
  const B = call.matrix('b', b, Math.max(m, n), nrhs, ldb, 'inout');
  const pivots = call.integers('jpvt', jpvt, n);
  return call.run(factorizationOrder(m, n), () => void (rank[0] = solveRankDeficient(m, n, nrhs, A, B, pivots, limit)));
}

/**
 * Finds the shortest X that minimises ‖A X − B‖ as {dgelsy|zgelsy} does, in favour of which LAPACK has deprecated it.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param nrhs - Columns of B.
 * @param a - [inout matrix(m, n)] A; on exit its complete orthogonal factorization.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(max(m, n), nrhs)] B, in max(m, n) rows; on exit X in the first n.
 * @param ldb - Leading dimension of `b`, at least max(1, m, n).
 * @param jpvt - [inout n] On entry nonzero for the columns that must come first; on exit the order of the columns.
 * @param rcond - [real] The reciprocal of the largest condition number that counts as full rank.
 * @param rank - [out] Receives the rank in element 0.
 * @param work - [work min(m, n) + max({3 * n, min(m, n)|n, 2 * min(m, n)} + nrhs)] k + max({3n, k|n, 2k} + nrhs) elements
 *   with k = min(m, n), or null.
 * @param rwork - (complex) [work 2 * n] 2n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgelsx zgelsx
 * @category Least squares
 */
export function gelsx(
  call: Call,
  m: number,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  jpvt: Int32Array,
  rcond: number,
  rank: Int32Array,
  work: ArrayArgument,
  rwork: Float64Array | null,
): number {
  const k = Math.min(m, n);
  checkSizes(call, m, n, nrhs, lda, ldb);
  if (!call.failed && k > 0 && nrhs > 0) {
    call.fixedWorkspace(
      'work',
      work,
      k + (call.width === REAL ? Math.max(3 * n, k + nrhs) : Math.max(n, 2 * k + nrhs)),
    );
  }
  return gelsy(call, m, n, nrhs, a, lda, b, ldb, jpvt, rcond, rank, null, 0, rwork);
}
