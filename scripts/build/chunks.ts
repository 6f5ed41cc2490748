/** Runs esbuild, and gives each chunk that it makes the name of the largest source in it. */
import path from 'node:path';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { ROOT } from './files';
import { fromRoot, resolveImport } from './modules';
import { EXTERNAL } from './package-entries';
import { mapGeneratedFiles, shippedMap, type SourceMap } from './source-maps';
import { errorAt, moduleOf, specifierFrom, type ts } from './syntax';

export const PARTS = 'dist/parts';

export interface Chunk {
  file: string;
  text: string;
  map: SourceMap;
  /** The file that each import of the package's own in `text` stands for. */
  imports: Map<string, string>;
}

export const COMMON: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  external: EXTERNAL,
  write: false,
  metafile: true,
};

/** Serves modules that have no file: `virtual:NAME` has the text `textOf(NAME)`, and lies at the root. */
export function virtualModules(textOf: (name: string) => string): Plugin {
  const namespace = 'virtual';
  return {
    name: 'virtual modules',
    setup({ onLoad, onResolve }) {
      onResolve({ filter: /^virtual:/ }, (file) => ({ path: file.path.slice(namespace.length + 1), namespace }));
      onLoad({ filter: /./, namespace }, (file) => ({ contents: textOf(file.path), resolveDir: ROOT }));
    },
  };
}

/** Leaves out each module for which `builtFile` names a file to import instead. */
export function leaveOut(builtFile: (source: string) => string | undefined): Plugin {
  return {
    name: 'leave out',
    setup({ onResolve }) {
      onResolve({ filter: /^\./ }, (file) => {
        const source = resolveImport(fromRoot(path.join(file.resolveDir, 'importer')), file.path);
        const built = source && builtFile(source);
        return built ? { path: built, external: true } : undefined;
      });
    },
  };
}

/** Such as `linear-indefinite-bunch-kaufman_single`. No source is in two chunks, so no name is. */
function chunkName({ inputs }: Metafile['outputs'][string]): string {
  const size = (file: string): number => (file.startsWith('generated/kernels/') ? 0 : inputs[file].bytesInOutput);
  const [largest = 'runtime.ts'] = Object.keys(inputs).sort((a, b) => size(b) - size(a));
  const words = moduleOf(largest).split(/[/.:]/);
  const name = words.filter((word) => !['generated', 'single', 'lapack', 'virtual'].includes(word)).join('-');
  return words.includes('single') ? `${name}_single` : name;
}

/**
 * Bundles each source of `entries` into the file that is its key; these files have one extension. What they share goes
 * to chunks in `PARTS`. A plugin names another built file by its path from the root.
 */
export async function makeChunks(
  entries: Map<string, string>,
  plugins: Plugin[] = [],
  options: BuildOptions = {},
): Promise<Chunk[]> {
  const extension = path.extname([...entries.keys()][0]);
  const { outputFiles, metafile } = await build({
    ...COMMON,
    entryPoints: [...entries].map(([file, source]) => ({
      in: source,
      out: moduleOf(path.posix.relative('dist', file)),
    })),
    splitting: entries.size > 1,
    outdir: 'dist',
    chunkNames: 'parts/[hash]',
    outExtension: { '.js': extension },
    sourcemap: 'external',
    sourcesContent: false,
    plugins: [...plugins, mapGeneratedFiles],
    ...options,
  });
  const { outputs } = metafile!;
  const texts = new Map(outputFiles!.map((file) => [fromRoot(file.path), file.text]));
  const named = (file: string): string =>
    entries.has(file) ? file : `${PARTS}/${chunkName(outputs[file])}${extension}`;
  const files = Object.keys(outputs).filter((file) => file.endsWith(extension));
  if (new Set(files.map(named)).size < files.length) throw new Error('two chunks have one name: see chunkName');
  return files.map((file) => ({
    file: named(file),
    text: texts.get(file)!,
    map: shippedMap(file, JSON.parse(texts.get(`${file}.map`)!)),
    imports: importsOf(file, outputs[file], named),
  }));
}

function importsOf(
  file: string,
  { imports }: Metafile['outputs'][string],
  named: (file: string) => string,
): Map<string, string> {
  const lazy = imports.find(({ kind, path }) => kind === 'dynamic-import' && path.startsWith('dist/'));
  if (lazy) throw new Error(`${named(file)}: the build does not follow an import() of ${named(lazy.path)}`);
  return new Map(
    imports
      .filter((imported) => imported.path.startsWith('dist/'))
      .map(({ path: target, external }) =>
        external ? [target, target] : [specifierFrom(file, target), named(target)],
      ),
  );
}

/** A specifier in the text of a chunk as it has to be now that the chunks are named. */
export function linked({ file, imports }: Chunk, specifier: ts.Expression): string {
  const { text } = specifier as ts.StringLiteral;
  if (imports.has(text)) return JSON.stringify(specifierFrom(file, imports.get(text)!));
  if (text.startsWith('.')) throw errorAt(specifier, `the bundle has no ${text}`);
  return specifier.getText();
}
