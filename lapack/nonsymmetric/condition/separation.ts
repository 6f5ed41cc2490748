/**
 * The reciprocal condition number of an eigenvector. With its eigenvalue moved to the front, T = [λ, c; 0, T₂₂], it is
 * the least singular value of T₂₂ − λI, for which the reciprocal of an estimate of ‖(T₂₂ − λI)⁻ᴴ‖₁ stands in.
 *
 * The method is trexc followed by the guarded solves of latrs or, for a real T, of laqtr. Each field first tries the
 * same solves without guards, on kernels: at order 300 that makes dtrsna 1.7 times as fast, and ztrsna 2.6 times.
 */
import { copy } from '../../../blas/core/level1';
import { triangleStorage } from '../../../blas/core/storage';
import { separationKernels as simd } from '../../../generated/kernels/separation.f64';
import { BIG, SMALL } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import { COMPLEX, inHeap, type Matrix, REAL } from '../../../lib/precision/views';
import { hypot, sub } from '../../../lib/scalar';
import { solveTriangularScaled } from '../../linear/triangular/latrs';
import { offDiagonalNorms } from '../../linear/triangular/scaled-solver';
import { moveBlock } from '../reorder/trexc';
import { estimateInverseNorm } from '../../auxiliary/inverse-norm';
import { estimateNorm1 } from '../../auxiliary/lacn2';
import { OrdinarySolver } from './ordinary-solver';
import { type ImaginaryPart, QuasiTriangularSolver } from './quasi-triangular';

/**
 * SEP for the block of T that starts in row `top`, for n > 1.
 *
 * @param work - n × n, zero below the subdiagonal.
 */
export function separation(n: number, t: Matrix, top: number, work: Matrix): number {
  const mark = markScratch();
  const result = ordinarySeparation(n, t, top, work) ?? guardedSeparation(n, t, top, work);
  releaseScratch(mark);
  return result;
}

/** SEP for a complex T by the kernels; null if they cannot reach it, or meet a step that needs scaling. */
function ordinarySeparation(n: number, t: Matrix, top: number, work: Matrix): number | null {
  if (t.width === REAL) return null;
  const rotations = scratchVector(3 * top, REAL);
  const spare = scratchVector(n, COMPLEX);
  if (![t, work, rotations, spare].every(inHeap)) return null;
  const form = [top, t.offset, t.stride, work.offset, work.stride, rotations.offset] as const;
  if (!simd.run.moveToFront(...form)) return null;
  const estimate = estimateNorm1(
    n - 1,
    COMPLEX,
    (x, adjoint) =>
      inHeap(x) && simd.run.solveReordered(adjoint ? 0 : 1, n, ...form, BIG, x.offset, spare.offset) !== 0,
  );
  return estimate === Infinity ? null : 1 / Math.max(estimate, SMALL);
}

function guardedSeparation(n: number, t: Matrix, top: number, work: Matrix): number {
  const belowDiagonal = t.width === REAL ? 1 : 0;
  for (let j = 0; j < n; j++) copy(Math.min(n, j + 1 + belowDiagonal), t.column(0, j), work.column(0, j));
  // Blocks too close to be swapped are as good as inseparable.
  if (!moveBlock(n, work, null, top, 0)) return 1 / BIG;
  const lambda = work.value(0, 0);
  for (let j = 1; j < n; j++) work.setValue(j, j, sub(work.value(j, j), lambda));
  return t.width === COMPLEX ? triangularSeparation(n - 1, work.block(1, 1)) : realSeparation(n, work);
}

/** 1 / ‖C⁻ᴴ‖₁ for a triangular C, or 0 if that underflows. */
function triangularSeparation(n: number, c: Matrix): number {
  const norms = scratchVector(n, REAL);
  offDiagonalNorms(triangleStorage('U', n, c), norms);
  const estimate = estimateInverseNorm(
    n,
    COMPLEX,
    (x, adjoint) => solveTriangularScaled('U', adjoint ? 'N' : 'C', 'N', true, n, c, x, norms),
    SMALL,
  );
  return 1 / Math.max(estimate, SMALL);
}

/** For a real T with its block in front and the real part of λ subtracted from the rest of the diagonal. */
function realSeparation(n: number, t: Matrix): number {
  const imaginary = t.get(1, 0) === 0 ? null : triangularizePair(n, t);
  const length = imaginary ? 2 * (n - 1) : n - 1;
  if (inHeap(t)) {
    const ordinary = new OrdinarySolver(n - 1, t.block(1, 1), imaginary);
    const norm = estimateNorm1(length, REAL, (x, adjoint) => ordinary.solve(!adjoint, x));
    if (norm < Infinity) return 1 / Math.max(norm, SMALL);
  }
  const solver = new QuasiTriangularSolver(n - 1, t.block(1, 1), imaginary);
  let scale = 1;
  const estimate = estimateNorm1(length, REAL, (x, adjoint) => {
    scale = solver.solve(!adjoint, x);
  });
  return scale / Math.max(estimate, SMALL);
}

/**
 * Splits λ from its conjugate by the unitary rotation [cos, i sin; i sin, cos] of the leading block. The real part of
 * the trailing matrix replaces that of T; its imaginary part is returned.
 */
function triangularizePair(n: number, t: Matrix): ImaginaryPart {
  const below = t.get(1, 0);
  const mu = Math.sqrt(t.abs1(0, 1)) * Math.sqrt(Math.abs(below));
  const length = hypot(mu, below);
  const [cos, sin] = [mu / length, -below / length];
  const firstRow = scratchVector(n - 1, REAL);
  firstRow.set(0, 2 * mu);
  t.set(1, 1, 0);
  for (let j = 2; j < n; j++) {
    t.set(1, j, cos * t.get(1, j));
    firstRow.set(j - 1, sin * t.get(0, j));
  }
  return { firstRow, diagonal: mu };
}
