import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { explicitFactor } from '../reflectors/block-reflector';
import { applySplitReflector } from '../reflectors/split-reflector';
import { explicitPentagon } from './pentagon';

/**
 * Applies a block reflector H = I − W T W{ᵀ|ᴴ}, or its {transpose|adjoint}, whose W consists of an identity and a pentagon
 * V. The block A of the matrix meets the identity, and the block B meets V.
 *
 * @param side - 'L' to multiply from the left, 'R' from the right.
 * @param trans - 'N' for H, {'T' for Hᵀ|'C' for Hᴴ}.
 * @param direct - 'F' for W = [I; V] and an upper triangular T; 'B' for W = [V; I] and a lower triangular T.
 * @param storev - 'C' if `v` holds V; 'R' if it holds V{ᵀ|ᴴ}.
 * @param m - Rows of B.
 * @param n - Columns of B.
 * @param k - Number of reflectors.
 * @param l - How many rows of V are trapezoidal, at most k: for 'F' the last ones, which are the top of an upper
 *   triangle of order k, and for 'B' the first ones, which are the bottom of a lower triangle.
 * @param v - [in matrix(storev == 'C' ? (side == 'L' ? m : n) : k, storev == 'C' ? k : side == 'L' ? m : n)] The
 *   pentagon. V is m × k for 'L' and n × k for 'R'; its zeros are not read.
 * @param ldv - Leading dimension of `v`.
 * @param t - [in matrix(k, k)] The triangular factor.
 * @param ldt - Leading dimension of `t`.
 * @param a - [inout matrix(side == 'L' ? k : m, side == 'L' ? n : k)] A, k × n for 'L' and m × k for 'R'; overwritten by
 *   its part of the product.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(m, n)] B, overwritten by its part of the product.
 * @param ldb - Leading dimension of `b`.
 * @param work - [work ldwork * (side == 'L' ? n : k)] Workspace with the shape of A, or null.
 * @param ldwork - Leading dimension of `work`: at least k for 'L', m for 'R'.
 * @routines dtprfb ztprfb
 * @category Householder transformations
 */
export function tprfb(
  call: Call,
  side: string,
  trans: string,
  direct: string,
  storev: string,
  m: number,
  n: number,
  k: number,
  l: number,
  v: FieldArray,
  ldv: number,
  t: FieldArray,
  ldt: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  work: ArrayArgument,
  ldwork: number,
): void {
  const from = call.letter('side', side) === 'L' ? 'L' : 'R';
  const op = call.letter('trans', trans) === 'N' ? 'N' : 'C';
  const forward = call.letter('direct', direct) === 'F';
  const byRows = call.letter('storev', storev) === 'R';
  call.sizes({ m, n, k, l, ldv, ldt, lda, ldb });
  if (m <= 0 || n <= 0 || k <= 0 || l < 0) return;
  const [length, breadth, rows, columns] = from === 'L' ? [m, n, k, n] : [n, m, m, k];
  if (l > Math.min(k, length)) {
    throw new RangeError(`${call.name}: l must be at most ${Math.min(k, length)}, but got ${l}`);
  }
  call.fixedWorkspace('work', work, ldwork * (columns - 1) + rows);
  const pentagon = call.matrix('v', v, byRows ? k : length, byRows ? length : k, ldv, 'in');
  const factor = call.matrix('t', t, k, k, ldt, 'in');
  const head = call.matrix('a', a, rows, columns, lda, 'inout');
  const tail = call.matrix('b', b, m, n, ldb, 'inout');
  call.run(4 * k, () => {
    const vectors = explicitPentagon(length, l, 0, k, pentagon, byRows, forward);
    applySplitReflector(from, op, length, breadth, k, vectors, explicitFactor(k, factor, forward), head, tail);
  });
}
