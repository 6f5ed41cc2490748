/** A function's doc comment as the compiler splits it, and what one routine of a family reads in it. */
import { isComplex } from './names';
import { errorAt, ts } from './syntax';

export interface Tag {
  /** Such as `param`. The text before the first tag has the kind ''. */
  kind: string;
  /** The parameter that a `@param` or a `@variant` is about. */
  subject: string;
  text: string;
  /** For errors. */
  node: ts.Node;
}

/** A routine among those that share a comment. */
export interface Member {
  name: string;
  names: string[];
}

const withoutAsterisks = (text: string): string => text.replace(/\n *\* ?/g, '\n').trim();

function tagOf(node: ts.JSDocTag, raw: string): Tag {
  const kind = node.tagName.text;
  const text = withoutAsterisks(raw.slice(1 + kind.length));
  if (kind !== 'param' && kind !== 'variant') return { kind, subject: '', text, node };
  const [head, subject] = /^(\w+) -\s+/.exec(text) ?? [];
  if (!head) throw errorAt(node, `write "@${kind} name - text"`);
  return { kind, subject, text: text.slice(head.length), node };
}

/** The tags of the doc comment right above a statement, after one for the text before them. */
export function tagsOf(statement: ts.Node): Tag[] {
  const comment = ts.getJSDocCommentsAndTags(statement).filter(ts.isJSDoc).at(-1);
  if (!comment) return [];
  const { text } = comment.getSourceFile();
  const tags = comment.tags ?? [];
  const ends = [...tags.map(({ pos }) => pos), comment.end - '*/'.length];
  const summary = withoutAsterisks(text.slice(comment.pos + '/**'.length, ends[0]));
  return [
    { kind: '', subject: '', text: summary, node: comment },
    ...tags.map((node, k) => tagOf(node, text.slice(ends[k], ends[k + 1]))),
  ];
}

function matches(pattern: string, name: string): boolean {
  if (pattern === 'real' || pattern === 'complex') return isComplex(name) === (pattern === 'complex');
  return new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(name);
}

/** Splits off a leading scope, such as `(complex)` or `(zhe*, dsytrf)`. A text without one applies to every routine. */
function scoped(text: string, { name, names }: Member, node: ts.Node): { applies: boolean; rest: string } {
  if (!text.startsWith('(')) return { applies: true, rest: text };
  const end = text.indexOf(')');
  const patterns = text.slice(1, end).split(/[\s,]+/);
  const stray = patterns.find((word) => !/^[\w*]+$/.test(word) || !names.some((other) => matches(word, other)));
  if (stray !== undefined)
    throw errorAt(node, `"${stray}" in the scope ${text.slice(0, end + 1)} names no routine here`);
  return { applies: patterns.some((word) => matches(word, name)), rest: text.slice(end + 1).trimStart() };
}

/** Picks from `a|b`: by scope, or else by the routine's place, its field or the place of its pair. */
function choose(list: string, member: Member, node: ts.Node): string {
  const { name, names } = member;
  const choices = list.split('|');
  if (/^\([\w*,\s]+\)( |$)/.test(choices[0])) {
    const chosen = choices.map((choice) => scoped(choice, member, node)).find(({ applies }) => applies);
    if (!chosen) throw errorAt(node, `{${list}} has no choice for ${name}`);
    return chosen.rest;
  }
  if (choices.length === names.length) return choices[names.indexOf(name)];
  if (choices.length === 2) return choices[Number(isComplex(name))];
  if (2 * choices.length === names.length) return choices[names.indexOf(name) >> 1];
  throw errorAt(node, `{${list}} needs scopes, two choices, or one for each routine or pair of routines`);
}

/** The tags that apply to one routine, with its choices made. */
export function tagsFor(member: Member, tags: Tag[]): Tag[] {
  return tags.flatMap((tag) => {
    const { applies, rest } = tag.subject ? scoped(tag.text, member, tag.node) : { applies: true, rest: tag.text };
    if (!applies) return [];
    return { ...tag, text: rest.replace(/\{([^{}]*\|[^{}]*)\}/g, (_, list: string) => choose(list, member, tag.node)) };
  });
}

/** Splits off a leading description in brackets. */
export function bracketed({ text }: Tag): { description: string; prose: string } {
  if (!text.startsWith('[')) return { description: '', prose: text };
  const end = text.indexOf(']');
  return { description: text.slice(1, end).replace(/\s+/g, ' '), prose: text.slice(end + 1).trimStart() };
}

/** The comment that an editor shows, without its asterisks. */
export function publicComment([summary, ...tags]: Tag[]): string {
  const lines = tags
    .filter(({ kind }) => !['routines', 'variant', 'alone'].includes(kind))
    .map((tag) => `@${tag.kind} ${tag.subject && `${tag.subject} - `}${bracketed(tag).prose}`);
  return [summary.text, '', ...lines].join('\n');
}
