/** What a served function needs of the compiled module that calls it. */
import type { ArrayType } from '../../lib/description/arrays';

export type TypedArray = InstanceType<ArrayType>;

/** The exports of a WebAssembly instance. */
export type ModuleExports = Readonly<Record<string, unknown>>;

export class CompiledModule {
  private memory?: WebAssembly.Memory;

  constructor(private readonly getExports: () => ModuleExports) {}

  /** Read anew for each call, since a memory that grows gets another buffer. */
  get buffer(): ArrayBuffer {
    this.memory ??= this.exportOf(WebAssembly.Memory, 'its memory');
    return this.memory.buffer;
  }

  /** How many elements there is room for from `pointer` on: none if that is null or not aligned. */
  roomAt(Type: ArrayType, pointer: number): number {
    if (pointer === 0 || pointer % Type.BYTES_PER_ELEMENT !== 0) return 0;
    return Math.max(0, Math.floor((this.buffer.byteLength - pointer) / Type.BYTES_PER_ELEMENT));
  }

  /** As many of `length` elements as there is room for. */
  view(Type: ArrayType, pointer: number, length: number): TypedArray {
    const count = Math.min(length, this.roomAt(Type, pointer));
    return count > 0 ? new Type(this.buffer, pointer, count) : new Type(0);
  }

  /** Why `length` elements cannot be at `pointer`, as the end of a sentence about an argument. */
  faultAt(Type: ArrayType, pointer: number): string {
    if (pointer === 0) return 'is a null pointer';
    if (pointer % Type.BYTES_PER_ELEMENT !== 0)
      return `at address ${pointer} is not aligned to ${Type.BYTES_PER_ELEMENT} bytes`;
    return `at address ${pointer} reaches outside the module's memory of ${this.buffer.byteLength} bytes`;
  }

  /** The function behind a function pointer, or null. */
  functionAt(pointer: number): ((...args: number[]) => number) | null {
    const table = this.exportOf(WebAssembly.Table, 'its function table (--export-table) for a callback');
    return pointer < table.length ? table.get(pointer) : null;
  }

  allocator(name: 'malloc' | 'free'): (argument: number) => number {
    const found = this.getExports()[name];
    if (typeof found !== 'function') throw new Error(`wasmImports: the module must export ${name} for a callback`);
    return found as (argument: number) => number;
  }

  /** By its kind, since a compiler may shorten the names of the exports. */
  private exportOf<Kind>(kind: abstract new (...args: never[]) => Kind, what: string): Kind {
    const exports = this.getExports();
    const preferred = [exports.memory, exports.__indirect_function_table];
    const found = [...preferred, ...Object.values(exports)].find((value) => value instanceof kind);
    if (!found) throw new Error(`wasmImports: the module must export ${what}`);
    return found as Kind;
  }
}
