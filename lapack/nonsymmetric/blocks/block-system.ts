/** The 1 × 1 and 2 × 2 systems that substitution with a shifted Schur form meets. */
import { SAFE_MIN, stored } from '../../../lib/precision/machine';
import type { Matrix } from '../../../lib/precision/views';
import { complexQuotient } from '../../../lib/scalar';

const TINY = 2 * SAFE_MIN;
const HUGE = 0.5 / SAFE_MIN;

const size = (re: number, im: number): number => Math.abs(re) + Math.abs(im);

/** The scale that keeps a right-hand side of size `rhs` from overflowing when divided by `pivot`. */
function scaleForDivision(rhs: number, pivot: number): number {
  return pivot < 1 && rhs > 1 && rhs > HUGE * pivot ? stored(1 / rhs) : 1;
}

/**
 * Solves C x = scale b without overflow. One object serves many solves: it holds b before each and x after it, so
 * that the innermost step of a substitution allocates nothing.
 */
export class BlockSystem {
  re0 = 0;
  im0 = 0;
  re1 = 0;
  im1 = 0;
  /** At most 1. */
  scale = 1;
  /** The largest |re| + |im| in x. */
  norm = 0;
  /** Whether a pivot was raised to the least one allowed. */
  perturbed = false;
  private isComplex = false;

  /**
   * Takes b from `order` adjacent reals.
   *
   * @param toImaginary - The distance to their imaginary parts; 0 if b and C are real.
   */
  load(order: number, data: Float64Array, at: number, toImaginary: number): void {
    this.isComplex = toImaginary !== 0;
    this.re0 = data[at];
    this.im0 = toImaginary === 0 ? 0 : data[at + toImaginary];
    this.re1 = order === 1 ? 0 : data[at + 1];
    this.im1 = order === 1 || toImaginary === 0 ? 0 : data[at + 1 + toImaginary];
  }

  /** Puts x where `load` finds b. */
  store(order: number, data: Float64Array, at: number, toImaginary: number): void {
    data[at] = this.re0;
    if (order === 2) data[at + 1] = this.re1;
    if (toImaginary === 0) return;
    data[at + toImaginary] = this.im0;
    if (order === 2) data[at + 1 + toImaginary] = this.im1;
  }

  /** Multiplies the entries, the norm and the scale by `factor`. */
  rescale(factor: number): void {
    this.re0 *= factor;
    this.im0 *= factor;
    this.re1 *= factor;
    this.im1 *= factor;
    this.norm *= factor;
    this.scale *= factor;
  }

  /** Solves with C = re + i im, or with C = `leastPivot` if that is larger. */
  solve1(re: number, im: number, leastPivot: number): void {
    const floor = Math.max(leastPivot, TINY);
    this.perturbed = size(re, im) < floor;
    if (this.perturbed) {
      re = floor;
      im = 0;
    }
    this.scale = scaleForDivision(size(this.re0, this.im0), size(re, im));
    if (im === 0) {
      this.re0 = (this.re0 * this.scale) / re;
      this.im0 = (this.im0 * this.scale) / re;
    } else {
      const x = complexQuotient(this.re0 * this.scale, this.im0 * this.scale, re, im);
      this.re0 = x.re;
      this.im0 = x.im;
    }
    this.norm = size(this.re0, this.im0);
  }

  /** Solves with C = [re00 + i im00, c01; c10, re11 + i im11] by complete pivoting, with no pivot below `leastPivot`. */
  solve2(re00: number, im00: number, c10: number, c01: number, re11: number, im11: number, leastPivot: number): void {
    const floor = Math.max(leastPivot, TINY);
    const largest = Math.max(size(re00, im00), Math.abs(c10), Math.abs(c01), size(re11, im11));
    this.scale = 1;
    if (largest < floor) return this.divideBoth(floor);
    // Ties go to the first entry in column order.
    if (size(re00, im00) === largest) this.eliminate(re00, im00, c10, 0, c01, 0, re11, im11, floor);
    else if (Math.abs(c10) === largest) {
      this.exchange();
      this.eliminate(c10, 0, re00, im00, re11, im11, c01, 0, floor);
    } else if (Math.abs(c01) === largest) {
      this.eliminate(c01, 0, re11, im11, re00, im00, c10, 0, floor);
      this.exchange();
    } else {
      this.exchange();
      this.eliminate(re11, im11, c01, 0, c10, 0, re00, im00, floor);
      this.exchange();
    }
    this.measure();
    // Callers go on to multiply x by entries like those of C.
    if (this.norm > 1 && largest > 1 && this.norm > HUGE / largest) this.rescale(stored(largest / HUGE));
  }

  private measure(): void {
    this.norm = Math.max(size(this.re0, this.im0), size(this.re1, this.im1));
  }

  private divideBoth(pivot: number): void {
    this.measure();
    const scale = scaleForDivision(this.norm, pivot);
    this.rescale(scale / pivot);
    this.scale = scale;
    this.perturbed = true;
  }

  /** Exchanges the two entries. */
  exchange(): void {
    const { re0, im0 } = this;
    this.re0 = this.re1;
    this.im0 = this.im1;
    this.re1 = re0;
    this.im1 = im0;
  }

  /** Gaussian elimination on [p, r; q, s], in parts, where p is the largest entry. */
  // prettier-ignore
  private eliminate(
    pr: number, pi: number, qr: number, qi: number, rr: number, ri: number, sr: number, si: number, floor: number,
  ): void {
    const { re: vr, im: vi } = pi === 0 ? { re: 1 / pr, im: 0 } : complexQuotient(1, 0, pr, pi);
    // C = [1, 0; l, 1] [p, 0; 0, d] [1, u; 0, 1], and v = 1 / p.
    const lr = qr * vr - qi * vi;
    const li = qr * vi + qi * vr;
    const ur = rr * vr - ri * vi;
    const ui = rr * vi + ri * vr;
    let dr = sr - (rr * lr - ri * li);
    let di = si - (rr * li + ri * lr);
    let lastPivot = size(dr, di);
    this.perturbed = lastPivot < floor;
    if (this.perturbed) {
      dr = floor;
      di = 0;
      // The reference scales a complex system as its unperturbed pivot would demand.
      if (!this.isComplex) lastPivot = floor;
    }
    this.re1 -= lr * this.re0 - li * this.im0;
    this.im1 -= lr * this.im0 + li * this.re0;
    const rhs = Math.max(size(this.re0, this.im0) * (lastPivot * size(vr, vi)), size(this.re1, this.im1));
    const scale = scaleForDivision(rhs, lastPivot);
    if (scale !== 1) this.rescale(scale);
    const { re0, im0 } = this;
    const x = di === 0 ? { re: this.re1 / dr, im: this.im1 / dr } : complexQuotient(this.re1, this.im1, dr, di);
    this.re1 = x.re;
    this.im1 = x.im;
    this.re0 = vr * re0 - vi * im0 - (ur * x.re - ui * x.im);
    this.im0 = vr * im0 + vi * re0 - (ur * x.im + ui * x.re);
  }
}

/**
 * Solves (ca op(A) − w D) x = scale b for a real A of order 1 or 2, D = diag(d1, d2) and w = wr + i wi. `system` holds
 * b on entry and x on exit.
 */
export function solveShiftedBlock(
  transposed: boolean,
  order: number,
  leastPivot: number,
  ca: number,
  a: Matrix,
  d1: number,
  d2: number,
  wr: number,
  wi: number,
  system: BlockSystem,
): void {
  // Rounded as the working precision would, so that a shift that cancels there cancels here.
  const first = stored(ca * a.get(0, 0)) - stored(wr * d1);
  if (order === 1) return system.solve1(first, -wi * d1, leastPivot);
  const below = ca * (transposed ? a.get(0, 1) : a.get(1, 0));
  const above = ca * (transposed ? a.get(1, 0) : a.get(0, 1));
  system.solve2(first, -wi * d1, below, above, stored(ca * a.get(1, 1)) - stored(wr * d2), -wi * d2, leastPivot);
}
