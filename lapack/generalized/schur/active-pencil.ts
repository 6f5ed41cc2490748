/** A Hessenberg-triangular pencil under the QZ iteration, and the bookkeeping that lets its updates wait. */
import { gemm } from '../../../blas/core/gemm';
import { scale } from '../../../blas/core/level1';
import { OVERFLOW, SAFE_MIN, ULP } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import type { Matrix } from '../../../lib/precision/views';
import type { Scalar } from '../../../lib/scalar';
import { copyMatrix } from '../../auxiliary/lacpy';
import { matrixNorm } from '../../auxiliary/lange';
import type { Rotation } from '../../auxiliary/lartg';
import { setIdentity } from '../../auxiliary/laset';
import { TransformLog } from '../reduction/transforms';

/** What the size of a matrix decides. */
export interface Magnitude {
  /** Entries up to this are negligible. */
  readonly tolerance: number;
  /** Brings the matrix to unit norm. Shifts are eigenvalues of the pencil so scaled, and hence in range. */
  readonly scale: number;
  readonly isFinite: boolean;
}

function magnitudeOf(n: number, x: Matrix, subdiagonals: number): Magnitude {
  const norm = matrixNorm('F', n, n, x, subdiagonals);
  const isFinite = Number.isFinite(norm) || Number.isFinite(matrixNorm('M', n, n, x, subdiagonals));
  const size = isFinite ? Math.min(norm, OVERFLOW) : 0;
  return { tolerance: Math.max(SAFE_MIN, ULP * size), scale: 1 / Math.max(SAFE_MIN, size), isFinite };
}

/**
 * Transformations reach a diagonal window of A and B at once. The rows above it, the columns beyond it, Q and Z take
 * them together when the window moves. Every element meets the same operations in the same order, whatever is wanted.
 */
export class ActivePencil {
  readonly sizeA: Magnitude;
  readonly sizeB: Magnitude;
  /** The unreduced diagonal block that is being worked on. */
  first = 0;
  last = -1;
  private windowFirst = 0;
  private windowLast = -1;
  /** The last column that a transformation of rows reaches at once: the window's, except in `stretch`. */
  private edge = -1;
  private readonly left: TransformLog;
  private readonly right: TransformLog;

  /** @param wantSchur - If false, nothing outside the unreduced block is updated. */
  constructor(
    private readonly wantSchur: boolean,
    readonly n: number,
    readonly lo: number,
    readonly hi: number,
    readonly a: Matrix,
    readonly b: Matrix,
    private readonly q: Matrix | null,
    private readonly z: Matrix | null,
  ) {
    const order = hi - lo + 1;
    this.sizeA = magnitudeOf(order, a.block(lo, lo), 1);
    this.sizeB = magnitudeOf(order, b.block(lo, lo), 0);
    this.left = new TransformLog(4 * order + 1);
    this.right = new TransformLog(4 * order + 1);
  }

  /** Turns to the unreduced block from `first` to `last`, all of which becomes the window. */
  select(first: number, last: number): void {
    this.moveWindow(first, last);
    this.first = first;
    this.last = last;
  }

  moveWindow(first: number, last: number): void {
    if (first === this.windowFirst && last === this.windowLast) return;
    this.flush();
    this.windowFirst = first;
    this.edge = this.windowLast = last;
  }

  /**
   * Runs `steps` steps of a bulge, which touch no column after `edge`. The window's other columns then take the
   * transformations of their rows in one pass, which is several times faster than a row at a time.
   */
  stretch(steps: number, edge: number, chase: () => void): void {
    const { a, b, left, right, windowLast } = this;
    if (edge >= windowLast) return chase();
    if (Math.max(left.count, right.count) + steps > left.capacity) this.flush();
    const start = left.count;
    this.edge = edge;
    chase();
    this.edge = windowLast;
    left.applyToRows(a, edge + 1, windowLast - edge, start);
    left.applyToRows(b, edge + 1, windowLast - edge, start);
  }

  /** Rotates rows i and i + 1, of A from column `fromA` on and of B from column `fromB` on. */
  rotateRows(i: number, rotation: Omit<Rotation, 'r'>, fromA: number, fromB: number): void {
    this.withRoom(this.left).addRotation(i, rotation);
    this.left.applyNewestToRows(this.a, fromA, this.b, fromB, this.edge);
  }

  /** Rotates columns j + 1 and j, in this order, of A down to row `toA` and of B down to row `toB`. */
  rotateColumns(j: number, rotation: Omit<Rotation, 'r'>, toA: number, toB: number): void {
    this.withRoom(this.right).addReversedRotation(j, rotation);
    this.right.applyNewestToColumns(this.windowFirst, this.a, toA, this.b, toB);
  }

  /** Reflects rows i to i + 2, from column i on. */
  reflectRows(i: number, tau: number, v1: number, v2: number): void {
    this.withRoom(this.left).addReflector(i, tau, v1, v2);
    this.left.applyNewestToRows(this.a, i, this.b, i, this.edge);
  }

  /** Reflects columns j to j + 2, down to their last nonzeros. */
  reflectColumns(j: number, tau: number, v1: number, v2: number): void {
    this.withRoom(this.right).addReflector(j, tau, v1, v2);
    this.right.applyNewestToColumns(this.windowFirst, this.a, Math.min(j + 3, this.last), this.b, j + 2);
  }

  /** Multiplies the last column of the block by a number of modulus 1. */
  turnLastColumn(phase: Scalar): void {
    this.flush();
    const { a, b, z, top, last } = this;
    scale(last - top + 1, phase, a.column(top, last));
    scale(last - top + 1, phase, b.column(top, last));
    if (z) scale(this.n, phase, z.column(0, last));
  }

  /** Updates all that lies outside the window, which the caller has replaced by Uᴴ (window) V. */
  propagate(u: Matrix, v: Matrix): void {
    const { a, b, q, z, n, top, windowFirst, windowLast } = this;
    const size = windowLast - windowFirst + 1;
    const beyond = this.end - windowLast - 1;
    const mark = markScratch();
    const wide = scratchMatrix(size, beyond, a.width);
    const tall = scratchMatrix(n, size, a.width);
    const multiply = (rows: number, x: Matrix, factor: Matrix): void => {
      gemm('N', 'N', rows, size, size, 1, x, factor, 0, tall);
      copyMatrix(rows, size, tall, x);
    };
    for (const x of [a, b]) {
      gemm('C', 'N', size, beyond, size, 1, u, x.block(windowFirst, windowLast + 1), 0, wide);
      copyMatrix(size, beyond, wide, x.block(windowFirst, windowLast + 1));
      multiply(windowFirst - top, x.block(top, windowFirst), v);
    }
    if (q) multiply(n, q.block(0, windowFirst), u);
    if (z) multiply(n, z.block(0, windowFirst), v);
    releaseScratch(mark);
  }

  /** Brings everything outside the window up to date. */
  flush(): void {
    const { a, b, q, z, n, top, left, right, windowFirst, windowLast } = this;
    if (left.count === 0 && right.count === 0) return;
    left.applyToRows(a, windowLast + 1, this.end - windowLast - 1);
    left.applyToRows(b, windowLast + 1, this.end - windowLast - 1);
    right.applyToColumns(a, top, windowFirst - top);
    right.applyToColumns(b, top, windowFirst - top);
    if (q) left.applyToColumns(q, 0, n, 0, -1);
    if (z) right.applyToColumns(z, 0, n);
    left.clear();
    right.clear();
  }

  /** As `flush`, by matrix products with the accumulated transformations. */
  flushAccumulated(): void {
    const mark = markScratch();
    const size = this.windowLast - this.windowFirst + 1;
    const [u, v] = [this.left, this.right].map((log) => {
      const factor = scratchMatrix(size, size, this.a.width);
      setIdentity(size, factor);
      log.applyToColumns(factor.block(0, -this.windowFirst), 0, size, 0, log === this.left ? -1 : 1);
      log.clear();
      return factor;
    });
    this.propagate(u, v);
    releaseScratch(mark);
  }

  /** The first row that is updated. */
  private get top(): number {
    return this.wantSchur ? 0 : this.first;
  }

  /** One past the last column that is updated. */
  private get end(): number {
    return this.wantSchur ? this.n : this.last + 1;
  }

  private withRoom(log: TransformLog): TransformLog {
    if (log.count === log.capacity) this.flush();
    return log;
  }
}
