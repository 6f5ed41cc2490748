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
  /** A square up to this size is negligible beside any diagonal entries. */
  private floor = SAFE_MIN;

  /** @param holdsSquares - Whether the sweeps want the squares of e in its place. */
  constructor(
    private readonly t: Tridiagonal,
    private readonly holdsSquares: boolean,
  ) {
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
      if (this.holdsSquares) for (let i = first; i < last; i++) e.set(i, e.get(i) ** 2);
      // A graded matrix keeps its small eigenvalues best if they are the ones to appear first.
      const fromLast = Math.abs(d.get(last)) < Math.abs(d.get(first));
      this.floor = SAFE_MIN;
      converged = this.diagonalize(first, last, fromLast);
      if (!converged) {
        // Among entries of wildly different sizes the bulge underflows, and the shift is lost on its way. That cannot
        // happen once every entry that is negligible beside the norm is dropped.
        this.floor = (EPS * size * factor) ** 2;
        this.sweepsLeft = SWEEPS_PER_EIGENVALUE * t.n;
        converged = this.diagonalize(first, last, fromLast);
      }
      block.scale(1 / factor);
    }
    let unconverged = 0;
    if (!converged) for (let i = 0; i < t.n - 1; i++) if (e.get(i) !== 0) unconverged++;
    return unconverged;
  }

  protected abstract sweep(far: number, near: number, step: 1 | -1, shift: number): void;

  /** Learns of the rotation that has made rows i and i + 1 diagonal. */
  protected rotated?(i: number, c: number, s: number): void;

  private diagonalize(first: number, last: number, fromLast: boolean): boolean {
    const { d, e } = this;
    const step = fromLast ? 1 : -1;
    const end = fromLast ? first : last;
    let near = fromLast ? last : first;
    const lag = step > 0 ? 0 : -1;
    while ((near - end) * step > 0) {
      const far = this.findSplit(near, end, step);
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

  /** The row, on the way from `near` back to `end`, beyond which e is first negligible. */
  private findSplit(near: number, end: number, step: 1 | -1): number {
    const { floor, holdsSquares } = this;
    const { data: d, offset: dAt } = this.d;
    const { data: e, offset } = this.e;
    const eAt = step > 0 ? offset - 1 : offset;
    let far = near;
    for (let diagonal = d[dAt + far]; far !== end; far -= step) {
      const entry = e[eAt + far];
      const next = d[dAt + far - step];
      if ((holdsSquares ? entry : entry * entry) <= EPS * EPS * Math.abs(diagonal * next) + floor) break;
      diagonal = next;
    }
    return far;
  }

  /** The entry of the matrix that element i of e stands for, or its modulus. */
  private entry(i: number): number {
    return this.holdsSquares ? Math.sqrt(this.e.get(i)) : this.e.get(i);
  }

  private solvePair(i: number): void {
    const { major, minor, c, s } = symmetricPair(this.d.get(i), this.entry(i), this.d.get(i + 1));
    this.d.set(i, major);
    this.d.set(i + 1, minor);
    this.e.set(i, 0);
    this.rotated?.(i, c, s);
  }
}
