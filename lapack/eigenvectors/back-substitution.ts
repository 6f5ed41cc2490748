/**
 * Right eigenvectors of a Schur form, many at a time. The rows are halved recursively, so that gemm does nearly all
 * the work. Each vector carries a bound on every sum that its solved entries feed, now or in a later product, and is
 * rescaled on its own before that bound can overflow.
 */
import { gemm } from '../../blas/core/gemm';
import { scale } from '../../blas/core/level1';
import { maxAbs } from '../../blas/core/norms';
import { SAFE_MIN, stored, ULP } from '../../lib/precision/machine';
import { scratchVector } from '../../lib/precision/scratch';
import { COMPLEX, type Matrix, REAL, Vector } from '../../lib/precision/views';
import { BlockSystem } from './block-system';
import type { DiagonalBlock } from './blocks';

const BIG = ULP / SAFE_MIN;
/** Up to this many rows are solved one vector at a time. */
const LEAF_ROWS = 16;

/** An eigenvector in the making. */
interface Unknown {
  readonly block: DiagonalBlock;
  /** Its column in X; the imaginary part of a pair's vector takes the next. */
  readonly column: number;
  /** The eigenvalue. */
  readonly re: number;
  readonly im: number;
  /** A smaller difference of eigenvalues is raised to this. */
  readonly leastPivot: number;
  bound: number;
}

export class BackSubstitution {
  private readonly system = new BlockSystem();
  /** For each block, the size of the entries above it, and at least 1. */
  private readonly weights: Vector;
  private unknowns: Unknown[] = [];

  /**
   * @param x - Where `solve` leaves the vectors.
   * @param mirrored - Whether T is another form in reverse order, in which ties between pivots are then broken.
   */
  constructor(
    private readonly n: number,
    private readonly t: Matrix,
    private readonly blocks: DiagonalBlock[],
    private readonly x: Matrix,
    private readonly mirrored: boolean,
  ) {
    this.weights = scratchVector(blocks.length, REAL);
    for (let b = 0; b < blocks.length; b++) {
      const { top, order } = blocks[b];
      let weight = 1;
      for (let j = top; j < top + order; j++) {
        // Taken part by part, the size cannot overflow; BIG leaves room for the factor that this loses.
        weight = Math.max(weight, maxAbs(top * t.width, new Vector(t.data, t.at(0, j), 1, REAL)));
      }
      this.weights.set(b, weight);
    }
  }

  /** Computes the unnormalised vectors of the `wanted` blocks, in order, in columns of X that are zero on entry. */
  solve(wanted: DiagonalBlock[]): void {
    let column = 0;
    this.unknowns = wanted.map((block) => {
      column += block.order;
      return this.unknown(block, column - block.order);
    });
    this.solveBlocks(0, this.blocks.indexOf(wanted[wanted.length - 1]), column);
  }

  private unknown(block: DiagonalBlock, column: number): Unknown {
    const { t } = this;
    const last = block.top + block.order - 1;
    const re = t.get(last, last);
    let im = t.width === COMPLEX ? t.imag(last, last) : 0;
    if (block.order === 2) im = Math.sqrt(t.abs1(last, block.top)) * Math.sqrt(t.abs1(block.top, last));
    const leastPivot = Math.max(ULP * Math.abs(re) + ULP * Math.abs(im), this.n / BIG);
    return { block, column, re, im, leastPivot, bound: 0 };
  }

  /** Solves the rows of blocks `first` to `last`, once all rows below have been eliminated from them. */
  private solveBlocks(first: number, last: number, columns: number): void {
    const { blocks, t, x } = this;
    const top = blocks[first].top;
    const end = blocks[last].top + blocks[last].order;
    if (end - top <= LEAF_ROWS) {
      for (const unknown of this.unknowns) if (unknown.block.top >= top) this.solveLeaf(first, last, unknown);
      return;
    }
    const middle = (first + last + 1) >> 1;
    const split = blocks[middle].top;
    this.solveBlocks(middle, last, columns);
    // The vectors of blocks above the split are zero below it.
    const j = this.unknowns.find(({ block }) => block.top >= split)!.column;
    gemm(
      'N',
      'N',
      split - top,
      columns - j,
      end - split,
      -1,
      t.block(top, split),
      x.block(split, j),
      1,
      x.block(top, j),
    );
    this.solveBlocks(first, middle - 1, columns);
  }

  private solveLeaf(first: number, last: number, unknown: Unknown): void {
    const { blocks, system, t, x } = this;
    const start = blocks[first].top;
    const toImaginary = t.width === COMPLEX ? 1 : unknown.block.order === 2 ? x.stride : 0;
    for (let b = last; b >= first; b--) {
      const { top, order } = blocks[b];
      if (top > unknown.block.top) continue;
      const at = x.at(top, unknown.column);
      system.load(order, x.data, at, toImaginary);
      if (top === unknown.block.top) this.seed(unknown);
      else this.divide(top, order, unknown);
      this.guard(this.weights.get(b), unknown);
      system.store(order, x.data, at, toImaginary);
      const from = t.at(start, top);
      const to = x.at(start, unknown.column);
      if (t.width === COMPLEX) subtractComplex(top - start, t.data, from, x.data, at, to);
      else {
        subtractReal(top - start, order, t.data, from, t.stride, x.data, at, to);
        if (toImaginary !== 0)
          subtractReal(top - start, order, t.data, from, t.stride, x.data, at + x.stride, to + x.stride);
      }
    }
  }

  /** The vector's entries in its own block: for a pair, the first is real, the second imaginary, and the larger 1. */
  private seed({ block: { top, order }, im }: Unknown): void {
    const { system, t } = this;
    system.re0 = system.norm = system.scale = 1;
    if (order === 1) return;
    const above = t.get(top, top + 1);
    const below = t.get(top + 1, top);
    if (Math.abs(above) >= Math.abs(below)) system.im1 = im / above;
    else {
      system.re0 = -im / below;
      system.im1 = 1;
    }
  }

  /** Solves with the shifted diagonal block at `top`. */
  private divide(top: number, order: number, { re, im, leastPivot }: Unknown): void {
    const { system, t, mirrored } = this;
    if (order === 1)
      return system.solve1(t.get(top, top) - re, (t.width === COMPLEX ? t.imag(top, top) : 0) - im, leastPivot);
    const i = mirrored ? top + 1 : top;
    const j = mirrored ? top : top + 1;
    if (mirrored) system.exchange();
    system.solve2(t.get(i, i) - re, -im, t.get(j, i), t.get(i, j), t.get(j, j) - re, -im, leastPivot);
    if (mirrored) system.exchange();
  }

  /** Scales the vector as the division required, and further if its new entries times `weight` could overflow a sum. */
  private guard(weight: number, unknown: Unknown): void {
    const { system } = this;
    if (system.scale !== 1) this.rescale(system.scale, unknown);
    if (unknown.bound + system.norm * weight > BIG) {
      const factor = stored(Math.min(0.25, 1 / system.norm, BIG / 4 / weight / system.norm));
      system.rescale(factor);
      this.rescale(factor, unknown);
    }
    unknown.bound += system.norm * weight;
  }

  private rescale(factor: number, unknown: Unknown): void {
    const { top, order } = unknown.block;
    for (let part = 0; part < order; part++) scale(top + order, factor, this.x.column(0, unknown.column + part));
    unknown.bound *= factor;
  }
}

/** Subtracts from the `rows` entries at x[to] the one or two columns at t[from], times the entries at x[at]. */
// prettier-ignore
function subtractReal(
  rows: number, columns: number, t: Float64Array, from: number, stride: number, x: Float64Array, at: number, to: number,
): void {
  const first = x[at];
  if (columns === 1) for (let i = 0; i < rows; i++) x[to + i] -= first * t[from + i];
  else for (let i = 0, second = x[at + 1]; i < rows; i++) x[to + i] -= first * t[from + i] + second * t[from + stride + i];
}

/** As `subtractReal`, for one complex column. */
function subtractComplex(rows: number, t: Float64Array, from: number, x: Float64Array, at: number, to: number): void {
  const re = x[at];
  const im = x[at + 1];
  for (const end = to + 2 * rows; to < end; from += 2, to += 2) {
    const tr = t[from];
    const ti = t[from + 1];
    x[to] -= re * tr - im * ti;
    x[to + 1] -= re * ti + im * tr;
  }
}
