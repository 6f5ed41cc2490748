/** Serves one function to a compiled module: turns its pointers into views of the module's memory, and calls. */
import { type Scalars, scalarsOf, shapeOf, spanOf } from '../../lib/description/layout';
import type { Argument, Description } from '../../lib/description/types';
import { arrayTypeOf, widthOf } from '../../lib/description/arrays';
import { ENUMERATIONS, letterOf } from '../cblas/signature';
import { type Callable, invoke, positionOf } from '../../lib/description/routines';
import { withCallback } from './callback';
import type { CompiledModule, TypedArray } from './module-memory';

/** Fortran passes everything by pointer. C passes scalars by value, but for complex ones; its options are letters or constants. */
export type Convention = 'fortran' | 'cblas' | 'lapacke';

export type Import = (...args: number[]) => number | void;

/** A query, or a workspace that carries results, may be written beyond its stated length. */
const LEAST_WORKSPACE = 8;
/** No string that a routine takes is longer. */
const LONGEST_STRING = 32;

/** At least the elements that a call may reference, in either layout. The routine itself knows the exact number. */
function boundOf(argument: Argument, scalars: Scalars): number {
  const shape = shapeOf(argument, scalars);
  if (!shape) return 0;
  if (!('height' in shape)) return Math.max(spanOf(shape, 0), argument.direction === 'work' ? LEAST_WORKSPACE : 0);
  // Only laswp's pivots tell how many rows it has.
  return 'k1' in scalars.sizes
    ? Infinity
    : scalars.sizes[argument.leading!] * Math.max(shape.rows, shape.columns, shape.height);
}

class Served {
  private readonly callbackAt: number;

  constructor(
    private readonly module: CompiledModule,
    private readonly signature: Description,
    private readonly convention: Convention,
    private readonly call: Callable,
  ) {
    this.callbackAt = signature.arguments.findIndex(({ type }) => type === 'callback');
  }

  run(given: number[]): number | void {
    const { signature, convention } = this;
    // A complex result goes to a place that the caller passes first.
    const resultPointer = signature.result === 'complex' ? given.shift()! : 0;
    const hasInfoPointer = signature.result === 'info' && convention === 'fortran';
    const infoPointer = given[signature.arguments.length];
    if (hasInfoPointer) this.whole({ name: 'info', type: 'integer' }, infoPointer, 1);

    const result = this.compute(given);
    if (hasInfoPointer) this.whole({ name: 'info', type: 'integer' }, infoPointer, 1)[0] = result as number;
    else if (resultPointer)
      this.whole({ name: 'the result', type: 'complex' }, resultPointer, 2).set(result as number[]);
    else return Number(result ?? 0);
  }

  private compute(given: number[]): unknown {
    const { module, signature, callbackAt } = this;
    const list = signature.arguments;
    const values = list.map((argument, at) => (argument.form === 'value' ? this.valueOf(argument, given[at]) : null));
    const scalars = scalarsOf(signature, this.convention === 'cblas' ? this.withLetters(values) : values);
    const viewAt = (at: number): TypedArray =>
      module.view(arrayTypeOf(list[at], signature), given[at] >>> 0, widthOf(list[at]) * boundOf(list[at], scalars));
    const arrays = [...list.keys()].filter((at) => list[at].form !== 'value');
    const call = (): unknown => this.explainingPointers(given, () => invoke(this.call, values));
    if (callbackAt < 0) {
      for (const at of arrays) values[at] = viewAt(at);
      return call();
    }

    // The callback may grow the memory, which empties every view of it.
    for (const at of arrays) values[at] = viewAt(at).slice();
    const before = arrays.map((at) => (values[at] as TypedArray).slice());
    const result = withCallback(module, signature, list[callbackAt].name, given[callbackAt] >>> 0, (select) => {
      values[callbackAt] = select;
      return call();
    });
    arrays.forEach((at, k) => storeChanges(before[k], values[at] as TypedArray, viewAt(at)));
    return result;
  }

  private valueOf(argument: Argument, given: number): unknown {
    const { type } = argument;
    if (type === 'callback') return null;
    if (type === 'complex') return [...this.whole(argument, given, 2)];
    if (type === 'string') return this.stringAt(argument, given);
    const value = this.convention === 'fortran' ? this.whole(argument, given, 1)[0] : given;
    if (type === 'character' && this.convention !== 'cblas') return String.fromCharCode(value);
    return type === 'logical' ? value !== 0 : value;
  }

  /** Hidden lengths are ignored, so a name ends where its letters, digits and underscores do. */
  private stringAt(argument: Argument, pointer: number): string {
    this.whole(argument, pointer, 1);
    const text = String.fromCharCode(...this.module.view(Uint8Array, pointer >>> 0, LONGEST_STRING));
    return /^\w*/.exec(text)![0];
  }

  private withLetters(values: unknown[]): unknown[] {
    return this.signature.arguments.map(({ name, type }, at) =>
      type === 'character' ? letterOf(ENUMERATIONS[name], values[at]) : values[at],
    );
  }

  /** A view of exactly `length` numbers. */
  private whole(argument: Pick<Argument, 'name' | 'type'>, pointer: number, length: number): TypedArray {
    const view = this.module.view(arrayTypeOf(argument, this.signature), pointer >>> 0, length);
    if (view.length < length) throw this.pointerError(argument, pointer);
    return view;
  }

  /** A view is cut short where the memory ends, and the routine, which knows what it references, then refuses it. */
  private explainingPointers(given: number[], call: () => unknown): unknown {
    try {
      return call();
    } catch (error) {
      const name = error instanceof RangeError && /^\w+: (\w+) needs \d+ /.exec(error.message)?.[1];
      const at = name ? positionOf(this.signature, name) : -1;
      throw at < 0 ? error : this.pointerError(this.signature.arguments[at], given[at]);
    }
  }

  private pointerError(argument: Pick<Argument, 'name' | 'type'>, pointer: number): RangeError {
    const fault = this.module.faultAt(arrayTypeOf(argument, this.signature), pointer >>> 0);
    return new RangeError(`${this.signature.name}: ${argument.name} ${fault}`);
  }
}

/** Views may overlap and reach beyond their arrays, so only what the routine changed is stored. */
function storeChanges(before: TypedArray, after: TypedArray, target: TypedArray): void {
  for (let i = 0; i < after.length; i++) if (!Object.is(before[i], after[i])) target[i] = after[i];
}

/** @param signature - The arguments of `call`, which the module passes in that order. */
export function serve(module: CompiledModule, signature: Description, convention: Convention, call: Callable): Import {
  const served = new Served(module, signature, convention, call);
  return (...given) => served.run(given);
}
