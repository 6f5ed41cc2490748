import { type Matrix, REAL } from '../../../lib/precision/views';

/** Whether rows k and k + 1 of the Schur form T of order n hold a 2 × 2 block. Any k may be asked about. */
export function isPairAt(n: number, t: Matrix, k: number): boolean {
  return t.width === REAL && k >= 0 && k + 1 < n && t.get(k + 1, k) !== 0;
}

/** The first row of the diagonal block that holds row k. */
export function blockStart(n: number, t: Matrix, k: number): number {
  return isPairAt(n, t, k - 1) ? k - 1 : k;
}

/** Swaps the block of order `above` at row k with the next, of order `below`, or refuses and returns false. */
export type BlockSwap = (k: number, above: number, below: number) => boolean;

/** The block that holds row `from`, on its way along the diagonal of a Schur form T or of a pencil's first matrix. */
export class MovingBlock {
  /** The block's first row. */
  row: number;
  private readonly order: number;
  private downward = false;

  constructor(
    private readonly n: number,
    private readonly t: Matrix,
    private readonly swap: BlockSwap,
    from: number,
  ) {
    this.row = blockStart(n, t, from);
    this.order = this.orderAt(this.row);
  }

  /** Goes to the place of the block that holds row `to`, and returns false if a swap is refused on the way. */
  moveTo(to: number): boolean {
    let target = blockStart(this.n, this.t, to);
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
    return isPairAt(this.n, this.t, k) ? 2 : 1;
  }

  /** Swaps the block at `row` with the next one on its way, and returns that one's order, or 0 on failure. */
  private pass(row: number, order: number): number {
    const other = this.orderAt(this.downward ? row + order : row - 2);
    const swapped = this.downward ? this.swap(row, order, other) : this.swap(row - other, other, order);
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
