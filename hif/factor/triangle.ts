import { hypot } from '../../lib/scalar';
import { Accumulator } from '../../sparse/accumulator';
import type { CsrMatrix } from '../../sparse/csr';
import { addProduct, copyEntry, divideEntries, modulus, multiplyEntries, widthOf } from '../../sparse/entries';
import { keepLargest } from '../../sparse/select';
import { blankIndices, blankValues, extended, grownCapacity, release, type double } from '../../sparse/storage';
import { allocateRows, entryCount, positionsIn, transposeVectors, type VectorSet } from '../../sparse/transform';
import { guessCapacity, loadLine, quotaOf, totalQuota, type Lines } from './lines';

// A link ties an entry to the other entries of its row: the next link, the entry's column, and its place in storage.
const NEXT = 0;
const COLUMN = 1;
const SLOT = 2;
const LINK_SIZE = 3;

/** How entries leave a new column of a factor. */
export interface Dropping {
  /** An entry goes if, times the estimated norm of the inverse, it is at most this. */
  tolerance: double;
  /** The fill factor. */
  alpha: double;
}

/**
 * One triangular factor while Crout's method builds it. The words here are those for L; Uᵀ is another instance, with
 * rows and columns exchanged.
 *
 * Rows keep their number in Â throughout, so deferring or exchanging one moves nothing. Each column is stored unsorted
 * in two parts: first the entries in accepted rows, which are finished with, then the live ones. The entries of a
 * row that may yet be a pivot are linked, so accepting it costs one swap for each.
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

  private readonly firstLink: Int32Array;
  private links: Int32Array;
  private linkAt: Int32Array;
  private linksEnd = 0;
  private freeLink = -1;

  /** Σ l_ij x_j for each row i, where x solves L x = (±1) with the signs that make it grow. */
  private readonly growth: Float64Array;
  private readonly x = new Float64Array(2);
  // One row of L D.
  private readonly rowColumns: Int32Array;
  private readonly rowValues: Float64Array;
  private readonly sizes: Float64Array;

  constructor(
    private readonly rows: Lines,
    private readonly columns: Lines,
    candidates: number,
    private readonly pivots: Float64Array,
    private readonly dropping: Dropping,
  ) {
    const n = rows.order.length;
    const complex = (this.complex = Boolean(rows.matrix.complex));
    const width = widthOf(complex);
    // A factor of A outgrows A, and one of a Schur complement, whose lines are long, stays below it.
    const estimate = 0.75 * entryCount(rows.matrix) + 4.5 * n;
    const capacity = guessCapacity(estimate, totalQuota(columns, candidates, dropping.alpha));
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
    this.firstLink = new Int32Array(n).fill(-1);
    this.links = blankIndices(LINK_SIZE * n);
    this.linkAt = blankIndices(capacity);
    this.growth = new Float64Array(width * n);
    this.rowColumns = blankIndices(candidates);
    this.rowValues = blankValues(width * candidates);
    this.sizes = blankValues(n);
  }

  /** The estimate of ‖L⁻¹‖ that accepting `row` would give. */
  inverseNorm(row: number): double {
    const { growth } = this;
    return this.complex ? hypot(1 + Math.abs(growth[2 * row]), growth[2 * row + 1]) : 1 + Math.abs(growth[row]);
  }

  /** Forms column `j` of the current Schur complement, Â − L D U, over the rows not yet accepted. */
  form(j: number, upper: Triangle): void {
    if (this.formed === j) return;
    loadLine(this.column, this.columns, j, this.rows, this.openRows);
    this.column.subtract(this.live, upper.rowColumns, upper.rowValues, upper.gatherRow(j));
    this.formed = j;
  }

  /** Takes `row` out of the running as a pivot; its entries stay live. */
  defer(row: number): void {
    const { links } = this;
    this.isCandidate[row] = 0;
    for (let link = this.firstLink[row]; link >= 0; link = this.unlink(link)) this.linkAt[links[link + SLOT]] = -1;
  }

  /** Accepts `row` and appends the formed column, whose pivot is already the next of `pivots`. */
  accept(row: number): void {
    this.retire(row);
    this.openRows[this.rows.order[row]] = -1;
    const sum = this.growth[widthOf(this.complex) * row];
    this.x[0] = (Math.abs(1 - sum) >= Math.abs(1 + sum) ? 1 : -1) - sum;
    if (this.complex) this.x[1] = -this.growth[2 * row + 1];
    this.append(this.drop(row));
    this.formed = -1;
  }

  /** Ends the elimination; only `squarePart` and `border` may follow. */
  releaseLinks(): void {
    release(this.links);
    release(this.linkAt);
  }

  /** Nothing may follow. */
  releaseEntries(): void {
    release(this.live.indices);
    release(this.live.data);
  }

  /** The transpose of the square part of L, with row i of Â renamed `rename[i]`. */
  squarePart(rename: Int32Array): CsrMatrix {
    const { starts, indices, data } = this.live;
    const { bounds, columnCount, complex } = this;
    const counts = blankIndices(columnCount);
    for (let j = 0; j < columnCount; j++) counts[j] = starts[j] - bounds[j];
    const result = allocateRows(counts, columnCount, complex);
    for (let j = 0, at = 0; j < columnCount; j++) {
      for (let slot = bounds[j], end = starts[j]; slot < end; slot++, at++) {
        result.indices[at] = rename[indices[slot]];
        copyEntry(result.data, at, data, slot, complex);
      }
    }
    return result;
  }

  /** The `count` deferred rows of L, with row i of Â renamed `rename[i]`. It renames them in place, so call it once. */
  border(rename: Int32Array, count: number): CsrMatrix {
    const { starts, ends, indices } = this.live;
    for (let j = 0; j < this.columnCount; j++) {
      for (let slot = starts[j], end = ends[j]; slot < end; slot++) indices[slot] = rename[indices[slot]];
    }
    return transposeVectors(this.live, this.columnCount, count, this.complex);
  }

  private gatherRow(row: number): number {
    const { links, rowColumns, rowValues, pivots, complex } = this;
    const { data } = this.live;
    let count = 0;
    for (let link = this.firstLink[row]; link >= 0; link = links[link + NEXT], count++) {
      rowColumns[count] = links[link + COLUMN];
      multiplyEntries(rowValues, count, data, links[link + SLOT], pivots, links[link + COLUMN], complex);
    }
    return count;
  }

  /** Swaps each entry of `row` into the finished part of its column, and frees its link. */
  private retire(row: number): void {
    const { links, linkAt } = this;
    const { starts, indices, data } = this.live;
    const width = widthOf(this.complex);
    this.isCandidate[row] = 0;
    for (let link = this.firstLink[row]; link >= 0; link = this.unlink(link)) {
      const slot = links[link + SLOT];
      const column = links[link + COLUMN];
      const front = starts[column];
      starts[column] = front + 1;
      const displaced = linkAt[front];
      if (displaced >= 0) links[displaced + SLOT] = slot;
      linkAt[slot] = displaced;
      indices[slot] = indices[front];
      indices[front] = row;
      for (let part = 0; part < width; part++) {
        const value = data[width * slot + part];
        data[width * slot + part] = data[width * front + part];
        data[width * front + part] = value;
      }
    }
  }

  /** Inverse-based and then scalability dropping. Returns how many rows survive at the front of the pattern. */
  private drop(pivotRow: number): number {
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
    return keepLargest(pattern, sizes, kept, quotaOf(this.columns, this.formed, dropping.alpha));
  }

  private append(count: number): void {
    const j = this.columnCount++;
    let slot = this.bounds[j];
    this.reserve(slot + count, this.linksEnd + LINK_SIZE * count);
    const { pattern, values } = this.column;
    const { starts, ends, indices, data } = this.live;
    const { pivots, growth, x, complex, isCandidate, linkAt } = this;
    starts[j] = slot;
    ends[j] = slot + count;
    for (let t = 0; t < count; t++, slot++) {
      const row = pattern[t];
      indices[slot] = row;
      divideEntries(data, slot, values, row, pivots, j, complex);
      linkAt[slot] = -1;
      if (!isCandidate[row]) continue;
      addProduct(growth, row, data, slot, x, 0, complex);
      this.link(row, j, slot);
    }
  }

  /** Puts an entry first in the list of its row. @inline */
  private link(row: number, column: number, slot: number): void {
    const { links } = this;
    let link = this.freeLink;
    if (link >= 0) {
      this.freeLink = links[link + NEXT];
    } else {
      link = this.linksEnd;
      this.linksEnd += LINK_SIZE;
    }
    links[link + NEXT] = this.firstLink[row];
    links[link + COLUMN] = column;
    links[link + SLOT] = slot;
    this.firstLink[row] = this.linkAt[slot] = link;
  }

  /** Frees a link and returns the next of its row. @inline */
  private unlink(link: number): number {
    const next = this.links[link + NEXT];
    this.links[link + NEXT] = this.freeLink;
    this.freeLink = link;
    return next;
  }

  private reserve(entries: number, linkRoom: number): void {
    if (linkRoom > this.links.length) this.links = extended(this.links, grownCapacity(linkRoom));
    if (entries <= this.linkAt.length) return;
    const capacity = grownCapacity(entries);
    this.linkAt = extended(this.linkAt, capacity);
    this.live.indices = extended(this.live.indices, capacity);
    this.live.data = extended(this.live.data, widthOf(this.complex) * capacity);
  }
}
