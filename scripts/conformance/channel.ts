// Blocking pipes to a native process, so that a native call looks like an ordinary function call.
import { execFileSync } from 'node:child_process';
import { closeSync, readSync, writeFileSync } from 'node:fs';

export const bytesOf = (view: ArrayBufferView): Uint8Array =>
  new Uint8Array(view.buffer, view.byteOffset, view.byteLength);

/** Runs the system's C compiler. */
export function compileC(args: string[], folder?: string): void {
  try {
    execFileSync('cc', ['-O1', ...args], { cwd: folder, stdio: 'pipe' });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    throw new Error('a C compiler is missing; install it with: apt-get install gcc libc6-dev');
  }
}

export class Channel {
  constructor(
    private readonly input: number,
    private readonly output: number,
  ) {}

  /** The next `length` bytes in a buffer of their own, or undefined if the other side has gone. */
  read(length: number): Buffer<ArrayBuffer> | undefined {
    const bytes = Buffer.from(new ArrayBuffer(length));
    for (let done = 0, got; done < length; done += got) {
      got = readSync(this.input, bytes, done, length - done, null);
      if (got === 0) return undefined;
    }
    return bytes;
  }

  write(view: ArrayBufferView): void {
    writeFileSync(this.output, bytesOf(view));
  }

  close(): void {
    closeSync(this.input);
    closeSync(this.output);
  }
}
