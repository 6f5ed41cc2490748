import { rotate } from '../../../blas/core/level1';
import { type Matrix, Vector } from '../../../lib/precision/views';
import type { Scalar } from '../../../lib/scalar';

/** Two rows or two columns of a matrix. Their views are moved, not made anew, since they serve many short rotations. */
export class LinePair {
  readonly x: Vector;
  readonly y: Vector;
  private readonly origin: number;
  private readonly across: number;

  constructor({ data, offset, stride, width }: Matrix, kind: 'rows' | 'columns') {
    this.origin = offset;
    this.across = kind === 'rows' ? width : stride;
    this.x = new Vector(data, offset, kind === 'rows' ? stride : width, width);
    this.y = this.x.from(0);
  }

  /** Makes x and y the lines i and j, from the given place on. */
  moveTo(i: number, j: number, place: number): void {
    const start = this.origin + place * this.x.stride;
    this.x.offset = start + i * this.across;
    this.y.offset = start + j * this.across;
  }

  /** Lines (i, j) ← (c i + s j, c j − conj(s) i), at the places from `first` to before `end`. */
  rotate(i: number, j: number, first: number, end: number, c: number, s: Scalar): void {
    this.moveTo(i, j, first);
    rotate(end - first, this.x, this.y, c, s);
  }
}
