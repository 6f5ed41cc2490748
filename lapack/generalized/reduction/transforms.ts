/** Small transformations that are noted as they arise, and later applied together while their operand is in the cache. */
import { complexRotateLoop, rotateLoop } from '../../../blas/core/loops';
import { transformsKernels as simd } from '../../../generated/kernels/transforms.f64';
import { scratchVector } from '../../../lib/precision/scratch';
import { inHeap, type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { imagPart, realPart } from '../../../lib/scalar';
import { joinTasks, threadCount } from '../../../lib/threads';
import type { Rotation } from '../../auxiliary/lartg';

/**
 * Reals per entry. A rotation of elements i and i + 1 is (i, c, re s, im s). A real reflector I − τ v vᵀ of elements i
 * to i + 2, with v = (1, v₁, v₂), is (~i, τ, v₁, v₂).
 */
const ENTRY = 4;

/** Entries times lines from which sharing among threads pays. */
const SHARED_WORK = 100_000;

/** A sequence of transformations, each of two or three adjacent rows or columns. */
export class TransformLog {
  count = 0;
  private lowest = 0;
  private highest = 0;
  private readonly entries: Vector;

  constructor(readonly capacity: number) {
    this.entries = scratchVector(capacity * ENTRY, REAL);
  }

  /** Notes x = c x + s y, y = c y − conj(s) x for the elements x and y at i and i + 1. */
  addRotation(i: number, { c, s }: Omit<Rotation, 'r'>): void {
    this.add(i, i + 1, i, c, realPart(s), imagPart(s));
  }

  /** As `addRotation`, with x at i + 1 and y at i. */
  addReversedRotation(i: number, { c, s }: Omit<Rotation, 'r'>): void {
    this.add(i, i + 1, i, c, -realPart(s), imagPart(s));
  }

  addReflector(i: number, tau: number, v1: number, v2: number): void {
    this.add(i, i + 2, ~i, tau, v1, v2);
  }

  /** Transforms the rows of X, in `lines` columns from `first` on, by the entries from `start` on. */
  applyToRows(x: Matrix, first: number, lines: number, start = 0): void {
    const count = this.count - start;
    if (count <= 0 || lines <= 0) return;
    if (!this.reaches(x)) return this.scalarApply(start, 1, x, x.at(0, first), x.width, x.stride, lines);
    const { lowest, span } = this;
    const slice = sliceOf(count * x.width, lines);
    const log = this.entries.at(start * ENTRY);
    if (slice === lines)
      return simd.run.transformRows(log, count, x.width, x.at(0, first), x.stride, lines, lowest, span);
    for (let j = 0; j < lines; j += slice) {
      const share = Math.min(slice, lines - j);
      simd.spawn('transformRows', log, count, x.width, x.at(0, first + j), x.stride, share, lowest, span);
    }
    joinTasks();
  }

  /**
   * Transforms the columns of X, in `lines` rows from `first` on, by the entries from `start` on. With a `sign` of -1
   * the sines are conjugated, which multiplies X by the adjoint of what the log does to rows.
   */
  applyToColumns(x: Matrix, first: number, lines: number, start = 0, sign = 1): void {
    const count = this.count - start;
    if (count <= 0 || lines <= 0) return;
    if (!this.reaches(x)) return this.scalarApply(start, sign, x, x.at(first, 0), x.stride, x.width, lines);
    const { span } = this;
    const slice = sliceOf(count * x.width, lines);
    const log = this.entries.at(start * ENTRY);
    if (slice === lines)
      return simd.run.transformColumns(log, count, x.width, sign, x.at(first, 0), x.stride, lines, span);
    for (let i = 0; i < lines; i += slice) {
      const share = Math.min(slice, lines - i);
      simd.spawn('transformColumns', log, count, x.width, sign, x.at(first + i, 0), x.stride, share, span);
    }
    joinTasks();
  }

  /** Applies the newest entry to the rows of A and B, each from a column of its own up to column `last`. */
  applyNewestToRows(a: Matrix, firstA: number, b: Matrix, firstB: number, last: number): void {
    const newest = this.count - 1;
    const linesA = last - firstA + 1;
    const linesB = last - firstB + 1;
    if (this.reaches(a) && inHeap(b)) {
      const { width } = a;
      const entry = this.entries.at(newest * ENTRY);
      // prettier-ignore
      simd.run.transformPair(entry, width, a.at(0, firstA), width, a.stride, linesA, b.at(0, firstB), width, b.stride, linesB);
    } else {
      this.applyToRows(a, firstA, linesA, newest);
      this.applyToRows(b, firstB, linesB, newest);
    }
  }

  /** Applies the newest entry to the columns of A and B, each from row `first` down to a row of its own. */
  applyNewestToColumns(first: number, a: Matrix, lastA: number, b: Matrix, lastB: number): void {
    const newest = this.count - 1;
    const linesA = lastA - first + 1;
    const linesB = lastB - first + 1;
    if (this.reaches(a) && inHeap(b)) {
      const { width } = a;
      const entry = this.entries.at(newest * ENTRY);
      // prettier-ignore
      simd.run.transformPair(entry, width, a.at(first, 0), a.stride, width, linesA, b.at(first, 0), b.stride, width, linesB);
    } else {
      this.applyToColumns(a, first, linesA, newest);
      this.applyToColumns(b, first, linesB, newest);
    }
  }

  clear(): void {
    this.count = 0;
  }

  /** How many rows or columns the entries touch. */
  private get span(): number {
    return this.highest - this.lowest + 1;
  }

  private reaches(x: Matrix): boolean {
    return inHeap(x) && inHeap(this.entries);
  }

  private add(lowest: number, highest: number, code: number, first: number, second: number, third: number): void {
    if (this.count === 0 || lowest < this.lowest) this.lowest = lowest;
    if (this.count === 0 || highest > this.highest) this.highest = highest;
    const { data, offset } = this.entries;
    const at = offset + this.count++ * ENTRY;
    data[at] = code;
    data[at + 1] = first;
    data[at + 2] = second;
    data[at + 3] = third;
  }

  /** The twin of the kernels. */
  private scalarApply(
    start: number,
    sign: number,
    { data, width }: Matrix,
    corner: number,
    along: number,
    across: number,
    lines: number,
  ): void {
    const log = this.entries.data;
    for (let at = this.entries.at(start * ENTRY), end = this.entries.at(this.count * ENTRY); at < end; at += ENTRY) {
      const code = log[at] | 0;
      const p = corner + (code < 0 ? ~code : code) * along;
      const first = log[at + 1],
        second = log[at + 2],
        third = log[at + 3];
      if (code < 0) reflect(lines, first, second, third, data, p, along, across);
      else if (width === REAL) rotateLoop(lines, first, second, data, p, across, data, p + along, across);
      else complexRotateLoop(lines, first, second, sign * third, data, p, across, data, p + along, across);
    }
  }
}

/** The lines that one thread takes. */
function sliceOf(workPerLine: number, lines: number): number {
  if (workPerLine * lines < SHARED_WORK) return lines;
  return Math.min(lines, 16 * Math.ceil(lines / threadCount() / 16));
}

function reflect(
  n: number,
  tau: number,
  v1: number,
  v2: number,
  data: Float64Array,
  p: number,
  along: number,
  across: number,
): void {
  for (; n > 0; n--, p += across) {
    const sum = tau * (data[p] + v1 * data[p + along] + v2 * data[p + 2 * along]);
    data[p] -= sum;
    data[p + along] -= sum * v1;
    data[p + 2 * along] -= sum * v2;
  }
}
