/**
 * Solves a system to double precision with a factorization in single precision, which has twice as many SIMD
 * lanes, and iterative refinement.
 */
import { axpy } from '../../blas/core/level1';
import { maxAbs } from '../../blas/core/norms';
import { fullStorage, type Storage } from '../../blas/core/storage';
import { Call as SingleCall, type SingleComplexArray } from '../../generated/single/lib/precision/call';
import { uninitializedMatrix as singleMatrix } from '../../generated/single/lib/precision/scratch';
import type { Matrix as SingleMatrix } from '../../generated/single/lib/precision/views';
import { type ArrayArgument, type Call, HEAP_ORDER } from '../../lib/precision/call';
import { EPS } from '../../lib/precision/machine';
import { markScratch, releaseScratch, uninitializedMatrix } from '../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../lib/precision/views';
import { copyMatrix } from '../auxiliary/lacpy';
import { isFiniteMatrix } from '../auxiliary/lange';
import { narrow, widen } from './conversion';

/** What a kind of matrix contributes to the method. */
export interface MixedSystem {
  /** The entries of A that are referenced. */
  readonly entries: Storage;
  /** ‖A‖∞. */
  norm(): number;
  /** r −= A x. */
  subtractColumn(x: Vector, r: Vector): void;
  /** R −= A X. */
  subtractProduct(x: Matrix, r: Matrix): void;
  /** Overwrites a copy of A with its factors, and returns INFO. */
  factorSingle(a: SingleMatrix): number;
  /** Overwrites B with A⁻¹ B. */
  solveSingle(factors: SingleMatrix, b: SingleMatrix): void;
  /** Overwrites A with its factors and B with A⁻¹ B, and returns INFO. */
  solveDouble(b: Matrix): number;
}

const MAX_CORRECTIONS = 30;

/** The values of ITER that say why single precision was given up. */
const OVERFLOWED = -2;
const NOT_FACTORED = -3;
const NOT_CONVERGED = -MAX_CORRECTIONS - 1;

/** Checks WORK, SWORK, RWORK and ITER. */
export function checkMixedArguments(
  call: Call,
  n: number,
  nrhs: number,
  work: ArrayArgument,
  swork: SingleComplexArray | null,
  rwork: Float64Array | null,
  iter: Int32Array,
): void {
  call.fixedWorkspace('work', work, n * nrhs);
  new SingleCall(call.name, call.width).fixedWorkspace('swork', swork, n * (n + nrhs));
  call.fixedWorkspace('rwork', rwork, n, REAL);
  call.integers('iter', iter, 1);
}

/** Solves A X = B, in double precision alone if refinement fails. Stores ITER, and returns INFO. */
export function solveMixed(system: MixedSystem, nrhs: number, b: Matrix, x: Matrix, iter: Int32Array): number {
  const n = system.entries.columns;
  iter[0] = n === 0 ? 0 : refineFromSingle(system, n, nrhs, b, x);
  if (iter[0] >= 0) return 0;
  copyMatrix(n, nrhs, b, x);
  return system.solveDouble(x);
}

/** Returns the number of corrections that X needed, or the reason for giving up. */
function refineFromSingle(system: MixedSystem, n: number, nrhs: number, b: Matrix, x: Matrix): number {
  const factors = singleMatrix(n, n, b.width);
  const sides = singleMatrix(n, nrhs, b.width);
  if (!narrow(fullStorage(n, nrhs, b), sides) || !narrow(system.entries, factors)) return OVERFLOWED;
  if (system.factorSingle(factors) > 0) return NOT_FACTORED;
  system.solveSingle(factors, sides);
  widen(n, nrhs, sides, x);

  const tolerance = system.norm() * EPS * Math.sqrt(n);
  const residual = uninitializedMatrix(n, nrhs, b.width);
  for (let corrections = 0, hasPassed = false; ; corrections++) {
    copyMatrix(n, nrhs, b, residual);
    if (nrhs > 1 && n >= HEAP_ORDER) system.subtractProduct(x, residual);
    else for (let j = 0; j < nrhs; j++) system.subtractColumn(x.column(0, j), residual.column(0, j));
    if (!isFiniteMatrix(n, nrhs, residual)) return OVERFLOWED;
    if (isNegligible(n, nrhs, residual, tolerance, x)) {
      // A residual that only just passes could fail when the caller sums it in another order, so it is corrected again.
      const isClear = hasPassed || isNegligible(n, nrhs, residual, tolerance / 2, x);
      if (isClear && (n >= HEAP_ORDER || passesByProduct(system, nrhs, b, x, tolerance))) return corrections;
      hasPassed = true;
    }
    if (corrections === MAX_CORRECTIONS) return NOT_CONVERGED;
    if (!narrow(fullStorage(n, nrhs, residual), sides)) return OVERFLOWED;
    system.solveSingle(factors, sides);
    widen(n, nrhs, sides, residual);
    for (let j = 0; j < nrhs; j++) axpy(n, 1, residual.column(0, j), x.column(0, j));
  }
}

/** In a tiny system the tolerance is no more than the rounding of a residual, so the other order of sums is asked too. */
function passesByProduct(system: MixedSystem, nrhs: number, b: Matrix, x: Matrix, tolerance: number): boolean {
  const n = system.entries.columns;
  const mark = markScratch();
  const residual = uninitializedMatrix(n, nrhs, b.width);
  copyMatrix(n, nrhs, b, residual);
  system.subtractProduct(x, residual);
  const passes = isNegligible(n, nrhs, residual, tolerance, x);
  releaseScratch(mark);
  return passes;
}

/** Whether ‖r‖∞ ≤ tolerance ‖x‖∞ in every column. */
function isNegligible(n: number, nrhs: number, r: Matrix, tolerance: number, x: Matrix): boolean {
  for (let j = 0; j < nrhs; j++) if (maxAbs(n, r.column(0, j)) > tolerance * maxAbs(n, x.column(0, j))) return false;
  return true;
}
