/**
 * The description of a routine: all that code needs which treats every routine alike. The build writes one for each to
 * generated/descriptions.ts, from the routine's signature and the brackets in its doc comment.
 */

/** `real` and `complex` have the routine's precision. The two single types occur where a routine mixes precisions. */
export type ArgumentType =
  'integer' | 'logical' | 'character' | 'string' | 'real' | 'complex' | 'single' | 'singleComplex' | 'callback';

/** An `out` array may be written only in part. Workspace holds nothing that the caller needs, but for a query's answer. */
export type Direction = 'in' | 'out' | 'inout' | 'work';

export interface StridedShape {
  readonly storage: 'strided';
  readonly length: number;
  readonly increment: number;
}

/** A matrix in full or in band storage. Entries outside its band, and a unit diagonal, are not read. */
export interface MatrixShape {
  readonly storage: 'full' | 'band';
  /** Of the matrix itself. */
  readonly rows: number;
  readonly columns: number;
  /** The rows of the array that holds it. In band storage the last of them is the lowest subdiagonal. */
  readonly height: number;
  readonly subdiagonals: number;
  readonly superdiagonals: number;
  readonly isUnit: boolean;
}

/** A triangle without gaps: column by column, or in rectangular full packed storage. */
export interface PackedShape {
  readonly storage: 'packed' | 'rfp';
  readonly order: number;
  readonly isUpper: boolean;
  /** Whether the rectangle is stored transposed. */
  readonly isTransposed: boolean;
  readonly isUnit: boolean;
}

export type Shape = StridedShape | MatrixShape | PackedShape;

/** The integer and logical inputs of a call, by name; a logical one is 0 or 1. */
export type Sizes = Readonly<Record<string, number>>;

/** The first letter of each option, in upper case. */
export type Options = Readonly<Record<string, string>>;

/** Gives a shape, or a plain length, or null if the call does not reference the array. */
export type ShapeRule = (sizes: Sizes, options: Options) => Shape | number | null;

export interface Argument {
  readonly name: string;
  readonly type: ArgumentType;
  /** A `scalar` is element 0 of an array, so that the routine can write it. */
  readonly form: 'value' | 'scalar' | 'array';
  readonly direction: Direction;
  /** Of an array, or of a scalar that not every call references. */
  readonly shape?: ShapeRule;
  /** The argument that is this matrix's leading dimension. */
  readonly leading?: string;
}

export interface Description {
  readonly name: string;
  /** The name of its double-precision twin, or its own. */
  readonly doubleName: string;
  readonly isSingle: boolean;
  readonly isComplex: boolean;
  /** Its section in the routine index. */
  readonly category: string;
  /** In Fortran's order, without INFO. */
  readonly arguments: readonly Argument[];
  /** `info` is the return value here, and a last argument in Fortran. */
  readonly result: ArgumentType | 'info' | null;
}
