import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../lib/precision/call';
import { EPS } from '../../lib/precision/machine';
import { uninitializedMatrix } from '../../lib/precision/scratch';
import { Matrix, REAL } from '../../lib/precision/views';
import { Lines } from '../auxiliary/rotation-log';
import { reorient } from '../orthogonal/qr/layout';
import { CompactVectors } from '../svd/divide/compact';
import { divideAndConquer, LEAF_SIZE, treeDepth } from '../svd/divide/divide';
import { isOblong } from '../svd/reduction/bidiagonal-form';
import { checkSizes, divideByValues, type Method, solveBySvd } from './by-svd';

/** The singular vectors stay compact, and cost O(k²) for each right-hand side. */
function byDivideAndConquer(nrhs: number, rcond: number): Method {
  return ({ uplo, k, d, e, p }, _, b) => {
    const vectors = new CompactVectors(k);
    const framing = divideAndConquer(uplo, k, d, e, vectors);
    if (framing === null) return { info: 1, rank: 0 };
    // The vectors are real, so the real and imaginary parts of Bᴴ can be rows of one real matrix.
    const adjoint = uninitializedMatrix(nrhs, k, b.width);
    reorient('LQ', k, nrhs, b, adjoint);
    const c = new Matrix(adjoint.data, adjoint.offset, adjoint.stride, REAL);
    const columns = new Lines(c, 'columns', nrhs * b.width);
    framing.rotations.forEach(([cosine, sine], i) => columns.rotate(i, i + 1, cosine, sine));
    vectors.multiplyByU(columns.length, c);
    const rank = divideByValues(k, d, (rcond > 0 && rcond < 1 ? rcond : EPS) * d.get(0), columns, framing.order);
    vectors.multiplyByTranspose('right', columns.length, c);
    reorient('LQ', nrhs, k, adjoint, b);
    p.inner.multiply('L', 'N', nrhs, b);
    p.outer?.multiply('L', 'N', nrhs, b);
    return { info: 0, rank };
  };
}

/** The reference's least lengths of WORK, RWORK and IWORK. */
function leastWorkspaces(isReal: boolean, m: number, n: number, nrhs: number): [number, number, number] {
  const k = Math.min(m, n);
  const leaf = (LEAF_SIZE + 1) ** 2;
  if (k === 0) return [isReal ? leaf : 1, 1, 1];
  const depth = treeDepth(k);
  const tree = k * (10 + 2 * LEAF_SIZE + 8 * depth);
  const reduced = m >= n && isOblong(m, n) ? k : Math.max(m, n);
  return [
    2 * k + (isReal ? tree + leaf + k * nrhs : Math.max(reduced, k * nrhs)),
    tree + 3 * LEAF_SIZE * nrhs + Math.max(leaf, n * (1 + nrhs) + 2 * nrhs),
    k * (11 + 3 * depth),
  ];
}

/**
 * Finds the shortest X that minimises each column of A X − B, by divide and conquer on the singular value decomposition
 * of a {real|complex} A of any rank. Below, k = min(m, n).
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param nrhs - Columns of B and X.
 * @param a - [inout matrix(m, n)] A, which is destroyed.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(max(m, n), nrhs)] B, with m rows; on exit X, with n. If the rank is n, rows n + 1 to m have
 *   the norms of the residuals.
 * @param ldb - Leading dimension of `b`, at least max(1, m, n).
 * @param s - [out min(m, n)] Receives the k singular values of A, descending.
 * @param rcond - [real] Singular values up to `rcond` times the largest count as 0. Unless it lies strictly between 0
 *   and 1, the unit roundoff.
 * @param rank - [out] Element 0 receives the number of the others.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`; -1 for a query, which gives the least length of each workspace in its element 0.
 * @param rwork - (complex) [work min(m, n) * (60 + 8 * max(0, floor(log2(max(1, min(m, n)) / 26)) + 1)) + 75 * nrhs +
 *   max(676, n * (1 + nrhs) + 2 * nrhs)] Real workspace, or null.
 * @param iwork - [work min(m, n) * (11 + 3 * max(0, floor(log2(max(1, min(m, n)) / 26)) + 1))] Integer workspace, or
 *   null.
 * @returns INFO: 0; -i if argument i is illegal, -4 or -6 also if A or B holds NaN or Inf; positive if a singular value
 *   was not found.
 * @routines dgelsd zgelsd
 * @category Least squares
 */
export function gelsd(
  call: Call,
  m: number,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  b: ArrayArgument,
  ldb: number,
  s: Float64Array,
  rcond: number,
  rank: Int32Array,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  iwork: Int32Array | null,
): number {
  const request = { m, n, nrhs, a, lda, b, ldb, s, rank };
  checkSizes(call, request);
  const [least, reals, integers] = leastWorkspaces(call.width === REAL, m, n, nrhs);
  call.workspace(12, 'work', work, lwork, least);
  // These have no length argument, which could be illegal, but they answer a query.
  call.workspace(0, 'rwork', rwork, reals, reals, REAL);
  call.workspace(0, 'iwork', iwork, integers, integers, INTEGER);
  if (!call.proceed()) return call.info;
  return solveBySvd(call, request, isOblong(m, n), byDivideAndConquer(nrhs, call.real('rcond', rcond)));
}
