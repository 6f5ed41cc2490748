import { readMatrix } from '../../io';
import { folderWith } from './run';

const { run, json, expectFailure, read } = folderWith({ 'a.csv': '0,-2,0\n3,0,0', 'deficient.csv': '1,0\n1,0\n0,0' });

test('--json gives the values, rank and condition, and --u and --v the factors', () => {
  const report = json('svd a.csv --u u.mtx --v v.mtx --max-order 2');
  expect(report).toMatchObject({ m: 2, n: 3, values: [3, 2], rank: 2, condition: 1.5, complex: false });
  const [u, v] = ['u.mtx', 'v.mtx'].map((name) => readMatrix(read(name)).data);
  expect([u.length, v.length, 3 * u[1] * v[0], 2 * u[2] * v[4]]).toEqual([4, 6, 3, -2]);
});

test('the table', () => {
  expect(run('svd deficient.csv').stdout).toMatch(
    /3×2, real[^]*1 +1\.41421356237309\de\+00[^]*rank: 1\nCondition number: Infinity/,
  );
});

test('a first row that could be a header gets a warning that names the option', () => {
  const table = '0,1\n1.5,2.5\n3.5,4.5\n5.5,7.5\n';
  const { status, stdout, stderr } = run('svd -', table);
  expect([status, stdout]).toEqual([0, expect.stringContaining('4×2')]);
  expect(stderr).toMatch(/^lapack-ts: warning: standard input: line 1: .* a header; .*\(see --header-rows\)\n$/);
  expect(json('svd - --header-rows 1', table)).toMatchObject({ m: 3, n: 2 });
});

test.each([
  ['svd a.csv a.csv', 2, 'svd takes one file'],
  ['svd a.csv --max-order 1', 1, 'past the limit of 1 for its shorter side (see --max-order)'],
])('%s fails with one line', expectFailure);
