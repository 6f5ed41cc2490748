/** The implicit QL and QR iterations with Wilkinson's shift, in the reference's order of deflations and shifts. */
import { EPS, SAFE_MAX, SAFE_MIN } from '../../../lib/precision/machine';
import type { Vector } from '../../../lib/precision/views';
import { copySign, hypot } from '../../../lib/scalar';
import { symmetricPair } from '../../auxiliary/laev2';
import { factorInto, type Tridiagonal } from '../tridiagonal';

const SWEEPS_PER_EIGENVALUE = 30;

/**
 * Eigenvalues appear at the `near` end of a block, and sweeps run towards it from the `far` end, by `step` = ±1. Moving
 * on from row i, a sweep passes entry i + `lag` of e, where lag is 0 going down and −1 going up.
 */
export abstract class Iteration {
  protected readonly d: Vector;
  protected readonly e: Vector;
  private sweepsLeft: number;

  constructor(private readonly t: Tridiagonal) {
    this.d = t.d;
    this.e = t.e;
    this.sweepsLeft = SWEEPS_PER_EIGENVALUE * t.n;
  }

  /** Leaves the eigenvalues in d, unsorted. Returns INFO: after a failure, the number of nonzeros left in e. */
  run(): number {
    const { t, d, e } = this;
    let converged = true;
    for (let first = 0, order; converged && first < t.n; first += order) {
      order = t.unreducedOrder(first, EPS);
      const last = first + order - 1;
      if (last < t.n - 1) e.set(last, 0);
      if (order === 1) continue;
      const block = t.block(first, order);
      const size = block.largest();
      converged = size < Infinity;
      if (!converged) break;
      const factor = factorInto(size, 1, Math.sqrt(SAFE_MAX) / 8);
      block.scale(factor);
      this.prepare?.(block);
      // A graded matrix keeps its small eigenvalues best if they are the ones to appear first.
      converged =
        Math.abs(d.get(last)) < Math.abs(d.get(first))
          ? this.diagonalize(last, first, 1)
          : this.diagonalize(first, last, -1);
      block.scale(1 / factor);
    }
    let unconverged = 0;
    if (!converged) for (let i = 0; i < t.n - 1; i++) if (e.get(i) !== 0) unconverged++;
    return unconverged;
  }

  /** What is done to a block once it is scaled. */
  protected prepare?(block: Tridiagonal): void;

  /** The square of the matrix's entry that element i of e stands for. */
  protected abstract square(i: number): number;

  /** That entry itself, or its modulus. */
  protected abstract entry(i: number): number;

  protected abstract sweep(far: number, near: number, step: 1 | -1, shift: number): void;

  /** Learns of the rotation that has made rows i and i + 1 diagonal. */
  protected rotated?(i: number, c: number, s: number): void;

  private diagonalize(near: number, end: number, step: 1 | -1): boolean {
    const { d, e } = this;
    const lag = step > 0 ? 0 : -1;
    while ((near - end) * step > 0) {
      let far = near;
      while (far !== end && !this.isNegligible(far - step + lag)) far -= step;
      if (far !== end) e.set(far - step + lag, 0);
      if (far === near) near -= step;
      else if (far === near - step) {
        this.solvePair(far + lag);
        near -= 2 * step;
      } else {
        if (this.sweepsLeft-- === 0) return false;
        const coupling = this.entry(near - step + lag);
        const ratio = (d.get(near - step) - d.get(near)) / (2 * coupling);
        this.sweep(far, near, step, d.get(near) - coupling / (ratio + copySign(hypot(ratio, 1), ratio)));
      }
    }
    return true;
  }

  private isNegligible(i: number): boolean {
    return this.square(i) <= EPS * EPS * Math.abs(this.d.get(i) * this.d.get(i + 1)) + SAFE_MIN;
  }

  private solvePair(i: number): void {
    const { major, minor, c, s } = symmetricPair(this.d.get(i), this.entry(i), this.d.get(i + 1));
    this.d.set(i, major);
    this.d.set(i + 1, minor);
    this.e.set(i, 0);
    this.rotated?.(i, c, s);
  }
}
