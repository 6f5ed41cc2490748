/** Brings a call's matrices to one of LAPACK's four types, and calls the routines of that type. */
import { densify, interleave } from '../io/dense';
import { sourceOf } from '../io/source';
import { type Complex, complex } from '../lib/scalar';
import { LapackError } from './errors';

export type Reals = Float64Array | Float32Array;

/** A column-major matrix of the call's field, owned by the call. */
export interface Operand {
  nrows: number;
  ncols: number;
  data: Reals;
  /** The leading dimension. */
  ld: number;
}

/** A routine's s, d, c and z versions, under their names. */
export type Family = Record<string, (...args: never[]) => unknown>;

export class Field {
  /** How many reals make an entry. */
  readonly width: number;
  /** The unit roundoff. */
  readonly eps: number;

  /** @param who - the public function, which starts each error message */
  constructor(
    readonly who: string,
    readonly single: boolean,
    readonly complex: boolean,
  ) {
    this.width = complex ? 2 : 1;
    this.eps = single ? 2 ** -24 : 2 ** -53;
  }

  reals(length: number): Reals {
    return this.single ? new Float32Array(length) : new Float64Array(length);
  }

  entries(length: number): Reals {
    return this.reals(this.width * length);
  }

  matrix(nrows: number, ncols = nrows): Operand {
    return { nrows, ncols, data: this.entries(nrows * ncols), ld: Math.max(1, nrows) };
  }

  /** Arguments that only the complex routines have. */
  ifComplex(...args: unknown[]): unknown[] {
    return this.complex ? args : [];
  }

  /** Arguments that only the real routines have. */
  ifReal(...args: unknown[]): unknown[] {
    return this.complex ? [] : args;
  }

  /** A scalar argument. */
  scalar(value: number): number | Complex {
    return this.complex ? complex(value, 0) : value;
  }

  /** Calls this field's member of a family, and returns its result. */
  evaluate(family: Family, args: unknown[]): unknown {
    return family[this.nameIn(family)](...(args as never[]));
  }

  /** Calls this field's member of a family. A nonzero INFO is thrown, in the words that `explain` has for it. */
  run(family: Family, args: unknown[], explain?: (info: number) => string | false): void {
    const info = this.evaluate(family, args) as number | undefined;
    if (info) throw this.failure(family, info, explain?.(info) || 'the routine refused its arguments');
  }

  failure(family: Family, info: number, cause: string): LapackError {
    return new LapackError(`${this.who}: ${cause}`, this.nameIn(family), info);
  }

  entryAt(data: Reals, k: number): Complex {
    return this.complex ? complex(data[2 * k], data[2 * k + 1]) : complex(data[k], 0);
  }

  /** The rows of a matrix, with numbers or `{ re, im }` as the field has them. */
  rows<T>({ nrows, ncols, data }: Operand): T[][] {
    const rows: T[][] = [];
    for (let i = 0; i < nrows; i++) {
      const row: (number | Complex)[] = [];
      for (let j = 0; j < ncols; j++) row.push(this.complex ? this.entryAt(data, i + j * nrows) : data[i + j * nrows]);
      rows.push(row as T[]);
    }
    return rows;
  }

  private nameIn(family: Family): string {
    const letter = this.complex ? (this.single ? 'c' : 'z') : this.single ? 's' : 'd';
    return Object.keys(family).find((name) => name[0] === letter)!;
  }
}

export function copyOf(matrix: Operand): Operand {
  return { ...matrix, data: matrix.data.slice() };
}

/** The array and leading dimension of a matrix that a routine may not need. */
export function optional(matrix: Operand | null | undefined): [Reals | null, number] {
  return matrix ? [matrix.data, matrix.ld] : [null, 1];
}

/**
 * Copies the named matrices, in order, into the narrowest field that holds them all. Those named in `square` must be
 * square, and are refused before anything is allocated if they are not.
 */
export function load(
  who: string,
  inputs: Record<string, unknown>,
  { square = Object.keys(inputs), complex = false } = {},
): [Field, ...Operand[]] {
  const sources = Object.entries(inputs).map(([name, matrix]) => {
    const subject = `${who}: ${name}`;
    const source = sourceOf(subject, matrix);
    if (square.includes(name) && source.nrows !== source.ncols) {
      const found = source.vector ? `a flat list of ${source.nrows}` : `${source.nrows}×${source.ncols}`;
      throw new RangeError(`${subject} must be square, but is ${found}`);
    }
    return { subject, source };
  });
  const copies = sources.map(({ subject, source }) => densify(subject, source));
  const single = sources.every(({ source }) => source.single);
  const field = new Field(who, single, complex || copies.some((copy) => copy.complex));
  const operands = copies.map((copy): Operand => {
    const data = copy.complex === field.complex ? copy.data : interleave(copy.data);
    const { nrows, ncols } = copy;
    return { nrows, ncols, data: single ? new Float32Array(data) : data, ld: Math.max(1, nrows) };
  });
  return [field, ...operands];
}

/** `load` for square matrices of one order. Beyond the `required` first ones, any may be undefined and stays so. */
export function loadSameOrder(
  who: string,
  inputs: Record<string, unknown>,
  { required = 1, complex = false } = {},
): [Field, ...Operand[]] {
  const given = Object.entries(inputs).filter(([, matrix], k) => k < required || matrix !== undefined);
  const names = given.map(([name]) => name);
  const [field, ...operands] = load(who, Object.fromEntries(given), { complex });
  const n = operands[0].nrows;
  operands.forEach(({ nrows }, k) => {
    if (nrows !== n) throw new RangeError(`${who}: ${names[0]} is ${n}×${n}, but ${names[k]} is ${nrows}×${nrows}`);
  });
  return [field, ...Object.keys(inputs).map((name) => operands[names.indexOf(name)])];
}
