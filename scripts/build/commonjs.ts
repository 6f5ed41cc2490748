/**
 * The build for Node. Node parses the whole of a module on import, so layout and comments are dropped, and most of the
 * library is read on demand. Names stay, for stack traces.
 */
import { transform } from 'esbuild';
import { type Chunk, leaveOut, linked, makeChunks, PARTS } from './chunks';
import { exportsOf } from './modules';
import { type Library, onDemand } from './on-demand';
import { entryOf, FURTHER_ENTRIES, PACKAGE_ENTRIES, type PackageEntry, ROOT_ENTRY } from './package-entries';
import { PRIVATE, RootBundle } from './root';
import type { Output } from './source-maps';
import { errorAt, isExported, lineBreaksOf, parse, rewrite, specifierFrom, ts } from './syntax';

/** Looking up a global in a `vm` context, as under Jest, is slow enough to dominate a numerical loop. */
const BOUND_GLOBALS = 'const{Math,Number,Infinity,NaN,Float64Array,Float32Array,Int32Array}=globalThis;';
const ENTRY_MARK = "Object.defineProperty(module.exports,'__esModule',{value:true});";
/** Adds exports that no list of keys has. */
const HIDE = '((all)=>{for(const name in all)Object.defineProperty(module.exports,name,{value:all[name]})})';

function toRequire({ importClause: clause, moduleSpecifier }: ts.ImportDeclaration, chunk: Chunk): string {
  // No module has side effects, so a part of which nothing is used need not be read.
  if (!clause) return '';
  const { name, namedBindings: bindings } = clause;
  const pair = ({ name, propertyName = name }: ts.ImportSpecifier): string => `${propertyName.getText()}:${name.text}`;
  const patterns = [
    name?.text,
    bindings && (ts.isNamedImports(bindings) ? `{${bindings.elements.map(pair).join()}}` : bindings.name.text),
  ];
  const module = `require(${linked(chunk, moduleSpecifier)})`;
  return patterns.flatMap((pattern) => (pattern ? `const ${pattern}=${module};` : [])).join('');
}

function toProperties(statement: ts.ExportDeclaration, chunk: Chunk): string[] {
  const { exportClause: clause, moduleSpecifier } = statement;
  if (!clause) return [`...require(${linked(chunk, moduleSpecifier!)})`];
  if (moduleSpecifier || !ts.isNamedExports(clause)) throw errorAt(statement, 'esbuild wrote an unexpected export');
  return clause.elements.map(({ name, propertyName = name }) => `${name.getText()}:${propertyName.text}`);
}

/**
 * esbuild splits only ES modules, and its own conversion reads each import through a getter, which slows small calls.
 * Plain bindings do instead, since the linter lets no module export a variable. Every line keeps its place in the map.
 */
function toCommonJs(chunk: Chunk): string {
  const exported: string[] = [];
  const text = rewrite(parse(chunk.file, chunk.text), (node) => {
    if (ts.isSourceFile(node)) return undefined;
    if (ts.isImportDeclaration(node)) return toRequire(node, chunk) + lineBreaksOf(node.getText());
    if (isExported(node) || ts.isExportAssignment(node)) throw errorAt(node, 'esbuild wrote an unexpected export');
    if (!ts.isExportDeclaration(node)) return node.getText();
    exported.push(...toProperties(node, chunk));
    return lineBreaksOf(node.getText());
  });
  const hidden = chunk.file === ROOT_ENTRY.commonJs ? exported.filter((property) => property.startsWith(PRIVATE)) : [];
  const shown = exported.filter((property) => !hidden.includes(property));
  const hiding = hidden.length > 0 ? `\n${HIDE}({${hidden.join()}});` : '';
  return `${text}\nmodule.exports={${shown.join()}};${hiding}`;
}

async function finish(chunk: Chunk): Promise<Output> {
  const { file } = chunk;
  const inputMap = Buffer.from(JSON.stringify(chunk.map)).toString('base64');
  const hasSources = chunk.map.sources.length > 0;
  const comment = hasSources ? `\n//# sourceMappingURL=data:application/json;base64,${inputMap}` : '';
  const { code, map } = await transform(toCommonJs(chunk) + comment, {
    minifyWhitespace: true,
    // Node prints the whole line of an uncaught error.
    lineLimit: 120,
    // In a block, since Jest can pass globals of the same names as parameters.
    banner: `'use strict';\n{\n${BOUND_GLOBALS}`,
    footer: `}${file.startsWith(PARTS) ? '' : ENTRY_MARK}`,
    sourcemap: 'external',
    sourcesContent: false,
  });
  return { file, text: code, map: hasSources ? JSON.parse(map) : undefined };
}

/**
 * Node's `import` gets the CommonJS instance, so that both share one heap and one set of handlers. The bridge keeps
 * Node from scanning the entry for its exports.
 */
function wrapper({ name, source, commonJs, nodeModule }: PackageEntry): Output[] {
  const bridge = `${PARTS}/${name}_bridge.cjs`;
  const names = [...new Set(exportsOf(source).map((member) => member.name))];
  const text = `import { api } from '${specifierFrom(nodeModule, bridge)}';\n\nexport const { ${names.join(', ')} } = api;\n`;
  return [
    { file: bridge, text: `exports.api = require('${specifierFrom(bridge, commonJs)}');\n` },
    { file: nodeModule, text },
  ];
}

/** Each file costs an import half a millisecond, so all that cannot wait for a call is in the root's one file. */
export async function buildCommonJs(library: Library): Promise<Output[]> {
  const { standIns, useStandIns, parts, partSources, eager } = onDemand(library);
  const root = new RootBundle(ROOT_ENTRY.commonJs, [useStandIns], [], eager);
  const entries = FURTHER_ENTRIES.map(({ commonJs, source }): [string, string] => [commonJs, source]);
  const useEntries = leaveOut((source) => entryOf(source)?.commonJs);
  const plugins = [partSources, useStandIns, useEntries, await root.sharing()];
  const chunks = [...(await makeChunks(new Map([...entries, ...parts]), plugins)), ...(await root.bundle())];
  return [...(await Promise.all(chunks.map(finish))), ...standIns, ...PACKAGE_ENTRIES.flatMap(wrapper)];
}
