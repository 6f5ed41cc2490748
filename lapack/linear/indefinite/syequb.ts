import { fill, realDot } from '../../../blas/core/level1';
import { maxAbs, norm2 } from '../../../blas/core/norms';
import type { Uplo } from '../../../blas/core/options';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { OVERFLOW } from '../../../lib/precision/machine';
import { scratchVector } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { extremes, firstNonPositive, powerOfTwo, spread } from '../expert/scaling';
import { addSizes, addSymmetricSizes, sizeAt } from '../expert/sizes';
import { triangleOptions } from '../storage/arguments';

const MAX_SWEEPS = 100;

/** Row i of the matrix that a triangle stands for, up to conjugation: before its diagonal entry, and from there on. */
function lineOf(uplo: Uplo, a: Matrix, i: number): [early: Vector, late: Vector] {
  return uplo === 'U' ? [a.column(0, i), a.row(i, i)] : [a.row(i, 0), a.column(i, i)];
}

/** The largest size in each row of the matrix that a triangle stands for, in one pass down the columns. */
function findLargestInRows(uplo: Uplo, n: number, a: Matrix, largest: Vector): void {
  fill(n, 0, largest);
  for (let j = 0; j < n; j++) {
    const end = uplo === 'U' ? j + 1 : n;
    let inColumn = largest.get(j);
    for (let i = uplo === 'U' ? 0 : j, p = a.at(i, j); i < end; i++, p += a.width) {
      const size = sizeAt(a.data, p, a.width);
      if (size > inColumn) inColumn = size;
      if (size > largest.get(i)) largest.set(i, size);
    }
    largest.set(j, inColumn);
  }
}

/** Livne and Golub's coordinate descent towards factors s that give diag(s) |A| diag(s) equal row sums. */
class Binormalization {
  /** |A| s. */
  private readonly products: Vector;
  /** The row sums less their mean, relative to it. */
  private readonly deviations: Vector;
  /** The mean of the row sums. */
  private mean = 0;

  constructor(
    private readonly uplo: Uplo,
    private readonly n: number,
    private readonly a: Matrix,
    private readonly s: Vector,
  ) {
    this.products = scratchVector(n, REAL);
    this.deviations = scratchVector(n, REAL);
  }

  /** Turns the largest size in each row into the factors, which are powers of two that make the mean nearly 1. */
  run(): void {
    const { n, s } = this;
    // Only the ratios of the factors matter until the end. At this common scale, the row sums stay in range.
    const [smallest, largest] = extremes(n, s).map((size) => Math.min(size, OVERFLOW));
    const unit = powerOfTwo((Math.log2(smallest) + Math.log2(largest)) / 4);
    for (let i = 0; i < n; i++) s.set(i, unit / Math.min(s.get(i), OVERFLOW));
    for (let sweep = 0; sweep < MAX_SWEEPS && !this.isBalanced(); sweep++) for (let i = 0; i < n; i++) this.relax(i);
    for (let i = 0; i < n; i++) s.set(i, powerOfTwo(Math.log2(s.get(i) / Math.sqrt(this.mean))));
  }

  /** Whether the standard deviation of the row sums is below their mean over √(2n). */
  private isBalanced(): boolean {
    const { n, s, products, deviations } = this;
    fill(n, 0, products);
    addSymmetricSizes(this.uplo, n, this.a, s, products, false);
    this.mean = realDot(n, s, products) / n;
    for (let i = 0; i < n; i++) deviations.set(i, (s.get(i) * products.get(i)) / this.mean - 1);
    return !(norm2(n, deviations) >= Math.SQRT1_2);
  }

  /** Changes factor i alone so as to minimise the variance, which takes the positive root of a quadratic. */
  private relax(i: number): void {
    const { n, a, s, products } = this;
    // The unknown is the ratio of the new factor to the old, and the coefficients are relative to the mean.
    const own = (s.get(i) * a.abs1(i, i) * s.get(i)) / this.mean;
    const others = (s.get(i) * products.get(i)) / this.mean - own;
    const linear = (n - 2) * others;
    const elsewhere = n - own - 2 * others;
    const ratio = (2 * elsewhere) / (linear + Math.sqrt(linear * linear + 4 * elsewhere * (n - 1) * own));
    if (!(ratio > 0 && ratio < Infinity)) return;
    const change = (ratio - 1) * s.get(i);
    const before = products.get(i);
    const [early, late] = lineOf(this.uplo, a, i);
    addSizes(i, change, early, products);
    addSizes(n - i, change, late, products.from(i));
    this.mean += ((before + products.get(i)) * change) / n;
    s.set(i, s.get(i) + change);
  }
}

/**
 * Computes powers of two S that give the rows and columns of diag(S) A diag(S) nearly equal norms, for a
 * {real symmetric|complex symmetric|Hermitian} A.
 *
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param a - [in triangle(uplo, n)] That triangle of A.
 * @param lda - Leading dimension of `a`.
 * @param s - [out n] Receives the n factors.
 * @param scond - [out] Receives the ratio of the smallest factor to the largest. From 0.1 on, scaling is not worth
 *   while.
 * @param amax - [out] Receives the size of the largest entry.
 * @param work - [work 2 * n] 2n elements, or null.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if row i is zero.
 * @routines dsyequb zsyequb zheequb
 * @category Indefinite systems
 */
export function syequb(
  call: Call,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  s: Float64Array,
  scond: Float64Array,
  amax: Float64Array,
  work: ArrayArgument,
): number {
  const triangle = triangleOptions(call, uplo, n, lda);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'in');
  const factors = call.vector('s', s, n, 'out', REAL);
  call.array('scond', scond, 1);
  call.array('amax', amax, 1);
  call.fixedWorkspace('work', work, 2 * n);
  return call.run(0, () => {
    findLargestInRows(triangle, n, matrix, factors);
    amax[0] = maxAbs(n, factors);
    const zeroRow = firstNonPositive(n, factors);
    if (zeroRow > 0) return zeroRow;
    new Binormalization(triangle, n, matrix, factors).run();
    scond[0] = spread(n, factors);
    return 0;
  });
}
