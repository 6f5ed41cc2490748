/**
 * Runs the build steps named on the command line, in order. Start it with `node -r tsx/cjs`: the `tsx` command would
 * also transform the AssemblyScript compiler, which takes longer than the whole build.
 */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { buildBundles } from './bundle';
import { buildCFunctions } from './c-functions';
import { buildDescriptions } from './descriptions';
import { buildEntries } from './entries';
import { buildExportLists } from './export-lists';
import { buildKernels, staleKernels } from './kernels';
import { findRoutines } from './routines';
import { buildSingle } from './single';
import { buildStages } from './stages';
import { buildTypes } from './types';

async function inAnotherProcess(step: string): Promise<void> {
  const [code] = await once(fork(__filename, [step]), 'exit');
  if (code !== 0) throw new Error(`the step ${step} failed`);
}

/** Compiling is most of a fresh build, so each width takes a core. */
async function buildWebAssembly(): Promise<void> {
  const single = staleKernels('f32').length > 0 && inAnotherProcess('single-kernels');
  await Promise.all([single, buildKernels('f64').then(buildStages)]);
}

const STEPS: Record<string, () => Promise<void> | void> = {
  'single-kernels': () => buildKernels('f32'),
  async generate() {
    await buildWebAssembly();
    const routines = findRoutines();
    buildEntries(routines);
    buildSingle(routines);
    buildDescriptions(routines);
    buildExportLists(routines);
    buildCFunctions(routines);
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
