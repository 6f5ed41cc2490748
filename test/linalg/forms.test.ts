import { hessenberg, LapackError, lyapunov, qz, schur, solve, sylvester } from '../../linalg';
import { PRECISIONS } from '../support/precisions';
import { close, expectFactors, expectSame, fromRows, input } from './support';

const REGIONS = {
  lhp: ({ re }) => re < 0,
  rhp: ({ re }) => re > 0,
  iuc: ({ re, im }) => Math.hypot(re, im) < 1,
  ouc: ({ re, im }) => Math.hypot(re, im) > 1,
};

function expectSorted({ values, selected }, test) {
  expect(selected).toBeGreaterThan(0);
  expect(values.map(test)).toEqual(values.map((_, j) => j < selected));
}

function expectZeroBelow(rows, subdiagonals) {
  expect(fromRows(rows).minus(fromRows(rows).upper(subdiagonals)).norm()).toBe(0);
}

describe.each(PRECISIONS)('%s', (p) => {
  const [a, b, c] = [1, 2, 3].map((seed) => p.random(11, 11, seed));
  const blocks = p.isComplex ? 0 : 1;

  test('hessenberg', () => {
    const { h, q } = hessenberg(input(p, a));
    expectFactors(p, a, q, h);
    expectZeroBelow(h, 1);
    expect(typeof h[0][0]).toBe(p.isComplex ? 'object' : 'number');
  });

  test.each(Object.keys(REGIONS))('schur and qz, sorted by %s', (sort) => {
    const form = schur(input(p, a), { sort });
    expectFactors(p, a, form.q, form.t);
    expectZeroBelow(form.t, blocks);
    expectSorted(form, REGIONS[sort]);

    const pair = qz(input(p, a), input(p, b), { sort });
    expectFactors(p, a, pair.q, pair.s, pair.z);
    expectFactors(p, b, pair.q, pair.t, pair.z);
    expectZeroBelow(pair.s, blocks);
    expectZeroBelow(pair.t, 0);
    expectSorted(pair, REGIONS[sort]);
  });

  test('a complex form is triangular', () => {
    const form = schur(input(p, a), { complex: true });
    expectFactors(p, a, form.q, form.t);
    expectZeroBelow(form.t, 0);
    expect(form.t.map((row, j) => row[j])).toEqual(form.values);
    expectZeroBelow(qz(input(p, a), input(p, b), { complex: true }).s, 0);
  });

  test('reordering leaves the first form usable and keeps a pair together', () => {
    for (const form of [schur(input(p, a)), qz(input(p, a), input(p, b))]) {
      const last = form.values.findLastIndex(({ im }) => im < 0);
      expectSorted(form.reorder('lhp'), REGIONS.lhp);
      const moved = form.reorder(form.values.map((_, j) => j === last));
      expect(moved.selected).toBe(1 + blocks);
      expect(moved.values[blocks].im).toBeCloseTo(form.values[last].im, 3);
      expectFactors(p, a, moved.q, moved.s ?? moved.t, moved.z);
    }
  });

  test('sylvester', () => {
    const [small, rhs] = [p.random(4, 4, 4), p.random(11, 4, 5)];
    const x = fromRows(sylvester(input(p, a), input(p, small), input(p, rhs)));
    expectSame(p, a.times(x).plus(x.times(small)), rhs, a.norm() * x.norm());
  });

  test('lyapunov', () => {
    const x = fromRows(lyapunov(input(p, a), input(p, c)));
    expectSame(p, a.times(x).plus(x.times(a.adjoint())), c, a.norm() * x.norm());
  });

  test('solve', () => {
    const rhs = p.random(11, 3, 6);
    const x = fromRows(solve(input(p, a), input(p, rhs)));
    expectSame(p, a.times(x), rhs, a.norm() * x.norm());
  });
});

test('empty matrices give empty results', () => {
  expect([hessenberg([]).h, schur([], { sort: 'lhp' }).t, qz([], [], { sort: 'lhp' }).s]).toEqual([[], [], []]);
  expect([solve([], []), lyapunov([], []), sylvester([], [], [])]).toEqual([[], [], []]);
});

// prettier-ignore
describe('failures', () => {
  const nearlySingular = [[1, 1], [1, 1 + 2 ** -52]];

  test('bad scaling is not taken for singularity', () => {
    expect(solve([[1e150, 2e50], [3e-50, 4e-150]], [5e50, 11e-150]).map((x, i) => x / [1e-100, 2][i])).toEqual(close([1, 1]));
  });

  test.each([
    [() => solve([[1, 2], [2, 4]], [1, 1]), 'solve: A is singular (dgetrf, INFO = 2)', 2],
    [() => solve(nearlySingular, [1, 2]), 'solve: A is singular to working precision', 3],
    [() => sylvester([[1]], [[-1]], [[1]]), 'A and −B share an eigenvalue', 1],
    [() => lyapunov([[0, 1], [-1, 0]], [[1, 0], [0, 1]]), 'A and −Aᴴ share an eigenvalue', 1],
  ])('carry INFO %#', (call, message, info) => {
    expect(call).toThrow(LapackError);
    expect(call).toThrow(expect.objectContaining({ info, message: expect.stringContaining(message) }));
  });

  test('an ill-conditioned system is solved on request', () => {
    expect(solve(nearlySingular, [1, 2], { allowIllConditioned: true })).toEqual([1 - 2 ** 52, 2 ** 52]);
  });

  test.each([
    [() => solve([[1]], [1, 2]), 'solve: A is 1×1, but b has 2 entries'],
    [() => solve([[1]], [NaN]), 'solve: b[0] is NaN'],
    [() => solve([[1e-200]], [1e200]), 'the solution overflows'],
    [() => sylvester([[1e-200]], [[0]], [[1e200]]), 'the solution overflows'],
    [() => sylvester([[1]], [[1]], [[1, 2]]), 'C must be 1×1 to fit A and B, but is 1×2'],
    [() => qz([[1]]), 'qz: B must be an array of rows'],
    [() => schur([[1]], { sort: 'left' }), "a selection must be 'lhp'"],
    [() => schur([[1]]).reorder([true, false]), 'a function or 1 booleans'],
    [() => schur([[1]]).reorder(), 'a selection must be'],
  ])('name the cause %#', (call, message) => expect(call).toThrow(message));
});
