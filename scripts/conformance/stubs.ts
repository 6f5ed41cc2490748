// Builds the library that is preloaded into a test program: bridge.c with a stub for each routine under test.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileC } from '../reference/channel';
import { elementBytes, type Argument, type Signature } from '../reference/signatures';

/** The test programs pass up to a megabyte of workspace with each call. Only its start, which may hold results, travels. */
const WORK_SENT = 512;
export const isLongWorkspace = ({ name, extent }: Argument): boolean => name === 'work' && extent === 'max(1,(lwork))';

/** Declares a scalar input under its own name, for the extents that mention it. */
function local({ name, type, extent, isOutput }: Argument): string {
  if (type === 'char') return `int ${name} = toupper(*(char *)${name}_);`;
  return type === 'int' && !extent && !isOutput ? `int ${name} = *(int *)${name}_;` : '';
}

function stub(routine: Signature, index: number): string {
  const { name, args, result, Real } = routine;
  const real = Real === Float64Array ? 'double' : 'float';
  const returns = !result ? 'void' : result === 'real' ? real : result === 'complex' ? `${real} _Complex` : 'int';
  // A workspace query may pass one-element dummies for its arrays, unless the answer depends on their contents.
  const has = (wanted: string): boolean => args.some((arg) => arg.name === wanted);
  const isQuery = has('lwork') && !has('select') && !has('nzc') ? 'lwork == -1' : '0';
  const length = (arg: Argument): string =>
    isLongWorkspace(arg)
      ? `min(${WORK_SENT}, ${arg.extent})`
      : `(${arg.name === 'work' ? 0 : isQuery} ? 1 : ${arg.extent ?? 1})`;
  const list = args.map((arg) => `{${arg.name}_, ${elementBytes(arg.type, routine)}L * ${length(arg)}}`);
  const select = args.find((arg) => arg.type === 'fn');
  return `${returns} ${name}_(${args.map((arg) => `void *${arg.name}_`)}) {
    ${args.map(local).join('')}
    Argument arguments[] = {${list}};
    ${result ? 'return' : ''} forward(${index}, arguments, ${args.length}, ${select ? `${select.name}_` : 0});
  }\n`;
}

/** Leaves bridge.so in `folder`. */
export function compileBridge(routines: Signature[], folder: string): void {
  writeFileSync(join(folder, 'routines.inc'), routines.map(stub).join(''));
  compileC(['-shared', '-fPIC', '-I.', join(__dirname, 'bridge.c'), '-o', 'bridge.so', '-lm'], folder);
}
