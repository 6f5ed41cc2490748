/** Selected eigenpairs of a finite tridiagonal matrix, each set by the method that suits it. */
import { copy, scale } from '../../../blas/core/level1';
import { EPS, SAFE_MIN, ULP } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, uninitializedMatrix } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { symmetricPair } from '../../auxiliary/laev2';
import { fillMatrix } from '../../auxiliary/laset';
import { divideEigenvectors } from '../divide/conquer';
import { tridiagonalEigenvalues } from '../qr/sterf';
import { robustVectors } from '../robust/mrrr';
import { bisectEigenvalues } from '../subset/bisection';
import { inverseIteration, meanNeighbours, orient, residualBound } from '../subset/inverse-iteration';
import { scaleSelection, type Selection, selectsAll } from '../subset/selection';
import { Sturm } from '../subset/sturm';
import { factorInto, sortEigenpairs, type Tridiagonal } from '../tridiagonal';

/** The share of a block's vectors from which it is faster to find them all, and takes little more room. */
const LARGE_SHARE = 2 / 3;

/** Up to this order, divide and conquer finds all vectors at least as fast as MRRR, and makes them more nearly orthogonal. */
const DIVIDED_ORDER = 512;

/** The mean number of close eigenvalues from which orthogonalization makes inverse iteration slower than MRRR. */
const CROWD = 16;

/** A spread of the diagonal's moduli up to which normwise accuracy is relative accuracy too. */
const EVEN_SPREAD = 16;

/** Inverse iteration needs its shifts to working accuracy, which subnormal or overflowing eigenvalues would not have. */
const safeFactor = (t: Tridiagonal): number => factorInto(t.largest(), 1, 1 / Math.sqrt(SAFE_MIN));

/** A multiple of T that is only read, and so need not be a copy. */
const multiple = (t: Tridiagonal, factor: number): Tridiagonal => (factor === 1 ? t : t.times(factor));

/** How many eigenvalues `selectEigenpairs` will find. */
export function countEigenpairs(t: Tridiagonal, selection: Selection): number {
  if (!selection.byValue) return selection.high - selection.low;
  const factor = safeFactor(t);
  const sturm = new Sturm(multiple(t, factor));
  const { low, high } = scaleSelection(scaleSelection(selection, factor), sturm.factor);
  return sturm.blocks.reduce((m, block) => m + Math.max(0, sturm.count(block, high) - sturm.count(block, low)), 0);
}

/**
 * Stores the selected eigenvalues in increasing order in w, and in the real matrix Z, if there is one, orthonormal
 * vectors whose largest elements are positive. T is left alone. Returns 0, or a positive number after a failure.
 *
 * @param abstol - If positive, the eigenvalues come from bisection and are at least that accurate.
 */
export function selectEigenpairs(
  t: Tridiagonal,
  selection: Selection,
  abstol: number,
  w: Vector,
  z: Matrix | null,
): number {
  const { n } = t;
  if (selectsAll(selection, n) && !(abstol > 0) && allEigenpairs(t, w, z)) return 0;
  const factor = safeFactor(t);
  const scaled = multiple(t, factor);
  const limit = z === null ? Infinity : ULP * scaled.largest();
  const tolerance = abstol > 0 ? Math.min(Math.max(abstol * factor, SAFE_MIN), limit) : 0;
  const { blocks, eigenvalues } = bisectEigenvalues(scaled, scaleSelection(selection, factor), tolerance);
  const m = eigenvalues.length;
  eigenvalues.forEach(({ value }, j) => w.set(j, value));
  let info = 0;
  if (z !== null) fillMatrix('all', n, m, 0, 0, z);
  for (let start = 0, stop = 0; z !== null && info === 0 && start < m; start = stop) {
    const { block, rank } = eigenvalues[start];
    while (stop < m && eigenvalues[stop].block === block) stop++;
    const { first, end } = blocks[block];
    info = blockVectors(
      scaled.block(first, end - first),
      rank,
      stop - start,
      w.from(start),
      abstol > 0,
      z.block(first, start),
    );
  }
  for (let j = 0; j < m; j++) w.set(j, w.get(j) / factor);
  sortEigenpairs(m, w, n, z);
  return info;
}

/** The whole spectrum to the accuracy of the norm. False if an iteration did not converge, which leaves bisection. */
function allEigenpairs(t: Tridiagonal, w: Vector, z: Matrix | null): boolean {
  const { n } = t;
  if (z === null || n <= DIVIDED_ORDER) {
    const spent = t.times(1);
    const info = z === null ? tridiagonalEigenvalues(spent) : divideEigenvectors(spent, z);
    copy(n, spent.d, w);
    if (z !== null) for (let j = 0; j < n; j++) orient(n, z.column(0, j));
    return info === 0;
  }
  fillMatrix('all', n, n, 0, 0, z);
  // These are the blocks of the QR iteration, so the eigenvalues have the bits that they have without vectors.
  for (let first = 0, order; first < n; first += order) {
    order = t.unreducedOrder(first, EPS);
    const [block, values] = [t.block(first, order), w.from(first)];
    if (!allEigenpairs(block, values, null)) return false;
    if (blockVectors(block, 0, order, values, false, z.block(first, first)) !== 0) return false;
  }
  sortEigenpairs(n, w, n, z);
  return true;
}

/**
 * The vectors of m eigenvalues of an unreduced block, from the given rank on, in a Z that is zero. Inverse iteration and
 * MRRR take time in proportion to m, and their results are checked; divide and conquer never misses.
 *
 * @param sharp - The eigenvalues are more accurate than the norm suggests, which divide and conquer cannot use.
 */
function blockVectors(t: Tridiagonal, rank: number, m: number, w: Vector, sharp: boolean, z: Matrix): number {
  const { n } = t;
  const isFew = n > 1 && (sharp || m < LARGE_SHARE * n);
  const prefersRobust = isFew ? meanNeighbours(t, m, w) > CROWD : n > DIVIDED_ORDER;
  if (prefersRobust && robustVectors(t, rank, m, w, sharp, z)) return 0;
  if (isFew && inverseIteration(t, m, w, z).every(({ residual }) => residual <= residualBound(n))) return 0;
  if (!prefersRobust && n > DIVIDED_ORDER) {
    fillMatrix('all', n, m, 0, 0, z);
    if (robustVectors(t, rank, m, w, sharp, z)) return 0;
  }
  const mark = markScratch();
  const all = m === n ? z : uninitializedMatrix(n, n, REAL);
  const info = divideEigenvectors(t.times(1), all);
  for (let j = 0; j < m; j++) {
    if (all !== z) copy(n, all.column(0, rank + j), z.column(0, j));
    orient(n, z.column(0, j));
  }
  releaseScratch(mark);
  return info;
}

/** The `abstol` that gives every eigenvalue of a scaled dominant matrix to relative accuracy. */
export function relativeTolerance(t: Tridiagonal): number {
  for (let i = 0, size = t.largest(); i < t.n; i++) if (EVEN_SPREAD * t.d.abs(i) < size) return Number.MIN_VALUE;
  return 0;
}

/** Gives m real vectors of a matrix of order 2 the signs of laev2, from which the reference's stemr takes them. */
export function orientAsPair({ d, e }: Tridiagonal, m: number, z: Matrix): void {
  const { c, s } = symmetricPair(d.get(0), e.get(0), d.get(1));
  for (let j = 0; j < m; j++) {
    const major = c * z.get(0, j) + s * z.get(1, j);
    const minor = c * z.get(1, j) - s * z.get(0, j);
    if (major + minor < 0) scale(2, -1, z.column(0, j));
  }
}

/** Stores the first and last nonzero row, from 1, of each of the m columns of Z. */
export function findSupports(n: number, m: number, z: Matrix, supports: Int32Array): void {
  for (let j = 0; j < m; j++) {
    let first = 0;
    let last = n - 1;
    while (first < last && z.get(first, j) === 0) first++;
    while (first < last && z.get(last, j) === 0) last--;
    supports[2 * j] = first + 1;
    supports[2 * j + 1] = last + 1;
  }
}
