/** Where workers come from: Node starts them at once, and a browser has to be given time beforehand. */
import { addressSpaceLeft, builtin } from './host';
import { workerProgram } from './worker-program';

export interface Recipient {
  postMessage(message: unknown): void;
}

type WorkerThreads = typeof import('node:worker_threads');

/** Node aborts if a worker finds too little address space. One takes about a third of this. */
const WORKER_ADDRESS_SPACE = 2 ** 30;

const browserWorkers: Worker[] = [];

const nodeThreads = (): WorkerThreads | undefined => builtin<WorkerThreads>('node:worker_threads');

/** Whether workers need `startBrowserWorkers`, and can have it. A page's own thread may not wait for others. */
export const isIsolatedWorker = (): boolean => globalThis.crossOriginIsolated && 'WorkerGlobalScope' in globalThis;

export function workersPossible(): boolean {
  return typeof SharedArrayBuffer === 'function' && (browserWorkers.length > 0 || nodeThreads() !== undefined);
}

/** How many workers could be had now. */
export function workersAvailable(): number {
  if (!workersPossible()) return 0;
  return browserWorkers.length || Math.max(0, Math.floor(addressSpaceLeft() / WORKER_ADDRESS_SPACE));
}

/** A worker to serve one pool. Throws where they are forbidden, as under Node's permission model. */
export function hireWorker(index: number): Recipient {
  if (browserWorkers.length > 0) return browserWorkers[index];
  const program = `${workerProgram()}
const { parentPort } = process.getBuiltinModule('node:worker_threads');
parentPort.on('message', receive);
next().then(serve).then(() => parentPort.close());`;
  // With an environment of its own it runs none of NODE_OPTIONS' preloads.
  const worker = new (nodeThreads()!.Worker)(program, { eval: true, execArgv: [], env: {} });
  // A worker that cannot start has claimed nothing, and one that dies in a task is noticed by the pool.
  worker.on('error', () => undefined);
  worker.unref();
  return worker;
}

/** Starts workers until there are `count`. They serve one pool after another, and end with the worker that started them. */
export async function startBrowserWorkers(count: number): Promise<void> {
  const program = `${workerProgram()}
onmessage = ({ data }) => receive(data);
postMessage('ready');
(async () => {
  for (let message; (message = await next()); ) if (message.control) await serve(message);
})();`;
  const url = URL.createObjectURL(new Blob([program], { type: 'text/javascript' }));
  const start = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const worker = new Worker(url);
      worker.onmessage = () => resolve(void browserWorkers.push(worker));
      worker.onerror = (event) => reject(event.preventDefault());
    });
  // A Content Security Policy may refuse them; the calls then run on the threads that there are.
  await Promise.allSettled(Array.from({ length: count - browserWorkers.length }, start));
  URL.revokeObjectURL(url);
}
