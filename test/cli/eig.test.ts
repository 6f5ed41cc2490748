import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { eig } from '../../linalg';
import { readMatrix } from '../../io';
import { version } from '../../package.json';
import { brusselatorFile, MODEL } from '../../scripts/brusselator';
import { folderWith, ROOT } from './run';

const A = '1,2\n3,4\n';
const HOSTILE = "a&b's #1;.csv";
const { at, run, json, expectFailure, read } = folderWith({
  'a.csv': A,
  'a.gz': gzipSync(A),
  [HOSTILE]: A,
  'rotation.txt': '0 -1\n1 0',
  'pair-a.csv': '6,0,0\n0,1,0\n0,0,0',
  'pair-b.csv': '2,0,0\n0,0,0\n0,0,0',
  'ragged.csv': '1,2\n3',
  'wide.csv': '1,2,3\n4,5,6',
  'unclear.tsv': '1,234\t0\n0\t1',
  'large.mtx': '%%MatrixMarket matrix coordinate real general\n20000 20000 1\n1 1 1',
  'model.mtx': brusselatorFile(),
  'symmetric.csv': '2,1\n1,2',
  'definite.csv': '4,0\n0,4',
  'large one.mtx': '%%MatrixMarket matrix coordinate real general\n6000 6000 1\n1 1 1',
  'kept.mtx': 'precious',
});

test('--json gives the eigenvalues, their bounds and the residual, from a file, gzip or standard input', () => {
  const report = json('eig a.csv');
  const values = [-1, 1].map((sign) => ({
    re: expect.closeTo((5 + sign * Math.sqrt(33)) / 2, 14),
    im: 0,
    condition: expect.closeTo(Math.sqrt(34 / 33), 14),
    errorBound: expect.closeTo(0, 14),
  }));
  expect(report).toMatchObject({ n: 2, values, residual: expect.closeTo(0, 15) });
  for (const other of [json('eig a.gz'), json('eig -', A), json('eig', A)]) expect(other.values).toEqual(report.values);
  expect(Object.keys(json('eig a.csv --values-only').values[0])).toEqual(['re', 'im']);
});

test('the table has a line for each eigenvalue', () => {
  const { stdout } = run('eig rotation.txt');
  expect(stdout).toMatch(/^2 +0\.0{15}e\+00 +-1\.0{15}e\+00 +1\.00e\+00 +1\.1e-16$/m);
  expect(stdout).toContain('Largest residual');
});

test('a pair shows infinite and undetermined eigenvalues as such', () => {
  const { values } = json('eig pair-a.csv pair-b.csv --sort modulus');
  expect(values).toMatchObject([
    { kind: 'infinite', re: null, im: null, alpha: { re: 1, im: 0 }, beta: { re: 0, im: 0 } },
    { kind: 'finite', re: 3, im: 0 },
    { kind: 'undetermined', re: null, im: null },
  ]);
  expect(run('eig pair-a.csv pair-b.csv --sort real --plot pair.svg').stdout).toMatch(/1 +infinite[^]*3 +undetermined/);
  expect(read('pair.svg')).toContain('2 not finite');
});

test("the bundled matrix is the script's, and its leading eigenvalue is the model's", () => {
  expect(fs.readFileSync(path.join(ROOT, 'examples/brusselator.mtx'), 'utf8')).toBe(brusselatorFile());
  // The smoothest sine mode decouples into a 2×2 problem.
  const { points, a, b, du, dv } = MODEL;
  const decay = (2 * (points + 1) * Math.sin(Math.PI / 2 / (points + 1))) ** 2;
  const [p, q] = [b - 1 - du * decay, -a * a - dv * decay];
  const [re, im] = [(p + q) / 2, Math.sqrt(a * a * b - ((p - q) / 2) ** 2)];
  expect(json('eig model.mtx --sort real').values[0]).toMatchObject({
    re: expect.closeTo(re, 11),
    im: expect.closeTo(im, 11),
  });
});

test('--vectors reads back exactly, in the order of the listed eigenvalues', () => {
  json('eig a.csv --sort real --vectors v.mtx');
  const { vector } = eig(readMatrix(A), { condition: true });
  expect([...readMatrix(read('v.mtx')).data]).toEqual([...vector(1), ...vector(0)].map(({ re }) => re));
  json('eig rotation.txt --vectors v.mtx.gz');
  expect(readMatrix(gunzipSync(fs.readFileSync(at('v.mtx.gz'))))).toMatchObject({ nrows: 2, ncols: 2, complex: true });
});

test('--vectors writes .npy by the name of the file', () => {
  for (const name of ['v.mtx', 'v.npy']) json(`eig model.mtx --vectors ${name}`);
  expect(fs.readFileSync(at('v.npy'), 'latin1')).toContain("'descr': '<c16', 'fortran_order': True, 'shape': (32, 32)");
  expect(readMatrix(fs.readFileSync(at('v.npy')))).toEqual(readMatrix(read('v.mtx')));
});

test('--plot draws each eigenvalue, and a file name stays text', () => {
  expect(run(['eig', HOSTILE, '--plot', 'p.svg']).status).toBe(0);
  expect(read('p.svg').match(/<circle/g)).toHaveLength(2);
  expect(read('p.svg')).toContain('Eigenvalues of a&#38;b&#39;s #1;.csv');
});

test('--symmetric gives real values, ascending unless sorted, and vectors that are orthonormal in B', () => {
  const values = (...list) => list.map((re) => ({ re: expect.closeTo(re, 14), im: 0 }));
  expect(json('eig symmetric.csv --symmetric')).toMatchObject({
    values: values(1, 3),
    residual: expect.closeTo(0, 15),
  });
  expect(json('eig symmetric.csv definite.csv --symmetric --sort real --vectors v.mtx').values).toEqual(
    values(0.75, 0.25),
  );
  const [first, second] = readMatrix(read('v.mtx')).data;
  expect(first * second).toBeCloseTo(1 / 8, 14);
  expectFailure('eig a.csv --symmetric', 1, 'A is not symmetric');
});

test('a matrix that is too large is referred to eigs', () => {
  expectFailure(['eig', 'large one.mtx', '--sort', 'real'], 1, "run: lapack-ts eigs 'large one.mtx' -k 6 --which LR\n");
});

test('a failed run leaves existing files as they were, and nothing else behind', () => {
  const before = fs.readdirSync(at('.'));
  expectFailure('eig ragged.csv --vectors kept.mtx', 1, 'ragged.csv: line 2: this row has 1 entry');
  expectFailure('eig a.csv --vectors kept.mtx --plot missing/p.svg', 1, 'cannot write missing/p.svg: no such file');
  expectFailure('eig a.csv --vectors a.csv', 2, 'which this run already uses');
  if (fs.existsSync('/dev/full')) expectFailure('eig a.csv --vectors kept.mtx --plot /dev/full', 1, 'no space left');
  expect([read('kept.mtx'), read('a.csv'), fs.readdirSync(at('.'))]).toEqual(['precious', A, before]);
});

test('an option settles an ambiguous table', () => {
  expectFailure('eig unclear.tsv', 1, 'give the decimal mark (see --decimal)');
  expect(json('eig unclear.tsv --decimal .').values[0].re).toBe(1234);
});

test.each([
  ['eig nothing.mtx', 1, 'nothing.mtx: no such file or directory'],
  ['eig .', 1, '.: is a directory'],
  ['eig', 1, 'standard input: the input holds no numbers'],
  ['eig wide.csv', 1, 'must be square, but is 2×3'],
  ['eig a.csv pair-b.csv', 1, 'a.csv is 2×2, but pair-b.csv is 3×3'],
  ['eig large.mtx', 1, 'the matrix is 20000×20000, past the limit of 5000 rows or columns (see --max-order)'],
  ['eig large.mtx --max-order 20000', 1, 'dense entries; for a few eigenvalues, run: lapack-ts eigs large.mtx -k 6'],
  ['eig a.csv --jsn', 2, 'eig has no option "--jsn"'],
  ['eig a.csv --plot --json', 2, '--plot needs a value'],
  ['eig a.csv --sort up', 2, '--sort must be "real" or "modulus"'],
  ['eig a.csv a.csv a.csv', 2, 'one or two files'],
  ['a.csv', 2, 'expected the command eig, eigs, svd or solve, but got "a.csv"'],
])('%s fails with one line', expectFailure);

test('--help and --version', () => {
  expect(run('eig --help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage: lapack-ts eig') });
  expect(run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});
