/**
 * The reciprocal condition number of an eigenvector. With its eigenvalue moved to the front, T = [λ, c; 0, T₂₂], it is
 * the least singular value of T₂₂ − λI, for which the reciprocal of an estimate of ‖(T₂₂ − λI)⁻ᴴ‖₁ stands in.
 */
import { copy } from '../../blas/core/level1';
import { maxAbs } from '../../blas/core/norms';
import { separationKernels as simd } from '../../generated/kernels/separation.f64';
import { markScratch, releaseScratch, scratchVector } from '../../lib/precision/scratch';
import { COMPLEX, inHeap, type Matrix, REAL, type Vector } from '../../lib/precision/views';
import { hypot, sub } from '../../lib/scalar';
import { rescaleVector } from '../auxiliary/lascl';
import { solveTriangularScaled } from '../linear/latrs';
import { BIG, SMALL } from '../linear/scaled-solver';
import { moveBlock } from '../schur/trexc';
import { estimateNorm1 } from './lacn2';
import { type ImaginaryPart, QuasiTriangularSolver } from './quasi-triangular';

/**
 * SEP for the block of T that starts in row `top`, for n > 1.
 *
 * @param work - n × n, zero below the subdiagonal.
 */
export function separation(n: number, t: Matrix, top: number, work: Matrix): number {
  const belowDiagonal = t.width === REAL ? 1 : 0;
  for (let j = 0; j < n; j++) copy(Math.min(n, j + 1 + belowDiagonal), t.column(0, j), work.column(0, j));
  // Blocks too close to be swapped are as good as inseparable.
  if (!moveBlock(n, work, null, top, 0)) return 1 / BIG;
  const lambda = work.value(0, 0);
  for (let j = 1; j < n; j++) work.setValue(j, j, sub(work.value(j, j), lambda));
  const mark = markScratch();
  const result = t.width === COMPLEX ? triangularSeparation(n - 1, work.block(1, 1)) : realSeparation(n, work);
  releaseScratch(mark);
  return result;
}

/** 1 / ‖C⁻ᴴ‖₁ for a triangular C, or 0 if that underflows. */
function triangularSeparation(n: number, c: Matrix): number {
  const norms = scratchVector(n, REAL);
  const spare = scratchVector(n, COMPLEX);
  let normsKnown = false;
  const estimate = estimateNorm1(n, COMPLEX, (x, adjoint) => {
    if (solveIfOrdinary(!adjoint, n, c, x, spare)) return true;
    const scale = solveTriangularScaled('U', adjoint ? 'N' : 'C', 'N', normsKnown, n, c, x, norms);
    normsKnown = true;
    if (scale === 1) return true;
    if (scale === 0 || scale < maxAbs(n, x) * SMALL) return false;
    rescaleVector(scale, 1, n, x);
    return true;
  });
  return 1 / Math.max(estimate, SMALL);
}

/** Overwrites x with C⁻¹ x or C⁻ᴴ x if the kernels can do so without scaling, and tells whether they could. */
function solveIfOrdinary(adjoint: boolean, n: number, c: Matrix, x: Vector, spare: Vector): boolean {
  if (!inHeap(c) || !inHeap(spare)) return false;
  copy(n, x, spare);
  const rowsLeft = adjoint
    ? simd.run.substituteAdjoint(n, c.offset, c.stride, BIG, spare.offset)
    : simd.run.substituteComplex(n, c.offset, c.stride, 0, 0, 0, BIG, spare.offset);
  if (rowsLeft === 0) copy(n, spare, x);
  return rowsLeft === 0;
}

/** For a real T with its block in front and the real part of λ subtracted from the rest of the diagonal. */
function realSeparation(n: number, t: Matrix): number {
  const imaginary = t.get(1, 0) === 0 ? null : triangularizePair(n, t);
  const solver = new QuasiTriangularSolver(n - 1, t.block(1, 1), imaginary);
  let scale = 1;
  const estimate = estimateNorm1(imaginary ? 2 * (n - 1) : n - 1, REAL, (x, adjoint) => {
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
