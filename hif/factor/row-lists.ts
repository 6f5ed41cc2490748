import { blankIndices, extended, grownCapacity, type int } from '../../sparse/storage';

// An item is an entry's column and its place in storage. Seven of them, newest first, and a link to the older ones make
// a chunk, which is one cache line.
export const COLUMN = 0;
export const SLOT = 1;
const ITEM = 2;
const LINK = 14;
const CHUNK = 16;

/** For each row of a factor that is stored by columns, a list of its entries. */
export class RowLists {
  items: Int32Array;
  /** The newest item of each row, or −1. */
  readonly first: Int32Array;
  private end = 0;
  private freeChunk = -1;

  constructor(rows: int) {
    this.first = blankIndices(rows).fill(-1);
    this.items = blankIndices(rows + CHUNK);
  }

  /** The item after this one in its row, or −1. @inline */
  next(item: int): int {
    const after = item + ITEM;
    return (after & (CHUNK - 1)) === LINK ? this.items[after] : after;
  }

  /** @inline */
  add(row: int, column: int, slot: int): void {
    let item = this.first[row];
    if (item < 0 || (item & (CHUNK - 1)) === 0) item = this.startChunk(item) + LINK;
    item -= ITEM;
    this.items[item + COLUMN] = column;
    this.items[item + SLOT] = slot;
    this.first[row] = item;
  }

  clear(row: int): void {
    const { items } = this;
    for (let item = this.first[row]; item >= 0;) {
      const chunk = item & -CHUNK;
      item = items[chunk + LINK];
      items[chunk + LINK] = this.freeChunk;
      this.freeChunk = chunk;
    }
    this.first[row] = -1;
  }

  private startChunk(older: int): int {
    let chunk = this.freeChunk;
    if (chunk >= 0) {
      this.freeChunk = this.items[chunk + LINK];
    } else {
      chunk = this.end;
      this.end += CHUNK;
      if (this.end > this.items.length) this.items = extended(this.items, grownCapacity(this.end));
    }
    this.items[chunk + LINK] = older;
    return chunk;
  }
}
