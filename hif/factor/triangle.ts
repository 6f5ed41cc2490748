import { hypot } from '../../lib/scalar';
import { Accumulator } from '../../sparse/accumulator';
import { addProduct, divideEntries, modulus, multiplyEntries, widthOf } from '../../sparse/entries';
import { keepLargest } from '../../sparse/select';
import {
  blankIndices,
  blankValues,
  extended,
  grownCapacity,
  truncated,
  type double,
  type int,
} from '../../sparse/storage';
import { entryCount, positionsIn, type VectorSet } from '../../sparse/transform';
import { Forwarding, SEARCHED } from './forwarding';
import type { LineReader } from './line-reader';
import { guessCapacity, quotaOf, totalQuota } from './lines';
import { COLUMN, RowLists, SLOT } from './row-lists';

/** How entries leave a new column of a factor. */
export interface Dropping {
  /** An entry goes if, times the estimated norm of the inverse, it is at most this. */
  tolerance: double;
  /** The fill factor. */
  alpha: double;
}

/** Column j runs from `bounds[j]` in the accepted rows and from `splits[j]` in the deferred, each counted from 0. */
export interface FactorColumns {
  bounds: Int32Array;
  splits: Int32Array;
  indices: Int32Array;
  data: Float64Array;
}

/**
 * One triangular factor while Crout's method builds it. The words here are those for L; Uᵀ is another instance, with
 * rows and columns exchanged.
 *
 * Rows keep their number in Â throughout, so deferring or exchanging one moves nothing. Each column is stored unsorted
 * in two parts: first the entries in accepted rows, which are finished with, then the live ones. The entries of a
 * row that may yet be a pivot are listed, so accepting it costs one swap for each.
 */
export class Triangle {
  /** The column being formed, not yet divided by its pivot. */
  readonly column: Accumulator;
  /** Whether each row may yet be a pivot. */
  readonly isCandidate: Uint8Array;

  private readonly complex: boolean;
  /** The live parts of the columns; column j begins, finished part included, at `bounds[j]`. */
  private readonly live: VectorSet;
  private readonly bounds: Int32Array;
  private columnCount = 0;
  /** Which column of Â `column` holds, or −1. */
  private formed = -1;
  /** For each row of the input its row in Â, or −1 once it is accepted. */
  private readonly openRows: Int32Array;

  private readonly lists: RowLists;
  private readonly forwarding: Forwarding;

  /** Σ l_ij x_j for each row i, where x solves L x = (±1) with the signs that make it grow. */
  private readonly growth: Float64Array;
  private readonly x = new Float64Array(2);
  // One row of L D.
  private readonly rowColumns: Int32Array;
  private readonly rowValues: Float64Array;
  private readonly sizes: Float64Array;

  constructor(
    private readonly columns: LineReader,
    candidates: int,
    private readonly pivots: Float64Array,
    private readonly dropping: Dropping,
  ) {
    const { matrix, lines, crossing: rows } = columns;
    const n = matrix.nrows;
    const complex = (this.complex = Boolean(matrix.complex));
    const width = widthOf(complex);
    // A factor of A outgrows A, and one of a Schur complement, whose lines are long, stays below it.
    const estimate = 0.75 * entryCount(matrix) + 4.5 * n;
    const capacity = guessCapacity(estimate, totalQuota(lines, candidates, dropping.alpha));
    this.column = new Accumulator(n, complex);
    this.isCandidate = new Uint8Array(n).fill(1, 0, candidates);
    const bounds = (this.bounds = new Int32Array(candidates + 1));
    this.live = {
      starts: new Int32Array(candidates),
      ends: bounds.subarray(1),
      indices: blankIndices(capacity),
      data: blankValues(width * capacity),
    };
    this.openRows = positionsIn(rows.order, 0, n);
    this.lists = new RowLists(n);
    this.forwarding = new Forwarding(candidates);
    this.growth = new Float64Array(width * n);
    this.rowColumns = blankIndices(candidates);
    this.rowValues = blankValues(width * candidates);
    this.sizes = blankValues(n);
  }

  /** The estimate of ‖L⁻¹‖ that accepting `row` would give. */
  inverseNorm(row: int): double {
    const { growth } = this;
    return this.complex ? hypot(1 + Math.abs(growth[2 * row]), growth[2 * row + 1]) : 1 + Math.abs(growth[row]);
  }

  /** Forms column `j` of the current Schur complement, Â − L D U, over the rows not yet accepted. */
  form(j: int, upper: Triangle): void {
    if (this.formed === j) return;
    this.columns.load(this.column, j, this.openRows);
    this.column.subtract(this.live, upper.rowColumns, upper.rowValues, upper.gatherRow(j));
    this.formed = j;
  }

  /** Takes `row` out of the running as a pivot; its entries stay live. */
  defer(row: int): void {
    this.isCandidate[row] = 0;
    this.lists.clear(row);
  }

  /** Accepts `row` and appends the formed column, whose pivot is already the next of `pivots`. */
  accept(row: int): void {
    this.retire(row);
    this.openRows[this.columns.crossing.order[row]] = -1;
    const sum = this.growth[widthOf(this.complex) * row];
    this.x[0] = (Math.abs(1 - sum) >= Math.abs(1 + sum) ? 1 : -1) - sum;
    if (this.complex) this.x[1] = -this.growth[2 * row + 1];
    this.append(this.drop(row));
    this.formed = -1;
  }

  /** Ends the elimination, at which row i of Â stands at `position[i]`. */
  finish(position: Int32Array): FactorColumns {
    const { starts, indices, data } = this.live;
    const { bounds, columnCount: m } = this;
    for (let j = 0; j < m; j++) {
      for (let slot = bounds[j], end = starts[j]; slot < end; slot++) indices[slot] = position[indices[slot]];
      for (let slot = starts[j], end = bounds[j + 1]; slot < end; slot++) indices[slot] = position[indices[slot]] - m;
    }
    const size = bounds[m];
    return {
      bounds,
      splits: starts,
      indices: truncated(indices, size),
      data: truncated(data, widthOf(this.complex) * size),
    };
  }

  /**
   * Where a listed entry of `row` is now. If `retire` has displaced it, it is further along its column. A short search
   * costs less than the cache misses of keeping every item up to date, and a long one is spared. @inline
   */
  private locate(item: int, row: int): int {
    const { items } = this.lists;
    const { starts, ends, indices } = this.live;
    const column = items[item + COLUMN];
    const front = starts[column];
    let slot = items[item + SLOT];
    if (slot < front) {
      if (ends[column] - slot > SEARCHED) slot = this.forwarding.follow(column, slot, front, ends[column]);
      slot = Math.max(slot, front);
      while (indices[slot] !== row) slot++;
    }
    items[item + SLOT] = slot;
    return slot;
  }

  private gatherRow(row: int): int {
    const { lists, rowColumns, rowValues, pivots, complex } = this;
    const { data } = this.live;
    let count = 0;
    for (let item = lists.first[row]; item >= 0; item = lists.next(item), count++) {
      const column = lists.items[item + COLUMN];
      rowColumns[count] = column;
      multiplyEntries(rowValues, count, data, this.locate(item, row), pivots, column, complex);
    }
    return count;
  }

  /** Swaps each entry of `row` into the finished part of its column. */
  private retire(row: int): void {
    const { lists } = this;
    const { starts, ends, indices, data } = this.live;
    const width = widthOf(this.complex);
    for (let item = lists.first[row]; item >= 0; item = lists.next(item)) {
      const slot = this.locate(item, row);
      const column = lists.items[item + COLUMN];
      const front = starts[column];
      starts[column] = front + 1;
      if (ends[column] - front > SEARCHED) this.forwarding.note(column, front, slot);
      indices[slot] = indices[front];
      indices[front] = row;
      for (let part = 0; part < width; part++) {
        const value = data[width * slot + part];
        data[width * slot + part] = data[width * front + part];
        data[width * front + part] = value;
      }
    }
    this.defer(row);
  }

  /** Inverse-based and then scalability dropping. Returns how many rows survive at the front of the pattern. */
  private drop(pivotRow: int): int {
    const { pattern, values, count } = this.column;
    const { sizes, complex, dropping } = this;
    const threshold =
      (dropping.tolerance * modulus(this.pivots, this.columnCount, complex)) / this.inverseNorm(pivotRow);
    let kept = 0;
    for (let t = 0; t < count; t++) {
      const row = pattern[t];
      const size = modulus(values, row, complex);
      pattern[kept] = row;
      sizes[kept] = size;
      kept += Number(size > threshold) & Number(row !== pivotRow);
    }
    return keepLargest(pattern, sizes, kept, quotaOf(this.columns.lines, this.formed, dropping.alpha));
  }

  private append(count: int): void {
    const j = this.columnCount++;
    let slot = this.bounds[j];
    this.reserve(slot + count);
    const { pattern, values } = this.column;
    const { starts, ends, indices, data } = this.live;
    const { pivots, growth, x, complex, isCandidate, lists } = this;
    starts[j] = slot;
    ends[j] = slot + count;
    if (count > SEARCHED) this.forwarding.open(j, slot, count);
    for (let t = 0; t < count; t++, slot++) {
      const row = pattern[t];
      indices[slot] = row;
      divideEntries(data, slot, values, row, pivots, j, complex);
      if (!isCandidate[row]) continue;
      addProduct(growth, row, data, slot, x, 0, complex);
      lists.add(row, j, slot);
    }
  }

  private reserve(entries: int): void {
    if (entries <= this.live.indices.length) return;
    const capacity = grownCapacity(entries);
    this.live.indices = extended(this.live.indices, capacity);
    this.live.data = extended(this.live.data, widthOf(this.complex) * capacity);
  }
}
