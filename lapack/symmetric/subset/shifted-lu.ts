/** Gaussian elimination with row exchanges on T − σ I, for systems that are singular on purpose. */
import { type Doubles, doubles } from '../../../lib/doubles';
import { EPS } from '../../../lib/precision/machine';
import type { Vector } from '../../../lib/precision/views';
import { copySign } from '../../../lib/scalar';
import { factorInto, type Tridiagonal } from '../tridiagonal';

const LEAST_PIVOT = 1e-150;
const LARGEST_ELEMENT = 1e100;

/** It computes in double in either precision, on T times `factor`; so are shifts and residuals scaled. */
export class ShiftedLu {
  readonly factor: number;
  /** The 1-norm. */
  readonly norm: number;
  /** The last pivot's modulus: within a modest factor, a bound on the distance from σ to the spectrum. */
  lastPivot = 0;
  private readonly d: Doubles;
  /** With a zero after its end. */
  private readonly e: Doubles;
  /** U by its diagonals, of which the first is inverted; the multipliers; whether each step exchanged its rows. */
  private readonly inverses: Doubles;
  private readonly first: Doubles;
  private readonly second: Doubles;
  private readonly multipliers: Doubles;
  private readonly exchanged: Uint8Array;
  private readonly y: Doubles;

  constructor(t: Tridiagonal) {
    const allocate = (): Doubles => doubles(t.n);
    const [d, e] = [(this.d = allocate()), (this.e = allocate())];
    this.factor = factorInto(t.largest(), 1, 2);
    let norm = 0;
    for (let i = 0; i < t.n; i++) {
      d[i] = this.factor * t.d.get(i);
      e[i] = i < t.n - 1 ? this.factor * t.e.get(i) : 0;
      norm = Math.max(norm, Math.abs(d[i]) + Math.abs(e[i]) + (i > 0 ? Math.abs(e[i - 1]) : 0));
    }
    this.norm = norm;
    [this.inverses, this.first, this.second, this.multipliers, this.y] = [1, 2, 3, 4, 5].map(allocate);
    this.exchanged = new Uint8Array(t.n);
  }

  /** A pivot that is lost in the shift's rounding error is raised to that. */
  factorize(shift: number): void {
    const { d, e, inverses, first, second, multipliers, exchanged } = this;
    const n = d.length;
    const least = EPS * Math.abs(shift) + LEAST_PIVOT;
    let pivot = d[0] - shift;
    let beside = e[0];
    for (let i = 0; i < n; i++) {
      if (Math.abs(pivot) < least) pivot = copySign(least, pivot);
      const next = i < n - 1 ? d[i + 1] - shift : 0;
      const exchanges = Math.abs(e[i]) > Math.abs(pivot);
      exchanged[i] = Number(exchanges);
      inverses[i] = 1 / (exchanges ? e[i] : pivot);
      const multiplier = (multipliers[i] = (exchanges ? pivot : e[i]) * inverses[i]);
      const after = i < n - 1 ? e[i + 1] : 0;
      first[i] = exchanges ? next : beside;
      second[i] = exchanges ? after : 0;
      pivot = exchanges ? beside - multiplier * next : next - multiplier * beside;
      beside = exchanges ? -multiplier * after : after;
    }
    this.lastPivot = 1 / Math.abs(inverses[n - 1]);
  }

  /** Overwrites x with the unit vector in the direction of (T − σ I)⁻¹ x. */
  solve(x: Vector): void {
    const { inverses, first, second, multipliers, exchanged, y } = this;
    const n = y.length;
    let carried = x.get(0);
    for (let i = 0; i < n - 1; i++) {
      const next = x.get(i + 1);
      y[i] = exchanged[i] ? next : carried;
      carried = (exchanged[i] ? carried : next) - multipliers[i] * y[i];
    }
    y[n - 1] = carried;

    let squares = 0;
    for (let i = n - 1, next = 0, after = 0; i >= 0; i--) {
      y[i] = (y[i] - first[i] * next - second[i] * after) * inverses[i];
      if (Math.abs(y[i]) > LARGEST_ELEMENT) {
        const shrink = 1 / Math.abs(y[i]);
        for (let k = 0; k < n; k++) y[k] *= shrink;
        next *= shrink;
        squares *= shrink * shrink;
      }
      after = next;
      next = y[i];
      squares += next * next;
    }
    const unit = 1 / Math.sqrt(squares);
    for (let i = 0; i < n; i++) x.set(i, unit * y[i]);
  }

  /** For a unit vector x: ‖T x − λ x‖, and the part of it that no other λ would remove. */
  residual(lambda: number, x: Vector): { total: number; transverse: number } {
    const { d, e, y } = this;
    const n = d.length;
    let along = 0;
    for (let i = 0; i < n; i++) {
      y[i] = (d[i] - lambda) * x.get(i) + (i > 0 ? e[i - 1] * x.get(i - 1) : 0) + (i < n - 1 ? e[i] * x.get(i + 1) : 0);
      along += y[i] * x.get(i);
    }
    let squares = 0;
    for (let i = 0; i < n; i++) squares += (y[i] - along * x.get(i)) ** 2;
    return { total: Math.sqrt(squares + along * along), transverse: Math.sqrt(squares) };
  }
}
