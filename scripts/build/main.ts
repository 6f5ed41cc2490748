/**
 * Runs the build steps named on the command line, in order. Start it with `node -r tsx/cjs`: the `tsx` command would
 * also transform the AssemblyScript compiler, which takes longer than the whole build.
 */
import { buildBundles } from './bundle';
import { buildEntries } from './entries';
import { buildExportLists } from './export-lists';
import { buildKernels } from './kernels';
import { findRoutines } from './routines';
import { buildSingle } from './single';
import { buildStages } from './stages';
import { buildTypes } from './types';

const STEPS: Record<string, () => Promise<void> | void> = {
  async generate() {
    await buildKernels();
    await buildStages();
    const routines = findRoutines();
    buildEntries(routines);
    buildSingle(routines);
    buildExportLists(routines);
  },
  bundle: buildBundles,
  types: buildTypes,
};

async function main(): Promise<void> {
  for (const step of process.argv.slice(2)) await STEPS[step]();
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
