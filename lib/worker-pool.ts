/** Workers that take kernel calls from a queue in shared memory. */
import type { MessagePort } from 'node:worker_threads';

export type WorkerThreads = typeof import('node:worker_threads');

/** One call of a WebAssembly kernel. */
export interface Task {
  memory: WebAssembly.Memory;
  /** Size of each thread's private area at the start of the memory. */
  areaBytes: number;
  module: WebAssembly.Module;
  name: string;
  kernel: (...args: number[]) => unknown;
  args: number[];
}

// Words of the control block, a cache line apart.
const SUBMITTED = 0;
const CLAIMED = 16;
const FINISHED = 32;
const FAILED = 48;
const STOPPED = 64;
const CONTROL_WORDS = 80;

const QUEUE_LENGTH = 256;
/** A queue slot holds the kernel's number, the argument count and the arguments. */
const SLOT_LENGTH = 32;
/** Polls before a thread sleeps: waking takes longer than many tasks do. */
const SPINS = 100_000;
/** No task runs for more than a few seconds, so a worker that stays silent this long is gone. */
const PATIENCE_SECONDS = 60;

/** The workers' program. It is text so that it needs no file of its own and survives any bundler. */
const workerProgram = (): string => `
  const { workerData, receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads');
  const { control, queue, port, env } = workerData;
  const kernels = [];
  function runTask(slot) {
    while (kernels.length <= queue[slot]) {
      const { module, name } = receiveMessageOnPort(port).message;
      kernels.push(new WebAssembly.Instance(module, { env }).exports[name]);
    }
    kernels[queue[slot]](...queue.subarray(slot + 2, slot + 2 + queue[slot + 1]));
  }
  for (let idle = 0; Atomics.load(control, ${STOPPED}) === 0; ) {
    const next = Atomics.load(control, ${CLAIMED});
    if (next === Atomics.load(control, ${SUBMITTED})) {
      if (++idle > ${SPINS}) Atomics.wait(control, ${SUBMITTED}, next);
    } else if (Atomics.compareExchange(control, ${CLAIMED}, next, next + 1) === next) {
      try {
        runTask((next & ${QUEUE_LENGTH - 1}) * ${SLOT_LENGTH});
      } catch (error) {
        port.postMessage(String(error));
        Atomics.store(control, ${FAILED}, 1);
      }
      Atomics.add(control, ${FINISHED}, 1);
      Atomics.notify(control, ${FINISHED});
      idle = 0;
    }
  }`;

/** The submitting thread claims tasks too, so a worker that is slow to start, or never does, delays nothing. */
export class WorkerPool {
  private readonly control = new Int32Array(new SharedArrayBuffer(4 * CONTROL_WORDS));
  private readonly queue = new Float64Array(new SharedArrayBuffer(8 * QUEUE_LENGTH * SLOT_LENGTH));
  private readonly ports: MessagePort[] = [];
  private readonly kernelNumbers = new Map<Task['kernel'], number>();
  private readonly tasks: Task[] = [];
  private submitted = 0;

  constructor(
    private readonly threads: WorkerThreads,
    workers: number,
    memory: WebAssembly.Memory,
    areaBytes: number,
  ) {
    for (let thread = 1; thread <= workers; thread++) {
      const { port1, port2: port } = new threads.MessageChannel();
      const workerData = {
        control: this.control,
        queue: this.queue,
        port,
        env: { memory, threadArea: thread * areaBytes },
      };
      const worker = new threads.Worker(workerProgram(), {
        eval: true,
        execArgv: [],
        workerData,
        transferList: [port],
      });
      // A worker that cannot start has claimed nothing, and one that dies in a task is noticed by `join`.
      worker.on('error', () => undefined);
      worker.unref();
      this.ports.push(port1);
    }
  }

  submit(task: Task): void {
    if (this.tasks.length === QUEUE_LENGTH) this.join();
    const slot = (this.submitted & (QUEUE_LENGTH - 1)) * SLOT_LENGTH;
    this.queue[slot] = this.kernelNumbers.get(task.kernel) ?? this.introduce(task);
    this.queue[slot + 1] = task.args.length;
    for (let i = 0; i < task.args.length; i++) this.queue[slot + 2 + i] = task.args[i];
    this.tasks.push(task);
    this.submitted = (this.submitted + 1) | 0;
    Atomics.store(this.control, SUBMITTED, this.submitted);
    Atomics.notify(this.control, SUBMITTED);
  }

  join(): void {
    const { control, tasks, submitted } = this;
    for (let next; (next = Atomics.load(control, CLAIMED)) !== submitted;) {
      if (Atomics.compareExchange(control, CLAIMED, next, next + 1) !== next) continue;
      const { kernel, args } = tasks[tasks.length - ((submitted - next) | 0)];
      kernel(...args);
      Atomics.add(control, FINISHED, 1);
    }
    tasks.length = 0;
    this.awaitWorkers();
  }

  stop(): void {
    Atomics.store(this.control, STOPPED, 1);
    // Also releases a worker that is just about to sleep on the old count.
    Atomics.store(this.control, CLAIMED, this.submitted + 1);
    Atomics.store(this.control, SUBMITTED, this.submitted + 1);
    Atomics.notify(this.control, SUBMITTED);
    for (const port of this.ports) port.close();
  }

  private introduce({ kernel, module, name }: Task): number {
    const number = this.kernelNumbers.size;
    this.kernelNumbers.set(kernel, number);
    for (const port of this.ports) port.postMessage({ module, name });
    return number;
  }

  private awaitWorkers(): void {
    const { control } = this;
    // Counting timeouts rather than reading a clock lets a suspended process resume.
    for (let spins = 0, seconds = 0, finished; (finished = Atomics.load(control, FINISHED)) !== this.submitted;) {
      if (++spins < SPINS || Atomics.wait(control, FINISHED, finished, 1000) !== 'timed-out') continue;
      if (++seconds === PATIENCE_SECONDS) throw new Error(`a worker thread gave no answer for ${seconds} s`);
    }
    if (Atomics.exchange(control, FAILED, 0) === 0) return;
    const causes = this.ports.flatMap((port) => this.threads.receiveMessageOnPort(port)?.message ?? []);
    throw new Error(`a worker thread failed: ${causes.join('; ')}`);
  }
}
