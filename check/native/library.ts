/** A native LAPACK in a child process, behind this package's calling convention. */
import { ilaver } from '../../generated/descriptions';
import type { Description } from '../../lib/description/types';
import { type Encoded, encodeArguments, type Slot } from './arguments';
import { Child, TIMED_OUT } from './child';
import { candidatesFor, INSTALL_COMMANDS, koffiFile, realFile, withItsBlas } from './locate';

/** Which library answered. */
export interface LibraryInfo {
  /** Such as 'reference LAPACK' or 'OpenBLAS 0.3.21'. It comes from the library itself, not from the name of its file. */
  name: string;
  file: string;
  /** Of the LAPACK in it. */
  version: string;
}

const REFERENCE = 'reference LAPACK';
const SECONDS_TO_START = 60;

/** One thread and the library's own choice of kernels, so that results and times repeat; and Fortran prints at once. */
const SETTINGS = {
  OPENBLAS_NUM_THREADS: '1',
  OPENBLAS_CORETYPE: undefined,
  OPENBLAS_L2_SIZE: undefined,
  GFORTRAN_UNBUFFERED_PRECONNECTED: 'y',
};

interface Answer {
  isMissing?: boolean;
  /** The arguments for the selection function. */
  question?: number[][];
  value: number | { re: number; im: number };
  seconds: number;
  written: Uint8Array[];
}

/** The routine and the position in a message of XERBLA, after which the reference stops the process. */
function illegalArgumentIn(printed: string): [routine: string, position: number] | undefined {
  const fortran = /On entry to (\w+)\s+parameter number\s+(\d+)/.exec(printed);
  const c = /Parameter (\d+) to routine (\w+)/.exec(printed);
  const [name, position] = fortran ? [fortran[1], fortran[2]] : [c?.[2], c?.[1]];
  return name ? [name.toLowerCase(), Number(position)] : undefined;
}

function requestFor(routine: Description, slots: (Slot | null)[], seconds: number): object {
  const { name, isSingle, isComplex, result } = routine;
  const real = isSingle ? 'float' : 'double';
  const results = { real, single: 'float', complex: `${real} complex`, integer: 'int', logical: 'int' };
  const isText = (at: number): boolean => ['character', 'string'].includes(routine.arguments[at]?.type);
  // An eigenvalue is two reals or one complex number, and that of a pencil has a beta too.
  const count = (isComplex ? 1 : 2) + Number(routine.arguments.some((argument) => argument.name === 'selctg'));
  return {
    symbol: `${name}_`,
    result: results[result as keyof typeof results] ?? 'void',
    slots,
    lengths: slots.flatMap((slot, at) => (isText(at) ? Math.max(1, slot!.bytes.length) : [])),
    select: { count, type: real, width: isComplex ? 2 : 1 },
    seconds,
  };
}

export class NativeLapack {
  readonly info: LibraryInfo;
  /** How long the last call took inside the child process. */
  seconds = 0;
  private child: Child | null = null;

  constructor(private readonly file: string) {
    const name = this.start();
    const version = [new Int32Array(1), new Int32Array(1), new Int32Array(1)];
    this.info = { name, file: realFile(file)!, version: '' };
    this.call(ilaver, version, SECONDS_TO_START);
    this.info.version = version.join('.');
  }

  /** After whatever ends the child, the next call starts another. */
  call(routine: Description, args: readonly unknown[], timeout: number): unknown {
    const encoded = encodeArguments(routine, args);
    const info = new Int32Array(1);
    const slots = encoded.map(({ slot }) => slot);
    if (routine.result === 'info') slots.push({ bytes: new Uint8Array(4), capacity: 4, isWritten: true });
    if (!this.child) this.start();
    try {
      const answer = this.exchange(routine, requestFor(routine, slots, timeout), args, timeout);
      if (typeof answer === 'number') info[0] = answer;
      else if (routine.result !== 'info') return this.finish(routine, answer, encoded);
      else {
        this.finish(routine, answer, encoded);
        new Uint8Array(info.buffer).set(answer.written.at(-1)!);
      }
    } catch (error) {
      this.stop();
      throw error;
    }
    (args[encoded.length] as Int32Array | undefined)?.set(info);
    return info[0];
  }

  stop(): void {
    this.child?.stop();
    this.child = null;
  }

  /** Returns what the library calls itself. */
  private start(): string {
    const files = { koffiFile: koffiFile(), files: withItsBlas(this.file) };
    this.child = new Child(SETTINGS);
    const reply = this.child.ask<{ openBlas?: string; maker?: string }>(files, SECONDS_TO_START);
    if ('ended' in reply) {
      this.stop();
      throw new Error(
        `lapack-ts/check: cannot load ${this.file}: ${/Error: (.*)/.exec(reply.printed)?.[1] ?? reply.ended}`,
      );
    }
    const { openBlas, maker } = reply.answer;
    return openBlas ? (/^OpenBLAS [\d.]+/.exec(openBlas)?.[0] ?? 'OpenBLAS') : (maker ?? REFERENCE);
  }

  /** The routine's answer, or a negative INFO. */
  private exchange(routine: Description, request: object, args: readonly unknown[], timeout: number): Answer | number {
    const who = `${routine.name} of ${this.info.name}`;
    let reply = this.child!.ask<Answer>(request, timeout);
    while ('answer' in reply && reply.answer.question) {
      const select = args[routine.arguments.findIndex(({ type }) => type === 'callback')];
      if (typeof select !== 'function') throw new TypeError(`${routine.name}: the selection must be a function`);
      const values = reply.answer.question.map((parts) => (routine.isComplex ? parts : parts[0]));
      reply = this.child!.ask<Answer>(select(...values) ? 1 : 0, timeout);
    }
    const [blamed, position] = illegalArgumentIn(reply.printed) ?? [];
    // XERBLA may know only the first six letters of a name.
    if (blamed && (blamed === routine.name || (blamed.length >= 6 && routine.name.startsWith(blamed)))) {
      if ('ended' in reply) this.stop();
      if (routine.result === 'info') return -position!;
      throw new RangeError(`${routine.name}: argument ${position} has an illegal value`);
    }
    if ('answer' in reply) {
      if (reply.answer.isMissing) throw new Error(`${this.info.file} has no ${routine.name}`);
      return reply.answer;
    }
    if (reply.ended === TIMED_OUT) throw new Error(`${who} did not return within ${timeout} s`);
    throw new Error(
      `${who} stopped its process: ${blamed ? `${blamed} refused its argument ${position}` : reply.ended}`,
    );
  }

  private finish(routine: Description, { value, seconds, written }: Answer, encoded: Encoded[]): unknown {
    this.seconds = seconds;
    encoded.forEach(({ slot, store }, at) => slot?.isWritten && store?.(written[at]));
    if (typeof value === 'object') return [value.re, value.im];
    return routine.result === 'logical' ? value !== 0 : value;
  }
}

function find(library: 'reference' | 'openblas'): NativeLapack {
  koffiFile();
  const passedOver: string[] = [];
  for (const file of candidatesFor(library)) {
    try {
      const found = new NativeLapack(file);
      const { name } = found.info;
      if (library === 'reference' ? name === REFERENCE : name.startsWith('OpenBLAS')) return found;
      found.stop();
      passedOver.push(` ${file} is ${name}.`);
    } catch (error) {
      passedOver.push(` ${(error as Error).message}.`);
    }
  }
  const wanted = library === 'reference' ? REFERENCE : 'OpenBLAS';
  throw new Error(
    `lapack-ts/check: found no ${wanted}; install it with ${INSTALL_COMMANDS[library]}.${passedOver.join('')}`,
  );
}

const opened = new Map<string, NativeLapack>();

function open(library: string): NativeLapack {
  if (library === 'reference' || library === 'openblas') return find(library);
  const file = realFile(library);
  if (!file)
    throw new Error(
      `lapack-ts/check: the library must be 'reference', 'openblas' or a file, and there is no file ${library}`,
    );
  // A link such as Debian's liblapack.so.3 hides which folder, and so which BLAS, the file belongs to.
  return new NativeLapack(file);
}

/** Each library has one child process, which starts on first use. */
export function nativeLapack(library: string): NativeLapack {
  if (!opened.has(library)) opened.set(library, open(library));
  return opened.get(library)!;
}
