/** The loops over the poles of a secular equation. Each takes its SIMD kernel in the heap and a scalar loop elsewhere. */
import { polesKernels as simd } from '../../../generated/kernels/poles.f64';
import { inHeap, type Vector } from '../../../lib/precision/views';

/** The poles are p(dⱼ), where p(d) is d, or d² if `squared`. A point λ is given as p(origin) + x. */
export class Poles {
  /** The derivative of the last `sum`. */
  slope = 0;
  private readonly reached: boolean;

  constructor(
    private readonly k: number,
    private readonly d: Vector,
    private readonly z: Vector,
    private readonly squared: boolean,
  ) {
    this.reached = inHeap(d) && inHeap(z);
  }

  /** p(a) − p(b), to full relative accuracy. */
  gap(a: number, b: number): number {
    return this.squared ? (a - b) * (a + b) : a - b;
  }

  /** Σ zⱼ² / (pⱼ − λ) over `count` poles from `first` on. Starting far from λ adds the small terms first. */
  sum(first: number, count: number, step: 1 | -1, origin: number, x: number): number {
    const { d, z } = this;
    if (this.reached) {
      const total = simd.run.sumTerms(first, count, step, d.offset, z.offset, origin, x, Number(this.squared));
      this.slope = simd.run.lastSlope();
      return total;
    }
    let total = 0;
    let slope = 0;
    for (let j = first; count > 0; count--, j += step) {
      const ratio = z.get(j) / (this.gap(d.get(j), origin) - x);
      total += z.get(j) * ratio;
      slope += ratio * ratio;
    }
    this.slope = slope;
    return total;
  }

  /** Π (pⱼ − λᵢ) / (pⱼ − pᵢ) for i from `first` to before `end`. */
  ratios(j: number, first: number, end: number, origins: Vector, offsets: Vector): number {
    const { d } = this;
    const pole = d.get(j);
    if (this.reached && inHeap(origins) && inHeap(offsets)) {
      const squared = Number(this.squared);
      return simd.run.multiplyRatios(end - first, d.at(first), origins.at(first), offsets.at(first), pole, squared);
    }
    let product = 1;
    for (let i = first; i < end; i++) {
      product *= (this.gap(pole, origins.get(i)) - offsets.get(i)) / this.gap(pole, d.get(i));
    }
    return product;
  }

  /** Stores zⱼ / (pⱼ − λ) in v, and returns the sum of their squares. */
  divideWeights(origin: number, x: number, v: Vector): number {
    const { k, d, z } = this;
    if (this.reached && inHeap(v) && v.contiguous) {
      return simd.run.divideWeights(k, d.offset, z.offset, origin, x, Number(this.squared), v.offset);
    }
    let squares = 0;
    for (let j = 0; j < k; j++) {
      const entry = z.get(j) / (this.gap(d.get(j), origin) - x);
      v.set(j, entry);
      squares += entry * entry;
    }
    return squares;
  }
}
