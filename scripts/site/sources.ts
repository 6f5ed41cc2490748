/** The site holds the sources that it links to, as pages with an anchor for each line. */
import type { DeclarationReflection, NormalizedPath, ProjectReflection } from 'typedoc';
import { read, write } from '../build/files';
import { fromRoot } from '../build/modules';
import type { Routine } from '../build/routines';
import type { RoutineFinder } from './chapters';

export const SITE = 'generated/site';

/** The address of a file's page, from the top of the site. */
export const sourcePage = (file: string): string => `source/${file}.html`;

const lineOf = ({ declaration }: Routine): number =>
  declaration.getSourceFile().getLineAndCharacterOfPosition(declaration.getStart()).line + 1;

/** Points each declaration at its source, which for a routine is its family. Returns the files. */
export function linkSources(project: ProjectReflection, routineOf: RoutineFinder): string[] {
  const declarations = Object.values(project.reflections) as DeclarationReflection[];
  return declarations.flatMap(({ name, sources = [] }) =>
    sources.map((source) => {
      const file = fromRoot(source.fullFileName);
      const routine = file.startsWith('generated/') ? routineOf(name) : undefined;
      source.fileName = (routine?.source ?? file) as NormalizedPath;
      if (routine) source.line = lineOf(routine);
      // Every page of the reference is one folder deep.
      source.url = `../${sourcePage(source.fileName)}#L${source.line}`;
      return source.fileName;
    }),
  );
}

const escapeHtml = (text: string): string => text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

function pageOf(file: string): string {
  const top = '../'.repeat(file.split('/').length);
  const lines = read(file).trimEnd().split('\n');
  const item = (line: string, k: number): string =>
    `<li id="L${k + 1}"${/^\s*(\/\/|\/?\*)/.test(line) ? ' class="comment"' : ''}>${escapeHtml(line)}</li>`;
  return `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${file} | lapack-ts</title>
<link rel="stylesheet" href="${top}assets/custom.css">
<body class="source">
<h1><a href="${top}index.html">lapack-ts</a> / ${file}</h1>
<ol>${lines.map(item).join('\n')}</ol>
`;
}

export function writeSources(files: Iterable<string>): void {
  for (const file of files) write(`${SITE}/${sourcePage(file)}`, pageOf(file));
}
