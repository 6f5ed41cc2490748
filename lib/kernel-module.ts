import { heap, THREAD_AREA_BYTES } from './heap';
import { submitTask } from './threads';

type Kernel = (...args: number[]) => number | void;

/** Limit flags of a WebAssembly memory import. */
const HAS_MAXIMUM = 1;
const IS_SHARED = 2;

/** A WebAssembly module of kernels, compiled on first use and bound to the current heap. */
export class KernelModule<Kernels extends Record<keyof Kernels, Kernel>> {
  private compiled: WebAssembly.Module | null = null;
  private boundTo: WebAssembly.Memory | null = null;
  private exports!: Kernels;

  /**
   * @param base64 - The module's bytes.
   * @param flagsAt - Position of the byte that says whether the imported memory is shared.
   */
  constructor(
    private readonly base64: string,
    private readonly flagsAt: number,
  ) {}

  /** The kernels. Only for views that lie in the heap; addresses and strides count reals. */
  get run(): Kernels {
    return this.boundTo === heap.memory ? this.exports : this.instantiate();
  }

  /**
   * Hands a kernel call to a worker if there is one, and otherwise makes it now. Calls spawned before the next
   * `joinTasks` must not depend on each other or on what the caller does meanwhile.
   */
  spawn<Name extends keyof Kernels & string>(name: Name, ...args: Parameters<Kernels[Name]>): void {
    const kernel = this.run[name];
    submitTask({ memory: heap.memory!, areaBytes: THREAD_AREA_BYTES, module: this.compiled!, name, kernel, args });
  }

  private instantiate(): Kernels {
    if (this.compiled === null) {
      const text = atob(this.base64);
      const bytes = new Uint8Array(text.length);
      for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
      bytes[this.flagsAt] = heap.shared ? HAS_MAXIMUM | IS_SHARED : HAS_MAXIMUM;
      this.compiled = new WebAssembly.Module(bytes);
    }
    const instance = new WebAssembly.Instance(this.compiled, { env: { memory: heap.memory!, threadArea: 0 } });
    this.boundTo = heap.memory;
    // A copy has fast properties, which the frozen original lacks.
    return (this.exports = { ...instance.exports } as Kernels);
  }
}
