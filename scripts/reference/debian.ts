// Finds Debian's native libraries and test programs.
import { spawnSync } from 'node:child_process';
import { basename, dirname } from 'node:path';

/** The path of the file `name` that one of the Debian `packages` installs. */
export function installedFile(name: string, packages: string[]): string {
  const listing = spawnSync('dpkg', ['-L', ...packages], { encoding: 'utf8' }).stdout ?? '';
  const found = listing.split('\n').find((file) => basename(file) === name);
  if (!found) throw new Error(`${name} is missing; install it with: apt-get install ${packages.join(' ')}`);
  return found;
}

// With OpenBLAS installed, liblapack.so.3 resolves to it unless the search path says otherwise.
function environment(packages: string[]): NodeJS.ProcessEnv {
  const folders = ['liblapack.so.3', 'libblas.so.3'].map((name) => dirname(installedFile(name, packages)));
  return { ...process.env, LD_LIBRARY_PATH: folders.join(':') };
}

/** The environment of a process that is to load reference LAPACK and reference BLAS. */
export const referenceEnvironment = (): NodeJS.ProcessEnv => environment(['liblapack3', 'libblas3']);

/** The environment of a process that is to load OpenBLAS, on one thread and with its own choice of kernel. */
export const openBlasEnvironment = (): NodeJS.ProcessEnv => ({
  ...environment(['libopenblas0-pthread']),
  OPENBLAS_NUM_THREADS: '1',
  OPENBLAS_CORETYPE: undefined,
  OPENBLAS_L2_SIZE: undefined,
});
