import { readMatrix, writeMatrixMarket } from '../../io';
import { brusselatorFile } from '../../scripts/brusselator';
import { hilbert, penalized, unit } from '../solvers/systems';
import { folderWith } from './run';

const { run, json, expectFailure, read } = folderWith({
  'model.mtx': brusselatorFile(),
  'a.csv': '2,1\n1,3',
  'b.csv': '4\n7',
  'row.csv': '4,7',
  'complex-a.csv': '2i,1i\n1i,3i',
  'complex-b.csv': '4i\n7i',
  'singular.csv': '1,1\n1,1',
  'huge.mtx': '%%MatrixMarket matrix coordinate real general\n1000000000 1000000000 1\n1 1 1',
  'kept.mtx': 'precious',
  'penalty.mtx': writeMatrixMarket(penalized(20)),
  'hilbert9.mtx': writeMatrixMarket(hilbert(9)),
  'hilbert12.mtx': writeMatrixMarket(hilbert(12)),
  'e1.txt': unit(9, 0).join('\n'),
  'numbered.csv': '0,1\n2,1\n1,3',
  'numbered-b.csv': '0\n4\n7',
  'labelled.csv': '9,8,7\n6,2,1\n5,1,3',
});

const expectSolution = (values) =>
  expect([...readMatrix(read('x.mtx')).data]).toEqual(values.map((x) => expect.closeTo(x, 5)));

test('without b it solves for ones and says so', () => {
  const report = json('solve model.mtx --rtol 1e-10 --out x.mtx --plot p.svg');
  expect(report).toMatchObject({ flag: 0, n: 32, nnz: 124, rhs: 'A*ones', residual: expect.closeTo(0, 10) });
  expectSolution(Array(32).fill(1));
  expect(read('p.svg').match(/<circle/g)).toHaveLength(report.iterations + 1);
  expect(run('solve model.mtx --mixed').stdout).toMatch(
    /b = A·ones[^]*levels[^]*fill[^]*converged[^]*residual[^]*time/,
  );
});

test.each([
  ['a.csv b.csv', [1, 2]],
  ['a.csv row.csv', [1, 2]],
  ['a.csv complex-b.csv', [0, 1, 0, 2]],
  ['complex-a.csv b.csv', [0, -1, 0, -2]],
  ['complex-a.csv', [1, 0, 1, 0]],
  ['numbered.csv b.csv --header-rows 1', [1, 2]],
  ['numbered.csv numbered-b.csv --header-rows 1', [1, 2]],
  ['labelled.csv b.csv --header-rows 1 --label-columns 1', [1, 2]],
  ['labelled.csv numbered-b.csv --header-rows 1 --label-columns 1', [1, 2]],
  ['singular.csv b.csv --nullity 5', [2.75, 2.75]],
])('solves %s', (files, x) => {
  json(`solve ${files} --out x.mtx`);
  expectSolution(x);
});

test('--out writes a .npy vector, which serves as b', () => {
  json('solve a.csv b.csv --out x.npy');
  expect(read('x.npy')).toContain("'shape': (2,)");
  json('solve a.csv x.npy --out x.mtx');
  expectSolution([0.2, 0.6]);
});

test('badly scaled rows get an accurate x, and its true error is shown', () => {
  const report = json('solve penalty.mtx --out x.mtx');
  expect(report).toMatchObject({
    flag: 0,
    accurate: true,
    error: expect.closeTo(0, 5),
    errorEstimate: expect.closeTo(0, 5),
  });
  expectSolution(Array(400).fill(1));
  expect(run('solve penalty.mtx').stdout).toMatch(/estimated error +\d.*\ntrue error +\d/);
});

test('an ill-conditioned system is solved', () => {
  const { status, stdout } = run('solve hilbert9.mtx e1.txt --out x.mtx --json');
  expect([status, JSON.parse(stdout).strengthened]).toEqual([0, true]);
  expect(readMatrix(read('x.mtx')).data[0]).toBeCloseTo(81, 2);
});

test('an x in doubt gets a warning, and fails only under --etol', () => {
  for (const args of ['hilbert12.mtx', 'penalty.mtx --maxit 1']) {
    const { status, stdout, stderr } = run(`solve ${args}`);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^lapack-ts: warning: x may be inaccurate.*\n$/)]);
    expect(stdout).not.toContain('converged');
  }
  const { status, stderr } = run('solve hilbert12.mtx --etol 1e-6 --out kept.mtx');
  expect([status, stderr, read('kept.mtx')]).toEqual([
    1,
    expect.stringMatching(/^lapack-ts: x may be inaccurate/),
    'precious',
  ]);
});

test('a singular A is pointed to --nullity, which reports what it found', () => {
  expect(run('solve singular.csv b.csv')).toMatchObject({
    stdout: expect.stringMatching(/numerical rank +1,/),
    stderr: expect.stringContaining('see --nullity'),
  });
  const inconsistency = expect.closeTo(3 / Math.sqrt(130), 12);
  expect(json('solve singular.csv b.csv --nullity 1')).toMatchObject({ flag: 0, nullity: 1, inconsistency });
  expect(json('solve singular.csv --nullity 1').error).toBeLessThan(1e-12);
});

test('without convergence it reports, fails and replaces no file', () => {
  const { status, stdout, stderr } = run('solve singular.csv b.csv --out kept.mtx --plot failed.svg --json');
  expect([status, read('kept.mtx')]).toEqual([1, 'precious']);
  expect(JSON.parse(stdout).flag).toBeGreaterThan(0);
  expect(stderr).toMatch(/^lapack-ts: no convergence: .*\n$/);
  expect(read('failed.svg')).toContain('<polyline');
});

test.each([
  ['solve model.mtx b.csv', 1, 'b must be a vector of length 32, but b.csv is 2×1'],
  ['solve huge.mtx', 1, 'past the limit of 10000000 rows or columns'],
  ['solve a.csv --rtol fast', 2, '--rtol must be a positive number'],
  ['solve a.csv --param tau', 2, '--param must be NAME=VALUE'],
  ['solve a.csv --param nonsense=1', 1, 'nonsense'],
])('%s fails with one line', expectFailure);
