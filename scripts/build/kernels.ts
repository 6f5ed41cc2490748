/** Compiles each kernels/simd/NAME.kernels.ts, in both widths, to a TypeScript module that embeds the WebAssembly. */
import path from 'node:path';
import type { Function as CompiledFunction } from 'assemblyscript';
import { compile, errorAtElement, headerFor, isCurrent, withImports } from './assembly';
import { filesUnder, write } from './files';
import { isModuleSpecifier, parse, rewrite, specifierFrom } from './syntax';

export type Real = 'f64' | 'f32';

const SCRIPT = 'scripts/build/kernels.ts';
const OPTIONS = '-O3 --enable simd --maximumMemory 32767';
const PRECISION_MODULE = 'build/precision';
/** What a JavaScript number can carry. */
const NUMBERS = ['i32', 'u32', 'usize', 'f32', 'f64', 'bool'];
/** The import of the memory, as far as the byte that says whether it is shared. */
const MEMORY_IMPORT = '\x03env\x06memory\x02';

/** What kernels import as 'precision'. */
const precisionSource = (real: Real): string =>
  `export type real = ${real};\n@external("env", "threadArea") export declare const threadArea: i32;`;

function toAssemblyScript(file: string): string {
  return rewrite(parse(file), (node) =>
    isModuleSpecifier(node) && node.text === 'precision' ? `'${specifierFrom(file, PRECISION_MODULE)}'` : undefined,
  );
}

/** A member of the interface for the module's exports. */
function signature([name, kernel]: [string, CompiledFunction]): string {
  const { parameterTypes, returnType } = kernel.signature;
  const isVoid = String(returnType) === 'void';
  const other = [...parameterTypes, ...(isVoid ? [] : [returnType])].find((type) => !NUMBERS.includes(String(type)));
  if (other) throw errorAtElement(kernel, `${name} is exported, but JavaScript cannot pass a ${other}`);
  const list = parameterTypes.map((_, k) => `${kernel.getParameterName(k)}: number`);
  return `  ${name}(${list.join(', ')}): ${isVoid ? 'void' : 'number'};`;
}

const nameOf = (entry: string): string => path.basename(entry, '.kernels.ts');
const targetOf = (entry: string, real: Real): string => `generated/kernels/${nameOf(entry)}.${real}.ts`;

async function buildModule(entry: string, real: Real): Promise<void> {
  const files = withImports(entry);
  const sources = new Map(files.map((file) => [file, toAssemblyScript(file)]));
  sources.set(`${PRECISION_MODULE}.ts`, precisionSource(real));
  const fuses = nameOf(entry).startsWith('fused');
  const { binary, functions } = await compile(sources, fuses ? `${OPTIONS} --enable relaxed-simd` : OPTIONS);
  const bytes = Buffer.from(binary);
  const importAt = bytes.indexOf(MEMORY_IMPORT, 0, 'latin1');
  if (importAt < 0) throw new Error(`${entry}:1: no kernel of this module uses the memory`);
  const identifier = nameOf(entry).replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  const made = `new KernelModule<Kernels>('${bytes.toString('base64')}', ${importAt + MEMORY_IMPORT.length}${fuses ? ', true' : ''})`;
  const lines = [
    headerFor(files, SCRIPT),
    "import { KernelModule } from '../../lib/kernel-module';",
    'export interface Kernels {',
    ...[...functions].map(signature),
    '}',
    `export const ${identifier}Kernels = /* @__PURE__ */ ${made};`,
  ];
  write(targetOf(entry, real), `${lines.join('\n')}\n`);
}

function kernelModules(): string[] {
  const entries = ['blas', 'lapack'].flatMap(filesUnder).filter((file) => file.endsWith('.kernels.ts'));
  for (const entry of entries) {
    const first = entries.find((other) => nameOf(other) === nameOf(entry));
    if (first !== entry) throw new Error(`${entry}:1: ${first} has this name already`);
  }
  return entries;
}

/** The modules whose sources have changed since they were compiled for that width. */
export function staleKernels(real: Real): string[] {
  return kernelModules().filter((entry) => !isCurrent(targetOf(entry, real), headerFor(withImports(entry), SCRIPT)));
}

export async function buildKernels(real: Real): Promise<void> {
  for (const entry of staleKernels(real)) await buildModule(entry, real);
}
