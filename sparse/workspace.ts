import { wantsHeap } from '../lib/heap';
import { addressSpaceLeft } from '../lib/host';
import { scaledHypot } from '../lib/scalar';
import { unpack } from '../lib/unpack';
import { Blocks, OutOfRoom } from './blocks';

const PAGE = 2 ** 16;
/** Keeps every address a non-negative 32-bit integer. */
const MAX_PAGES = 2 ** 15 - 1;
/** The first page holds the objects that a stage makes, as opposed to its arrays. */
const FIRST_BLOCK = PAGE;
/** More than the fields of any record take. */
const RECORD_BYTES = 128;
/** Each memory reserves about 10 GB of addresses, and under `ulimit -v` the last of them belong to the dense heap. */
const LEAST_ADDRESS_SPACE = 2 ** 35;

const ARRAYS = { 'i32[]': Int32Array, 'f64[]': Float64Array };

type NumberArray = Int32Array | Float64Array;
type Fields = Record<string, unknown>;
type Exports = Record<string, (...args: number[]) => number>;

/** Functions that exist twice: as JavaScript, and as WebAssembly that the build has made of the same source. */
export interface Stages {
  functions: Record<string, unknown>;
  /** For each function the type of its result, and then those of its parameters. */
  signatures: Record<string, string[]>;
  /** For each type of record the name and type of its fields. */
  records: Record<string, string[][]>;
  packed: string;
  module?: WebAssembly.Module;
}

/** The arrays in a tree of records. */
export function arraysIn(value: unknown): NumberArray[] {
  if (ArrayBuffer.isView(value)) return [value as NumberArray];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(arraysIn) : [];
}

/** A copy of a tree of records with each array replaced. What the tree shares, the copy shares. */
export function mapArrays<T>(tree: T, replace: (array: NumberArray) => NumberArray): T {
  const copies = new Map<unknown, unknown>();
  const copy = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (copies.has(value)) return copies.get(value);
    const result = ArrayBuffer.isView(value)
      ? replace(value as NumberArray)
      : Object.fromEntries(Object.entries(value).map(([name, field]) => [name, copy(field)]));
    copies.set(value, result);
    return result;
  };
  return copy(tree) as T;
}

/** Where stages run and keep their arrays. This one runs them as JavaScript and leaves the arrays to the host. */
export class Workspace {
  /** Calls a stage, which must not change its arguments. The arrays that it returns last until they are released. */
  run<Args extends unknown[], Result>(stage: (...args: Args) => Result, ...args: Args): Result {
    return stage(...args);
  }

  /** Prepares a call that is made many times, and that allocates nothing. It may change its arguments' arrays. */
  bind<Args extends unknown[]>(stage: (...args: Args) => void, ...args: Args): () => void {
    return () => stage(...args);
  }

  /** The same with its arrays in this workspace, so that `run` need not copy them, if there is room. */
  adopt<T>(value: T): T {
    return value;
  }

  /** The same with none of its arrays in this workspace. */
  detach<T>(value: T): T {
    return value;
  }

  /** As `keepOnly`, and closes the gaps. That moves the arrays, so only the result may be used. */
  compact<T>(value: T): T {
    return value;
  }

  /** At most how many bytes its arrays have made the host map. None come back until the workspace is collected. */
  get footprint(): number {
    return 0;
  }

  /** Ends the life of every array in this workspace but those in the given values. */
  keepOnly: (...values: unknown[]) => void = () => {};
}

/** Runs the compiled stages on a WebAssembly memory of fixed size. One that finds no room there runs as JavaScript. */
class CompiledWorkspace extends Workspace {
  private readonly buffer: ArrayBuffer;
  private readonly view: DataView;
  private readonly blocks: Blocks;
  private readonly exports: Exports;

  constructor(
    private readonly stages: Stages,
    pages: number,
  ) {
    super();
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.buffer = memory.buffer;
    this.view = new DataView(this.buffer);
    const blocks = (this.blocks = new Blocks(this.buffer, FIRST_BLOCK));
    const storage = {
      allocate: blocks.allocate.bind(blocks),
      free: blocks.free.bind(blocks),
      shrink: blocks.shrink.bind(blocks),
      log: Math.log,
      scaledHypot,
    };
    stages.module ??= new WebAssembly.Module(unpack(stages.packed));
    this.exports = new WebAssembly.Instance(stages.module, { env: { memory }, storage }).exports as Exports;
  }

  override run<Args extends unknown[], Result>(stage: (...args: Args) => Result, ...args: Args): Result {
    const before = this.blocks.addresses();
    const result = this.ifRoom(() => {
      const [name, resultType, values] = this.prepare(stage, args);
      this.exports.forgetObjects();
      return this.read(resultType, this.exports[name](...values), new Map()) as Result;
    });
    this.blocks.freeAllBut([...before, ...this.addressesIn(result)]);
    return result ?? stage(...args);
  }

  override bind<Args extends unknown[]>(stage: (...args: Args) => void, ...args: Args): () => void {
    const call = arraysIn(args).every((array) => this.holds(array)) && this.ifRoom(() => this.prepare(stage, args));
    return call ? this.exports[call[0]].bind(null, ...call[2]) : super.bind(stage, ...args);
  }

  override adopt<T>(value: T): T {
    return mapArrays(value, (array) => this.ifRoom(() => this.place(array)) ?? array);
  }

  override detach<T>(value: T): T {
    return mapArrays(value, (array) => (array.buffer === this.buffer ? array.slice() : array));
  }

  override compact<T>(value: T): T {
    this.keepOnly(value);
    const moved = this.blocks.compact();
    return mapArrays(value, (array) =>
      array.buffer === this.buffer ? this.viewLike(array, moved.get(array.byteOffset)!) : array,
    );
  }

  override get footprint(): number {
    return this.blocks.untouched;
  }

  override keepOnly = (...values: unknown[]): void => this.blocks.freeAllBut(this.addressesIn(values));

  private ifRoom<T>(action: () => T): T | null {
    try {
      return action();
    } catch (error) {
      if (error instanceof OutOfRoom) return null;
      throw error;
    }
  }

  private addressesIn(value: unknown): number[] {
    return arraysIn(value).flatMap((array) => (array.buffer === this.buffer ? [array.byteOffset] : []));
  }

  /** Whether the array is a whole block, so that a stage finds its length. */
  private holds({ buffer, byteOffset, length }: NumberArray): boolean {
    const { blocks } = this;
    return buffer === this.buffer && blocks.addresses().includes(byteOffset) && blocks.lengthAt(byteOffset) === length;
  }

  private place(array: NumberArray): NumberArray {
    if (this.holds(array)) return array;
    const copy = this.viewLike(array, this.blocks.allocate(array.length, array.BYTES_PER_ELEMENT, false));
    copy.set(array);
    return copy;
  }

  private viewLike({ length, BYTES_PER_ELEMENT }: NumberArray, address: number): NumberArray {
    return new ARRAYS[BYTES_PER_ELEMENT === 4 ? 'i32[]' : 'f64[]'](this.buffer, address, length);
  }

  /** The name of a stage, the type of its result, and the numbers that stand for its arguments. */
  private prepare(stage: unknown, args: unknown[]): [string, string, number[]] {
    const { functions, signatures } = this.stages;
    const name = Object.keys(functions).find((key) => functions[key] === stage)!;
    const [resultType, ...types] = signatures[name];
    const written = new Map<unknown, number>();
    return [name, resultType, types.map((type, k) => this.write(type, args[k], written))];
  }

  /** The fields of a record, each aligned to its own size. */
  private layoutOf(record: string): { name: string; type: string; offset: number }[] {
    let end = 0;
    return this.stages.records[record].map(([name, type]) => {
      const size = type === 'f64' ? 8 : type === 'bool' ? 1 : 4;
      const offset = size * Math.ceil(end / size);
      end = offset + size;
      return { name, type, offset };
    });
  }

  /** The number that stands for a value: itself, or the address of an array or a record. */
  private write(type: string, value: unknown, written: Map<unknown, number>): number {
    if (typeof value !== 'object') return Number(value ?? false);
    if (written.has(value)) return written.get(value)!;
    const isArray = type in ARRAYS;
    const address = isArray
      ? this.place(value as NumberArray).byteOffset
      : this.blocks.allocate(RECORD_BYTES, 1, false);
    for (const field of isArray ? [] : this.layoutOf(type)) {
      const content = this.write(field.type, (value as Fields)[field.name], written);
      if (field.type === 'f64') this.view.setFloat64(address + field.offset, content, true);
      else if (field.type === 'bool') this.view.setUint8(address + field.offset, content);
      else this.view.setInt32(address + field.offset, content, true);
    }
    written.set(value, address);
    return address;
  }

  /** The value that a number stands for. */
  private read(type: string, content: number, seen: Map<number, Fields>): unknown {
    if (type === 'bool') return content !== 0;
    if (type === 'i32[]' || type === 'f64[]') {
      return new ARRAYS[type](this.buffer, content, this.blocks.lengthAt(content));
    }
    if (!(type in this.stages.records)) return content;
    if (seen.has(content)) return seen.get(content);
    const record: Fields = {};
    for (const field of this.layoutOf(type)) {
      const getter = field.type === 'f64' ? 'getFloat64' : field.type === 'bool' ? 'getUint8' : 'getInt32';
      record[field.name] = this.read(field.type, this.view[getter](content + field.offset, true), seen);
    }
    seen.set(content, record);
    return record;
  }
}

/** Whether the host has refused a memory or the module. Asking again would be slow. */
let isRefused = false;

/**
 * A workspace with room for `bytes` in arrays, whose pages cost nothing until they are touched. It is the plain one
 * if WebAssembly does not repay its start, or is not to be had.
 */
export function openWorkspace(stages: Stages, bytes: number, repays: boolean): Workspace {
  if (isRefused || !wantsHeap(repays) || addressSpaceLeft() < LEAST_ADDRESS_SPACE) return new Workspace();
  try {
    return new CompiledWorkspace(stages, Math.min(Math.ceil((FIRST_BLOCK + bytes) / PAGE) + 1, MAX_PAGES));
  } catch {
    isRefused = true;
    return new Workspace();
  }
}
