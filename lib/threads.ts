/** How many threads a call may use, and the tasks that it hands to them. */
import { heap, MAX_THREADS, releaseHeap } from './heap';
import { coreCount, cpuQuota } from './host';
import { dismissWorkers, type Task, WorkerPool } from './worker-pool';
import { isIsolatedWorker, startBrowserWorkers, workersAvailable, workersPossible } from './workers';

/** A number of threads, and what keeps it from being larger. */
type Bound = [count: number, reason: string];

let requested = Infinity;
let bound: Bound | undefined;

/**
 * Bounds the threads that large calls use, the calling one included. Results are bit-identical for every count.
 *
 * @param count - At least 1. No more are used than 8, the cores, or a container's CPU quota, which is also the default.
 */
export function setThreads(count: number): void {
  if (!Number.isInteger(count)) throw new TypeError(`setThreads: the count must be an integer, but got ${count}`);
  if (count < 1) throw new RangeError(`setThreads: the count must be at least 1, but got ${count}`);
  if (count === requested) return;
  requested = count;
  bound = undefined;
  dismissWorkers();
}

/**
 * Lets large calls use threads in a browser. The page must be cross-origin isolated, and the caller a worker. Elsewhere
 * it does nothing: Node starts its threads on first need.
 *
 * @returns The number of threads, the calling one included.
 */
export async function startThreads(): Promise<number> {
  if (isIsolatedWorker()) {
    await startBrowserWorkers(wantedThreads()[0] - 1);
    // A heap from before is not shared.
    releaseHeap();
    bound = undefined;
  }
  return threadCount();
}

const tightest = (...bounds: Bound[]): Bound => bounds.reduce((least, next) => (next[0] < least[0] ? next : least));

function wantedThreads(): Bound {
  return tightest(
    [requested, 'setThreads'],
    [coreCount(), 'the number of cores'],
    [Math.max(1, Math.round(cpuQuota())), "the container's CPU quota"],
    [MAX_THREADS, 'the most that the library uses'],
  );
}

export function threadBound(): Bound {
  if (!workersPossible()) return [1, 'threads need Node 20.16, or startThreads in a cross-origin isolated worker'];
  return (bound ??= tightest(wantedThreads(), [1 + workersAvailable(), 'the workers that the host has room for']));
}

/** The number of threads over which work may be spread. */
export function threadCount(): number {
  return (bound ?? threadBound())[0];
}

export function submitTask(task: Task): void {
  const open = heap.open!;
  if (open.pool?.isDismissed) {
    open.pool.join();
    open.pool = null;
  }
  if (open.pool === null && open.shared && threadCount() > 1) open.pool = startPool(open.memory);
  if (open.pool) open.pool.submit(task);
  else task.kernel(...task.args);
}

function startPool(memory: WebAssembly.Memory): WorkerPool | null {
  try {
    // Heaps and earlier workers may have used up the address space since it was last measured.
    bound = undefined;
    return threadCount() > 1 ? new WorkerPool(threadCount() - 1, memory) : null;
  } catch (error) {
    bound = [1, `a worker was refused: ${error}`];
    dismissWorkers();
    return null;
  }
}

/** Helps with the spawned tasks until all are done. Throws if a worker failed. */
export function joinTasks(): void {
  heap.open?.pool?.join();
}
