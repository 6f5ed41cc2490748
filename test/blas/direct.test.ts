import { runInNewContext } from 'node:vm';
import * as lib from '../../index';
import { PRECISIONS } from '../support/precisions';

const n = 7;

/** The calls that have a direct way, by their name in double precision. */
const calls = (p, x, y, a) => {
  const [alpha, both] = [p.scalar(0.3, -0.7), [x, 1, y, 1]];
  const common = { axpy: [n, alpha, ...both], copy: [n, x, 2, y, 1], swap: [n, x, 1, y, 2], scal: [n, alpha, x, 2] };
  const named = Object.entries(common).map(([family, args]) => [p.name(family), args]);
  const real = p.isDouble ? 'd' : 's';
  const reducing = (family) => [(p.isComplex ? real : '') + p.name(family), [n, x, 2]];
  named.push(reducing('nrm2'), reducing('asum'), [`i${p}amax`, [n, x, 2]]);
  named.push([p.name(`${p.isComplex ? real : ''}rot`), [n, ...both, 0.6, 0.8]]);
  if (p.isComplex) {
    named.push(...['dotc', 'dotu'].map((family) => [p.name(family), [n, ...both]]));
    return [...named, [p.name(`${real}scal`), [n, 0.3, x, 2]]];
  }
  named.push(...['N', 'T'].map((trans) => [p.name('gemv'), [trans, n, 3, alpha, a, n + 1, x, 2, 0.1, y, 1]]));
  return [...named, [p.name('dot'), [n, ...both]], [p.name('ger'), [n, 3, alpha, ...both, a, n + 1]]];
};

describe.each(PRECISIONS)('a small call in precision %s', (p) => {
  const operands = () => [2 * n, 2 * n, 3 * n + 2].map((length, seed) => p.pack(p.random(length, 1, seed)));
  const { Call } = jest.requireActual(`../../${p.isDouble ? '' : 'generated/single/'}lib/precision/call`);
  afterEach(() => jest.restoreAllMocks());

  function outcome(arrays) {
    const checks = jest.spyOn(Call.prototype, 'vector');
    const results = calls(p, ...arrays).map(([name, args]) => {
      checks.mockClear();
      const result = [name, lib[name](...args), arrays.map((array) => [...array])];
      return { result, isChecked: checks.mock.calls.length > 0 };
    });
    return {
      results: results.map(({ result }) => result),
      checked: new Set(results.map(({ isChecked }) => isChecked)),
    };
  }

  test('skips the checked way, and has its bits', () => {
    const Foreign = runInNewContext(p.Real.name);
    const [direct, checked] = [outcome(operands()), outcome(operands().map((array) => new Foreign(array)))];
    expect([direct.checked, checked.checked]).toEqual([new Set([false]), new Set([true])]);
    expect(direct.results).toEqual(checked.results);
  });

  test('refuses every argument of a wrong type, and every array that is too short', () => {
    for (const [name, args] of calls(p, ...operands())) {
      args.forEach((value, k) => {
        const withValue = (other) => () => lib[name](...args.map((arg, i) => (i === k ? other : arg)));
        expect(withValue(typeof value === 'string' ? 1 : '1')).toThrow(`${name}: `);
        if (ArrayBuffer.isView(value)) expect(withValue(value.subarray(0, 2 * p.width))).toThrow(`but has 2`);
      });
    }
  });
});
