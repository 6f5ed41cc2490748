/** One eigenvector of a Hessenberg matrix from a good approximation to its eigenvalue. */
import { axpy, copy, fill, scale, swap } from '../../../blas/core/level1';
import { maxAbs, norm2, sumAbs } from '../../../blas/core/norms';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { type Matrix, REAL, Vector } from '../../../lib/precision/views';
import { abs, abs1, div, isZero, neg, type Scalar, sub } from '../../../lib/scalar';
import { rescaleVector } from '../../auxiliary/lascl';
import { solveTriangularScaled } from '../../linear/triangular/latrs';

export interface IterationSizes {
  /** The size of a rounding error in H. It replaces zero pivots, and the starting vector has entries of this size. */
  readonly noise: number;
  /** Below this, numbers count as zero. */
  readonly tiny: number;
}

/**
 * Overwrites x with a left or right eigenvector of H whose largest |re| + |im| is 1, and tells whether it converged. For
 * a complex w, x is complex even if H is real.
 *
 * @param hasStart - Whether x holds a starting vector.
 */
export function inverseIteration(
  side: 'L' | 'R',
  n: number,
  h: Matrix,
  w: Scalar,
  x: Vector,
  hasStart: boolean,
  { noise, tiny }: IterationSizes,
): boolean {
  const mark = markScratch();
  const u = shiftedFactor(side, n, h, w, x, noise);
  const norms = scratchVector(n, REAL);
  const root = Math.sqrt(n);
  if (hasStart) scale(n, (noise * root) / Math.max(norm2(n, x), Math.max(1, noise * root) * tiny), x);
  else fill(n, noise, x);
  // A solve that takes the noise to order 1 proves the residual small. A second one on its result would do harm if H
  // is far from normal, so each attempt starts afresh, from a vector orthogonal to the earlier ones.
  let converged = false;
  for (let attempt = 0; attempt < n; attempt++) {
    const shrinkage = solveTriangularScaled('U', side === 'R' ? 'N' : 'C', 'N', attempt > 0, n, u, x, norms);
    const growth = sumAbs(n, x);
    converged = growth >= (0.1 / root) * shrinkage;
    if (converged || Number.isNaN(growth)) break;
    fill(n, noise / (root + 1), x);
    x.set(0, noise);
    x.set(n - 1 - attempt, x.get(n - 1 - attempt) - noise * root);
  }
  const largest = maxAbs(n, x);
  if (largest > 0) rescaleVector(largest, 1, n, x);
  releaseScratch(mark);
  return converged;
}

/** The upper triangular factor of H − w I, in the field of x: by row operations for 'R', by column operations for 'L'. */
function shiftedFactor(side: 'L' | 'R', n: number, h: Matrix, w: Scalar, { width }: Vector, noise: number): Matrix {
  const u = scratchMatrix(n, n, width);
  for (let j = 0; j < n; j++) {
    const target = new Vector(u.data, u.at(0, j), width, h.width);
    copy(Math.min(j + 2, n), h.column(0, j), target);
    u.setValue(j, j, sub(u.value(j, j), w));
  }
  const size = h.width === REAL ? abs : abs1;
  for (let step = 0; step < n; step++) {
    const k = side === 'R' ? step : n - 1 - step;
    const length = n - step;
    // The line through the pivot, its neighbour, and the place in both of the pivot and of the entry to annihilate.
    const line = side === 'R' ? u.row(k, k) : u.column(0, k);
    const next = side === 'R' ? u.row(k + 1, k) : u.column(0, k - 1);
    const place = side === 'R' ? 0 : k;
    if (length > 1 && size(line.value(place)) < size(next.value(place))) swap(length, line, next);
    if (isZero(line.value(place))) line.setValue(place, noise);
    if (length > 1) axpy(length, neg(div(next.value(place), line.value(place))), line, next);
  }
  return u;
}
