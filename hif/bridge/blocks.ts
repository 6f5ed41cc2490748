/** Room before each block for its length, which also aligns the blocks to cache lines. */
const HEADER = 64;

const roundedBytes = (length: number, elementBytes: number): number =>
  HEADER * Math.ceil((length * elementBytes) / HEADER);

/** Thrown when no gap is large enough. */
export class OutOfRoom extends Error {}

/**
 * Hands out the blocks of a buffer, each from the lowest gap that holds it. So freed pages, which the system has
 * mapped already, are used before new ones. There are never more than about a hundred blocks.
 */
export class Blocks {
  /** In the order of their addresses. */
  private blocks: { start: number; end: number }[] = [];
  private readonly words: Int32Array;
  /** From here on the buffer still holds its first zeros. */
  untouched: number;

  constructor(
    private readonly buffer: ArrayBuffer,
    private readonly first: number,
  ) {
    this.words = new Int32Array(buffer);
    this.untouched = first;
  }

  /** The address of a new array. A negative length is one that has overflowed. */
  allocate(length: number, elementBytes: number, zeroed: boolean): number {
    const { blocks } = this;
    const bytes = roundedBytes(length, elementBytes);
    let place = 0;
    let start = this.first + HEADER;
    while (place < blocks.length && start + bytes + HEADER > blocks[place].start) start = blocks[place++].end + HEADER;
    const end = start + bytes;
    if (length < 0 || end >= this.buffer.byteLength) throw new OutOfRoom();
    blocks.splice(place, 0, { start, end });
    this.words[start / 4 - 1] = length;
    if (zeroed) this.words.fill(0, start / 4, Math.min(end, this.untouched) / 4);
    this.untouched = Math.max(this.untouched, end);
    return start;
  }

  /** Gives up all but the first `length` elements of an array. */
  shrink(address: number, length: number, elementBytes: number): void {
    this.blocks.find(({ start }) => start === address)!.end = address + roundedBytes(length, elementBytes);
    this.words[address / 4 - 1] = length;
  }

  /** Moves every block as far down as it goes, and returns the new address of each. */
  compact(): Map<number, number> {
    const moved = new Map<number, number>();
    let start = this.first + HEADER;
    for (const block of this.blocks) {
      moved.set(block.start, start);
      if (start < block.start) this.words.copyWithin(start / 4 - 1, block.start / 4 - 1, block.end / 4);
      block.end += start - block.start;
      block.start = start;
      start = block.end + HEADER;
    }
    return moved;
  }

  lengthAt(address: number): number {
    return this.words[address / 4 - 1];
  }

  addresses(): number[] {
    return this.blocks.map(({ start }) => start);
  }

  free(address: number): void {
    this.blocks = this.blocks.filter(({ start }) => start !== address);
  }

  freeAllBut(addresses: number[]): void {
    const kept = new Set(addresses);
    this.blocks = this.blocks.filter(({ start }) => kept.has(start));
  }
}
