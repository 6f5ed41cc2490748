/** Sorted results, typed arrays and plain data. */
import { eig, eigh, lu, schur, svd, tgevc, toPlain, trevc } from '../../linalg';
import { PRECISIONS } from '../support/precisions';
import { expectEigenvectors, fromRows, fromTyped, input } from './support';

const modulus = ({ re, im }) => Math.hypot(re, im);
const ORDERS = [
  ['LM', (value) => -modulus(value)],
  ['SM', modulus],
  ['LR', ({ re }) => -re],
  ['SR', ({ re }) => re],
  [(x, y) => x.im - y.im, ({ im }) => im],
];
const joined = ({ re, im }) => Array.from(re, (part, i) => ({ re: part, im: im ? im[i] : 0 }));

describe.each(PRECISIONS)('%s', (p) => {
  const [a, b] = [p.random(9, 9, 1), p.random(9, 9, 2)];

  test.each(ORDERS)('sort %s takes vectors and bounds along', (sort, key) => {
    for (const second of [undefined, b]) {
      const run = (options) =>
        eig(input(p, a), second && input(p, second), { vectors: 'both', condition: true, ...options });
      const [result, unsorted] = [run({ sort }), run({})];
      const keys = result.values.map(key);
      expect(keys).toEqual([...keys].sort((x, y) => x - y));
      expectEigenvectors(p, result, a, second);
      result.values.forEach((value, j) => {
        const former = unsorted.values.findIndex(({ re, im }) => re === value.re && im === value.im);
        for (const list of ['conditionNumbers', 'errorBounds']) expect(result[list][j]).toBe(unsorted[list][former]);
        expect([result.vectors[j], result.leftVectors[j]].map(joined)).toEqual([
          result.vector(j),
          result.leftVector(j),
        ]);
      });
    }
  });

  test('a typed matrix holds the same entries, in the precision of the call', () => {
    const { u } = svd(input(p, a), { typed: true });
    expect([u.data.constructor.name, u.complex]).toEqual([p.Real.name, p.isComplex]);
    expect(
      fromTyped(p, u)
        .minus(fromRows(svd(input(p, a)).u))
        .norm(),
    ).toBe(0);
  });
});

// prettier-ignore
describe('small cases', () => {
  const A = [[1, -4], [1, 1]];

  test('undetermined eigenvalues go last', () => {
    const pair = [[[0, 0, 0], [0, 1, 0], [0, 0, 6]], [[0, 0, 0], [0, 0, 0], [0, 0, 2]]];
    expect(eig(...pair, { sort: 'SM' }).kinds).toEqual(['finite', 'infinite', 'undetermined']);
    expect(eig(...pair, { sort: 'LR' }).kinds).toEqual(['infinite', 'finite', 'undetermined']);
  });

  test('vectors may be true or false', () => {
    expect(eig(A, { vectors: true }).vector(0)).toEqual(eig(A).vector(0));
    expect(eig(A, { vectors: false }).vectors).toEqual([]);
  });

  test('the enumerable members are as they were, and a caller may still add its own', () => {
    const result = eig(A);
    expect(Object.keys(result)).toEqual(['values', 'precision', 'vector', 'leftVector']);
    result.vectors = 'mine';
    expect({ ...result }.vectors).toBe('mine');
  });

  test('plain data survives JSON and structured cloning, with its vectors', () => {
    for (const result of [eig(A), eig(A, A), eigh([[2]]), schur(A), lu(A, { typed: true })]) {
      expect(() => structuredClone(result)).toThrow();
      expect(JSON.stringify(structuredClone(toPlain(result)))).toBe(JSON.stringify(toPlain(result)));
    }
    const result = eig(A);
    expect(JSON.parse(JSON.stringify(toPlain(result))).vectors.map(joined)).toEqual([0, 1].map(result.vector));
    expect(toPlain(result, { typed: true }).vectors[0].im).toBe(result.vectors[0].im);
  });

  test('the vectors of a Schur form are kept too, at the positions of their eigenvalues', () => {
    const [t, select] = [[[1, 3], [0, 5]], [false, true]];
    for (const result of [trevc(t, { select }), tgevc(t, [[1, 0], [0, 1]], { select })]) {
      expect(toPlain(result).vectors).toEqual([null, { re: [expect.closeTo(0.75, 14), expect.closeTo(1, 14)], im: null }]);
    }
  });

  test.each([
    [() => eig(A, { sort: 'up' }), "eig: sort must be 'LM', 'SM', 'LR', 'SR' or a comparison function"],
    [() => eig(A, { sort: 'LM' }).vector(2), 'from 0 to 1, but got 2'],
    [() => toPlain(1), 'toPlain: expected the result of a function'],
  ])('refusal %#', (call, message) => expect(call).toThrow(message));
});
