import { Call, type ComplexArray } from '../../lib/precision/call';
import { COMPLEX, type Matrix, REAL } from '../../lib/precision/views';
import { swapBlocks } from './laexc';
import { fullSimilarity, type Similarity } from './similarity';

/** Whether rows k and k + 1 of the Schur form T of order n hold a 2 × 2 block. Any k may be asked about. */
export function isPairAt(n: number, t: Matrix, k: number): boolean {
  return t.width === REAL && k >= 0 && k + 1 < n && t.get(k + 1, k) !== 0;
}

/** The first row of the diagonal block that holds row k. */
function blockStart(n: number, t: Matrix, k: number): number {
  return isPairAt(n, t, k - 1) ? k - 1 : k;
}

/**
 * Moves the diagonal block of the Schur form T that holds row `from` to the place of the one that holds row `to`, and
 * updates Q. Returns false if it got stuck on the way, at a block with eigenvalues too close to its own.
 */
export function moveBlock(n: number, t: Matrix, q: Matrix | null, from: number, to: number): boolean {
  return new MovingBlock(fullSimilarity(n, t, q), from).moveTo(to);
}

class MovingBlock {
  /** The block's first row. */
  row: number;
  private readonly order: number;
  private downward = false;

  constructor(
    private readonly similarity: Similarity,
    from: number,
  ) {
    this.row = blockStart(similarity.n, similarity.h, from);
    this.order = this.orderAt(this.row);
  }

  moveTo(to: number): boolean {
    let target = blockStart(this.similarity.n, this.similarity.h, to);
    const downward = (this.downward = target > this.row);
    if (downward) target += this.orderAt(target) - this.order;
    while (downward ? this.row < target : this.row > target) {
      const intact = this.orderAt(this.row) === this.order;
      const passed = intact ? this.pass(this.row, this.order) : this.passInHalves();
      if (passed === 0) return false;
      this.row += downward ? passed : -passed;
    }
    return true;
  }

  private orderAt(k: number): number {
    return isPairAt(this.similarity.n, this.similarity.h, k) ? 2 : 1;
  }

  /** Swaps the block at `row` with the next one on its way, and returns that one's order, or 0 on failure. */
  private pass(row: number, order: number): number {
    const other = this.orderAt(this.downward ? row + order : row - 2);
    const swapped = this.downward
      ? swapBlocks(this.similarity, row, order, other)
      : swapBlocks(this.similarity, row - other, other, order);
    return swapped ? other : 0;
  }

  /** Rounding can split a pair into two real eigenvalues. They travel on, one behind the other. */
  private passInHalves(): number {
    const { row, downward } = this;
    const distance = this.pass(downward ? row + 1 : row, 1);
    for (let covered = 0; covered < distance;) {
      const passed = this.pass(downward ? row + covered : row + 1 - covered, 1);
      if (passed === 0) return 0;
      covered += passed;
    }
    return distance;
  }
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
    const block = new MovingBlock(fullSimilarity(n, form, vectors), from);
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
