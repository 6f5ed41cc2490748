import { fromBase64 } from './base64';
import { fusionFault } from './fusion';
import { heap, type Heap, registerKernels } from './heap';
import { submitTask } from './threads';

type Kernel = (...args: number[]) => number | void;

/** Limit flags of a WebAssembly memory import. */
const HAS_MAXIMUM = 1;
const IS_SHARED = 2;

/** A WebAssembly module of kernels, compiled when a call first needs a heap, and bound to each heap. */
export class KernelModule<Kernels extends Record<keyof Kernels, Kernel>> {
  /** For a private memory and for a shared one. */
  private readonly compiled: WebAssembly.Module[] = [];
  private readonly place = registerKernels((target) => this.instantiate(target));

  /**
   * @param base64 - The bytes of the module.
   * @param flagsAt - Position of the byte that says whether the imported memory is shared.
   * @param fuses - Whether it needs relaxed SIMD. On a host without that it has no kernels, and no call asks for one.
   */
  constructor(
    private readonly base64: string,
    private readonly flagsAt: number,
    private readonly fuses = false,
  ) {}

  /** The kernels. Only for views that lie in the heap; addresses and strides count reals. */
  get run(): Kernels {
    return heap.open!.kernels[this.place] as Kernels;
  }

  /**
   * Hands a kernel call to a worker if there is one, and otherwise makes it now. Calls spawned before the next
   * `joinTasks` must not depend on each other or on what the caller does meanwhile.
   */
  spawn<Name extends keyof Kernels & string>(name: Name, ...args: Parameters<Kernels[Name]>): void {
    submitTask({ module: this.compiled[+heap.open!.shared], name, kernel: this.run[name], args });
  }

  private compile(shared: boolean): WebAssembly.Module {
    const bytes = fromBase64(this.base64);
    bytes[this.flagsAt] = shared ? HAS_MAXIMUM | IS_SHARED : HAS_MAXIMUM;
    return new WebAssembly.Module(bytes);
  }

  private instantiate({ memory, shared }: Heap): object {
    if (this.fuses && fusionFault() !== null) return {};
    const module = (this.compiled[+shared] ??= this.compile(shared));
    // A copy has fast properties, which the frozen original lacks.
    return { ...new WebAssembly.Instance(module, { env: { memory, threadArea: 0 } }).exports };
  }
}
