import { counts, fusesProducts, returnHeap, scalarReason, takeHeap, unfusedReason, wantsHeap } from './heap';
import { threadBound } from './threads';

/** How large calls run. The reasons are for people to read, and their wording may change. */
export interface RuntimeInfo {
  /** `'scalar'` is plain JavaScript, which is several times slower. `'fused'` comes only after `setKernels('fused')`. */
  kernels: 'simd' | 'scalar' | 'fused';
  /** Why those kernels. */
  kernelsReason: string;
  /** The threads that a large call uses, the calling one included. */
  threads: number;
  /** What keeps that number from being larger. */
  threadsReason: string;
  /** The calls so far that ran on the scalar kernels because no heap had room for their operands. */
  slowCalls: number;
}

/** Reports the kernels and threads that large calls use, and why. It asks for the heap, if no call has yet. */
export function runtimeInfo(): RuntimeInfo {
  const taken = wantsHeap(true) ? takeHeap(0, 0) : null;
  if (taken !== null) returnHeap(taken, true);
  const reason = scalarReason();
  const [threads, threadsReason] = reason === null ? threadBound() : [1, 'the scalar kernels use no threads'];
  return {
    kernels: reason !== null ? 'scalar' : fusesProducts() ? 'fused' : 'simd',
    kernelsReason: reason ?? unfusedReason() ?? (fusesProducts() ? 'setKernels' : 'WebAssembly SIMD works'),
    threads,
    threadsReason,
    slowCalls: counts.slowCalls,
  };
}
