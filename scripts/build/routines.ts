/**
 * Finds the exported routines: the functions whose doc comment has a `@category`. One that also has `@routines` is a
 * family, which stands for every routine named there: see entries.ts.
 */
import { publicComment, type Tag, tagsFor, tagsOf } from './doc-comment';
import { filesUnder, read } from './files';
import { isComplex, singleNameOf } from './names';
import { errorAt, isExported, moduleOf, parse, rewrite, ts } from './syntax';

export interface Parameter {
  name: string;
  type: string;
  /** Whether the family has it as a scalar of the routine's field, which is never an integer. */
  isFieldScalar: boolean;
  tag: Tag;
}

/** How a routine calls its family. */
export interface Family {
  name: string;
  /** The class of the first parameter. */
  call: string;
  /** The expressions for the others. */
  passed: string[];
}

export interface Routine {
  name: string;
  /** Null for a routine that is marked `@alone`. */
  singleName: string | null;
  category: string;
  /** The file that exports it. */
  file: string;
  /** The function that holds its code, which for a family's routine is not in the generated `file`. */
  declaration: ts.FunctionDeclaration;
  source: string;
  /** The doc comment without its asterisks. */
  doc: string;
  /** Without the optional `info`. */
  parameters: Parameter[];
  result: string;
  returns?: Tag;
  hasInfo: boolean;
  family?: Family;
}

export const ENTRIES = 'generated/entries';

const REAL_TYPES = { ArrayArgument: 'Float64Array | null', FieldArray: 'Float64Array', FieldScalar: 'number' };
const COMPLEX_TYPES = { ArrayArgument: 'ComplexArray | null', FieldArray: 'ComplexArray', FieldScalar: 'ComplexInput' };

/** What a family gets for a parameter that the called routine lacks, unless that is null. */
const ABSENT: Record<string, string> = { number: '0', FieldScalar: '0', string: "''", boolean: 'false' };

/** The TypeScript files of these folders, without the AssemblyScript kernels. */
export function sourcesUnder(...folders: string[]): string[] {
  return folders.flatMap(filesUnder).filter((file) => file.endsWith('.ts') && !file.includes('/kernels/simd/'));
}

/** A type of a family, as the routine of one field has it. */
function typeFor(routine: string, type: ts.TypeNode): string {
  const types: Record<string, string> = isComplex(routine) ? COMPLEX_TYPES : REAL_TYPES;
  return rewrite(type, (node) => {
    if (!ts.isTypeReferenceNode(node)) return undefined;
    const name = node.typeName.getText();
    return name === 'ByField' ? typeFor(routine, node.typeArguments![Number(isComplex(routine))]) : types[name];
  });
}

type PlainParameter = { name: string; type: ts.TypeNode };

function plainParameter(node: ts.ParameterDeclaration): PlainParameter {
  const { name, type, initializer, dotDotDotToken, questionToken } = node;
  const isOptional = questionToken && name.getText() !== 'info';
  if (!ts.isIdentifier(name) || !type || initializer || dotDotDotToken || isOptional) {
    throw errorAt(node, 'a parameter of a routine is a name with a type, and only `info` may be optional');
  }
  return { name: name.text, type };
}

/** Every parameter has a tag, and every tag a parameter. */
function checkSubjects(declaration: ts.Node, parameters: PlainParameter[], tags: Tag[]): void {
  const undocumented = parameters.find(({ name }) => !tags.some(({ subject }) => subject === name));
  if (undocumented) throw errorAt(declaration, `${undocumented.name} has no @param`);
  const stray = tags.find(({ subject }) => subject && !parameters.some(({ name }) => name === subject));
  if (stray) throw errorAt(stray.node, `there is no parameter ${stray.subject}`);
}

function onlyTag(tags: Tag[], subject: string, routine: string): Tag | undefined {
  const [tag, another] = tags.filter((candidate) => candidate.subject === subject);
  if (another) throw errorAt(another.node, `${subject} is described twice for ${routine}`);
  return tag;
}

/** The tags in the order of the parameters, with one for the `info` that a family's entry adds. */
function commentOf(tags: Tag[], parameters: Parameter[], hasInfo: boolean): string {
  const [summary, ...others] = tags.filter(({ subject }) => !subject);
  const info = { ...summary, kind: 'param', subject: 'info', text: 'Optionally receives INFO.' };
  return publicComment([summary, ...parameters.map(({ tag }) => tag), ...(hasInfo ? [info] : []), ...others]);
}

function routinesOf(declaration: ts.Statement, allTags: Tag[]): Routine[] {
  if (!ts.isFunctionDeclaration(declaration) || !isExported(declaration) || !declaration.name || !declaration.type) {
    throw errorAt(declaration, 'a @category must document an exported function with a result type');
  }
  const [functionName, resultType] = [declaration.name.text, declaration.type];
  const source = declaration.getSourceFile().fileName;
  const listed = allTags.filter(({ kind }) => kind === 'routines').flatMap(({ text }) => text.split(/[\s,]+/));
  const isFamily = listed.length > 0;
  const names = isFamily ? listed : [functionName];
  const declared = declaration.parameters.map(plainParameter);
  const call = isFamily ? declared.shift() : undefined;
  checkSubjects(declaration, declared, allTags);

  return names.map((name) => {
    const tags = tagsFor({ name, names }, allTags);
    const find = (wanted: string): Tag | undefined => tags.find(({ kind }) => kind === wanted);
    const returns = find('returns');
    const hasInfo = !!returns?.text.startsWith('INFO');
    const parameters: Parameter[] = [];
    const passed = declared.map((parameter) => {
      const tag = onlyTag(tags, parameter.name, name);
      if (!tag) return ABSENT[parameter.type.getText()] ?? 'null';
      if (tag.kind === 'variant') return tag.text;
      if (!hasInfo || parameter.name !== 'info') {
        const isFieldScalar = parameter.type.getText() === 'FieldScalar';
        parameters.push({ name: parameter.name, type: typeFor(name, parameter.type), isFieldScalar, tag });
      }
      return parameter.name;
    });
    const singleName = singleNameOf(name);
    if (!singleName && !find('alone'))
      throw errorAt(declaration, `${name} has no single-precision name: is it @alone?`);
    return {
      name,
      singleName: find('alone') ? null : singleName,
      category: find('category')!.text,
      file: isFamily ? `${ENTRIES}/${source}` : source,
      declaration,
      source,
      doc: commentOf(tags, parameters, hasInfo),
      parameters,
      result: typeFor(name, resultType),
      returns,
      hasInfo,
      family: call && { name: functionName, call: call.type.getText(), passed },
    };
  });
}

export function routinesIn(source: ts.SourceFile): Routine[] {
  return source.statements.flatMap((statement) => {
    const kinds = ts.getJSDocTags(statement).map(({ tagName }) => tagName.text);
    if (kinds.includes('category')) return routinesOf(statement, tagsOf(statement));
    if (kinds.includes('routines')) throw errorAt(statement, 'a family needs a @category');
    return [];
  });
}

/** Each exported name with the module that holds it, as a path from the root without its extension. */
export function exportsOf({ name, singleName, file }: Routine): [name: string, module: string][] {
  const own: [string, string] = [name, moduleOf(file)];
  return singleName ? [own, [singleName, `generated/single/${moduleOf(file)}`]] : [own];
}

export function findRoutines(): Routine[] {
  const mayHaveRoutines = (file: string): boolean => ['@category', '@routines'].some((tag) => read(file).includes(tag));
  const files = sourcesUnder('lib', 'blas', 'lapack').filter(mayHaveRoutines);
  const routines = files.flatMap((file) => routinesIn(parse(file)));
  const seen = new Set<string>();
  for (const routine of routines) {
    for (const [name] of exportsOf(routine)) {
      if (seen.has(name)) throw errorAt(routine.declaration, `there are two routines called ${name}`);
      seen.add(name);
    }
  }
  return routines;
}
