/** Compiles each kernels/simd/NAME.kernels.ts, in both widths, to a TypeScript module that embeds the WebAssembly. */
import path from 'node:path';
import { compile, headerFor, isCurrent, withImports } from './assembly';
import { filesUnder, read, write } from './files';
import { rewriteLoops } from './loops';
import { pack } from './pack';

export type Real = 'f64' | 'f32';

const OPTIONS = '-O3 --enable simd --maximumMemory 32767';
const PRECISION_MODULE = 'build/precision';

/** What kernels import as 'precision'. */
const precisionSource = (real: Real): string =>
  `export type real = ${real};\n@external("env", "threadArea") export declare const threadArea: i32;`;

function toAssemblyScript(file: string): string {
  const precision = path.posix.relative(path.posix.dirname(file), PRECISION_MODULE);
  return rewriteLoops(read(file)).replaceAll("from 'precision'", `from '${precision}'`);
}

/** The members of an interface for the module's exports, with the parameter names of their sources. */
function signatures(binary: Uint8Array<ArrayBuffer>, source: string): string[] {
  return WebAssembly.Module.exports(new WebAssembly.Module(binary))
    .filter(({ kind }) => kind === 'function')
    .map(({ name }) => {
      const [, parameters, result] = new RegExp(`export function ${name}\\(([^)]*)\\): (\\w+)`).exec(source)!;
      const list = [...parameters.matchAll(/(\w+):/g)].map(([, parameter]) => `${parameter}: number`);
      return `  ${name}(${list.join(', ')}): ${result === 'void' ? 'void' : 'number'};`;
    });
}

const nameOf = (entry: string): string => path.basename(entry, '.kernels.ts');
const targetOf = (entry: string, real: Real): string => `generated/kernels/${nameOf(entry)}.${real}.ts`;

async function buildModule(entry: string, real: Real): Promise<void> {
  const files = withImports(entry);
  const sources = new Map(files.map((file) => [file, toAssemblyScript(file)]));
  const binary = await compile(sources.set(`${PRECISION_MODULE}.ts`, precisionSource(real)), OPTIONS);
  const memoryImport = '\x03env\x06memory\x02';
  const flagsAt = Buffer.from(binary).indexOf(memoryImport, 0, 'latin1') + memoryImport.length;
  const identifier = nameOf(entry).replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  const lines = [
    headerFor(files),
    "import { KernelModule } from '../../lib/kernel-module';",
    'export interface Kernels {',
    ...signatures(binary, files.map(read).join('\n')),
    '}',
    `export const ${identifier}Kernels = /* @__PURE__ */ new KernelModule<Kernels>("${pack(binary)}", ${flagsAt});`,
  ];
  write(targetOf(entry, real), `${lines.join('\n')}\n`);
}

/** The modules whose sources have changed since they were compiled for that width. */
export function staleKernels(real: Real): string[] {
  return ['blas', 'lapack']
    .flatMap(filesUnder)
    .filter((file) => file.endsWith('.kernels.ts') && !isCurrent(targetOf(file, real), headerFor(withImports(file))));
}

export async function buildKernels(real: Real): Promise<void> {
  for (const entry of staleKernels(real)) await buildModule(entry, real);
}
