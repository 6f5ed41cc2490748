// Builds the library that is preloaded into a test program: bridge.c with a stub for each routine under test.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileC } from './channel';
import { elementBytes, type Argument, type Signature } from '../reference/signatures';

/** The test programs pass up to a megabyte of workspace with each call. Only its start, which may hold results, travels. */
const WORK_SENT = 512;

const isInput = ({ extent, isOutput }: Argument): boolean => !extent && !isOutput;

/** Declares a scalar input under its own name, for the extents that mention it. */
function local(arg: Argument): string {
  const { name, type } = arg;
  if (type === 'char') return `int ${name} = toupper(*(char *)${name}_);`;
  return (type === 'int' || type === 'bool') && isInput(arg) ? `int ${name} = *(int *)${name}_;` : '';
}

/** The elements of an argument that travel, as a C expression. */
function lengthOf({ extent, lengthName }: Argument, { args }: Signature): string {
  if (!extent) return '1';
  if (lengthName) return `min(${WORK_SENT}, ${extent})`;
  // A workspace query may pass one-element dummies for its arrays, unless the answer depends on their contents.
  const has = (wanted: string): boolean => args.some(({ name }) => name === wanted);
  const lwork = has('select') || has('nzc') ? undefined : ['lwork', 'lcwork', 'lrwork'].find(has);
  return lwork && !extent.includes(lwork) ? `(${lwork} < 0 ? 1 : ${extent})` : extent;
}

/** lsame and lamch are called millions of times, and asked once for each set of letters. */
const remembered = (call: string, { args }: Signature): string => `
    static double known[1 << 16][2];
    double *k = known[${args.map(({ name }) => name).join(' << 8 | ')}];
    if (!k[0]) k[0] = 1, k[1] = ${call};
    return k[1]`;

function stub(routine: Signature, index: number): string {
  const { name, args, result, Real } = routine;
  const real = Real === Float64Array ? 'double' : 'float';
  const returns = { real, int: 'long', bool: 'int', complex: `${real} _Complex` }[result as string] ?? 'void';
  const isC = name.startsWith('cblas_');
  const byValue = (arg: Argument): boolean => isC && isInput(arg) && arg.type !== 'complex';
  const parameters = args.map((arg) =>
    byValue(arg) ? `${arg.type === 'real' ? real : 'int'} ${arg.name}` : `void *${arg.name}_`,
  );
  const locals = args.map((arg) => (byValue(arg) ? `void *${arg.name}_ = &${arg.name};` : local(arg)));
  const list = args.map((arg) => `{${arg.name}_, ${elementBytes(arg.type, routine)} * ${lengthOf(arg, routine)}}`);
  const select = args.find(({ type }) => type === 'fn');
  const call = `forward(${index}, arguments, ${args.length}, ${select ? `${select.name}_` : 0})`;
  const plain = result ? `return ${call}` : call;
  return `${returns} ${name}${isC ? '' : '_'}(${parameters}) {
    ${locals.join('')}
    Argument arguments[] = {${list}};
    ${args.every(({ type }) => type === 'char') ? remembered(call, routine) : plain};
  }\n`;
}

/** Leaves bridge.so in `folder`. */
export function compileBridge(routines: Signature[], folder: string): void {
  writeFileSync(join(folder, 'routines.inc'), routines.map(stub).join(''));
  compileC(['-shared', '-fPIC', '-I.', join(__dirname, 'bridge.c'), '-o', 'bridge.so', '-lm'], folder);
}
