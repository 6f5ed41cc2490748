/** Bundles the entries of the package, in both module formats, and the command. */
import { pathToFileURL } from 'node:url';
import { leaveOut, makeChunks, PARTS } from './chunks';
import { buildCommonJs } from './commonjs';
import { buildModules } from './esm';
import { makeExecutable, removeOthers, ROOT } from './files';
import { entryOf, ROOT_ENTRY, updateManifest } from './package-entries';
import { type Output, shipSources, writeOutput } from './source-maps';
import { specifierFrom } from './syntax';

const COMMAND = 'dist/cli.cjs';

function buildCommand(): Promise<Output[]> {
  const useEntries = leaveOut((source) => {
    const entry = entryOf(source);
    return entry && specifierFrom(COMMAND, entry.commonJs);
  });
  return makeChunks(new Map([[COMMAND, 'cli/main.ts']]), [useEntries], { format: 'cjs', platform: 'node' });
}

export async function buildBundles(): Promise<void> {
  updateManifest();
  const modules = await buildModules();
  const written = modules.flatMap(writeOutput);
  const library = await import(pathToFileURL(`${ROOT}/${ROOT_ENTRY.module}`).href);
  const forNode = (await Promise.all([buildCommonJs(library), buildCommand()])).flat();
  removeOthers(PARTS, [...written, ...forNode.flatMap(writeOutput)]);
  makeExecutable(COMMAND);
  shipSources([...modules, ...forNode]);
}
