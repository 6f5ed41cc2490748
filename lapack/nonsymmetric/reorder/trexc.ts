import { Call, type ComplexArray } from '../../../lib/precision/call';
import { COMPLEX, type Matrix, REAL } from '../../../lib/precision/views';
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

/** Checks the arguments that both fields share, and returns whether Q is wanted. */
function checkArguments(call: Call, compq: string, n: number, ldt: number, ldq: number): boolean {
  const wantQ = call.option(1, 'compq', compq, ['N', 'V']) === 'V';
  call.integer(2, 'n', n, 0);
  call.leading(4, 'ldt', ldt, n);
  call.leading(6, 'ldq', ldq, wantQ ? n : 1);
  return wantQ;
}

function checkRow(call: Call, position: number, name: string, row: number, n: number): void {
  if (n > 0) call.integer(position, name, row, 1, n);
}

/**
 * Moves a diagonal block of a real Schur form T to another row by an orthogonal similarity transformation.
 *
 * @param compq - 'V' to multiply Q by the transformation, 'N' not to.
 * @param n - Order of T.
 * @param t - T in Schur canonical form; on exit reordered, and canonical again.
 * @param ldt - Leading dimension of `t`.
 * @param q - The Schur vectors, updated for 'V'; otherwise not referenced.
 * @param ldq - Leading dimension of `q`.
 * @param ifst - In element 0: a row of the block to move; on exit, the first row that it had.
 * @param ilst - In element 0: the row to move it to; on exit, the first row that it has, which may differ by 1.
 * @param work - n elements, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; 1 if two blocks were too close to swap, which leaves T partly
 *   reordered and the block at `ilst`.
 * @category Schur form
 */
export function dtrexc(
  compq: string,
  n: number,
  t: Float64Array,
  ldt: number,
  q: Float64Array | null,
  ldq: number,
  ifst: Int32Array,
  ilst: Int32Array,
  work: Float64Array | null,
  info?: Int32Array,
): number {
  const call = new Call('dtrexc', REAL, info);
  const wantQ = checkArguments(call, compq, n, ldt, ldq);
  if (!call.failed) checkRow(call, 7, 'ifst', call.integers('ifst', ifst, 1)[0], n);
  if (!call.failed) checkRow(call, 8, 'ilst', call.integers('ilst', ilst, 1)[0], n);
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('work', work, n);
  const form = call.matrix('t', t, n, n, ldt, 'inout');
  const vectors = wantQ ? call.matrix('q', q, n, n, ldq, 'inout') : null;
  if (n <= 1) return call.finish();
  const [from, to] = [ifst[0] - 1, ilst[0] - 1];
  return call.run(heapOrder(n, from, to), () => {
    const block = movingBlock(n, form, vectors, from);
    ifst[0] = block.row + 1;
    const arrived = block.moveTo(to);
    ilst[0] = block.row + 1;
    return arrived ? 0 : 1;
  });
}

/** A move touches only the lines that it passes, so a short one does not repay copying the matrices. */
function heapOrder(n: number, from: number, to: number): number {
  return 2 * Math.abs(to - from) > n ? n / 4 : 0;
}

/**
 * Moves a diagonal entry of a complex Schur form T to another row by a unitary similarity transformation.
 *
 * @param compq - 'V' to multiply Q by the transformation, 'N' not to.
 * @param n - Order of T.
 * @param t - The upper triangular T; on exit, reordered.
 * @param ldt - Leading dimension of `t`.
 * @param q - The Schur vectors, updated for 'V'; otherwise not referenced.
 * @param ldq - Leading dimension of `q`.
 * @param ifst - Row of the entry to move.
 * @param ilst - Row to move it to.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Schur form
 */
export function ztrexc(
  compq: string,
  n: number,
  t: ComplexArray,
  ldt: number,
  q: ComplexArray | null,
  ldq: number,
  ifst: number,
  ilst: number,
  info?: Int32Array,
): number {
  const call = new Call('ztrexc', COMPLEX, info);
  const wantQ = checkArguments(call, compq, n, ldt, ldq);
  checkRow(call, 7, 'ifst', ifst, n);
  checkRow(call, 8, 'ilst', ilst, n);
  if (!call.proceed()) return call.info;
  const form = call.matrix('t', t, n, n, ldt, 'inout');
  const vectors = wantQ ? call.matrix('q', q, n, n, ldq, 'inout') : null;
  if (n <= 1) return call.finish();
  return call.run(heapOrder(n, ifst, ilst), () => void moveBlock(n, form, vectors, ifst - 1, ilst - 1));
}
