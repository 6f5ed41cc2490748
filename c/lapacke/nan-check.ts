/** The search for NaN with which a plain LAPACKE function begins. */
import { type Scalars, scalarsOf } from '../../lib/description/layout';
import { band, hessenberg, strided, trapezoid, triangleBand } from '../../lib/description/shapes';
import type { Argument, Description, MatrixShape, PackedShape, Shape, StridedShape } from '../../lib/description/types';
import { inputIm, inputRe, isComplexInput } from '../../lib/scalar';
import { isFloating, type Reals, realsOf, widthOf } from '../../lib/description/arrays';
import { positionOf, stemOf } from '../../lib/description/routines';
import { diagonalPlace, spanIn, storedRows } from '../../lib/description/places';
import { shapeIn } from './row-major';

let isChecking = true;

/**
 * Turns the search for NaN in the inputs of the LAPACKE functions on or off.
 *
 * @param flag - 0 for off.
 */
export function LAPACKE_set_nancheck(flag: number): void {
  isChecking = Boolean(flag);
}

/** Whether the LAPACKE functions search their inputs for NaN: 1, unless `LAPACKE_set_nancheck` has turned that off. */
export function LAPACKE_get_nancheck(): number {
  return Number(isChecking);
}

const FACTORS = ['af', 'afb', 'afp', 'dlf', 'df', 'duf', 'du2', 'ef'];
/** The letters of EQUED with which each vector of scale factors is read. */
const SCALINGS: Record<string, string> = { r: 'RB', c: 'CB', s: 'Y' };
/** Arrays that a routine only moves, writes in part, or keeps between calls. */
const UNCHECKED = ['laswp a', 'laset a', 'lacpy b', 'lacn2 v', 'lacn2 x', 'syconv e'];

/** Whether an argument holds input in this call. C programs leave the others uninitialized. */
function isRead(routine: Description, { name, direction }: Argument, values: unknown[], { options }: Scalars): boolean {
  if (direction === 'out' || direction === 'work' || UNCHECKED.includes(`${stemOf(routine)} ${name}`)) return false;
  const { fact, range, howmny, initv, vect } = options;
  if (fact && FACTORS.includes(name)) return fact === 'F';
  if (fact && name in SCALINGS) {
    const equed = values[positionOf(routine, 'equed')] as Uint8Array | null;
    return fact === 'F' && SCALINGS[name].includes(String.fromCharCode(equed?.[0] ?? 0).toUpperCase());
  }
  if (range && (name === 'vl' || name === 'vu')) return range === 'V';
  if (direction === 'in') return true;
  // What is left are vectors that a routine either starts or multiplies into.
  if (name === 'vl' || name === 'vr') return howmny === 'B' || initv === 'U';
  if (`comp${name}` in options) return options[`comp${name}`] === 'V';
  if (stemOf(routine) === 'tgsja' && `job${name}` in options) return options[`job${name}`] === name.toUpperCase();
  if (stemOf(routine) === 'gesvj' && name === 'v') return options.jobv === 'A';
  return name !== 'q' || vect === undefined || vect === 'U';
}

/** The part of an array that is input, where that is less than its description gives. */
function inputShape(routine: Description, { name }: Argument, { sizes, options }: Scalars): Shape | undefined {
  const { m, n, kl, ku } = sizes;
  if (name === 'e' && ['stemr', 'stegr'].includes(stemOf(routine))) return strided(n - 1, 1);
  if (name !== 'a' || stemOf(routine) !== 'lascl') return undefined;
  const { type } = options;
  if (type === 'L' || type === 'U') return trapezoid(type, m, n);
  if (type === 'B' || type === 'Q') return triangleBand(type === 'Q' ? 'U' : 'L', n, kl);
  if (type === 'H') return { ...hessenberg(n), rows: m, height: m };
  return type === 'Z' ? band(m, n, kl, ku, kl) : undefined;
}

/** Whether NaN is among `count` elements that lie `step` apart. */
function runHasNaN(x: Reals, width: number, start: number, step: number, count: number): boolean {
  for (let i = 0, at = width * start; i < count; i++, at += width * step) {
    if (Number.isNaN(x[at]) || Number.isNaN(x[at + width - 1])) return true;
  }
  return false;
}

function matrixHasNaN(shape: MatrixShape, x: Reals, width: number, ld: number, isRowMajor: boolean): boolean {
  const [down, across] = isRowMajor ? [ld, 1] : [1, ld];
  for (let j = 0; j < shape.columns; j++) {
    const [top, bottom, diagonal] = storedRows(shape, j);
    const first = shape.isUnit && top === diagonal ? top + 1 : top;
    const end = shape.isUnit && bottom - 1 === diagonal ? bottom - 1 : bottom;
    if (runHasNaN(x, width, first * down + j * across, down, end - first)) return true;
  }
  return false;
}

function packedHasNaN(shape: PackedShape, x: Reals, width: number, isRowMajor: boolean): boolean {
  const skipped = Array.from({ length: shape.isUnit ? shape.order : 0 }, (_, k) => diagonalPlace(shape, k, isRowMajor));
  let start = 0;
  for (const end of [...skipped.sort((p, q) => p - q), spanIn(shape, 0, isRowMajor)]) {
    if (runHasNaN(x, width, start, 1, end - start)) return true;
    start = end + 1;
  }
  return false;
}

const vectorHasNaN = ({ length, increment }: StridedShape, x: Reals, width: number): boolean =>
  runHasNaN(x, width, 0, Math.abs(increment), increment === 0 ? Math.min(1, length) : length);

const valueIsNaN = (value: unknown): boolean =>
  isComplexInput(value) ? Number.isNaN(inputRe(value)) || Number.isNaN(inputIm(value)) : Number.isNaN(value);

/** The name of an input of the routine that holds NaN. An array that is too short is left for the routine to report. */
export function inputWithNaN(routine: Description, values: unknown[], isRowMajor: boolean): string | undefined {
  const scalars = scalarsOf(routine, values);
  function hasNaN(argument: Argument, at: number): boolean {
    if (!isFloating(argument) || !isRead(routine, argument, values, scalars)) return false;
    if (argument.form === 'value') return valueIsNaN(values[at]);
    const shape = inputShape(routine, argument, scalars) ?? shapeIn(routine, argument, values, scalars);
    const [x, width] = [realsOf(values[at], argument, routine), widthOf(argument)];
    const ld = argument.leading ? scalars.sizes[argument.leading] : 0;
    const span = shape ? spanIn(shape, ld, isRowMajor) : 0;
    if (!shape || !x || !(span > 0 && width * span <= x.length)) return false;
    if ('length' in shape) return vectorHasNaN(shape, x, width);
    if ('order' in shape) return packedHasNaN(shape, x, width, isRowMajor);
    return ld >= (isRowMajor ? shape.columns : shape.height) && matrixHasNaN(shape, x, width, ld, isRowMajor);
  }
  // Of several, LAPACKE reports the first by the alphabet.
  const names = routine.arguments.filter(hasNaN).map(({ name }) => name);
  return names.sort()[0];
}
