/**
 * The WebAssembly memory on which the SIMD kernels work. A call takes the spare heap and gives it back when it has
 * succeeded. So a call from a callback gets another, and so does the call after one that was interrupted.
 */
import { Arena } from './arena';
import { fusionFault } from './fusion';
import { memoryWouldCrowd } from './host';
import { dismissWorkers, THREAD_AREA_BYTES, type WorkerPool } from './worker-pool';
import { workersPossible } from './workers';

export const MAX_THREADS = 8;

const PAGE = 2 ** 16;
/** Keeps every address a non-negative 32-bit integer. */
const MAX_BYTES = 2 ** 31 - PAGE;
/** A heap of which more than this was used is let go after the call. */
const KEPT_BYTES = 2 ** 28;
const FIRST_FREE_BYTE = MAX_THREADS * THREAD_AREA_BYTES;

/** A function that returns a zero v128: it compiles only where SIMD exists and WebAssembly is allowed. */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];

/** Where routines compute: see `setKernels`. */
export type KernelChoice = 'auto' | 'simd' | 'scalar' | 'fused';

/** A memory with all that refers to it, so that letting it go frees the memory. */
export class Heap {
  readonly shared = workersPossible();
  readonly memory = new WebAssembly.Memory({
    initial: FIRST_FREE_BYTE / PAGE,
    maximum: MAX_BYTES / PAGE,
    shared: this.shared,
  });
  arena = new Arena(this.memory.buffer, FIRST_FREE_BYTE);
  /** The exports of each registered module. */
  readonly kernels: object[] = [];
  pool: WorkerPool | null = null;
  /** The fewest free bytes that the host has refused. */
  private refused = Infinity;

  /** Whether there are `bytes` free bytes, after growing if need be. */
  makeRoom(bytes: number): boolean {
    if (bytes <= this.arena.free) return true;
    if (bytes >= this.refused) return false;
    try {
      this.memory.grow(Math.ceil((bytes - this.arena.free) / PAGE));
    } catch {
      this.refused = bytes;
      return false;
    }
    this.arena = new Arena(this.memory.buffer, FIRST_FREE_BYTE);
    return true;
  }
}

interface Running {
  /** A view lies in the heap exactly when its `data` is one of these two. */
  f64: Float64Array | null;
  f32: Float32Array | null;
  open: Heap | null;
}

/** The heap of the running call. */
export const heap: Running = { f64: null, f32: null, open: null };

/** `slowCalls` wanted the SIMD kernels, which work here, and found no heap with room. */
export const counts = { slowCalls: 0 };

const modules: ((heap: Heap) => object)[] = [];
let spare: Heap | null = null;
/** A field that has never changed is a constant to the engine, which a variable is not. */
const chosen: { kernels: KernelChoice; fuses: boolean } = { kernels: 'auto', fuses: false };
/** Why no kernel can run: null if they can, and undefined before the first attempt. */
let kernelFault: string | null | undefined;
/** Why there is no new heap. Asking is slow, so it is tried again only after one was let go. */
let memoryFault: string | null = null;
let hasHadHeap = false;

/**
 * Chooses between the WebAssembly SIMD kernels and their JavaScript twins. The two agree up to rounding.
 *
 * @param kernels - `'auto'` (the default) uses SIMD for calls with enough work, `'simd'` wherever it is available, and
 *   `'scalar'` never. `'fused'` is `'auto'` with fused multiply-adds in matrix products, where the host has them: faster,
 *   but with last bits that depend on the host.
 */
export function setKernels(kernels: KernelChoice): void {
  if (!['auto', 'simd', 'scalar', 'fused'].includes(kernels)) {
    throw new RangeError(`setKernels: expected 'auto', 'simd', 'scalar' or 'fused', but got ${String(kernels)}`);
  }
  chosen.kernels = kernels;
  chosen.fuses = kernels === 'fused' && fusionFault() === null;
}

/** Whether matrix products take the fused kernel. */
export const fusesProducts = (): boolean => chosen.fuses;

/** Why they do not, although `setKernels` asked for it; otherwise null. */
export const unfusedReason = (): string | null => (chosen.kernels === 'fused' ? fusionFault() : null);

/** Why calls do not reach the SIMD kernels, as far as is known; null if they do. */
export function scalarReason(): string | null {
  return chosen.kernels === 'scalar' ? 'setKernels' : (kernelFault ?? (spare ? null : memoryFault));
}

/** Adds a module to those that every heap binds, and returns its place in `kernels`. */
export function registerKernels(instantiate: (heap: Heap) => object): number {
  return modules.push(instantiate) - 1;
}

/** Whether even the smallest call is to move into the heap. */
export const forcesHeap = (): boolean => chosen.kernels === 'simd';

/** Whether a call should move into the heap, given whether its work repays the copying. */
export function wantsHeap(repays: boolean): boolean {
  if (repays ? chosen.kernels === 'scalar' : chosen.kernels !== 'simd') return false;
  if (kernelFault === undefined) attemptKernels(() => new WebAssembly.Module(new Uint8Array(SIMD_PROBE)));
  return kernelFault === null;
}

function attemptKernels(compile: () => unknown): void {
  try {
    compile();
    kernelFault = null;
  } catch (error) {
    kernelFault = `WebAssembly SIMD does not compile: ${error}`;
  }
}

function newHeap(): Heap | null {
  if (memoryFault !== null) return null;
  if (memoryWouldCrowd()) {
    // An earlier heap may yet be collected, which makes room.
    if (!hasHadHeap) memoryFault = 'a WebAssembly memory would take the last of the address space (ulimit -v)';
    return null;
  }
  try {
    const made = new Heap();
    hasHadHeap = true;
    return made;
  } catch (error) {
    memoryFault = `the host refused a WebAssembly memory: ${error}`;
    return null;
  }
}

/**
 * Takes a heap for one call, with `wanted` free bytes if possible and `needed` at least; null if there is none. Pages
 * cost nothing until they are touched, so `wanted` can be generous.
 */
export function takeHeap(needed: number, wanted: number): Heap | null {
  const most = MAX_BYTES - FIRST_FREE_BYTE;
  if (needed > most) return null;
  // No call is running when a microtask is, so a heap that is open then belongs to an interrupted one.
  if (heap.open !== null) void Promise.resolve().then(forgetInterrupted);
  const taken = spare ?? newHeap();
  if (taken === null) return null;
  spare = null;
  // A module that fails has to do so now, while the call can still turn to the scalar kernels.
  const { kernels } = taken;
  while (kernelFault === null && kernels.length < modules.length) {
    attemptKernels(() => kernels.push(modules[kernels.length](taken)));
  }
  if (kernelFault !== null) return null;
  // Temporaries that do not fit take their kernels off the SIMD path, so the room for them is given up by halves.
  for (let extra = Math.min(wanted, most) - needed; ; extra = extra > 2 ** 22 ? Math.floor(extra / 2) : 0) {
    if (taken.makeRoom(needed + extra)) return taken;
    if (extra === 0) break;
  }
  spare = taken;
  return null;
}

/** Makes `next` the heap of the running call, and returns the one before. */
export function useHeap(next: Heap | null): Heap | null {
  const previous = heap.open;
  heap.open = next;
  heap.f64 = next && next.arena.f64;
  heap.f32 = next && next.arena.f32;
  return previous;
}

/** Ends what `takeHeap` began. After an exception a worker may still be writing, so the heap is not reused. */
export function returnHeap(taken: Heap, completed: boolean): void {
  if (completed && taken.arena.peak <= KEPT_BYTES) spare = taken;
  else releaseHeap();
}

/** Lets the spare heap and the workers go. */
export function releaseHeap(): void {
  dismissWorkers();
  spare = memoryFault = null;
}

/** Lets the next call ask for a heap again, once the host is known to have memory. */
export function forgetMemoryFault(): void {
  memoryFault = null;
}

function forgetInterrupted(): void {
  if (useHeap(null) !== null) memoryFault = null;
}
