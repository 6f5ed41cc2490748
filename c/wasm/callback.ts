/** Lets a routine call a selection function of the compiled module, which takes pointers to its arguments. */
import type { Description } from '../../lib/description/types';
import { arrayTypeOf } from '../../lib/description/arrays';
import type { CompiledModule } from './module-memory';

/** A selection function has at most three real or two complex arguments. */
const REALS = 4;

/** Runs `use` with the function behind `pointer`, which is null if the pointer is. */
export function withCallback(
  module: CompiledModule,
  signature: Description,
  name: string,
  pointer: number,
  use: (select: ((...values: (number | number[])[]) => boolean) | null) => unknown,
): unknown {
  const Type = arrayTypeOf({ type: 'real' }, signature);
  let place = 0;

  // Nothing is looked up before it is needed: a program that does not sort passes any pointer.
  function select(...values: (number | number[])[]): boolean {
    const compiled = module.functionAt(pointer);
    if (!compiled) throw new RangeError(`${signature.name}: ${name} points to no function of the module`);
    place ||= module.allocator('malloc')(REALS * Type.BYTES_PER_ELEMENT) >>> 0;
    if (place === 0) throw new RangeError(`${signature.name}: the module has no memory for the arguments of ${name}`);
    module.view(Type, place, REALS).set(values.flat());
    const bytes = (signature.isComplex ? 2 : 1) * Type.BYTES_PER_ELEMENT;
    return compiled(...values.map((_, k) => place + k * bytes)) !== 0;
  }

  try {
    return use(pointer === 0 ? null : select);
  } finally {
    if (place !== 0) module.allocator('free')(place);
  }
}
