/** The root from which MRRR starts, and the checks on what it finds. */
import { fill, realAxpy, realDot } from '../../../blas/core/level1';
import { DOUBLE_ULP, type Doubles, doubles } from '../../../lib/doubles';
import { ULP } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { bracketAround } from '../subset/brackets';
import { orient, uniformSequence } from '../subset/inverse-iteration';
import type { Block } from '../subset/sturm';
import { factorInto, type Tridiagonal } from '../tridiagonal';
import { pivotOf, Representation } from './representation';
import { RepresentationTree } from './tree';

/** The loss of orthogonality that is accepted, in units of n · ulp. Less than 1 is usual. */
const ORTHOGONALITY = 10;

/**
 * Stores in the real matrix Z, which is zero, the vectors of the m eigenvalues in w, whose ranks in the unreduced matrix
 * T start at `rank`. Their largest elements are positive. It takes O(n m) operations, and computes in double.
 *
 * @param sharp - The eigenvalues are more accurate than the norm suggests.
 * @returns Whether the vectors passed the checks on their residuals and their orthogonality. If not, Z is zero again.
 */
export function robustVectors(t: Tridiagonal, rank: number, m: number, w: Vector, sharp: boolean, z: Matrix): boolean {
  const { n } = t;
  const factor = factorInto(t.largest(), 1, 2);
  const [d, e, values] = [n, n, m].map(doubles);
  for (let i = 0; i < n; i++) d[i] = factor * t.d.get(i);
  for (let i = 0; i < n - 1; i++) e[i] = factor * t.e.get(i);
  for (let j = 0; j < m; j++) values[j] = factor * w.get(j);

  const pivots = doubles(n);
  // A scaled dominant matrix has robust factors as it is, and any shift would lose its small eigenvalues.
  const shift = t.isScaledDominant() ? 0 : definiteShift(d, e, values, rank, pivots);
  factorize(d, e, shift, pivots);
  // Random rounding errors part the eigenvalues of repeated blocks, which can agree to hundreds of digits.
  const random = uniformSequence();
  for (let i = 0; i < n; i++) pivots[i] *= 1 + 4 * DOUBLE_ULP * random();

  const error = (value: number): number => 16 * ULP * (sharp ? Math.abs(value) + Math.abs(shift) : 1) + 1e-300;
  const brackets = Array.from(values, (value, j) => bracketAround(rank + j, value - shift, error(value)));
  const tree = new RepresentationTree(n, brackets, z);
  const { supports } = tree;
  const found =
    tree.grow(new Representation(pivots, e)) &&
    supports.every((rows, j) => residual(d, e, values[j], rows, z.column(0, j)) <= (16 + n) * ULP) &&
    orthogonalityError(n, supports, z) <= ORTHOGONALITY * n * ULP;
  supports.forEach(({ first, end }, j) => {
    if (found) orient(end - first, z.column(first, j));
    else fill(end - first, 0, z.column(first, j));
  });
  return found;
}

/** Stores the pivots of T − σ I. */
function factorize(d: Doubles, e: Doubles, shift: number, pivots: Doubles): void {
  for (let i = 0, carried = 0; i < d.length; i++) {
    pivots[i] = pivotOf(d[i] - shift, -carried);
    carried = e[i] * (e[i] / pivots[i]);
  }
}

/** A shift just outside the spectrum, which makes the factors robust, at the end where more of the values lie. */
function definiteShift(d: Doubles, e: Doubles, values: Doubles, rank: number, pivots: Doubles): number {
  const m = values.length;
  const [least, median, greatest] = [values[0], values[m >> 1], values[m - 1]];
  const fromBelow = m === d.length ? median - least <= greatest - median : 2 * rank + m <= d.length;
  for (let distance = 4 * ULP; ; distance *= 4) {
    const shift = fromBelow ? least - distance : greatest + distance;
    factorize(d, e, shift, pivots);
    if (pivots.every((pivot) => pivot > 0 === fromBelow) || distance === Infinity) return shift;
  }
}

/** ‖T x − λ x‖ for an x that is zero outside the given rows. */
function residual(d: Doubles, e: Doubles, lambda: number, { first, end }: Block, x: Vector): number {
  let squares = first > 0 ? (e[first - 1] * x.get(first)) ** 2 : 0;
  let fromAbove = 0;
  for (let i = first, entry = x.get(first); i < end; i++) {
    const next = i + 1 < end ? x.get(i + 1) : 0;
    const sum = fromAbove + (d[i] - lambda) * entry + e[i] * next;
    squares += sum * sum;
    fromAbove = e[i] * entry;
    entry = next;
  }
  return Math.sqrt(squares + fromAbove * fromAbove);
}

/** The largest element of (Zᵀ Z − I) v for a random v without small elements, in which any large product shows. */
function orthogonalityError(n: number, supports: Block[], z: Matrix): number {
  const mark = markScratch();
  const random = uniformSequence();
  const weights = supports.map(() => (1 + random() / 3) * Math.sign(random()));
  const sum = scratchVector(n, REAL);
  supports.forEach(({ first, end }, j) => realAxpy(end - first, weights[j], z.column(first, j), sum.from(first)));
  const errors = supports.map(
    ({ first, end }, j) => realDot(end - first, z.column(first, j), sum.from(first)) - weights[j],
  );
  releaseScratch(mark);
  return errors.reduce((largest, error) => Math.max(largest, Math.abs(error)), 0);
}
