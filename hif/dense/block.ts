import type { HifDenseLevel } from '../factors';
import type { Settings } from '../params';
import { ruizScaling, scaled, type Scaling } from '../preprocess/scaling';
import type { CsrMatrix } from '../../sparse/csr';
import { EPSILON, widthOf } from '../../sparse/entries';
import type { Values } from '../../sparse/storage';
import { toColumnMajor } from '../../sparse/transform';

/**
 * The last level. Its operations work in place on the `size` entries of `x`, keep `rank` of its
 * directions, and use the transpose (not conjugated) if `transposed`.
 */
export interface DenseBlock extends HifDenseLevel {
  solve(x: Float64Array, rank: number, transposed: boolean): void;
  multiply(x: Float64Array, rank: number, transposed: boolean): void;
}

/**
 * The block as a dense array, scaled by powers of two so that each row and column has its largest entry near 1. Its
 * rank then shows dependence between lines rather than a difference in their units, and it fits single precision.
 */
export function equilibrated(a: CsrMatrix, symmetric: boolean): { dense: Float64Array; scaling: Scaling } {
  const { row, column } = ruizScaling(a);
  const toPowerOfTwo = (factor: number): number => 2 ** Math.round(Math.log2(factor));
  const scaling = { row: row.map(toPowerOfTwo), column: (symmetric ? row : column).map(toPowerOfTwo) };
  return { dense: toColumnMajor(scaled(a, scaling)), scaling };
}

/** Multiplies the entries of `x` by `factors` for a solve, and divides them for a product. */
export function rescale(x: Float64Array, factors: Float64Array, inverse: boolean, complex: boolean): void {
  const width = widthOf(complex);
  for (let i = 0; i < factors.length; i++) {
    const factor = inverse ? factors[i] : 1 / factors[i];
    for (let part = 0; part < width; part++) x[width * i + part] *= factor;
  }
}

/**
 * What stands in for a pivot of exactly zero in an equilibrated block, so that a solve beyond the numerical rank
 * amplifies the null space instead of dividing by zero.
 */
export const ZERO_PIVOT = EPSILON;

/** The condition number beyond which directions of the block count as null. */
export function conditionLimit({ rrqrCond }: Settings): number {
  return rrqrCond > 0 ? rrqrCond : EPSILON ** (-2 / 3);
}

/** A block of zeros, such as empty rows leave behind, which needs no storage however large it is. */
export class ZeroBlock implements DenseBlock {
  readonly rank = 0;
  readonly data: Values;

  constructor(
    readonly size: number,
    private readonly complex: boolean,
    mixed: boolean,
  ) {
    this.data = mixed ? new Float32Array(0) : new Float64Array(0);
  }

  solve(x: Float64Array, rank: number): void {
    const width = widthOf(this.complex);
    for (let k = 0; k < width * rank; k++) x[k] /= ZERO_PIVOT;
    x.fill(0, width * rank);
  }

  multiply(x: Float64Array): void {
    x.fill(0);
  }
}
