/** Eigenvectors of a tridiagonal matrix for known eigenvalues. */
import { scale } from '../../../blas/core/level1';
import { gemv } from '../../../blas/core/level2';
import { argMaxAbs, norm2 } from '../../../blas/core/norms';
import { ULP } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import type { Tridiagonal } from '../tridiagonal';
import { ShiftedLu } from './shifted-lu';

const MAX_STEPS = 6;

/** Vectors whose eigenvalues are this many times ‖T‖ / n apart are orthogonal to n · ulp of themselves. */
const NEIGHBOURHOOD = 4;

export interface Outcome {
  /** ‖T x − λ x‖ in units of ulp · ‖T‖; NaN if x is not orthogonal to the vectors before it. */
  readonly residual: number;
  /** Whether that is as small as the error of λ allows. */
  readonly converged: boolean;
}

/** Makes the largest element of the real vector x positive. */
export function orient(n: number, x: Vector): void {
  if (x.get(argMaxAbs(n, x)) < 0) scale(n, -1, x);
}

/** The residual, in units of ulp · ‖T‖, that a good vector of order n stays within. */
export const residualBound = (n: number): number => 4 + 2 * Math.sqrt(n);

/** How many others each of the m increasing eigenvalues in w is orthogonalized against, on average. */
export function meanNeighbours(t: Tridiagonal, m: number, w: Vector): number {
  const reach = (NEIGHBOURHOOD * t.largest()) / t.n;
  let total = 0;
  for (let j = 0, first = 0; j < m; j++) {
    while (w.get(j) - w.get(first) > reach) first++;
    total += j - first;
  }
  return total / m;
}

/** Stores in the columns of the real matrix Z orthonormal vectors for the m increasing eigenvalues in w. */
export function inverseIteration(t: Tridiagonal, m: number, w: Vector, z: Matrix): Outcome[] {
  const { n } = t;
  const lu = new ShiftedLu(t);
  const noise = ULP * (lu.norm || 1);
  const random = uniformSequence();
  const outcomes: Outcome[] = [];
  // Distance makes vectors orthogonal only if they are accurate. From the first that is not, all count as neighbours.
  let allAccurate = true;
  for (let j = 0, first = 0; j < m; j++) {
    const lambda = lu.factor * w.get(j);
    while (allAccurate && lambda - lu.factor * w.get(first) > (NEIGHBOURHOOD * lu.norm) / n) first++;
    const x = z.column(0, j);
    for (let i = 0; i < n; i++) x.set(i, random());
    lu.factorize(lambda);
    const distance = lu.lastPivot;
    let residual = { total: NaN, transverse: NaN };
    let isOrthogonal = true;
    for (let step = 0; step < MAX_STEPS; step++) {
      // In a cluster, a shift that favours the vectors already found leaves only their errors: step away from it.
      if (step > 1) lu.factorize(lambda + 2 ** (step - 1) * noise);
      lu.solve(x);
      isOrthogonal = orthonormalize(n, j - first, z.block(0, first), x, random);
      if (step === 0) continue;
      residual = lu.residual(lambda, x);
      if (!(residual.transverse > (1 + Math.sqrt(n) / 2) * noise)) break;
    }
    if (allAccurate && !(residual.transverse <= residualBound(n) * noise && residual.total <= lu.norm / n)) {
      [allAccurate, first] = [false, 0];
      isOrthogonal = orthonormalize(n, j, z, x, random);
      residual = lu.residual(lambda, x);
    }
    orient(n, x);
    const total = isOrthogonal ? residual.total : NaN;
    outcomes.push({ residual: total / noise, converged: total <= 20 * n * Math.max(noise, distance) });
  }
  return outcomes;
}

/** Makes the unit vector x orthogonal to the k columns of Q, repeating as long as most of it cancels. False if that never ends. */
function orthonormalize(n: number, k: number, q: Matrix, x: Vector, random: () => number): boolean {
  if (k === 0) return true;
  const mark = markScratch();
  const components = scratchVector(k, REAL);
  let length = 0;
  for (let pass = 0; pass < 5 && !(length >= 0.7); pass++) {
    gemv('T', n, k, 1, q, x, 0, components);
    gemv('N', n, k, -1, q, components, 1, x);
    length = norm2(n, x);
    if (length > ULP * ULP) scale(n, 1 / length, x);
    else for (let i = 0; i < n; i++) x.set(i, random() / Math.sqrt(n));
  }
  releaseScratch(mark);
  return length >= 0.7;
}

/** Lehmer's generator, on (−1, 1). It always starts alike, so that results repeat. */
export function uniformSequence(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 123456789;
  return () => (2 * (state = (state * 48271) % modulus)) / modulus - 1;
}
