/** What a worker runs, and the shared memory through which it takes kernel calls. */

// Words of the control block, a cache line apart.
export const SUBMITTED = 0;
export const CLAIMED = 16;
export const FINISHED = 32;
/** Changes whenever there is news, so that workers can sleep on it. */
export const BELL = 48;
/** How many kernels the workers have been sent. */
export const KERNELS = 64;
/** Once set, by either side, the workers take no more tasks. */
export const DISMISSED = 65;
/** The length of a failed task's message, whose characters follow. */
export const FAULT = 80;
export const CONTROL_WORDS = 256;

export const QUEUE_LENGTH = 256;
/** A queue slot holds the kernel's number, the argument count and the arguments. */
export const SLOT_LENGTH = 32;
/** Polls before a thread sleeps: waking takes longer than many tasks do. */
export const SPINS = 100_000;
const IDLE_MILLISECONDS = 10_000;

/**
 * Defines `receive(message)`, `next()`, which awaits a message, and `serve(pool)`, which works until it is dismissed or
 * has long been idle. It is text so that it needs no file of its own and survives any bundler.
 */
export const workerProgram = (): string => `
const inbox = [];
let wake;
function receive(message) {
  inbox.push(message);
  wake?.();
}
async function next() {
  if (inbox.length === 0) await new Promise((resolve) => (wake = resolve));
  return inbox.shift();
}
async function serve(pool) {
  const kernels = [];
  while (work(pool, kernels)) kernels.push(await next());
}
function work({ control, queue, env }, kernels) {
  for (let idle = 0; ; ) {
    const bell = Atomics.load(control, ${BELL});
    const task = Atomics.load(control, ${CLAIMED});
    if (Atomics.load(control, ${DISMISSED})) return false;
    if (task === Atomics.load(control, ${SUBMITTED})) {
      if (++idle > ${SPINS} && Atomics.wait(control, ${BELL}, bell, ${IDLE_MILLISECONDS}) === 'timed-out') {
        Atomics.store(control, ${DISMISSED}, 1);
      }
    } else if (kernels.length < Atomics.load(control, ${KERNELS})) return true;
    else if (Atomics.compareExchange(control, ${CLAIMED}, task, task + 1) === task) {
      try {
        const slot = (task & ${QUEUE_LENGTH - 1}) * ${SLOT_LENGTH};
        const kernel = kernels[queue[slot]];
        kernel.run ??= new WebAssembly.Instance(kernel.module, { env }).exports[kernel.name];
        kernel.run(...queue.subarray(slot + 2, slot + 2 + queue[slot + 1]));
      } catch (error) {
        const text = new TextEncoder().encode(error).subarray(0, ${CONTROL_WORDS - FAULT - 1});
        control.set([text.length, ...text], ${FAULT});
      }
      Atomics.add(control, ${FINISHED}, 1);
      Atomics.notify(control, ${FINISHED});
      idle = 0;
    }
  }
}`;
