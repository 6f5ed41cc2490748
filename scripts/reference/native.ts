// A native LAPACK and BLAS behind the package's calling convention, served by a child process (server.c).
import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, openSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encodeArguments, type Slot } from './arguments';
import { Channel, compileC, DONE, ILAENV, MESSAGE, SELECT, XERBLA } from './channel';
import { elementBytes, hasInfo, signatures, type Signature } from './signatures';

export type Routine = (...args: unknown[]) => unknown;
/** Routines by name: the package itself or a native library. */
export type Library = Record<string, Routine>;

/** The path of the compiled server, which is cached under a digest of its source. */
function compileServer(): string {
  const source = join(__dirname, 'server.c');
  const cache = join(__dirname, '../../node_modules/.cache/lapack-ts');
  const program = join(cache, `server-${createHash('sha256').update(readFileSync(source)).digest('hex').slice(0, 16)}`);
  if (!existsSync(program)) {
    mkdirSync(cache, { recursive: true });
    compileC(['-rdynamic', source, '-o', `${program}.${process.pid}`, '-ldl']);
    renameSync(`${program}.${process.pid}`, program);
  }
  return program;
}

/** The server ends when its input closes, so it never outlives this process. */
function startServer(env: NodeJS.ProcessEnv): Channel {
  const program = compileServer();
  const folder = mkdtempSync(join(tmpdir(), 'lapack-native-'));
  execFileSync('mkfifo', ['requests', 'messages'], { cwd: folder });
  spawn('sh', ['-c', 'exec "$0" <requests 3>messages', program], { cwd: folder, env, stdio: 'inherit' }).unref();
  const requests = openSync(join(folder, 'requests'), 'w');
  const messages = openSync(join(folder, 'messages'), 'r');
  rmSync(folder, { recursive: true });
  return new Channel(messages, requests);
}

const isComplex = ({ precision }: Signature): boolean => precision === 'c' || precision === 'z';

/** How many numbers a selection callback takes: an eigenvalue is two reals or one complex, and a pencil adds beta. */
const selectCount = (routine: Signature): number =>
  (isComplex(routine) ? 1 : 2) + (routine.family.startsWith('gg') ? 1 : 0);

const text = (message: Buffer, from: number, to: number): string =>
  message.toString('latin1', from, to).replace(/[ \0]+$/, '');

export class NativeLibrary {
  /** Every routine of signatures.txt, with `setXerbla` and `setIlaenv`. */
  readonly routines: Library = {
    setXerbla: (handler) => void (this.xerbla = handler as Routine | null),
    setIlaenv: (tuning) => void (this.ilaenv = tuning as Routine | null),
  };
  /** How long the last call took inside the native process. */
  seconds = 0;
  private channel: Channel | null = null;
  private xerbla: Routine | null = null;
  private ilaenv: Routine | null = null;

  /** The process starts with the first call, in the environment that selects its library. */
  constructor(private readonly environment: () => NodeJS.ProcessEnv) {
    for (const routine of signatures) this.routines[routine.name] = (...args) => this.call(routine, args);
  }

  private call(routine: Signature, args: unknown[]): unknown {
    const last = routine.args.length - 1;
    if (hasInfo(routine)) args[last] ??= new Int32Array(1);
    const slots = encodeArguments(routine, args);
    let result: Float64Array;
    try {
      this.send(routine, slots);
      result = this.answerUntilDone(routine, args);
      for (const slot of slots) {
        const after = this.receive(routine, slot.bytes.length);
        slot.store?.(after);
      }
    } catch (error) {
      // The exchange broke off halfway; the next call starts a new process.
      this.channel?.close();
      this.channel = null;
      throw error;
    }
    const [re, im, seconds] = result;
    this.seconds = seconds;
    if (hasInfo(routine)) return (args[last] as Int32Array)[0];
    if (routine.result === 'complex') return [re, im];
    return routine.result === 'bool' ? re !== 0 : routine.result && re;
  }

  private send(routine: Signature, slots: Slot[]): void {
    const channel = (this.channel ??= startServer(this.environment()));
    const double = routine.Real === Float64Array ? 1 : 0;
    const result = routine.result === 'real' ? 1 + double : routine.result === 'complex' ? 3 + double : 0;
    const selectBytes = elementBytes(isComplex(routine) ? 'complex' : 'real', routine);
    channel.write(Buffer.from(`${routine.name}_`.padEnd(16, '\0')));
    channel.write(Int32Array.of(slots.length, result, this.ilaenv ? 1 : 0, selectCount(routine), selectBytes));
    channel.write(new Int32Array(slots.flatMap((s) => [s.kind, s.bytes.length, s.capacity, s.elementBytes])));
    for (const slot of slots) channel.write(slot.bytes);
  }

  private receive(routine: Signature, length: number): Buffer<ArrayBuffer> {
    const bytes = this.channel?.read(length);
    if (!bytes) throw new Error(`the native ${routine.name} crashed or ran out of time`);
    return bytes;
  }

  private answerUntilDone(routine: Signature, args: unknown[]): Float64Array {
    for (;;) {
      const message = this.receive(routine, MESSAGE.bytes);
      if (message.readInt32LE() === DONE) return new Float64Array(message.buffer, MESSAGE.values);
      this.channel?.write(Int32Array.of(this.answer(routine, args, message)));
    }
  }

  private answer(routine: Signature, args: unknown[], message: Buffer<ArrayBuffer>): number {
    const [kind, first, ...sizes] = new Int32Array(message.buffer, 0, 6);
    const name = text(message, MESSAGE.name, MESSAGE.options).toLowerCase();
    if (kind === ILAENV)
      return Number(this.ilaenv?.(first, name, text(message, MESSAGE.options, MESSAGE.values), ...sizes) ?? -1);
    if (kind === SELECT) {
      const values = Array.from({ length: selectCount(routine) }, (_, i) => {
        const [re, im] = new routine.Real(message.buffer, MESSAGE.values + 16 * i, 2);
        return isComplex(routine) ? [re, im] : re;
      });
      return (args[routine.args.findIndex((arg) => arg.type === 'fn')] as Routine)(...values) ? 1 : 0;
    }
    if (kind === XERBLA && this.xerbla) this.xerbla(name, first);
    else if (!hasInfo(routine)) throw new RangeError(`${name}: argument ${first} is illegal`);
    return 0;
  }
}
