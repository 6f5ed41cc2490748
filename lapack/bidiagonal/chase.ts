/** The sweeps of the bidiagonal QR iteration, written once for both directions. */
import { Vector } from '../../lib/precision/views';
import { realGivens } from '../auxiliary/lartg';
import { triangleSingularValues } from '../auxiliary/las2';
import type { RotationLog } from '../auxiliary/rotation-log';

/**
 * An unreduced block of an upper bidiagonal matrix, numbered from the end at which a sweep starts. Seen from the bottom
 * it is reflected in its antidiagonal, so that its left and right singular vectors change places.
 */
export class Chase {
  private readonly d: Vector;
  private readonly e: Vector;
  /** Index of the last diagonal entry. */
  private readonly last: number;
  private readonly origin: number;
  private readonly left: RotationLog;
  private readonly right: RotationLog;

  /** The block is rows `lo` to `hi`; `step` is 1 to chase downwards. */
  constructor(
    d: Vector,
    e: Vector,
    lo: number,
    hi: number,
    private readonly step: 1 | -1,
    left: RotationLog,
    right: RotationLog,
  ) {
    const down = step === 1;
    this.origin = down ? lo : hi;
    this.last = hi - lo;
    this.d = new Vector(d.data, d.at(this.origin), step * d.stride, d.width);
    this.e = new Vector(e.data, e.at(down ? lo : hi - 1), step * e.stride, e.width);
    this.left = down ? left : right;
    this.right = down ? right : left;
  }

  /**
   * Drops one off-diagonal entry that moves no singular value by more than a relative `tolerance`, and returns null.
   * If there is none, returns an estimate of the smallest singular value.
   */
  splitOrEstimate(tolerance: number): number | null {
    const { d, e, last } = this;
    if (Math.abs(e.get(last - 1)) <= tolerance * Math.abs(d.get(last))) return this.split(last - 1);
    let bound = Math.abs(d.get(0));
    let smallest = bound;
    for (let i = 0; i < last; i++) {
      const coupling = Math.abs(e.get(i));
      if (coupling <= tolerance * bound) return this.split(i);
      bound = Math.abs(d.get(i + 1)) * (bound / (bound + coupling));
      if (bound < smallest) smallest = bound;
    }
    return smallest;
  }

  /** The smaller singular value of the far corner, or 0 if it would be lost in rounding beside the first entry. */
  shift(roundoff: number): number {
    const { d, e, last } = this;
    const { smaller } = triangleSingularValues(d.get(last - 1), e.get(last - 1), d.get(last));
    return (smaller / d.get(0)) ** 2 < roundoff ? 0 : smaller;
  }

  /** One implicit QR step. The first diagonal entry is not 0 unless the shift is. */
  sweep(shift: number): void {
    this.left.startSweep(this.origin, this.step);
    this.right.startSweep(this.origin, this.step);
    if (shift === 0) this.sweepWithoutShift();
    else this.sweepWithShift(shift);
  }

  private split(i: number): null {
    this.e.set(i, 0);
    return null;
  }

  /** Demmel and Kahan's form, which subtracts nothing and so keeps every entry to high relative accuracy. */
  private sweepWithoutShift(): void {
    const { d, e, last, left, right } = this;
    let [rightCosine, leftCosine, leftSine] = [1, 1, 0];
    for (let i = 0; i < last; i++) {
      const columns = realGivens(rightCosine * d.get(i), e.get(i));
      if (i > 0) e.set(i - 1, leftSine * columns.r);
      const rows = realGivens(leftCosine * columns.r, columns.s * d.get(i + 1));
      d.set(i, rows.r);
      rightCosine = columns.c;
      leftCosine = rows.c;
      leftSine = rows.s;
      right.push(columns.c, columns.s);
      left.push(rows.c, rows.s);
    }
    const corner = rightCosine * d.get(last);
    d.set(last, leftCosine * corner);
    e.set(last - 1, leftSine * corner);
  }

  private sweepWithShift(shift: number): void {
    const { d, e, last, left, right } = this;
    let diagonal = d.get(0);
    let coupling = e.get(0);
    // The first column of BᵀB − shift² I, divided by the first diagonal entry.
    let pivot = (Math.abs(diagonal) - shift) * (Math.sign(diagonal) + shift / diagonal);
    let bulge = coupling;
    for (let i = 0; i < last; i++) {
      const columns = realGivens(pivot, bulge);
      if (i > 0) e.set(i - 1, columns.r);
      const upper = columns.c * coupling - columns.s * diagonal;
      const lower = columns.c * d.get(i + 1);
      const rows = realGivens(columns.c * diagonal + columns.s * coupling, columns.s * d.get(i + 1));
      d.set(i, rows.r);
      pivot = rows.c * upper + rows.s * lower;
      diagonal = rows.c * lower - rows.s * upper;
      const next = i + 1 < last ? e.get(i + 1) : 0;
      bulge = rows.s * next;
      coupling = rows.c * next;
      right.push(columns.c, columns.s);
      left.push(rows.c, rows.s);
    }
    d.set(last, diagonal);
    e.set(last - 1, pivot);
  }
}
