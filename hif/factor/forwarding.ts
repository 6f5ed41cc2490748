import { blankIndices, extended, grownCapacity, type int } from '../../sparse/storage';

/** An entry that leaves one of the last so many slots of its column is found again by a search. */
export const SEARCHED = 256;

/**
 * Where the entries went that were displaced from the other slots of a long column. Each slot is left once, and its
 * note is read once, so a full column costs linear time in any order, where searches would take quadratic time.
 */
export class Forwarding {
  /** The note for a slot of column j is at `offsets[j] + slot`. */
  private readonly offsets: Int32Array;
  private notes: Int32Array;
  private used = 0;

  constructor(columns: int) {
    this.offsets = blankIndices(columns);
    this.notes = blankIndices(SEARCHED);
  }

  /** Makes room for a column of more than `SEARCHED` entries. */
  open(column: int, firstSlot: int, count: int): void {
    this.offsets[column] = this.used - firstSlot;
    this.used += count - SEARCHED;
    if (this.used > this.notes.length) this.notes = extended(this.notes, grownCapacity(this.used));
  }

  note(column: int, from: int, to: int): void {
    this.notes[this.offsets[column] + from] = to;
  }

  /** The last known slot of the entry that was at `slot`, in a column that is live from `front` up to `end`. */
  follow(column: int, slot: int, front: int, end: int): int {
    while (slot < front && end - slot > SEARCHED) slot = this.notes[this.offsets[column] + slot];
    return slot;
  }
}
