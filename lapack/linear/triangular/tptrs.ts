import { storedTrsv } from '../../../blas/core/level2';
import type { Diag, Trans } from '../../../blas/core/options';
import { packedStorage, type Storage } from '../../../blas/core/storage';
import { trsm } from '../../../blas/core/triangular';
import type { Call, FieldArray } from '../../../lib/precision/call';
import type { Matrix } from '../../../lib/precision/views';
import { asTriangle, checkedPackedEntries, expanded } from '../storage/layouts';
import { solveOptions } from './arguments';
import { firstZeroOnDiagonal } from './trtrs';

/** Right-hand sides from which a copy in full storage pays. */
const EXPANDED_FROM = 3;

/** The order for `run`: a few solves leave the triangle where it is. */
export const packedSolveOrder = (n: number, nrhs: number): number => (nrhs < EXPANDED_FROM ? 0 : n);

/** Overwrites B with op(A)⁻¹ B for each op in turn, where A is a packed triangle. */
export function solvePacked(ops: Trans[], diag: Diag, a: Storage, nrhs: number, b: Matrix): void {
  const full = nrhs < EXPANDED_FROM ? null : expanded(asTriangle(a));
  for (const trans of ops) {
    if (full) trsm('L', a.uplo, trans, diag, a.columns, nrhs, 1, full, b);
    else for (let j = 0; j < nrhs; j++) storedTrsv(trans, diag, a, b.column(0, j));
  }
}

/**
 * Solves op(A) X = B for a triangular A in packed storage, after checking that it is not singular.
 *
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param trans - op(A) is A for 'N', {and Aᵀ for 'T' or 'C'|Aᵀ for 'T' and Aᴴ for 'C'}.
 * @param diag - 'U' if the diagonal is 1 and not to be read, else 'N'.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - [in packed(uplo, n, diag)] A, packed by columns.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if A(i, i) is zero, and B is then unchanged.
 * @routines dtptrs ztptrs
 * @category Triangular systems
 */
export function tptrs(
  call: Call,
  uplo: string,
  trans: string,
  diag: string,
  n: number,
  nrhs: number,
  ap: FieldArray,
  b: FieldArray,
  ldb: number,
): number {
  const [triangle, op, diagonal] = solveOptions(call, uplo, trans, diag, n);
  call.integer(5, 'nrhs', nrhs, 0);
  call.leading(8, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  const packed = checkedPackedEntries(call, 'ap', n, ap, 'in');
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(packedSolveOrder(n, nrhs), () => {
    const matrix = packedStorage(triangle, n, packed);
    const singularAt = firstZeroOnDiagonal(diagonal, matrix);
    if (singularAt === 0) solvePacked([op], diagonal, matrix, nrhs, sides);
    return singularAt;
  });
}
