import { readMatrix } from '../../io';
import { brusselatorFile } from '../../scripts/brusselator';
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
])('solves %s', (files, x) => {
  json(`solve ${files} --out x.mtx`);
  expectSolution(x);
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
