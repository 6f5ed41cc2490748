/**
 * QR and LQ that choose their own blocks. T starts with its length and the two block sizes, and from element 5 on has
 * the factors. As in the reference these are just τ for each block, so the least T costs no speed.
 */
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { stored, ULP } from '../../../lib/precision/machine';
import { BLOCK_SIZE, tuned } from '../../../lib/precision/tuned';
import { Matrix, Vector, type Width } from '../../../lib/precision/views';
import { factorCompactAs } from '../compact/general';
import { PanelFactors } from '../compact/panel-factors';
import { checkShape } from '../qr/geqrf';
import { checkProduct } from '../qr/ormqr';
import { factorByBlocks, multiplyByBlocks, RowBlocks } from './row-blocks';

const HEADER = 5;
const [OPTIMAL_QUERY, MINIMAL_QUERY] = [-1, -2];

/** Either kind of query as the one that `Call` knows. */
export const asQuery = (length: number): number => (length === MINIMAL_QUERY ? OPTIMAL_QUERY : length);

/** The least number of the working precision that is not below the integer n. */
const roundedUp = (n: number): number => stored(stored(n) < n ? n * (1 + ULP) : n);

/** The blocks for an m × n matrix. Each one flips the signs in R, so these are the reference's, which splits no LQ. */
export function chooseBlocks(byRows: boolean, m: number, n: number, width: Width): RowBlocks {
  const [length, k] = byRows ? [n, m] : [m, n];
  const preferred = !byRows && m > 8192 && m * n > 131_072 ? Math.floor(32_768 / n) : length;
  const height = tuned(BLOCK_SIZE, width, byRows ? 'GELQ' : 'GEQR', preferred, [m, n, byRows ? 2 : 1]);
  return new RowBlocks(length, k, k < height && height < length ? height : length);
}

/** Factors that are kept as a row of τ, for the given blocks. */
export function scalarFactors({ k }: RowBlocks, tau: Vector): PanelFactors {
  const row = new Matrix(tau.data, tau.offset, tau.stride, tau.width);
  return new PanelFactors(row, 1, k < 512 ? 32 : 64);
}

/**
 * Computes the factorization A = {(*lq) L Q|Q R} of a {real|complex} matrix, in blocks of its own choice.
 * {dgemqr|zgemqr|dgemlq|zgemlq} multiplies by Q.
 *
 * @variant byRows - {(*lq) true|false}
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - [inout matrix(m, n)] A; on exit {(*lq) L|R}, and in the rest a part of Q.
 * @param lda - Leading dimension of `a`.
 * @param t - [out lwork < 0 ? 5 : max(5, tsize)] Receives the rest of Q. After a query, which needs 5 elements, element 0
 *   has the length to give it.
 * @param tsize - Length of `t`, at least {(*lq) m|n} + 5; -1 to ask for the best length, -2 for the least.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n); -1 or -2 for a query. Either query answers for both arrays.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgeqr zgeqr dgelq zgelq
 * @category QR factorization
 */
export function geqr(
  call: Call,
  byRows: boolean,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  t: FieldArray,
  tsize: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const [length, k] = byRows ? [n, m] : [m, n];
  const query = [tsize, work ? lwork : 0].find((size) => asQuery(size) === OPTIMAL_QUERY);
  checkShape(call, m, n, lda);
  call.integer(6, 'tsize', tsize, query ? -Infinity : HEADER + k);
  call.workspace(8, 'work', work, query ? OPTIMAL_QUERY : lwork, Math.max(1, n));
  call.proceed();
  if (call.failed) return call.info;

  const best = chooseBlocks(byRows, m, n, call.width);
  const fits = query ? query === OPTIMAL_QUERY : tsize >= HEADER + k * best.count;
  const blocks = fits ? best : new RowBlocks(length, k, length);
  const size = HEADER + k * blocks.count;
  const header = [size, ...(byRows ? [1, blocks.height] : [blocks.height, 1])];
  const T = call.vector('t', t, query ? HEADER : size, 'out');
  const matrix = query ? null : call.matrix('a', a, m, n, lda, 'inout');
  return call.run(matrix ? Math.min(m, n) : 0, () => {
    header.forEach((value, i) => T.setValue(i, roundedUp(value)));
    if (!matrix) return;
    const factors = scalarFactors(blocks, T.from(HEADER));
    if (blocks.count === 1) factorCompactAs(byRows, m, n, matrix, factors);
    else factorByBlocks(byRows, blocks, matrix, factors);
  });
}

/** The blocks and the rows of factors that the header of T describes, for k reflectors of the given order. */
function readHeader(
  call: Call,
  byRows: boolean,
  order: number,
  k: number,
  t: FieldArray,
  tsize: number,
): [RowBlocks, number] {
  const header = new Vector(call.array('t', t, HEADER, call.width), 0, call.width, call.width);
  const [size, height, panel] = (byRows ? [0, 2, 1] : [0, 1, 2]).map((i) => header.get(i));
  const blocks = new RowBlocks(order, k, height);
  const needed = HEADER + panel * k * blocks.count;
  const isValid = [height, panel].every((value) => Number.isInteger(value) && value > 0) && needed <= tsize;
  // Where the blocks start depends on k, so only a single one can serve for fewer reflectors.
  if (!isValid || (blocks.count > 1 && size !== roundedUp(needed))) {
    throw new RangeError(`${call.name}: t and tsize are not those of a factorization of order ${order} with k = ${k}`);
  }
  return [blocks, panel];
}

/**
 * Multiplies a matrix by the {orthogonal|unitary} factor Q of {dgeqr|zgeqr|dgelq|zgelq}.
 *
 * @variant byRows - {(*lq) true|false}
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param trans - 'N' for Q, {'T' for Qᵀ|'C' for Qᴴ}.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - Number of reflectors: the smaller size of the matrix that was factored.
 * @param a - (*qr) [in matrix(side == 'L' ? m : n, k)] The first k columns of the factored matrix.
 * @param a - (*lq) [in matrix(k, side == 'L' ? m : n)] The first k rows of the factored matrix.
 * @param lda - Leading dimension of `a`, at least {(*lq) k|the order of Q}.
 * @param t - [in lwork < 0 ? 5 : max(5, tsize)] The array T of the factorization.
 * @param tsize - Length of `t`.
 * @param c - [inout matrix(m, n)] C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n) for 'L' and max(1, m) for 'R'; -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgemqr zgemqr dgemlq zgemlq
 * @category QR factorization
 */
export function gemqr(
  call: Call,
  byRows: boolean,
  side: string,
  trans: string,
  m: number,
  n: number,
  k: number,
  a: FieldArray,
  lda: number,
  t: FieldArray,
  tsize: number,
  c: FieldArray,
  ldc: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const product = checkProduct(call, side, trans, m, n);
  const { order, breadth } = product;
  const [rows, columns] = byRows ? [k, order] : [order, k];
  call.integer(5, 'k', k, 0, order);
  call.leading(7, 'lda', lda, rows);
  call.integer(9, 'tsize', tsize, HEADER);
  call.leading(11, 'ldc', ldc, m);
  call.workspace(13, 'work', work, lwork, Math.max(1, breadth));
  if (!call.proceed()) return call.info;
  if (k === 0 || breadth === 0) return call.finish();
  const [blocks, panel] = readHeader(call, byRows, order, k, t, tsize);
  const reflectors = call.matrix('a', a, rows, columns, lda, 'in');
  const T = call.vector('t', t, HEADER + panel * k * blocks.count, 'in');
  const matrix = call.matrix('c', c, m, n, ldc, 'inout');
  return call.run(Math.min(k, 4 * breadth), () => {
    // The reference stores whole triangles if its ILAENV is tuned to.
    const triangles = new Matrix(T.data, T.at(HEADER), panel * T.width, T.width);
    const factors = panel > 1 ? new PanelFactors(triangles, panel) : scalarFactors(blocks, T.from(HEADER));
    multiplyByBlocks(byRows, product, blocks, reflectors, factors, matrix);
  });
}
