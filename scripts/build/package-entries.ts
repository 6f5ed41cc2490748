/** The entries of the package. To add one, add its line here: the build does the rest, package.json included. */
import { read, write } from './files';

/** The source of each entry, by its name: `cblas: 'cblas/index.ts'` makes `lapack-ts/cblas`. */
const SOURCES: Record<string, string> = {
  index: 'index.ts',
  cblas: 'c/cblas/index.ts',
  lapacke: 'c/lapacke/index.ts',
  wasm: 'c/wasm/index.ts',
  check: 'check/index.ts',
};

/** What an entry may import without its being bundled. */
export const EXTERNAL = ['koffi', 'node:*'];

export interface PackageEntry {
  name: string;
  source: string;
  /** For Node's `require`. */
  commonJs: string;
  /** For Node's `import`: a wrapper of `commonJs`. */
  nodeModule: string;
  /** For bundlers and browsers. */
  module: string;
  types: string;
  moduleTypes: string;
}

export const PACKAGE_ENTRIES = Object.entries(SOURCES).map(([name, source]): PackageEntry => ({
  name,
  source,
  commonJs: `dist/${name}.cjs`,
  nodeModule: `dist/${name}.mjs`,
  module: name === 'index' ? 'dist/lapack-ts.mjs' : `dist/lapack-ts-${name}.mjs`,
  types: `dist/${name}.d.ts`,
  moduleTypes: `dist/${name}.d.mts`,
}));

export const [ROOT_ENTRY, ...FURTHER_ENTRIES] = PACKAGE_ENTRIES;

export const entryOf = (file: string): PackageEntry | undefined =>
  PACKAGE_ENTRIES.find(({ source }) => source === file);

function conditions({ commonJs, nodeModule, module, types, moduleTypes }: PackageEntry): object {
  return {
    types: { import: `./${moduleTypes}`, default: `./${types}` },
    module: `./${module}`,
    node: { import: `./${nodeModule}`, default: `./${commonJs}` },
    import: `./${module}`,
    default: `./${commonJs}`,
  };
}

/** Brings package.json into line with the table. */
export function updateManifest(): void {
  const manifest = JSON.parse(read('package.json'));
  manifest.exports = {
    '.': conditions(ROOT_ENTRY),
    ...Object.fromEntries(FURTHER_ENTRIES.map((entry) => [`./${entry.name}`, conditions(entry)])),
    './package.json': './package.json',
  };
  // For TypeScript's `node10` resolution, which does not read `exports`.
  const typeFiles = FURTHER_ENTRIES.map(({ name, types }) => [name, [types]]);
  manifest.typesVersions = typeFiles.length > 0 ? { '*': Object.fromEntries(typeFiles) } : undefined;
  write('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
}
