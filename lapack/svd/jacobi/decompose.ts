/** What surrounds the preconditioned iteration: scaling, the choice between A and its adjoint, and the report. */
import { norm2 } from '../../../blas/core/norms';
import { OVERFLOW, SAFE_MAX, SAFE_MIN } from '../../../lib/precision/machine';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { takeAdjoint } from '../../auxiliary/adjoint';
import { matrixNorm } from '../../auxiliary/lange';
import { powerOfTwoWithin, rescaleMatrix, rescaleVector } from '../../auxiliary/lascl';
import { preconditionedSvd, type Strategy, type Vectors } from './preconditioned';

export interface Job extends Strategy {
  readonly mayTranspose: boolean;
  /** Whether singular values that overflow may be given in another unit than 1. */
  readonly mayScale: boolean;
}

/** INFO, and the results that the real and the integer workspace carry. */
export interface Report {
  readonly info: number;
  readonly reals: number[];
  readonly integers: number[];
}

/** The entropy, from 0 to 1, of the shares that n rows or columns have in the squared Frobenius norm. */
function entropy(n: number, norm: number, line: (i: number) => Vector): number {
  let sum = 0;
  for (let i = 0; i < n; i++) {
    const share = (norm2(n, line(i)) / norm) ** 2;
    if (share > 0) sum -= share * Math.log(share);
  }
  return n > 1 ? sum / Math.log(n) : 0;
}

/** Decomposes the finite m × n matrix A, m ≥ n > 0. */
export function decompose(m: number, n: number, a: Matrix, job: Job, values: Vector, u: Vectors, v: Vectors): Report {
  const lengths = Array.from({ length: n }, (_, j) => norm2(m, a.column(0, j)));
  const hasSubnormal = lengths.some((length) => length > 0 && length < SAFE_MIN);
  // A is made as large as its factorizations allow, which leaves most room for the small singular values.
  const from = powerOfTwoWithin(matrixNorm('M', m, n, a) || 1);
  const to = powerOfTwoWithin(SAFE_MAX / 2 ** 12 / Math.sqrt(m * n));
  rescaleMatrix(from, to, m, n, a);

  // The more the norm is concentrated in a few columns, the better pivoting preconditions.
  const norm = job.mayTranspose ? matrixNorm('F', n, n, a) : 0;
  const entropies = norm > 0 ? [entropy(n, norm, (j) => a.column(0, j)), entropy(n, norm, (i) => a.row(i, 0))] : [0, 0];
  const transposes = entropies[1] < entropies[0];
  if (transposes) takeAdjoint(n, a);
  const [left, right] = transposes ? [v, u] : [u, v];
  const strategy = transposes ? { ...job, rowSize: norm2 } : job;
  const { info, rank, conditions } = preconditionedSvd(m, n, a, strategy, values, left, right);

  const excess = (values.get(0) / to) * (from / OVERFLOW);
  const unit = job.mayScale && excess > 1 ? 4 * powerOfTwoWithin(excess) : 1;
  rescaleVector(to, from / unit, n, values);
  let nonzero = rank;
  while (nonzero > 0 && values.get(nonzero - 1) === 0) nonzero--;
  return {
    info,
    reals: [unit, 1, ...(rank > 0 && n > 1 ? conditions : [1, 1, 1]), ...entropies],
    integers: [rank, nonzero, Number(hasSubnormal), transposes ? 1 : -1],
  };
}
