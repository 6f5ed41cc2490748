import { computeResidual, type LinearMap } from '../../sparse/linear-map';
import { addMultiple, norm2 } from '../../sparse/vectors';

/** Why refinement stopped: −1 after the last step allowed, 0 at the lower bound, 1 above the upper one. */
export type RefinementFlag = -1 | 0 | 1;

/** Iterative refinement from x = 0 by steps x += Mᵍ (b − A x), on work vectors of its own. */
export class Refinement {
  /** The steps that the last run took. */
  steps = 0;
  private readonly b: Float64Array;
  private readonly residual: Float64Array;
  private readonly correction: Float64Array;

  constructor(length: number) {
    this.b = new Float64Array(length);
    this.residual = new Float64Array(length);
    this.correction = new Float64Array(length);
  }

  /** Takes up to `maxSteps` steps, fewer if ‖b − A x‖/‖b‖ leaves the range `bounds`. `x` may be `rhs`. */
  run(
    multiply: LinearMap,
    solve: LinearMap,
    rhs: Float64Array,
    x: Float64Array,
    maxSteps: number,
    bounds: readonly [number, number] | null,
  ): RefinementFlag {
    const { b, residual, correction } = this;
    b.set(rhs);
    residual.set(rhs);
    x.fill(0);
    this.steps = 0;
    const scale = bounds ? norm2(b) : 1;
    if (scale === 0) return 0;
    for (;;) {
      solve(residual, correction);
      addMultiple(x, 1, correction);
      if (++this.steps >= maxSteps) return -1;
      computeResidual(residual, multiply, x, b);
      if (!bounds) continue;
      const ratio = norm2(residual) / scale;
      if (ratio <= bounds[0]) return 0;
      if (!(ratio <= bounds[1])) return 1;
    }
  }

  /** ‖b − A x‖/‖b‖ for the b of the last run, which does not look at the residual after its last step allowed. */
  relativeResidual(multiply: LinearMap, x: Float64Array): number {
    computeResidual(this.residual, multiply, x, this.b);
    return norm2(this.residual) / norm2(this.b);
  }
}
