/** The secular equation of a rank-one change to a diagonal matrix, for eigenvalues and for singular values. */
import { EPS } from '../../../lib/precision/machine';
import { scratchVector } from '../../../lib/precision/scratch';
import { REAL, type Vector } from '../../../lib/precision/views';
import { copySign } from '../../../lib/scalar';

/** Four or five are usual. Even halving the bracket every time resolves any root in fewer than this. */
const MAX_STEPS = 400;

/**
 * 1/ρ + Σ zⱼ² / (pⱼ − λ) = 0, whose roots are the eigenvalues of diag(p) + ρ z zᵀ. The poles pⱼ are dⱼ, or dⱼ² if
 * `squared`; then λ = σ². Root i lies just above pole i, and is held as an offset from the nearer pole beside it, so
 * that every pⱼ − λ has full relative accuracy. Storage is O(k) scratch.
 */
export class SecularEquation {
  private readonly origins: number[] = [];
  private readonly offsets: number[] = [];
  /** The poles less the current origin. */
  private readonly gaps: Vector;
  private readonly weights: Vector;
  /** What `sum` leaves. */
  private value = 0.5;
  private slope = 0.5;

  /**
   * @param d - Contiguous and strictly increasing; not negative if `squared`. Scaled so that squares stay in range.
   * @param z - Contiguous, without zeros.
   * @param rho - Positive.
   */
  constructor(
    readonly k: number,
    private readonly d: Vector,
    private readonly z: Vector,
    private readonly rho: number,
    private readonly squared: boolean,
  ) {
    this.gaps = scratchVector(k, REAL);
    this.weights = scratchVector(k, REAL);
    for (let j = 0; j < k; j++) this.weights.set(j, z.get(j) ** 2);
  }

  /** Finds every root, and overwrites z with the vector for which they are exact. False if one was not found. */
  solve(): boolean {
    for (let i = 0; i < this.k; i++) if (!this.findRoot(i)) return false;
    this.fitWeights();
    return true;
  }

  /** Root i, once found: λ, or σ if `squared`. */
  root(i: number): number {
    const pole = this.d.get(this.origins[i]);
    const offset = this.offsets[i];
    return pole + (this.squared ? offset / (pole + Math.sqrt(pole * pole + offset)) : offset);
  }

  /** pⱼ − λᵢ. If `squared`, dⱼ − σᵢ is this divided by dⱼ + σᵢ. */
  difference(j: number, i: number): number {
    return this.gap(j, this.origins[i]) - this.offsets[i];
  }

  /** After `solve`, stores the eigenvector zⱼ / (pⱼ − λᵢ) of root i in x, and returns its length. */
  vector(i: number, x: Vector): number {
    const { k, z } = this;
    const origin = this.origins[i];
    const offset = this.offsets[i];
    let squares = 0;
    for (let j = 0; j < k; j++) {
      const entry = z.get(j) / (this.gap(j, origin) - offset);
      x.set(j, entry);
      squares += entry * entry;
    }
    return Math.sqrt(squares);
  }

  /** Finds root i alone. False if it was not found, which takes NaN or Inf. */
  findRoot(i: number): boolean {
    const { k, rho, gaps, weights } = this;
    const isLast = i === k - 1;
    let origin = i;
    this.moveOrigin(origin);
    let low = 0;
    let high = isLast ? rho * this.totalWeight() : gaps.get(i + 1);
    let x = isLast ? high : high / 2;
    // The poles up to `left` are modelled by one pole, and those after it by another.
    const left = isLast ? i - 1 : i;
    let found = k === 1;
    for (let step = 0; !found && step < MAX_STEPS; step++) {
      this.sum(0, left + 1, 1, x);
      const { value: leftValue, slope: leftSlope } = this;
      this.sum(k - 1, k - 1 - left, -1, x);
      const f = 1 / rho + leftValue + this.value;
      if (Number.isNaN(f)) break;
      found = Math.abs(f) <= 4 * EPS * (1 / rho + Math.abs(leftValue) + Math.abs(this.value));
      if (found) break;
      if (f < 0) low = x;
      else high = x;

      // The model matches f and both slopes; but far from the root, the two poles' own weights guess better.
      const toLeft = gaps.get(left) - x;
      const toRight = gaps.get(left + 1) - x;
      const leftWeight = step === 0 ? weights.get(left) : leftSlope * toLeft * toLeft;
      const rightWeight = step === 0 ? weights.get(left + 1) : this.slope * toRight * toRight;
      const constant = f - leftWeight / toLeft - rightWeight / toRight;
      if (step === 0 && !isLast && f < 0) {
        this.moveOrigin(++origin);
        low = x = -x;
        high = 0;
      }
      let next =
        origin === left
          ? modelRoot(constant, leftWeight, rightWeight, gaps.get(left + 1), false)
          : modelRoot(constant, rightWeight, leftWeight, gaps.get(left), isLast);
      found = step > 0 && Math.abs(next - x) <= 2 * EPS * Math.abs(x);
      if (found) break;
      if (!(low < next && next < high)) next = (low + high) / 2;
      found = high - low <= 4 * EPS * Math.abs(next);
      x = next;
    }
    this.origins[i] = origin;
    this.offsets[i] = x;
    return found;
  }

  /** pⱼ − pᵢ. */
  private gap(j: number, i: number): number {
    const a = this.d.get(j);
    const b = this.d.get(i);
    return this.squared ? (a - b) * (a + b) : a - b;
  }

  private moveOrigin(origin: number): void {
    for (let j = 0; j < this.k; j++) this.gaps.set(j, this.gap(j, origin));
  }

  private totalWeight(): number {
    let total = 0;
    for (let j = 0; j < this.k; j++) total += this.weights.get(j);
    return total;
  }

  /** Sums `count` terms at x, and their derivatives. Starting from the far pole adds the small terms first. */
  private sum(first: number, count: number, direction: number, x: number): void {
    const { gaps, weights } = this;
    let value = 0;
    let slope = 0;
    for (let j = first; count > 0; count--, j += direction) {
      const inverse = 1 / (gaps.get(j) - x);
      const term = weights.get(j) * inverse;
      value += term;
      slope += term * inverse;
    }
    this.value = value;
    this.slope = slope;
  }

  /** Löwner's formula. Vectors built from this z are orthogonal however close the roots are (Gu and Eisenstat). */
  private fitWeights(): void {
    const { k, z } = this;
    for (let j = 0; j < k; j++) {
      let product = -this.difference(j, j) / this.rho;
      for (let i = 0; i < k; i++) if (i !== j) product *= this.difference(j, i) / this.gap(j, i);
      z.set(j, copySign(Math.sqrt(product), z.get(j)));
    }
  }
}

/** The root of c − near / x + far / (gap − x) that lies between 0 and `gap`, or else the one `beyond` 0. */
function modelRoot(c: number, near: number, far: number, gap: number, beyond: boolean): number {
  const linear = c * gap + near + far;
  const radical = Math.sqrt((c * gap - near + far) ** 2 + 4 * near * far);
  const signed = beyond ? -radical : radical;
  return linear > 0 !== beyond ? (2 * near * gap) / (linear + signed) : (linear - signed) / (2 * c);
}
