/**
 * Light, 0-based windows on real or interleaved complex storage. Offsets and strides count reals, in 32-bit arithmetic:
 * a single −0, as from 0 times a negative stride, would make the engine treat those of all views as floating point.
 */
import { heap } from '../heap';
import { complex, hypot, imagPart, realPart, type Scalar } from '../scalar';

/** Reals per element. */
export type Width = typeof REAL | typeof COMPLEX;
export const REAL = 1;
export const COMPLEX = 2;

/** The most reals that a view can span. */
export const MAX_SPAN = 2 ** 31 - 1;

/** Whether the SIMD kernels can reach this view. */
export function inHeap(view: Matrix | Vector): boolean {
  return view.data === heap.f64;
}

function read(data: Float64Array, at: number, width: Width): Scalar {
  return width === REAL ? data[at] : complex(data[at], data[at + 1]);
}

function write(data: Float64Array, at: number, width: Width, value: Scalar): void {
  data[at] = realPart(value);
  if (width === COMPLEX) data[at + 1] = imagPart(value);
}

export class Vector {
  offset: number;
  stride: number;

  /** @param stride - Distance from one element to the next; may be negative or zero. */
  constructor(
    public data: Float64Array,
    offset: number,
    stride: number,
    readonly width: Width,
  ) {
    this.offset = offset | 0;
    this.stride = stride | 0;
  }

  /** Position of element i in `data`. */
  at(i: number): number {
    return (this.offset + Math.imul(i, this.stride)) | 0;
  }

  /** Element i of a real vector, or the real part of a complex one. */
  get(i: number): number {
    return this.data[(this.offset + Math.imul(i, this.stride)) | 0];
  }

  /** Stores what `get` reads. */
  set(i: number, value: number): void {
    this.data[(this.offset + Math.imul(i, this.stride)) | 0] = value;
  }

  /** Imaginary part of element i of a complex vector. */
  imag(i: number): number {
    return this.data[this.at(i) + 1];
  }

  setComplex(i: number, re: number, im: number): void {
    const at = this.at(i);
    this.data[at] = re;
    this.data[at + 1] = im;
  }

  /** Element i in either field. */
  value(i: number): Scalar {
    return read(this.data, this.at(i), this.width);
  }

  setValue(i: number, value: Scalar): void {
    write(this.data, this.at(i), this.width, value);
  }

  isZero(i: number): boolean {
    return this.get(i) === 0 && (this.width === REAL || this.imag(i) === 0);
  }

  /** |re| + |im| of element i in either field. */
  abs1(i: number): number {
    return Math.abs(this.get(i)) + (this.width === REAL ? 0 : Math.abs(this.imag(i)));
  }

  /** Modulus of element i in either field. */
  abs(i: number): number {
    return this.width === REAL ? Math.abs(this.get(i)) : hypot(this.get(i), this.imag(i));
  }

  /** The vector that starts at element i. */
  from(i: number): Vector {
    return new Vector(this.data, this.at(i), this.stride, this.width);
  }

  /** The vector that starts at element i and runs the other way. */
  backwardsFrom(i: number): Vector {
    return new Vector(this.data, this.at(i), -this.stride, this.width);
  }

  /** Whether the elements follow each other without gaps. */
  get contiguous(): boolean {
    return this.stride === this.width;
  }
}

export class Matrix {
  offset: number;
  stride: number;

  /** @param stride - Distance from one column to the next: the leading dimension times the width. */
  constructor(
    public data: Float64Array,
    offset: number,
    stride: number,
    readonly width: Width,
  ) {
    this.offset = offset | 0;
    this.stride = stride | 0;
  }

  /** Position of element (i, j) in `data`. */
  at(i: number, j: number): number {
    return (this.offset + Math.imul(i, this.width) + Math.imul(j, this.stride)) | 0;
  }

  /** Element (i, j) of a real matrix, or the real part of a complex one. */
  get(i: number, j: number): number {
    return this.data[this.at(i, j)];
  }

  /** Stores what `get` reads. */
  set(i: number, j: number, value: number): void {
    this.data[this.at(i, j)] = value;
  }

  /** Imaginary part of element (i, j) of a complex matrix. */
  imag(i: number, j: number): number {
    return this.data[this.at(i, j) + 1];
  }

  setComplex(i: number, j: number, re: number, im: number): void {
    const at = this.at(i, j);
    this.data[at] = re;
    this.data[at + 1] = im;
  }

  /** Element (i, j) in either field. */
  value(i: number, j: number): Scalar {
    return read(this.data, this.at(i, j), this.width);
  }

  setValue(i: number, j: number, value: Scalar): void {
    write(this.data, this.at(i, j), this.width, value);
  }

  /** |re| + |im| of element (i, j) in either field. */
  abs1(i: number, j: number): number {
    return Math.abs(this.get(i, j)) + (this.width === REAL ? 0 : Math.abs(this.imag(i, j)));
  }

  /** Modulus of element (i, j) in either field. */
  abs(i: number, j: number): number {
    return this.width === REAL ? Math.abs(this.get(i, j)) : hypot(this.get(i, j), this.imag(i, j));
  }

  /** The matrix whose corner is element (i, j). */
  block(i: number, j: number): Matrix {
    return new Matrix(this.data, this.at(i, j), this.stride, this.width);
  }

  /** The vector that runs down from element (i, j). */
  column(i: number, j: number): Vector {
    return new Vector(this.data, this.at(i, j), this.width, this.width);
  }

  /** The vector that runs right from element (i, j). */
  row(i: number, j: number): Vector {
    return new Vector(this.data, this.at(i, j), this.stride, this.width);
  }

  /** The vector that runs diagonally from element (i, j). */
  diagonal(i: number, j: number): Vector {
    return new Vector(this.data, this.at(i, j), this.stride + this.width, this.width);
  }
}
