/** The types that hold a call in any of the four precisions against the signatures of its routines. */
import type * as routines from '../generated/routines';
import type { LogicalArray } from '../lib/arguments';

export type Reals = Float64Array | Float32Array;

type Routine = (...args: never[]) => unknown;

/** A routine's s, d, c and z versions, under their names. A caller in double precision needs to bundle only two. */
export type Family = Record<string, Routine>;

/** A family that has the named routines. */
export type Routines<Name extends keyof typeof routines> = Pick<typeof routines, Name>;

type Member<F extends Family, Letter extends string> = F[keyof F & `${Letter}${string}`];

/** A parameter of a double-precision routine, with its floating-point arrays in either precision. */
type Either<T> = T extends LogicalArray ? T : T extends { BYTES_PER_ELEMENT: number } ? Reals : T;
type InEitherPrecision<List> = { readonly [K in keyof List]: Either<List[K]> };
type Real<F extends Family> = InEitherPrecision<Parameters<Member<F, 'd'>>>;
type Complex<F extends Family> = InEitherPrecision<Parameters<Member<F, 'z'>>>;

/** One list that suits both the real and the complex routine, or a list for each. */
export type Arguments<F extends Family> = (Real<F> & Complex<F>) | { real: Real<F>; complex: Complex<F> };

export type Result<F extends Family> = ReturnType<Member<F, 'd'>>;
