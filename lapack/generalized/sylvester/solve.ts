/** The generalized Sylvester equation between Schur forms, halved recursively so that gemm does most of the work. */
import { gemm } from '../../../blas/core/gemm';
import { scale } from '../../../blas/core/level1';
import type { Trans } from '../../../blas/core/options';
import { stored } from '../../../lib/precision/machine';
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import type { Matrix } from '../../../lib/precision/views';
import type { CompletePivoting } from '../../linear/general/complete-pivoting';
import { diagonalBlocks } from '../../nonsymmetric/blocks/blocks';
import { isPairAt } from '../../nonsymmetric/blocks/moving-block';
import { subtractDot } from '../../nonsymmetric/sylvester/substitution';
import { type Pencil, pencilReplacingNonFinite, subpencil } from '../pencil';
import { kroneckerSystem } from './kronecker';

/** Up to this many rows and columns are solved without gemm. */
const TILE = 8;

/** Solves a factored subsystem in place, and returns the factor by which it scaled the right-hand side. */
export type SubsystemSolver = (system: CompletePivoting) => number;

export interface SylvesterOutcome {
  /** At most 1: the factor on the right-hand side that kept the solution from overflowing. */
  readonly scale: number;
  /** Positive if the pencils have equal or close eigenvalues, so that a pivot was raised. */
  readonly info: number;
}

/**
 * With `left` = (A, D) of order m and `right` = (B, E) of order n, overwrites `sides` = (C, F) with the solution (R, L)
 * of A R − L B = scale C, D R − L E = scale F, or if `adjoint` of Aᴴ R + Dᴴ L = scale C, R Bᴴ + L Eᴴ = −scale F.
 */
export function solveGeneralizedSylvester(
  adjoint: boolean,
  m: number,
  n: number,
  left: Pencil,
  right: Pencil,
  sides: Pencil,
  solver: SubsystemSolver = (system) => system.solve(),
): SylvesterOutcome {
  const mark = markScratch();
  const [first, second] = [pencilReplacingNonFinite(m, left, NaN), pencilReplacingNonFinite(n, right, NaN)];
  const substitution = new Substitution(adjoint, m, n, first, second, sides, solver);
  substitution.solve(0, m, 0, n);
  releaseScratch(mark);
  return substitution;
}

class Substitution implements SylvesterOutcome {
  scale = 1;
  info = 0;

  constructor(
    private readonly adjoint: boolean,
    private readonly m: number,
    private readonly n: number,
    private readonly left: Pencil,
    private readonly right: Pencil,
    private readonly sides: Pencil,
    private readonly solver: SubsystemSolver,
  ) {}

  /** Solves for `rows` rows from i and `columns` columns from j, once all else that they depend on is eliminated. */
  solve(i: number, rows: number, j: number, columns: number): void {
    if (Math.max(rows, columns) <= TILE) this.solveTile(i, rows, j, columns);
    else if (rows >= columns) {
      const upper = firstHalf(this.left, i, rows);
      this.splitRows(i, upper, rows - upper, j, columns);
    } else {
      const front = firstHalf(this.right, j, columns);
      this.splitColumns(i, rows, j, front, columns - front);
    }
  }

  private splitRows(i: number, upper: number, lower: number, j: number, columns: number): void {
    const coupling = subpencil(this.left, i, i + upper);
    const top = subpencil(this.sides, i, j);
    const bottom = subpencil(this.sides, i + upper, j);
    if (this.adjoint) {
      this.solve(i, upper, j, columns);
      accumulate('C', 'N', lower, columns, upper, -1, coupling.a, top.a, bottom.a);
      accumulate('C', 'N', lower, columns, upper, -1, coupling.b, top.b, bottom.a);
      this.solve(i + upper, lower, j, columns);
    } else {
      this.solve(i + upper, lower, j, columns);
      accumulate('N', 'N', upper, columns, lower, -1, coupling.a, bottom.a, top.a);
      accumulate('N', 'N', upper, columns, lower, -1, coupling.b, bottom.a, top.b);
      this.solve(i, upper, j, columns);
    }
  }

  private splitColumns(i: number, rows: number, j: number, front: number, back: number): void {
    const coupling = subpencil(this.right, j, j + front);
    const early = subpencil(this.sides, i, j);
    const late = subpencil(this.sides, i, j + front);
    if (this.adjoint) {
      this.solve(i, rows, j + front, back);
      accumulate('N', 'C', rows, front, back, 1, late.a, coupling.a, early.b);
      accumulate('N', 'C', rows, front, back, 1, late.b, coupling.b, early.b);
      this.solve(i, rows, j, front);
    } else {
      this.solve(i, rows, j, front);
      accumulate('N', 'N', rows, back, front, 1, early.b, coupling.a, late.a);
      accumulate('N', 'N', rows, back, front, 1, early.b, coupling.b, late.b);
      this.solve(i, rows, j + front, back);
    }
  }

  /** The equation goes up the rows and along the columns, and its adjoint the other way. */
  private solveTile(top: number, rows: number, first: number, columns: number): void {
    const { adjoint } = this;
    const rowBlocks = diagonalBlocks(rows, this.left.a.block(top, top));
    const columnBlocks = diagonalBlocks(columns, this.right.a.block(first, first));
    (adjoint ? columnBlocks : rowBlocks).reverse();
    for (const column of columnBlocks) {
      const j = first + column.top;
      const l = adjoint ? j + column.order : first;
      const solvedColumns = (adjoint ? first + columns : j) - l;
      for (const row of rowBlocks) {
        const i = top + row.top;
        const k = adjoint ? top : i + row.order;
        const solvedRows = (adjoint ? i : top + rows) - k;
        for (let q = 0; q < column.order; q++) {
          for (let p = 0; p < row.order; p++) this.subtractSolved(i + p, j + q, k, solvedRows, l, solvedColumns);
        }
        this.solveSubsystem(i, row.order, j, column.order);
      }
    }
  }

  /** Takes from entry (i, j) of both sides the share of `rows` solved rows from k and `columns` solved columns from l. */
  private subtractSolved(i: number, j: number, k: number, rows: number, l: number, columns: number): void {
    const { a, b: d } = this.left;
    const { a: b, b: e } = this.right;
    const { a: c, b: f } = this.sides;
    const { width } = c;
    if (this.adjoint) {
      subtractDot(rows, 1, a, a.at(k, i), width, -1, c, c.at(k, j), width, c, c.at(i, j));
      subtractDot(rows, 1, d, d.at(k, i), width, -1, f, f.at(k, j), width, c, c.at(i, j));
      subtractDot(columns, -1, b, b.at(j, l), b.stride, -1, c, c.at(i, l), c.stride, f, f.at(i, j));
      subtractDot(columns, -1, e, e.at(j, l), e.stride, -1, f, f.at(i, l), f.stride, f, f.at(i, j));
    } else {
      subtractDot(rows, 1, a, a.at(i, k), a.stride, 1, c, c.at(k, j), width, c, c.at(i, j));
      subtractDot(rows, 1, d, d.at(i, k), d.stride, 1, c, c.at(k, j), width, f, f.at(i, j));
      subtractDot(columns, -1, b, b.at(l, j), width, 1, f, f.at(i, l), f.stride, c, c.at(i, j));
      subtractDot(columns, -1, e, e.at(l, j), width, 1, f, f.at(i, l), f.stride, f, f.at(i, j));
    }
  }

  private solveSubsystem(i: number, rows: number, j: number, columns: number): void {
    const { adjoint, left, right } = this;
    const sides = subpencil(this.sides, i, j);
    const system = kroneckerSystem(adjoint, rows, columns, subpencil(left, i, i), subpencil(right, j, j), sides);
    this.info = system.factor() || this.info;
    const factor = this.solver(system);
    if (factor !== 1) this.rescale(factor);
    for (let column = 0, p = 0; column < 2 * columns; column++) {
      const target = column < columns ? sides.a : sides.b;
      const start = target.at(0, column < columns ? column : column - columns);
      for (let q = 0; q < rows * target.width; q++) target.data[start + q] = system.x[p++];
    }
  }

  private rescale(factor: number): void {
    for (const side of [this.sides.a, this.sides.b]) {
      for (let j = 0; j < this.n; j++) scale(this.m, factor, side.column(0, j));
    }
    this.scale = stored(this.scale * factor);
  }
}

/** C += sign op(A) op(B). No zero is skipped, so that a NaN shows even to an estimator's sparse probes. */
// prettier-ignore
function accumulate(
  transA: Trans, transB: Trans, m: number, n: number, k: number, sign: number, a: Matrix, b: Matrix, c: Matrix,
): void {
  gemm(transA, transB, m, n, k, sign, a, b, 1, c, false);
}

/** About half of the `count` rows from `first`, without cutting a 2 × 2 block. */
function firstHalf({ a }: Pencil, first: number, count: number): number {
  const half = count >> 1;
  return isPairAt(first + count, a, first + half - 1) ? half + 1 : half;
}
