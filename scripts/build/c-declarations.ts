/** The types and doc comments of the C functions, from those of their routines. */
import { cblasSignature, ENUMERATIONS, isInCblas } from '../../c/cblas/signature';
import { extractedOf, formsOf, isInLapacke, lapackeSignature } from '../../c/lapacke/signature';
import type { Argument, Description } from '../../lib/description/types';
import { namesIn } from './c-functions';
import { bracketed } from './doc-comment';
import { commented } from './entries';
import type { Routine } from './routines';
import { renameWords } from './single';

export type Descriptions = Record<string, Description>;

interface Parameter {
  name: string;
  type: string;
  text: string;
}

const BY_ROWS = 'By rows, a leading dimension is the distance between rows, and at least the number of columns.';

/** A parameter as the routine has it. */
function inherited(routine: Routine, wanted: string): Parameter | undefined {
  const parameter = routine.parameters.find(({ name }) => name === wanted);
  return parameter && { name: wanted, type: parameter.type, text: bracketed(parameter.tag).prose };
}

/** A function's declaration in double precision. */
function declaration(signature: Description, routine: Routine, parameters: Parameter[], returns?: string): string {
  const [summary] = routine.doc.split('\n\n@');
  const tags = [
    ...parameters.map(({ name, text }) => `@param ${name} - ${text}`),
    ...(returns ? [`@returns ${returns}`] : []),
    `@category ${routine.category}`,
  ];
  const list = parameters.map(({ name, type }) => `${name}: ${type}`).join(', ');
  const result = signature.result === null ? 'void' : 'number';
  return `${commented([summary, '', ...tags].join('\n'))}\nexport declare function ${signature.name}(${list}): ${result};`;
}

function cblasParameter({ name, type }: Argument, routine: Routine): Parameter {
  if (name === 'layout') return { name, type: 'number', text: `CblasRowMajor or CblasColMajor. ${BY_ROWS}` };
  const parameter = inherited(routine, name);
  if (!parameter) return { name, type: 'ComplexArray', text: 'Element 0 receives the product.' };
  if (type !== 'character') return parameter;
  const { letters, names } = ENUMERATIONS[name];
  const text = [...letters].reduce((done, letter, k) => done.replaceAll(`'${letter}'`, names[k]), parameter.text);
  return { name, type: 'number', text };
}

function cblasDeclaration(description: Description, routine: Routine): string {
  const signature = cblasSignature(description);
  const parameters = signature.arguments.map((argument) => cblasParameter(argument, routine));
  const index = 'Its index, counted from 0; also 0 if there is no element.';
  const returns = signature.result === 'integer' ? index : routine.returns && bracketed(routine.returns).prose;
  return declaration(signature, routine, parameters, signature.result ? returns : undefined);
}

function lapackeParameter({ name, type, form }: Argument, description: Description, routine: Routine): Parameter {
  if (name === 'matrix_layout')
    return { name, type: 'number', text: `LAPACK_ROW_MAJOR or LAPACK_COL_MAJOR. ${BY_ROWS}` };
  const parameter = inherited(routine, name);
  if (parameter) return form === 'value' && type === 'integer' ? { ...parameter, type: 'number' } : parameter;
  const { meaning } = extractedOf(description).find((result) => result.name === name)!;
  return { name, type: `${type === 'integer' ? 'Int32Array' : 'Float64Array'} | null`, text: meaning };
}

function lapackeDeclarations(description: Description, routine: Routine): string[] {
  return formsOf(description.name).map((form) => {
    const signature = lapackeSignature(description, form);
    const parameters = signature.arguments.map((argument) => lapackeParameter(argument, description, routine));
    const own = routine.returns ? bracketed(routine.returns).prose : '0.';
    const notes = [
      parameters[0]?.name === 'matrix_layout' ? ' The layout counts as argument 1.' : '',
      form ? '' : ' -i if argument i holds NaN.',
    ];
    return declaration(signature, routine, parameters, signature.result ? own + notes.join('') : undefined);
  });
}

function declarations(
  routines: Routine[],
  has: typeof isInCblas,
  declare: (name: string, routine: Routine) => string[],
  singleNames: Map<string, string>,
): string {
  const inPrecision = ({ name, routine }: { name: string; routine: Routine }): string[] =>
    declare(name, routine).map((text) => (name === routine.name ? text : renameWords(text, singleNames)));
  return namesIn(routines, has).flatMap(inPrecision).join('\n');
}

export const cblasTypes = (routines: Routine[], described: Descriptions, singleNames: Map<string, string>): string =>
  declarations(routines, isInCblas, (name, routine) => [cblasDeclaration(described[name], routine)], singleNames);

export const lapackeTypes = (routines: Routine[], described: Descriptions, singleNames: Map<string, string>): string =>
  declarations(routines, isInLapacke, (name, routine) => lapackeDeclarations(described[name], routine), singleNames);
