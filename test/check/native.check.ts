/** Native libraries behind this package's calling convention: `npm run test:native`. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { crossCheck, native } from '../../dist/check.cjs';
import * as lapack from '../../dist/index.cjs';
import { installedFile } from '../../scripts/reference/debian';
import { ALL, legalCalls } from '../c/calls';

const reference = native();
const real = (...entries) => Float64Array.from(entries);

test('each library is named by what it is', () => {
  assert.equal(reference.library.name, 'reference LAPACK');
  assert.match(reference.library.version, /^3\.\d+\.\d+$/);
  assert.match(native('openblas').library.name, /^OpenBLAS \d/);
  assert.match(native(installedFile('liblapack.so.3', ['libopenblas0-pthread'])).library.name, /^OpenBLAS/);
  assert.equal(native(installedFile('liblapack.so.3', ['liblapack3'])).library.name, 'reference LAPACK');
  assert.throws(() => native('mkl'), /must be 'reference', 'openblas' or a file/);
  assert.throws(() => native(__filename), /cannot load/);
});

test('functions return real and complex results', () => {
  assert.equal(reference.snrm2(2, Float32Array.of(3, 4), 1), 5);
  assert.deepEqual(reference.zdotu(1, real(1, 2), 1, real(1, 2), 1), [-3, 4]);
  assert.deepEqual(reference.cdotc(1, Float32Array.of(1, 2), 1, Float32Array.of(0, 1), 1), [2, 1]);
  assert.equal(reference.lsame('a', 'A'), true);
});

for (const library of ['reference', 'openblas']) {
  test(`${library}: an illegal argument gives INFO or throws, and the next call works`, () => {
    const info = new Int32Array(1);
    assert.equal(native(library).dgetrf(2, 2, real(1, 2, 3, 4), 1, new Int32Array(2), info), -4);
    assert.equal(info[0], -4);
    assert.throws(
      () => native(library).dgemv('X', 1, 1, 1, real(1), 1, real(1), 1, 0, real(0), 1),
      /dgemv: argument 1/,
    );
    assert.equal(crossCheck('dpotrf', ['X', 1, real(1), 1], { library }).verdict, 'same');
    assert.equal(native(library).dasum(2, real(1, -2), 1), 3);
  });
}

test('the caller survives a routine that never returns, crashes, or meets a callback that throws', () => {
  assert.throws(() => native('reference', { timeout: 1 }).drscl(1, Infinity, real(1), 1), /did not return within 1 s/);
  assert.throws(() => reference.dlaswp(1, real(1), 1, 1, 1, Int32Array.of(2 ** 31 - 1), 1), /stopped its process: SIG/);
  const refuse = () => assert.fail('refused');
  const schur = ['N', 'S', refuse, 1, real(1), 1, new Int32Array(1), real(0), real(0), null, 1, null, 0, null];
  assert.throws(() => reference.dgees(...schur), /refused/);
  assert.throws(() => reference.dasum(3, real(1), 1), /x needs 3 elements, but has 1/);
  assert.equal(reference.dasum(2, real(1, -2), 1), 3);
});

test('every routine of 3.11 can be called, with null for its workspace', () => {
  const failures = ALL.filter(({ name }) => !/gemmtr|larf1[fl]|^[cz]rscl|xerbla/.test(name)).flatMap((routine) => {
    const [values] = legalCalls(routine, 1, (args) => lapack[routine.name](...args));
    const args = values.map((value, k) => (routine.arguments[k].direction === 'work' ? null : value));
    try {
      const { info } = crossCheck(routine.name, args).outputs;
      return info?.theirs < 0 ? `${routine.name} gives INFO = ${info.theirs}` : [];
    } catch (error) {
      return error.message;
    }
  });
  assert.deepEqual(failures, []);
});
