/** A row-major call works on column-major copies of its matrices, as in C. */
import { describe } from '../../lib/arguments';
import { type Scalars, scalarsOf, shapeOf } from '../../lib/description/layout';
import { matrix } from '../../lib/description/shapes';
import type { Argument, Description, MatrixShape, PackedShape, Shape } from '../../lib/description/types';
import { type Reals, realsOf, widthOf, zerosLike } from '../../lib/description/arrays';
import { positionOf, stemOf } from '../../lib/description/routines';
import { type Invoke } from '../functions';
import { packedPlace, rectangleOf, spanIn } from '../../lib/description/places';

/** Rows and columns that are transposed together, so that both arrays stay in the cache. */
const TILE = 32;

/** Copies the rows × columns matrix that `from` holds by rows into `to`, by columns. */
function transpose(
  rows: number,
  columns: number,
  width: number,
  from: Reals,
  ldFrom: number,
  to: Reals,
  ldTo: number,
): void {
  for (let top = 0; top < rows; top += TILE) {
    const bottom = Math.min(rows, top + TILE);
    for (let j = 0; j < columns; j++) {
      for (let part = 0; part < width; part++) {
        for (let i = top; i < bottom; i++) to[width * (i + j * ldTo) + part] = from[width * (i * ldFrom + j) + part];
      }
    }
  }
}

function repack(shape: PackedShape, width: number, from: Reals, to: Reals, fromRows: boolean): void {
  for (let j = 0; j < shape.order; j++) {
    for (let i = shape.isUpper ? 0 : j, end = shape.isUpper ? j + 1 : shape.order; i < end; i++) {
      const [p, q] = [width * packedPlace(shape, i, j, fromRows), width * packedPlace(shape, i, j, !fromRows)];
      for (let part = 0; part < width; part++) to[q + part] = from[p + part];
    }
  }
}

/** The column-major copy of a whole array, so that what the routine leaves alone comes back as it was. */
function columnMajorCopy(
  shape: MatrixShape | PackedShape,
  width: number,
  array: Reals,
  ld: number,
): { copy: Reals; copyBack(): void } {
  if (shape.storage === 'packed') {
    const copy = zerosLike(array, width * spanIn(shape, 0, true));
    repack(shape, width, array, copy, true);
    return { copy, copyBack: () => repack(shape, width, copy, array, false) };
  }
  const [rows, columns] = 'order' in shape ? rectangleOf(shape) : [shape.height, shape.columns];
  const stride = 'order' in shape ? columns : ld;
  const copy = zerosLike(array, width * rows * columns);
  transpose(rows, columns, width, array, stride, copy, rows);
  return { copy, copyBack: () => transpose(columns, rows, width, copy, rows, array, stride) };
}

/** laswp has no number of rows, which Fortran does not need: they reach as far as its pivots do. */
function exchangedRows(values: unknown[], routine: Description, { sizes: { k1, k2, incx } }: Scalars): number {
  const pivots = values[positionOf(routine, 'ipiv')] as Int32Array | null;
  if (incx === 0 || k1 > k2) return 0;
  let rows = k2;
  for (let at = k1 - 1, k = k1; k <= k2 && at < (pivots?.length ?? 0); k++, at += Math.abs(incx)) {
    rows = Math.max(rows, pivots![at]);
  }
  return rows;
}

/** The shape of an argument in a LAPACKE call. */
export function shapeIn(routine: Description, argument: Argument, values: unknown[], scalars: Scalars): Shape | null {
  const isExchanged = argument.name === 'a' && stemOf(routine) === 'laswp';
  return isExchanged ? matrix(exchangedRows(values, routine, scalars), scalars.sizes.n) : shapeOf(argument, scalars);
}

/** With a leading dimension that is too small, its 0-based place among the routine's arguments; otherwise −1. */
export function shortLeadingDimension(routine: Description, values: unknown[]): number {
  const scalars = scalarsOf(routine, values);
  const short = routine.arguments.find((argument) => {
    const shape = argument.leading && argument.direction !== 'work' && shapeIn(routine, argument, values, scalars);
    return shape && scalars.sizes[argument.leading!] < (shape as MatrixShape).columns;
  });
  return short ? positionOf(routine, short.leading!) : -1;
}

/** @param name - Of the C function. */
export function callTransposed(name: string, routine: Description, values: unknown[], call: Invoke): unknown {
  const scalars = scalarsOf(routine, values);
  const largestSize = Math.max(1, ...Object.values(scalars.sizes));
  const returns: (() => void)[] = [];
  let shortage: RangeError | undefined;

  routine.arguments.forEach((argument, at) => {
    const { leading, direction, form } = argument;
    if (form !== 'array' || direction === 'work') return;
    const shape = shapeIn(routine, argument, values, scalars);
    const ld = leading ? values[positionOf(routine, leading)] : 0;
    if (!Number.isInteger(ld)) throw new TypeError(`${name}: ${leading} must be an integer, but got ${describe(ld)}`);
    // Fortran checks the leading dimension also of a matrix that it does not reference.
    if (leading)
      values[positionOf(routine, leading)] = shape ? Math.max(1, (shape as MatrixShape).height) : largestSize;

    const array = realsOf(values[at], argument, routine);
    if (!shape || shape.storage === 'strided' || !array) return;
    const [span, width] = [spanIn(shape, ld as number, true), widthOf(argument)];
    if (array.length >= width * span && Number.isInteger(span) && span > 0) {
      const { copy, copyBack } = columnMajorCopy(shape, width, array, ld as number);
      values[at] = copy;
      if (direction !== 'in') returns.push(copyBack);
    } else if (array.length < width * span) {
      // The routine may have an illegal argument to report first, or be answering a query.
      values[at] = zerosLike(array, 0);
      const given = Math.floor(array.length / width);
      shortage ??= new RangeError(`${name}: ${argument.name} needs ${span} elements by rows, but has ${given}`);
    }
  });

  try {
    const result = call(values);
    for (const copyBack of returns) copyBack();
    return result;
  } catch (error) {
    throw shortage && error instanceof RangeError && error.message.endsWith('has 0') ? shortage : error;
  }
}
