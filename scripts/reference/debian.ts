// Finds Debian's native libraries and test programs.
import { spawnSync } from 'node:child_process';
import { basename, dirname } from 'node:path';

const listings = new Map<string, string[]>();

/** The path of the file `name` that one of the Debian `packages` installs. */
export function installedFile(name: string, packages: string[]): string {
  const key = packages.join();
  if (!listings.has(key))
    listings.set(key, (spawnSync('dpkg', ['-L', ...packages], { encoding: 'utf8' }).stdout ?? '').split('\n'));
  const found = listings.get(key)!.find((file) => basename(file) === name);
  if (!found) throw new Error(`${name} is missing; install it with: apt-get install ${packages.join(' ')}`);
  return found;
}

/** The environment of a program that is to load the reference. With OpenBLAS installed, it would get that instead. */
export function referenceEnvironment(): NodeJS.ProcessEnv {
  const folders = ['liblapack.so.3', 'libblas.so.3'].map((name) =>
    dirname(installedFile(name, ['liblapack3', 'libblas3'])),
  );
  return { ...process.env, LD_LIBRARY_PATH: folders.join(':') };
}
