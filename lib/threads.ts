/** How many threads a call may use, and the tasks that it hands to them. */
import { type Task, WorkerPool, type WorkerThreads } from './worker-pool';

export const MAX_THREADS = 8;

let limit: number | undefined;
/** `undefined` until workers are first needed; `null` where they cannot be started. */
let pool: WorkerPool | null | undefined;

/** A Node built-in, reached without an import that a bundler would try to resolve. */
function builtin<Module>(name: string): Module | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as Module | undefined;
}

export function workersPossible(): boolean {
  return typeof SharedArrayBuffer === 'function' && builtin('node:worker_threads') !== undefined;
}

/**
 * Bounds the threads that large calls use, the calling one included. Results are bit-identical for every count.
 *
 * @param count - At least 1. The default is the number of cores; no more than 8 are used.
 */
export function setThreads(count: number): void {
  if (!Number.isInteger(count)) throw new TypeError(`setThreads: the count must be an integer, but got ${count}`);
  if (count < 1) throw new RangeError(`setThreads: the count must be at least 1, but got ${count}`);
  const bounded = Math.min(count, MAX_THREADS);
  if (bounded !== limit) stopWorkers();
  limit = bounded;
}

/** The number of threads over which work may be spread. */
export function threadCount(): number {
  limit ??= Math.min(builtin<typeof import('node:os')>('node:os')?.availableParallelism() ?? 1, MAX_THREADS);
  if (pool === undefined && limit > 1 && !workersPossible()) pool = null;
  return pool === null ? 1 : limit;
}

export function submitTask(task: Task): void {
  if (threadCount() > 1 && pool === undefined) pool = startPool(task);
  if (pool) pool.submit(task);
  else task.kernel(...task.args);
}

function startPool({ memory, areaBytes }: Task): WorkerPool | null {
  try {
    return new WorkerPool(builtin<WorkerThreads>('node:worker_threads')!, threadCount() - 1, memory, areaBytes);
  } catch {
    // Workers may be forbidden, as under Node's permission model.
    return null;
  }
}

/** Helps with the spawned tasks until all are done. Throws if a worker failed. */
export function joinTasks(): void {
  pool?.join();
}

export function stopWorkers(): void {
  pool?.stop();
  pool = undefined;
}
