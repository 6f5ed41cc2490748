/** Sorts the exports of each entry into chapters, and gathers the precisions of a routine into a family. */
import type { DeclarationReflection, ProjectReflection, Reflection } from 'typedoc';
import { fromRoot } from '../build/modules';
import { isComplex } from '../build/names';
import { exportsOf, type Routine } from '../build/routines';
import { family, purposeOf } from '../routine-index';

export type TypeDoc = typeof import('typedoc');

/** Finds the routine behind an export such as `sgeev`, `cblas_zdotc_sub` or `LAPACKE_dgeev_work`. */
export type RoutineFinder = (exported: string) => Routine | undefined;

/** The chapter of an export that is no routine, by the start of its source's path. The first that fits counts. */
export const OTHER_CHAPTERS: Record<string, string> = {
  'linalg/functions/': 'Matrix functions and equations',
  'linalg/equations/': 'Matrix functions and equations',
  'linalg/': 'Everyday functions',
  'dense/': 'Everyday functions',
  'sparse/': 'Sparse matrices and solvers',
  'hif/': 'Sparse matrices and solvers',
  'solvers/': 'Sparse matrices and solvers',
  'io/': 'Files',
  'check/': 'Cross-checking',
  'c/wasm/': 'Compiled programs',
  'c/': 'Constants and settings',
  'lib/': 'Settings and argument types',
};

const routineName = (exported: string): string => exported.replace(/^(?:cblas|LAPACKE)_(.*?)(?:_sub|_work)?$/, '$1');

export function routinesByExport(routines: Routine[]): RoutineFinder {
  const byName = new Map(routines.flatMap((routine) => exportsOf(routine).map(([name]) => [name, routine] as const)));
  return (exported) => byName.get(routineName(exported));
}

/** Only families are namespaces: the package exports none. */
export const isFamily = ({ ReflectionKind }: TypeDoc, reflection?: Reflection): boolean =>
  !!reflection?.kindOf(ReflectionKind.Namespace);

function setChapter({ Comment, CommentTag }: TypeDoc, member: DeclarationReflection, chapter: string): void {
  const comment = ((member.signatures?.[0] ?? member).comment ??= new Comment());
  comment.blockTags.push(new CommentTag('@category', [{ kind: 'text', text: chapter }]));
}

function otherChapter({ name, sources }: DeclarationReflection): string {
  const file = fromRoot(sources![0].fullFileName);
  const folder = Object.keys(OTHER_CHAPTERS).find((start) => file.startsWith(start));
  if (!folder) throw new Error(`${file}: OTHER_CHAPTERS has no chapter for ${name}`);
  return OTHER_CHAPTERS[folder];
}

/** The letters that a complex routine has in place of its real counterpart's. `family` knows those of `un`. */
const REAL_LETTERS: Record<string, string> = { he: 'sy', hp: 'sp', hb: 'sb', hf: 'sf', ht: 'st', up: 'op' };

const familyKey = (routine: Routine): string =>
  family(routine).replace(/(?<=^|^la[nq]|[_2])(h[epbft]|up)/g, (letters) => REAL_LETTERS[letters]);

/** Names the real and the complex routine where they differ, as in "syev, heev". */
function familyTitle(routines: Routine[]): string {
  const stems = routines.map((routine) => (routine.name.startsWith('zun') ? routine.name.slice(1) : family(routine)));
  return [...new Set(stems)].join(', ');
}

function gather(typedoc: TypeDoc, members: DeclarationReflection[], routines: Routine[]): void {
  const { Comment, CommentTag, DeclarationReflection, ReflectionKind } = typedoc;
  const entry = members[0].parent as DeclarationReflection;
  const page = new DeclarationReflection(familyTitle(routines), ReflectionKind.Namespace, entry);
  entry.project.registerReflection(page, undefined, undefined);
  entry.addChild(page);
  page.comment = new Comment();
  page.comment.blockTags.push(new CommentTag('@summary', [{ kind: 'text', text: purposeOf(routines[0]) }]));
  setChapter(typedoc, page, routines[0].category);
  for (const member of members) {
    entry.removeChild(member);
    member.parent = page;
    page.addChild(member);
    member.signatures![0].comment!.removeTags('@category');
  }
}

export function arrangeExports(typedoc: TypeDoc, project: ProjectReflection, routineOf: RoutineFinder): void {
  for (const entry of project.children!) {
    const families = new Map<string, DeclarationReflection[]>();
    for (const member of entry.children!) {
      const routine = routineOf(member.name);
      if (!routine) {
        setChapter(typedoc, member, otherChapter(member));
        continue;
      }
      const key = `${routine.category} ${familyKey(routine)}`;
      families.set(key, [...(families.get(key) ?? []), member]);
    }
    for (const members of families.values()) {
      const routines = members.map(({ name }) => routineOf(name)!);
      gather(typedoc, members, routines.sort(realFirst));
    }
  }
}

const realFirst = (a: Routine, b: Routine): number => Number(isComplex(a.name)) - Number(isComplex(b.name));

/** d, z, s, c, as they are most used; LAPACKE's `_work` forms come last. */
function byPrecision(routineOf: RoutineFinder): (a: Reflection, b: Reflection) => number {
  const rank = ({ name }: Reflection): number => {
    const double = routineOf(name)!.name;
    return 4 * Number(name.endsWith('_work')) + 2 * Number(routineName(name) !== double) + Number(isComplex(double));
  };
  return (a, b) => rank(a) - rank(b);
}

/** Undoes typedoc's alphabetical order inside the families. */
export function orderPrecisions(project: ProjectReflection, routineOf: RoutineFinder): void {
  for (const { groups } of project.children!.flatMap((entry) => entry.children!)) {
    const members = groups?.[0].children;
    if (members?.every(({ name }) => routineOf(name))) members.sort(byPrecision(routineOf));
  }
}
