// The work of one level in a solve or a product: down, before the levels below it have their turn, and up, after.
import { divideEntries, multiplyEntries, widthOf } from '../../sparse/entries';
import { addProductByColumns, addProductByRows, type SparseRows } from '../../sparse/products';
import type { double, Values, int } from '../../sparse/storage';

/** The scale factors and the order of the rows of a level's input, or of its columns. */
export interface Placing {
  scale: Float64Array;
  order: Int32Array;
}

/** A level [B F; E C] with B = L D U, or its transpose, and the vectors that it works on. */
export interface LevelSweep {
  n: int;
  m: int;
  complex: boolean;
  d: Values;
  rows: Placing;
  columns: Placing;
  /** Lᵀ. */
  lower: SparseRows;
  upper: SparseRows;
  /** Eᵀ. */
  below: SparseRows;
  /** F. */
  beside: SparseRows;
  /** The vector (z₁; z₂), in the order of Â. */
  z: Float64Array;
  /** The vector as it enters and leaves, in the order of the input. In between, room for a second copy of z₁. */
  x: Float64Array;
}

/** z = (scale ∘ x)[order] for a solve, (x / scale)[order] for a product. */
function gatherVector({ n, x, z, complex }: LevelSweep, { scale, order }: Placing, inverse: boolean): void {
  for (let width = widthOf(complex), part = 0; part < width; part++) {
    for (let k = 0; k < n; k++) {
      const i = order[k];
      const value = x[width * i + part];
      z[width * k + part] = inverse ? value * scale[i] : value / scale[i];
    }
  }
}

function scatterVector({ n, x, z, complex }: LevelSweep, { scale, order }: Placing, inverse: boolean): void {
  for (let width = widthOf(complex), part = 0; part < width; part++) {
    for (let k = 0; k < n; k++) {
      const i = order[k];
      const value = z[width * k + part];
      x[width * i + part] = inverse ? value * scale[i] : value / scale[i];
    }
  }
}

function copyHead({ m, x, z, complex }: LevelSweep): void {
  for (let k = 0, end = widthOf(complex) * m; k < end; k++) x[k] = z[k];
}

function divideByPivots(x: Float64Array, { m, d, complex }: LevelSweep): void {
  for (let k = 0; k < m; k++) divideEntries(x, k, x, k, d, k, complex);
}

/** x₁ = B⁻¹ x₁. */
function solveLdu(x: Float64Array, level: LevelSweep): void {
  addProductByColumns(x, -1, level.lower, x, 0, level.complex);
  divideByPivots(x, level);
  addProductByRows(x, -1, level.upper, x, 0, level.complex);
}

/** z₂ += sign · E B⁻¹ z₁. */
function addCoupling(sign: double, level: LevelSweep): void {
  const { n, m, z, x, below, complex } = level;
  if (m === n) return;
  copyHead(level);
  solveLdu(x, level);
  addProductByColumns(z, sign, below, x, m, complex);
}

/** z₂ −= E B⁻¹ z₁. */
export function solveDown(level: LevelSweep): void {
  gatherVector(level, level.rows, true);
  addCoupling(-1, level);
}

/** z₁ = B⁻¹ (z₁ − F z₂). */
export function solveUp(level: LevelSweep): void {
  const { m, z, beside, complex } = level;
  addProductByRows(z, -1, beside, z, m, complex);
  solveLdu(z, level);
  scatterVector(level, level.columns, true);
}

/** z₁ = B z₁ + F z₂. */
export function multiplyDown(level: LevelSweep): void {
  const { m, d, z, x, lower, upper, beside, complex } = level;
  gatherVector(level, level.columns, false);
  copyHead(level);
  addProductByRows(z, 1, upper, x, 0, complex);
  for (let k = 0; k < m; k++) multiplyEntries(z, k, z, k, d, k, complex);
  copyHead(level);
  addProductByColumns(z, 1, lower, x, 0, complex);
  addProductByRows(z, 1, beside, z, m, complex);
}

/** z₂ += E B⁻¹ z₁. */
export function multiplyUp(level: LevelSweep): void {
  addCoupling(1, level);
  scatterVector(level, level.rows, false);
}
