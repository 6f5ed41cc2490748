/** Compiles each kernels/simd/NAME.kernels.ts, in both widths, to a TypeScript module that embeds the WebAssembly. */
import { createHash } from 'node:crypto';
import path from 'node:path';
import { exists, filesUnder, read, write } from './files';
import { pack } from './pack';

type Real = 'f64' | 'f32';

const OPTIONS =
  '-O3 --noAssert --runtime stub --enable simd --importMemory --noExportMemory --initialMemory 1 --maximumMemory 32767';
const PRECISION_MODULE = 'build/precision';

/** What kernels import as 'precision'. */
const precisionSource = (real: Real): string =>
  `export type real = ${real};\n@external("env", "threadArea") export declare const threadArea: i32;`;

/** A kernel file and all that it imports. */
function withImports(file: string, found = new Set<string>()): Set<string> {
  if (found.has(file)) return found;
  found.add(file);
  for (const [, target] of read(file).matchAll(/from '(\.[^']*)'/g)) {
    withImports(`${path.posix.join(path.posix.dirname(file), target)}.ts`, found);
  }
  return found;
}

/** Decorated functions are not TypeScript, so the sources ask for inlining at the end of a doc comment. */
function toAssemblyScript(file: string): string {
  const precision = path.posix.relative(path.posix.dirname(file), PRECISION_MODULE);
  return read(file).replaceAll('@inline */', '*/ @inline').replaceAll("from 'precision'", `from '${precision}'`);
}

async function compile(entry: string, real: Real): Promise<Uint8Array<ArrayBuffer>> {
  const { main } = await import('assemblyscript/asc');
  let binary = new Uint8Array();
  const { error, stderr } = await main([entry, '--outFile', 'out.wasm', ...OPTIONS.split(' ')], {
    readFile(name) {
      const file = name.replaceAll('\\', '/');
      if (file === `${PRECISION_MODULE}.ts`) return precisionSource(real);
      return exists(file) ? toAssemblyScript(file) : null;
    },
    writeFile(_, contents) {
      binary = new Uint8Array(contents as Uint8Array);
    },
    listFiles: () => [],
  });
  if (error) throw new Error(`${entry} does not compile for ${real}:\n${stderr.toString()}`);
  return binary;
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

async function buildModule(entry: string, real: Real): Promise<void> {
  const name = path.basename(entry, '.kernels.ts');
  const target = `generated/kernels/${name}.${real}.ts`;
  const source = [...withImports(entry)].map(read).join('\n');
  const hash = createHash('sha256').update(source).update(read('scripts/build/kernels.ts')).digest('hex');
  const header = `// Generated from ${entry} (${hash}).`;
  if (exists(target) && read(target).startsWith(header)) return;

  const binary = await compile(entry, real);
  const memoryImport = '\x03env\x06memory\x02';
  const flagsAt = Buffer.from(binary).indexOf(memoryImport, 0, 'latin1') + memoryImport.length;
  const identifier = name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  const lines = [
    header,
    "import { KernelModule } from '../../lib/kernel-module';",
    'export interface Kernels {',
    ...signatures(binary, source),
    '}',
    `export const ${identifier}Kernels = /* @__PURE__ */ new KernelModule<Kernels>('${pack(binary)}', ${flagsAt});`,
  ];
  write(target, `${lines.join('\n')}\n`);
}

export async function buildKernels(): Promise<void> {
  for (const entry of ['blas', 'lapack', 'sparse', 'hif']
    .flatMap(filesUnder)
    .filter((file) => file.endsWith('.kernels.ts'))) {
    await buildModule(entry, 'f64');
    await buildModule(entry, 'f32');
  }
}
