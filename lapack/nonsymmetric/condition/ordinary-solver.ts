/** The solves of `QuasiTriangularSolver` by the kernel of trevc, for as long as none needs a guard. */
import { copy, realAxpy, realDot } from '../../../blas/core/level1';
import { substitutionKernels as simd } from '../../../generated/kernels/substitution.f64';
import { BIG } from '../../../lib/precision/machine';
import { scratchVector, uninitializedMatrix } from '../../../lib/precision/scratch';
import { inHeap, type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { complexQuotient } from '../../../lib/scalar';
import { isPairAt } from '../blocks/moving-block';
import { mirroredAdjoint } from '../eigenvectors/panels';
import { type ImaginaryPart, leastPivotFor, systemSize } from './quasi-triangular';

/** Without its first line, T + iB is T shifted by an imaginary number. Mirrored, its adjoint has the same form. */
export class OrdinarySolver {
  /** The order of the shifted part. */
  private readonly order: number;
  private readonly shifted: Matrix;
  private readonly mirrored: Matrix;
  /** The rest of the first row of T, if there is a B. */
  private readonly firstRow: Vector;
  private readonly reversed: Vector;
  private readonly leastPivot: number;
  /** Entries up to this size make no guard rescale. */
  private readonly limit: number;

  constructor(
    private readonly n: number,
    private readonly t: Matrix,
    private readonly b: ImaginaryPart | null,
  ) {
    const order = (this.order = b ? n - 1 : n);
    this.shifted = t.block(n - order, n - order);
    this.mirrored = mirroredAdjoint(order, this.shifted, uninitializedMatrix(order, order, REAL));
    this.firstRow = scratchVector(order, REAL);
    if (b) copy(order, t.row(0, 1), this.firstRow);
    this.reversed = scratchVector(2 * order, REAL);
    const size = systemSize(n, t, b);
    this.leastPivot = leastPivotFor(size);
    this.limit = BIG / (8 * n * n) / Math.max(1, size);
  }

  /** As in `QuasiTriangularSolver`, with a scale of 1; or returns false, and leaves x spoiled. */
  solve(adjoint: boolean, x: Vector): boolean {
    const { n, order, t, b, mirrored, reversed } = this;
    if (![t, mirrored, reversed, x].every(inHeap)) return false;
    if (!adjoint) return this.substitute(this.shifted, -1, x.from(n - order), n) && (!b || this.finishFirstRow(b, x));
    if (b && !this.eliminateFirstColumn(b, x)) return false;
    const parts = b ? [0, 1] : [0];
    for (const part of parts) copy(order, x.backwardsFrom((part + 1) * n - 1), reversed.from(part * order));
    if (!this.substitute(mirrored, 1, reversed, order)) return false;
    for (const part of parts) copy(order, reversed.from(part * order), x.backwardsFrom((part + 1) * n - 1));
    return true;
  }

  /** Solves with T − sign · i · diagonal. Probes are often unit vectors, whose trailing zeros stay zero. */
  private substitute(t: Matrix, sign: number, x: Vector, toImaginary: number): boolean {
    const { order, b, leastPivot, limit } = this;
    const [im, apart] = b ? [sign * b.diagonal, toImaginary] : [0, 0];
    let rows = order;
    while (rows > 0 && x.get(rows - 1) === 0 && x.get(rows - 1 + apart) === 0) rows--;
    if (isPairAt(order, t, rows - 1)) rows++;
    return simd.run.substituteReal(rows, t.offset, t.stride, 0, im, leastPivot, limit, x.offset, apart) === 0;
  }

  private finishFirstRow(b: ImaginaryPart, x: Vector): boolean {
    const { n, order, firstRow } = this;
    const [re, im, imaginaryRow] = [x.from(1), x.from(n + 1), b.firstRow.from(1)];
    x.set(0, x.get(0) - realDot(order, firstRow, re) + realDot(order, imaginaryRow, im));
    x.set(n, x.get(n) - realDot(order, firstRow, im) - realDot(order, imaginaryRow, re));
    return this.divideFirst(b.firstRow.get(0), x);
  }

  private eliminateFirstColumn(b: ImaginaryPart, x: Vector): boolean {
    const { n, order, firstRow } = this;
    if (!this.divideFirst(-b.firstRow.get(0), x)) return false;
    const [re, im, imaginaryRow] = [x.from(1), x.from(n + 1), b.firstRow.from(1)];
    realAxpy(order, -x.get(0), firstRow, re);
    realAxpy(order, -x.get(n), imaginaryRow, re);
    realAxpy(order, -x.get(n), firstRow, im);
    realAxpy(order, x.get(0), imaginaryRow, im);
    return true;
  }

  private divideFirst(pivotIm: number, x: Vector): boolean {
    const { n, t } = this;
    const { re, im } = complexQuotient(x.get(0), x.get(n), t.get(0, 0), pivotIm);
    x.set(0, re);
    x.set(n, im);
    return t.abs1(0, 0) + Math.abs(pivotIm) >= this.leastPivot && Math.abs(re) + Math.abs(im) <= this.limit;
  }
}
