/** Counts and encloses the eigenvalues of a tridiagonal matrix by the signs of the pivots of T − x I. */
import { type Doubles, doubles } from '../../../lib/doubles';
import { SAFE_MIN, ULP } from '../../../lib/precision/machine';
import { factorInto, type Tridiagonal } from '../tridiagonal';
import { BATCH, type Bracket, type Counter, magnitude } from './brackets';

/** The rows from `first` to before `end`. */
export interface Block {
  readonly first: number;
  readonly end: number;
}

/** It computes in double in either precision, on T times `factor`; so are its arguments and results scaled. */
export class Sturm {
  readonly factor: number;
  /** The parts into which T falls when entries are dropped that change no eigenvalue by a relative rounding error. */
  readonly blocks: Block[] = [];
  readonly diagonal: Doubles;
  /** Element i is the square of the entry between rows i − 1 and i. */
  private readonly squares: Doubles;
  /** Smaller pivots are taken as minus this, so that no quotient overflows. */
  private readonly leastPivot: number;
  private readonly points = doubles(BATCH);

  /** T is finite. */
  constructor(t: Tridiagonal) {
    const diagonal = (this.diagonal = doubles(t.n));
    const squares = (this.squares = doubles(t.n));
    const factor = (this.factor = factorInto(t.largest(), 1, 2 ** 500));
    let largestSquare = 1;
    let first = 0;
    for (let i = 0; i < t.n; i++) {
      diagonal[i] = factor * t.d.get(i);
      const square = i === 0 ? 0 : (factor * t.e.get(i - 1)) ** 2;
      const splits = i > 0 && square < Math.abs(diagonal[i - 1] * diagonal[i]) * ULP * ULP + SAFE_MIN;
      squares[i] = splits ? 0 : square;
      if (splits) this.blocks.push({ first, end: (first = i) });
      else largestSquare = Math.max(largestSquare, square);
    }
    if (t.n > 0) this.blocks.push({ first, end: t.n });
    this.leastPivot = 2 ** -1022 * largestSquare;
  }

  /** The number of the block's eigenvalues that are at most x. */
  count(block: Block, x: number): number {
    this.countAt(block, this.points.fill(x));
    return this.points[0] | 0;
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

  counter(block: Block): Counter {
    return (points) => this.countAt(block, points);
  }

  /** The width below which a bracket is within the absolute tolerance, or within the working precision. */
  resolution(tolerance: number, size: number): number {
    return Math.max(tolerance, this.leastPivot, ULP * size);
  }

  isNarrow(bracket: Bracket, tolerance: number): boolean {
    return bracket.high - bracket.low <= this.resolution(tolerance, magnitude(bracket));
  }

  private countAt({ first, end }: Block, points: Doubles): void {
    const { diagonal, squares, leastPivot: least } = this;
    const [x0, x1, x2, x3] = [points[0], points[1], points[2], points[3]];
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
    points[0] = n0;
    points[1] = n1;
    points[2] = n2;
    points[3] = n3;
  }
}
