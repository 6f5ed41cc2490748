/** The secular equation of a rank-one change to a diagonal matrix, for eigenvalues and for singular values. */
import { sumOfSquares } from '../../../blas/core/norms';
import { EPS, stored } from '../../../lib/precision/machine';
import { scratchVector } from '../../../lib/precision/scratch';
import { REAL, type Vector } from '../../../lib/precision/views';
import { copySign } from '../../../lib/scalar';
import { Poles } from './poles';

/** Four or five are usual. Even halving the bracket every time resolves any root in fewer than this. */
const MAX_STEPS = 400;

/**
 * 1/ρ + Σ zⱼ² / (pⱼ − λ) = 0, whose roots are the eigenvalues of diag(p) + ρ z zᵀ. The poles pⱼ are dⱼ, or dⱼ² if
 * `squared`; then λ = σ². Root i lies just above pole i, and is held as an offset from the nearer pole beside it, so
 * that every pⱼ − λ has full relative accuracy. Storage is O(k) scratch.
 */
export class SecularEquation {
  /** For each root, the d of that pole and the offset from it. */
  private readonly origins: number[] = [];
  private readonly offsets: number[] = [];
  private readonly poles: Poles;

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
    this.poles = new Poles(k, d, z, squared);
  }

  /** Finds every root, and overwrites z with the vector for which they are exact. False if one was not found. */
  solve(): boolean {
    for (let i = 0; i < this.k; i++) if (!this.findRoot(i)) return false;
    this.fitWeights();
    return true;
  }

  /** Root i, once found: λ, or σ if `squared`. */
  root(i: number): number {
    const pole = this.origins[i];
    const offset = this.offsets[i];
    return pole + (this.squared ? offset / (pole + Math.sqrt(pole * pole + offset)) : offset);
  }

  /** pⱼ − λᵢ. If `squared`, dⱼ − σᵢ is this divided by dⱼ + σᵢ. */
  difference(j: number, i: number): number {
    return this.poles.gap(this.d.get(j), this.origins[i]) - this.offsets[i];
  }

  /** `difference` as a function of j alone, which looks root i up only once. */
  differencesFrom(i: number): (j: number) => number {
    const { d, poles } = this;
    const origin = this.origins[i];
    const offset = this.offsets[i];
    return (j) => poles.gap(d.get(j), origin) - offset;
  }

  /** After `solve`, stores the eigenvector zⱼ / (pⱼ − λᵢ) of root i in x, and returns its length. */
  vector(i: number, x: Vector): number {
    return Math.sqrt(this.poles.divideWeights(this.origins[i], this.offsets[i], x));
  }

  /** Finds root i alone. False if it was not found, which takes NaN or Inf. */
  findRoot(i: number): boolean {
    const { k, rho, d, z, poles } = this;
    const isLast = i === k - 1;
    // The poles up to `left` are modelled by one pole, and those after it by another.
    const left = isLast ? i - 1 : i;
    const gap = k === 1 ? 0 : poles.gap(d.get(left + 1), d.get(left));
    let origin = i;
    let low = 0;
    let high = isLast ? rho * sumOfSquares(k, z, 1) : gap;
    let x = isLast ? high : high / 2;
    let found = k === 1;
    for (let step = 0; !found && step < MAX_STEPS; step++) {
      const leftSum = poles.sum(0, left + 1, 1, d.get(origin), x);
      const leftSlope = poles.slope;
      const rightSum = poles.sum(k - 1, k - 1 - left, -1, d.get(origin), x);
      const f = 1 / rho + leftSum + rightSum;
      if (Number.isNaN(f)) break;
      found = Math.abs(f) <= 4 * EPS * (1 / rho + Math.abs(leftSum) + Math.abs(rightSum));
      if (found) break;
      if (f < 0) low = x;
      else high = x;

      // The model matches f and both slopes; but far from the root, the two poles' own weights guess better.
      const toLeft = origin === left ? -x : -gap - x;
      const toRight = origin === left ? gap - x : -x;
      const leftWeight = step === 0 ? z.get(left) ** 2 : leftSlope * toLeft * toLeft;
      const rightWeight = step === 0 ? z.get(left + 1) ** 2 : poles.slope * toRight * toRight;
      const constant = f - leftWeight / toLeft - rightWeight / toRight;
      if (step === 0 && !isLast && f < 0) {
        origin++;
        low = x = -x;
        high = 0;
      }
      let next =
        origin === left
          ? modelRoot(constant, leftWeight, rightWeight, gap, false)
          : modelRoot(constant, rightWeight, leftWeight, -gap, isLast);
      found = step > 0 && Math.abs(next - x) <= 2 * EPS * Math.abs(x);
      if (found) break;
      if (!(low < next && next < high)) next = (low + high) / 2;
      found = high - low <= 4 * EPS * Math.abs(next);
      x = next;
    }
    this.origins[i] = d.get(origin);
    this.offsets[i] = x;
    return found;
  }

  /** Löwner's formula. Vectors built from this z are orthogonal however close the roots are (Gu and Eisenstat). */
  private fitWeights(): void {
    const { k, z, poles } = this;
    const [origins, offsets] = [scratchVector(k, REAL), scratchVector(k, REAL)];
    for (let i = 0; i < k; i++) {
      origins.set(i, this.origins[i]);
      offsets.set(i, (this.offsets[i] = stored(this.offsets[i])));
    }
    for (let j = 0; j < k; j++) {
      const ratios = poles.ratios(j, 0, j, origins, offsets) * poles.ratios(j, j + 1, k, origins, offsets);
      z.set(j, copySign(Math.sqrt((-this.difference(j, j) / this.rho) * ratios), z.get(j)));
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
