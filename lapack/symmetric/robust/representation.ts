/**
 * L D Lᵀ = T − σ I for an unreduced tridiagonal matrix, and the differential qd transforms that shift it further. They
 * change each pivot by a few relative rounding errors, so that eigenvalues near σ keep their digits.
 */
import { DOUBLE_ULP, type Doubles, doubles } from '../../../lib/doubles';
import type { Counter } from '../subset/brackets';

/** x + y, or a rounding error of x if that sum is zero. */
export function pivotOf(x: number, y: number): number {
  const sum = x + y;
  return sum !== 0 ? sum : -DOUBLE_ULP * Math.abs(x) - 1e-300;
}

export class Representation {
  readonly n: number;
  /** Element i is lᵢ² dᵢ, which row i adds to the next diagonal entry; the last is zero. */
  readonly carried: Doubles;

  /**
   * @param pivots - The diagonal of D.
   * @param e - The entries lᵢ dᵢ beside the diagonal, which no shift changes, and a zero.
   */
  constructor(
    readonly pivots: Doubles,
    readonly e: Doubles,
  ) {
    this.n = pivots.length;
    this.carried = doubles(this.n);
    for (let i = 0; i < this.n; i++) this.carried[i] = e[i] * (e[i] / pivots[i]);
  }

  /** Stores the pivots of L D Lᵀ − τ I. Returns their growth: the largest ratio of one to the terms of its row here. */
  shiftInto(tau: number, shifted: Doubles): number {
    const { n, pivots, carried, e } = this;
    let growth = 0;
    for (let i = 0, change = -tau, before = 0; i < n; i++) {
      const pivot = (shifted[i] = pivotOf(pivots[i], change));
      change = (change / pivot) * carried[i] - tau;
      growth = Math.max(growth, Math.abs(pivot) / (before + Math.abs(pivots[i]) + Math.abs(e[i]) + Math.abs(tau)));
      before = Math.abs(carried[i]);
    }
    return growth;
  }

  /** Counts the negative pivots of the same transform. */
  readonly counter: Counter = (points) => {
    const { n, pivots, carried } = this;
    const [x0, x1, x2, x3] = [points[0], points[1], points[2], points[3]];
    let [s0, s1, s2, s3] = [-x0, -x1, -x2, -x3];
    let [n0, n1, n2, n3] = [0, 0, 0, 0];
    for (let i = 0; i < n; i++) {
      const p0 = pivotOf(pivots[i], s0);
      const p1 = pivotOf(pivots[i], s1);
      const p2 = pivotOf(pivots[i], s2);
      const p3 = pivotOf(pivots[i], s3);
      n0 += Number(p0 < 0);
      n1 += Number(p1 < 0);
      n2 += Number(p2 < 0);
      n3 += Number(p3 < 0);
      s0 = (s0 / p0) * carried[i] - x0;
      s1 = (s1 / p1) * carried[i] - x1;
      s2 = (s2 / p2) * carried[i] - x2;
      s3 = (s3 / p3) * carried[i] - x3;
    }
    points[0] = n0;
    points[1] = n1;
    points[2] = n2;
    points[3] = n3;
  };
}
