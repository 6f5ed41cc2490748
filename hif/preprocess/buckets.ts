import type { int } from '../../sparse/storage';

/** The items 0, …, n − 1, each in at most one of the buckets 0, …, n. The last to enter a bucket is its first. */
export class Buckets {
  /** The first item of each bucket, or −1. */
  readonly first: Int32Array;
  /** The item after each item, or −1. */
  readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(n: int) {
    this.first = new Int32Array(n + 1).fill(-1);
    this.next = new Int32Array(n);
    this.previous = new Int32Array(n);
  }

  /** @inline */
  add(item: int, bucket: int): void {
    const after = this.first[bucket];
    this.next[item] = after;
    this.previous[item] = -1;
    if (after >= 0) this.previous[after] = item;
    this.first[bucket] = item;
  }

  /** @inline */
  remove(item: int, bucket: int): void {
    const before = this.previous[item];
    const after = this.next[item];
    if (after >= 0) this.previous[after] = before;
    if (before >= 0) this.next[before] = after;
    else this.first[bucket] = after;
  }
}
