/** The result of a comparison, and how it prints. */
import type { Complex } from '../lib/scalar';
import type { LibraryInfo } from './native/library';

/**
 * - `same`: INFO and every defined output agree, entry by entry, within the tolerance.
 * - `equivalent`: they differ only in what the mathematics leaves free.
 * - `different`: anything else.
 */
export type Verdict = 'same' | 'equivalent' | 'different';

/** What two equally right results may differ in. */
export type Freedom =
  | 'order'
  | 'sign or phase'
  | 'basis of a cluster'
  | 'choice of Schur form'
  | 'scale'
  | 'estimate'
  | 'rounding of an ill-conditioned result';

/** How one output differs, entry by entry. */
export interface OutputDifference {
  /** The largest difference, relative to the output's largest entry. */
  difference: number;
  /** Whether that is within the tolerance. Integers must be equal. */
  agrees: boolean;
  /** Where it is: 1-based indices, and none for a scalar. Missing if there is no difference at all. */
  at?: number[];
  ours?: number | Complex;
  theirs?: number | Complex;
  /** For an output that does not agree, whether a rule of its family allows for that. */
  isFree?: boolean;
}

/** `console.log` and `String` show it as a few lines. */
export interface Report {
  routine: string;
  verdict: Verdict;
  /** By argument name, with `info` for INFO and `result` for a function's result. */
  outputs: Record<string, OutputDifference>;
  /** What an `equivalent` result differs in. */
  freedoms: Freedom[];
  /** Why the verdict is `different`, what was not compared, and differences from the reference that are known. */
  notes: string[];
  tolerance: number;
  /** The native library that answered. */
  library?: LibraryInfo;
  toString(): string;
}

function show(value: number | Complex): string {
  const short = (part: number): string => String(Number(part.toPrecision(8)));
  return typeof value === 'number' ? short(value) : `${short(value.re)}${value.im < 0 ? '' : '+'}${short(value.im)}i`;
}

function outputLine(name: string, { difference, agrees, at, ours, theirs, isFree }: OutputDifference): string {
  if (!at) return `${name}  equal`;
  const size = `${name}  ${difference.toExponential(1)}${at.length > 0 ? ` at (${at.join(', ')})` : ''}`;
  return agrees ? size : `${size}: ours ${show(ours!)}, theirs ${show(theirs!)}${isFree ? ' (free)' : ''}`;
}

function text({ routine, verdict, outputs, freedoms, notes, tolerance, library }: Report): string {
  const width = Math.max(0, ...Object.keys(outputs).map((name) => name.length));
  const source = library ? `${library.name} (LAPACK ${library.version}, ${library.file})` : 'the given outputs';
  return [
    `${routine}: ${verdict}${freedoms.length > 0 ? ` (${freedoms.join('; ')})` : ''}`,
    `against ${source}, tolerance ${tolerance.toExponential(1)}`,
    ...Object.entries(outputs).map(([name, output]) => outputLine(name.padEnd(width), output)),
    ...notes,
  ].join('\n  ');
}

export function printable(fields: Omit<Report, 'toString'>): Report {
  const method = { value: (): string => text(fields), writable: true, configurable: true };
  return Object.defineProperties(fields, { toString: method, [Symbol.for('nodejs.util.inspect.custom')]: method });
}
