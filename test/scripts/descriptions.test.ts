// Holds the description of each routine against the reference's argument list.
import fc from 'fast-check';
import * as descriptions from '../../generated/descriptions';
import { lengthOf, shapeOf } from '../../lib/description/layout';
import { findRoutines, exportsOf } from '../../scripts/build/routines';
import { hasInfo, signatures } from '../../scripts/reference/signatures';

const FORTRAN_TYPES = {
  integer: 'int',
  logical: 'bool',
  character: 'char',
  string: 'char',
  callback: 'fn',
  singleComplex: 'single',
};
/** Not in Debian's 3.11, or without an argument list worth a line. */
const UNLISTED = /^([cz]rscl|xerbla|dsecnd|second)$/;

const routines = findRoutines();
const signatureOf = new Map(signatures.map((signature) => [signature.name, signature]));
const listed = Object.values(descriptions).filter(({ name }) => !UNLISTED.test(name));

test('every exported routine has a description', () => {
  expect(Object.keys(descriptions).sort()).toEqual(
    routines
      .flatMap(exportsOf)
      .map(([name]) => name)
      .sort(),
  );
});

test("types, forms and results are the reference's", () => {
  const fortran = (type, name) => (name === 'sdsdot' && type === 'single' ? 'real' : (FORTRAN_TYPES[type] ?? type));
  const wrong = listed.flatMap(({ name, arguments: list, result }) => {
    const signature = signatureOf.get(name);
    if (!signature) return `${name} has no signature`;
    const ours = [...list.map(({ type, form }) => `${fortran(type, name)} ${form}`), fortran(result, name)];
    const form = ({ type, extent, isOutput }) => (isOutput ? 'scalar' : extent && type !== 'char' ? 'array' : 'value');
    const args = hasInfo(signature) ? signature.args.slice(0, -1) : signature.args;
    const theirs = [
      ...args.map((arg) => `${arg.type} ${form(arg)}`),
      hasInfo(signature) ? 'info' : (signature.result ?? null),
    ];
    const at = theirs.findIndex((kind, k) => kind !== ours[k]);
    return at < 0 ? [] : `${name}, ${list[at]?.name ?? 'result'}: ${ours[at]}, but the reference has ${theirs[at]}`;
  });
  expect(wrong).toEqual([]);
});

const LEADING = 101;
const C_FUNCTIONS = {
  ...{ min: Math.min, max: Math.max, abs: Math.abs },
  nlvl: (n) => Math.max(0, Math.trunc(Math.log2(Math.max(1, n) / 26)) + 1),
  blocks: (m, n, mb) => (n < mb && mb < m ? Math.floor((m - n - 1) / (mb - n)) + 1 : 1),
};

/** Inputs for a call: sizes that need not fit each other, and the letters that the doc comment offers. */
function scalarsFor({ parameters }) {
  const sizes = {};
  const options = {};
  for (const { name, type, tag } of parameters) {
    const letters = [...tag.text.matchAll(/'(\w)'/g)].map(([, letter]) => letter);
    if (type === 'string') options[name] = fc.constantFrom(...(letters.length > 0 ? letters : 'N'));
    else if (type === 'boolean') sizes[name] = fc.constantFrom(0, 1);
    else if (type === 'number')
      sizes[name] = name.startsWith('ld') ? fc.constant(LEADING) : fc.integer({ min: 8, max: 40 });
  }
  return fc.sample(fc.record({ sizes: fc.record(sizes), options: fc.record(options) }), { seed: 1, numRuns: 25 });
}

/** Where the two differ on purpose. Workspace is left out, since the routines check it themselves. */
const INEXACT = [
  // Whether these are referenced depends on EQUED, which is no plain input.
  /^.(ge|gb|po|pp|pb)svx [rcs]$/,
  // The list gives more than the routine uses.
  /^.latzm (v|c1)$/,
  /^dbdsdc i?q$/,
  /^(dlasy2 .*|dlaqtr x|.geqrt[23] t|.gelqt3 t|dbdsvdx z)$/,
  /^.stein (w|iblock)$/,
];

test("an array that a call references has the reference's length, or its number of columns", () => {
  const wrong = new Set();
  for (const routine of routines.filter(({ name }) => !UNLISTED.test(name))) {
    const { args } = signatureOf.get(routine.name);
    const list = descriptions[routine.name].arguments;
    const calls = scalarsFor(routine);
    list.forEach((argument, k) => {
      const label = `${routine.name} ${argument.name}`;
      if (argument.form !== 'array' || argument.direction === 'work' || INEXACT.some((known) => known.test(label)))
        return;
      const inputs = args.slice(0, list.length).map(({ name, extent }, at) => (extent ? `array${at}` : name));
      const names = [...inputs, ...Object.keys(C_FUNCTIONS)];
      const extent = new Function(...names, `return ${args[k].extent}`);
      for (const scalars of calls) {
        if (!shapeOf(argument, scalars) || lengthOf(argument, scalars) <= 1) continue;
        const values = list.map(({ name }) => scalars.sizes[name] ?? scalars.options[name]);
        const theirs = extent(...values, ...Object.values(C_FUNCTIONS)) / (argument.type === 'singleComplex' ? 2 : 1);
        const ours = argument.leading ? LEADING * shapeOf(argument, scalars).columns : lengthOf(argument, scalars);
        if (ours !== theirs) wrong.add(label);
      }
    });
  }
  expect([...wrong]).toEqual([]);
});
