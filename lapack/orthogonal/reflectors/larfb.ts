import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { applyBlockReflector, explicitFactor, explicitReflectors } from './block-reflector';

/**
 * Applies the block reflector H = I − V T V{ᵀ|ᴴ}, or its {transpose|adjoint}, to a matrix.
 *
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param trans - 'N' for H, {'T' for Hᵀ|'C' for Hᴴ}.
 * @param direct - 'F' or 'B', as in {dlarft|zlarft}.
 * @param storev - 'C' or 'R', as in {dlarft|zlarft}.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - Number of reflectors, at most the order of H.
 * @param v - [in storev == 'C' ? matrix(side == 'L' ? m : n, k) : matrix(k, side == 'L' ? m : n)] The vectors, as in
 *   {dlarft|zlarft}.
 * @param ldv - Leading dimension of `v`.
 * @param t - [in triangle(direct == 'F' ? 'U' : 'L', k)] The k × k triangular factor.
 * @param ldt - Leading dimension of `t`.
 * @param c - [inout matrix(m, n)] C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - [work matrix(side == 'L' ? n : m, k)] Workspace of k columns, or null.
 * @param ldwork - Leading dimension of `work`: at least n for 'L', m for 'R'.
 * @routines dlarfb zlarfb
 * @category Householder transformations
 */
export function larfb(
  call: Call,
  side: string,
  trans: string,
  direct: string,
  storev: string,
  m: number,
  n: number,
  k: number,
  v: FieldArray,
  ldv: number,
  t: FieldArray,
  ldt: number,
  c: FieldArray,
  ldc: number,
  work: ArrayArgument,
  ldwork: number,
): void {
  const from = call.letter('side', side) === 'L' ? 'L' : 'R';
  const op = call.letter('trans', trans) === 'N' ? 'N' : 'C';
  const forward = call.letter('direct', direct) === 'F';
  const byRows = call.letter('storev', storev) === 'R';
  call.sizes({ m, n, k, ldv, ldt, ldc });
  if (m <= 0 || n <= 0 || k <= 0) return;
  const [order, breadth] = from === 'L' ? [m, n] : [n, m];
  if (k > order) throw new RangeError(`${call.name}: k must be at most the order ${order}, but got ${k}`);
  call.fixedWorkspace('work', work, ldwork * (k - 1) + breadth);
  const vectors = call.matrix('v', v, byRows ? k : order, byRows ? order : k, ldv, 'in');
  const factor = call.matrix('t', t, k, k, ldt, 'in');
  const matrix = call.matrix('c', c, m, n, ldc, 'inout');
  call.run(4 * k, () => {
    const triangle = explicitFactor(k, factor, forward);
    applyBlockReflector(from, op, m, n, k, explicitReflectors(order, k, vectors, forward, byRows), triangle, matrix);
  });
}
