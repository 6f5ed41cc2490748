/** The small dense problems of a subspace method. They name their routines, so a bundle has no single precision. */
import { copyOf, entry, resized, stored } from '../../dense/blocks';
import type { Field, Operand, View } from '../../dense/field';
import { factorSchur, moveForward } from '../../dense/schur';
import { dgees, dgemm, dsygvd, dtrevc, dtrsen, zgees, zgemm, zhegvd, ztrevc, ztrsen } from '../../generated/routines';
import { abs, type Complex, isZero } from '../../lib/scalar';

export const gemm = { dgemm, zgemm };

/** The Schur form T = Qᴴ H Q. */
export class SchurForm {
  readonly n: number;
  readonly t: Operand;
  readonly q: Operand;
  private diagonal: Complex[];

  constructor(
    private readonly field: Field,
    h: View,
  ) {
    const { t, q, values } = factorSchur(field, { dgees, zgees }, resized(field, h, h.nrows));
    [this.n, this.t, this.q, this.diagonal] = [h.nrows, t, q, values];
  }

  /** The eigenvalues in their order on the diagonal. */
  values(): Complex[] {
    return [...this.diagonal];
  }

  /** Moves the `count` eigenvalues of highest score to the front. Returns the rows that they take. */
  bringForward(count: number, score: (value: Complex) => number): number {
    const flags = new Array<boolean>(this.n).fill(false);
    for (const j of bestFirst(this.diagonal, score).slice(0, count)) flags[j] = true;
    // A refused exchange is one of eigenvalues too close to tell apart, so either may lead.
    const { values, selected } = moveForward(this.field, { dtrsen, ztrsen }, this, flags);
    this.diagonal = values;
    return this.wholeBlocks(selected);
  }

  /** `count`, or one more if that would split a conjugate pair. */
  wholeBlocks(count: number): number {
    return count > 0 && count < this.n && !isZero(entry(this.field, this.t, count, count - 1)) ? count + 1 : count;
  }

  /** The eigenvectors of H, with a real matrix's conjugate pair as its real and its imaginary part. */
  vectors(): Operand {
    return this.eigenvectors('R', 'B');
  }

  /** About the largest condition number of the first `count` eigenvalues. */
  condition(count: number): number {
    const [left, right] = [this.eigenvectors('L', 'A'), this.eigenvectors('R', 'A')];
    // Those of T have a largest entry of 1, and a left and a right one overlap only in their diagonal block.
    const overlap = (v: Operand, j: number): number => {
      const rows = [j - 1, j, j + 1].filter((i) => i >= 0 && i < this.n);
      const isInBlock = (i: number): boolean => i === j || this.wholeBlocks(Math.max(i, j)) > Math.max(i, j);
      return Math.max(...rows.filter(isInBlock).map((i) => abs(entry(this.field, v, i, j))));
    };
    return 1 / Math.min(...Array.from({ length: count }, (_, j) => overlap(left, j) * overlap(right, j)));
  }

  /** Those of T ('A') or of H ('B'). */
  private eigenvectors(side: 'L' | 'R', of: 'A' | 'B'): Operand {
    const { n } = this;
    const v = copyOf(this.q);
    const [vl, vr] = side === 'L' ? [v, null] : [null, v];
    const args = [
      side,
      of,
      null,
      n,
      ...stored(this.t),
      ...stored(vl),
      ...stored(vr),
      n,
      new Int32Array(1),
      null,
    ] as const;
    this.field.run({ dtrevc, ztrevc }, { real: args, complex: [...args, null] });
    return v;
  }
}

/** The positions of the values by falling score; ties keep their order. */
function bestFirst(values: Complex[], score: (value: Complex) => number): number[] {
  const scores = values.map(score);
  return [...scores.keys()].sort((i, j) => scores[j] - scores[i] || i - j);
}

export interface DefinitePairs {
  values: Float64Array;
  vectors: Operand;
}

/** The ascending eigenvalues and the vectors of a Hermitian pair's upper triangles; null unless B is positive definite. */
export function definiteEigenpairs(field: Field, n: number, a: View, b: View): DefinitePairs | null {
  const [values, vectors] = [new Float64Array(n), resized(field, a, n, n)];
  const args = [
    1,
    'V',
    'U',
    n,
    ...stored(vectors),
    ...stored(resized(field, b, n, n)),
    values,
    null,
    0,
    null,
    0,
  ] as const;
  const info = field.evaluate({ dsygvd, zhegvd }, { real: args, complex: [...args, null, 0] });
  return info === 0 ? { values, vectors } : null;
}
