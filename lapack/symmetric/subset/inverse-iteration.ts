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
  /** ‖T x − λ x‖ in units of ulp · ‖T‖. */
  readonly residual: number;
  /** Whether that is as small as the error of λ allows. */
  readonly converged: boolean;
}

/** Makes the largest element of the real vector x positive. */
export function orient(n: number, x: Vector): void {
  if (x.get(argMaxAbs(n, x)) < 0) scale(n, -1, x);
}

/** Stores in the columns of the real matrix Z orthonormal vectors for the m increasing eigenvalues in w. */
export function inverseIteration(t: Tridiagonal, m: number, w: Vector, z: Matrix): Outcome[] {
  const { n } = t;
  const lu = new ShiftedLu(t);
  const noise = ULP * (lu.norm || 1);
  const random = uniformSequence();
  const outcomes: Outcome[] = [];
  for (let j = 0, first = 0; j < m; j++) {
    const lambda = lu.factor * w.get(j);
    while (lambda - lu.factor * w.get(first) > (NEIGHBOURHOOD * lu.norm) / n) first++;
    const x = z.column(0, j);
    for (let i = 0; i < n; i++) x.set(i, random());
    lu.factorize(lambda);
    const distance = lu.lastPivot;
    let residual = NaN;
    for (let step = 0; step < MAX_STEPS; step++) {
      // In a cluster, a shift that favours the vectors already found leaves only their errors: step away from it.
      if (step > 1) lu.factorize(lambda + 2 ** (step - 1) * noise);
      lu.solve(x);
      orthonormalize(n, j - first, z.block(0, first), x, random);
      if (step === 0) continue;
      const { total, transverse } = lu.residual(lambda, x);
      residual = total;
      if (!(transverse > (1 + Math.sqrt(n) / 2) * noise)) break;
    }
    orient(n, x);
    outcomes.push({ residual: residual / noise, converged: residual <= 20 * n * Math.max(noise, distance) });
  }
  return outcomes;
}

/** Makes the unit vector x orthogonal to the k columns of Q, repeating as long as most of it cancels. */
function orthonormalize(n: number, k: number, q: Matrix, x: Vector, random: () => number): void {
  const mark = markScratch();
  const components = scratchVector(k, REAL);
  for (let pass = 0, length = 0; k > 0 && pass < 5 && length < 0.7; pass++) {
    gemv('T', n, k, 1, q, x, 0, components);
    gemv('N', n, k, -1, q, components, 1, x);
    length = norm2(n, x);
    if (length > ULP * ULP) scale(n, 1 / length, x);
    else for (let i = 0; i < n; i++) x.set(i, random() / Math.sqrt(n));
  }
  releaseScratch(mark);
}

/** Lehmer's generator, on (−1, 1). It always starts alike, so that results repeat. */
function uniformSequence(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 123456789;
  return () => (2 * (state = (state * 48271) % modulus)) / modulus - 1;
}
