import type { Accumulator } from '../../sparse/accumulator';
import type { CsrMatrix } from '../../sparse/csr';
import { copyEntry, widthOf } from '../../sparse/entries';
import { blankIndices, blankValues, type int } from '../../sparse/storage';
import { entryCount, indexCounts, rowsOf, type VectorSet } from '../../sparse/transform';
import type { Lines } from './lines';

/** A window holds one in so many entries. Filling it takes a pass over the matrix, so it is never tiny. */
const WINDOWS = 12;
const LEAST_WINDOW = 65536;

/**
 * Reads the rows of Â, or its columns. The input is stored by rows, and its transpose would take as much memory again,
 * so columns that are wanted in order are gathered a window at a time.
 */
export class LineReader {
  private readonly held: VectorSet;
  /** The entries in each column of the input, if columns are read. */
  private readonly counts: Int32Array;
  /** The lines of Â in `held` run from `first` up to `end`. */
  private first = 0;
  private end = 0;

  constructor(
    readonly matrix: CsrMatrix,
    readonly lines: Lines,
    readonly crossing: Lines,
    private readonly byColumns: boolean,
    private readonly inOrder: boolean,
  ) {
    const { nrows: n, complex } = matrix;
    const entries = entryCount(matrix);
    const room = inOrder ? Math.min(entries, Math.max((entries / WINDOWS) | 0, Math.max(n, LEAST_WINDOW))) : entries;
    this.counts = byColumns ? indexCounts(rowsOf(matrix), n, n) : blankIndices(0);
    this.held = byColumns ? emptyWindow(n, room, Boolean(complex)) : rowsOf(matrix);
  }

  /**
   * Loads line `k` of Â. Its entry in the crossing line j of the input goes to `target[j]`, unless that is negative,
   * which it then has to stay.
   */
  load(into: Accumulator, k: int, target: Int32Array): void {
    const { lines, crossing } = this;
    if (this.byColumns && k >= this.end) this.moveWindow(this.inOrder ? k : 0, target);
    into.load(this.held, lines.order[k], lines.scale, crossing.scale, target);
  }

  private moveWindow(first: int, target: Int32Array): void {
    const { counts, held } = this;
    const { order } = this.lines;
    for (let k = this.first; k < this.end; k++) held.ends[order[k]] = -1;
    let end = first;
    for (let used = 0; end < order.length && counts[order[end]] <= held.indices.length - used; end++) {
      held.starts[order[end]] = held.ends[order[end]] = used;
      used += counts[order[end]];
    }
    this.first = first;
    this.end = end;
    for (let i = 0; i < order.length; i++) if (target[i] >= 0) this.spreadRow(i);
  }

  /** Appends each entry of row `i` of the input to its column, if the window has that. */
  private spreadRow(i: int): void {
    const { indptr, indices, data, complex } = this.matrix;
    const { ends, indices: rows, data: values } = this.held;
    for (let k = indptr[i], end = indptr[i + 1]; k < end; k++) {
      const slot = ends[indices[k]];
      if (slot < 0) continue;
      ends[indices[k]] = slot + 1;
      rows[slot] = i;
      copyEntry(values, slot, data, k, complex);
    }
  }
}

function emptyWindow(n: int, room: int, complex: boolean): VectorSet {
  const data = blankValues(widthOf(complex) * room);
  return { starts: blankIndices(n), ends: blankIndices(n).fill(-1), indices: blankIndices(room), data };
}
