/** Writes the exported functions of each family: they make the `Call` that names the routine, and pass it on. */
import path from 'node:path';
import { read, removeOthers, write } from './files';
import { ENTRIES, isComplex, type Routine } from './routines';

/** Where the names come from that an entry uses and its family need not. */
const HOMES: Record<string, string> = {
  COMPLEX: 'lib/precision/views',
  REAL: 'lib/precision/views',
  ComplexArray: 'lib/precision/call',
  ComplexInput: 'lib/scalar',
};

/** A routine's doc comment and signature. */
export function heading({ name, doc, parameters, result }: Routine): string {
  const list = parameters.map(({ name, type }) => `${name}: ${type}`).join(', ');
  return `/**\n${doc.replace(/^/gm, ' * ').replace(/ +$/gm, '')}\n */\nexport function ${name}(${list}): ${result}`;
}

/** The words in the types of a routine's parameters and result. */
export const typeWords = ({ parameters, result }: Routine): string[] =>
  [...parameters.map(({ type }) => type), result].join(' ').split(/\W+/);

function entry(routine: Routine): string {
  const { name, parameters, family } = routine;
  const [call, ...rest] = family!.parameters;
  const has = (wanted: string): boolean => parameters.some((parameter) => parameter.name === wanted);
  const made = `new ${call.type}('${name}', ${isComplex(name) ? 'COMPLEX' : 'REAL'}${has('info?') ? ', info' : ''})`;
  const passed = rest.map((parameter) => (has(parameter.name) ? parameter.name : absent(parameter.type)));
  return `${heading(routine)} {\n  return ${family!.name}(${[made, ...passed].join(', ')});\n}`;
}

/** What a family gets for a parameter that the called routine lacks. */
const absent = (type: string): string => (type === 'number' ? '0' : type === 'string' ? "''" : 'null');

/** The module of each name that a file imports or exports. */
export function homesIn(file: string): Record<string, string> {
  const text = read(file);
  const homes = { ...HOMES };
  for (const [, names, target] of text.matchAll(/import (?:type )?\{([^}]*)\} from '(.*)'/g)) {
    for (const name of names.match(/[A-Z]\w*/g) ?? []) homes[name] = path.posix.join(path.posix.dirname(file), target);
  }
  for (const [, name] of text.matchAll(/^export \w+ (\w+)/gm)) homes[name] = file.replace(/\.ts$/, '');
  return homes;
}

function entryFile(routines: Routine[]): string {
  const { file, source } = routines[0];
  const homes = homesIn(source);
  const values = routines.flatMap(({ name, family }) => [
    family!.name,
    family!.parameters[0].type,
    isComplex(name) ? 'COMPLEX' : 'REAL',
  ]);
  const imports = [...new Set([...values, ...routines.flatMap(typeWords)])]
    .filter((name) => Object.hasOwn(homes, name))
    .map((name) => {
      const target = path.posix.relative(path.posix.dirname(file), homes[name]);
      return `import ${values.includes(name) ? '' : 'type '}{ ${name} } from '${target}';`;
    });
  return `// Generated from ${source}.\n${[imports.join('\n'), ...routines.map(entry)].join('\n\n')}\n`;
}

export function buildEntries(routines: Routine[]): void {
  const files = [...new Set(routines.filter(({ family }) => family).map(({ file }) => file))];
  for (const file of files) write(file, entryFile(routines.filter((routine) => routine.file === file)));
  removeOthers(ENTRIES, files);
}
