/** The maps lead to the package's sources, each of which is there once, however many bundles and precisions were made of it. */
import path from 'node:path';
import type { Plugin } from 'esbuild';
import { read, removeOthers, write } from './files';
import { fromRoot } from './modules';

const SOURCES = 'dist/src';
const SINGLE = 'generated/single/';

export interface SourceMap {
  sources: string[];
}

/** A single-precision copy is its original, line for line, after one line that says so. */
const originalOf = (file: string): string => (file.startsWith(SINGLE) ? file.slice(SINGLE.length) : file);

function withoutHeader(copy: string): string {
  const lines = read(copy).split('\n').slice(1);
  if (lines.length !== read(originalOf(copy)).split('\n').length) {
    throw new Error(`${copy}:1: a copy needs the lines of ${originalOf(copy)}, which its source map leads to`);
  }
  return lines.join('\n');
}

/** For text that no stack trace passes through, such as embedded WebAssembly. It is then not shipped as a source. */
function withEmptyMap(text: string): string {
  const map = btoa(JSON.stringify({ version: 3, sources: [''], mappings: 'A' }));
  return `${text}\n//# sourceMappingURL=data:application/json;base64,${map}`;
}

export const mapGeneratedFiles: Plugin = {
  name: 'map generated files',
  setup({ onLoad }) {
    onLoad({ filter: /generated[\\/](single|kernels)[\\/]/ }, (loaded) => {
      const file = fromRoot(loaded.path);
      if (!file.startsWith('generated/')) return undefined;
      return { contents: file.startsWith(SINGLE) ? withoutHeader(file) : withEmptyMap(read(file)), loader: 'ts' };
    });
  },
};

/** What the package has in place anyway: the manual links to the routines, and the command reads its version. */
const IN_PLACE = /^(blas\/|lapack\/|lib\/|package\.json$)/;

/** Where the package has a source. */
function shippedAs(file: string): string {
  const original = originalOf(file);
  return IN_PLACE.test(original) ? original : `${SOURCES}/${original}`;
}

/** The map that esbuild made for `file`, leading to the shipped sources instead. */
export function shippedMap(file: string, map: SourceMap): SourceMap {
  const folder = path.posix.dirname(file);
  const shipped = (source: string): string => path.posix.relative(folder, shippedAs(path.posix.join(folder, source)));
  return { ...map, sources: map.sources.map(shipped) };
}

/** A built file, and its map unless it has no source. */
export interface Output {
  file: string;
  text: string;
  map?: SourceMap;
}

/** Writes a file with its map, and returns the paths of both. */
export function writeOutput({ file, text, map }: Output): string[] {
  if (!map) {
    write(file, text);
    return [file];
  }
  write(file, `${text}//# sourceMappingURL=${path.basename(file)}.map\n`);
  write(`${file}.map`, JSON.stringify(map));
  return [file, `${file}.map`];
}

export function shipSources(outputs: Output[]): void {
  const wanted = outputs.flatMap(
    ({ file, map }) => map?.sources.map((source) => path.posix.join(path.posix.dirname(file), source)) ?? [],
  );
  const files = [...new Set(wanted)].filter((file) => file.startsWith(SOURCES));
  for (const file of files) write(file, read(path.posix.relative(SOURCES, file)));
  removeOthers(SOURCES, files);
}
