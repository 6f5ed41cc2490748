/** The checks and bookkeeping between a Fortran-style entry and its unchecked core. */
import { describe, firstLetter, type LogicalArray, typedArrayName } from '../arguments';
import { type Complex, complex, type ComplexInput, inputIm, inputRe, isComplexInput, type Scalar } from '../scalar';
import { notifyHandler } from '../xerbla';
import { stored, ULP } from './machine';
import { type Operand, runOn } from './operands';
import { COMPLEX, Matrix, MAX_SPAN, REAL, Vector, type Width } from './views';

/** The shape of stdlib's Complex128Array. */
export interface Complex128Array {
  readonly buffer: ArrayBufferLike;
  readonly byteOffset: number;
  readonly length: number;
  readonly BYTES_PER_ELEMENT: number;
}

/** Complex elements, with real and imaginary parts interleaved. */
export type ComplexArray = Float64Array | Complex128Array;

/** An array argument of the routine's field. */
export type FieldArray = ComplexArray;

/** As `FieldArray`, or null where it is not referenced. */
export type ArrayArgument = FieldArray | null;

/** A scalar argument of the routine's field. */
export type FieldScalar = number | ComplexInput;

/** A family's parameter or result that has one type in the real routine and another in the complex one. */
export type ByField<InReal, InComplex> = InReal | InComplex;

/** Whether the routine only reads an operand. */
export type Access = 'in' | 'out' | 'inout';

/** What a workspace holds. */
type Content = Width | typeof INTEGER;
export const INTEGER = 0;

/** What stands for an array that is not referenced. Making a typed array takes as long as a small call. */
const NO_REALS = /* @__PURE__ */ new Float64Array(0);
const NO_INTEGERS = /* @__PURE__ */ new Int32Array(0);

interface Workspace {
  readonly name: string;
  readonly array: ArrayArgument | Int32Array;
  readonly length: number;
  readonly content: Content;
  readonly answer: number;
}

/** From this order on, an O(n³) computation repays moving its operands into the heap. */
export const HEAP_ORDER = 8;
/** So many elements repay it even if they are in very few columns. */
const HEAP_SIZE = 128;

/** The order to run a factorization of an m × n matrix with. */
export function factorizationOrder(m: number, n: number): number {
  const steps = Math.min(m, n);
  return steps > 1 && m * n >= HEAP_SIZE ? Math.max(steps, HEAP_ORDER) : steps;
}

/**
 * One call of an exported routine, in three stages: the reference's checks, in its order, up to `proceed`; the checks
 * that Fortran cannot make, which turn arrays into views; and `run`.
 */
export class Call {
  /** 0, or minus the position of the first illegal argument. */
  info = 0;
  private isQuery = false;
  private readonly operands: Operand[] = [];
  private readonly workspaces: Workspace[] = [];

  /** @param width - The routine's field, which arrays have unless they are given another. */
  constructor(
    readonly name: string,
    readonly width: Width,
    private readonly infoArray?: Int32Array | null,
  ) {
    if (infoArray !== undefined && infoArray !== null) this.integers('info', infoArray, 1);
  }

  get failed(): boolean {
    return this.info !== 0;
  }

  /** Rejects the argument at `position` unless `holds`, or an earlier one was rejected. */
  require(position: number, holds: boolean): void {
    if (!holds && !this.failed) this.reject(position, 'has an illegal value');
  }

  /** Checks that an option starts with one of `letters`, and returns that letter in upper case. */
  option<const Letter extends string>(
    position: number,
    name: string,
    value: string,
    letters: readonly Letter[],
  ): Letter {
    if (this.failed) return letters[0];
    const letter = this.letter(name, value) as Letter;
    for (let i = 0; i < letters.length; i++) if (letters[i] === letter) return letters[i];
    this.reject(position, `(${name}) must be one of ${letters.join(', ')}, but got ${describe(value)}`);
    return letter;
  }

  /** The first letter, in upper case, of an option that the reference does not check. */
  letter(name: string, value: string): string {
    if (typeof value !== 'string') throw this.typeError(name, 'a string', value);
    return firstLetter(value);
  }

  /** Checks that a size or index is an integer, and rejects it if it lies outside `min` to `max`. */
  integer(position: number, name: string, value: number, min = -Infinity, max = Infinity): void {
    if (!(Number.isInteger(value) && value >= min && value <= max)) this.rejectInteger(position, name, value, min, max);
  }

  /** Apart from `integer`, so that the engine can inline that. */
  private rejectInteger(position: number, name: string, value: number, min: number, max: number): void {
    if (this.failed) return;
    if (!Number.isInteger(value)) throw this.typeError(name, 'an integer', value);
    if (value < min) this.reject(position, `(${name}) must be at least ${min}, but got ${value}`);
    else if (value > max) this.reject(position, `(${name}) must be at most ${max}, but got ${value}`);
  }

  /** Checks that the sizes of a routine without argument checks of its own are integers. */
  sizes(values: Record<string, number>): void {
    for (const name in values) if (!Number.isInteger(values[name])) this.integer(0, name, values[name]);
  }

  /** Checks the leading dimension of a matrix with `rows` rows. */
  leading(position: number, name: string, value: number, rows: number): void {
    this.integer(position, name, value, Math.max(1, rows));
  }

  /** Checks ILO, at `position`, and IHI after it, which bound the unreduced part of a matrix of order n. */
  activeBlock(position: number, ilo: number, ihi: number, n: number): void {
    this.integer(position, 'ilo', ilo, 1, Math.max(1, n));
    this.integer(position + 1, 'ihi', ihi, Math.min(ilo, n), n);
  }

  /** Makes the call a query if `length` is -1. Needed only for a workspace that is declared after another. */
  queryBy(array: ArrayArgument | Int32Array, length: number): void {
    if (array !== null && array !== undefined && length === -1) this.isQuery = true;
  }

  /**
   * Declares a workspace whose length is the argument at `position`. Cores use scratch storage instead, so `answer`,
   * which a query and a finished call leave in element 0, need not exceed the reference's minimum.
   */
  workspace(
    position: number,
    name: string,
    array: ArrayArgument | Int32Array,
    length: number,
    minimum: number,
    content: Content = this.width,
    answer = minimum,
  ): void {
    if (array === null || array === undefined) return;
    this.queryBy(array, length);
    if (!this.isQuery) this.integer(position, `l${name}`, length, minimum);
    this.workspaces.push({ name, array, length, content, answer });
  }

  /** Ends the reference's checks and answers a query. If false, the routine returns `info`. */
  proceed(): boolean {
    if (this.failed) return false;
    for (const { name, array, length, content } of this.workspaces) {
      this.fixedWorkspace(name, array, this.isQuery ? 1 : length, content);
    }
    if (this.isQuery) this.finish();
    return !this.isQuery;
  }

  /** Checks a workspace of documented size, which may be null. */
  fixedWorkspace(name: string, array: ArrayArgument | Int32Array, length: number, content: Content = this.width): void {
    if (array === null || array === undefined) return;
    if (content === INTEGER) this.integers(name, array as Int32Array, length);
    else this.array(name, array, length, content);
  }

  /** Checks a real scalar, and rounds it to the working precision. */
  real(name: string, value: number): number {
    if (typeof value !== 'number') throw this.typeError(name, 'a number', value);
    return stored(value);
  }

  /** Checks a complex scalar, and rounds it to the working precision. */
  complex(name: string, value: ComplexInput): Complex {
    if (!isComplexInput(value)) throw this.typeError(name, '[re, im] or { re, im }', value);
    return complex(stored(inputRe(value)), stored(inputIm(value)));
  }

  /** Checks a scalar of the routine's field. */
  scalar(name: string, value: FieldScalar): Scalar {
    return this.width === REAL ? this.real(name, value as number) : this.complex(name, value as ComplexInput);
  }

  /** Checks a callback. */
  callback<Callback>(name: string, value: Callback | null): Callback {
    if (typeof value !== 'function') throw this.typeError(name, 'a function', value);
    return value;
  }

  /** Checks an integer array. It stays where it is. */
  integers(name: string, array: Int32Array | null, length: number): Int32Array {
    if (length <= 0 && !array) return NO_INTEGERS;
    if (array instanceof Int32Array && array.length >= length) return array;
    if (!array || typedArrayName(array) !== 'Int32Array') throw this.typeError(name, 'an Int32Array', array);
    this.checkLength(name, length, array.length);
    return array;
  }

  /** Checks a logical array. It stays where it is. */
  logicals(name: string, array: LogicalArray | null, length: number): LogicalArray {
    if (length <= 0 && !array) return [];
    const type = typedArrayName(array);
    if (!array || !(Array.isArray(array) || type === 'Int32Array' || type === 'Uint8Array')) {
      throw this.typeError(name, 'an Int32Array, a Uint8Array or a boolean[]', array);
    }
    this.checkLength(name, length, array.length);
    return array;
  }

  /** Checks a floating-point array that stays where it is, such as a scalar output. */
  array(name: string, array: ArrayArgument, length: number, width: Width = REAL): Float64Array {
    return array instanceof Float64Array && array.length >= length * width && length * width <= MAX_SPAN
      ? array
      : this.unusualArray(name, array, length, width);
  }

  private unusualArray(name: string, array: ArrayArgument, length: number, width: Width): Float64Array {
    if (length <= 0 && !array) return NO_REALS;
    const reals = array instanceof Float64Array ? array : this.reinterpret(name, array, width);
    this.checkLength(name, length, Math.floor(reals.length / width), width);
    if (length * width > MAX_SPAN) throw new RangeError(`${this.name}: ${name} may span at most ${MAX_SPAN} reals`);
    return reals;
  }

  /** Checks a matrix and returns its view, which follows it into the heap during `run`. */
  matrix(
    name: string,
    array: ArrayArgument,
    rows: number,
    columns: number,
    ld: number,
    access: Access,
    width = this.width,
  ): Matrix {
    const view = this.checkedMatrix(name, array, rows, columns, ld, width);
    if (rows > 0 && columns > 0) this.declare(view, rows * width, columns, access);
    return view;
  }

  /** As `matrix`, for a square one of which only a triangle is referenced. In the heap the other holds anything. */
  triangle(name: string, array: ArrayArgument, triangle: 'U' | 'L', n: number, ld: number, access: Access): Matrix {
    const view = this.checkedMatrix(name, array, n, n, ld, this.width);
    if (n > 0) this.declare(view, n * this.width, n, access, triangle);
    return view;
  }

  /** As `matrix`, for a vector. With a negative increment it runs backwards from the far end, as in the BLAS. */
  vector(name: string, array: ArrayArgument, n: number, access: Access, width = this.width, increment = 1): Vector {
    const span = n <= 0 ? -1 : (n - 1) * Math.abs(increment);
    const data = this.array(name, array, span + 1, width);
    const view = new Vector(data, increment < 0 && n > 0 ? span * width : 0, increment * width, width);
    if (n > 0) this.declare(view, width, n, access);
    return view;
  }

  /**
   * Runs the core, which returns INFO or nothing, and finishes the call.
   *
   * @param order - The operations per operand element, roughly: n for an O(n³) routine, 0 to stay in place. It must not
   *   depend on options that leave a result's bits unchanged.
   */
  run(order: number, core: () => number | void): number {
    return this.finish(runOn(this.operands, order >= HEAP_ORDER, core) ?? 0);
  }

  /** Stores the workspace sizes and INFO, and returns INFO. */
  finish(info = 0): number {
    for (const { name, array, content, answer } of this.workspaces) {
      const size = Math.max(1, answer);
      if (content === INTEGER) (array as Int32Array)[0] = Math.min(size, 2 ** 31 - 1);
      else {
        const work = this.array(name, array, 0, content);
        work[0] = stored(size) < size ? size * (1 + ULP) : size;
        if (content === COMPLEX) work[1] = 0;
      }
    }
    if (this.infoArray) this.infoArray[0] = info;
    return info;
  }

  protected reject(position: number, reason: string): void {
    this.info = -position;
    if (this.infoArray) this.infoArray[0] = this.info;
    if (!notifyHandler(this.name.toUpperCase(), position)) this.unhandled?.(position, reason);
  }

  /** What else happens to an illegal argument when no handler is installed. */
  protected unhandled?(position: number, reason: string): void;

  private checkedMatrix(
    name: string,
    array: ArrayArgument,
    rows: number,
    columns: number,
    ld: number,
    width: Width,
  ): Matrix {
    const empty = rows <= 0 || columns <= 0;
    if (!empty && ld < (columns > 1 ? rows : 0)) throw this.leadingError(name, rows, ld);
    return new Matrix(this.array(name, array, empty ? 0 : ld * (columns - 1) + rows, width), 0, ld * width, width);
  }

  private leadingError(name: string, rows: number, ld: number): RangeError {
    return new RangeError(`${this.name}: ${name} needs a leading dimension of at least ${rows}, but got ${ld}`);
  }

  private declare(view: Matrix | Vector, length: number, count: number, access: Access, triangle?: 'U' | 'L'): void {
    this.operands.push({ view, length: length | 0, count: count | 0, written: access !== 'in', triangle });
  }

  private reinterpret(name: string, array: ArrayArgument, width: Width): Float64Array {
    if (typedArrayName(array) === 'Float64Array') return array as Float64Array;
    if (width === COMPLEX && array?.constructor?.name === 'Complex128Array') {
      return new Float64Array(array.buffer, array.byteOffset, 2 * array.length);
    }
    throw this.typeError(name, width === COMPLEX ? 'a Float64Array or a Complex128Array' : 'a Float64Array', array);
  }

  private checkLength(name: string, needed: number, given: number, width: Width = REAL): void {
    if (given >= needed) return;
    const unit = width === COMPLEX ? 'complex elements' : 'elements';
    throw new RangeError(`${this.name}: ${name} needs ${needed} ${unit}, but has ${given}`);
  }

  private typeError(name: string, needed: string, given: unknown): TypeError {
    return new TypeError(`${this.name}: ${name} must be ${needed}, but got ${describe(given)}`);
  }
}

/** A call of a BLAS routine, which has no INFO and so throws on an illegal argument. */
export class BlasCall extends Call {
  protected override unhandled(position: number, reason: string): void {
    throw new RangeError(`${this.name}: argument ${position} ${reason}`);
  }
}
