import { scale } from '../../blas/core/level1';
import type { ArrayArgument, Call } from '../../lib/precision/call';
import { SAFE_MAX, SAFE_MIN, stored } from '../../lib/precision/machine';
import type { Matrix, Vector } from '../../lib/precision/views';

/** Factors, each representable, whose product is `to / from`, although that ratio may not be. `from` is not 0. */
export function safeFactors(from: number, to: number): number[] {
  const factors: number[] = [];
  if (Number.isFinite(from) && Number.isFinite(to) && from !== 0 && to !== 0) {
    for (; Math.abs(from) * SAFE_MIN > Math.abs(to); from *= SAFE_MIN) factors.push(SAFE_MIN);
    for (; Math.abs(to) * SAFE_MIN > Math.abs(from); to *= SAFE_MIN) factors.push(SAFE_MAX);
  }
  factors.push(stored(to / from));
  return factors;
}

/** The largest power of two that is at most `bound` and 1. Such scales multiply exactly, down to underflow. */
export function powerOfTwoBelow(bound: number): number {
  return bound < 1 ? stored(2 ** Math.floor(Math.log2(bound))) : 1;
}

/** The largest power of two that is at most the positive x and `SAFE_MAX`. */
export function powerOfTwoWithin(x: number): number {
  return 2 ** Math.floor(Math.log2(Math.min(x, SAFE_MAX)));
}

/** Multiplies x by `to / from` without needless overflow or underflow. */
export function rescaleVector(from: number, to: number, n: number, x: Vector): void {
  for (const factor of safeFactors(from, to)) scale(n, factor, x);
}

/** As `rescaleVector`, for the m × n matrix A down to the given subdiagonal. */
export function rescaleMatrix(from: number, to: number, m: number, n: number, a: Matrix, subdiagonals = m): void {
  for (const factor of safeFactors(from, to)) {
    for (let j = 0; j < n; j++) scale(Math.min(m, j + 1 + subdiagonals), factor, a.column(0, j));
  }
}

type Storage = 'G' | 'L' | 'U' | 'H' | 'B' | 'Q' | 'Z';

/** The rows of the array that hold column j of the matrix. */
function storedRows(storage: Storage, kl: number, ku: number, m: number, j: number): [first: number, end: number] {
  switch (storage) {
    case 'G':
      return [0, m];
    case 'L':
      return [j, m];
    case 'U':
      return [0, Math.min(j + 1, m)];
    case 'H':
      return [0, Math.min(j + 2, m)];
    case 'B':
      return [0, Math.min(kl + 1, m - j)];
    case 'Q':
      return [Math.max(ku - j, 0), ku + 1];
    case 'Z':
      return [kl + Math.max(ku - j, 0), kl + ku + Math.min(kl + 1, m - j)];
  }
}

/**
 * Multiplies a {real|complex} matrix by cto / cfrom, even where that ratio would overflow or underflow.
 *
 * @param type - The storage: 'G' full, 'L' lower or 'U' upper triangular, 'H' upper Hessenberg, 'B' the lower or 'Q'
 *   the upper half of a symmetric band, 'Z' a general band below kl spare rows, as gbtrf takes it.
 * @param kl - Number of subdiagonals, for 'B', 'Q' and 'Z'.
 * @param ku - Number of superdiagonals, for 'B', 'Q' and 'Z'.
 * @param cfrom - [real] The denominator; neither 0 nor NaN.
 * @param cto - [real] The numerator; not NaN.
 * @param m - Number of rows of A.
 * @param n - Number of columns of A.
 * @param a - [inout matrix(type == 'Z' ? 2 * kl + ku + 1 : type == 'B' || type == 'Q' ? kl + 1 : m, n)] The matrix to
 *   scale.
 * @param lda - Leading dimension of A, at least max(1, m); kl + 1 for 'B' and 'Q'; 2 kl + ku + 1 for 'Z'.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dlascl zlascl
 * @category Auxiliaries
 */
export function lascl(
  call: Call,
  type: string,
  kl: number,
  ku: number,
  cfrom: number,
  cto: number,
  m: number,
  n: number,
  a: ArrayArgument,
  lda: number,
): number {
  const storage = call.option(1, 'type', type, ['G', 'L', 'U', 'H', 'B', 'Q', 'Z']);
  if (call.failed) return call.info;
  const [from, to] = [call.real('cfrom', cfrom), call.real('cto', cto)];
  const isSymmetric = storage === 'B' || storage === 'Q';
  call.require(4, from !== 0 && !Number.isNaN(from));
  call.require(5, !Number.isNaN(to));
  call.integer(6, 'm', m, 0);
  call.integer(7, 'n', n, 0);
  call.require(7, !isSymmetric || n === m);
  if (isSymmetric || storage === 'Z') {
    call.integer(2, 'kl', kl, 0, Math.max(m - 1, 0));
    call.integer(3, 'ku', ku, 0, Math.max(n - 1, 0));
    call.require(3, !isSymmetric || kl === ku);
  }
  const rows = isSymmetric ? kl + 1 : storage === 'Z' ? 2 * kl + ku + 1 : m;
  call.leading(9, 'lda', lda, rows);
  if (call.failed) return call.info;
  if (m === 0) return call.finish();

  const A = call.matrix('a', a, rows, n, lda, 'inout');
  return call.run(0, () => {
    for (const factor of safeFactors(from, to)) {
      for (let j = 0; j < n; j++) {
        const [first, end] = storedRows(storage, kl, ku, m, j);
        scale(end - first, factor, A.column(first, j));
      }
    }
  });
}
