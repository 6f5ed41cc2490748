/**
 * The build for bundlers and browsers. The root entry is one file that needs no other. A further entry imports from it
 * whatever module the two have in common, so that there is one heap and one set of handlers.
 */
import { build, type Plugin } from 'esbuild';
import { type Chunk, COMMON, linked, makeChunks, virtualModules } from './chunks';
import { type Export, exportsOf, fromRoot, reexport } from './modules';
import { FURTHER_ENTRIES, ROOT_ENTRY } from './package-entries';
import type { Output } from './source-maps';
import { moduleOf, parse, rewrite, ts } from './syntax';

/** What the root exports: its public names, and under a `$` what only the further entries use. */
class RootExports {
  private readonly byOrigin = new Map<string, Export>();

  constructor(private readonly members: Export[]) {
    for (const member of members) this.byOrigin.set(`${member.file} ${member.original}`, member);
  }

  nameOf({ file, original }: Export): string {
    const origin = `${file} ${original}`;
    if (!this.byOrigin.has(origin)) {
      const member = { name: `$${moduleOf(file).replace(/\W/g, '_')}$${original}`, file, original };
      this.byOrigin.set(origin, member);
      this.members.push(member);
    }
    return this.byOrigin.get(origin)!.name;
  }

  /** Sorted, since esbuild asks for the names in no fixed order. */
  get source(): string {
    const added = this.members.filter(({ name }) => name.startsWith('$'));
    return [`export * from './${ROOT_ENTRY.source}';`, ...added.map(reexport).sort()].join('\n');
  }
}

/** Replaces each module of the root by one that takes the same exports from the root's bundle. */
async function takeFromRoot(root: RootExports): Promise<Plugin> {
  const { inputs } = (await build({ ...COMMON, entryPoints: [ROOT_ENTRY.source] })).metafile!;
  const textOf = (file: string): string => {
    const list = exportsOf(file).map((member) => `${root.nameOf(member)} as ${member.name}`);
    return `export { ${list.join(', ')} } from '${ROOT_ENTRY.module}';`;
  };
  return {
    name: 'take from the root',
    setup({ onLoad, onResolve }) {
      onLoad({ filter: /\.ts$/ }, ({ path }) =>
        fromRoot(path) in inputs ? { contents: textOf(fromRoot(path)) } : null,
      );
      onResolve({ filter: /^dist\// }, ({ path }) => ({ path, external: true }));
    },
  };
}

function withNamedChunks(chunk: Chunk): Output {
  const text = rewrite(parse(chunk.file, chunk.text), (node) => {
    const { parent } = node;
    if (!parent || ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return undefined;
    return !ts.isSourceFile(parent) && ts.isStringLiteral(node) ? linked(chunk, node) : node.getText();
  });
  return { ...chunk, text };
}

async function buildFurtherEntries(root: RootExports): Promise<Output[]> {
  if (FURTHER_ENTRIES.length === 0) return [];
  const entries = new Map(FURTHER_ENTRIES.map(({ module, source }) => [module, source]));
  return (await makeChunks(entries, [await takeFromRoot(root)])).map(withNamedChunks);
}

export async function buildModules(): Promise<Output[]> {
  const root = new RootExports(exportsOf(ROOT_ENTRY.source));
  const further = await buildFurtherEntries(root);
  const whole = await makeChunks(new Map([[ROOT_ENTRY.module, 'virtual:root']]), [virtualModules(() => root.source)]);
  return [...whole, ...further];
}
