/** The eigenvector of an isolated eigenvalue of a representation, by products alone, in O(n) operations. */
import { DOUBLE_ULP, type Doubles, doubles } from '../../../lib/doubles';
import type { Vector } from '../../../lib/precision/views';
import { type Bracket, middle } from '../subset/brackets';
import type { Block } from '../subset/sturm';
import { pivotOf, type Representation } from './representation';

/** From a narrow bracket the error is squared in each step. */
const MAX_STEPS = 6;

/** Over this share of the gap, x is a linear function of λ to working accuracy. */
const LINEAR_RANGE = 1e-9;

/**
 * L D Lᵀ − λ I is factorized from the top and from the bottom. Joined in row r, the two leave one pivot γ there, and give
 * the x with x(r) = 1 and (L D Lᵀ − λ I) x = γ eᵣ. The row with the least |γ| is one where the eigenvector is large.
 */
export class TwistedSolver {
  /** Element i is −x(i) / x(i + 1) above the twist, and its reciprocal below. */
  private readonly upper: Doubles;
  private readonly lower: Doubles;
  /** The shares of γ, for a twist in each row, that come from above and from below. */
  private readonly fromAbove: Doubles;
  private readonly fromBelow: Doubles;
  /** x, which is taken as zero outside the rows from `first` to before `end`. */
  private readonly x: Doubles;
  private first = 0;
  private end = 0;

  constructor(private readonly n: number) {
    [this.upper, this.lower, this.fromAbove, this.fromBelow, this.x] = [n, n, n, n, n].map(doubles);
  }

  /**
   * Improves the eigenvalue in the bracket by Rayleigh quotients, and stores its unit vector in z, which is zero on
   * entry. Returns the rows that it wrote.
   *
   * @param gap - The distance to the other eigenvalues. The vector's error is its residual divided by this.
   */
  solve(representation: Representation, bracket: Bracket, gap: number, z: Vector): Block {
    const { n, x } = this;
    const { e } = representation;
    // A step may overshoot the bracket a little. One that goes far is heading for another eigenvalue.
    const [start, reach] = [middle(bracket), 2 * (bracket.high - bracket.low)];
    let lambda = start;
    this.factorize(representation, lambda, 0, n - 1);
    const twist = this.bestTwist();
    for (let step = 1; ; step++) {
      const correction = (this.fromAbove[twist] + this.fromBelow[twist]) / this.expand(e, twist, DOUBLE_ULP * gap);
      if (Math.abs(correction) <= LINEAR_RANGE * gap) {
        this.extrapolate(e, correction, this.first, twist, 1);
        this.extrapolate(e, correction, this.end - 1, twist, -1);
        break;
      }
      if (step === MAX_STEPS || !(Math.abs(lambda + correction - start) <= reach)) break;
      this.factorize(representation, (lambda += correction), twist, twist);
    }
    const { first, end } = this;
    let squares = 0;
    for (let i = first; i < end; i++) squares += x[i] * x[i];
    const unit = 1 / Math.sqrt(squares);
    for (let i = first; i < end; i++) z.set(i, unit * x[i]);
    return { first, end };
  }

  /** Prepares a twist in any row from `top` to `bottom`. One loop takes both directions, so that their divisions overlap. */
  private factorize({ pivots, carried, e }: Representation, lambda: number, top: number, bottom: number): void {
    const { n, upper, lower, fromAbove, fromBelow } = this;
    let above = (fromAbove[0] = 0);
    let below = (fromBelow[n - 1] = pivots[n - 1] - lambda);
    for (let i = 0, j = n - 2; i < bottom || j >= top; i++, j--) {
      if (i < bottom) {
        const change = above - lambda;
        const pivot = pivotOf(pivots[i], change);
        fromAbove[i + 1] = above = (change / pivot) * carried[i];
        upper[i] = e[i] / pivot;
      }
      if (j >= top) {
        const pivot = pivotOf(carried[j], below);
        fromBelow[j] = below = (below / pivot) * pivots[j] - lambda;
        lower[j] = e[j] / pivot;
      }
    }
  }

  private bestTwist(): number {
    const { n, fromAbove, fromBelow } = this;
    let twist = 0;
    for (let i = 0, least = Infinity; i < n; i++) {
      // A γ that has cancelled altogether is known only to a rounding error of its terms.
      const size = Math.abs(pivotOf(fromAbove[i], fromBelow[i]));
      if (size < least) {
        least = size;
        twist = i;
      }
    }
    return twist;
  }

  /** Computes x outwards from the twist, until cutting it off adds a negligible residual. Returns ‖x‖². */
  private expand(e: Doubles, twist: number, negligible: number): number {
    const { n, upper, lower, x } = this;
    let squares = (x[twist] = 1);
    let first = twist;
    for (let last = 1; first > 0; first--) {
      const next = -upper[first - 1] * last;
      if ((Math.abs(next) + Math.abs(last)) * Math.abs(e[first - 1]) < negligible) break;
      x[first - 1] = last = next;
      squares += next * next;
    }
    let end = twist + 1;
    for (let last = 1; end < n; end++) {
      const next = -lower[end - 1] * last;
      if ((Math.abs(next) + Math.abs(last)) * Math.abs(e[end - 1]) < negligible) break;
      x[end] = last = next;
      squares += next * next;
    }
    this.first = first;
    this.end = end;
    return squares;
  }

  /**
   * Adds δ dx/dλ to x, in the rows from `outer` to the twist. This spares a factorization, and also takes the part of δ
   * that is below a rounding error of λ, which would be the largest error in x.
   */
  private extrapolate(e: Doubles, delta: number, outer: number, twist: number, step: 1 | -1): void {
    const { x, fromAbove: eliminated } = this;
    const ratios = step > 0 ? this.upper : this.lower;
    const lag = step > 0 ? 0 : -1;
    for (let i = outer, carried = 0; i !== twist; i += step) {
      eliminated[i] = delta * x[i] - carried;
      carried = ratios[i + lag] * eliminated[i];
    }
    for (let i = twist - step, change = 0; i !== outer - step; i -= step) {
      change = ratios[i + lag] * (eliminated[i] / e[i + lag] - change);
      x[i] += change;
    }
  }
}
