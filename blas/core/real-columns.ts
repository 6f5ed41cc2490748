import { blasKernels as simd } from '../../generated/kernels/blas.f64';
import { inHeap, type Vector } from '../../lib/precision/views';
import { axpyLoop, dotLoop } from './loops';
import type { Storage } from './storage';

/** Rows from which a kernel repays its call. */
const KERNEL_ROWS = 12;

/** The `Columns` of a real matrix. */
export class RealColumns {
  private readonly data: Float64Array;
  private readonly hasKernels: boolean;

  constructor(
    private readonly alpha: number,
    private readonly a: Storage,
    private readonly x: Vector,
    private readonly y: Vector,
  ) {
    this.data = a.origin.data;
    this.hasKernels = inHeap(a.origin) && inHeap(x) && inHeap(y);
  }

  add(j: number, top: number, bottom: number): void {
    const { a, x, y } = this;
    const rows = bottom - top;
    const weight = this.alpha * x.get(j);
    if (this.suitsKernels(rows, y)) simd.run.axpy(rows, weight, a.at(top, j), 1, y.at(top), 1);
    else axpyLoop(rows, weight, this.data, a.at(top, j), 1, y.data, y.at(top), y.stride);
  }

  addGroup(j: number, top: number, bottom: number): void {
    const { alpha, a, x, y, data } = this;
    const rows = bottom - top;
    if (this.suitsKernels(rows, y)) {
      if (a.isEvenlySpaced) simd.run.gemv(rows, 4, alpha, a.at(top, j), a.stride, x.at(j), x.stride, y.at(top));
      else for (let c = j; c < j + 4; c++) this.add(c, top, bottom);
      return;
    }
    const { data: sums, stride } = y;
    const p0 = a.at(top, j),
      p1 = a.at(top, j + 1),
      p2 = a.at(top, j + 2),
      p3 = a.at(top, j + 3);
    const w0 = alpha * x.get(j),
      w1 = alpha * x.get(j + 1),
      w2 = alpha * x.get(j + 2),
      w3 = alpha * x.get(j + 3);
    for (let i = 0, q = y.at(top); i < rows; i++, q += stride) {
      sums[q] = sums[q] + w0 * data[p0 + i] + w1 * data[p1 + i] + w2 * data[p2 + i] + w3 * data[p3 + i];
    }
  }

  dot(j: number, top: number, bottom: number): void {
    const { a, x, y } = this;
    const rows = bottom - top;
    if (rows <= 0) return;
    const sum = this.suitsKernels(rows, x)
      ? simd.run.dot(rows, a.at(top, j), x.at(top))
      : dotLoop(rows, this.data, a.at(top, j), 1, x.data, x.at(top), x.stride);
    y.data[y.at(j)] += this.alpha * sum;
  }

  dotGroup(j: number, top: number, bottom: number): void {
    const { alpha, a, x, y, data } = this;
    const rows = bottom - top;
    if (rows <= 0) return;
    if (this.suitsKernels(rows, x)) {
      if (a.isEvenlySpaced)
        simd.run.gemvTransposed(rows, 4, alpha, a.at(top, j), a.stride, x.at(top), y.at(j), y.stride);
      else for (let c = j; c < j + 4; c++) this.dot(c, top, bottom);
      return;
    }
    const { data: factors, stride } = x;
    const p0 = a.at(top, j),
      p1 = a.at(top, j + 1),
      p2 = a.at(top, j + 2),
      p3 = a.at(top, j + 3);
    let s0 = 0,
      s1 = 0,
      s2 = 0,
      s3 = 0;
    for (let i = 0, q = x.at(top); i < rows; i++, q += stride) {
      const factor = factors[q];
      s0 += data[p0 + i] * factor;
      s1 += data[p1 + i] * factor;
      s2 += data[p2 + i] * factor;
      s3 += data[p3 + i] * factor;
    }
    y.data[y.at(j)] += alpha * s0;
    y.data[y.at(j + 1)] += alpha * s1;
    y.data[y.at(j + 2)] += alpha * s2;
    y.data[y.at(j + 3)] += alpha * s3;
  }

  update(j: number, top: number, bottom: number): void {
    const { a, x, y } = this;
    const rows = bottom - top;
    const weight = this.alpha * y.get(j);
    if (this.suitsKernels(rows, x)) simd.run.axpy(rows, weight, x.at(top), 1, a.at(top, j), 1);
    else axpyLoop(rows, weight, x.data, x.at(top), x.stride, this.data, a.at(top, j), 1);
  }

  updateGroup(j: number, top: number, bottom: number): void {
    const { alpha, a, x, y, data } = this;
    const rows = bottom - top;
    if (this.suitsKernels(rows, x)) {
      for (let c = j; c < j + 4; c++) this.update(c, top, bottom);
      return;
    }
    const { data: factors, stride } = x;
    const p0 = a.at(top, j),
      p1 = a.at(top, j + 1),
      p2 = a.at(top, j + 2),
      p3 = a.at(top, j + 3);
    const w0 = alpha * y.get(j),
      w1 = alpha * y.get(j + 1),
      w2 = alpha * y.get(j + 2),
      w3 = alpha * y.get(j + 3);
    for (let i = 0, q = x.at(top); i < rows; i++, q += stride) {
      const factor = factors[q];
      data[p0 + i] += w0 * factor;
      data[p1 + i] += w1 * factor;
      data[p2 + i] += w2 * factor;
      data[p3 + i] += w3 * factor;
    }
  }

  addDiagonal(j: number): void {
    this.y.data[this.y.at(j)] += this.alpha * this.x.get(j) * this.data[this.a.at(j, j)];
  }

  multiplyByDiagonal(j: number): void {
    this.y.data[this.y.at(j)] *= this.data[this.a.at(j, j)];
  }

  divideByDiagonal(j: number): void {
    this.y.data[this.y.at(j)] /= this.data[this.a.at(j, j)];
  }

  /** @param along - The vector that runs along the columns. */
  private suitsKernels(rows: number, along: Vector): boolean {
    return this.hasKernels && rows >= KERNEL_ROWS && along.contiguous;
  }
}
