/** Reference LAPACK in this process, called by the loop of timer.c. */
import type { Description } from '../../../lib/description/types';
import { installedFile } from '../../reference/debian';
import { load } from '../timing';
import { isArray, type Value } from './arguments';
import { Pool } from './pool';

const POOL_BYTES = 2 ** 31 - 64;
/** The numbers of words that timer.c can pass. */
const WIDTHS = [8, 16, 24, 48];

const koffi = load('koffi') as typeof import('koffi');

/** Loads reference BLAS and LAPACK, and returns what gives the address of a symbol: 0 if there is none. */
function loadReference(): (name: string) => bigint {
  const files = [installedFile('libblas.so.3', ['libblas3']), installedFile('liblapack.so.3', ['liblapack3'])];
  const libraries = files.map((file) => koffi.load(file, { global: true }));
  const dlsym = koffi.load('libc.so.6').func('intptr_t dlsym(void *, const char *)');
  return (name) => BigInt(libraries && dlsym(null, name));
}

export class Native {
  readonly pool: Pool;
  /** The milliseconds that this thread has computed. */
  readonly cpu: () => number;
  private readonly timer: ReturnType<typeof koffi.load>;
  private readonly repeat: (routine: bigint, words: BigInt64Array, width: number, count: number) => number;
  private readonly symbol: (name: string) => bigint;
  private readonly base: bigint;

  /** @param timerFile - timer.c, compiled. It is loaded first, so that its XERBLA is the one that counts. */
  constructor(timerFile: string) {
    this.timer = koffi.load(timerFile, { global: true });
    this.cpu = this.timer.func('double cpu()');
    this.repeat = this.timer.func('double repeat(long, void *, int, int)');
    this.symbol = loadReference();
    const buffer = new ArrayBuffer(POOL_BYTES);
    this.base = BigInt(this.timer.func('long address(void *)')(new Uint8Array(buffer, 0, 8)));
    this.pool = new Pool(buffer, Number(-this.base & 63n));
  }

  has({ name }: Description): boolean {
    return this.symbol(`${name}_`) !== 0n;
  }

  /** A function that makes a call for each list of values, and returns the milliseconds of all. */
  batch(routine: Description, lists: Value[][]): () => number {
    const { name, result } = routine;
    const info = this.pool.holding(Int32Array, [0]);
    const fixed = routine.arguments.map(({ type }, k) => this.pointerTo(type, lists[0][k]));
    const lengths = routine.arguments.filter(({ type }) => type === 'character').map(() => 1n);
    const rest = result === 'info' ? [this.pointerTo('integer', info), ...lengths] : lengths;
    const width = WIDTHS.find((words) => words >= fixed.length + rest.length)!;
    const words = new BigInt64Array(width * lists.length);
    lists.forEach((values, call) => {
      const pointers = values.map((value, k) => (isArray(value) ? this.base + BigInt(value.byteOffset) : fixed[k]));
      words.set([...pointers, ...rest], call * width);
    });
    const address = this.symbol(`${name}_`);
    if (address === 0n) throw new Error(`the reference lacks ${name}`);
    return () => {
      const time = this.repeat(address, words, width, lists.length);
      if (time < 0 || info[0] !== 0)
        throw new Error(`the reference's ${name} gave INFO = ${time < 0 ? time : info[0]}`);
      return time;
    };
  }

  private pointerTo(type: string, value: Value): bigint {
    if (typeof value === 'function') return this.symbol('positive');
    if (isArray(value)) return this.base + BigInt(value.byteOffset);
    if (typeof value === 'string') return this.pointerTo(type, this.pool.holding(Uint8Array, [value.charCodeAt(0)]));
    const numbers = [value].flat().map(Number);
    if (type === 'single') return this.pointerTo(type, this.pool.holding(Float32Array, numbers));
    const isFloating = type === 'real' || type === 'complex';
    return this.pointerTo(
      type,
      isFloating ? this.pool.holding(Float64Array, numbers) : this.pool.holding(Int32Array, numbers),
    );
  }
}
