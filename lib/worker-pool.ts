/** Workers that take kernel calls on one heap from a queue in shared memory. */
import {
  BELL,
  CLAIMED,
  CONTROL_WORDS,
  DISMISSED,
  FAULT,
  FINISHED,
  KERNELS,
  QUEUE_LENGTH,
  SLOT_LENGTH,
  SPINS,
  SUBMITTED,
} from './worker-program';
import { hireWorker, type Recipient } from './workers';

/** One call of a WebAssembly kernel. */
export interface Task {
  module: WebAssembly.Module;
  name: string;
  kernel: (...args: number[]) => unknown;
  args: number[];
}

/** The heap starts with one private area per thread, in which kernels pack operands and leave results. */
export const THREAD_AREA_BYTES = 2 ** 21;

/** No task runs for more than a few seconds, so a worker that stays silent this long is gone. */
const PATIENCE_SECONDS = 60;

/** The control block of the only pool that may still have workers. */
let staffed: Int32Array | undefined;

function ring(control: Int32Array): void {
  Atomics.add(control, BELL, 1);
  Atomics.notify(control, BELL);
}

/** Lets the workers go once their present tasks are done. What they leave in the queue falls to `join`. */
export function dismissWorkers(): void {
  if (!staffed) return;
  Atomics.store(staffed, DISMISSED, 1);
  ring(staffed);
}

/** The submitting thread claims tasks too, so a worker that is slow to start, or never does, delays nothing. */
export class WorkerPool {
  private readonly control = new Int32Array(new SharedArrayBuffer(4 * CONTROL_WORDS));
  private readonly queue = new Float64Array(new SharedArrayBuffer(8 * QUEUE_LENGTH * SLOT_LENGTH));
  private readonly workers: Recipient[] = [];
  private readonly kernelNumbers = new Map<Task['kernel'], number>();
  private readonly tasks: Task[] = [];
  private submitted = 0;

  constructor(workers: number, memory: WebAssembly.Memory) {
    const { control, queue } = this;
    dismissWorkers();
    staffed = control;
    for (let k = 0; k < workers; k++) {
      this.workers.push(hireWorker(k));
      this.workers[k].postMessage({ control, queue, env: { memory, threadArea: (k + 1) * THREAD_AREA_BYTES } });
    }
  }

  get isDismissed(): boolean {
    return Atomics.load(this.control, DISMISSED) !== 0;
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
    ring(this.control);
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

  private introduce({ kernel, module, name }: Task): number {
    const number = this.kernelNumbers.size;
    this.kernelNumbers.set(kernel, number);
    for (const worker of this.workers) worker.postMessage({ module, name });
    Atomics.store(this.control, KERNELS, number + 1);
    return number;
  }

  private awaitWorkers(): void {
    const { control } = this;
    // Counting timeouts rather than reading a clock lets a suspended process resume.
    for (let spins = 0, seconds = 0, finished; (finished = Atomics.load(control, FINISHED)) !== this.submitted;) {
      if (++spins < SPINS || Atomics.wait(control, FINISHED, finished, 1000) !== 'timed-out') continue;
      if (++seconds === PATIENCE_SECONDS) throw new Error(`a worker thread gave no answer for ${seconds} s`);
    }
    if (control[FAULT] === 0) return;
    const cause = String.fromCharCode(...control.subarray(FAULT + 1, FAULT + 1 + control[FAULT]));
    throw new Error(`a worker thread failed: ${cause}`);
  }
}
