/** The arguments of one call, before or after it has run, read by name. */
import { setEntry } from '../dense/blocks';
import { Field, type Operand } from '../dense/field';
import { isFloating, realsOf, widthOf } from '../lib/description/arrays';
import { type Scalars, scalarsOf, shapeOf } from '../lib/description/layout';
import { packedPlace, storedRows } from '../lib/description/places';
import { positionOf } from '../lib/description/routines';
import type { Argument, Description, Shape } from '../lib/description/types';
import { type Complex, complex } from '../lib/scalar';

/** Results are judged in double complex, whatever the routine's precision. */
export const Z = new Field('compare', false, true);

/** Visits each element that a shape references: its 0-based row and column in the matrix, and its place in the array. */
export function forEachEntry(shape: Shape, ld: number, visit: (i: number, j: number, at: number) => void): void {
  if ('length' in shape) {
    const { length, increment } = shape;
    for (let i = 0; i < length; i++) visit(i, 0, (increment < 0 ? i + 1 - length : i) * increment);
  } else if ('height' in shape) {
    for (let j = 0; j < shape.columns; j++) {
      const [first, end, diagonal] = storedRows(shape, j);
      for (let row = first; row < end; row++) visit(row - diagonal + j, j, row + j * ld);
    }
  } else if (shape.storage === 'rfp') {
    for (let at = 0; at < (shape.order * (shape.order + 1)) / 2; at++) visit(at, 0, at);
  } else {
    for (let j = 0; j < shape.order; j++) {
      const [first, end] = shape.isUpper ? [0, j + 1] : [j, shape.order];
      for (let i = first; i < end; i++) visit(i, j, packedPlace(shape, i, j, false));
    }
  }
}

export class Side {
  readonly scalars: Scalars;

  /**
   * @param result - What the routine returned.
   * @param known - The outputs that there are, if not all.
   */
  constructor(
    readonly routine: Description,
    readonly values: readonly unknown[],
    readonly result?: unknown,
    private readonly known?: ReadonlySet<string>,
  ) {
    this.scalars = scalarsOf(routine, values);
  }

  argument(name: string): Argument | undefined {
    return this.routine.arguments[positionOf(this.routine, name)];
  }

  value(name: string): unknown {
    return this.values[positionOf(this.routine, name)];
  }

  /** Null if the routine has no such array, or does not reference it in this call. */
  shape(name: string): Shape | null {
    const argument = this.argument(name);
    return argument && argument.form !== 'value' && this.value(name) ? shapeOf(argument, this.scalars) : null;
  }

  has(name: string): boolean {
    return this.shape(name) !== null && (this.known?.has(name) ?? true);
  }

  leadingDimension(name: string): number {
    return this.scalars.sizes[this.argument(name)!.leading ?? ''] ?? 0;
  }

  /** Reads the elements of an array by their place. A logical one is 0 or 1. */
  reader(name: string): (at: number) => Complex {
    const argument = this.argument(name)!;
    const array = (
      isFloating(argument) ? realsOf(this.value(name), argument, this.routine) : this.value(name)
    ) as ArrayLike<number>;
    if (argument.type === 'logical') return (at) => complex(array[at] ? 1 : 0, 0);
    return widthOf(argument) === 2 ? (at) => complex(array[2 * at], array[2 * at + 1]) : (at) => complex(array[at], 0);
  }

  /** The first `length` elements of an array. */
  list(name: string, length: number): Complex[] {
    const read = this.reader(name);
    return Array.from({ length }, (_, at) => read(at));
  }

  reals(name: string, length: number): number[] {
    return this.list(name, length).map(({ re }) => re);
  }

  /** A scalar that the routine writes. */
  scalar(name: string): number {
    return this.reader(name)(0).re;
  }

  /** A matrix in any storage, with zeros where that has nothing. */
  matrix(name: string, shape = this.shape(name)!): Operand {
    const sizes =
      'order' in shape
        ? [shape.order, shape.order]
        : 'length' in shape
          ? [shape.length, 1]
          : [shape.rows, shape.columns];
    const [full, read] = [Z.matrix(sizes[0], sizes[1]), this.reader(name)];
    const isUnit = 'isUnit' in shape && shape.isUnit;
    forEachEntry(shape, this.leadingDimension(name), (i, j, at) =>
      setEntry(Z, full, i, j, isUnit && i === j ? 1 : read(at)),
    );
    return full;
  }
}
