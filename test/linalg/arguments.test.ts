import * as linalg from '../../linalg';
import { PRECISIONS } from '../support/precisions';
import { definite, fromRows, fromTyped, input } from './support';

// prettier-ignore
const T = [[0.5, 0], [0, 0.25]];
const matrices = (count) => new Array(count).fill(T);

/** The functions, by the number of matrices that they take. */
const COUNTS = Object.entries({
  1: 'cholesky cond det expm hessenberg inv logm lu norm nullSpace pinv qr rank schur slogdet sqrtm svd trevc trsna',
  2: 'discreteLyapunov eig eigh lstsq lyapunov matmul qz solve tgevc',
  3: 'sylvester',
  4: 'care dare',
}).flatMap(([count, names]) => names.split(' ').map((name) => [name, Number(count)]));

test.each([...COUNTS.map(([name, count]) => [name, matrices(count)]), ['trexc', [T, 0, 1]]])(
  '%s refuses a surplus matrix',
  (name, args) => {
    linalg[name](...args);
    for (const surplus of [[T], [{ data: [1], shape: [1, 1] }], [undefined, T], [null, T]]) {
      expect(() => linalg[name](...args, ...surplus)).toThrow(`${name}: got a matrix more than it takes`);
    }
  },
);

test.each(['expm', 'logm', 'sqrtm', 'hessenberg', 'det', 'slogdet'])('%s can be passed to map', (name) => {
  expect([T, T].map(linalg[name])).toEqual([linalg[name](T), linalg[name](T)]);
});

test('an unknown option, or a factor in its place, is refused', () => {
  expect(() => linalg.expm(T, { type: true })).toThrow('expm: unknown option "type"');
  expect(() => linalg.expm(T, 0.5)).toThrow('expm: options must be an object');
});

describe.each(PRECISIONS)('typed results in %s', (p) => {
  const a = input(p, definite(p, 3, 1));
  const expectAlike = (typed, rows) => {
    expect([typed.data.constructor, typed.complex]).toEqual([a.data.constructor, p.isComplex]);
    expect(fromTyped(p, typed)).toEqual(fromRows(rows));
  };

  test.each(COUNTS.filter(([name]) => /expm|logm|sqrtm|apunov|sylvester|are/.test(name)))('%s', (name, count) => {
    const args = new Array(count).fill(a);
    expectAlike(linalg[name](...args, { typed: true }), linalg[name](...args));
  });

  test.each([
    ['hq', (options) => linalg.hessenberg(a, options)],
    ['tq', (options) => linalg.schur(a, { sort: 'rhp', ...options }).reorder([false, false, true])],
    ['stqz', (options) => linalg.qz(a, a, options).reorder('rhp')],
    ['tq', (options) => linalg.trexc(linalg.schur(a, { typed: true }).t, 0, 2, options)],
  ])('factors %s', (members, call) => {
    const [typed, rows] = [call({ typed: true }), call({})];
    for (const member of members) expectAlike(typed[member], rows[member]);
  });

  test('changing a typed factor leaves a later reordering as it was', () => {
    const form = linalg.schur(a, { typed: true });
    const before = form.reorder('rhp').t;
    form.t.data.fill(0);
    expect(form.reorder('rhp').t).toEqual(before);
  });
});

test('the typed root of a real matrix says that it is complex', () => {
  expect(linalg.sqrtm([[-4]], { typed: true })).toEqual({
    nrows: 1,
    ncols: 1,
    data: Float64Array.of(0, 2),
    complex: true,
  });
});
