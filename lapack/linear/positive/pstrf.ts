import { conjugate, fill, scale, swap } from '../../../blas/core/level1';
import { gemv } from '../../../blas/core/level2';
import { syrk } from '../../../blas/core/symmetric-level3';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { EPS, stored } from '../../../lib/precision/machine';
import { scratchVector } from '../../../lib/precision/scratch';
import { BLOCK_SIZE, tuned } from '../../../lib/precision/tuned';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { triangleOptions } from '../storage/arguments';
import { exchangeSymmetric, updateAsLower } from '../storage/mirror';

/**
 * Factors Pᵀ A P = L Lᴴ in the lower triangle, until no pivot exceeds the tolerance, and returns the rank. Within a panel
 * only the diagonal is kept up to date, which is all that the choice of a pivot needs.
 */
function factorPivoted(n: number, a: Matrix, order: Int32Array, tolerance: number, panel: number): number {
  for (let i = 0; i < n; i++) order[i] = i + 1;
  // What the columns of the present panel take from each diagonal entry.
  const taken = scratchVector(n, REAL);
  const [, largest] = largestPivot(n, 0, a, taken);
  if (!(largest > 0)) return 0;
  const threshold = tolerance < 0 ? stored(n * EPS * largest) : tolerance;
  for (let first = 0; first < n; first += panel) {
    const end = Math.min(first + panel, n);
    for (let j = first; j < end; j++) {
      const [p, pivot] = largestPivot(n, j, a, taken);
      if (j > 0 && (pivot <= threshold || Number.isNaN(pivot))) {
        a.setValue(j, j, pivot);
        return j;
      }
      if (p !== j) {
        exchangeSymmetric(n, a, j, p, true);
        swap(j, a.row(j, 0), a.row(p, 0));
        swap(1, taken.from(j), taken.from(p));
        [order[j], order[p]] = [order[p], order[j]];
      }
      finishColumn(n, j, first, a, pivot);
      for (let i = j + 1; i < n; i++) taken.set(i, taken.get(i) + squaredModulus(a, i, j));
    }
    syrk('L', 'N', n - end, end - first, -1, a.block(end, first), 1, a.block(end, end));
    fill(n, 0, taken);
  }
  return n;
}

function squaredModulus(a: Matrix, i: number, j: number): number {
  const im = a.width === REAL ? 0 : a.imag(i, j);
  return a.get(i, j) * a.get(i, j) + im * im;
}

/** The first of the largest diagonal entries that remain from row j on. */
function largestPivot(n: number, j: number, a: Matrix, taken: Vector): [row: number, pivot: number] {
  let row = j;
  let pivot = stored(a.get(j, j) - taken.get(j));
  for (let i = j + 1; i < n; i++) {
    const candidate = stored(a.get(i, i) - taken.get(i));
    if (candidate > pivot) [row, pivot] = [i, candidate];
  }
  return [row, pivot];
}

/** Computes column j of L, in a panel that starts at column `first`. */
function finishColumn(n: number, j: number, first: number, a: Matrix, pivot: number): void {
  const row = a.row(j, first);
  const column = a.column(j + 1, j);
  a.setValue(j, j, Math.sqrt(pivot));
  conjugate(j - first, row);
  gemv('N', n - 1 - j, j - first, -1, a.block(j + 1, first), row, 1, column);
  conjugate(j - first, row);
  scale(n - 1 - j, stored(1 / a.get(j, j)), column);
}

/**
 * Computes the Cholesky factorization with complete pivoting of a {symmetric|Hermitian} positive semidefinite matrix,
 * {in panels|in panels|column by column|column by column}, and its rank.
 *
 * @param uplo - 'U' for Pᵀ A P = U{ᵀ|ᴴ} U from the upper triangle, 'L' for Pᵀ A P = L L{ᵀ|ᴴ} from the lower.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] That triangle of A; on exit the factor, in its first `rank` rows for 'U' or
 *   columns for 'L'.
 * @param lda - Leading dimension of `a`.
 * @param piv - [out n] Receives the n indices for which column k of P is column PIV(k) of the identity.
 * @param rank - [out] Receives the number of steps that were completed.
 * @param tol - [real] The factorization ends at a pivot that is no larger. If negative, n · eps · max A(k, k) is used.
 * @param work - [work 2 * n] 2n reals, or null.
 * @returns INFO: 0; -i if argument i is illegal; 1 if the rank is below n, or A is not positive semidefinite.
 * @variant blocked - {(*trf) true|false}
 * @routines dpstrf zpstrf dpstf2 zpstf2
 * @category Positive definite systems
 */
export function pstrf(
  call: Call,
  blocked: boolean,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  piv: Int32Array,
  rank: Int32Array,
  tol: number,
  work: Float64Array | null,
): number {
  const triangle = triangleOptions(call, uplo, n, lda);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  const order = call.integers('piv', piv, n);
  call.integers('rank', rank, 1);
  const tolerance = call.real('tol', tol);
  call.fixedWorkspace('work', work, 2 * n, REAL);
  const panel = blocked ? tuned(BLOCK_SIZE, call.width, 'POTRF', 64, [n], triangle) : n;
  const factor = (lower: Matrix): number => factorPivoted(n, lower, order, tolerance, panel > 1 ? panel : n);
  return call.run(n, () => {
    if (n === 0) rank[0] = 0;
    else rank[0] = triangle === 'L' ? factor(matrix) : updateAsLower(n, matrix, (j) => matrix.row(j, j), factor);
    return rank[0] < n ? 1 : 0;
  });
}
