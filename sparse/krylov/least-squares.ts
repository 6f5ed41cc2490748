import { abs, add, conj, div, hypot, mul, sub, type Scalar } from '../../lib/scalar';

/** [conj(c) s; −s c], which maps a diagonal entry and the real one below it to their norm and 0. */
interface Rotation {
  c: Scalar;
  s: number;
}

function rotate({ c, s }: Rotation, top: Scalar, bottom: Scalar): [Scalar, Scalar] {
  return [add(mul(conj(c), top), mul(s, bottom)), sub(mul(c, bottom), mul(s, top))];
}

/** The small problem of GMRES, min ‖β e₁ − H y‖, kept triangular by Givens rotations as H gains columns. */
export class HessenbergLeastSquares {
  private readonly columns: Scalar[][] = [];
  private readonly rotations: Rotation[] = [];
  private readonly rhs: Scalar[];

  constructor(beta: number) {
    this.rhs = [beta];
  }

  get residualNorm(): number {
    return abs(this.rhs[this.columns.length]);
  }

  /** Adds a column of H, unless it depends on the others to within rounding. Returns whether it did. */
  append(column: Scalar[], subdiagonal: number): boolean {
    const k = this.columns.length;
    const size = column.map(abs).reduce((norm, entry) => hypot(norm, entry), subdiagonal);
    for (let i = 0; i < k; i++) [column[i], column[i + 1]] = rotate(this.rotations[i], column[i], column[i + 1]);
    const diagonal = hypot(abs(column[k]), subdiagonal);
    if (diagonal <= Number.EPSILON * size) return false;
    const rotation = { c: div(column[k], diagonal), s: subdiagonal / diagonal };
    column[k] = diagonal;
    [this.rhs[k], this.rhs[k + 1]] = rotate(rotation, this.rhs[k], 0);
    this.rotations.push(rotation);
    this.columns.push(column);
    return true;
  }

  solve(): Scalar[] {
    const y = this.rhs.slice(0, this.columns.length);
    for (let j = y.length - 1; j >= 0; j--) {
      y[j] = div(y[j], this.columns[j][j]);
      for (let i = 0; i < j; i++) y[i] = sub(y[i], mul(this.columns[j][i], y[j]));
    }
    return y;
  }
}
