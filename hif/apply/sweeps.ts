import type { DenseBlock } from '../dense/block';
import type { HifLevel, HifSide } from '../factors';
import { conjugate, divideEntries, multiplyEntries, widthOf, type Values } from '../../sparse/entries';
import { addProductByColumns, addProductByRows } from '../../sparse/products';

/** The factors that the sweeps run through. */
export interface Multilevel {
  levels: HifLevel[];
  dense: DenseBlock | null;
}

/**
 * Applies a multilevel factorization and its inverse in place, on work vectors of its own.
 *
 * The transpose of a level is the same level with its two sides exchanged, and the adjoint is the transpose between
 * two conjugations, so one solve and one product serve all four operations.
 */
export class Sweeps {
  private readonly levels: readonly HifLevel[];
  private readonly dense: DenseBlock | null;
  private readonly width: number;
  /** For each level its vector in the order of Â. */
  private readonly vectors: Float64Array[];
  /** For each level a second copy of the leading m entries. */
  private readonly heads: Float64Array[];

  constructor(
    { levels, dense }: Multilevel,
    private readonly complex: boolean,
  ) {
    this.levels = levels;
    this.dense = dense;
    this.width = widthOf(complex);
    this.vectors = levels.map(({ n }) => new Float64Array(this.width * n));
    this.heads = levels.map(({ m }) => new Float64Array(this.width * m));
  }

  /** x = Mᵍ x or M x, or their adjoints, keeping `rank` directions of the dense block. */
  apply(x: Float64Array, inverse: boolean, adjoint: boolean, rank: number): void {
    if (adjoint && this.complex) conjugate(x);
    this.descend(0, x, 0, inverse, adjoint, rank);
    if (adjoint && this.complex) conjugate(x);
  }

  /** Applies the levels from `depth` on to the entries of `x` from `offset` on. */
  private descend(
    depth: number,
    x: Float64Array,
    offset: number,
    inverse: boolean,
    transposed: boolean,
    rank: number,
  ): void {
    if (depth === this.levels.length) {
      if (inverse) this.dense?.solve(x, offset, rank, transposed);
      else this.dense?.multiply(x, offset, rank, transposed);
      return;
    }
    const { complex } = this;
    const level = this.levels[depth];
    const left = transposed ? level.columns : level.rows;
    const right = transposed ? level.rows : level.columns;
    const z = this.vectors[depth];
    const head = this.heads[depth];
    this.gather(z, x, offset, inverse ? left : right, inverse);
    if (inverse) {
      // z₂ = Sᵍ (z₂ − E B⁻¹ z₁), then z₁ = B⁻¹ (z₁ − F z₂).
      this.addCoupling(z, -1, head, level, left, right);
      this.descend(depth + 1, z, level.m, true, transposed, rank);
      addProductByRows(z, -1, right.coupling, z, level.m, complex);
      this.solveLdu(z, level, left, right);
    } else {
      // z₁ = B z₁ + F z₂, then z₂ = S z₂ + E B⁻¹ z₁.
      this.multiplyLdu(z, head, level, left, right);
      addProductByRows(z, 1, right.coupling, z, level.m, complex);
      this.descend(depth + 1, z, level.m, false, transposed, rank);
      this.addCoupling(z, 1, head, level, left, right);
    }
    this.scatter(x, offset, z, inverse ? right : left, inverse);
  }

  /** z₂ += sign · E B⁻¹ z₁. */
  private addCoupling(
    z: Float64Array,
    sign: 1 | -1,
    head: Float64Array,
    level: HifLevel,
    left: HifSide,
    right: HifSide,
  ): void {
    if (level.m === level.n) return;
    copyHead(head, z);
    this.solveLdu(head, level, left, right);
    addProductByColumns(z, sign, left.coupling, head, level.m, this.complex);
  }

  private solveLdu(z: Float64Array, { m, d }: HifLevel, left: HifSide, right: HifSide): void {
    const { complex } = this;
    addProductByColumns(z, -1, left.triangle, z, 0, complex);
    divideByPivots(z, d, m, complex);
    addProductByRows(z, -1, right.triangle, z, 0, complex);
  }

  private multiplyLdu(z: Float64Array, head: Float64Array, { m, d }: HifLevel, left: HifSide, right: HifSide): void {
    const { complex } = this;
    copyHead(head, z);
    addProductByRows(z, 1, right.triangle, head, 0, complex);
    for (let k = 0; k < m; k++) multiplyEntries(z, k, z, k, d, k, complex);
    copyHead(head, z);
    addProductByColumns(z, 1, left.triangle, head, 0, complex);
  }

  /** z = (scale ∘ x)[order] for a solve, (x / scale)[order] for a product. */
  private gather(z: Float64Array, x: Float64Array, offset: number, { scale, order }: HifSide, inverse: boolean): void {
    const { width } = this;
    for (let part = 0; part < width; part++) {
      for (let k = 0; k < order.length; k++) {
        const value = x[width * (offset + order[k]) + part];
        z[width * k + part] = inverse ? value * scale[order[k]] : value / scale[order[k]];
      }
    }
  }

  private scatter(x: Float64Array, offset: number, z: Float64Array, { scale, order }: HifSide, inverse: boolean): void {
    const { width } = this;
    for (let part = 0; part < width; part++) {
      for (let k = 0; k < order.length; k++) {
        const value = z[width * k + part];
        x[width * (offset + order[k]) + part] = inverse ? value * scale[order[k]] : value / scale[order[k]];
      }
    }
  }
}

function divideByPivots(z: Float64Array, d: Values, m: number, complex: boolean): void {
  for (let k = 0; k < m; k++) divideEntries(z, k, z, k, d, k, complex);
}

function copyHead(head: Float64Array, z: Float64Array): void {
  for (let k = 0; k < head.length; k++) head[k] = z[k];
}
