// The kinds of suite: each names one of Netlib's programs, and edits the input that Debian ships for it.
import { readFileSync } from 'node:fs';
import { installedFile } from '../reference/debian';
import type { Precision } from '../reference/signatures';

export const PACKAGES = ['liblapack3', 'libblas3', 'liblapack-test', 'libblas-test'];

export interface Suite {
  /** Nothing, in a precision that it lacks. */
  program(precision: Precision): string | undefined;
  input(precision: Precision): string;
  /** What the package serves; everything, if this is missing. */
  families?: string;
  /** Whether the program calls CBLAS. */
  isC?: boolean;
  /** For each family under test, the family whose calls it gets. */
  standsFor?: Record<string, string>;
  /** A routine that the program never calls. */
  uncalled?: string;
}

/** New values for the input lines that carry these labels. */
type Changes = Record<string, string | number>;

const text = (name: string): string => readFileSync(installedFile(name, PACKAGES), 'utf8');

const edited = (input: string, changes: Changes): string =>
  Object.entries(changes).reduce(
    (result, [label, values]) => result.replace(new RegExp(`.*(?= ${label}\\b)`), `${values}`),
    input,
  );

/** A `?` in the names of the program and its input file stands for the precision. */
export const suite = (program: string, file: string, families?: string, changes: Changes = {}): Suite => ({
  program: (p) => program.replace('?', p),
  input: (p) => (file ? edited(text(file.replace('?', p)), changes) : ''),
  families,
});

export const eig = (file: string, families?: string, changes?: Changes): Suite =>
  suite('xeigtst?', file, families, changes);

// Of the five block sizes the first two are kept, one unblocked and one blocked.
export const sep = (families?: string, changes?: Changes, file = 'sep.in'): Suite =>
  eig(file, families, { 'Number of values of NB': 2, ...changes });
export const sg = (families: string): Suite => sep(families, {}, '?sg.in');
export const svd = (families: string, changes?: Changes): Suite =>
  eig('svd.in', families, { 'Number of parameter values': 2, ...changes });

export const blas = (level: number, families?: string): Suite =>
  suite(`xblat${level}?`, level > 1 ? `?blat${level}.in` : '', families);

export const cblas = (level: number, families: string): Suite => ({
  ...suite(`x?cblat${level}`, level > 1 ? `?in${level}` : '', families),
  isC: true,
});

/** The linear-equation input lists a line for each kind of matrix; all but those of `kind` are dropped. */
export const linear = (kind: string, families?: string, changes: Changes = {}): Suite => ({
  ...suite('xlintst?', '', families),
  input: (p) =>
    edited(text(`${p}test.in`), changes).replace(new RegExp(`^${p.toUpperCase()}(?!${kind})\\w\\w( .*)?\\n`, 'gm'), ''),
});

// The inverse is checked at the first block size only, and goes to sytri only if that size covers the matrix.
export const indefinite = (kind: string, families: string): Suite =>
  linear(kind, families, { 'Values of NB': '50 1 2 3 20' });
export const blocked = (kind: string, families: string): Suite =>
  linear(kind, families, { 'Values of NB': '3 1 2 50 20' });

export const rfp = (families?: string): Suite => suite('xlintstrf?', '?test_rfp.in', families);

const MIXED: Partial<Record<Precision, string>> = { d: 'ds', z: 'zc' };
export const mixed = (families?: string): Suite => ({
  program: (p) => MIXED[p] && `xlintst${MIXED[p]}`,
  input: (p) => text(`${MIXED[p]}test.in`),
  families,
});

export const standingIn = (base: Suite, standsFor: Record<string, string>): Suite => ({
  ...base,
  standsFor,
  families: Object.keys(standsFor).join(' '),
});

/** Adds the Hermitian twin of each symmetric family. */
export const hermitian = (families: string): string =>
  `${families} ${families.replace(/\bsy/g, 'he').replace(/\bs(?=[pb])/g, 'h')}`;
