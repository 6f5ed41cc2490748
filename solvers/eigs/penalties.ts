/** Static condensation of the rows whose diagonal entry dwarfs the rest of a matrix. */
import { abs, type Complex, complex, div, imagPart, neg, realPart } from '../../lib/scalar';
import { copyEntry, modulus } from '../../sparse/entries';
import { findEntry } from '../../sparse/transform';
import { divide, norm2 } from '../../sparse/vectors';
import { type Eigenpair, imageOf } from './eigenpairs';
import type { Pencil } from './pencil';
import { ROW_SLACK } from './term';

/** The least ratio of a penalty to the rest. Condensing errs by its inverse square, and not doing so by ε times it. */
const GAP = 1e5;

export class PenaltyRows {
  private constructor(
    private readonly pencil: Pencil,
    /** The diagonal entry of each penalty row. */
    private readonly penalties: Map<number, Complex>,
    /** The other rows. */
    readonly others: number[],
  ) {}

  /** Null unless the problem is a standard one, of a matrix that has such rows. */
  static of(pencil: Pencil): PenaltyRows | null {
    const { matrix, ordinary, norm } = pencil.a;
    const threshold = (GAP * ordinary) / ROW_SLACK;
    if (!matrix || pencil.b || norm <= threshold) return null;
    const { indptr, data } = matrix;
    const [penalties, others] = [new Map<number, Complex>(), [] as number[]];
    let [least, rest] = [Infinity, 0];
    for (let i = 0; i < pencil.n; i++) {
      const at = findEntry(matrix, i, i);
      const diagonal = at < 0 ? complex(0, 0) : pencil.field.entryAt(data, at);
      const isPenalty = abs(diagonal) > threshold;
      let sum = 0;
      for (let k = indptr[i]; k < indptr[i + 1]; k++)
        if (!isPenalty || k !== at) sum += modulus(data, k, pencil.complex);
      rest = Math.max(rest, sum);
      if (isPenalty) least = Math.min(least, abs(diagonal));
      if (isPenalty) penalties.set(i, diagonal);
      else others.push(i);
    }
    return penalties.size > 0 && least > GAP * rest ? new PenaltyRows(pencil, penalties, others) : null;
  }

  /** How many of their eigenvalues beat the ordinary ones. Null if that is not clear from the diagonal. */
  countAhead(score: (value: Complex) => number): number | null {
    const values = [...this.penalties.values()];
    if (values.some((value) => GAP * Math.abs(score(value)) < 2 * abs(value))) return null;
    return values.filter((value) => score(value) > 0).length;
  }

  /** The Schur complement on the other rows, which has the ordinary eigenvalues. */
  condensed(): Pencil {
    const { pencil, others } = this;
    return pencil.restricted(others.length, (x, y) => {
      const image = imageOf(pencil, pencil.a.apply, this.extended(x));
      others.forEach((i, k) => copyEntry(y, k, image, i, pencil.complex));
    });
  }

  /** An eigenpair of the whole matrix, from one of the Schur complement. */
  lifted({ value, x }: Eigenpair): Eigenpair {
    const whole = this.extended(x);
    divide(whole, norm2(whole));
    return { value, x: whole };
  }

  /** The vector that is x on the other rows, and whose image vanishes on the penalty rows. */
  private extended(x: Float64Array): Float64Array {
    const { pencil, penalties, others } = this;
    const isComplex = x.length > others.length;
    const whole = new Float64Array((isComplex ? 2 : 1) * pencil.n);
    others.forEach((i, k) => copyEntry(whole, i, x, k, isComplex));
    const image = imageOf(pencil, pencil.a.apply, whole);
    for (const [i, penalty] of penalties) {
      const entry = neg(div(isComplex ? complex(image[2 * i], image[2 * i + 1]) : image[i], penalty));
      if (isComplex) whole.set([realPart(entry), imagPart(entry)], 2 * i);
      else whole[i] = realPart(entry);
    }
    return whole;
  }
}
