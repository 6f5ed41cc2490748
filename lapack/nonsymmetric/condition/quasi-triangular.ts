/** Guarded substitution with a real Schur form, in real arithmetic even where the system is complex. */
import { realAxpy, realDot, scale } from '../../../blas/core/level1';
import { maxAbs, sumAbs } from '../../../blas/core/norms';
import { BIG, SMALL, stored, ULP } from '../../../lib/precision/machine';
import { scratchVector } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { complexQuotient } from '../../../lib/scalar';
import { largestEntry } from '../../auxiliary/lange';
import { BlockSystem } from '../blocks/block-system';
import { type DiagonalBlock, diagonalBlocks } from '../blocks/blocks';
import { NEGLIGIBLE } from '../../linear/triangular/scaled-solver';

/** The imaginary part of a system: `firstRow`, and `diagonal` on the rest of the diagonal. */
export interface ImaginaryPart {
  readonly firstRow: Vector;
  readonly diagonal: number;
}

/** The largest entry of T or B. */
export function systemSize(n: number, t: Matrix, b: ImaginaryPart | null): number {
  return Math.max(largestEntry(n, n, t, 1), b ? Math.max(Math.abs(b.diagonal), maxAbs(n, b.firstRow)) : 0);
}

/** An infinite B must not pass for one beside which every pivot is negligible. */
export function leastPivotFor(size: number): number {
  return size === Infinity ? SMALL : Math.max(SMALL, ULP * size);
}

/** Solves with T or T + iB and their adjoints, as often as needed. The scale factors are the reference's. */
export class QuasiTriangularSolver {
  /** The order of the last block whose pivot had to be raised; 0 if none. */
  perturbedOrder = 0;
  private readonly blocks: DiagonalBlock[];
  private readonly system = new BlockSystem();
  /** The 1-norm of each column above the diagonal. */
  private readonly norms: Vector;
  private readonly leastPivot: number;
  private re!: Vector;
  private im!: Vector;
  private scale = 1;
  /** A bound on the entries of x that the next step combines. */
  private largest = 0;

  constructor(
    private readonly n: number,
    private readonly t: Matrix,
    private readonly b: ImaginaryPart | null,
  ) {
    this.blocks = diagonalBlocks(n, t);
    this.norms = scratchVector(n, REAL);
    for (let j = 0; j < n; j++) this.norms.set(j, sumAbs(j, t.column(0, j)) + (b && j > 0 ? b.firstRow.abs1(j) : 0));
    this.leastPivot = leastPivotFor(systemSize(n, t, b));
  }

  /** Overwrites the contiguous x, whose imaginary parts follow its real ones, with the solution. Returns the scale. */
  solve(adjoint: boolean, x: Vector): number {
    const { blocks } = this;
    this.re = x;
    this.im = x.from(this.n);
    this.scale = 1;
    this.perturbedOrder = 0;
    this.largest = maxAbs(this.b ? 2 * this.n : this.n, x);
    if (this.largest > BIG) this.rescaleAll(BIG / this.largest);
    if (adjoint) for (const block of blocks) this.substituteRows(block);
    else for (let k = blocks.length - 1; k >= 0; k--) this.eliminateColumns(blocks[k]);
    return this.scale;
  }

  private size(i: number): number {
    return Math.abs(this.re.get(i)) + (this.b ? Math.abs(this.im.get(i)) : 0);
  }

  private blockSize({ top, order }: DiagonalBlock): number {
    return Math.max(this.size(top), this.size(top + order - 1));
  }

  private blockNorm({ top, order }: DiagonalBlock): number {
    return Math.max(this.norms.get(top), this.norms.get(top + order - 1));
  }

  private rescale(factor: number): void {
    const rounded = stored(factor);
    scale(this.b ? 2 * this.n : this.n, rounded, this.re);
    this.scale = stored(this.scale * rounded);
  }

  /** As `rescale`, with the bound following x. */
  private rescaleAll(factor: number): void {
    this.rescale(factor);
    this.largest *= factor;
  }

  /** Solves for a block's entries, and subtracts its columns from the entries above. */
  private eliminateColumns(block: DiagonalBlock): void {
    const { t, b, re, im } = this;
    const { top, order } = block;
    this.divide(block, 1);
    const size = this.blockSize(block);
    if (size === 0 && order === 1) return;
    const norm = this.blockNorm(block);
    if (size > 1 && norm > (BIG - this.largest) / size) this.rescaleAll(1 / size);
    if (top === 0) return;
    for (let j = top; j < top + order; j++) {
      const column = t.column(0, j);
      realAxpy(top, -re.get(j), column, re);
      if (!b) continue;
      realAxpy(top, -im.get(j), column, im);
      re.set(0, re.get(0) + b.firstRow.get(j) * im.get(j));
      im.set(0, im.get(0) - b.firstRow.get(j) * re.get(j));
    }
    this.largest += order * norm * this.blockSize(block);
    if (this.largest < NEGLIGIBLE) return;
    this.largest = 0;
    for (let i = 0; i < top; i++) this.largest = Math.max(this.largest, this.size(i));
  }

  /** Subtracts the solved entries' share from a block's entries, and solves for them. */
  private substituteRows(block: DiagonalBlock): void {
    const { t, b, re, im, largest } = this;
    const { top, order } = block;
    if (largest > 1 && this.blockNorm(block) > (BIG - this.blockSize(block)) / largest) this.rescaleAll(1 / largest);
    for (let j = top; top > 0 && j < top + order; j++) {
      const column = t.column(0, j);
      re.set(j, re.get(j) - realDot(top, column, re) - (b ? b.firstRow.get(j) * im.get(0) : 0));
      if (b) im.set(j, im.get(j) - realDot(top, column, im) + b.firstRow.get(j) * re.get(0));
    }
    this.divide(block, -1);
    this.largest = Math.max(this.largest, this.blockSize(block));
  }

  /** Solves with a diagonal block, or with its adjoint if `sign` is -1. */
  private divide({ top, order }: DiagonalBlock, sign: number): void {
    const { t, b, system, re } = this;
    if (order === 1) return this.divideEntry(top, b ? sign * (top === 0 ? b.firstRow.get(0) : b.diagonal) : 0);
    const shift = b ? sign * b.diagonal : 0;
    const toImaginary = b ? this.n : 0;
    const below = sign > 0 ? t.get(top + 1, top) : t.get(top, top + 1);
    const above = sign > 0 ? t.get(top, top + 1) : t.get(top + 1, top);
    system.load(2, re.data, re.at(top), toImaginary);
    system.solve2(t.get(top, top), shift, below, above, t.get(top + 1, top + 1), shift, this.leastPivot);
    if (system.perturbed) this.perturbedOrder = 2;
    if (system.scale !== 1) this.rescale(system.scale);
    system.store(2, re.data, re.at(top), toImaginary);
  }

  private divideEntry(j: number, pivotIm: number): void {
    const { re, im } = this;
    let pivotRe = this.t.get(j, j);
    let pivotSize = Math.abs(pivotRe) + Math.abs(pivotIm);
    if (pivotSize < this.leastPivot) {
      pivotRe = pivotSize = this.leastPivot;
      this.perturbedOrder = 1;
    }
    if (pivotSize < 1 && this.size(j) > BIG * pivotSize) this.rescaleAll(1 / this.size(j));
    if (!this.b) return re.set(j, re.get(j) / pivotRe);
    const quotient = complexQuotient(re.get(j), im.get(j), pivotRe, pivotIm);
    re.set(j, quotient.re);
    im.set(j, quotient.im);
  }
}
