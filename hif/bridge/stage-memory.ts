import { Blocks } from './blocks';
import type { RecordLayout, StageType } from './layouts';
import type { NumberArray } from './trees';

const ARRAYS = { 'i32[]': Int32Array, 'f64[]': Float64Array };

type Fields = Record<string, unknown>;

/** The memory of compiled stages, with the translation between JavaScript's values and the numbers that stand for them. */
export class StageMemory {
  readonly blocks: Blocks;
  private readonly view: DataView;

  constructor(
    readonly buffer: ArrayBuffer,
    firstBlock: number,
    private readonly records: RecordLayout[],
  ) {
    this.blocks = new Blocks(buffer, firstBlock);
    this.view = new DataView(buffer);
  }

  /** Whether the array is a whole block, so that a stage finds its length. */
  holds({ buffer, byteOffset, length }: NumberArray): boolean {
    const { blocks } = this;
    return buffer === this.buffer && blocks.addresses().includes(byteOffset) && blocks.lengthAt(byteOffset) === length;
  }

  /** The array itself if it is a block, or else a copy that is. */
  place(array: NumberArray): NumberArray {
    if (this.holds(array)) return array;
    const copy = this.viewLike(array, this.blocks.allocate(array.length, array.BYTES_PER_ELEMENT, false));
    copy.set(array);
    return copy;
  }

  viewLike({ length, BYTES_PER_ELEMENT }: NumberArray, address: number): NumberArray {
    return new ARRAYS[BYTES_PER_ELEMENT === 4 ? 'i32[]' : 'f64[]'](this.buffer, address, length);
  }

  /** The number that stands for a value: itself, or the address of an array or a record. */
  write(type: StageType, value: unknown, written: Map<unknown, number>): number {
    if (typeof value !== 'object') return Number(value ?? false);
    if (!written.has(value)) {
      const isRecord = typeof type === 'number';
      written.set(
        value,
        isRecord
          ? this.writeRecord(this.records[type], value as Fields, written)
          : this.place(value as NumberArray).byteOffset,
      );
    }
    return written.get(value)!;
  }

  /** The value that a number stands for. */
  read(type: StageType, content: number, seen: Map<number, Fields>): unknown {
    if (type === 'bool') return content !== 0;
    if (type === 'i32[]' || type === 'f64[]') {
      return new ARRAYS[type](this.buffer, content, this.blocks.lengthAt(content));
    }
    if (typeof type !== 'number') return content;
    if (!seen.has(content)) seen.set(content, this.readRecord(this.records[type], content, seen));
    return seen.get(content);
  }

  private writeRecord({ bytes, fields }: RecordLayout, record: Fields, written: Map<unknown, number>): number {
    const address = this.blocks.allocate(bytes, 1, false);
    for (const [name, type, offset] of fields) {
      const setter = type === 'f64' ? 'setFloat64' : type === 'bool' ? 'setUint8' : 'setInt32';
      this.view[setter](address + offset, this.write(type, record[name], written), true);
    }
    return address;
  }

  private readRecord({ fields }: RecordLayout, address: number, seen: Map<number, Fields>): Fields {
    const record: Fields = {};
    for (const [name, type, offset] of fields) {
      const getter = type === 'f64' ? 'getFloat64' : type === 'bool' ? 'getUint8' : 'getInt32';
      record[name] = this.read(type, this.view[getter](address + offset, true), seen);
    }
    return record;
  }
}
