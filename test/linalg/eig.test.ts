import { eig } from '../../linalg';
import { Dense } from '../support/dense';
import { PRECISIONS } from '../support/precisions';
import { close, column, expectEigenvectors, input, length, realParts } from './support';

const ALL = { vectors: 'both', condition: true, vectorCondition: true, residual: true } as const;

describe.each(PRECISIONS)('%s', (p) => {
  test.each([1, 2, 7, 40])('one matrix of order %i', (n) => {
    const a = p.random(n, n, n);
    const result = eig(input(p, a), ALL);
    expect(result.precision).toBe(p.isDouble ? 'double' : 'single');
    expectEigenvectors(p, result, a);
    expect(length(result.vector(n - 1))).toBeCloseTo(1, 5);
    expect(result.residual).toBeLessThan(20 * p.ulp);
    for (const bounds of [result.errorBounds, result.vectorErrorBounds]) {
      expect(bounds.filter((bound) => bound > 0 && bound < 1e5 * p.ulp)).toHaveLength(n);
    }
    expect(realParts(eig(input(p, a), { vectors: 'none' }).values)).toEqual(close(realParts(result.values), 3));
  });

  test.each([{ vectors: 'both', residual: true }, ALL, { ...ALL, balance: true }])('a pair, with %j', (options) => {
    const [a, b] = [p.random(12, 12, 1), p.random(12, 12, 2)];
    const result = eig(input(p, a), input(p, b), options);
    expectEigenvectors(p, result, a, b);
    expectEigenvectors(p, { ...result, alpha: undefined, beta: undefined }, a, b);
    expect(result.values.map((_, j) => length(result.leftVector(j)))).toEqual(close(Array(12).fill(1), 5));
    expect(result.residual).toBeLessThan(100 * p.ulp);
  });

  test('the residual is the stated one, also near overflow and underflow', () => {
    for (const scale of [1, p.overflow / 64, p.safeMin / p.ulp]) {
      const { residual } = eig(input(p, p.random(6, 6, 3).scaled(scale)), { residual: true });
      expect(residual / p.ulp).toBeGreaterThan(0.01);
      expect(residual / p.ulp).toBeLessThan(20);
    }
    if (p.isDouble) return;
    // Only single precision leaves a residual large enough to be recomputed to a few digits.
    const a = p.random(6, 6, 3);
    const { values, vector, residual } = eig(input(p, a), { residual: true });
    const each = values.map(({ re, im }, j) => {
      const x = column(vector(j));
      const r = a.times(x).minus(x.scaled([re, im]));
      return Math.hypot(...r.re, ...r.im) / Math.hypot(...a.re, ...a.im);
    });
    expect(residual / Math.max(...each)).toBeCloseTo(1, 4);
  });

  test('a singular B gives as many infinite eigenvalues as it lacks in rank', () => {
    for (const n of [3, 8, 30]) {
      const b = p.random(n, n - 2, n).times(p.random(n - 2, n, 5));
      const { kinds, values } = eig(input(p, p.random(n, n, 6)), input(p, b));
      expect(values.filter((_, j) => kinds[j] !== 'finite')).toEqual(Array(2).fill({ re: Infinity, im: 0 }));
    }
  });

  test('an empty and a zero matrix', () => {
    expect(eig(input(p, new Dense(0, 0)), ALL)).toMatchObject({ values: [], residual: 0, errorBounds: [] });
    expect(eig(input(p, new Dense(2, 2)), ALL)).toMatchObject({ residual: 0, conditionNumbers: [1, 1] });
  });
});

// prettier-ignore
describe('known answers', () => {
  test('conjugate pairs come unpacked', () => {
    const { values, vector } = eig([[0, -2], [2, 0]]);
    expect(values.map(({ im }) => im)).toEqual(close([2, -2]));
    expect(vector(1)).toEqual(vector(0).map(({ re, im }) => ({ re, im: 0 - im })));
  });

  test("condition numbers are those of the caller's matrix, balanced or not", () => {
    // The eigenvalues are ±1, with x = (10⁴, ±1) and y = (1, ±10⁴).
    for (const balance of [true, false]) {
      const { conditionNumbers } = eig([[0, 1e4], [1e-4, 0]], { condition: true, balance });
      expect(conditionNumbers).toEqual(close([5000.00005, 5000.00005], 6));
    }
    expect(eig([[3]], [[4]], { condition: true }).conditionNumbers).toEqual(close([1 / 5]));
  });

  test('error bounds cover the errors of an ill-conditioned matrix', () => {
    // The trace is 3 and the determinant 2.
    const k = 12345;
    const { values, errorBounds } = eig([[1 - k, k], [-1 - k, 2 + k]], { condition: true });
    values.forEach(({ re }, j) => expect(Math.abs(re - Math.round(re))).toBeLessThan(errorBounds[j]));
    expect(realParts(values)).toEqual(close([1, 2], 6));
    expect(Math.max(...errorBounds)).toBeLessThan(1e-6);
  });

  test('infinite and undetermined eigenvalues are named', () => {
    const { values, kinds } = eig([[6, 0, 0], [0, 1, 0], [0, 0, 0]], [[2, 0, 0], [0, 0, 0], [0, 0, 0]]);
    expect([...kinds].sort()).toEqual(['finite', 'infinite', 'undetermined']);
    expect(values[kinds.indexOf('finite')].re).toBe(3);
    expect(values[kinds.indexOf('undetermined')].re).toBeNaN();
  });

  test('a tiny β of a triangular pair is exact', () => {
    expect(realParts(eig([[1, 0], [0, 1]], [[1, 0], [0, 2 ** -80]]).values)).toEqual([1, 2 ** 80]);
  });

  test('the conjugate eigenvalues of a real pair are exact conjugates', () => {
    const { values: [first, second] } = eig([[1, -3], [2, 1]], [[3, 1], [0, 7]]);
    expect(second).toEqual({ re: first.re, im: -first.im });
  });
});

// prettier-ignore
test.each([
  [() => eig([[1]], { vectors: 'none' }).vector(0), "no right eigenvectors were computed; ask for vectors: 'right'"],
  [() => eig([[1]]).leftVector(0), 'no left eigenvectors were computed'],
  [() => eig([[1]]).vector(1), 'must be an integer from 0 to 0, but got 1'],
  [() => eig([[1]], { vector: true }), 'eig: unknown option "vector"'],
  [() => eig([[1]], { vectors: 1 }), 'eig: vectors must be "right" or "left"'],
  [() => eig([[1]], 'V'), 'options must be an object'],
  [() => eig([[1]], [[1, 2], [3, 4]]), 'eig: A is 1×1, but B is 2×2'],
  [() => eig([[1]], [[NaN]]), 'eig: B[0][0] (row 0, column 0, counted from 0) is NaN'],
])('refusal %#', (call, message) => expect(call).toThrow(message));
