import { dsyevd } from '../../generated/routines';
import { storedValues } from '../factors';
import type { Settings } from '../params';
import type { CsrMatrix } from '../../sparse/csr';
import type { Values } from '../../sparse/storage';
import { conditionLimit, equilibrated, rescale, ZERO_PIVOT, type DenseBlock } from './block';
import { addColumn, dotColumn } from './columns';

/** The eigenvalues of a matrix that is symmetric up to rounding. Its eigenvectors overwrite it. */
function symmetricEigensystem(a: Float64Array, n: number): { values: Float64Array; vectors: Float64Array } {
  for (let j = 0; j < n; j++) for (let i = j + 1; i < n; i++) a[i + j * n] = (a[i + j * n] + a[j + i * n]) / 2;
  const values = new Float64Array(n);
  const info = dsyevd('V', 'L', n, a, n, values, null, 0, null, 0);
  if (info !== 0) throw new Error(`HIF: the dense block has no eigendecomposition (dsyevd gave INFO = ${info})`);
  return { values, vectors: a };
}

/** The last Schur complement of a real symmetric matrix as V Λ Vᵀ, so that truncation keeps it symmetric. */
export class EigenBlock implements DenseBlock {
  readonly size: number;
  readonly rank: number;
  readonly data: Values;
  private readonly scale: Float64Array;
  private readonly values: Float64Array;
  /** The eigenvalues' numbers from the most to the least worth keeping. */
  private readonly order: number[];
  private readonly input: Float64Array;
  private readonly output: Float64Array;
  private readonly scalar = new Float64Array(2);

  constructor(s: CsrMatrix, settings: Settings, mixed: boolean) {
    const { spd } = settings;
    const n = (this.size = s.nrows);
    const { dense, scaling } = equilibrated(s, true);
    const { values, vectors } = symmetricEigensystem(dense, n);
    const worth = values.map((value) => (spd === 0 ? Math.abs(value) : Math.sign(spd) * value));
    const largest = values.reduce((max, value) => Math.max(max, Math.abs(value)), 0);
    const negligible = largest / conditionLimit(settings);
    this.scale = scaling.row;
    this.values = values;
    this.order = [...values.keys()].sort((i, j) => worth[j] - worth[i]);
    this.rank = worth.filter((value) => value > negligible).length;
    this.data = storedValues(vectors, vectors.length, mixed);
    this.input = new Float64Array(n);
    this.output = new Float64Array(n);
  }

  solve(x: Float64Array, rank: number): void {
    this.expand(x, rank, true);
  }

  multiply(x: Float64Array, rank: number): void {
    this.expand(x, rank, false);
  }

  /** x = Σ λ v vᵀ x over the first `rank` eigenpairs, with 1/λ for λ if `inverse`. */
  private expand(x: Float64Array, rank: number, inverse: boolean): void {
    const { size, data, input, output, scalar, scale } = this;
    rescale(x, scale, inverse, false);
    input.set(x);
    output.fill(0);
    for (let k = 0; k < rank; k++) {
      const j = this.order[k];
      dotColumn(scalar, data, j * size, input, 0, size, false);
      scalar[0] = inverse ? scalar[0] / (this.values[j] || ZERO_PIVOT) : scalar[0] * this.values[j];
      addColumn(scalar, data, j * size, output, 0, size, false);
    }
    x.set(output);
    rescale(x, scale, inverse, false);
  }
}
