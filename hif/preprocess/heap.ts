import type { int } from '../../sparse/storage';

/** A binary heap of the items 0, …, n − 1, smallest key first. The keys belong to the caller and may only fall. */
export class MinHeap {
  size = 0;
  private readonly items: Int32Array;
  private readonly slotOf: Int32Array;

  constructor(private readonly keys: Float64Array) {
    this.items = new Int32Array(keys.length);
    this.slotOf = new Int32Array(keys.length).fill(-1);
  }

  get top(): int {
    return this.items[0];
  }

  /** Inserts `item`, or moves it up after its key has fallen. */
  update(item: int): void {
    const { items, keys } = this;
    let slot = this.slotOf[item] < 0 ? this.size++ : this.slotOf[item];
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (keys[items[parent]] <= keys[item]) break;
      this.place(items[parent], slot);
      slot = parent;
    }
    this.place(item, slot);
  }

  pop(): int {
    const { items, keys } = this;
    const top = items[0];
    const last = items[--this.size];
    let slot = 0;
    for (let child = 1; child < this.size; child = 2 * slot + 1) {
      if (child + 1 < this.size && keys[items[child + 1]] < keys[items[child]]) child++;
      if (keys[items[child]] >= keys[last]) break;
      this.place(items[child], slot);
      slot = child;
    }
    this.place(last, slot);
    this.slotOf[top] = -1;
    return top;
  }

  clear(): void {
    for (; this.size > 0; this.size--) this.slotOf[this.items[this.size - 1]] = -1;
  }

  private place(item: int, slot: int): void {
    this.items[slot] = item;
    this.slotOf[item] = slot;
  }
}
