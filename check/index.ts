/** `lapack-ts/check`: holds a call against a native LAPACK, or against numbers from elsewhere. */
import { CATALOG } from '../generated/catalog';
import type * as routines from '../generated/routines';
import { describe } from '../lib/arguments';
import { invoke } from '../lib/description/routines';
import { copyOfArguments, type GivenOutput, givenSide } from './given';
import { defaultTolerance, judge } from './judge';
import { type LibraryInfo, nativeLapack } from './native/library';
import type { Report } from './report';
import { Side } from './side';

export type { GivenOutput } from './given';
export type { LibraryInfo } from './native/library';
export type { Freedom, OutputDifference, Report, Verdict } from './report';

export interface CompareOptions {
  /** The largest relative difference or residual that counts as rounding. By default 30 n ε, with n at least 10. */
  tolerance?: number;
}

export interface NativeOptions {
  /** The seconds after which a native call is given up, with an error. By default 60. */
  timeout?: number;
}

export interface CrossCheckOptions extends CompareOptions, NativeOptions {
  /** `'reference'` (the default), `'openblas'`, or the path of a shared library. */
  library?: string;
}

/** Every routine of this package, served by a native library. */
export type NativeRoutines = Omit<typeof routines, 'xerbla'> & {
  readonly library: LibraryInfo;
  /** The seconds that the last call took inside the native library. */
  readonly seconds: number;
};

const DEFAULT_TIMEOUT = 60;

function checkOptions(who: string, options: object, allowed: string[]): void {
  if (typeof options !== 'object' || !options)
    throw new TypeError(`${who}: options must be an object, but got ${describe(options)}`);
  for (const [name, value] of Object.entries(options)) {
    if (!allowed.includes(name)) throw new RangeError(`${who}: there is no option ${name}, only ${allowed.join(', ')}`);
    const isRight = name === 'library' ? typeof value === 'string' : typeof value === 'number' && value >= 0;
    const needed = name === 'library' ? 'a string' : 'a number that is not negative';
    if (value !== undefined && !isRight)
      throw new TypeError(`${who}: ${name} must be ${needed}, but got ${describe(value)}`);
  }
}

/** The call as it was given, and as this package leaves a copy of it. */
function runOurs(who: string, name: string, args: readonly unknown[]): [input: Side, ours: Side] {
  const found = CATALOG.get(String(name).toLowerCase());
  if (!found) throw new RangeError(`${who}: there is no routine ${describe(name)}`);
  if (!Array.isArray(args))
    throw new TypeError(`${who}: args must be the list of the routine's arguments, but got ${describe(args)}`);
  const [routine, call] = found;
  const values = copyOfArguments(routine, args);
  const result = invoke(call, values);
  return [new Side(routine, args), new Side(routine, values, result)];
}

/**
 * Runs a routine on a copy of its arguments, and judges outputs from elsewhere by the result. It needs nothing native.
 *
 * @param name - The routine, such as `'dsyevd'`.
 * @param args - The list that the routine takes. It is left unchanged.
 * @param outputs - Any of the outputs by argument name, as column-major lists; `info` for INFO, `result` for that of a function.
 */
export function compare(
  name: string,
  args: readonly unknown[],
  outputs: Readonly<Record<string, GivenOutput>>,
  options: CompareOptions = {},
): Report {
  checkOptions('compare', options, ['tolerance']);
  if (typeof outputs !== 'object' || !outputs)
    throw new TypeError(`compare: outputs must be an object, but got ${describe(outputs)}`);
  const [input, ours] = runOurs('compare', name, args);
  return judge(input, ours, givenSide(ours, outputs), options.tolerance ?? defaultTolerance(input));
}

/**
 * Runs a routine here and in a native library, each on a copy of its arguments, and judges the two results.
 *
 * @param name - The routine, such as `'dgeev'`.
 * @param args - The list that the routine takes. It is left unchanged.
 * @throws Error if koffi or the library is missing, or if the native routine crashes or does not return
 */
export function crossCheck(name: string, args: readonly unknown[], options: CrossCheckOptions = {}): Report {
  checkOptions('crossCheck', options, ['library', 'tolerance', 'timeout']);
  const library = nativeLapack(options.library ?? 'reference');
  const [input, ours] = runOurs('crossCheck', name, args);
  const values = copyOfArguments(input.routine, args);
  const theirs = new Side(
    input.routine,
    values,
    library.call(input.routine, values, options.timeout ?? DEFAULT_TIMEOUT),
  );
  return judge(input, ours, theirs, options.tolerance ?? defaultTolerance(input), library.info);
}

/**
 * A native library behind this package's calling convention. It runs in a child process, so that this one survives
 * whatever it does.
 *
 * @param library - `'reference'`, `'openblas'`, or the path of a shared library.
 * @throws Error if koffi or the library is missing
 */
export function native(library: string = 'reference', options: NativeOptions = {}): NativeRoutines {
  checkOptions('native', { library }, ['library']);
  checkOptions('native', options, ['timeout']);
  const lapack = nativeLapack(library);
  const served = [...CATALOG.values()]
    .map(([routine]) => routine)
    .filter(({ name }) => name !== 'xerbla')
    .map((routine) => [
      routine.name,
      (...args: unknown[]) => lapack.call(routine, args, options.timeout ?? DEFAULT_TIMEOUT),
    ]);
  return Object.defineProperties(Object.fromEntries(served), {
    library: { value: lapack.info },
    seconds: { get: () => lapack.seconds },
  });
}
