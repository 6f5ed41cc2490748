/** Runs the AssemblyScript compiler on sources in memory. */
import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Function as CompiledFunction, Program } from 'assemblyscript';
import type binaryen from 'assemblyscript/binaryen';
import type { Transform } from 'assemblyscript/transform';
import { exists, read } from './files';
import { rewriteLoops } from './loops';
import { errorAt, moduleFrom, parse, rewrite, ts } from './syntax';

const OPTIONS = '--noAssert --runtime stub --importMemory --noExportMemory --initialMemory 1';
/** With KERNEL_NAMES set, a profiler can show the functions by name. */
const NAMES = process.env.KERNEL_NAMES ? ['--debug'] : [];

const DECORATORS = ['inline', 'final', 'unmanaged', 'operator'];
const OTHER_TAGS = ['param', 'returns', 'throws', 'see'];

/** The first line of what is generated from `files`, the first of which is the entry. It changes whenever they do. */
export function headerFor(files: string[], buildScript: string): string {
  const texts = [...files, ...withImports(buildScript)].map(read);
  return `// Generated from ${files[0]} (${createHash('sha256')
    .update(texts.join('\n') + NAMES)
    .digest('hex')}).`;
}

export const isCurrent = (target: string, header: string): boolean => exists(target) && read(target).startsWith(header);

/** A file and all that it imports by a relative path. `substitute` may put another file in the place of one. */
export function withImports(file: string, substitute: (file: string) => string = (same) => same): string[] {
  const found = new Set([file]);
  for (const importer of found) {
    for (const { fileName, pos } of ts.preProcessFile(read(importer)).importedFiles) {
      if (!fileName.startsWith('.')) continue;
      const imported = `${moduleFrom(importer, fileName)}.ts`;
      if (!exists(imported)) throw errorAt(parse(importer), `there is no file ${imported}`, pos);
      found.add(substitute(imported));
    }
  }
  return [...found];
}

function decoratorOf(tag: ts.JSDocTag): string {
  const name = tag.tagName.text;
  if (OTHER_TAGS.includes(name)) return '';
  if (!DECORATORS.includes(name)) throw errorAt(tag, `@${name} is none of ${DECORATORS.join(', ')}`);
  const rest = ts.getTextOfJSDocComment(tag.comment)?.trim() ?? '';
  if (rest && name !== 'operator') throw errorAt(tag, `@${name} must end its comment`);
  return `@${name}${rest} `;
}

/** Decorated functions are not TypeScript, so the sources keep their decorators at the end of a doc comment. */
function withDecorators(source: ts.SourceFile): string {
  function decorated(node: ts.Node): string | undefined {
    if (!ts.isFunctionLike(node) && !ts.isClassDeclaration(node)) return undefined;
    const text = rewrite(node, (inner) => (inner === node ? undefined : decorated(inner)));
    return ts.getJSDocTags(node).map(decoratorOf).join('') + text;
  }
  return rewrite(source, decorated);
}

export interface Compiled {
  binary: Uint8Array<ArrayBuffer>;
  /** The exported functions, as the compiler has typed them. */
  functions: Map<string, CompiledFunction>;
}

/** An error about something that AssemblyScript has read. */
export function errorAtElement(
  { declaration: { range } }: Pick<CompiledFunction, 'declaration'>,
  message: string,
): Error {
  return new Error(`${range.source.normalizedPath}:${range.source.lineAt(range.start)}: ${message}`);
}

function exportedFunctions(program: Program, module: binaryen.Module, tools: typeof binaryen): Compiled['functions'] {
  const functions: Compiled['functions'] = new Map();
  for (let k = 0; k < module.getNumExports(); k++) {
    const { kind, name, value } = tools.getExportInfo(module.getExportByIndex(k));
    // An export that the compiler adds has no instance, and one with optional parameters is a stub.
    const found = program.instancesByName.get(value.split('@')[0]) as CompiledFunction | undefined;
    if (kind !== tools.ExternalFunction || !found) continue;
    const { requiredParameters, parameterTypes } = found.signature;
    if (requiredParameters < parameterTypes.length) throw errorAtElement(found, 'an export has no optional parameter');
    functions.set(name, found);
  }
  return functions;
}

/**
 * Compiles the first of `sources`, which maps paths from the root to text. As no step moves a line, the compiler's errors
 * name the right ones.
 *
 * @param optimize - Changes the module before the compiler's own optimizations.
 */
export async function compile(
  sources: Map<string, string>,
  options: string,
  optimize?: (module: binaryen.Module, tools: typeof binaryen) => void,
): Promise<Compiled> {
  const { main } = await import('assemblyscript/asc');
  const { default: tools } = await import('assemblyscript/binaryen');
  const prepared = new Map(
    [...sources].map(([file, text]) => [file, withDecorators(parse(file, rewriteLoops(parse(file, text))))]),
  );
  const [entry] = sources.keys();
  const compiled: Compiled = { binary: new Uint8Array(), functions: new Map() };
  let program: Program;
  const inspect: Partial<Transform> = {
    afterInitialize(initialized) {
      program = initialized;
    },
    afterCompile(module) {
      compiled.functions = exportedFunctions(program, module, tools);
      optimize?.(module, tools);
    },
  };
  const { error, stderr } = await main(
    [entry, '--outFile', 'out.wasm', ...`${OPTIONS} ${options}`.split(' '), ...NAMES],
    {
      readFile: (name) => prepared.get(path.posix.normalize(name.replaceAll('\\', '/'))) ?? null,
      writeFile(_, contents) {
        compiled.binary = new Uint8Array(contents as Uint8Array);
      },
      listFiles: () => [],
      transforms: [inspect as Transform],
    },
  );
  if (error) throw new Error(`${entry} does not compile:\n${stderr.toString() || error.message}`);
  return compiled;
}
