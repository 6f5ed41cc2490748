import { fromBase64 } from '../../lib/base64';
import { forgetMemoryFault, wantsHeap } from '../../lib/heap';
import { addressSpaceLeft } from '../../lib/host';
import { scaledHypot } from '../../lib/scalar';
import { OutOfRoom } from './blocks';
import type { StageModule, StageType } from './layouts';
import { StageRunner } from './runner';
import { StageMemory } from './stage-memory';
import { arraysIn, mapArrays } from './trees';

const PAGE = 2 ** 16;
/** Keeps every address a non-negative 32-bit integer. */
const MAX_PAGES = 2 ** 15 - 1;
/** The first page holds the objects that a stage makes, as opposed to its arrays. */
const FIRST_BLOCK = PAGE;
/** Each memory reserves about 10 GB of addresses, and under `ulimit -v` the last of them belong to the dense heap. */
const LEAST_ADDRESS_SPACE = 2 ** 35;

type Exports = Record<string, (...args: number[]) => number>;

/** Runs the compiled stages on a WebAssembly memory of fixed size. One that finds no room there runs as JavaScript. */
class CompiledRunner extends StageRunner {
  private readonly memory: StageMemory;
  private readonly exports: Exports;

  constructor(
    private readonly stages: StageModule,
    pages: number,
  ) {
    super();
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.memory = new StageMemory(memory.buffer, FIRST_BLOCK, stages.records);
    const { blocks } = this.memory;
    const host = {
      allocate: blocks.allocate.bind(blocks),
      free: blocks.free.bind(blocks),
      shrink: blocks.shrink.bind(blocks),
      log: Math.log,
      scaledHypot,
    };
    // AssemblyScript names a module of imports after the file that declares them.
    const imports = { env: { memory }, 'host.assembly': host };
    stages.module ??= new WebAssembly.Module(fromBase64(stages.base64));
    this.exports = new WebAssembly.Instance(stages.module, imports).exports as Exports;
  }

  override run<Args extends unknown[], Result>(stage: (...args: Args) => Result, ...args: Args): Result {
    const before = this.memory.blocks.addresses();
    const result = this.ifRoom(() => {
      const [name, resultType, values] = this.prepare(stage, args);
      this.exports.forgetObjects();
      return this.memory.read(resultType, this.exports[name](...values), new Map()) as Result;
    });
    this.memory.blocks.freeAllBut([...before, ...this.addressesIn(result)]);
    return result ?? stage(...args);
  }

  override bind<Args extends unknown[]>(stage: (...args: Args) => void, ...args: Args): () => void {
    const call =
      arraysIn(args).every((array) => this.memory.holds(array)) && this.ifRoom(() => this.prepare(stage, args));
    return call ? this.exports[call[0]].bind(null, ...call[2]) : super.bind(stage, ...args);
  }

  override adopt<T>(value: T): T {
    return mapArrays(value, (array) => this.ifRoom(() => this.memory.place(array)) ?? array);
  }

  override detach<T>(value: T): T {
    return mapArrays(value, (array) => (array.buffer === this.memory.buffer ? array.slice() : array));
  }

  override compact<T>(value: T): T {
    this.keepOnly(value);
    const moved = this.memory.blocks.compact();
    return mapArrays(value, (array) =>
      array.buffer === this.memory.buffer ? this.memory.viewLike(array, moved.get(array.byteOffset)!) : array,
    );
  }

  override get footprint(): number {
    return this.memory.blocks.untouched;
  }

  override keepOnly = (...values: unknown[]): void => this.memory.blocks.freeAllBut(this.addressesIn(values));

  private ifRoom<T>(action: () => T): T | null {
    try {
      return action();
    } catch (error) {
      if (error instanceof OutOfRoom) return null;
      throw error;
    }
  }

  private addressesIn(value: unknown): number[] {
    return arraysIn(value).flatMap((array) => (array.buffer === this.memory.buffer ? [array.byteOffset] : []));
  }

  /** The name of a stage, the type of its result, and the numbers that stand for its arguments. */
  private prepare(stage: unknown, args: unknown[]): [string, StageType, number[]] {
    const { functions, signatures } = this.stages;
    const name = Object.keys(functions).find((key) => functions[key] === stage)!;
    const [resultType, ...types] = signatures[name];
    const written = new Map<unknown, number>();
    return [name, resultType, types.map((type, k) => this.memory.write(type, args[k], written))];
  }
}

/** Whether the host has refused a memory or the module. It collects garbage before it does, so asking is slow. */
let isRefused = false;

/** Lets `openRunner` ask the host again: the memories that stood in the way may have been dropped since. */
export function forgetRefusal(): void {
  isRefused = false;
}

/**
 * A runner with room for `bytes` in arrays, whose pages cost nothing until they are touched. It is the plain one
 * if WebAssembly does not repay its start, or is not to be had.
 */
export function openRunner(stages: StageModule, bytes: number, repays: boolean): StageRunner {
  if (isRefused || !wantsHeap(repays) || addressSpaceLeft() < LEAST_ADDRESS_SPACE) return new StageRunner();
  try {
    const runner = new CompiledRunner(stages, Math.min(Math.ceil((FIRST_BLOCK + bytes) / PAGE) + 1, MAX_PAGES));
    // The dense block's heap may have been refused for the same reason.
    forgetMemoryFault();
    return runner;
  } catch {
    isRefused = true;
    return new StageRunner();
  }
}
