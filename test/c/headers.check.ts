/** Holds the C functions against Debian's lapacke.h and libblas: `npm run test:c`. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { cblasSignature, isInCblas } from '../../c/cblas/signature';
import { formsOf, isInLapacke, lapackeSignature } from '../../c/lapacke/signature';
import * as descriptions from '../../generated/descriptions';
import { installedFile } from '../../scripts/reference/debian';

const ROUTINES = Object.values(descriptions);

/** Each function of a header, with how it takes each argument. */
function prototypes(file, from) {
  const text = readFileSync(installedFile(file, [from]), 'utf8').replace(/\/\*[^]*?\*\//g, '');
  const kindOf = (parameter) => {
    if (/SELECT/.test(parameter)) return 'callback';
    if (parameter.includes('*')) return 'pointer';
    return (
      [['complex'], ['char', 'character'], ['double', 'real'], ['float', 'real']]
        .find(([word]) => parameter.includes(word))
        ?.at(-1) ?? 'integer'
    );
  };
  return new Map(
    [...text.matchAll(/\b((?:LAPACKE|cblas)_\w+)\s*\(([^)]*)\)\s*;/g)].map(([, name, list]) => [
      name,
      list.split(',').map(kindOf),
    ]),
  );
}

const kindsOf = (signature, byValue) =>
  signature.arguments.map(({ type, form }) => (form === 'value' ? (byValue[type] ?? type) : 'pointer'));

test('LAPACKE has each of our routines that lapacke.h has, with its arguments', () => {
  const header = prototypes('lapacke.h', 'liblapacke-dev');
  const expected = ROUTINES.flatMap(({ name }) => [`LAPACKE_${name}`, `LAPACKE_${name}_work`]).filter((name) =>
    header.has(name),
  );
  const ours = ROUTINES.filter(isInLapacke).flatMap((routine) =>
    formsOf(routine.name).map((form) => lapackeSignature(routine, form)),
  );
  const names = ours.map(({ name }) => name);
  assert.deepEqual(
    expected.filter((name) => !names.includes(name)),
    [],
  );
  const differs = (signature) =>
    kindsOf(signature, { logical: 'integer' }).join() !== header.get(signature.name)?.join();
  assert.deepEqual(
    ours.filter(differs).map(({ name }) => name),
    // The header of 3.11 forgets this one of the four.
    ['LAPACKE_ctrsyl3'],
  );
});

test('CBLAS has the functions of cblas.h, with their arguments', () => {
  const header = prototypes('cblas-netlib.h', 'libblas-dev');
  header.delete('cblas_xerbla');
  const byValue = { character: 'integer', complex: 'pointer', single: 'real' };
  const ours = ROUTINES.filter(isInCblas).map(cblasSignature);
  assert.deepEqual(new Map(ours.map((signature) => [signature.name, kindsOf(signature, byValue)])), header);
});
