// Reads signatures.txt and derives the single-precision routines.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export type Precision = 's' | 'd' | 'c' | 'z';
export type FortranType = 'int' | 'bool' | 'char' | 'real' | 'complex' | 'single' | 'fn';

export interface Argument {
  name: string;
  type: FortranType;
  /** A scalar that the routine writes. */
  isOutput: boolean;
  /** The number of elements of an array: an expression in the scalar inputs that is valid in C and in JavaScript. */
  extent?: string;
  /** For a workspace, the argument that gives its length. */
  lengthName?: string;
}

export interface Signature {
  name: string;
  /** The name without its precision: `gemm`, `amax`, `nrm2`. */
  family: string;
  /** The same, where zdscal counts as `scal`. */
  stem: string;
  /** The name under which signatures.txt lists it. */
  listedAs: string;
  line: string;
  /** Of the test programs in which it appears. */
  precision: Precision;
  Real: Float64ArrayConstructor | Float32ArrayConstructor;
  args: Argument[];
  result?: FortranType;
}

const SINGLE_PREFIX: Record<string, string> = {
  d: 's',
  z: 'c',
  id: 'is',
  iz: 'ic',
  dz: 'sc',
  zd: 'cs',
  ilad: 'ilas',
  ilaz: 'ilac',
};

function parseArgument(text: string): Argument {
  const match = text.match(/^(\w+)(?::(&?)(\w+)(?:\[(.*)\])?)?$/);
  if (!match) throw new Error(`signatures.txt: cannot read the argument ${text}`);
  const [, name, output, type = 'int', shape] = match as (string | undefined)[];
  // Commas inside parentheses belong to min() and max().
  const isOutside = (rest: string): boolean => rest.split('(').length === rest.split(')').length;
  const factors = shape
    ?.replace(/,/g, (comma, at: number) => (isOutside(shape.slice(at)) ? ' ' : comma))
    .split(' ')
    .map((factor) => `max(1,(${factor}))`);
  const lengthName = shape?.match(/^(?:max\(\d,)?(l[cri]?work)\)?$/)?.[1];
  return { name: name!, type: type as FortranType, isOutput: Boolean(output), extent: factors?.join('*'), lengthName };
}

/** The routines of one line: the one that it names, and its single-precision twin if it has one. */
export function parseLine(line: string): Signature[] {
  const [call, result] = line.split(' -> ');
  const [name, ...words] = call.split(' ');
  const common = { listedAs: name, line, args: words.map(parseArgument), result: result as FortranType | undefined };
  const [, api = '', prefix = '', stem] = /^(cblas_)?(ila[dz](?=l)|i[dz]|dz|zd(?!ot)|[dz])?(.*)/.exec(name)!;
  // zdscal, zdrot and dsdot stand beside zscal, zrot and ddot, so their families keep the d.
  const family = prefix === 'zd' || name === 'dsdot' ? `d${stem}` : stem;
  const isComplex = common.args.some(({ type }) => type === 'complex');
  const double: Signature = { ...common, family, stem, name, precision: isComplex ? 'z' : 'd', Real: Float64Array };
  const single: Signature = { ...double, precision: isComplex ? 'c' : 's', Real: Float32Array };
  if (stem === 'sdsdot') return [single];
  const isAlone = !prefix || common.args.some(({ type }) => type === 'single');
  return isAlone ? [double] : [double, { ...single, name: api + SINGLE_PREFIX[prefix] + stem }];
}

export const signatures: Signature[] = readFileSync(join(__dirname, 'signatures.txt'), 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'))
  .flatMap(parseLine);

/** Whether the last argument is INFO, which the package returns instead. */
export const hasInfo = ({ args }: Signature): boolean => args.at(-1)?.name === 'info';

/** The bytes that one element takes in Fortran. */
export function elementBytes(type: FortranType, { Real }: Signature): number {
  const real = Real.BYTES_PER_ELEMENT;
  return { char: 1, int: 4, bool: 4, fn: 0, single: 4, real, complex: 2 * real }[type];
}

type ArrayType = Signature['Real'] | Int32ArrayConstructor | Uint8ArrayConstructor;

/** The typed array that holds elements of this type. */
export function arrayType(type: FortranType, { Real }: Signature): ArrayType {
  const types: Record<string, ArrayType> = {
    char: Uint8Array,
    int: Int32Array,
    bool: Int32Array,
    single: Float32Array,
  };
  return types[type] ?? Real;
}
