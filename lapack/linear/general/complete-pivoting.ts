import { SMALL, stored, ULP } from '../../../lib/precision/machine';
import { COMPLEX, REAL, type Width } from '../../../lib/precision/views';
import { complexQuotient, Doubles, hypot } from '../../../lib/scalar';

type Entries = Doubles | Float64Array;

/** A linear system Z x = b, solved by elimination with complete pivoting. Positions and strides count reals. */
export class CompletePivoting {
  /** b, and then the solution. */
  readonly x: Doubles;
  /** Step k exchanged row and column k with these. */
  readonly pivotRows: Int32Array;
  readonly pivotColumns: Int32Array;

  /**
   * @param order - `clear` may lower it.
   * @param z - Z, and then its factors.
   */
  constructor(
    readonly width: Width,
    public order: number,
    readonly z: Entries = new Doubles(order * order * width),
    readonly stride = order * width,
  ) {
    this.x = new Doubles(order * width);
    this.pivotRows = new Int32Array(order);
    this.pivotColumns = new Int32Array(order);
  }

  /** Starts a system whose matrix is zero. */
  clear(order: number): void {
    const { z, stride, width } = this;
    this.order = order;
    for (let j = 0; j < order; j++) for (let i = 0; i < order * width; i++) z[i + j * stride] = 0;
  }

  /** Position of element (i, j) in `z`. */
  at(i: number, j: number): number {
    return i * this.width + j * this.stride;
  }

  modulus(entries: Entries, at: number): number {
    return this.width === REAL ? Math.abs(entries[at]) : hypot(entries[at], entries[at + 1]);
  }

  /**
   * Factors Z, raising pivots that are negligible. Returns the last such step, counted from 1, or 0.
   *
   * @param negligible - The size to which pivots are raised, if not ULP times the first.
   * @param lastTieWins - Kronecker products are full of ties, on which the reference's estimates depend. Counted by
   *   rows, the last of the largest entries is taken, or else the first.
   */
  factor(negligible = 0, lastTieWins = true): number {
    const { order, z, width } = this;
    let floor = negligible;
    let raised = 0;
    for (let k = 0; k < order; k++) {
      const pivot = this.at(k, k);
      if (k < order - 1) this.bringPivot(k, lastTieWins);
      else this.pivotRows[k] = this.pivotColumns[k] = k;
      const size = this.modulus(z, pivot);
      if (floor === 0) floor = Math.max(ULP * size, SMALL);
      if (size < floor || (negligible > 0 && size === floor)) {
        z[pivot] = floor;
        if (width === COMPLEX) z[pivot + 1] = 0;
        raised = k + 1;
      }
      for (let i = 1; k + i < order; i++) this.divide(z, pivot + i * width, pivot);
      this.eliminate(k, z, k + 1, order);
    }
    return raised;
  }

  /** Overwrites the vector b in `x` with the solution for scale · b, and returns the scale that avoids overflow. */
  solve(x = this.x): number {
    const { order, width } = this;
    this.solveLower(x);
    // As in the reference, whose scale depends on it, the largest entry is found by |re| + |im|.
    let at = 0;
    for (let p = width; p < order * width; p += width) if (this.abs1(x, p) > this.abs1(x, at)) at = p;
    const largest = this.modulus(x, at);
    const last = this.modulus(this.z, this.at(order - 1, order - 1));
    // The first test spares the usual case a subnormal product.
    const scale = largest > last && 2 * SMALL * largest > last ? stored(0.5 / largest) : 1;
    this.finish(scale, x);
    return scale;
  }

  /** The first half of a solve: the exchanges of rows, and the lower factor. */
  solveLower(x: Doubles): void {
    this.permute(this.pivotRows, x, true);
    for (let k = 0; k < this.order - 1; k++) this.eliminate(k, x);
  }

  /** The second half, for `scale` times x. */
  finish(scale: number, x: Doubles): void {
    if (scale !== 1) for (let p = 0; p < this.order * this.width; p++) x[p] *= scale;
    this.solveUpper(x);
    this.permute(this.pivotColumns, x, false);
  }

  /** Applies step k of the elimination to the vector y, or to the columns of Z from `first` up to `end`. */
  eliminate(k: number, y: Entries, first = 0, end = 1): void {
    const { z, order, stride } = this;
    const column = k * stride;
    for (let j = first, start = first * stride; j < end; j++, start += stride) {
      if (this.width === REAL)
        for (let i = k + 1, re = y[start + k]; i < order; i++) y[start + i] -= re * z[column + i];
      else {
        for (let i = 2 * k + 2, re = y[start + i - 2], im = y[start + i - 1]; i < 2 * order; i += 2) {
          y[start + i] -= re * z[column + i] - im * z[column + i + 1];
          y[start + i + 1] -= re * z[column + i + 1] + im * z[column + i];
        }
      }
    }
  }

  /** Divides x by the upper factor. */
  solveUpper(x: Doubles): void {
    const { z, order, stride, width } = this;
    // Each row is divided by its pivot, which is its largest entry, before it meets the unknowns: no product overflows.
    for (let i = order - 1; i >= 0; i--) {
      const pivot = this.at(i, i);
      this.divide(x, i * width, pivot);
      let re = x[i * width];
      if (width === REAL)
        for (let j = i + 1, p = pivot + stride; j < order; j++, p += stride) re -= (z[p] / z[pivot]) * x[j];
      else {
        for (let j = i + 1, p = pivot + stride; j < order; j++, p += stride) {
          const ratio = complexQuotient(z[p], z[p + 1], z[pivot], z[pivot + 1]);
          re -= ratio.re * x[2 * j] - ratio.im * x[2 * j + 1];
          x[2 * i + 1] -= ratio.re * x[2 * j + 1] + ratio.im * x[2 * j];
        }
      }
      x[i * width] = re;
    }
  }

  /** Makes the exchanges in `pivots` on x, or undoes them. */
  permute(pivots: Int32Array, x: Doubles, forward: boolean): void {
    const { order, width } = this;
    for (let step = 0; step < order; step++) {
      const k = forward ? step : order - 1 - step;
      exchange(x, width, k * width, pivots[k] * width, 1);
    }
  }

  abs1(x: Doubles, at: number): number {
    return Math.abs(x[at]) + (this.width === COMPLEX ? Math.abs(x[at + 1]) : 0);
  }

  private bringPivot(k: number, lastTieWins: boolean): void {
    const { order, z, stride, width } = this;
    let largest = 0;
    let row = k;
    let column = k;
    for (let j = k; j < order; j++) {
      for (let i = k, p = this.at(k, j); i < order; i++, p += width) {
        const size = width === REAL ? Math.abs(z[p]) : hypot(z[p], z[p + 1]);
        if (size >= largest && (size > largest || i >= row === lastTieWins)) {
          largest = size;
          row = i;
          column = j;
        }
      }
    }
    if (row !== k) exchange(z, order, k * width, row * width, stride);
    if (row !== k && width === COMPLEX) exchange(z, order, 2 * k + 1, 2 * row + 1, stride);
    if (column !== k) exchange(z, order * width, k * stride, column * stride, 1);
    this.pivotRows[k] = row;
    this.pivotColumns[k] = column;
  }

  private divide(y: Entries, at: number, pivot: number): void {
    const { z } = this;
    if (this.width === REAL) y[at] /= z[pivot];
    else {
      const { re, im } = complexQuotient(y[at], y[at + 1], z[pivot], z[pivot + 1]);
      y[at] = re;
      y[at + 1] = im;
    }
  }
}

/** Exchanges `count` reals from p on with as many from q on. */
function exchange(entries: Entries, count: number, p: number, q: number, step: number): void {
  for (; count > 0; count--, p += step, q += step) {
    const held = entries[p];
    entries[p] = entries[q];
    entries[q] = held;
  }
}

/** The largest order of a system between diagonal blocks, which is that for two 2 × 2 pencils. */
export const BLOCK_SYSTEM_ORDER = 8;
const shared: CompletePivoting[] = [];

/** The one such system of a field, cleared. Every caller is done with it before the next starts. */
export function sharedSystem(width: Width, order: number): CompletePivoting {
  const system = (shared[width - 1] ??= new CompletePivoting(width, BLOCK_SYSTEM_ORDER));
  system.clear(order);
  return system;
}
