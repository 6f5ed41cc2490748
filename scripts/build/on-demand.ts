/**
 * In the CommonJS build, each list of exports becomes a stand-in, whose functions read their part of the library when
 * they are first called. So the time of an import hardly depends on the size of the library.
 */
import type { Plugin } from 'esbuild';
import { leaveOut, PARTS, virtualModules } from './chunks';
import { type Export, exportsOf, reexport } from './modules';
import { ROOT_ENTRY } from './package-entries';
import type { Output } from './source-maps';
import { specifierFrom } from './syntax';

/** The exports, for the number of parameters that each declares. */
export type Library = Record<string, { length: number }>;

const ROUTINES = 'generated/routines.ts';
/** The lists, with the names of their stand-ins. */
const LISTS = new Map([
  [ROUTINES, 'routines'],
  ['linalg/index.ts', 'linalg'],
  ['io/index.ts', 'io'],
  ['solvers/index.ts', 'solvers'],
  ['hif/factor/index.ts', 'hif'],
]);
const LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** A `require` that Ctrl+C or a `vm` timeout interrupts leaves half a module in the cache. */
const PURGE = String.raw`function purge() {
  const { cache } = require;
  for (const file in cache) if (cache[file]?.loaded === false && /[\\/]parts[\\/][\w-]+\.cjs$/.test(file)) delete cache[file];
}`;

const standInFile = (list: string): string => `${PARTS}/${LISTS.get(list)}_on-demand.cjs`;

/** A class or a constant cannot wait for a call, so the root holds it. */
const isEager = ({ name }: Export): boolean => /^[A-Z]/.test(name);

/** A chapter in one precision, such as `symmetric_single`, or a folder. */
function partOf(member: Export): string {
  const folders = member.file.split('/').filter((folder) => !['generated', 'entries'].includes(folder));
  const isSingle = folders[0] === 'single';
  const [top, chapter] = folders.slice(Number(isSingle));
  if (top !== 'blas' && top !== 'lapack') return top;
  return `${top === 'blas' ? top : chapter.replaceAll('-', '_')}_${isSingle ? 'single' : 'double'}`;
}

/** A part has so many exports that looking one up takes as long as a small BLAS call. */
const isCached = (member: Export): boolean => partOf(member).startsWith('blas_');

function forwarder(member: Export, list: string, library: Library): string {
  const { name } = member;
  const found = `${partOf(member)}().${name}`;
  const parameters = LETTERS.slice(0, library[name]?.length ?? 0).join();
  // Only a routine is sure to have no parameter with a default, which `length` leaves out.
  const passed = list === ROUTINES ? parameters : '...arguments';
  return `${name}(${parameters}){return ${isCached(member) ? `(${name}_??=${found})` : found}(${passed})}`;
}

function standIn(list: string, all: Export[], library: Library): Output {
  const members = all.filter((member) => !isEager(member));
  const root = specifierFrom(standInFile(list), ROOT_ENTRY.commonJs);
  const lines = [
    "'use strict';",
    PURGE,
    // Each path is spelled out, so that a bundler that meets this build finds the parts too.
    ...[...new Set(members.map(partOf))].map(
      (part) => `let ${part}_; const ${part} = () => (${part}_ ??= (purge(), require('./${part}.cjs')));`,
    ),
    ...members.filter(isCached).map(({ name }) => `let ${name}_;`),
    'module.exports = {',
    ...members.map((member) => `${forwarder(member, list, library)},`),
    '};',
    ...all
      .filter(isEager)
      .map(
        ({ name }) => `Object.defineProperty(module.exports, '${name}', { get: () => require('${root}').${name} });`,
      ),
  ];
  return { file: standInFile(list), text: `${lines.join('\n')}\n` };
}

export interface OnDemand {
  standIns: Output[];
  useStandIns: Plugin;
  /** The source of each part's file, which `partSources` serves. */
  parts: Map<string, string>;
  partSources: Plugin;
  eager: Export[];
}

export function onDemand(library: Library): OnDemand {
  const lists = [...LISTS.keys()].map((list) => ({ list, members: exportsOf(list) }));
  const all = lists.flatMap(({ members }) => members);
  const waiting = all.filter((member) => !isEager(member));
  return {
    standIns: lists.map(({ list, members }) => standIn(list, members, library)),
    useStandIns: leaveOut((source) => (LISTS.has(source) ? standInFile(source) : undefined)),
    parts: new Map(waiting.map(partOf).map((part) => [`${PARTS}/${part}.cjs`, `virtual:${part}`])),
    partSources: virtualModules((part) =>
      waiting
        .filter((member) => partOf(member) === part)
        .map(reexport)
        .join('\n'),
    ),
    eager: all.filter(isEager),
  };
}
