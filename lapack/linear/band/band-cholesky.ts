/** Cholesky factorization of a Hermitian positive definite band matrix, and solves with it. */
import type { Uplo } from '../../../blas/core/options';
import { bandAsFull, triangleBandStorage, triangleStorage } from '../../../blas/core/storage';
import { syrk } from '../../../blas/core/symmetric-level3';
import { trsm } from '../../../blas/core/triangular';
import { bandKernels as simd } from '../../../generated/kernels/band.f64';
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import { BLOCK_SIZE, tuned } from '../../../lib/precision/tuned';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { reciprocalCondition } from '../expert/condition';
import { asColumn } from '../expert/refinement';
import type { CholeskyFactor } from '../positive/cholesky-driver';
import { factorColumns } from '../positive/columns';
import { factorCholesky } from '../positive/potrf';
import { choleskySteps } from '../positive/potrs';
import { DenseBlock } from './blocks';
import { solveTriangularBand } from './substitution';
import { Part, runWindow, windowsOf } from './windows';

/** Diagonals beside the main one beyond which panels pay, and their width. */
const BLOCKED_ABOVE = 64;
const PANEL = 32;

/** The order by which `run` leaves a band where it is, unless it is to be factored by panels. */
export const choleskyOrder = (kd: number): number => (kd > BLOCKED_ABOVE ? kd : 0);

/** Overwrites the band with its factor. Returns the order of the first leading minor that is not positive, or 0. */
export function factorBandCholesky(uplo: Uplo, n: number, kd: number, ab: Matrix): number {
  const a = bandAsFull(ab, uplo === 'U' ? kd : 0);
  const panel = tuned(BLOCK_SIZE, a.width, 'PBTRF', kd > BLOCKED_ABOVE ? PANEL : 1, [n, kd], uplo);
  if (panel > 1 && panel <= kd) return factorByPanels(uplo, n, kd, a, panel);
  for (const { from, to } of windowsOf(n, kd + 1, a.width)) {
    const part = new Part(ab, 0, from, kd + 1, Math.min(n, to + kd) - from, true);
    const kernel = (line: Vector): number => {
      const [origin, stride] = [part.at(uplo === 'U' ? kd : 0, 0), part.view.stride - a.width];
      return simd.run.cholesky(from, to, a.width, origin, stride, n, kd, Number(uplo === 'U'), line.offset);
    };
    const info = runWindow(n, [part], kd * a.width, kernel, () => factorColumns(uplo, n, kd, a, from, to));
    if (info > 0) return info;
  }
  return 0;
}

/** Overwrites B with A⁻¹ B. */
export function solveBandCholesky(uplo: Uplo, n: number, kd: number, ab: Matrix, nrhs: number, b: Matrix): void {
  const factor = { uplo, diag: 'N', n, k: kd, ab } as const;
  for (const trans of choleskySteps(uplo)) solveTriangularBand(factor, trans, nrhs, b);
}

/** The factorization as refinement and the expert driver take it. Its condition estimate uses plain solves, like LU's. */
export function bandCholesky(uplo: Uplo, n: number, kd: number, ab: Matrix): CholeskyFactor {
  const solve = (nrhs: number, b: Matrix): void => solveBandCholesky(uplo, n, kd, ab, nrhs, b);
  return {
    entries: triangleBandStorage(uplo, n, kd, ab),
    factor: () => factorBandCholesky(uplo, n, kd, ab),
    solve,
    condition: (norm) => reciprocalCondition(n, ab.width, norm, (x) => solve(1, asColumn(n, x))),
  };
}

function factorByPanels(uplo: Uplo, n: number, kd: number, a: Matrix, panel: number): number {
  const band = triangleStorage(uplo, n, a, kd);
  for (let j = 0; j < n; j += panel) {
    const count = Math.min(panel, n - j);
    const corner = a.block(j, j);
    const info = factorCholesky(uplo, count, corner);
    if (info > 0) return j + info;
    const next = j + count;
    const length = Math.min(kd, n - next);
    const mark = markScratch();
    const border =
      uplo === 'U' ? new DenseBlock(band, j, next, count, length) : new DenseBlock(band, next, j, length, count);
    if (uplo === 'U') trsm('L', 'U', 'C', 'N', count, length, 1, corner, border.dense);
    else trsm('R', 'L', 'C', 'N', length, count, 1, corner, border.dense);
    syrk(uplo, uplo === 'U' ? 'C' : 'N', length, count, -1, border.dense, 1, a.block(next, next));
    border.store();
    releaseScratch(mark);
  }
  return 0;
}
