/** Turns arguments from this package's calling convention into Fortran's memory, and back. */
import { describe, type LogicalArray, setLogical, typedArrayName } from '../../lib/arguments';
import { arrayTypeOf, isFloating, realsOf, widthOf } from '../../lib/description/arrays';
import { lengthOf, type Scalars, scalarsOf } from '../../lib/description/layout';
import { positionOf } from '../../lib/description/routines';
import type { Argument, Description } from '../../lib/description/types';
import { inputIm, inputRe, isComplexInput } from '../../lib/scalar';

/** One argument in memory: `bytes`, then zeros up to `capacity`. */
export interface Slot {
  bytes: Uint8Array;
  capacity: number;
  isWritten: boolean;
}

export interface Encoded {
  /** Null for a callback. */
  slot: Slot | null;
  /** Hands what the routine left in the slot to the caller. */
  store?(after: Uint8Array): void;
}

/** Only the start of a workspace, which may hold results, travels. */
const WORKSPACE_SENT = 4096;
const SPARE_BYTES = 4096;

const bytesOf = (view: ArrayBufferView): Uint8Array => new Uint8Array(view.buffer, view.byteOffset, view.byteLength);

/** More than the optimal workspace of any routine for these sizes. Pages that are never touched cost nothing. */
function ampleLength({ sizes }: Scalars): number {
  const { m, n } = sizes;
  const largest = Math.max(1, ...['m', 'n', 'p', 'q', 'k', 'nrhs'].map((name) => sizes[name] || 0));
  const smaller =
    m === undefined || n === undefined || 'k' in sizes || 'p' in sizes ? largest : Math.max(1, Math.min(m, n));
  return Math.min(2 ** 27, (8 * smaller + 300) * largest + 8192);
}

/** The arguments, with a length for each workspace that is null. */
function withWorkspaces(routine: Description, args: readonly unknown[]): unknown[] {
  const values = routine.arguments.map((_, at) => args[at] ?? null);
  const scalars = scalarsOf(routine, values);
  routine.arguments.forEach(({ name, direction }, at) => {
    if (direction !== 'work' || values[at] !== null) return;
    // The length of CWORK may be called LWORK.
    const length = routine.arguments[at + 1]?.name ?? '';
    if (length === `ld${name}`) values[at + 1] = Math.max(scalars.sizes.m || 0, scalars.sizes.n || 0) + 2;
    else if (/^l[cri]?work$/.test(length)) values[at + 1] = ampleLength(scalars);
  });
  return values;
}

function valueBytes(routine: Description, argument: Argument, value: unknown): Uint8Array {
  const { name, type } = argument;
  const refuse = (needed: string): never => {
    throw new TypeError(`${routine.name}: ${name} must be ${needed}, but got ${describe(value)}`);
  };
  if (type === 'character' || type === 'string') {
    return typeof value === 'string'
      ? Uint8Array.from(value || ' ', (letter) => letter.charCodeAt(0))
      : refuse('a string');
  }
  const Type = arrayTypeOf(argument, routine);
  if (type === 'complex')
    return isComplexInput(value) ? bytesOf(Type.of(inputRe(value), inputIm(value))) : refuse('[re, im] or { re, im }');
  if (type === 'logical') return bytesOf(Type.of(value ? 1 : 0));
  if (type === 'integer' && !Number.isInteger(value)) refuse('an integer');
  return typeof value === 'number' ? bytesOf(Type.of(value)) : refuse('a number');
}

type Contents = { bytes: Uint8Array; store(after: Uint8Array): void };

function logicalContents(flags: LogicalArray): Contents {
  const before = Int32Array.from(flags as ArrayLike<number>, (flag) => (flag ? 1 : 0));
  const store = (bytes: Uint8Array): void =>
    new Int32Array(new Uint8Array(bytes).buffer).forEach(
      (flag, i) => flag !== before[i] && setLogical(flags, i, flag !== 0),
    );
  return { bytes: bytesOf(before), store };
}

/** Only what has changed is stored, since two arguments may be blocks of one array. */
function typedContents(array: ArrayBufferView, limit: number): Contents {
  const Words = array.byteLength % 4 === 0 && array.byteOffset % 4 === 0 ? Int32Array : Uint8Array;
  const words = new Words(
    array.buffer as ArrayBuffer,
    array.byteOffset,
    Math.min(limit, array.byteLength) / Words.BYTES_PER_ELEMENT,
  );
  const before = words.slice();
  function store(bytes: Uint8Array): void {
    const after = new Words(new Uint8Array(bytes).buffer);
    for (let i = 0; i < after.length; i++) if (after[i] !== before[i]) words[i] = after[i];
  }
  return { bytes: bytesOf(before), store };
}

function arrayContents(routine: Description, argument: Argument, value: unknown, elementBytes: number): Contents {
  if (value === null) return typedContents(new Uint8Array(0), 0);
  const isFlags = Array.isArray(value) || ['Int32Array', 'Uint8Array'].includes(typedArrayName(value) ?? '');
  if (argument.type === 'logical' && isFlags) return logicalContents(value as LogicalArray);
  const { name } = arrayTypeOf(argument, routine);
  const array = isFloating(argument) ? realsOf(value, argument, routine) : typedArrayName(value) === name && value;
  if (!array) throw new TypeError(`${routine.name}: ${argument.name} must be a ${name}, but got ${describe(value)}`);
  return typedContents(
    array as ArrayBufferView,
    argument.direction === 'work' ? WORKSPACE_SENT * elementBytes : Infinity,
  );
}

/** One for each Fortran argument but INFO. */
export function encodeArguments(routine: Description, args: readonly unknown[]): Encoded[] {
  const values = withWorkspaces(routine, args);
  const scalars = scalarsOf(routine, values);
  const isQuery = Object.entries(scalars.sizes).some(([name, size]) => name.endsWith('work') && size < 0);
  return routine.arguments.map((argument, at) => {
    const { name, type, form, direction } = argument;
    if (type === 'callback') return { slot: null };
    if (form === 'value')
      return { slot: { bytes: valueBytes(routine, argument, values[at]), capacity: SPARE_BYTES, isWritten: false } };

    const elementBytes = widthOf(argument) * arrayTypeOf(argument, routine).BYTES_PER_ELEMENT;
    const { bytes, store } = arrayContents(routine, argument, values[at], elementBytes);
    const [needed, given] = [Math.max(0, lengthOf(argument, scalars) || 0), bytes.length / elementBytes];
    const isInput = direction === 'in' || (direction === 'inout' && at === positionOf(routine, 'a'));
    if (isInput && given < needed && !isQuery)
      throw new RangeError(`${routine.name}: ${name} needs ${needed} elements, but has ${given}`);
    // The reference asks for more than it documents in some workspaces, and writes past some outputs.
    const room = direction === 'work' ? Math.max(needed, given, ampleLength(scalars)) : 2 * Math.max(needed, given);
    return { slot: { bytes, capacity: room * elementBytes + SPARE_BYTES, isWritten: direction !== 'in' }, store };
  });
}
