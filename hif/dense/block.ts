import type { HifDenseLevel } from '../factor/factors';
import type { CsrMatrix } from '../sparse/csr';
import { EPSILON, widthOf, type Values } from '../sparse/entries';
import { toColumnMajor } from '../sparse/transform';

/**
 * The last level. Its operations work in place on the `size` entries of `x` from entry `offset` on, keep `rank` of its
 * directions, and use the transpose (not conjugated) if `transposed`.
 */
export interface DenseBlock extends HifDenseLevel {
  solve(x: Float64Array, offset: number, rank: number, transposed: boolean): void;
  multiply(x: Float64Array, offset: number, rank: number, transposed: boolean): void;
}

/** The block as a dense array, divided by the power of two `unit` so that it fits any precision. */
export function normalizedDense(a: CsrMatrix): { dense: Float64Array; unit: number } {
  const dense = toColumnMajor(a);
  let largest = 0;
  for (let k = 0; k < dense.length; k++) largest = Math.max(largest, Math.abs(dense[k]));
  const unit = largest > 0 ? 2 ** Math.min(1023, Math.floor(Math.log2(largest))) : 1;
  for (let k = 0; k < dense.length; k++) dense[k] /= unit;
  return { dense, unit };
}

/**
 * What stands in for a pivot of exactly zero in a normalized block, so that a solve beyond the numerical rank
 * amplifies the null space instead of dividing by zero.
 */
export const ZERO_PIVOT = EPSILON;

/** A block of zeros, such as empty rows leave behind, which needs no storage however large it is. */
export class ZeroBlock implements DenseBlock {
  readonly rank = 0;
  readonly data: Values = new Float32Array(0);

  constructor(
    readonly size: number,
    private readonly complex: boolean,
  ) {}

  solve(x: Float64Array, offset: number, rank: number): void {
    const width = widthOf(this.complex);
    for (let k = width * offset; k < width * (offset + rank); k++) x[k] /= ZERO_PIVOT;
    x.fill(0, width * (offset + rank), width * (offset + this.size));
  }

  multiply(x: Float64Array, offset: number): void {
    x.fill(0, widthOf(this.complex) * offset, widthOf(this.complex) * (offset + this.size));
  }
}
