/**
 * Fernando and Parlett's differential qd algorithm with shifts. It finds the eigenvalues of BᵀB, for a bidiagonal B,
 * from the squares q and e of its entries, each to high relative accuracy. It computes in double in either precision.
 */
import { EPS } from '../../lib/precision/machine';

/** The squares are to be scaled to about this size. Their reciprocals can then be squared once more. */
export const LARGEST_SQUARE = 2 ** 480;
/** A smaller eigenvalue may have suffered from underflow. */
const LEAST_EIGENVALUE = 2 ** -400;
const DOUBLE_EPS = 2 ** -53;
/** The relative change in an eigenvalue that dropping an entry may cause. */
const TOLERANCE = /* @__PURE__ */ (() => Math.max(DOUBLE_EPS, EPS / 64))();
/** Sweeps for each eigenvalue after which the iteration gives up. Three or four are usual. */
const PATIENCE = 100;

/** Rows that wait for their turn, and have had `shift` + `carry` subtracted from their eigenvalues. */
interface Remainder {
  readonly top: number;
  readonly last: number;
  readonly shift: number;
  readonly carry: number;
}

export class Dqds {
  /** The work done: sweeps, those whose shift was too large, and rows passed. */
  sweeps = 0;
  failures = 0;
  steps = 0;
  private nextQ: number[];
  private nextE: number[];
  /** The traces of (BᵀB)⁻¹ and of its square, for each row's unreduced block as far as that row. */
  private readonly traces: number[];
  private readonly squareTraces: number[];
  private readonly waiting: Remainder[] = [];
  /** The block in work, and the sum of its shifts with that sum's rounding error. */
  private first = 0;
  private last = 0;
  private shift = 0;
  private carry = 0;

  /** Both arrays have n > 0 elements, none negative, of which the last of e is 0. They are destroyed. */
  constructor(
    private q: number[],
    private e: number[],
  ) {
    this.nextQ = q.slice();
    this.nextE = e.slice();
    this.traces = q.slice().fill(Infinity);
    this.squareTraces = this.traces.slice();
  }

  /**
   * The eigenvalues, descending. Null if they span too wide a range for squares, or were not found.
   *
   * @param limit - Eigenvalues that prove larger are not pursued, and come as Infinity.
   */
  eigenvalues(limit = Infinity): number[] | null {
    const n = this.q.length;
    const nullity = this.nullity();
    const values = this.q.slice().fill(Infinity);
    this.waiting.push({ top: 0, last: n - 1, shift: 0, carry: 0 });
    while (this.waiting.length > 0) {
      this.openBlock(this.waiting.pop()!);
      while (this.last >= this.first && this.shift <= limit) {
        if (this.hasConverged()) values[this.last] = this.shift + (this.carry + this.q[this.last--]);
        else if (this.sweeps > PATIENCE * n || !this.advance()) return null;
      }
    }
    values.sort((x, y) => y - x || 0);
    return nullity === n || values[n - 1 - nullity] >= LEAST_EIGENVALUE ? values : null;
  }

  /** An unreduced block has one zero eigenvalue if it has a zero on its diagonal, and otherwise none. */
  private nullity(): number {
    const { q, e } = this;
    let count = 0;
    for (let i = 0, isSingular = false; i < q.length; i++) {
      isSingular ||= q[i] === 0;
      if (e[i] !== 0) continue;
      if (isSingular) count++;
      isSingular = false;
    }
    return count;
  }

  /** Takes up the lowest unreduced block of a remainder, turned so that its small end is at the bottom. */
  private openBlock({ top, last, shift, carry }: Remainder): void {
    const { q, e } = this;
    let first = last;
    while (first > top && e[first - 1] !== 0) first--;
    if (first > top) this.waiting.push({ top, last: first - 1, shift, carry });
    this.first = first;
    this.last = last;
    this.shift = shift;
    this.carry = carry;
    if (2 * q[first] >= q[last]) return;
    reverse(q, first, last);
    reverse(e, first, last - 1);
    this.traces.fill(Infinity, first, last);
  }

  /**
   * Whether the last row can be split off. Dropping its coupling e moves the eigenvalues by at most e + √(e q), and by
   * at most 2 e if those of the rows above are well clear of its q.
   */
  private hasConverged(): boolean {
    const { last, shift } = this;
    if (last === this.first) return true;
    const q = this.q[last];
    const e = this.e[last - 1];
    const above = this.lowerBound(last - 1);
    if (2 * q <= above) return e <= TOLERANCE * (shift + above / 2);
    return e + Math.sqrt(e * q) <= TOLERANCE * shift;
  }

  /** Laguerre's bound on the least eigenvalue of the block as far as the given row, or 0 if nothing is known. */
  private lowerBound(row: number): number {
    const order = row - this.first + 1;
    const trace = this.traces[row];
    const spread = order * this.squareTraces[row] - trace * trace;
    const margin = 4 * order * DOUBLE_EPS;
    const bound = order / (trace + Math.sqrt((order - 1) * (Math.abs(spread) + margin * trace * trace)));
    return (1 - margin) * bound || 0;
  }

  /** One sweep that succeeds. Only rounding makes a shift too large, and only overflow makes a zero shift fail. */
  private advance(): boolean {
    const bound = this.lowerBound(this.last);
    if (bound > TOLERANCE * this.shift && (this.sweep(bound) || this.sweep(bound / 2))) return true;
    return this.sweep(0);
  }

  /** Replaces B by the B̂ for which B̂ᵀB̂ = B Bᵀ − τ I, and finds its traces. False if there is none. */
  private sweep(tau: number): boolean {
    const { q, e, nextQ, nextE, traces, squareTraces, first, last, shift } = this;
    this.sweeps++;
    this.steps += last - first;
    // A pivot that is lost beside the shifts marks a converged eigenvalue. As a zero, it reaches the bottom at once.
    const negligible = tau === 0 ? TOLERANCE * shift : 0;
    let top = first;
    let pivot = q[first] - tau;
    // Of the current column of B̂⁻¹: its squared length, and the sum of its squared products with those before it.
    let length = 0;
    let overlap = 0;
    let coupling = 0;
    let trace = 0;
    let squareTrace = 0;
    for (let i = first; i <= last; i++) {
      if (!(pivot >= negligible)) {
        if (!(pivot >= 0)) return this.fail();
        pivot = 0;
      }
      const ends = i === last || e[i] <= TOLERANCE * TOLERANCE * (shift + pivot);
      const diagonal = ends ? pivot : pivot + e[i];
      const ratio = ends ? 0 : q[i + 1] / diagonal;
      const inverse = 1 / diagonal;
      overlap = coupling * inverse * (overlap + length * length);
      length = (1 + coupling * length) * inverse;
      traces[i] = trace += length;
      squareTraces[i] = squareTrace += length * length + 2 * overlap;
      nextQ[i] = diagonal;
      nextE[i] = coupling = e[i] * ratio;
      if (!ends) pivot = pivot * ratio - tau;
      else if (i < last) {
        top = i + 1;
        pivot = q[top] - tau;
        length = overlap = trace = squareTrace = 0;
      }
    }
    this.accept(tau, top);
    return true;
  }

  private fail(): false {
    this.failures++;
    this.traces.fill(Infinity, this.first, this.last + 1);
    return false;
  }

  /** Makes the new arrays current. If the block has split, the rows above `top` wait, in both pairs of arrays. */
  private accept(tau: number, top: number): void {
    const { q, e, nextQ, nextE, first } = this;
    const sum = this.shift + tau;
    this.carry += Math.min(this.shift, tau) - (sum - Math.max(this.shift, tau));
    this.shift = sum;
    this.q = nextQ;
    this.e = nextE;
    this.nextQ = q;
    this.nextE = e;
    if (top === first) return;
    for (let i = first; i < top; i++) {
      q[i] = nextQ[i];
      e[i] = nextE[i];
    }
    this.waiting.push({ top: first, last: top - 1, shift: sum, carry: this.carry });
    this.first = top;
  }
}

function reverse(x: number[], first: number, last: number): void {
  for (let i = first, j = last; i < j; i++, j--) [x[i], x[j]] = [x[j], x[i]];
}
