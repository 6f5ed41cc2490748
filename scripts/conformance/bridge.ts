// The Node side of bridge.c: answers a test program's calls with a JavaScript library.
import { bytesOf, DONE, ILAENV, MESSAGE, SELECT, XERBLA, type Channel } from '../reference/channel';
import type { Library } from '../reference/native';
import { arrayType, hasInfo, type Argument, type Signature } from '../reference/signatures';
import { isLongWorkspace } from './stubs';

const HEADER_BYTES = 256;

interface Message {
  ints?: unknown[];
  name?: unknown;
  options?: unknown;
  /** Real numbers or [re, im] pairs, sent as `Real`. */
  values?: unknown[];
  Real?: Signature['Real'];
}

export class Bridge {
  /** The routines that the program has called. */
  readonly called = new Set<Signature>();
  private room = new ArrayBuffer(0);

  constructor(
    private readonly library: Library,
    private readonly routines: Signature[],
    private readonly channel: Channel,
  ) {
    library.setXerbla((name: string, position: number) => this.send(XERBLA, { name, ints: [position] }));
    library.setIlaenv((ispec: number, name: string, options: string, ...sizes: number[]) => {
      const value = this.ask(ILAENV, { ints: [ispec, ...sizes], name, options });
      return value < 0 ? undefined : value;
    });
  }

  /** Answers calls until the program closes its pipe. */
  serve(): void {
    for (let header; (header = this.channel.read(HEADER_BYTES));) {
      const [index, total, ...sizes] = new Int32Array(header.buffer);
      this.answer(this.routines[index], this.receive(total), sizes);
      this.called.add(this.routines[index]);
    }
  }

  private answer(routine: Signature, payload: Buffer, sizes: number[]): void {
    let offset = 0;
    const slots = routine.args.map((_, i) => {
      const slot = payload.subarray(offset, offset + sizes[i]);
      offset += Math.ceil(sizes[i] / 8) * 8;
      return slot;
    });
    const values = routine.args.map((arg, i) => this.decode(arg, slots[i], routine));
    this.lengthenWorkspace(routine, values);
    const result = this.library[routine.name](...(hasInfo(routine) ? values.slice(0, -1) : values));
    if (hasInfo(routine)) {
      if (!Number.isInteger(result)) throw new Error(`${routine.name} returned ${result}, not INFO`);
      (values.at(-1) as Int32Array)[0] = result as number;
    }
    values.forEach(
      (value, i) => ArrayBuffer.isView(value) && slots[i].set(bytesOf(value).subarray(0, slots[i].length)),
    );
    this.send(DONE, { values: [result ?? 0] });
    this.channel.write(payload);
  }

  private lengthenWorkspace({ args, Real }: Signature, values: unknown[]): void {
    const at = args.findIndex(isLongWorkspace);
    if (at < 0) return;
    const start = values[at] as Float64Array;
    const length =
      (values[args.findIndex(({ name }) => name === 'lwork')] as number) * (args[at].type === 'complex' ? 2 : 1);
    if (length <= start.length) return;
    if (this.room.byteLength < length * Real.BYTES_PER_ELEMENT)
      this.room = new ArrayBuffer(length * Real.BYTES_PER_ELEMENT);
    (values[at] = new Real(this.room, 0, length)).set(start);
  }

  /** Each other array is an allocation of its own, of exactly the documented extent. */
  private decode({ type, extent, isOutput }: Argument, bytes: Buffer, routine: Signature): unknown {
    const { Real } = routine;
    if (type === 'fn') return (...values: unknown[]) => this.ask(SELECT, { values, Real }) !== 0;
    if (type === 'char' && !isOutput) return String.fromCharCode(bytes[0]);
    const array = new (arrayType(type, routine))(new Uint8Array(bytes).buffer);
    if (extent || isOutput) return array;
    if (type === 'complex') return [array[0], array[1]];
    return type === 'bool' ? array[0] !== 0 : array[0];
  }

  private send(kind: number, { ints = [], name = '', options = '', values = [], Real = Float64Array }: Message): void {
    const bytes = Buffer.from(new ArrayBuffer(MESSAGE.bytes));
    new Int32Array(bytes.buffer).set([kind, ...ints.map(Number)]);
    bytes.write(String(name).toUpperCase(), MESSAGE.name);
    bytes.write(String(options), MESSAGE.options, 7);
    values.forEach((value, i) => new Real(bytes.buffer, MESSAGE.values + 16 * i).set([value].flat().map(Number)));
    this.channel.write(bytes);
  }

  private ask(kind: number, question: Message): number {
    this.send(kind, question);
    return this.receive(4).readInt32LE();
  }

  private receive(length: number): Buffer {
    const bytes = this.channel.read(length);
    if (!bytes) throw new Error('the test program ended in the middle of a call');
    return bytes;
  }
}
