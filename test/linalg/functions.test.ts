import fc from 'fast-check';
import { expm, logm, schur, sqrtm } from '../../linalg';
import { Dense, describeAll, PRECISIONS } from '../support/harness';
import { expectEntries, expectHermitian, integers, testReportedCases, unimodular } from './cases';
import { diagonal, expectSame, fromRows, input } from './support';

const { E, PI, cos, exp, sin, sinh } = Math;
const holds = (check) =>
  fc.assert(fc.property(fc.integer({ min: 1, max: 9 }), fc.nat(), check), { seed: 1, numRuns: 15 });

testReportedCases({ expm, logm, sqrtm });

describeAll('matrix functions', (p) => {
  const apply = (f, a) => fromRows(f(input(p, a)));
  const spectrum = (x) => schur({ data: PRECISIONS[1].pack(x), shape: [x.rows, x.cols], complex: true }).values;

  test('sqrtm(A)² = A, with eigenvalues in the right half plane', () => {
    const check = (n, seed) => {
      const a = p.random(n, n, seed);
      const x = apply(sqrtm, a);
      expectSame(p, x.times(x), a, x.norm() ** 2);
      for (const { re, im } of spectrum(x)) expect(re > 1e-4 || (re > -1e-4 && im > 0)).toBe(true);
    };
    holds(check);
    check(60, 1);
  });

  test('expm(logm A) = A, with eigenvalues in the principal strip', () => {
    const check = (n, seed) => {
      const a = p.random(n, n, seed);
      const x = logm(input(p, a));
      expectSame(p, fromRows(expm(x)), a, a.norm() * Math.max(1, fromRows(x).norm()));
      for (const { im } of spectrum(fromRows(x))) expect(Math.abs(im - 1e-3)).toBeLessThan(PI);
    };
    holds(check);
    check(60, 1);
  });

  test.each([1e-3, 0.1, 0.6, 1.5, 4, 40])('expm of a normal matrix of size %d', (size) => {
    const q = fromRows(schur(input(p, p.random(6, 6, 2))).q);
    const values = [-1, -0.6, -0.1, 0.3, 0.8, 1].map((x) => x * size);
    const [a, exact] = [values, values.map(exp)].map((d) => q.times(diagonal(d)).times(q.adjoint()));
    expectSame(p, apply(expm, a), exact, exact.norm() * Math.max(1, size));
  });

  test('results keep the field, precision and symmetry of a definite matrix', () => {
    const g = p.random(5, 5, 3);
    const a = g.plus(g.adjoint()).plus(Dense.identity(5).scaled(9));
    for (const f of [expm, logm, sqrtm]) {
      expect(typeof f(input(p, a))[0][0]).toBe(p.isComplex ? 'object' : 'number');
      expectHermitian(apply(f, a));
      expect(p.round(apply(f, a))).toEqual(apply(f, a));
    }
  });
});

describe.each(PRECISIONS)('multiple eigenvalues, %s', (p) => {
  const forSimilar = (rows, check) => {
    for (let seed = 0; seed < 20; seed++) {
      const [s, inverse] = unimodular(rows.length, seed);
      const hide = (form) => s.times(fromRows(form)).times(inverse);
      check(input(p, hide(rows)), hide);
    }
  };
  const expectNear = (x, exact) => expect(fromRows(x).minus(exact).norm()).toBeLessThan(1e4 * p.ulp * exact.norm());

  test('a semisimple zero has the principal root', () => {
    forSimilar(
      [
        [0, 0, 0],
        [0, 4, 0],
        [0, 0, 0],
      ],
      (a, hide) =>
        expectNear(
          sqrtm(a),
          hide([
            [0, 0, 0],
            [0, 2, 0],
            [0, 0, 0],
          ]),
        ),
    );
  });

  test('a defective zero has none', () => {
    forSimilar(
      [
        [0, 1, 0],
        [0, 0, 0],
        [0, 0, 2],
      ],
      (a) => expect(() => sqrtm(a)).toThrow('0 is a defective eigenvalue'),
    );
  });

  test.each([0, 1])('a double −1 with coupling %d stays on one side of the cut', (c) => {
    const i = (im) => ({ re: 0, im });
    forSimilar(
      [
        [-1, c, 0],
        [0, -1, 0],
        [0, 0, 1],
      ],
      (a, hide) => {
        expectNear(
          sqrtm(a),
          hide([
            [i(1), i(-c / 2), 0],
            [0, i(1), 0],
            [0, 0, 1],
          ]),
        );
        expectNear(
          logm(a),
          hide([
            [i(PI), -c, 0],
            [0, i(PI), 0],
            [0, 0, 0],
          ]),
        );
      },
    );
  });

  test('a singular matrix has no logarithm, and a real root if it is semidefinite', () => {
    for (let seed = 0; seed < 20; seed++) {
      const g = integers(5, 3, seed);
      const a = g.times(g.adjoint());
      expect(() => logm(input(p, g.times(integers(3, 5, seed + 50))))).toThrow('so it has no logarithm');
      const x = sqrtm(input(p, a));
      expect(typeof x[0][0]).toBe(p.isComplex ? 'object' : 'number');
      expectSame(p, fromRows(x).times(fromRows(x)), a);
    }
  });
});

// prettier-ignore
test.each([
  [expm, [[1, 1e17], [0, -1]], [[E, 1e17 * sinh(1)], [0, 1 / E]]],
  [expm, [[0, 1e12], [-1e-12, 0]], [[cos(1), 1e12 * sin(1)], [-1e-12 * sin(1), cos(1)]]],
  [expm, [[-1e200, 1], [1, -1e200]], [[0, 0], [0, 0]]],
  [expm, [[0, 0], [0, 0]], [[1, 0], [0, 1]]],
  [logm, [[1, 1e200], [0, 1]], [[0, 1e200], [0, 0]]],
  [logm, [[1e-30, 1], [0, 1]], [[Math.log(1e-30), -Math.log(1e-30)], [0, 0]]],
  [logm, [[cos(3.14), sin(3.14)], [-sin(3.14), cos(3.14)]].map((row) => row.map((x) => E * x)), [[1, 3.14], [-3.14, 1]]],
  [sqrtm, [[0, 1, 1], [0, 1, 1], [0, 0, 0]].map((row) => row.map((x) => 4 * x)), [[0, 2, 2], [0, 2, 2], [0, 0, 0]]],
  [sqrtm, [[1e-40, 1], [0, 1e40]], [[1e-20, 1e-20], [0, 1e20]]],
  [sqrtm, [[{ re: -4, im: -0 }]], [[{ re: 0, im: 2 }]]],
  [sqrtm, [[0, 0], [0, 0]], [[0, 0], [0, 0]]],
])('closed form %#', (f, a, exact) => expectEntries(f(a), exact, 1e-14));

test('empty, misshapen and overflowing input', () => {
  for (const f of [expm, logm, sqrtm]) {
    expect(f([])).toEqual([]);
    expect(() => f([[1, 2]])).toThrow('A must be square');
    expect(() => f([[NaN]])).toThrow('is NaN');
  }
  expect(() => expm([[710]])).toThrow('expm: the result overflows');
  expect(() =>
    expm([
      [1e300, 1e300],
      [1e300, 1e300],
    ]),
  ).toThrow('expm: the result overflows');
});
