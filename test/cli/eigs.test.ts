import fs from 'node:fs';
import { Arguments } from '../../cli/arguments';
import { readMatrix } from '../../io';
import { brusselatorFile } from '../../scripts/brusselator';
import { folderWith } from './run';

const N = 200;
const market = (symmetry, entries) =>
  `%%MatrixMarket matrix coordinate real ${symmetry}\n${N} ${N} ${entries.length}\n${entries.join('\n')}`;
const band = (offset, value) => Array.from({ length: N - offset }, (_, j) => `${j + 1 + offset} ${j + 1} ${value}`);
const { at, run, json, expectFailure, read } = folderWith({
  'second-difference.mtx': market('symmetric', [...band(0, 2), ...band(1, -1)]),
  'mass.mtx': market('general', band(0, 4)),
  'model.mtx': brusselatorFile(),
  'held.mtx': market('symmetric', [...band(0, 2), ...band(1, -1), '1 1 1e30', `${N} ${N} 1e30`]),
  'shift.mtx': market('general', band(1, 1)),
  'a.csv': '2,0\n0,-3',
  'kept.mtx': 'precious',
});
const near = ({ re, im }) => ({ re: expect.closeTo(re, 8), im: expect.closeTo(im, 8), converged: true });

test('the smallest eigenvalues of a pair, with their vectors and plot', () => {
  const report = json('eigs second-difference.mtx mass.mtx -k 3 --sigma 0 --vectors v.mtx --plot p.svg');
  const values = [1, 2, 3].map((j) => near({ re: Math.sin((j * Math.PI) / 2 / (N + 1)) ** 2, im: 0 }));
  expect(report).toMatchObject({ n: N, k: 3, values, flag: 0, symmetric: true, residual: expect.closeTo(0, 11) });
  const vectors = readMatrix(read('v.mtx'));
  expect(vectors).toMatchObject({ nrows: N, ncols: 3, complex: false });
  expect(vectors.data[N + 1] / vectors.data[N]).toBeCloseTo(2 * Math.cos((2 * Math.PI) / (N + 1)), 5);
  expect(read('p.svg').match(/<circle/g)).toHaveLength(3);
});

test('penalty rows hide nothing', () => {
  const values = [1, 2, 3].map((j) => near({ re: 2 - 2 * Math.cos((j * Math.PI) / (N - 1)), im: 0 }));
  expect(json('eigs held.mtx -k 3 --sigma 0')).toMatchObject({ values, flag: 0 });
});

test('values that mean nothing are a failure', () => {
  const { status, stderr } = run('eigs shift.mtx -k 1 --sigma 1.5');
  expect([status, stderr]).toEqual([1, expect.stringContaining('too sensitive to trust')]);
});

test('--which and a complex --sigma agree with eig', () => {
  const [first, second] = json('eig model.mtx --sort real').values;
  expect(json('eigs model.mtx -k2 --which LR').values).toMatchObject([first, second].map(near));
  const sigma = `${second.re.toFixed(2)}${second.im.toFixed(2)}i`;
  expect(json(`eigs model.mtx -k 1 --sigma ${sigma}`).values).toMatchObject([near(second)]);
});

test('the table, with fewer than six eigenvalues to be had', () => {
  expect(run('eigs a.csv').stdout).toMatch(
    /2 eigenvalues of largest modulus\n\n#.* residual\n1 +-[23]\.\d+e\+00 +0 +\d/,
  );
});

test('without convergence it reports, fails in one line, and writes nothing', () => {
  const { status, stdout, stderr } = run('eigs second-difference.mtx --maxit 1 --vectors kept.mtx --plot none.svg');
  expect({ status, stderr }).toEqual({
    status: 1,
    stderr: expect.stringMatching(/^lapack-ts: no convergence: .*--maxit.*\n$/),
  });
  expect(stdout).toContain('not converged');
  expect([read('kept.mtx'), fs.existsSync(at('none.svg'))]).toEqual(['precious', false]);
});

test('the forms of a complex number', () => {
  const parse = (text) => new Arguments('eigs', ['a', '--sigma', text], { sigma: 'string' }).complex('sigma');
  const forms = {
    '-2.5': [-2.5, 0],
    '12i': [0, 12],
    '-i': [0, -1],
    '1e-3+2e+1j': [1e-3, 20],
    '1 - .5i': [1, -0.5],
    '1e+2i': [0, 100],
  };
  for (const [text, [re, im]] of Object.entries(forms)) expect(parse(text)).toEqual({ re, im });
  for (const text of ['1,2', '1+', 'NaN', '1e999', '2i+1', ' '])
    expect(() => parse(text)).toThrow('--sigma must be a number');
});

test.each([
  ['eigs a.csv -k 3', 1, 'k is 3, but A has only 2 eigenvalues'],
  ['eigs a.csv -k 0', 2, ': -k must be a whole number of at least 1'],
  ['eigs a.csv --which SM', 2, 'use --sigma 0'],
  ['eigs a.csv --which LR --sigma 1', 2, 'exclude each other'],
])('%s fails with one line', expectFailure);
