import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(__dirname, '../..');

/** The files under a folder of the project, as sorted paths from the root with forward slashes. */
export function filesUnder(folder: string): string[] {
  if (!existsSync(path.join(ROOT, folder))) return [];
  return readdirSync(path.join(ROOT, folder), { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? filesUnder(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`]))
    .sort();
}

export function read(file: string): string {
  return readFileSync(path.join(ROOT, file), 'utf8');
}

export function exists(file: string): boolean {
  return existsSync(path.join(ROOT, file));
}

/** Leaves a file that has these contents already untouched, so that caches keyed on it stay valid. */
export function write(file: string, contents: string): void {
  if (exists(file) && read(file) === contents) return;
  mkdirSync(path.dirname(path.join(ROOT, file)), { recursive: true });
  writeFileSync(path.join(ROOT, file), contents);
}

/** Removes what an earlier build left in a folder. */
export function removeOthers(folder: string, kept: string[]): void {
  for (const file of filesUnder(folder)) if (!kept.includes(file)) rmSync(path.join(ROOT, file));
}

export function makeExecutable(file: string): void {
  chmodSync(path.join(ROOT, file), 0o755);
}
