/** Runs the AssemblyScript compiler on sources in memory. */
import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Transform } from 'assemblyscript/transform';
import { exists, read } from './files';

const OPTIONS = '--noAssert --runtime stub --importMemory --noExportMemory --initialMemory 1';
/** With KERNEL_NAMES set, a profiler can show the functions by name. */
const NAMES = process.env.KERNEL_NAMES ? ['--debug'] : [];
const BUILD_SCRIPTS = [
  'lib/unpack.ts',
  ...['assembly', 'kernels', 'loops', 'pack', 'stages'].map((name) => `scripts/build/${name}.ts`),
];

/** The first line of what is generated from `files`, the first of which is the entry. It changes whenever they do. */
export function headerFor(files: string[]): string {
  const hash = createHash('sha256').update([...files, ...BUILD_SCRIPTS].map(read).join('\n') + NAMES);
  return `// Generated from ${files[0]} (${hash.digest('hex')}).`;
}

export const isCurrent = (target: string, header: string): boolean => exists(target) && read(target).startsWith(header);

/** A file and all that it imports. */
export function withImports(file: string, resolve: (file: string) => string = (same) => same): string[] {
  const found = new Set([file]);
  for (const importer of found) {
    for (const [, specifier] of read(importer).matchAll(/from '(\.[^']*)'/g))
      found.add(resolve(importedBy(importer, specifier)));
  }
  return [...found];
}

export const importedBy = (file: string, specifier: string): string =>
  `${path.posix.join(path.posix.dirname(file), specifier)}.ts`;

/** Decorated functions are not TypeScript, so the sources keep their decorators at the end of a doc comment. */
function withDecorators(source: string): string {
  return source.replace(/((?:@(?:inline|final|unmanaged|operator\(\S+\))\s+)+)\*\//g, '*/ $1');
}

/** Compiles the first of `sources`, which maps paths from the root to text. */
export async function compile(
  sources: Map<string, string>,
  options: string,
  transforms: Transform[] = [],
): Promise<Uint8Array<ArrayBuffer>> {
  const { main } = await import('assemblyscript/asc');
  const [entry] = sources.keys();
  let binary = new Uint8Array();
  const { error, stderr } = await main(
    [entry, '--outFile', 'out.wasm', ...`${OPTIONS} ${options}`.split(' '), ...NAMES],
    {
      readFile(name) {
        const source = sources.get(path.posix.normalize(name.replaceAll('\\', '/')));
        return source === undefined ? null : withDecorators(source);
      },
      writeFile(_, contents) {
        binary = new Uint8Array(contents as Uint8Array);
      },
      listFiles: () => [],
      transforms,
    },
  );
  if (error) throw new Error(`${entry} does not compile:\n${stderr.toString()}`);
  return binary;
}
