/** Writes the description of each routine (lib/description/types.ts) from its signature and its doc comment. */
import type { ArgumentType, Direction } from '../../lib/description/types';
import { bracketed } from './doc-comment';
import { extentOf, type Inputs, MATH_FUNCTIONS, SHAPES } from './extents';
import { write } from './files';
import { isComplex } from './names';
import { exportsOf, type Parameter, type Routine } from './routines';
import { errorAt } from './syntax';

const DIRECTIONS: Direction[] = ['in', 'out', 'inout', 'work'];

const ARRAY_TYPES: Record<string, ArgumentType> = {
  Float64Array: 'real',
  ComplexArray: 'complex',
  Float32Array: 'single',
  SingleComplexArray: 'singleComplex',
  Int32Array: 'integer',
  LogicalArray: 'logical',
  Uint8Array: 'character',
};

/** For each TypeScript type of a value, what a word in brackets makes of it. */
const VALUE_TYPES: Record<string, Record<string, ArgumentType>> = {
  number: { '': 'integer', real: 'real', single: 'single' },
  string: { '': 'character', string: 'string' },
  boolean: { '': 'logical' },
  ComplexInput: { '': 'complex' },
  RealSelector: { '': 'callback' },
  ComplexSelector: { '': 'callback' },
  RealPencilSelector: { '': 'callback' },
  ComplexPencilSelector: { '': 'callback' },
};

const RESULT_TYPES: Record<string, Record<string, ArgumentType | null>> = {
  void: { '': null },
  number: { '': 'real', integer: 'integer', single: 'single' },
  boolean: { '': 'logical' },
  '[re: number, im: number]': { '': 'complex' },
};

const withoutNull = (type: string): string => type.split(' | null')[0];

/** The Fortran type of an argument that is passed by value, or null for an array. */
function valueType({ name, type, tag, isFieldScalar }: Parameter): ArgumentType | null {
  if (withoutNull(type) in ARRAY_TYPES) return null;
  const word = isFieldScalar && type === 'number' ? 'real' : bracketed(tag).description;
  const found = VALUE_TYPES[withoutNull(type)]?.[word];
  if (!found) throw errorAt(tag.node, `cannot describe ${name}, of the type ${type}${word && `, as [${word}]`}`);
  return found;
}

function inputsOf({ parameters }: Routine): Inputs {
  const named = (...types: (ArgumentType | null)[]): string[] =>
    parameters.filter((parameter) => types.includes(valueType(parameter))).map(({ name }) => name);
  return { sizes: named('integer', 'logical'), options: named('character') };
}

function describeArgument(routine: Routine, position: number, inputs: Inputs): string {
  const parameter = routine.parameters[position];
  const { name, tag } = parameter;
  const byValue = valueType(parameter);
  if (byValue) return `{ name: '${name}', type: '${byValue}', form: 'value', direction: 'in' }`;

  const [direction, ...words] = bracketed(tag).description.split(' ');
  if (!DIRECTIONS.includes(direction as Direction)) {
    throw errorAt(tag.node, `the array ${name} needs a direction in brackets: ${DIRECTIONS.join(', ')}`);
  }
  const common = `name: '${name}', type: '${ARRAY_TYPES[withoutNull(parameter.type)]}', direction: '${direction}'`;
  if (words.length === 0) return `{ ${common}, form: 'scalar' }`;

  const { rule, hasLeadingDimension } = extentOf(words.join(' '), inputs, tag);
  // `[out 1 if …]` is a scalar that not every call references.
  const form = words[0] === '1' && words[1] === 'if' ? 'scalar' : 'array';
  if (!hasLeadingDimension) return `{ ${common}, form: '${form}', shape: ${rule} }`;
  const leading = routine.parameters.slice(position + 1).find(({ type }) => type === 'number')?.name;
  if (!leading?.startsWith('ld')) throw errorAt(tag.node, `no leading dimension follows the matrix ${name}`);
  return `{ ${common}, form: 'array', leading: '${leading}', shape: ${rule} }`;
}

function resultOf({ hasInfo, result, returns, declaration }: Routine): string {
  const word = returns ? bracketed(returns).description : '';
  const type = hasInfo ? 'info' : RESULT_TYPES[result]?.[word];
  if (type === undefined) throw errorAt(declaration, `cannot describe the result ${result}${word && ` as [${word}]`}`);
  return type ? `'${type}'` : 'null';
}

/** The declarations for a routine and its single-precision twin, which share their arguments. */
export function describeRoutine(routine: Routine): string {
  const inputs = inputsOf(routine);
  const list = routine.parameters.map((_, position) => `  ${describeArgument(routine, position, inputs)},\n`);
  const shared = [
    `doubleName: '${routine.name}'`,
    `isComplex: ${isComplex(routine.name)}`,
    `category: '${routine.category}'`,
    `arguments: ${routine.name}Arguments`,
    `result: ${resultOf(routine)}`,
  ].join(', ');
  const descriptions = exportsOf(routine).map(
    ([name], k) => `export const ${name}: Description = { name: '${name}', isSingle: ${k > 0}, ${shared} };`,
  );
  return [`const ${routine.name}Arguments: Argument[] = [\n${list.join('')}];`, ...descriptions].join('\n');
}

export function buildDescriptions(routines: Routine[]): void {
  const head = [
    '// Generated: the description of every routine. A bundle keeps those that it names.',
    `import { ${SHAPES.join(', ')} } from '../lib/description/shapes';`,
    "import type { Argument, Description } from '../lib/description/types';",
    `const { ${MATH_FUNCTIONS.join(', ')} } = Math;`,
  ];
  write('generated/descriptions.ts', `${[head.join('\n'), ...routines.map(describeRoutine)].join('\n\n')}\n`);
}
