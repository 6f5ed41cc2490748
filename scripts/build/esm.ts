/** The build for bundlers and browsers. Its root entry needs no other file. */
import { type Chunk, linked, makeChunks } from './chunks';
import { exportsOf } from './modules';
import { FURTHER_ENTRIES, ROOT_ENTRY } from './package-entries';
import { RootBundle } from './root';
import type { Output } from './source-maps';
import { parse, rewrite, ts } from './syntax';

function withNamedChunks(chunk: Chunk): Output {
  const text = rewrite(parse(chunk.file, chunk.text), (node) => {
    const { parent } = node;
    // No module has side effects, and bundlers warn of an import that is only there for them.
    if (ts.isImportDeclaration(node) && !node.importClause) return '';
    if (!parent || ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return undefined;
    return !ts.isSourceFile(parent) && ts.isStringLiteral(node) ? linked(chunk, node) : node.getText();
  });
  return { ...chunk, text };
}

export async function buildModules(): Promise<Output[]> {
  const root = new RootBundle(ROOT_ENTRY.module, [], exportsOf(ROOT_ENTRY.source));
  const entries = new Map(FURTHER_ENTRIES.map(({ module, source }) => [module, source]));
  const further = entries.size > 0 ? await makeChunks(entries, [await root.sharing()]) : [];
  return [...(await root.bundle()), ...further.map(withNamedChunks)];
}
