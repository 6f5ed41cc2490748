/** Every row of the sweep: a routine at one size, with one choice of its job's settings. */
import type { Description } from '../../../lib/description/types';
import { type Value, valuesOf } from './arguments';
import { type Caller, Inputs, type Setup } from './inputs';
import type { Job } from './job';
import { BLAS_JOBS } from './jobs/blas';
import { SPECTRAL_JOBS } from './jobs/spectra';
import { SYSTEM_JOBS } from './jobs/systems';
import { jobFor } from './kinds';
import type { Pool } from './pool';
import { familyOf, ROUTINES } from './routines';

export const SIZES = ['small', 'medium', 'large', 'shape'] as const;

type Settings = Record<string, number | string>;

export interface Row {
  /** The rows of a group share a process, as a program would use a few related routines. */
  readonly group: string;
  readonly routine: Description;
  readonly size: (typeof SIZES)[number];
  readonly settings: Settings;
  readonly setup?: Setup;
}

/** Each way to choose one value for every name, as pairs of name and text. */
function choicesOf(settings: string): string[][][] {
  let choices: string[][][] = [[]];
  for (const [name, values] of settings
    .split(' ')
    .filter(Boolean)
    .map((word) => word.split('='))) {
    choices = choices.flatMap((choice) => values.split('|').map((value) => [...choice, [name, value]]));
  }
  return choices;
}

/** For real data 'C' becomes 'T', which is all that some routines take. */
function settle({ isComplex }: Description, choice: string[][], settings: Settings): Settings {
  for (const [name, text] of choice) {
    if (/^[A-Z]$/.test(text)) settings[name] = text === 'C' && name.startsWith('tran') && !isComplex ? 'T' : text;
    else {
      const known = { min: Math.min, band: Math.min(5, Number(settings.n) >> 2), ...settings };
      settings[name] = new Function(...Object.keys(known), `return ${text}`)(...Object.values(known));
    }
  }
  return settings;
}

/** Only the first choice is timed at the small size. */
function rowsOf(group: string, routine: Description, { settings, setup, growth }: Job): Row[] {
  const choices = choicesOf(settings);
  const at = (size: Row['size'], given: Settings, chosen = choices): Row[] =>
    chosen.map((choice) => ({ group, routine, size, setup, settings: settle(routine, choice, { ...given }) }));
  if (!growth) return at('shape', {});
  const { power, large } = growth;
  const n = routine.isComplex ? 2 * Math.round(large / 2 / 2 ** (1 / power)) : large;
  return [...at('small', { n: 8 }, choices.slice(0, 1)), ...at('medium', { n: 64 }), ...at('large', { n })];
}

export function allRows(): Row[] {
  const listed = Object.entries({ ...BLAS_JOBS, ...SYSTEM_JOBS, ...SPECTRAL_JOBS }).flatMap(([group, jobs]) =>
    jobs.flatMap((job) => {
      const families = job.families.split(' ');
      return ROUTINES.filter((routine) => families.includes(familyOf(routine))).flatMap((routine) =>
        rowsOf(group, routine, job),
      );
    }),
  );
  // Any other routine joins the group of most rows of its category.
  const groups = new Map<string, string[]>();
  for (const { routine, group } of listed)
    groups.set(routine.category, [...(groups.get(routine.category) ?? []), group]);
  const groupOf = ({ category }: Description): string =>
    groups
      .get(category)
      ?.sort()
      .at(groups.get(category)!.length >> 1) ?? 'auxiliary';
  const covered = new Set(listed.map(({ routine }) => routine));
  const others = ROUTINES.filter((routine) => !covered.has(routine));
  return [...listed, ...others.flatMap((routine) => rowsOf(groupOf(routine), routine, jobFor(routine)))];
}

/** The rows that the words choose: by size, and by group, family or routine. */
export function chooseRows(words: string[]): Row[] {
  const rows = allRows();
  const namesOf = ({ group, routine }: Row): string[] => [group, routine.name, familyOf(routine)];
  const sizes = SIZES.filter((size) => words.includes(size));
  const names = words.filter((word) => !sizes.some((size) => size === word));
  const unknown = names.find((name) => !rows.some((row) => namesOf(row).includes(name)));
  if (unknown) throw new Error(`the sweep has no group, family, routine or size called ${unknown}`);
  return rows.filter(
    (row) =>
      (sizes.length === 0 || sizes.includes(row.size)) &&
      (names.length === 0 || namesOf(row).some((name) => names.includes(name))),
  );
}

/** The settings that tell a row from the others of its routine. */
export function labelOf({ routine, settings }: Row): string {
  const isShown = (name: string): boolean =>
    name === 'n' ||
    name === 'spectrum' ||
    (!name.endsWith('work') && routine.arguments.some((argument) => argument.name === name));
  return Object.entries(settings)
    .filter(([name]) => isShown(name))
    .map((pair) => pair.join('='))
    .join(' ');
}

/** The row's arguments, in order. @param call - Runs the routines that prepare them. */
export function prepare({ routine, settings, setup }: Row, pool: Pool, call: Caller): Value[] {
  const inputs = new Inputs(pool, call, routine, settings);
  setup?.(inputs);
  return valuesOf(routine, inputs.scope);
}

/** Names the process that times a row. */
export const partOf = ({ group, routine }: Row): string => `${group}/${routine.isComplex ? 'z' : 'd'}`;
