/**
 * The root entry is one file in each module format. Every other built file imports from it the modules that the two have
 * in common, so that there is one heap and one set of handlers.
 */
import { build, type Plugin } from 'esbuild';
import { type Chunk, COMMON, makeChunks } from './chunks';
import { read } from './files';
import { type Export, exportsOf, fromRoot, reexport } from './modules';
import { ROOT_ENTRY } from './package-entries';
import { moduleOf } from './syntax';

/** What the root exports only for the other files starts with this. */
export const PRIVATE = '$';

const originOf = ({ file, original }: Export): string => `${file} ${original}`;

export class RootBundle {
  /** By origin, the exports that other files have asked for under a private name. */
  private readonly added = new Map<string, Export>();

  /**
   * @param file - The built file.
   * @param plugins - They may leave modules out of it.
   * @param offered - Public exports that other files may use as they are.
   * @param restored - Public exports of the modules that are left out, which it is to hold nevertheless.
   */
  constructor(
    private readonly file: string,
    private readonly plugins: Plugin[],
    private readonly offered: Export[],
    private readonly restored: Export[] = [],
  ) {}

  /** A plugin for the other files. It replaces each module of the root by one that takes its exports from there. */
  async sharing(): Promise<Plugin> {
    const { metafile } = await build({ ...COMMON, entryPoints: [ROOT_ENTRY.source], plugins: this.allPlugins() });
    const publicNames = new Map(this.offered.map((member) => [originOf(member), member.name]));
    const forwarding = (file: string): string => {
      const nameOf = (member: Export): string => publicNames.get(originOf(member)) ?? this.privateName(member);
      const list = exportsOf(file).map((member) => `${nameOf(member)} as ${member.name}`);
      return `export { ${list.join(', ')} } from '${this.file}';`;
    };
    return {
      name: 'share the root',
      setup({ onLoad, onResolve }) {
        onLoad({ filter: /\.ts$/ }, ({ path }) =>
          fromRoot(path) in metafile!.inputs ? { contents: forwarding(fromRoot(path)) } : undefined,
        );
        onResolve({ filter: /^dist\// }, ({ path }) => ({ path, external: true }));
      },
    };
  }

  /** Comes after the other files, which decide what it exports. */
  bundle(): Promise<Chunk[]> {
    return makeChunks(new Map([[this.file, ROOT_ENTRY.source]]), this.allPlugins());
  }

  private privateName(member: Export): string {
    const name = `${PRIVATE}${moduleOf(member.file).replace(/\W/g, '_')}$${member.original}`;
    this.added.set(originOf(member), { ...member, name });
    return name;
  }

  private allPlugins(): Plugin[] {
    // Sorted, since esbuild asks for the names in no fixed order.
    const lines = [...this.restored, ...this.added.values()].map(reexport).sort();
    const contents = [read(ROOT_ENTRY.source), ...lines].join('\n');
    const extend: Plugin = {
      name: 'extend the root',
      setup({ onLoad }) {
        onLoad({ filter: /index\.ts$/ }, ({ path }) =>
          fromRoot(path) === ROOT_ENTRY.source ? { contents, loader: 'ts' } : undefined,
        );
      },
    };
    return [extend, ...this.plugins];
  }
}
