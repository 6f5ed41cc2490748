/** One of LAPACK's four types: its matrices, and calls of its routines. */
import { type Complex, complex } from '../lib/scalar';
import type { Arguments, Family, Reals, Result } from './calls';
import { LapackError } from './errors';

/** A column-major matrix of the call's field, which may be a block of a larger one. */
export interface View {
  nrows: number;
  ncols: number;
  data: Reals;
  /** The leading dimension. */
  ld: number;
}

/** A matrix whose `data` holds its entries and nothing else. */
export interface Operand extends View {
  packed: true;
}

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
    return { nrows, ncols, data: this.entries(nrows * ncols), ld: Math.max(1, nrows), packed: true };
  }

  /** The complex field of this precision. */
  widened(): Field {
    return new Field(this.who, this.single, true);
  }

  /** Calls this field's member of a family, and returns its result. */
  evaluate<F extends Family>(family: F, args: Arguments<F>): Result<F> {
    const list = 'real' in args ? (this.complex ? args.complex : args.real) : args;
    return family[this.nameIn(family)](...(list as never[])) as Result<F>;
  }

  /** Calls this field's member of a family. A positive INFO is thrown as the given `cause`. */
  run<F extends Family>(family: F, args: Arguments<F>, cause?: string | ((info: number) => string)): void {
    const info = this.evaluate(family, args) as number | undefined;
    if (!info) return;
    const words = info > 0 && (typeof cause === 'function' ? cause(info) : cause);
    throw this.failure(family, info, words || 'the routine refused its arguments');
  }

  failure(family: Family, info: number, cause: string): LapackError {
    return new LapackError(`${this.who}: ${cause}`, this.nameIn(family), info);
  }

  /** The error for a problem without an answer. No routine has failed, so it carries the function's own name. */
  noAnswer(cause: string): LapackError {
    return new LapackError(`${this.who}: ${cause}`, this.who, 1);
  }

  entryAt(data: Reals, k: number): Complex {
    return this.complex ? complex(data[2 * k], data[2 * k + 1]) : complex(data[k], 0);
  }

  /** The rows of a matrix, with numbers or `{ re, im }` as the field has them. */
  rows<T>({ nrows, ncols, data }: Operand): T[][] {
    // Copying a row of the right length is quicker than letting each grow.
    const blank: (number | Complex)[] = Array.from({ length: ncols }, () => NaN);
    const rows: T[][] = [];
    for (let i = 0; i < nrows; i++) {
      const row = blank.slice();
      if (this.complex) for (let j = 0; j < ncols; j++) row[j] = this.entryAt(data, i + j * nrows);
      else for (let j = 0; j < ncols; j++) row[j] = data[i + j * nrows];
      rows.push(row as T[]);
    }
    return rows;
  }

  private nameIn(family: Family): string {
    const letter = this.complex ? (this.single ? 'c' : 'z') : this.single ? 's' : 'd';
    return Object.keys(family).find((name) => name[0] === letter)!;
  }
}
