/** Solves op(A) X ± X op(B) = scale C for A and B in Schur form, by tiles between which gemm does the work. */
import { gemm } from '../../../blas/core/gemm';
import { markScratch, releaseScratch, uninitializedMatrix } from '../../../lib/precision/scratch';
import { BLOCK_SIZE, tuned } from '../../../lib/precision/tuned';
import type { Matrix } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import { diagonalBlocks, type DiagonalBlock } from '../blocks/blocks';
import { replacingNonFinite } from '../blocks/non-finite';
import { type Range, type SylvesterEquation, SylvesterSubstitution } from './substitution';

export type { SylvesterEquation };

export interface SylvesterOutcome {
  readonly scale: number;
  /** Whether A and ∓B have eigenvalues so close that a pivot was raised. */
  readonly perturbed: boolean;
}

/** X overwrites C. Only divisions are guarded against overflow, and the scale is that of the reference's trsyl. */
export function solveSylvester(equation: SylvesterEquation, c: Matrix): SylvesterOutcome {
  return solve(equation, c, false);
}

/** As `solveSylvester`, but beyond one block the scale is a power of two under which no product overflows either. */
export function solveSylvesterGuarded(equation: SylvesterEquation, c: Matrix): SylvesterOutcome {
  return solve(equation, c, true);
}

function solve(given: SylvesterEquation, c: Matrix, guarded: boolean): SylvesterOutcome {
  const { m, n, adjointA, adjointB } = given;
  if (m === 0 || n === 0) return { scale: 1, perturbed: false };
  const mark = markScratch();
  // Unlike Inf, NaN reaches every unknown that depends on it, and sets off no guard.
  const equation = { ...given, a: replacingNonFinite(m, given.a, NaN), b: replacingNonFinite(n, given.b, NaN) };
  const tile = Math.max(2, tuned(BLOCK_SIZE, c.width, 'TRSYL', 12, [m, n], ''));
  const substitution = new SylvesterSubstitution(equation, c, guarded && Math.max(m, n) > tile);
  const [rows, columns] = [diagonalBlocks(m, equation.a), diagonalBlocks(n, equation.b)];
  new Tiling(equation, c, tile, substitution).solveColumns(
    new Span(adjointA ? rows : rows.reverse()),
    new Span(adjointB ? columns.reverse() : columns),
  );
  releaseScratch(mark);
  return substitution;
}

/** Adjacent rows or columns of X, as diagonal blocks of A or B in the order in which they can be solved. */
class Span implements Range {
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

/**
 * The reference's scale comes of finding the unknowns column by column. An unknown that needs no scaling would need none
 * later either, so those may be found in any order: a panel of columns is solved tile by tile until one needs scaling,
 * and only the rest of it column by column.
 */
class Tiling {
  /** The right-hand side of the tile being tried. */
  private readonly held: Matrix;

  constructor(
    private readonly equation: SylvesterEquation,
    private readonly c: Matrix,
    private readonly tile: number,
    private readonly substitution: SylvesterSubstitution,
  ) {
    this.held = uninitializedMatrix(Math.min(tile, equation.m), Math.min(tile, equation.n), c.width);
  }

  /** Halves the columns down to panels of the given width, or of one block. */
  solveColumns(rows: Span, columns: Span, width = this.tile): void {
    if (columns.length <= width || columns.blocks.length === 1) {
      const solved = this.solvePanel(rows, columns);
      if (solved < rows.blocks.length) this.solveColumns(new Span(rows.blocks.slice(solved)), columns, 1);
      return;
    }
    const { b, sign, adjointB } = this.equation;
    const [first, rest] = columns.halves();
    this.solveColumns(rows, first, width);
    const coupling = adjointB ? b.block(rest.start, first.start) : b.block(first.start, rest.start);
    const [x, c] = [this.part(rows, first), this.part(rows, rest)];
    gemm('N', adjointB ? 'C' : 'N', rows.length, rest.length, first.length, -sign, x, coupling, 1, c, false);
    this.solveColumns(rows, rest, width);
  }

  /** Halves the rows down to tiles. Returns how many of their blocks it has solved, and eliminated from the others. */
  private solvePanel(rows: Span, columns: Span): number {
    if (rows.length <= this.tile) return this.solveTile(rows, columns) ? rows.blocks.length : 0;
    const { a, adjointA } = this.equation;
    const [first, rest] = rows.halves();
    const count = this.solvePanel(first, columns);
    if (count === 0) return 0;
    const solved = new Span(first.blocks.slice(0, count));
    const coupling = adjointA ? a.block(solved.start, rest.start) : a.block(rest.start, solved.start);
    const [x, c] = [this.part(solved, columns), this.part(rest, columns)];
    gemm(adjointA ? 'C' : 'N', 'N', rest.length, columns.length, solved.length, -1, coupling, x, 1, c, false);
    return count < first.blocks.length ? count : count + this.solvePanel(rest, columns);
  }

  /** Returns false, and leaves the tile as it was, if it would have to scale out of turn. */
  private solveTile(rows: Span, columns: Span): boolean {
    const { substitution, held } = this;
    const mayScale = substitution.guarded || columns.blocks.length === 1 || rows.length === this.equation.m;
    if (!mayScale) copyMatrix(rows.length, columns.length, this.part(rows, columns), held);
    for (const column of columns.blocks) {
      for (const row of rows.blocks) {
        const taken = substitution.solveBlock(row, column, rows, columns);
        if (mayScale) substitution.reconcile(row, column, taken);
        else if (taken !== 1) {
          copyMatrix(rows.length, columns.length, held, this.part(rows, columns));
          return false;
        }
      }
    }
    return true;
  }

  private part(rows: Span, columns: Span): Matrix {
    return this.c.block(rows.start, columns.start);
  }
}
