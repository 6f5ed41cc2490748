/** The block diagonal D of a Bunch-Kaufman factorization, and the exchanges that IPIV records with it. */
import { axpy, copy, scale } from '../../../blas/core/level1';
import type { Uplo } from '../../../blas/core/options';
import type { Call } from '../../../lib/precision/call';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { conj, div, mul, type Scalar, sub } from '../../../lib/scalar';
import { scaleByQuotient } from '../general/getrf';

/** A pivot of order 1 or 2. Elimination runs down the lower triangle and up the upper one. */
export interface PivotBlock {
  /** The row that elimination meets first, and the one that it meets last: the same for order 1. */
  readonly first: number;
  readonly last: number;
  /** The row with which `last` was exchanged. */
  readonly partner: number;
}

/** The blocks in the order of elimination. `refuse` hears of a pivot that no factorization gives. */
export function pivotBlocks(
  uplo: Uplo,
  n: number,
  pivots: Int32Array,
  refuse?: (row: number) => never,
  eitherWay = false,
): PivotBlock[] {
  const blocks: PivotBlock[] = [];
  const step = uplo === 'L' ? 1 : -1;
  const isRow = (i: number): boolean => i >= 0 && i < n;
  for (let first = uplo === 'L' ? 0 : n - 1; isRow(first);) {
    const last = pivots[first] > 0 ? first : first + step;
    const partner = Math.abs(pivots[first]) - 1;
    const isBackward = (partner - last) * step < 0 && !eitherWay;
    if (!isRow(partner) || isBackward || pivots[last] !== pivots[first]) refuse?.(first);
    blocks.push({ first, last, partner });
    first = last + step;
  }
  return blocks;
}

/** Checks IPIV as an input. `eitherWay` admits the pivots of the other triangle too. */
export function checkedBlocks(call: Call, uplo: Uplo, n: number, ipiv: Int32Array, eitherWay = false): PivotBlock[] {
  const refuse = (row: number): never => {
    throw new RangeError(
      `${call.name}: ipiv for row ${row + 1} is ${ipiv[row]}, which no factorization with uplo '${uplo}' gives`,
    );
  };
  return pivotBlocks(uplo, n, call.integers('ipiv', ipiv, n), refuse, eitherWay);
}

/** The 1-based position of the first pivot of order 1 that is zero, or 0. */
export function firstZeroBlock(blocks: PivotBlock[], a: Matrix): number {
  const zero = blocks.find(({ first, last }) => first === last && a.abs1(first, first) === 0);
  return zero ? zero.first + 1 : 0;
}

/** A diagonal entry, which in a Hermitian matrix is taken as real. */
export function diagonalValue(a: Matrix, i: number, hermitian: boolean): Scalar {
  return hermitian ? a.get(i, i) : a.value(i, i);
}

/**
 * Overwrites each of n pairs (x, y) with D⁻¹ (x, y), for the pivot D in rows `first` and `last` of A. Its largest entry
 * is the one off the diagonal, so dividing by that first keeps every term in range.
 */
export function solvePair(
  a: Matrix,
  first: number,
  last: number,
  hermitian: boolean,
  n: number,
  x: Vector,
  y: Vector,
): void {
  const stored = a.value(last, first);
  const mirrored = hermitian ? conj(stored) : stored;
  const early = div(diagonalValue(a, first, hermitian), stored);
  const late = div(diagonalValue(a, last, hermitian), mirrored);
  const inverse = div(1, sub(mul(early, late), 1));
  const mark = markScratch();
  const original = scratchVector(n, x.width);
  copy(n, x, original);
  scale(n, late, x);
  axpy(n, -1, y, x);
  scaleByQuotient(n, inverse, stored, x);
  scale(n, early, y);
  axpy(n, -1, original, y);
  scaleByQuotient(n, inverse, mirrored, y);
  releaseScratch(mark);
}
