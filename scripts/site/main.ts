/** Builds the manual and the reference with typedoc. Start it with `node -r tsx/cjs`, which leaves typedoc untransformed. */
import path from 'node:path';
import type { DocumentationEntryPoint, TypeDocOptions } from 'typedoc';
import { ROOT } from '../build/files';
import { PACKAGE_ENTRIES } from '../build/package-entries';
import { findRoutines } from '../build/routines';
import { publicProgram } from '../build/types';
import { CATEGORIES } from '../routine-index';
import { arrangeExports, OTHER_CHAPTERS, orderPrecisions, routinesByExport } from './chapters';
import { useFamilyPages } from './family-pages';
import { adaptManual, MANUAL } from './manual';
import { linkSources, SITE, writeSources } from './sources';

const absolute = (file: string): string => path.join(ROOT, file).replaceAll('\\', '/');

const OPTIONS: TypeDocOptions = {
  name: 'lapack-ts',
  readme: absolute('README.md'),
  projectDocuments: [...MANUAL.keys()].map(absolute),
  customCss: absolute('scripts/site/style.css'),
  router: 'families',
  theme: 'families',
  locales: { en: { kind_namespace: 'Family', kind_plural_namespace: 'Families', kind_plural_module: 'Entries' } },
  categoryOrder: [...CATEGORIES, ...new Set(Object.values(OTHER_CHAPTERS))],
  sort: ['documents-first', 'kind', 'alphabetical-ignoring-documents'],
  kindSortOrder: ['Namespace', 'Class', 'Function'],
  useFirstParagraphOfCommentAsSummary: true,
  sortEntryPoints: false,
  navigation: { includeCategories: true, includeFolders: false },
  headings: { readme: false, document: false },
  highlightLanguages: ['javascript', 'typescript', 'bash', 'console', 'c', 'fortran-free-form'],
  ignoredHighlightLanguages: ['fortran'],
  searchInComments: true,
  searchInDocuments: true,
  excludeExternals: true,
  excludeProtected: true,
  includeHierarchySummary: false,
  visibilityFilters: {},
  disableGit: true,
  sourceLinkTemplate: '{path}',
  pretty: false,
  logLevel: 'Warn',
};

const BUFFER_ARGUMENT = /<span[^>]*>&lt;<\/span><span[^>]*>ArrayBufferLike<\/span><span[^>]*>&gt;<\/span>/g;

function entryPoints(): DocumentationEntryPoint[] {
  const program = publicProgram();
  return PACKAGE_ENTRIES.map(({ name, source }) => ({
    displayName: name === 'index' ? 'lapack-ts' : `lapack-ts/${name}`,
    program,
    sourceFile: program.getSourceFile(absolute(source))!,
  }));
}

async function main(): Promise<void> {
  const typedoc = await import('typedoc');
  const app = await typedoc.Application.bootstrap(OPTIONS, []);
  const routines = routinesByExport(findRoutines());
  useFamilyPages(typedoc, app);
  app.converter.on('resolveBegin', ({ project }) => arrangeExports(typedoc, project, routines), Infinity);

  const project = app.converter.convert(entryPoints());
  orderPrecisions(project, routines);
  const sources = [...linkSources(project, routines), ...adaptManual(project, routines)];
  // The compiler spells out the default type argument of typed arrays.
  app.renderer.on('endPage', (page) => (page.contents = page.contents?.replace(BUFFER_ARGUMENT, '')));
  await app.generateDocs(project, absolute(SITE));
  if (app.logger.hasErrors()) throw new Error('typedoc could not build the site');
  writeSources(new Set(sources));
  console.log(`Open ${SITE}/index.html`);
}

main().catch((error: Error) => {
  console.error(error);
  process.exitCode = 1;
});
