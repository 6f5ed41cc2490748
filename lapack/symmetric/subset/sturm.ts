/** Counts and encloses the eigenvalues of a tridiagonal matrix by the signs of the pivots of T − x I. */
import { SAFE_MIN, ULP } from '../../../lib/precision/machine';
import { factorInto, type Tridiagonal } from '../tridiagonal';

/** The rows from `first` to before `end`. */
export interface Block {
  readonly first: number;
  readonly end: number;
}

/** The interval (low, high], with the number of a block's eigenvalues up to each of its ends. */
export interface Bracket {
  readonly low: number;
  readonly high: number;
  readonly below: number;
  readonly through: number;
}

/** Points that one pass counts at: their chains of divisions overlap in the processor. */
const BATCH = 4;

/** It computes in double in either precision, on T times `factor`; so are its arguments and results scaled. */
export class Sturm {
  readonly factor: number;
  /** The parts into which T falls when entries are dropped that change no eigenvalue by a relative rounding error. */
  readonly blocks: Block[] = [];
  readonly diagonal: number[] = [];
  /** Element i is the square of the entry between rows i − 1 and i. */
  private readonly squares: number[] = [];
  /** Smaller pivots are taken as minus this, so that no quotient overflows. */
  private readonly leastPivot: number;
  private readonly counts = new Int32Array(BATCH);

  /** T is finite. */
  constructor(t: Tridiagonal) {
    const { diagonal, squares } = this;
    const factor = (this.factor = factorInto(t.largest(), 1, 2 ** 500));
    let largestSquare = 1;
    let first = 0;
    for (let i = 0; i < t.n; i++) {
      diagonal.push(factor * t.d.get(i));
      const square = i === 0 ? 0 : (factor * t.e.get(i - 1)) ** 2;
      const splits = i > 0 && square < Math.abs(diagonal[i - 1] * diagonal[i]) * ULP * ULP + SAFE_MIN;
      squares.push(splits ? 0 : square);
      if (splits) this.blocks.push({ first, end: (first = i) });
      else largestSquare = Math.max(largestSquare, square);
    }
    if (t.n > 0) this.blocks.push({ first, end: t.n });
    this.leastPivot = 2 ** -1022 * largestSquare;
  }

  /** The number of the block's eigenvalues that are at most x. */
  count(block: Block, x: number): number {
    this.countAt(block, x, x, x, x);
    return this.counts[0];
  }

  /** Gershgorin's interval, widened by what rounding can add. */
  enclose({ first, end }: Block): Bracket {
    let low = Infinity;
    let high = -Infinity;
    for (let i = first; i < end; i++) {
      const radius = Math.sqrt(this.squares[i]) + (i + 1 < end ? Math.sqrt(this.squares[i + 1]) : 0);
      low = Math.min(low, this.diagonal[i] - radius);
      high = Math.max(high, this.diagonal[i] + radius);
    }
    const margin = 8 * ULP * Math.max(-low, high) + 4 * this.leastPivot;
    return { low: low - margin, high: high + margin, below: 0, through: end - first };
  }

  /**
   * Halves the bracket, and the halves that are `wanted`, down to the absolute tolerance or to the working precision.
   * Returns the last brackets in increasing order.
   */
  bisect(block: Block, start: Bracket, tolerance: number, wanted: (bracket: Bracket) => boolean): Bracket[] {
    const open: Bracket[] = [];
    const narrow: Bracket[] = [];
    const file = (bracket: Bracket): void => {
      if (!wanted(bracket)) return;
      const { low, high } = bracket;
      (high - low <= Math.max(tolerance, this.leastPivot, ULP * Math.max(-low, high)) ? narrow : open).push(bracket);
    };
    file(start);
    while (open.length > 0) {
      const batch = open.splice(-BATCH);
      const middles = batch.map(({ low, high }) => (low + high) / 2);
      const [x0, x1 = x0, x2 = x0, x3 = x0] = middles;
      this.countAt(block, x0, x1, x2, x3);
      batch.forEach(({ low, high, below, through }, i) => {
        const count = Math.min(Math.max(this.counts[i], below), through);
        file({ low, high: middles[i], below, through: count });
        file({ low: middles[i], high, below: count, through });
      });
    }
    return narrow.sort((a, b) => a.low - b.low);
  }

  private countAt({ first, end }: Block, x0: number, x1: number, x2: number, x3: number): void {
    const { diagonal, squares, leastPivot: least, counts } = this;
    let [p0, p1, p2, p3] = [1, 1, 1, 1];
    let [n0, n1, n2, n3] = [0, 0, 0, 0];
    for (let i = first; i < end; i++) {
      const entry = diagonal[i];
      const square = squares[i];
      p0 = entry - square / p0 - x0;
      p1 = entry - square / p1 - x1;
      p2 = entry - square / p2 - x2;
      p3 = entry - square / p3 - x3;
      if (Math.abs(p0) < least) p0 = -least;
      if (Math.abs(p1) < least) p1 = -least;
      if (Math.abs(p2) < least) p2 = -least;
      if (Math.abs(p3) < least) p3 = -least;
      n0 += Number(p0 < 0);
      n1 += Number(p1 < 0);
      n2 += Number(p2 < 0);
      n3 += Number(p3 < 0);
    }
    counts[0] = n0;
    counts[1] = n1;
    counts[2] = n2;
    counts[3] = n3;
  }
}
