import type { ArrayArgument, ByField, Call, FieldArray } from '../../../lib/precision/call';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { swapBlocks } from './laexc';
import { MovingBlock } from '../blocks/moving-block';
import { fullSimilarity } from '../blocks/similarity';

/**
 * Moves the diagonal block of the Schur form T that holds row `from` to the place of the one that holds row `to`, and
 * updates Q. Returns false if it got stuck on the way, at a block with eigenvalues too close to its own.
 */
export function moveBlock(n: number, t: Matrix, q: Matrix | null, from: number, to: number): boolean {
  return movingBlock(n, t, q, from).moveTo(to);
}

/** That block, for a caller who needs to know where it ends up. */
export function movingBlock(n: number, t: Matrix, q: Matrix | null, from: number): MovingBlock {
  const similarity = fullSimilarity(n, t, q);
  return new MovingBlock(n, t, (k, above, below) => swapBlocks(similarity, k, above, below), from);
}

/** Checks a row, which the real routine takes in an array that receives a result, and returns such an array. */
function rowArgument(
  call: Call,
  position: number,
  name: string,
  row: Int32Array | number,
  n: number,
): Int32Array | number[] {
  if (call.failed) return [];
  const holder = call.width === REAL ? call.integers(name, row as Int32Array, 1) : [row as number];
  if (n > 0) call.integer(position, name, holder[0], 1, n);
  return holder;
}

/**
 * Moves a diagonal {block of a real|entry of a complex} Schur form T to another row by {an orthogonal|a unitary}
 * similarity transformation.
 *
 * @param compq - 'V' to multiply Q by the transformation, 'N' not to.
 * @param n - Order of T.
 * @param t - [inout matrix(n, n)] {T in Schur canonical form|The upper triangular T}; on exit reordered{, and canonical
 *   again|}.
 * @param ldt - Leading dimension of `t`.
 * @param q - [inout matrix(n, n) if compq == 'V'] The Schur vectors, updated for 'V'; otherwise not referenced.
 * @param ldq - Leading dimension of `q`.
 * @param ifst - (real) [inout] In element 0: a row of the block to move; on exit, the first row that it had.
 * @param ifst - (complex) Row of the entry to move.
 * @param ilst - (real) [inout] In element 0: the row to move it to; on exit, the first row that it has, which may
 *   differ by 1.
 * @param ilst - (complex) Row to move it to.
 * @param work - (real) [work n] n elements, or null.
 * @returns INFO: 0; -i if argument i is illegal{; 1 if two blocks were too close to swap, which leaves T partly
 *   reordered and the block at `ilst`|}.
 * @routines dtrexc ztrexc
 * @category Schur form
 */
export function trexc(
  call: Call,
  compq: string,
  n: number,
  t: FieldArray,
  ldt: number,
  q: ArrayArgument,
  ldq: number,
  ifst: ByField<Int32Array, number>,
  ilst: ByField<Int32Array, number>,
  work: Float64Array | null,
): number {
  const wantQ = call.option(1, 'compq', compq, ['N', 'V']) === 'V';
  call.integer(2, 'n', n, 0);
  call.leading(4, 'ldt', ldt, n);
  call.leading(6, 'ldq', ldq, wantQ ? n : 1);
  const first = rowArgument(call, 7, 'ifst', ifst, n);
  const last = rowArgument(call, 8, 'ilst', ilst, n);
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('work', work, n);
  const form = call.matrix('t', t, n, n, ldt, 'inout');
  const vectors = wantQ ? call.matrix('q', q, n, n, ldq, 'inout') : null;
  if (n <= 1) return call.finish();
  const [from, to] = [first[0] - 1, last[0] - 1];
  // A move touches only the lines that it passes, so a short one does not repay copying the matrices.
  return call.run(2 * Math.abs(to - from) > n ? n / 4 : 0, () => {
    const block = movingBlock(n, form, vectors, from);
    first[0] = block.row + 1;
    const arrived = block.moveTo(to);
    last[0] = block.row + 1;
    return arrived ? 0 : 1;
  });
}
