/** The columns that one-sided Jacobi rotates. Each has a scale of its own, so that no grading can overflow or underflow. */
import { dot, fill, scale, swap } from '../../../blas/core/level1';
import { norm2 } from '../../../blas/core/norms';
import { EPS, IS_DOUBLE, OVERFLOW, SAFE_MIN } from '../../../lib/precision/machine';
import type { Vector } from '../../../lib/precision/views';
import { div, mul, type Scalar } from '../../../lib/scalar';
import { shear } from './kernels/shear';

/** The norm near which columns are stored: as large as their products allow, which leaves most room for small rows. */
const STORED_NORM = IS_DOUBLE ? 2 ** 480 : 2 ** 48;
/** A column shorter than 2 to this power counts as zero. */
const LEAST_EXPONENT = /* @__PURE__ */ Math.log2(SAFE_MIN) + 2 * /* @__PURE__ */ Math.log2(EPS);
/** The factor by which an updated norm may move before it is measured again. */
const DRIFT = 8;

/** A column of A, which is x · weight · root², with its column of V, which is v · weight. */
export class Column {
  /** The norm of x, as updated and as last measured. */
  norm = 0;
  private measured = 0;
  /** The cosines that the rotations have left out. */
  weight = 1;
  /** A power of two. Its square need not be representable. */
  private root = 1;

  /** x has m elements and v has mv. */
  constructor(
    readonly m: number,
    readonly x: Vector,
    readonly mv: number,
    readonly v: Vector,
  ) {}

  /** The binary logarithm of the length. */
  get exponent(): number {
    return this.norm === 0 ? LEAST_EXPONENT : Math.log2(this.norm * this.weight) + 2 * Math.log2(this.root);
  }

  /** The length, in the given unit. */
  length(unit: number): number {
    return this.norm * this.weight * this.root * (this.root / unit);
  }

  /** This length over that of `other`. */
  ratio(other: Column): number {
    const roots = this.root / other.root;
    return ((this.norm * this.weight) / (other.norm * other.weight)) * roots * roots;
  }

  isLongerThan(other: Column): boolean {
    return this.norm > 0 && (other.norm === 0 || this.ratio(other) > 1);
  }

  /** The cosine of the angle between two nonzero columns, with the phase of their product. */
  cosine(other: Column): Scalar {
    return mul(dot(this.m, this.x, other.x), 1 / (this.norm * other.norm));
  }

  /** Computes the norm in full, and brings x and the weight back into range by exact scalings. */
  measure(): void {
    const { m, x } = this;
    if (this.weight < 1 / 4) {
      scale(this.mv, 1 / 4, this.v);
      this.weight *= 4;
      this.root /= 2;
    }
    this.norm = norm2(m, x);
    if (this.norm > 0 && (this.norm < STORED_NORM / 256 || this.norm > STORED_NORM * 16)) {
      const step = 2 ** Math.round((Math.log2(STORED_NORM) - Math.log2(Math.min(this.norm, OVERFLOW))) / 2);
      scale(m, step, x);
      scale(m, step, x);
      this.root /= step;
      this.norm = norm2(m, x);
    }
    if (this.exponent < LEAST_EXPONENT) {
      fill(m, 0, x);
      this.norm = 0;
    }
    this.measured = this.norm;
  }

  /** Makes this column and one that is no longer orthogonal, by the smaller angle. Returns its sine. */
  rotate(shorter: Column, cosine: Scalar, modulus: number): number {
    const ratio = shorter.ratio(this);
    const gap = (1 - ratio) * (1 + ratio);
    // The tangent over the ratio: the share of this direction that leaves the shorter column. It cannot underflow.
    const share = (2 * modulus) / (gap + Math.sqrt(gap * gap + 4 * (modulus * ratio) ** 2));
    const tangent = share * ratio;
    const secant = Math.sqrt(1 + tangent * tangent);
    const phase = div(cosine, modulus);
    const norms = shorter.norm / this.norm;
    const weights = shorter.weight / this.weight;
    shear(this.m, this.x, shorter.x, (tangent * ratio) / norms, share * norms, phase);
    if (this.mv > 0) shear(this.mv, this.v, shorter.v, tangent * weights, tangent / weights, phase);
    // 1 − cos θ, which unlike cos θ itself is not rounded always the same way for small angles.
    const versine = (tangent * tangent) / (secant * (1 + secant));
    this.update(1 + tangent * ratio * modulus, secant, versine);
    shorter.update(1 - share * modulus, secant, versine);
    return tangent / secant;
  }

  exchange(other: Column): void {
    swap(this.m, this.x, other.x);
    swap(this.mv, this.v, other.v);
    [this.norm, other.norm] = [other.norm, this.norm];
    [this.measured, other.measured] = [other.measured, this.measured];
    [this.weight, other.weight] = [other.weight, this.weight];
    [this.root, other.root] = [other.root, this.root];
  }

  /** Accounts for a rotation that multiplied the squared length by `growth`. */
  private update(growth: number, secant: number, versine: number): void {
    this.norm *= Math.sqrt(Math.max(growth, 0)) * secant;
    this.weight -= this.weight * versine;
    if (this.weight < 1 / 4 || this.norm * DRIFT < this.measured || this.norm > this.measured * DRIFT) this.measure();
  }
}
