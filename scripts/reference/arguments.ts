// Converts arguments from the package's calling convention to Fortran's memory and back.
import { bytesOf } from './channel';
import { arrayType, elementBytes, type Argument, type Signature } from './signatures';

const [DATA, STRING, CALLBACK] = [0, 1, 2];

export interface Slot {
  kind: number;
  bytes: Uint8Array;
  /** Elements to allocate; those beyond `bytes` are zero. */
  capacity: number;
  elementBytes: number;
  /** Hands what the routine left in `bytes` to the caller. */
  store?: (after: Uint8Array) => void;
}

type Values = Record<string, unknown>;

const WORKSPACE_LENGTHS = { work: 'lwork', iwork: 'liwork', rwork: 'lrwork' };
const WORKSPACE_ROWS = { work: 'ldwork', swork: 'ldswork' };

/** Gives each null workspace a length beyond the optimal one. */
function sizeWorkspaces(values: Values): void {
  const [m, n, nrhs] = [values.m, values.n, values.nrhs].map((size) => (typeof size === 'number' ? size : 0));
  const largest = Math.max(1, m, n, nrhs);
  const ample = Math.min(2 ** 28, (8 * Math.max(0, n) + 300) * largest + 8192);
  for (const [array, length] of Object.entries(WORKSPACE_LENGTHS))
    if (length in values && values[array] === null) values[length] = ample;
  for (const [array, rows] of Object.entries(WORKSPACE_ROWS))
    if (rows in values && values[array] === null) values[rows] = largest + 2;
}

/** The depth of a divide-and-conquer tree with leaves of 25. */
const treeDepth = (n: number): number => Math.max(0, Math.trunc(Math.log2(Math.max(1, n) / 26)) + 1);

/** The blocks of rows in a tall QR factorization. */
const rowBlocks = (m: number, n: number, mb: number): number => (n < mb && mb < m ? Math.ceil((m - n) / (mb - n)) : 1);

function evaluate(extent: string, values: Values): number {
  const scope: Values = { max: Math.max, min: Math.min, abs: Math.abs, nlvl: treeDepth, blocks: rowBlocks };
  for (const [name, given] of Object.entries(values)) {
    // lagtf's IN is a reserved word here, and no extent needs it.
    if (name === 'in') continue;
    const value = name === 'equed' ? String.fromCharCode((given as Uint8Array)[0]) : given;
    scope[name] = typeof value === 'string' ? value.charAt(0).toUpperCase() : value;
  }
  return new Function(...Object.keys(scope), `return ${extent}`)(...Object.values(scope));
}

/** Only changed words are stored, since two arguments may be blocks of one array. */
function sharedArray(array: ArrayBufferView): Pick<Slot, 'bytes' | 'store'> {
  const words = new Int32Array(array.buffer, array.byteOffset, array.byteLength / 4);
  const before = words.slice();
  const store = (bytes: Uint8Array): void => {
    const after = new Int32Array(bytes.buffer);
    for (let i = 0; i < after.length; i++) if (after[i] !== before[i]) words[i] = after[i];
  };
  return { bytes: bytesOf(before), store };
}

function logicalArray(flags: (boolean | number)[]): Pick<Slot, 'bytes' | 'store'> {
  const before = Int32Array.from(flags, (flag) => (flag ? 1 : 0));
  const store = (bytes: Uint8Array): void =>
    new Int32Array(bytes.buffer).forEach((flag, i) => {
      if (flag !== before[i]) flags[i] = Array.isArray(flags) ? flag !== 0 : flag;
    });
  return { bytes: bytesOf(before), store };
}

function characterOutput(code: Uint8Array): Pick<Slot, 'bytes' | 'store'> {
  return { bytes: code.slice(0, 1), store: (after) => void (code[0] = after[0]) };
}

function contents(routine: Signature, arg: Argument, value: unknown): Pick<Slot, 'bytes' | 'store'> {
  const Type = arrayType(arg.type, routine);
  const refuse = (needed: string): never => {
    throw new TypeError(`${routine.name}: ${arg.name} must be ${needed}`);
  };
  if (arg.type === 'fn') return { bytes: new Uint8Array(0) };
  if (arg.type === 'char' && arg.isOutput) return characterOutput(value as Uint8Array);
  if (arg.type === 'char') return { bytes: Buffer.from(typeof value === 'string' ? value || ' ' : refuse('a string')) };
  if (arg.extent || arg.isOutput) {
    if (value === null) return { bytes: new Uint8Array(0) };
    if (arg.type === 'bool') return logicalArray(value as boolean[]);
    // By name, because a test sandbox has typed arrays of its own.
    const stdlibName = arg.type === 'complex' && `Complex${16 * Type.BYTES_PER_ELEMENT}Array`;
    const fits = [Type.name, stdlibName].includes((value as object).constructor.name);
    return fits ? sharedArray(value as ArrayBufferView) : refuse(`a ${Type.name}`);
  }
  if (typeof value === 'number' || typeof value === 'boolean') return { bytes: bytesOf(Type.of(Number(value))) };
  if (arg.type !== 'complex' || value === null) return refuse('a scalar');
  const { re, im } = value as { re: number; im: number };
  return { bytes: bytesOf(new Type(re === undefined ? (value as number[]) : [re, im])) };
}

/** One slot for each Fortran argument. */
export function encodeArguments(routine: Signature, given: unknown[]): Slot[] {
  const values = Object.fromEntries(routine.args.map(({ name }, i) => [name, given[i] ?? null]));
  sizeWorkspaces(values);
  return routine.args.map((arg) => {
    const slot = contents(routine, arg, values[arg.name]);
    const size = elementBytes(arg.type, routine);
    const needed = arg.extent ? evaluate(arg.extent, values) : 1;
    const kind = arg.type === 'fn' ? CALLBACK : arg.type === 'char' ? STRING : DATA;
    // A workspace query may answer in two elements.
    const capacity = size && Math.max(2, needed, Math.ceil(slot.bytes.length / size));
    return { ...slot, kind, capacity, elementBytes: size };
  });
}
