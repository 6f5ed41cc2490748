import { SMALL, stored, ULP } from '../../../lib/precision/machine';
import { COMPLEX, type Width } from '../../../lib/precision/views';
import { complex, complexQuotient, hypot, imagPart, realPart, type Scalar } from '../../../lib/scalar';

/**
 * A linear system Z x = b, solved by elimination with complete pivoting. Elements are addressed by position: Z(i, j)
 * lies at i + j · ld, b follows as one more column, and a spare vector after that.
 */
export class CompletePivoting {
  order = 0;
  /** Where b starts. */
  readonly rhs: number;
  readonly re: number[];
  readonly im: number[];
  /** Step k exchanged row and column k with these. */
  readonly pivotRows: Int32Array;
  readonly pivotColumns: Int32Array;
  readonly isComplex: boolean;

  /** @param ld - The largest order. */
  constructor(
    readonly width: Width,
    private readonly ld: number,
  ) {
    this.isComplex = width === COMPLEX;
    this.rhs = ld * ld;
    this.re = Array.from({ length: ld * (ld + 2) }, () => NaN);
    this.im = this.re.slice();
    this.pivotRows = new Int32Array(ld);
    this.pivotColumns = new Int32Array(ld);
  }

  /** Starts a system whose matrix is zero. */
  clear(order: number): void {
    this.order = order;
    for (let j = 0; j < order; j++) for (let i = 0; i < order; i++) this.set(i + j * this.ld, 0, 0);
  }

  set(at: number, re: number, im: number): void {
    this.re[at] = re;
    if (this.isComplex) this.im[at] = im;
  }

  value(at: number): Scalar {
    return this.isComplex ? complex(this.re[at], this.im[at]) : this.re[at];
  }

  setValue(at: number, value: Scalar): void {
    this.set(at, realPart(value), imagPart(value));
  }

  modulus(at: number): number {
    return this.isComplex ? hypot(this.re[at], this.im[at]) : Math.abs(this.re[at]);
  }

  /** Factors Z, raising pivots that are negligible. Returns the last such step, counted from 1, or 0. */
  factor(): number {
    const n = this.order;
    let floor = SMALL;
    let raised = 0;
    for (let k = 0; k < n; k++) {
      const pivot = k + k * this.ld;
      this.bringPivot(k);
      if (k === 0) floor = Math.max(ULP * this.modulus(pivot), SMALL);
      if (this.modulus(pivot) < floor) {
        this.set(pivot, floor, 0);
        raised = k + 1;
      }
      for (let i = 1; k + i < n; i++) this.divide(pivot + i, pivot);
      for (let j = k + 1; j < n; j++) this.eliminate(k, j * this.ld);
    }
    return raised;
  }

  /** Overwrites the vector b at `x` with the solution for scale · b, and returns the scale that avoids overflow. */
  solve(x = this.rhs): number {
    const n = this.order;
    this.permute(this.pivotRows, x, true);
    for (let k = 0; k < n - 1; k++) this.eliminate(k, x);
    // As in the reference, whose scale depends on it, the largest entry is found by |re| + |im|.
    let at = x;
    for (let i = x + 1; i < x + n; i++) if (this.abs1(i) > this.abs1(at)) at = i;
    const largest = this.modulus(at);
    const scale = 2 * SMALL * largest > this.modulus((n - 1) * (this.ld + 1)) ? stored(0.5 / largest) : 1;
    if (scale !== 1) for (let i = x; i < x + n; i++) this.set(i, scale * this.re[i], scale * this.im[i]);
    this.solveUpper(x);
    this.permute(this.pivotColumns, x, false);
    return scale;
  }

  /** Applies step k of the elimination to the vector at `x`. */
  eliminate(k: number, x: number): void {
    this.subtractMultiple(this.order - k - 1, x + k, k * this.ld + k + 1, x + k + 1);
  }

  /** Divides the vector at `x` by the upper factor. */
  solveUpper(x: number): void {
    const { re, im, order } = this;
    // Each row is divided by its pivot, which is its largest entry, before it meets the unknowns: no product overflows.
    for (let i = order - 1; i >= 0; i--) {
      const pivot = i + i * this.ld;
      this.divide(x + i, pivot);
      for (let j = i + 1; j < order; j++) {
        const entry = i + j * this.ld;
        if (this.isComplex) {
          const ratio = complexQuotient(re[entry], im[entry], re[pivot], im[pivot]);
          re[x + i] -= ratio.re * re[x + j] - ratio.im * im[x + j];
          im[x + i] -= ratio.re * im[x + j] + ratio.im * re[x + j];
        } else re[x + i] -= (re[entry] / re[pivot]) * re[x + j];
      }
    }
  }

  /** Makes the exchanges in `pivots` on the vector at `x`, or undoes them. */
  permute(pivots: Int32Array, x: number, forward: boolean): void {
    for (let step = 0; step < this.order; step++) {
      const k = forward ? step : this.order - 1 - step;
      this.exchange(x + k, x + pivots[k]);
    }
  }

  /** Kronecker products are full of ties. As in the reference, whose estimates depend on it, the last by rows wins. */
  private bringPivot(k: number): void {
    const n = this.order;
    let largest = 0;
    let row = k;
    let column = k;
    for (let j = k; j < n; j++) {
      for (let i = k; i < n; i++) {
        const size = this.modulus(i + j * this.ld);
        if (size > largest || (size === largest && i >= row)) {
          largest = size;
          row = i;
          column = j;
        }
      }
    }
    if (row !== k) for (let j = 0; j < n; j++) this.exchange(k + j * this.ld, row + j * this.ld);
    if (column !== k) for (let i = 0; i < n; i++) this.exchange(i + k * this.ld, i + column * this.ld);
    this.pivotRows[k] = row;
    this.pivotColumns[k] = column;
  }

  private abs1(at: number): number {
    return Math.abs(this.re[at]) + (this.isComplex ? Math.abs(this.im[at]) : 0);
  }

  private exchange(p: number, q: number): void {
    const re = this.re[p];
    const im = this.im[p];
    this.set(p, this.re[q], this.im[q]);
    this.set(q, re, im);
  }

  private divide(at: number, divisor: number): void {
    const { re, im } = this;
    if (this.isComplex) {
      const quotient = complexQuotient(re[at], im[at], re[divisor], im[divisor]);
      this.set(at, quotient.re, quotient.im);
    } else re[at] /= re[divisor];
  }

  /** y −= factor · x, for `count` elements. */
  private subtractMultiple(count: number, factor: number, x: number, y: number): void {
    const { re, im } = this;
    const u = re[factor];
    if (!this.isComplex) for (let i = 0; i < count; i++) re[y + i] -= u * re[x + i];
    else {
      for (let i = 0, v = im[factor]; i < count; i++) {
        re[y + i] -= u * re[x + i] - v * im[x + i];
        im[y + i] -= u * im[x + i] + v * re[x + i];
      }
    }
  }
}
