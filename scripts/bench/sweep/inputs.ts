/** The inputs of a row, as its setup sees them while it makes them valid. */
import type { Description } from '../../../lib/description/types';
import { argumentsOf, isArray, isWorkspace, type Scope, type Value, valuesOf } from './arguments';
import type { Numbers, Pool } from './pool';
import { findRoutine } from './routines';

/** Makes one call, and throws unless it succeeds. */
export type Caller = (routine: Description, values: Value[]) => void;

export type Setup = (inputs: Inputs) => void;

export class Inputs {
  /** Reals in an element. */
  readonly width: number;
  readonly scope: Scope;

  constructor(
    private readonly pool: Pool,
    private readonly call: Caller,
    readonly routine: Description,
    given: Scope,
  ) {
    this.width = routine.isComplex ? 2 : 1;
    this.scope = argumentsOf(pool, routine, given);
  }

  get n(): number {
    return this.size('n');
  }

  get isUpper(): boolean {
    return this.scope.uplo === 'U';
  }

  size(name: string): number {
    return Number(this.scope[name]);
  }

  has(name: string): boolean {
    return isArray(this.scope[name]);
  }

  array(name: string): Numbers {
    const value = this.scope[name];
    if (!isArray(value)) throw new Error(`${this.routine.name} has no array ${name}`);
    return value;
  }

  /** A further array of random elements. */
  fresh(elements: number): Float64Array {
    return this.pool.randomize(this.pool.take(Float64Array, this.width * elements));
  }

  copyOf(name: string): Numbers {
    return this.pool.copyOf(this.array(name));
  }

  /** Runs a routine of one of these families, on the row's arguments of the same names unless others are given. */
  run(families: string, given: Scope = {}): void {
    const step = findRoutine(families, this.routine.isComplex);
    const shared = { ...this.scope };
    for (const argument of this.routine.arguments) {
      if (isWorkspace(argument) || argument.form === 'scalar') delete shared[argument.name];
    }
    this.call(step, valuesOf(step, argumentsOf(this.pool, step, { ...shared, ...given })));
  }
}
