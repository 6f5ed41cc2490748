/** Makes the arguments of a routine from its description: random arrays, and a default for each scalar not given. */
import { type Scalars, scalarsOf, shapeOf, spanOf } from '../../../lib/description/layout';
import type { Argument, Description } from '../../../lib/description/types';
import type { ArrayType, Numbers, Pool } from './pool';

export type Value = number | boolean | string | number[] | Numbers | ((x: number | number[]) => boolean);

/** Arguments by name. */
export type Scope = Record<string, Value>;

const LETTERS: Record<string, string> = { uplo: 'U', side: 'L', norm: 'O', range: 'A', direct: 'F', storev: 'C' };
const ARRAY_TYPES: Record<string, ArrayType> = {
  integer: Int32Array,
  logical: Int32Array,
  character: Uint8Array,
  single: Float32Array,
  singleComplex: Float32Array,
};
/** Some reference routines write a little past the workspace that they document. */
const SPARE_WORK = 4096;

export const isArray = (value: Value | undefined): value is Numbers => ArrayBuffer.isView(value);
export const isWorkspace = ({ name, direction }: Argument): boolean => direction === 'work' || name.endsWith('work');
export const valuesOf = (routine: Description, scope: Scope): Value[] =>
  routine.arguments.map(({ name }) => scope[name]);

function defaultOf({ name, type }: Argument, m: number, n: number): Value {
  const [order, least] = [Math.max(m, n), Math.min(m, n)];
  if (name.startsWith('ld')) return order;
  if (/^l.?work$/.test(name)) return 7 * least * least + 2 * m * n + 100 * order + 10_000;
  if (type === 'character') return LETTERS[name] ?? 'N';
  if (type === 'callback') return (x) => (typeof x === 'number' ? x : x[0]) > 0;
  return type === 'complex' ? [0.6, 0.25] : type === 'real' || type === 'single' ? 0.6 : 1;
}

/** In reals or integers. A matrix has all of its last column, and an array that is not referenced one element. */
function lengthFor(argument: Argument, scalars: Scalars): number {
  const shape = shapeOf(argument, scalars);
  const leading = argument.leading ? scalars.sizes[argument.leading] : 0;
  const elements = !shape ? 0 : 'columns' in shape ? leading * shape.columns : spanOf(shape, leading);
  return Math.max(1, Math.ceil(elements)) * (/omplex$/.test(argument.type) ? 2 : 1);
}

function arrayFor(pool: Pool, argument: Argument, length: number, given: Value | undefined): Numbers {
  const { type, form } = argument;
  const Type = ARRAY_TYPES[type] ?? Float64Array;
  if (isWorkspace(argument)) return pool.take(Type, length + SPARE_WORK, true);
  const array = pool.take(Type, length);
  if (type === 'character') return array.fill('N'.charCodeAt(0));
  if (form === 'scalar') return array.fill(typeof given === 'number' ? given : Type === Int32Array ? 1 : 0.6);
  return Type === Int32Array ? array.fill(0) : pool.randomize(array);
}

/** The routine's arguments, beside what is given. A given array serves if it is long enough. */
export function argumentsOf(pool: Pool, routine: Description, given: Scope): Scope {
  const { n = 1, m = n } = given as { n?: number; m?: number };
  const scope: Scope = { m, k: n, p: n, mm: n, ihi: n, iu: n, abstol: 0, ...given };
  for (const argument of routine.arguments.filter(({ form }) => form === 'value')) {
    const value = scope[argument.name] ?? defaultOf(argument, m, n);
    scope[argument.name] = argument.type === 'logical' ? Boolean(value) : value;
  }
  const scalars = scalarsOf(routine, valuesOf(routine, scope));
  for (const argument of routine.arguments.filter(({ form }) => form !== 'value')) {
    const [value, length] = [given[argument.name], lengthFor(argument, scalars)];
    if (!isArray(value) || value.length < length) scope[argument.name] = arrayFor(pool, argument, length, value);
  }
  return scope;
}
