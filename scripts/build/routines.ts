/**
 * Finds the exported routines: the functions in blas/ and lapack/ whose doc comment has a `@category`. One that also has
 * `@routines` is a family, which stands for every routine named there: see entries.ts.
 */
import { filesUnder, read } from './files';

export interface Parameter {
  name: string;
  type: string;
}

/** A documented function as its source declares it. */
export interface Declaration {
  name: string;
  file: string;
  /** The doc comment without its asterisks. */
  doc: string;
  parameters: Parameter[];
  result: string;
}

export interface Routine extends Declaration {
  singleName: string;
  category: string;
  /** The file that holds its code, which for a family's routine is not the generated `file`. */
  source: string;
  family?: Declaration;
}

export const ENTRIES = 'generated/entries';

const IRREGULAR: Record<string, string> = {
  idamax: 'isamax',
  izamax: 'icamax',
  dznrm2: 'scnrm2',
  dzasum: 'scasum',
  dcabs1: 'scabs1',
  zdscal: 'csscal',
  zdrscl: 'csrscl',
  zdrot: 'csrot',
};

const REAL_TYPES = { ArrayArgument: 'Float64Array | null', FieldArray: 'Float64Array', FieldScalar: 'number' };
const COMPLEX_TYPES = { ArrayArgument: 'ComplexArray | null', FieldArray: 'ComplexArray', FieldScalar: 'ComplexInput' };

export const isComplex = (name: string): boolean => /^(z|iz|dz|dcabs1)/.test(name);

/** The TypeScript files of these folders, without the AssemblyScript kernels. */
export function sourcesUnder(...folders: string[]): string[] {
  return folders.flatMap(filesUnder).filter((file) => file.endsWith('.ts') && !file.includes('/kernels/simd/'));
}

/** A callback's type must have a name, so that no parameter holds a parenthesis. */
const DOCUMENTED =
  /\/\*\*((?:(?!\*\/)[^])*@category(?:(?!\*\/)[^])*)\*\/\s*export function (\w+)\(([^()]*)\): (.*) \{$/gm;

function declarationsOf(file: string): Declaration[] {
  const text = read(file);
  const found = [...text.matchAll(DOCUMENTED)].map(([, comment, name, list, result]) => ({
    name,
    file,
    doc: comment.replace(/^ *\* ?/gm, '').trim(),
    parameters: [...list.matchAll(/(\w+\??): ([^,]+)/g)].map(([, name, type]) => ({ name, type: type.trim() })),
    result,
  }));
  if (found.length !== text.split('@category').length - 1) {
    throw new Error(`${file}: a @category must document an exported function with plain parameters`);
  }
  return found;
}

/** One routine's reading of its family's doc comment, with the parameters that it has. */
function memberOf(family: Declaration, name: string, names: string[]): Declaration {
  const field = isComplex(name) ? 'complex' : 'real';
  const isScope = (words: string[]): boolean => words.every((word) => [...names, 'real', 'complex'].includes(word));
  const choose = (_: string, text: string): string => {
    const choices = text.split('|');
    if (choices.length === names.length) return choices[names.indexOf(name)];
    if (choices.length === 2) return choices[field === 'real' ? 0 : 1];
    if (2 * choices.length === names.length) return choices[names.indexOf(name) >> 1];
    throw new Error(`${family.file}: {${text}} needs two choices, or one for each routine or pair of routines`);
  };
  const restrict = (tag: string): string[] => {
    const [, head, scope, rest] = /^(@param \w+ - )\(([\w ]+)\) ([^]*)/.exec(tag) ?? [];
    if (!scope || !isScope(scope.split(' '))) return [tag];
    return scope.split(' ').some((word) => word === field || word === name) ? [head + rest] : [];
  };
  const hasInfo = family.doc.includes('@returns INFO');
  const doc = family.doc
    .replace(/\{([^{}]*\|[^{}]*)\}/g, choose)
    .split(/\n(?=@)/)
    .filter((tag) => !tag.startsWith('@routines'))
    .flatMap(restrict)
    .join('\n')
    .replace('@returns INFO', '@param info - Optionally receives INFO.\n$&');
  const types: Record<string, string> = field === 'real' ? REAL_TYPES : COMPLEX_TYPES;
  const undocumented = family.parameters.slice(1).find(({ name }) => !family.doc.includes(`@param ${name} `));
  if (undocumented) throw new Error(`${family.file}: ${family.name} has no @param ${undocumented.name}`);
  const parameters = family.parameters
    .filter(({ name }) => doc.includes(`@param ${name} `))
    .map(({ name, type }) => ({ name, type: type.replace(/\w+/g, (word) => types[word] ?? word) }));
  if (hasInfo) parameters.push({ name: 'info?', type: 'Int32Array' });
  return { name, file: `${ENTRIES}/${family.file}`, doc, parameters, result: family.result };
}

function routinesOf(declaration: Declaration): Routine[] {
  const names = /@routines ([^@]+)/.exec(declaration.doc)?.[1].trim().split(/\s+/);
  return (names?.map((name) => memberOf(declaration, name, names)) ?? [declaration]).map((routine) => ({
    ...routine,
    singleName: IRREGULAR[routine.name] ?? (routine.name.startsWith('z') ? 'c' : 's') + routine.name.slice(1),
    category: /@category (.+)/.exec(routine.doc)![1],
    source: declaration.file,
    family: names && declaration,
  }));
}

export function findRoutines(): Routine[] {
  return sourcesUnder('blas', 'lapack').flatMap(declarationsOf).flatMap(routinesOf);
}

/** Each exported name with the module that holds it, as a path from the root without its extension. */
export function exportsOf({ name, singleName, file }: Routine): [name: string, module: string][] {
  const module = file.replace(/\.ts$/, '');
  return [
    [name, module],
    [singleName, `generated/single/${module}`],
  ];
}
