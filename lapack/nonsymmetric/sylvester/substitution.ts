/** The steps of substitution for op(A) X ± X op(B) = scale C with A and B in Schur form (Bartels and Stewart). */
import { scale } from '../../../blas/core/level1';
import { schurKernels as simd } from '../../../generated/kernels/schur.f64';
import { BIG, OVERFLOW, SAFE_MIN, SMALL, stored, ULP } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import { COMPLEX, inHeap, type Matrix, REAL } from '../../../lib/precision/views';
import { complexQuotient } from '../../../lib/scalar';
import { copyMatrix } from '../../auxiliary/lacpy';
import { matrixNorm } from '../../auxiliary/lange';
import { powerOfTwoBelow } from '../../auxiliary/lascl';
import { BlockSystem, solveShiftedBlock } from '../blocks/block-system';
import type { DiagonalBlock } from '../blocks/blocks';
import { solveSmallSylvester } from '../blocks/lasy2';
import { replacingNonFinite, subdiagonalsOf } from '../blocks/non-finite';

/** op(A) X + sign X op(B) = scale C, where A has order m, B has order n, and op is nothing or the adjoint. */
export interface SylvesterEquation {
  readonly adjointA: boolean;
  readonly adjointB: boolean;
  readonly sign: number;
  readonly m: number;
  readonly n: number;
  readonly a: Matrix;
  readonly b: Matrix;
}

/** Adjacent rows or columns of X. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A guarded solve shrinks C this much further than it must, because each shrinking costs a pass over all of it. */
const SLACK = 2 ** -8;

/** The largest modulus in a Schur form, apart from Inf and NaN. */
function largestFinite(n: number, t: Matrix): number {
  return matrixNorm('M', n, n, replacingNonFinite(n, t, 0), subdiagonalsOf(t));
}

/**
 * Subtracts from the entry of C at `target` `sign` times the dot product of a line of T, from p on, and one of X, from
 * q on. An `imaginarySign` of -1 conjugates T.
 */
// prettier-ignore
export function subtractDot(
  count: number, sign: number, t: Matrix, p: number, pStep: number, imaginarySign: number,
  { data: x }: Matrix, q: number, qStep: number, c: Matrix, target: number,
): void {
  const u = t.data;
  let re = 0;
  if (t.width === REAL) {
    for (let k = 0; k < count; k++, p += pStep, q += qStep) re += u[p] * x[q];
  } else {
    let im = 0;
    for (let k = 0; k < count; k++, p += pStep, q += qStep) {
      const ui = imaginarySign * u[p + 1];
      re += u[p] * x[q] - ui * x[q + 1];
      im += u[p] * x[q + 1] + ui * x[q];
    }
    c.data[target + 1] -= sign * im;
  }
  c.data[target] -= sign * re;
}

export class SylvesterSubstitution {
  scale = 1;
  perturbed = false;
  private readonly tiny: number;
  private readonly leastPivot: number;
  /** While no entry of X exceeds this, no partial sum of op(A) X ± X op(B) exceeds BIG. */
  private readonly safeSize: number;
  private readonly system = new BlockSystem();

  /** @param guarded - Whether to keep products from overflowing too, by powers of two. */
  constructor(
    private readonly equation: SylvesterEquation,
    private readonly c: Matrix,
    readonly guarded: boolean,
  ) {
    const { m, n, a, b } = equation;
    const largest = Math.max(largestFinite(m, a), largestFinite(n, b));
    this.tiny = (SAFE_MIN * m * n) / ULP;
    this.leastPivot = stored(Math.max(this.tiny, ULP * largest));
    this.safeSize = BIG / (m + n) / Math.max(1, largest);
    const size = guarded ? Math.min(matrixNorm('M', m, n, c), OVERFLOW) : 0;
    if (size > BIG) this.shrinkAll(powerOfTwoBelow(BIG / size));
  }

  /**
   * Finds the one, two or four unknowns at a pair of diagonal blocks, given those before them in the two ranges. Returns
   * the scale that they have taken, for `reconcile`.
   */
  solveBlock(row: DiagonalBlock, column: DiagonalBlock, rows: Range, columns: Range): number {
    const { a, b, sign, adjointA, adjointB } = this.equation;
    const { c } = this;
    const k = adjointA ? rows.start : row.top + row.order;
    const solvedRows = (adjointA ? row.top : rows.end) - k;
    const l = adjointB ? column.top + column.order : columns.start;
    const solvedColumns = (adjointB ? columns.end : column.top) - l;
    for (let j = column.top; j < column.top + column.order; j++) {
      for (let i = row.top; i < row.top + row.order; i++) {
        const target = c.at(i, j);
        if (adjointA) subtractDot(solvedRows, 1, a, a.at(k, i), a.width, -1, c, c.at(k, j), c.width, c, target);
        else subtractDot(solvedRows, 1, a, a.at(i, k), a.stride, 1, c, c.at(k, j), c.width, c, target);
        if (adjointB) subtractDot(solvedColumns, sign, b, b.at(j, l), b.stride, -1, c, c.at(i, l), c.stride, c, target);
        else subtractDot(solvedColumns, sign, b, b.at(l, j), b.width, 1, c, c.at(i, l), c.stride, c, target);
      }
    }
    const order = row.order * column.order;
    if (order === 1) return this.divide(row.top, column.top);
    return order === 2 ? this.solvePair(row, column) : this.solveFour(row.top, column.top);
  }

  /** One unknown. This and the next two solve in place, and return the scale that their own entries have taken. */
  private divide(i: number, j: number): number {
    const { a, b, sign, adjointA, adjointB } = this.equation;
    const { c } = this;
    let re = a.get(i, i) + sign * b.get(j, j);
    let im = c.width === REAL ? 0 : (adjointA ? -1 : 1) * a.imag(i, i) + (adjointB ? -sign : sign) * b.imag(j, j);
    if (Math.abs(re) + Math.abs(im) <= this.leastPivot) {
      re = this.leastPivot;
      im = 0;
      this.perturbed = true;
    }
    const pivot = Math.abs(re) + Math.abs(im);
    const size = c.abs1(i, j);
    const factor = pivot < 1 && size > 1 && size > pivot / this.tiny ? stored(1 / size) : 1;
    if (c.width === COMPLEX) c.setValue(i, j, complexQuotient(c.get(i, j) * factor, c.imag(i, j) * factor, re, im));
    else c.set(i, j, (c.get(i, j) * factor) / re);
    return factor;
  }

  /** Two unknowns in a column or, transposed, in a row: a 2 × 2 block shifted by the other matrix's eigenvalue. */
  private solvePair({ top: i, order }: DiagonalBlock, { top: j }: DiagonalBlock): number {
    const { a, b, sign, adjointA, adjointB } = this.equation;
    const { c, system, leastPivot } = this;
    const second = order === 2 ? c.at(i + 1, j) : c.at(i, j + 1);
    system.load(1, c.data, c.at(i, j), 0);
    system.re1 = c.data[second];
    if (order === 2) solveShiftedBlock(adjointA, 2, leastPivot, 1, a.block(i, i), 1, 1, -sign * b.get(j, j), 0, system);
    else solveShiftedBlock(!adjointB, 2, leastPivot, sign, b.block(j, j), 1, 1, -a.get(i, i), 0, system);
    c.set(i, j, system.re0);
    c.data[second] = system.re1;
    this.perturbed ||= system.perturbed;
    return system.scale;
  }

  private solveFour(i: number, j: number): number {
    const { a, b, sign, adjointA, adjointB } = this.equation;
    if (this.solvesInKernel(i, j)) return 1;
    const x = this.c.block(i, j);
    const outcome = solveSmallSylvester(adjointA, adjointB, sign, 2, 2, a.block(i, i), b.block(j, j), x, x);
    this.perturbed ||= outcome.perturbed;
    return outcome.scale;
  }

  /** The kernel that swaps blocks solves an ordinary system with the same roundings. */
  private solvesInKernel(i: number, j: number): boolean {
    const { a, b, sign, adjointA, adjointB } = this.equation;
    const { c } = this;
    if (!(inHeap(a) && inHeap(b) && inHeap(c))) return false;
    // prettier-ignore
    return !!simd.run.solveOrdinaryPairs(
      a.at(i, i), adjointA ? a.stride : 1, adjointA ? 1 : a.stride, sign,
      b.at(j, j), adjointB ? b.stride : 1, adjointB ? 1 : b.stride, c.at(i, j), c.stride, ULP, SMALL,
    );
  }

  /** Brings all of C to one scale after a block was solved with the scale `taken`. */
  reconcile(row: DiagonalBlock, column: DiagonalBlock, taken: number): void {
    const { c } = this;
    let factor = taken;
    if (this.guarded) {
      let size = 0;
      for (let j = 0; j < column.order; j++) {
        for (let i = 0; i < row.order; i++) size = Math.max(size, c.abs1(row.top + i, column.top + j));
      }
      const allowed = taken * (this.safeSize / size);
      factor = allowed < 1 ? powerOfTwoBelow(allowed * SLACK) : 1;
    }
    if (factor === 1 && taken === 1) return;
    const mark = markScratch();
    const block = c.block(row.top, column.top);
    const solved = scratchMatrix(row.order, column.order, c.width);
    copyMatrix(row.order, column.order, block, solved);
    if (factor !== 1) this.shrinkAll(factor);
    copyMatrix(row.order, column.order, solved, block);
    if (factor !== taken) for (let j = 0; j < column.order; j++) scale(row.order, factor / taken, block.column(0, j));
    releaseScratch(mark);
  }

  private shrinkAll(factor: number): void {
    const { m, n } = this.equation;
    for (let j = 0; j < n; j++) scale(m, factor, this.c.column(0, j));
    this.scale = stored(this.scale * factor);
  }
}
