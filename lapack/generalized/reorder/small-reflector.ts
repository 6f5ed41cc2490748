import { copySign } from '../../../lib/scalar';

/**
 * A Householder reflector I − tau v vᵀ of order 4. It has the signs of larfg, on which the estimates of a reordered
 * pencil depend, at a fraction of the cost of the general routines.
 */
export class SmallReflector {
  private tau = NaN;
  private readonly v = [NaN, NaN, NaN, NaN];

  /** Becomes the reflector that gathers entries `pivot` to `far` of the vector at `start` into entry `pivot`. */
  aim(x: number[], start: number, stride: number, pivot: number, far: number): this {
    const { v } = this;
    let largest = 0;
    for (let i = 0; i < 4; i++) {
      v[i] = (i > pivot && i <= far) || (i < pivot && i >= far) ? x[start + i * stride] : 0;
      largest = Math.max(largest, Math.abs(v[i]));
    }
    this.tau = 0;
    if (largest === 0) return this;
    const head = x[start + pivot * stride];
    const size = Math.max(largest, Math.abs(head));
    const unit = size > 2 ** 400 ? 2 ** -700 : size < 2 ** -400 ? 2 ** 700 : 1;
    const alpha = unit * head;
    let squares = alpha * alpha;
    for (let i = 0; i < 4; i++) squares += (v[i] *= unit) * v[i];
    const beta = -copySign(Math.sqrt(squares), alpha);
    const inverse = 1 / (alpha - beta);
    for (let i = 0; i < 4; i++) v[i] *= inverse;
    v[pivot] = 1;
    this.tau = (beta - alpha) / beta;
    return this;
  }

  /** Reflects `count` vectors that start at `start` and lie `step` apart. */
  apply(x: number[], count: number, start: number, step: number, stride: number): void {
    const { tau, v } = this;
    const v0 = v[0];
    const v1 = v[1];
    const v2 = v[2];
    const v3 = v[3];
    for (let p = start; count > 0; count--, p += step) {
      const weight = tau * (v0 * x[p] + v1 * x[p + stride] + v2 * x[p + 2 * stride] + v3 * x[p + 3 * stride]);
      x[p] -= weight * v0;
      x[p + stride] -= weight * v1;
      x[p + 2 * stride] -= weight * v2;
      x[p + 3 * stride] -= weight * v3;
    }
  }
}
