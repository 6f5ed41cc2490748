/** Householder QR with column pivoting. Within a panel the trailing update is put off, and then done by one gemm. */
import { gemm } from '../../../blas/core/gemm';
import { conjugate, copy, swap } from '../../../blas/core/level1';
import { gemv } from '../../../blas/core/level2';
import { norm2 } from '../../../blas/core/norms';
import { EPS } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { conj, neg, type Scalar } from '../../../lib/scalar';
import { applyReflector, explicitReflector } from '../reflectors/larf';
import { makeReflector } from '../reflectors/larfg';
import { factorAs } from './geqrf';
import { multiplyByQ } from './ormqr';
import { panelWidth } from './panel-width';
import { hasNegativeZero, REFERENCE_CROSSOVER, reflectFirstLine } from './signed-zeros';

/** Norms of the columns below the finished rows: kept up to date cheaply, and as last computed in full. */
interface ColumnNorms {
  readonly running: number[];
  readonly computed: number[];
}

/**
 * Factors A P = Q R. On entry a nonzero `pivots[j]` puts column j in front; on exit `pivots[j]` is the 1-based column of
 * A that is column j of A P.
 */
export function factorQrPivoted(m: number, n: number, a: Matrix, pivots: Int32Array, tau: Vector): void {
  const fixed = Math.min(m, moveFixedColumnsForward(m, n, a, pivots));
  if (fixed > 0) factorAs('QR', m, fixed, a, tau);
  if (fixed > 0) multiplyByQ('L', 'C', m, n - fixed, fixed, a, tau, a.block(0, fixed));

  const running: number[] = [];
  for (let j = 0; j < n; j++) running.push(norm2(m - fixed, a.column(fixed, j)));
  const norms = { running, computed: [...running] };
  const steps = Math.min(m, n);
  const panel = Math.min(panelWidth('GEQRF', a.width, steps, [m - fixed, n - fixed]), 32);
  // The exchanges can bring any entry to the diagonal. With no update put off, zeros keep the signs of the reference.
  const keepsZeros =
    steps - fixed <= REFERENCE_CROSSOVER && running.some((_, j) => hasNegativeZero(steps, a.column(0, j)));
  if (keepsZeros || panel === 1) {
    for (let j = fixed; j < steps; j++) {
      choosePivot(m, j, a, pivots, norms);
      tau.setValue(
        j,
        keepsZeros ? reflectFirstLine('QR', m - j, n - j, a.block(j, j)) : reflectColumn(m - j, n - j, a.block(j, j)),
      );
      recomputeNorms(m, j + 1, downdateNorms(j + 1, a.row(j, j + 1), norms), a, norms);
    }
  } else {
    for (let j = fixed; j < steps;) j += factorPanel(m, n, j, Math.min(panel, steps - j), a, pivots, tau, norms);
  }
}

/** Exchanges column j with the longest that is left, and returns which that was. */
function choosePivot(m: number, j: number, a: Matrix, pivots: Int32Array, norms: ColumnNorms): number {
  const pivot = largestNorm(j, norms.running);
  exchangeColumns(m, a, pivots, pivot, j);
  norms.running[pivot] = norms.running[j];
  norms.computed[pivot] = norms.computed[j];
  return pivot;
}

/** Takes the first step in the factorization of the m × n matrix A, and returns τ. */
function reflectColumn(m: number, n: number, a: Matrix): Scalar {
  const v = a.column(0, 0);
  const tau = makeReflector(m, v);
  const beta = v.get(0);
  v.set(0, 1);
  applyReflector('L', m, n - 1, v, conj(tau), a.block(0, 1));
  v.set(0, beta);
  return tau;
}

/** Computes the norms of the `stale` columns in full, from row `first` on. */
function recomputeNorms(m: number, first: number, stale: number[], a: Matrix, norms: ColumnNorms): void {
  for (const j of stale) norms.running[j] = norms.computed[j] = norm2(m - first, a.column(first, j));
}

function moveFixedColumnsForward(m: number, n: number, a: Matrix, pivots: Int32Array): number {
  let fixed = 0;
  for (let j = 0; j < n; j++) {
    const isFixed = pivots[j] !== 0;
    pivots[j] = j + 1;
    if (isFixed) exchangeColumns(m, a, pivots, j, fixed++);
  }
  return fixed;
}

function exchangeColumns(m: number, a: Matrix, pivots: Int32Array, p: number, q: number): void {
  swap(m, a.column(0, p), a.column(0, q));
  [pivots[p], pivots[q]] = [pivots[q], pivots[p]];
}

/**
 * Factors up to `limit` columns from `first` on and returns how many. Meanwhile the true trailing matrix is A − V Fᴴ, of
 * which only the pivot column and row are formed. The panel ends early when a column norm needs computing anew.
 */
function factorPanel(
  m: number,
  n: number,
  first: number,
  limit: number,
  a: Matrix,
  pivots: Int32Array,
  tau: Vector,
  norms: ColumnNorms,
): number {
  const mark = markScratch();
  const f = scratchMatrix(n, limit, a.width);
  const small = scratchVector(limit, a.width);
  const row = scratchVector(n, a.width);
  let stale: number[] = [];
  let k = 0;
  for (; k < limit && stale.length === 0; k++) {
    const j = first + k;
    swap(k, f.row(choosePivot(m, j, a, pivots, norms), 0), f.row(j, 0));

    copy(k, f.row(j, 0), small);
    conjugate(k, small);
    gemv('N', m - j, k, -1, a.block(j, first), small, 1, a.column(j, j));
    tau.setValue(j, makeReflector(m - j, a.column(j, j)));

    // The new column of F is τ (A − V Fᴴ)ᴴ v.
    const v = explicitReflector(m - j, a.column(j, j));
    const rest = n - j - 1;
    gemv('C', m - j, rest, tau.value(j), a.block(j, j + 1), v, 0, f.column(j + 1, k));
    gemv('C', m - j, k, neg(tau.value(j)), a.block(j, first), v, 0, small);
    gemv('N', rest, k, 1, f.block(j + 1, 0), small, 1, f.column(j + 1, k));

    // Row j is finished in its conjugate, where the update runs down the columns of F.
    copy(k, a.row(j, first), small);
    small.setValue(k, 1);
    conjugate(k, small);
    copy(rest, a.row(j, j + 1), row);
    conjugate(rest, row);
    gemv('N', rest, k + 1, -1, f.block(j + 1, 0), small, 1, row);
    conjugate(rest, row);
    copy(rest, row, a.row(j, j + 1));
    stale = downdateNorms(j + 1, row, norms);
  }
  const next = first + k;
  gemm('N', 'C', m - next, n - next, k, -1, a.block(next, first), f.block(next, 0), 1, a.block(next, next));
  recomputeNorms(m, next, stale, a, norms);
  releaseScratch(mark);
  return k;
}

function largestNorm(first: number, norms: number[]): number {
  let best = first;
  for (let j = first + 1; j < norms.length; j++) if (norms[j] > norms[best]) best = j;
  return best;
}

/** Takes a finished row out of the norms from column `first` on. Returns those that cancellation has made unreliable. */
function downdateNorms(first: number, row: Vector, { running, computed }: ColumnNorms): number[] {
  const stale: number[] = [];
  for (let j = first; j < running.length; j++) {
    if (running[j] === 0) continue;
    const share = row.abs(j - first) / running[j];
    const left = Math.max(0, (1 + share) * (1 - share));
    if (left * (running[j] / computed[j]) ** 2 <= Math.sqrt(EPS)) stale.push(j);
    else running[j] *= Math.sqrt(left);
  }
  return stale;
}
