import { gemm } from '../../blas/core/gemm';
import type { ArrayArgument, Call, FieldArray } from '../../lib/precision/call';
import { SAFE_MIN, ULP } from '../../lib/precision/machine';
import { uninitializedMatrix } from '../../lib/precision/scratch';
import { REAL } from '../../lib/precision/views';
import { bidiagonalSvd } from '../bidiagonal/decompose';
import { copyMatrix } from '../auxiliary/lacpy';
import { Lines } from '../auxiliary/rotation-log';
import { isOblong } from '../svd/reduction/bidiagonal-form';
import { checkSizes, divideByValues, type Method, solveBySvd } from './by-svd';

/** The left rotations go straight to B, and the right ones form Vᴴ in A. P has no outer factor. */
function byQrIteration(nrhs: number, rcond: number): Method {
  return ({ uplo, k, d, e, p: { inner } }, a, b) => {
    inner.form(k, a);
    const rows = new Lines(b, 'rows', nrhs);
    const info = bidiagonalSvd(uplo, k, d, e, nrhs > 0 ? [rows] : [], [inner.lines(a)]);
    if (info !== 0) return { info, rank: 0 };
    const rank = divideByValues(k, d, Math.max((rcond < 0 ? ULP : rcond) * d.get(0), SAFE_MIN), rows);
    const coordinates = uninitializedMatrix(rank, nrhs, b.width);
    copyMatrix(rank, nrhs, b, coordinates);
    gemm('C', 'N', inner.order, nrhs, rank, 1, a, coordinates, 0, b);
    return { info, rank };
  };
}

/**
 * Finds the shortest X that minimises each column of A X − B, by the singular value decomposition of a {real|complex} A
 * of any rank. {dgelsd|zgelsd} is faster, but gives no vectors. Below, k = min(m, n).
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param nrhs - Columns of B and X.
 * @param a - [inout matrix(m, n)] A; on exit its first k rows hold the right singular vectors, as V{ᵀ|ᴴ}.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(max(m, n), nrhs)] B, with m rows; on exit X, with n. If the rank is n, rows n + 1 to m have
 *   the norms of the residuals.
 * @param ldb - Leading dimension of `b`, at least max(1, m, n).
 * @param s - [out min(m, n)] Receives the k singular values of A, descending.
 * @param rcond - [real] Singular values up to `rcond` times the largest count as 0. If negative, the machine precision.
 * @param rank - [out] Element 0 receives the number of the others.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`; {max(1, 3 k + max(2 k, m, n, nrhs))|max(1, 2 k + max(m, n, nrhs))} suffices. -1 for
 *   a query.
 * @param rwork - (complex) [work 5 * min(m, n)] Workspace of 5 k reals, or null.
 * @returns INFO: 0; -i if argument i is illegal, -4 or -6 also if A or B holds NaN or Inf; i > 0 if i off-diagonal
 *   entries of the bidiagonal form did not vanish.
 * @routines dgelss zgelss
 * @category Least squares
 */
export function gelss(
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
): number {
  const request = { m, n, nrhs, a, lda, b, ldb, s, rank };
  checkSizes(call, request);
  const k = Math.min(m, n);
  const least = call.width === REAL ? 3 * k + Math.max(2 * k, n, nrhs) : 2 * k + Math.max(m, n, nrhs);
  call.workspace(12, 'work', work, lwork, k === 0 ? 1 : least);
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('rwork', rwork, 5 * k, REAL);
  // The reference returns the vectors of a wide matrix only when it reduces that directly, so those are the signs.
  return solveBySvd(call, request, m >= n && isOblong(m, n), byQrIteration(nrhs, call.real('rcond', rcond)));
}
