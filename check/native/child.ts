/** A child process that answers messages while the caller waits. */
import type { MessagePort } from 'node:worker_threads';
import { builtin } from '../../lib/host';
import { CHILD_PROGRAM, RELAY_PROGRAM } from './programs';

/** @throws Error outside Node */
export function nodeModule<Module>(name: string): Module {
  const found = builtin<Module>(name);
  if (!found) throw new Error('lapack-ts/check: a native library needs Node 20.16 or later; compare works everywhere');
  return found;
}

const threads = (): typeof import('node:worker_threads') => nodeModule('node:worker_threads');
const v8 = (): typeof import('node:v8') => nodeModule('node:v8');

/** The child's answer or how it ended, with what it printed meanwhile. */
export type Reply<Answer> = { printed: string } & ({ answer: Answer } | { ended: string });

export const TIMED_OUT = 'timed out';

export class Child {
  private readonly port: MessagePort;
  private readonly bell = new Int32Array(new SharedArrayBuffer(4));

  /** Neither it nor its relay keeps this process alive, and it ends when this process does. */
  constructor(settings: Record<string, string | undefined>) {
    const { MessageChannel, Worker } = threads();
    const { port1, port2 } = new MessageChannel();
    const env = { ...process.env, NODE_OPTIONS: undefined, ...settings };
    const workerData = { port: port2, bell: this.bell, program: CHILD_PROGRAM, env };
    const relay = new Worker(RELAY_PROGRAM, { eval: true, execArgv: [], env: {}, workerData, transferList: [port2] });
    relay.on('error', () => undefined).unref();
    this.port = port1;
    port1.unref();
  }

  ask<Answer>(message: unknown, seconds: number): Reply<Answer> {
    const rung = Atomics.load(this.bell, 0);
    this.port.postMessage(v8().serialize(message));
    // The child may have ended before the question.
    let received = threads().receiveMessageOnPort(this.port);
    const deadline = performance.now() + 1000 * seconds;
    for (let count = rung; !received && performance.now() < deadline; count = Atomics.load(this.bell, 0)) {
      received = threads().receiveMessageOnPort(this.port);
      if (!received) Atomics.wait(this.bell, 0, count, deadline - performance.now());
    }
    if (!received) return { ended: TIMED_OUT, printed: '' };
    const { bytes, ...rest } = received.message;
    return bytes ? { ...rest, answer: v8().deserialize(bytes) } : rest;
  }

  stop(): void {
    this.port.postMessage(null);
  }
}
