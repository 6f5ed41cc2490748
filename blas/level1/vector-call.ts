import { type Access, type ArrayArgument, BlasCall } from '../../lib/precision/call';
import type { Width, Vector } from '../../lib/precision/views';

/** A call of a routine on vectors. These have no illegal values: an empty range does nothing, and any increment goes. */
export class VectorCall extends BlasCall {
  private repeatsElement = false;

  constructor(
    name: string,
    width: Width,
    private readonly n: number,
  ) {
    super(name, width);
    this.integer(1, 'n', n);
  }

  /** The view of a vector and its increment. Unless `referenced`, the array is not looked at. */
  strided(name: 'x' | 'y', array: ArrayArgument, increment: number, access: Access, referenced = true): Vector {
    this.integer(0, name === 'x' ? 'incx' : 'incy', increment);
    this.repeatsElement ||= increment === 0;
    return this.vector(name, referenced ? array : null, referenced ? this.n : 0, access, this.width, increment);
  }

  /** Returns what `core` does. A copy in the heap would turn the one element of increment 0 into many. */
  compute<Result>(core: () => Result): Result {
    if (this.repeatsElement) return core();
    let result!: Result;
    this.run(0, () => void (result = core()));
    return result;
  }
}
