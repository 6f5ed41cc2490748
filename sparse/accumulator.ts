import type { CsrMatrix } from './csr';
import { copyEntry, widthOf } from './entries';
import { blankIndices, extended, grownCapacity, type int } from './storage';
import type { VectorSet } from './transform';

/** One sparse vector under construction, spread over a dense array. Clearing it takes constant time. */
export class Accumulator {
  /** The entries by index; only those in `pattern` mean anything. */
  readonly values: Float64Array;
  /** The `count` indices in use, in no order. */
  readonly pattern: Int32Array;
  count = 0;
  private readonly stamps: Int32Array;
  private stamp = 0;

  constructor(
    length: int,
    readonly complex: boolean,
  ) {
    this.values = new Float64Array(widthOf(complex) * length);
    this.pattern = blankIndices(length + 1);
    this.stamps = new Int32Array(length);
  }

  has(index: int): boolean {
    return this.stamps[index] === this.stamp;
  }

  /** Starts over with row `i` of diag(rowScale) A diag(columnScale), column j going to `target[j]` unless negative. */
  load(a: VectorSet, i: int, rowScale: Float64Array, columnScale: Float64Array, target: Int32Array): void {
    const { values, pattern, stamps, complex } = this;
    const { starts, ends, indices, data } = a;
    const stamp = ++this.stamp;
    const scale = rowScale[i];
    let count = 0;
    // The entries are picked first, without a branch, which would go either way at random.
    for (let k = starts[i], end = ends[i]; k < end; k++) {
      pattern[count] = k;
      count += ~target[indices[k]] >>> 31;
    }
    for (let t = 0; t < count; t++) {
      const k = pattern[t];
      const j = indices[k];
      const index = target[j];
      stamps[index] = stamp;
      pattern[t] = index;
      if (complex) {
        values[2 * index] = scale * data[2 * k] * columnScale[j];
        values[2 * index + 1] = scale * data[2 * k + 1] * columnScale[j];
      } else {
        values[index] = scale * data[k] * columnScale[j];
      }
    }
    this.count = count;
  }

  /** Subtracts weights[t] times vector which[t], for each t below `terms`. Most of HIF's time is spent here. */
  subtract(vectors: VectorSet, which: Int32Array, weights: Float64Array, terms: int): void {
    if (this.complex) this.subtractComplex(vectors, which, weights, terms);
    else this.subtractReal(vectors, which, weights, terms);
  }

  private subtractReal(vectors: VectorSet, which: Int32Array, weights: Float64Array, terms: int): void {
    const { values, pattern, stamps, stamp } = this;
    const { starts, ends, indices, data } = vectors;
    let count = this.count;
    for (let t = 0; t < terms; t++) {
      const weight = -weights[t];
      for (let k = starts[which[t]], end = ends[which[t]]; k < end; k++) {
        const index = indices[k];
        if (stamps[index] === stamp) {
          values[index] += weight * data[k];
        } else {
          stamps[index] = stamp;
          pattern[count++] = index;
          values[index] = weight * data[k];
        }
      }
    }
    this.count = count;
  }

  private subtractComplex(vectors: VectorSet, which: Int32Array, weights: Float64Array, terms: int): void {
    const { values, pattern, stamps, stamp } = this;
    const { starts, ends, indices, data } = vectors;
    let count = this.count;
    for (let t = 0; t < terms; t++) {
      const re = weights[2 * t];
      const im = weights[2 * t + 1];
      for (let k = starts[which[t]], end = ends[which[t]]; k < end; k++) {
        const index = indices[k];
        if (stamps[index] !== stamp) {
          stamps[index] = stamp;
          pattern[count++] = index;
          values[2 * index] = values[2 * index + 1] = 0;
        }
        values[2 * index] -= re * data[2 * k] - im * data[2 * k + 1];
        values[2 * index + 1] -= re * data[2 * k + 1] + im * data[2 * k];
      }
    }
    this.count = count;
  }
}

/** Makes `row` row `i` of a matrix whose earlier rows are in place, and grows its arrays if need be. */
export function appendRow(a: CsrMatrix, i: int, row: Accumulator): void {
  const { pattern, values, count, complex } = row;
  const start = a.indptr[i];
  if (start + count > a.indices.length) {
    a.indices = extended(a.indices, grownCapacity(start + count));
    a.data = extended(a.data, widthOf(complex) * a.indices.length);
  }
  const { indices, data } = a;
  for (let t = 0; t < count; t++) {
    indices[start + t] = pattern[t];
    copyEntry(data, start + t, values, pattern[t], complex);
  }
  a.indptr[i + 1] = start + count;
}
