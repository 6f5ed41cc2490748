/** Fits the Markdown pages, which are written to be read in a clone, into the site. */
import type { CommentDisplayPart, NormalizedPath, ProjectReflection, Reflection } from 'typedoc';
import { read } from '../build/files';
import { fromRoot } from '../build/modules';
import type { RoutineFinder } from './chapters';
import { sourcePage } from './sources';

/** The title of each page, in the order of the README's table. */
export const MANUAL = new Map(
  [...read('README.md').matchAll(/^\| \[(.*?)\]\((.*?\.md)\)/gm)].map(([, title, page]) => [page, title]),
);

/** Typedoc follows links to pages and pictures itself. */
const isSource = (file: string): boolean => !/\.(md|svg)$/.test(file);

/** The families of the root entry, by the names of their routines. */
function familiesOf(project: ProjectReflection, routineOf: RoutineFinder): Map<string, Reflection> {
  const members = project.children![0].children!.flatMap(({ children = [] }) => children);
  return new Map(members.filter(({ name }) => routineOf(name)).map((member) => [member.name, member.parent!]));
}

/** Gives each page its title, and leads its links to source files to their pages. Returns those files. */
export function adaptManual(project: ProjectReflection, routineOf: RoutineFinder): string[] {
  const families = familiesOf(project, routineOf);
  const files: string[] = [];

  function relink(parts: CommentDisplayPart[], top: string): void {
    parts.forEach((part, k) => {
      if (part.kind !== 'relative-link' || part.target === undefined) return;
      const file = fromRoot(project.files.resolvePath(part.target)!);
      if (!isSource(file)) return;
      // In [`dgeev`](geev.ts) the label is two parts back. Such a link leads to the reference, which links to the source.
      const family = families.get(parts[k - 2]?.text.replaceAll('`', ''));
      if (family) {
        const key = `${file}/${family.name}` as NormalizedPath;
        project.files.registerReflectionPath(key, family);
        part.target = project.files.registerAbsolute(key).target;
      } else {
        parts[k] = { kind: 'text', text: top + sourcePage(file) };
        files.push(file);
      }
    });
  }

  relink(project.readme!, '');
  for (const page of project.documents!) {
    relink(page.content, '../');
    page.name = MANUAL.get(fromRoot(project.files.getReflectionPath(page)!))!;
  }
  return files;
}
