/** Inputs on which other libraries have failed. */
import { cholesky, det, eigh, inv, lstsq, lu, pinv, qr, solve, svd } from '../../linalg';
import { Dense } from '../support/dense';
import CASES from '../support/everyday-cases.json';
import { PRECISIONS } from '../support/precisions';
import { column, fromRows, input } from './support';

const rowsOf = (re, im?) => re.map((row, i) => row.map((entry, j) => (im ? [entry, im[i][j]] : Number(entry))));
const values = (result) => column(result.values);
const each = (a, b, n) =>
  Array.from({ length: n }, (_, j) => eigh(a, b, { subsetByIndex: [j, j], vectors: false }).values[0]);
const symmetric = [
  (a, b) => values(eigh(a, b, {})),
  (a, b) => values(eigh(a, b, { vectors: false })),
  (a, b) => values(eigh(a, b, { subsetByValue: [-Infinity, Infinity] })),
  (a, b) => column(each(a, b, a.length)),
];

/** Every way to the expected result, by operation. */
const WAYS = {
  eigh: symmetric,
  geigh: symmetric,
  svd: [{}, { full: true }, { vectors: false }].map((options) => (a) => values(svd(a, options))),
  lstsq: [(a, b) => fromRows(lstsq(a, b).x), (a, b) => fromRows(pinv(a)).times(fromRows(b))],
  cholesky: [(a) => fromRows(cholesky(a).l)],
  det: [(a) => column([det(a)])],
  inv: [(a) => fromRows(inv(a))],
  solve: [solve, (a, b) => lu(a).solve(b), (a, b) => qr(a).solve(b)].map((way) => (a, b) => fromRows(way(a, b))),
};
const byId = (id) => CASES.find((entry) => entry.id === id);

test.each(CASES.filter(({ op }) => op in WAYS))('$op: $id', ({ op, a, ai, b, expect: expected, tol }) => {
  for (const way of WAYS[op]) {
    const compute = () => way(rowsOf(a, ai), b);
    if (expected.error) {
      expect(compute).toThrow(/is Infinity|not positive definite|not symmetric|singular/);
      continue;
    }
    const wanted = expected.x ? Dense.fromRows(expected.x, expected.xi) : column(expected.values ?? [expected.det]);
    expect(compute().minus(wanted).norm()).toBeLessThanOrEqual(tol * wanted.norm());
  }
});

test('the small singular values of a companion matrix are the same with and without vectors', () => {
  const { a } = byId('lapack-316');
  expect(svd(a).values.slice(1)).toEqual(svd(a, { vectors: false }).values.slice(1));
});

test('the cases that failed in single precision', () => {
  const [s, c] = PRECISIONS.slice(2);
  const tiny = eigh(input(s, fromRows(byId('staticarrays-1299').a)));
  expect(tiny.values[1] / 2.618034e-30).toBeCloseTo(1, 5);
  expect(Math.hypot(...tiny.vector(0))).toBeCloseTo(1, 5);
  const { a, ai } = byId('julia-13243');
  const matrix = Dense.fromRows(a, ai);
  const l = fromRows(cholesky(input(c, matrix)).l);
  expect(c.ratio(l.times(l.adjoint()).minus(matrix), matrix)).toBeLessThan(1);
});
