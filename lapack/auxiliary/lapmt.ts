/** Permutations of the rows or columns of a matrix, in place. */
import { swap } from '../../blas/core/level1';
import type { ArrayArgument, Call } from '../../lib/precision/call';
import type { Matrix } from '../../lib/precision/views';

/** Follows each cycle of the 1-based permutation k with exchanges. Forward, item k[i] moves to i; backward, i to k[i]. */
function followCycles(forward: boolean, n: number, k: Int32Array, exchange: (i: number, j: number) => void): void {
  const placed = new Uint8Array(n);
  for (let start = 0; start < n; start++) {
    if (placed[start]) continue;
    for (let i = start, next = k[i] - 1; next !== start; i = next, next = k[i] - 1) {
      exchange(forward ? i : start, next);
      placed[next] = 1;
    }
  }
}

/** Forward, column k[j] (1-based) of the m × n matrix X moves to j; backward, column j moves to k[j]. */
export function permuteColumns(forward: boolean, m: number, n: number, x: Matrix, k: Int32Array): void {
  followCycles(forward, n, k, (i, j) => swap(m, x.column(0, i), x.column(0, j)));
}

/** As `permuteColumns`, for the rows. */
export function permuteRows(forward: boolean, m: number, n: number, x: Matrix, k: Int32Array): void {
  followCycles(forward, m, k, (i, j) => swap(n, x.row(i, 0), x.row(j, 0)));
}

/** Throws unless k holds each of 1 to n once. */
function checkedPermutation(call: Call, k: Int32Array, n: number): Int32Array {
  call.integers('k', k, n);
  const seen = new Uint8Array(n);
  for (let i = 0; i < n; i++) {
    if (seen[k[i] - 1] !== 0) {
      throw new RangeError(`${call.name}: k must be a permutation of 1 to ${n}, but element ${i + 1} is ${k[i]}`);
    }
    seen[k[i] - 1] = 1;
  }
  return k;
}

/**
 * Permutes the columns of a {real|complex} matrix.
 *
 * @param forwrd - If true, column K(j) moves to j; if false, column j moves to K(j).
 * @param m - Number of rows of X.
 * @param n - Number of columns of X.
 * @param x - [inout matrix(m, n)] The matrix; receives the result.
 * @param ldx - Leading dimension of X, at least m.
 * @param k - [in n] A permutation of 1 to n.
 * @routines dlapmt zlapmt
 * @category Auxiliaries
 */
export function lapmt(
  call: Call,
  forwrd: boolean,
  m: number,
  n: number,
  x: ArrayArgument,
  ldx: number,
  k: Int32Array,
): void {
  call.sizes({ m, n, ldx });
  if (n > 1 && m > 0)
    permuteColumns(forwrd, m, n, call.matrix('x', x, m, n, ldx, 'inout'), checkedPermutation(call, k, n));
}

/**
 * Permutes the rows of a {real|complex} matrix.
 *
 * @param forwrd - If true, row K(i) moves to i; if false, row i moves to K(i).
 * @param m - Number of rows of X.
 * @param n - Number of columns of X.
 * @param x - [inout matrix(m, n)] The matrix; receives the result.
 * @param ldx - Leading dimension of X, at least m.
 * @param k - [in m] A permutation of 1 to m.
 * @routines dlapmr zlapmr
 * @category Auxiliaries
 */
export function lapmr(
  call: Call,
  forwrd: boolean,
  m: number,
  n: number,
  x: ArrayArgument,
  ldx: number,
  k: Int32Array,
): void {
  call.sizes({ m, n, ldx });
  if (m > 1 && n > 0)
    permuteRows(forwrd, m, n, call.matrix('x', x, m, n, ldx, 'inout'), checkedPermutation(call, k, m));
}
