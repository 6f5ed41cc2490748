/** Substitution for op(A) X ± X op(B) = scale C with A and B in Schur form (Bartels and Stewart), blocked by recursion. */
import { gemm } from '../../../blas/core/gemm';
import { scale } from '../../../blas/core/level1';
import { OVERFLOW, SAFE_MIN, stored, ULP } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import { BLOCK_SIZE, tuned } from '../../../lib/precision/tuned';
import { COMPLEX, type Matrix, REAL } from '../../../lib/precision/views';
import { complexQuotient } from '../../../lib/scalar';
import { copyMatrix } from '../../auxiliary/lacpy';
import { matrixNorm } from '../../auxiliary/lange';
import { powerOfTwoBelow } from '../../auxiliary/lascl';
import { BlockSystem, solveShiftedBlock } from '../blocks/block-system';
import { diagonalBlocks, type DiagonalBlock } from '../blocks/blocks';
import { solveSmallSylvester } from '../blocks/lasy2';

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

export interface SylvesterOutcome {
  readonly scale: number;
  /** Whether A and ∓B have eigenvalues so close that a pivot was raised. */
  readonly perturbed: boolean;
}

const BIG = ULP / SAFE_MIN;
/** A guarded solve shrinks C this much further than it must, because each shrinking costs a pass over all of it. */
const SLACK = 2 ** -8;

/** X overwrites C. Only divisions are guarded against overflow, and the scale is that of the reference's trsyl. */
export function solveSylvester(equation: SylvesterEquation, c: Matrix): SylvesterOutcome {
  const { m, n } = equation;
  const leaf = leafOrder(equation);
  if (Math.max(m, n) > leaf) {
    const mark = markScratch();
    const original = scratchMatrix(m, n, c.width);
    copyMatrix(m, n, c, original);
    const outcome = new SylvesterSolver(equation, c, leaf, false).solve();
    // The scale depends on the order in which the unknowns are found, so a problem that needs one starts again.
    if (outcome.scale !== 1) copyMatrix(m, n, original, c);
    releaseScratch(mark);
    if (outcome.scale === 1) return outcome;
  }
  return new SylvesterSolver(equation, c, Infinity, false).solve();
}

/** As `solveSylvester`, but beyond one block the scale is a power of two under which no product overflows either. */
export function solveSylvesterGuarded(equation: SylvesterEquation, c: Matrix): SylvesterOutcome {
  const leaf = leafOrder(equation);
  return new SylvesterSolver(equation, c, leaf, Math.max(equation.m, equation.n) > leaf).solve();
}

function leafOrder({ m, n, a }: SylvesterEquation): number {
  return Math.max(2, tuned(BLOCK_SIZE, a.width, 'TRSYL', 12, [m, n], ''));
}

/** Adjacent rows or columns of X, as diagonal blocks of A or B in the order in which they can be solved. */
class Span {
  readonly start: number;
  readonly end: number;

  constructor(readonly blocks: DiagonalBlock[]) {
    const first = blocks[0];
    const last = blocks[blocks.length - 1];
    this.start = Math.min(first.top, last.top);
    this.end = Math.max(first.top + first.order, last.top + last.order);
  }

  get length(): number {
    return this.end - this.start;
  }

  /** The half to solve first, and the half that depends on it. */
  halves(): [Span, Span] {
    const middle = this.blocks.length >> 1;
    return [new Span(this.blocks.slice(0, middle)), new Span(this.blocks.slice(middle))];
  }
}

class SylvesterSolver {
  private scale = 1;
  private perturbed = false;
  private readonly tiny: number;
  private readonly leastPivot: number;
  /** While no entry of X exceeds this, no partial sum of op(A) X ± X op(B) exceeds BIG. */
  private readonly safeSize: number;
  private readonly system = new BlockSystem();

  constructor(
    private readonly equation: SylvesterEquation,
    private readonly c: Matrix,
    private readonly leaf: number,
    private readonly guarded: boolean,
  ) {
    const { m, n, a, b } = equation;
    const subdiagonals = a.width === REAL ? 1 : 0;
    const largest = Math.max(matrixNorm('M', m, m, a, subdiagonals), matrixNorm('M', n, n, b, subdiagonals));
    this.tiny = (SAFE_MIN * m * n) / ULP;
    this.leastPivot = stored(Math.max(this.tiny, ULP * largest));
    this.safeSize = BIG / (m + n) / Math.max(1, largest);
  }

  solve(): SylvesterOutcome {
    const { m, n, a, b, adjointA, adjointB } = this.equation;
    if (m > 0 && n > 0) {
      const size = this.guarded ? Math.min(matrixNorm('M', m, n, this.c), OVERFLOW) : 0;
      if (size > BIG) this.shrinkAll(powerOfTwoBelow(BIG / size));
      const rows = diagonalBlocks(m, a);
      const columns = diagonalBlocks(n, b);
      this.solvePart(new Span(adjointA ? rows : rows.reverse()), new Span(adjointB ? columns.reverse() : columns));
    }
    return { scale: this.scale, perturbed: this.perturbed };
  }

  /** Halves the longer side, and takes the first half's share out of the second with one product. */
  private solvePart(rows: Span, columns: Span): void {
    const { a, b, sign, adjointA, adjointB } = this.equation;
    const part = (i: Span, j: Span): Matrix => this.c.block(i.start, j.start);
    if (Math.max(rows.length, columns.length) <= this.leaf) {
      for (const column of columns.blocks) for (const row of rows.blocks) this.solveBlock(row, column, rows, columns);
    } else if (rows.length >= columns.length) {
      const [first, rest] = rows.halves();
      this.solvePart(first, columns);
      const coupling = adjointA ? a.block(first.start, rest.start) : a.block(rest.start, first.start);
      const [x, c] = [part(first, columns), part(rest, columns)];
      gemm(adjointA ? 'C' : 'N', 'N', rest.length, columns.length, first.length, -1, coupling, x, 1, c);
      this.solvePart(rest, columns);
    } else {
      const [first, rest] = columns.halves();
      this.solvePart(rows, first);
      const coupling = adjointB ? b.block(rest.start, first.start) : b.block(first.start, rest.start);
      const [x, c] = [part(rows, first), part(rows, rest)];
      gemm('N', adjointB ? 'C' : 'N', rows.length, rest.length, first.length, -sign, x, coupling, 1, c);
      this.solvePart(rows, rest);
    }
  }

  /** Finds the one, two or four unknowns at a pair of diagonal blocks, given those before them in the two spans. */
  private solveBlock(row: DiagonalBlock, column: DiagonalBlock, rows: Span, columns: Span): void {
    const { a, b, sign, adjointA, adjointB } = this.equation;
    const { c } = this;
    const k = adjointA ? rows.start : row.top + row.order;
    const solvedRows = (adjointA ? row.top : rows.end) - k;
    const l = adjointB ? column.top + column.order : columns.start;
    const solvedColumns = (adjointB ? columns.end : column.top) - l;
    for (let j = column.top; j < column.top + column.order; j++) {
      for (let i = row.top; i < row.top + row.order; i++) {
        const target = c.at(i, j);
        if (adjointA) this.subtractDot(solvedRows, 1, a, a.at(k, i), a.width, -1, c.at(k, j), c.width, target);
        else this.subtractDot(solvedRows, 1, a, a.at(i, k), a.stride, 1, c.at(k, j), c.width, target);
        if (adjointB) this.subtractDot(solvedColumns, sign, b, b.at(j, l), b.stride, -1, c.at(i, l), c.stride, target);
        else this.subtractDot(solvedColumns, sign, b, b.at(l, j), b.width, 1, c.at(i, l), c.stride, target);
      }
    }
    const order = row.order * column.order;
    const needed =
      order === 1
        ? this.divide(row.top, column.top)
        : order === 2
          ? this.solvePair(row, column)
          : this.solveFour(row.top, column.top);
    if (needed !== 1 || this.guarded) this.reconcile(row, column, needed);
  }

  /** Subtracts from the entry of C at `target` the dot product of a line of T, from p on, and one of C, from q on. */
  // prettier-ignore
  private subtractDot(
    count: number, sign: number, t: Matrix, p: number, pStep: number, imaginarySign: number,
    q: number, qStep: number, target: number,
  ): void {
    const u = t.data;
    const x = this.c.data;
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
      x[target + 1] -= sign * im;
    }
    x[target] -= sign * re;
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
    const x = this.c.block(i, j);
    const outcome = solveSmallSylvester(adjointA, adjointB, sign, 2, 2, a.block(i, i), b.block(j, j), x, x);
    this.perturbed ||= outcome.perturbed;
    return outcome.scale;
  }

  /** Brings all of C to one scale after a block was solved with the scale `taken`. */
  private reconcile(row: DiagonalBlock, column: DiagonalBlock, taken: number): void {
    const { c } = this;
    let factor = taken;
    if (this.guarded) {
      let size = 0;
      for (let j = 0; j < column.order; j++) {
        for (let i = 0; i < row.order; i++) size = Math.max(size, c.abs1(row.top + i, column.top + j));
      }
      const allowed = taken * (this.safeSize / size);
      factor = allowed < 1 ? powerOfTwoBelow(allowed * SLACK) : 1;
      if (factor === 1 && taken === 1) return;
    }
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
