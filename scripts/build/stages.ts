/**
 * Compiles the stages of HIF to WebAssembly from the same source that runs as JavaScript. The rules that this source
 * keeps to are in docs/architecture.md.
 */
import path from 'node:path';
import type { Transform } from 'assemblyscript/transform';
import { compile, headerFor, importedBy, isCurrent, withImports } from './assembly';
import { read, write } from './files';
import { rewriteLoops } from './loops';
import { pack } from './pack';

const ENTRY = 'hif/factor/stages.ts';
const TARGET = 'generated/kernels/hif-stages.ts';
const HOST = 'sparse/kernels/simd/storage.ts';
/** The modules that `HOST` stands in for. */
const REPLACED = ['sparse/storage.ts', 'sparse/csr.ts', 'lib/scalar.ts'];
const OPTIONS = '-O0 --use abort=';

/** A function's head, from its parameters to its opening brace. */
const HEAD = /\([^()]*\)(?:: [^{};=\n]+)? \{$/gm;
const DESTRUCTURING = /const \{([^}]*)\} = ([\w.]+);/g;

/** From TypeScript to AssemblyScript, in this order. */
const REWRITES: [RegExp, string][] = [
  [/\b(import|export) type \{/g, '$1 {'],
  [/([{,]\s+)type (?=\w+[,\s])/g, '$1'],
  [/\binterface\b/g, 'class'],
  [/^( {2})readonly (?=\w+: [\w<>]+;)/gm, '$1'],
  [/ \| undefined\b/g, ''],
  [/\bBoolean\(/g, '('],
  [/\bNumber\(/g, 'i32('],
  [/\bnumber\b/g, 'i32'],
  [/\bInt32Array\b/g, 'Span<i32, i32>'],
  [/\bUint8Array\b/g, 'Span<u8, i32>'],
  [/\bFloat64Array\b/g, 'Span<f64, f64>'],
  [/^( {2}(?:private |readonly )*\w+)(?= = -?\d)/gm, '$1: i32'],
  [/^( {2}(?:private |readonly )+\w+)(?= = new (Span<.*>))/gm, '$1: $2'],
  [/\bNumber\.EPSILON\b/g, 'F64.EPSILON'],
  [/\bMath\./g, ''],
];

const compiledFor = (file: string): string => (REPLACED.includes(file) ? HOST : file);

/** Gives each parameter that is a pattern a name, and takes it apart in the body. */
function namePatterns(head: string): string {
  const patterns: string[] = [];
  const named = head.replace(/\{[^}]*\}(?=: \w)/g, (pattern) => `record${patterns.push(pattern) - 1}`);
  return named + patterns.map((pattern, k) => ` const ${pattern} = record${k};`).join('');
}

function toAssemblyScript(file: string): string {
  if (file === HOST) return read(file);
  const specifierOf = (target: string): string =>
    `./${path.posix.relative(path.posix.dirname(file), target)}`.replace(/\.ts$/, '');
  const plain = rewriteLoops(read(file))
    .replace(
      /from '(\.[^']*)'/g,
      (_, specifier: string) => `from '${specifierOf(compiledFor(importedBy(file, specifier)))}'`,
    )
    .replace(HEAD, namePatterns)
    .replace(DESTRUCTURING, (_, names: string, source: string) =>
      [...names.matchAll(/(\w+)(?:: (\w+))?/g)]
        .map(([, field, name = field]) => `const ${name} = ${source}.${field};`)
        .join(' '),
    );
  const rewritten = REWRITES.reduce((code, [pattern, replacement]) => code.replace(pattern, replacement), plain);
  return `import { log, Span } from '${specifierOf(HOST)}'; ${rewritten}`;
}

async function compileStages(sources: Map<string, string>): Promise<Uint8Array<ArrayBuffer>> {
  const { default: binaryen } = await import('assemblyscript/binaryen');
  const optimize: Partial<Transform> = {
    afterCompile(module) {
      // V8 swaps in optimized code only between calls, so a function with a loop must not vanish into its caller.
      binaryen.setOptimizeLevel(3);
      binaryen.setAllowInliningFunctionsWithLoops(false);
      binaryen.setOneCallerInlineMaxSize(0);
      binaryen.setAlwaysInlineMaxSize(12);
      binaryen.setFlexibleInlineMaxSize(200);
      module.optimize();
    },
  };
  // The few objects of a stage are forgotten all at once.
  const entry = `${sources.get(ENTRY)}\nexport function forgetObjects(): void { heap.reset(); }`;
  return compile(new Map(sources).set(ENTRY, entry), OPTIONS, [optimize as Transform]);
}

/** The names and types in a list of fields or parameters. An array's type is that of its elements, with `[]`. */
function declarations(list: string): string[][] {
  const code = list
    .replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
    .replace(/Span<(\w+), \w+>/g, '$1[]')
    .replace(/\bValues\b/g, 'f64[]')
    .replace(/\bdouble\b/g, 'f64')
    .replace(/\bboolean\b/g, 'bool');
  return [...code.matchAll(/(\w+): ([\w[\]]+)/g)].map(([, name, type]) => [name, type]);
}

/** The types that sparse/workspace.ts needs in order to call the stages. */
function describe(source: string, names: string[]): object {
  const records: Record<string, string[][]> = {};
  const register = (type: string): string => {
    const body = new RegExp(`class ${type.replace('[]', '\\[')} \\{([^}]*)\\}`).exec(source)?.[1];
    if (body && !records[type]) (records[type] = declarations(body)).forEach(([, field]) => register(field));
    return type;
  };
  const signatures = names.map((name) => {
    const [, parameters, result] = new RegExp(`export function ${name}\\(([^)]*)\\): (.+?) \\{`).exec(source)!;
    return [name, declarations(`result: ${result}, ${parameters}`).map(([, type]) => register(type))];
  });
  return { signatures: Object.fromEntries(signatures), records };
}

export async function buildStages(): Promise<void> {
  const files = withImports(ENTRY, compiledFor);
  const header = headerFor(files);
  if (isCurrent(TARGET, header)) return;
  const sources = new Map(files.map((file) => [file, toAssemblyScript(file)]));
  const source = [...sources.values()].join('\n');
  const packed = pack(await compileStages(sources));
  const names = [...read(ENTRY).matchAll(/export \{([^}]*)\}/g)].flatMap(([, list]) => list.match(/\w+/g)!);
  const fields = JSON.stringify({ ...describe(source, names), packed }).slice(1, -1);
  const lines = [
    header,
    `import { ${names.join(', ')} } from '../../${ENTRY.replace(/\.ts$/, '')}';`,
    `export const compiledStages = { functions: { ${names.join(', ')} }, ${fields} };`,
  ];
  write(TARGET, `${lines.join('\n')}\n`);
}
