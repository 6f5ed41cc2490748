import { LapackError } from '../../linalg';
import { Dense } from '../support/dense';
import cases from '../support/everyday-cases.json';
import { seeded } from '../support/precisions';
import { fromRows } from './support';

const withImaginary = (re, im) => (im ? re.map((row, i) => row.map((x, j) => ({ re: x, im: im[i][j] }))) : re);

/** Declares a test for each reported input of the given functions. */
export function testReportedCases(functions) {
  test.each(cases.filter(({ op }) => op in functions))('$op: $id', ({ op, a, ai, b, q, r, expect: wanted, tol }) => {
    const call = () => functions[op](withImaginary(a, ai), b, q, r);
    if (wanted.error) return expect(call).toThrow(LapackError);
    const [x, exact] = [call(), Dense.fromRows(wanted.x, wanted.xi)];
    expect(typeof x[0][0]).toBe(wanted.xi ? 'object' : 'number');
    expect(fromRows(x).minus(exact).norm()).toBeLessThanOrEqual(tol * exact.norm());
  });
}

export function integers(rows, cols, seed) {
  const next = seeded(seed);
  return Dense.of(rows, cols, () => Math.round(3 * next()));
}

/** An integer matrix and its integer inverse, which hide a Jordan form without rounding. */
export function unimodular(n, seed) {
  const next = seeded(seed);
  let [s, inverse] = [Dense.identity(n), Dense.identity(n)];
  for (let k = 0; k < 2 * n; k++) {
    const [row, col, factor] = [k % n, (k + 1) % n, Math.round(1.4 * next())];
    const shear = (sign) => Dense.identity(n).map((z, i, j) => (i === row && j === col ? sign * factor : z));
    [s, inverse] = [s.times(shear(1)), shear(-1).times(inverse)];
  }
  return [s, inverse];
}

/** Every entry is right to the given relative error. */
export function expectEntries(rows, exact, tolerance) {
  fromRows(rows)
    .minus(fromRows(exact))
    .map(([re, im], i, j) => {
      expect(Math.hypot(re, im)).toBeLessThanOrEqual(tolerance * fromRows(exact).abs(i, j));
      return 0;
    });
}

export const expectHermitian = (x) => expect(x.minus(x.adjoint()).norm()).toBe(0);
