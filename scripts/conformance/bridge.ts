// The Node side of bridge.c: answers a test program's calls with a JavaScript library.
import { bytesOf, type Channel } from './channel';
import type { Library } from '../reference/native';
import { arrayType, hasInfo, type Argument, type Signature } from '../reference/signatures';

/** What a reply says: the call has ended, or it needs XERBLA, a selection callback or ILAENV from the program. */
const [DONE, XERBLA, SELECT, ILAENV] = [0, 1, 2, 3];
/** In the place of a routine's number, marks the answer to such a question. */
const ANSWER = -1;
const HEADER_BYTES = 256;
/** Byte offsets in a reply; `values` has three places of 16 bytes. */
const REPLY = { bytes: 104, name: 24, options: 48, values: 56 };

/** A routine of the program, which `call` may send elsewhere. That is told how many argument errors there have been. */
export interface Served extends Signature {
  call?(values: unknown[], errors: () => number): unknown;
}

interface Reply {
  ints?: unknown[];
  name?: string;
  options?: string;
  /** Real numbers or [re, im] pairs, sent as `Real`. */
  values?: unknown[];
  Real?: Signature['Real'];
}

const numbersIn = (value: unknown): number[] => (typeof value === 'object' ? value : [value]) as number[];
const isData = ({ name, type }: Argument): boolean =>
  ['real', 'complex', 'single'].includes(type) && !name.endsWith('work');

export class Bridge {
  /** The routines that the program has called. */
  readonly called = new Set<Served>();
  /** Those that turned finite input into NaN, which the programs let pass: it is never above their threshold. */
  readonly madeNaN = new Set<string>();
  private readonly rooms = new Map<string, ArrayBuffer>();
  private errors = 0;

  constructor(
    private readonly library: Library,
    private readonly routines: Served[],
    private readonly channel: Channel,
  ) {
    library.setXerbla((name: string, position: number) => {
      this.errors++;
      this.reply(XERBLA, { name, ints: [position] });
    });
    library.setIlaenv((ispec: number, name: string, options: string, ...sizes: number[]) => {
      const value = this.ask(ILAENV, { ints: [ispec, ...sizes], name, options });
      return value < 0 ? undefined : value;
    });
  }

  /** Answers calls until the program closes its pipe, or gives the answer to a question: a callback may itself call. */
  serve(): number | undefined {
    for (let header; (header = this.channel.read(HEADER_BYTES));) {
      const words = new Int32Array(header.buffer);
      if (words[0] === ANSWER) return words[2];
      const payload = this.channel.read(words[1]);
      if (!payload) throw new Error('the test program ended in the middle of a call');
      this.answer(this.routines[words[0]], payload, words.subarray(2));
      this.called.add(this.routines[words[0]]);
    }
    return undefined;
  }

  private answer(routine: Served, payload: Buffer, sizes: Int32Array): void {
    const { name, args } = routine;
    let offset = 0;
    const slots = args.map((_, i) => {
      const slot = payload.subarray(offset, offset + sizes[i]);
      offset += Math.ceil(sizes[i] / 8) * 8;
      return slot;
    });
    const values = args.map((arg, i) => this.decode(arg, slots[i], routine));
    args.forEach((arg, i) => {
      if (!arg.lengthName) return;
      const length = values[args.findIndex((other) => other.name === arg.lengthName)] as number;
      values[i] = this.lengthened(values[i] as Float64Array, arg, length);
    });
    const given = hasInfo(routine) ? values.slice(0, -1) : values;
    const result = routine.call ? routine.call(given, () => this.errors) : this.library[name](...given);
    if (hasInfo(routine)) {
      if (!Number.isInteger(result)) throw new Error(`${name} returned ${result}, not INFO`);
      (values.at(-1) as Int32Array)[0] = result as number;
    }
    const wasFinite = (arg: Argument, i: number): boolean =>
      !isData(arg) || numbersIn(this.decode(arg, slots[i], routine)).every(Number.isFinite);
    const hasNaN = [result, ...values.filter((_, i) => isData(args[i]))].some((value) =>
      numbersIn(value).includes(NaN),
    );
    if (hasNaN && args.every(wasFinite)) this.madeNaN.add(name);
    values.forEach((value, i) => ArrayBuffer.isView(value) && slots[i].set(bytesOf(value).subarray(0, sizes[i])));
    this.reply(DONE, { values: [result ?? 0] }, payload);
  }

  /** A workspace of the length that the program claims, of which only the start has travelled. */
  private lengthened(start: Float64Array, { name, type }: Argument, length: number): Float64Array {
    const bytes = length * (type === 'complex' ? 2 : 1) * start.BYTES_PER_ELEMENT;
    if (bytes <= start.byteLength) return start;
    if ((this.rooms.get(name)?.byteLength ?? 0) < bytes) this.rooms.set(name, new ArrayBuffer(bytes));
    const Type = start.constructor as Float64ArrayConstructor;
    const array = new Type(this.rooms.get(name)!, 0, bytes / start.BYTES_PER_ELEMENT);
    array.set(start);
    return array;
  }

  /** Each array is an allocation of its own, of exactly the documented extent. */
  private decode({ type, extent, isOutput }: Argument, bytes: Buffer, routine: Signature): unknown {
    if (type === 'fn') return (...values: unknown[]) => this.ask(SELECT, { values, Real: routine.Real }) !== 0;
    if (type === 'char' && !isOutput) return bytes.toString('latin1');
    const Type = arrayType(type, routine);
    const array = new Type(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / Type.BYTES_PER_ELEMENT);
    if (extent || isOutput) return array.slice();
    if (type === 'complex') return [array[0], array[1]];
    return type === 'bool' ? array[0] !== 0 : array[0];
  }

  private reply(kind: number, reply: Reply, payload: Uint8Array = new Uint8Array(0)): void {
    const { ints = [], name = '', options = '', values = [], Real = Float64Array } = reply;
    const bytes = Buffer.allocUnsafe(REPLY.bytes + payload.length).fill(0, 0, REPLY.bytes);
    const buffer = bytes.buffer as ArrayBuffer;
    new Int32Array(buffer, bytes.byteOffset, 6).set([kind, ...ints.map(Number)]);
    bytes.write(name.startsWith('cblas_') ? name : name.toUpperCase(), REPLY.name, 23);
    bytes.write(options, REPLY.options, 7);
    values.forEach((value, i) => new Real(buffer, bytes.byteOffset + REPLY.values + 16 * i, 2).set(numbersIn(value)));
    bytes.set(payload, REPLY.bytes);
    this.channel.write(bytes);
  }

  private ask(kind: number, question: Reply): number {
    this.reply(kind, question);
    const answer = this.serve();
    if (answer === undefined) throw new Error('the test program ended without an answer');
    return answer;
  }
}
