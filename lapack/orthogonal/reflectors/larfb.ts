import { type ArrayArgument, Call, type ComplexArray } from '../../../lib/precision/call';
import { scratchMatrix } from '../../../lib/precision/scratch';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { copyTriangle } from '../../auxiliary/lacpy';
import { applyBlockReflector, explicitReflectors } from './block-reflector';

function larfb(
  call: Call,
  side: string,
  trans: string,
  direct: string,
  storev: string,
  m: number,
  n: number,
  k: number,
  v: ArrayArgument,
  ldv: number,
  t: ArrayArgument,
  ldt: number,
  c: ArrayArgument,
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
    const triangle = scratchMatrix(k, k, call.width);
    copyTriangle(forward ? 'U' : 'L', k, k, factor, triangle);
    applyBlockReflector(from, op, m, n, k, explicitReflectors(order, k, vectors, forward, byRows), triangle, matrix);
  });
}

/**
 * Applies the block reflector H = I − V T Vᵀ, or its transpose, to a matrix.
 *
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param trans - 'N' for H, 'T' for Hᵀ.
 * @param direct - 'F' or 'B', as in dlarft.
 * @param storev - 'C' or 'R', as in dlarft.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - Number of reflectors, at most the order of H.
 * @param v - The vectors, as in dlarft.
 * @param ldv - Leading dimension of `v`.
 * @param t - The k × k triangular factor.
 * @param ldt - Leading dimension of `t`.
 * @param c - C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - Workspace of k columns, or null.
 * @param ldwork - Leading dimension of `work`: at least n for 'L', m for 'R'.
 * @category Householder transformations
 */
export function dlarfb(
  side: string,
  trans: string,
  direct: string,
  storev: string,
  m: number,
  n: number,
  k: number,
  v: Float64Array,
  ldv: number,
  t: Float64Array,
  ldt: number,
  c: Float64Array,
  ldc: number,
  work: Float64Array | null,
  ldwork: number,
): void {
  larfb(new Call('dlarfb', REAL), side, trans, direct, storev, m, n, k, v, ldv, t, ldt, c, ldc, work, ldwork);
}

/**
 * Applies the block reflector H = I − V T Vᴴ, or its adjoint, to a matrix.
 *
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param trans - 'N' for H, 'C' for Hᴴ.
 * @param direct - 'F' or 'B', as in zlarft.
 * @param storev - 'C' or 'R', as in zlarft.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - Number of reflectors, at most the order of H.
 * @param v - The vectors, as in zlarft.
 * @param ldv - Leading dimension of `v`.
 * @param t - The k × k triangular factor.
 * @param ldt - Leading dimension of `t`.
 * @param c - C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - Workspace of k columns, or null.
 * @param ldwork - Leading dimension of `work`: at least n for 'L', m for 'R'.
 * @category Householder transformations
 */
export function zlarfb(
  side: string,
  trans: string,
  direct: string,
  storev: string,
  m: number,
  n: number,
  k: number,
  v: ComplexArray,
  ldv: number,
  t: ComplexArray,
  ldt: number,
  c: ComplexArray,
  ldc: number,
  work: ComplexArray | null,
  ldwork: number,
): void {
  larfb(new Call('zlarfb', COMPLEX), side, trans, direct, storev, m, n, k, v, ldv, t, ldt, c, ldc, work, ldwork);
}
