import { blasKernels as simd } from '../../generated/kernels/blas.f64';
import { inHeap, type Vector } from '../../lib/precision/views';
import { complexQuotient } from '../../lib/scalar';
import { complexAxpyLoop } from './loops';
import type { Storage } from './storage';

/** Rows from which a kernel repays its call. */
const KERNEL_ROWS = 6;

/** The `Columns` of a complex matrix. A group goes in two pairs, whose parts fill the registers. */
export class ComplexColumns {
  private readonly data: Float64Array;
  private readonly hasKernels: boolean;

  /** @param re - With `im`, the parts of alpha. */
  constructor(
    private readonly re: number,
    private readonly im: number,
    private readonly a: Storage,
    private readonly x: Vector,
    private readonly y: Vector,
    private readonly sign: number,
  ) {
    this.data = a.origin.data;
    this.hasKernels = inHeap(a.origin) && inHeap(x) && inHeap(y);
  }

  add(j: number, top: number, bottom: number): void {
    const { a, x, y } = this;
    const rows = bottom - top;
    const wr = this.weightRe(x, j, 1);
    const wi = this.weightIm(x, j, 1);
    if (this.suitsKernels(rows, y)) simd.run.complexAxpy(rows, wr, wi, a.at(top, j), 2, y.at(top), 2);
    else complexAxpyLoop(rows, wr, wi, this.data, a.at(top, j), 2, y.data, y.at(top), y.stride);
  }

  addGroup(j: number, top: number, bottom: number): void {
    this.addPair(j, top, bottom);
    this.addPair(j + 2, top, bottom);
  }

  private addPair(j: number, top: number, bottom: number): void {
    const { a, x, y, data } = this;
    const rows = bottom - top;
    const p0 = a.at(top, j),
      p1 = a.at(top, j + 1);
    if (this.suitsKernels(rows, y)) {
      return simd.run.complexGemv(rows, 2, this.re, this.im, p0, p1 - p0, x.at(j), x.stride, y.at(top));
    }
    const { data: sums, stride } = y;
    const r0 = this.weightRe(x, j, 1),
      i0 = this.weightIm(x, j, 1),
      r1 = this.weightRe(x, j + 1, 1),
      i1 = this.weightIm(x, j + 1, 1);
    for (let i = 0, q = y.at(top); i < 2 * rows; i += 2, q += stride) {
      const ur = data[p0 + i],
        ui = data[p0 + i + 1],
        vr = data[p1 + i],
        vi = data[p1 + i + 1];
      sums[q] = sums[q] + (r0 * ur - i0 * ui) + (r1 * vr - i1 * vi);
      sums[q + 1] = sums[q + 1] + (r0 * ui + i0 * ur) + (r1 * vi + i1 * vr);
    }
  }

  dot(j: number, top: number, bottom: number): void {
    if (bottom <= top || this.dotByKernel(j, 1, top, bottom)) return;
    const { x, data, sign } = this;
    const { data: factors, stride } = x;
    let re = 0,
      im = 0;
    for (let i = top, p = this.a.at(top, j), q = x.at(top); i < bottom; i++, p += 2, q += stride) {
      const xr = factors[q],
        xi = factors[q + 1],
        ur = data[p],
        ui = sign * data[p + 1];
      re += ur * xr - ui * xi;
      im += ur * xi + ui * xr;
    }
    this.accumulate(j, re, im);
  }

  dotGroup(j: number, top: number, bottom: number): void {
    this.dotPair(j, top, bottom);
    this.dotPair(j + 2, top, bottom);
  }

  private dotPair(j: number, top: number, bottom: number): void {
    if (bottom <= top || this.dotByKernel(j, 2, top, bottom)) return;
    const { a, x, data, sign } = this;
    const { data: factors, stride } = x;
    const p0 = a.at(top, j),
      p1 = a.at(top, j + 1);
    let r0 = 0,
      i0 = 0,
      r1 = 0,
      i1 = 0;
    for (let i = 0, end = 2 * (bottom - top), q = x.at(top); i < end; i += 2, q += stride) {
      const xr = factors[q],
        xi = factors[q + 1],
        ur = data[p0 + i],
        ui = sign * data[p0 + i + 1],
        vr = data[p1 + i],
        vi = sign * data[p1 + i + 1];
      r0 += ur * xr - ui * xi;
      i0 += ur * xi + ui * xr;
      r1 += vr * xr - vi * xi;
      i1 += vr * xi + vi * xr;
    }
    this.accumulate(j, r0, i0);
    this.accumulate(j + 1, r1, i1);
  }

  /** For one column or two. False, with nothing done, if the kernel does not suit. */
  private dotByKernel(j: number, count: number, top: number, bottom: number): boolean {
    const { re, im, a, x, y } = this;
    if (!this.suitsKernels(bottom - top, x)) return false;
    const p = a.at(top, j);
    const stride = a.at(top, j + 1) - p;
    simd.run.complexGemvTransposed(bottom - top, count, re, im, p, stride, x.at(top), y.at(j), y.stride, this.sign);
    return true;
  }

  update(j: number, top: number, bottom: number): void {
    const { a, x, y } = this;
    const rows = bottom - top;
    const wr = this.weightRe(y, j, this.sign);
    const wi = this.weightIm(y, j, this.sign);
    if (this.suitsKernels(rows, x)) simd.run.complexAxpy(rows, wr, wi, x.at(top), 2, a.at(top, j), 2);
    else complexAxpyLoop(rows, wr, wi, x.data, x.at(top), x.stride, this.data, a.at(top, j), 2);
  }

  updateGroup(j: number, top: number, bottom: number): void {
    if (this.suitsKernels(bottom - top, this.x)) for (let c = j; c < j + 4; c++) this.update(c, top, bottom);
    else for (let c = j; c < j + 4; c += 2) this.updatePair(c, top, bottom);
  }

  private updatePair(j: number, top: number, bottom: number): void {
    const { a, x, y, data, sign } = this;
    const { data: factors, stride } = x;
    const p0 = a.at(top, j),
      p1 = a.at(top, j + 1);
    const r0 = this.weightRe(y, j, sign),
      i0 = this.weightIm(y, j, sign),
      r1 = this.weightRe(y, j + 1, sign),
      i1 = this.weightIm(y, j + 1, sign);
    for (let i = 0, end = 2 * (bottom - top), q = x.at(top); i < end; i += 2, q += stride) {
      const xr = factors[q],
        xi = factors[q + 1];
      data[p0 + i] += r0 * xr - i0 * xi;
      data[p0 + i + 1] += r0 * xi + i0 * xr;
      data[p1 + i] += r1 * xr - i1 * xi;
      data[p1 + i + 1] += r1 * xi + i1 * xr;
    }
  }

  addDiagonal(j: number): void {
    const { x, data } = this;
    const p = this.a.at(j, j);
    const re = data[p];
    if (this.sign < 0) return this.accumulate(j, re * x.get(j), re * x.imag(j));
    this.accumulate(j, re * x.get(j) - data[p + 1] * x.imag(j), re * x.imag(j) + data[p + 1] * x.get(j));
  }

  multiplyByDiagonal(j: number): void {
    const { y, data } = this;
    const p = this.a.at(j, j);
    const re = data[p];
    const im = this.sign * data[p + 1];
    y.setComplex(j, y.get(j) * re - y.imag(j) * im, y.get(j) * im + y.imag(j) * re);
  }

  divideByDiagonal(j: number): void {
    const { y, data } = this;
    const p = this.a.at(j, j);
    const { re, im } = complexQuotient(y.get(j), y.imag(j), data[p], this.sign * data[p + 1]);
    y.setComplex(j, re, im);
  }

  /** y[j] += alpha (re + i im). A real alpha scales the parts separately, so that an infinite one does not spread. */
  private accumulate(j: number, re: number, im: number): void {
    const { data } = this.y;
    const q = this.y.at(j);
    data[q] += this.im === 0 ? this.re * re : this.re * re - this.im * im;
    data[q + 1] += this.im === 0 ? this.re * im : this.re * im + this.im * re;
  }

  /** The real part of alpha v[j], with v conjugated if `sign` is -1. */
  private weightRe(v: Vector, j: number, sign: number): number {
    return this.im === 0 ? this.re * v.get(j) : this.re * v.get(j) - this.im * (sign * v.imag(j));
  }

  private weightIm(v: Vector, j: number, sign: number): number {
    const scaled = this.re * (sign * v.imag(j));
    return this.im === 0 ? scaled : scaled + this.im * v.get(j);
  }

  /** @param along - The vector that runs along the columns. */
  private suitsKernels(rows: number, along: Vector): boolean {
    return this.hasKernels && rows >= KERNEL_ROWS && along.contiguous;
  }
}
