/** The WebAssembly memory on which the SIMD kernels work. */
import { Arena } from './arena';
import { MAX_THREADS, stopWorkers, workersPossible } from './threads';

const PAGE = 2 ** 16;
/** Keeps every address a non-negative 32-bit integer. */
const MAX_BYTES = 2 ** 31 - PAGE;
/** A heap of which more than this was used is let go after the call. */
const KEPT_BYTES = 2 ** 28;

/** The heap starts with one private area per thread, in which kernels pack operands and leave results. */
export const THREAD_AREA_BYTES = 2 ** 21;
const FIRST_FREE_BYTE = MAX_THREADS * THREAD_AREA_BYTES;

/** A function that returns a zero v128: it compiles only where SIMD exists and WebAssembly is allowed. */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];

/** Where routines compute: see `setKernels`. */
export type KernelChoice = 'auto' | 'simd' | 'scalar';

interface Heap {
  /** A view lies in the heap exactly when its `data` is one of these two. */
  f64: Float64Array | null;
  f32: Float32Array | null;
  memory: WebAssembly.Memory | null;
  shared: boolean;
}

export const heap: Heap = { f64: null, f32: null, memory: null, shared: false };

let arena: Arena | null = null;
let openCalls = 0;
let choice: KernelChoice = 'auto';
let simdWorks: boolean | undefined;

/**
 * Chooses between the WebAssembly SIMD kernels and their JavaScript twins. The two agree up to rounding.
 *
 * @param kernels - `'auto'` (the default) uses SIMD for calls with enough work, `'simd'` wherever it is available, and
 *   `'scalar'` never.
 */
export function setKernels(kernels: KernelChoice): void {
  if (kernels !== 'auto' && kernels !== 'simd' && kernels !== 'scalar') {
    throw new RangeError(`setKernels: expected 'auto', 'simd' or 'scalar', but got ${String(kernels)}`);
  }
  choice = kernels;
}

/** Whether a call should move into the heap, given whether its work repays the copying. */
export function wantsHeap(repays: boolean): boolean {
  return (choice === 'auto' ? repays : choice === 'simd') && (simdWorks ??= probeSimd());
}

function probeSimd(): boolean {
  try {
    new WebAssembly.Module(new Uint8Array(SIMD_PROBE));
    return true;
  } catch {
    return false;
  }
}

/**
 * Opens the heap for one call, with `wanted` free bytes if possible and `needed` at least; null if there is no room.
 * Pages cost nothing until they are touched, so `wanted` can be generous.
 */
export function openHeap(needed: number, wanted: number): Arena | null {
  // Growing detaches views, so a call made from a callback has to live with what is left.
  if (openCalls === 0 && FIRST_FREE_BYTE + needed <= MAX_BYTES) {
    const size = Math.min(FIRST_FREE_BYTE + wanted, MAX_BYTES);
    if (arena === null || arena.top + arena.free < size) growTo(Math.ceil(size / PAGE));
  }
  if (arena === null || arena.free < needed) return null;
  openCalls++;
  return arena;
}

/** Ends a call begun by `openHeap`. After an exception a worker may still be writing, so the heap is not reused. */
export function closeHeap(completed: boolean): void {
  if (--openCalls > 0 || (completed && arena !== null && arena.peak <= KEPT_BYTES)) return;
  stopWorkers();
  arena = heap.f64 = heap.f32 = heap.memory = null;
}

function growTo(pages: number): void {
  try {
    if (heap.memory === null) {
      heap.shared = workersPossible();
      heap.memory = new WebAssembly.Memory({ initial: pages, maximum: MAX_BYTES / PAGE, shared: heap.shared });
    } else {
      heap.memory.grow(pages - heap.memory.buffer.byteLength / PAGE);
    }
  } catch {
    // The host refused the memory: the call stays in place, on the scalar kernels.
    return;
  }
  arena = new Arena(heap.memory.buffer, FIRST_FREE_BYTE);
  heap.f64 = arena.f64;
  heap.f32 = arena.f32;
}
