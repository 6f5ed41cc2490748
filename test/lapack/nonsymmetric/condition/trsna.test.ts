import * as lib from '../../../../generated/routines';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD } from '../../../support/harness';
import { callTrsna, defectiveSchurForm, spreadSchurForm } from '../../../support/substitution';

describeAll('trsna', (p, kernels) => {
  function expectClose(actual, expected) {
    const errors = expected.map((value, i) => Math.abs(actual[i] / value - 1));
    expect(Math.max(...errors) / p.ulp).toBeLessThan(THRESHOLD);
  }

  test.each([1, 2 ** 40, 2 ** -40])('is exact for a triangle of order 2 and size %d', (size) => {
    const t = Dense.fromRows([
      [1, 4],
      [0, -2],
    ]);
    const { s, sep } = callTrsna(lib, p, 'B', t.scaled(size));
    expectClose(s, [0.6, 0.6]);
    expectClose(sep, [3 * size, 3 * size]);
  });

  test('finds the gaps between the eigenvalues of a diagonal matrix', () => {
    const n = kernels === 'simd' ? 100 : 20;
    const { s, sep } = callTrsna(
      lib,
      p,
      'B',
      Dense.of(n, n, (i, j) => (i === j ? i * i : 0)),
    );
    expectClose(s, Array(n).fill(1));
    expectClose(
      sep,
      Array.from({ length: n }, (_, i) => Math.abs(2 * i - 1)),
    );
  });

  if (!p.isComplex) {
    test('gives both halves of a pair the same numbers', () => {
      const { s, sep } = callTrsna(lib, p, 'B', defectiveSchurForm(p, 2, 2));
      expectClose(s, [0.8, 0.8]);
      expectClose(sep, [4, 4]);
    });
  }

  test('gives each job and each selection the numbers of the full call, and changes no input', () => {
    const n = 14;
    const t = spreadSchurForm(p, n, 3);
    const all = callTrsna(lib, p, 'B', t);
    expect(all.stored).toEqual(p.pack(t, all.ld));
    expect([callTrsna(lib, p, 'E', t).s, callTrsna(lib, p, 'V', t).sep]).toEqual([all.s, all.sep]);
    for (let k = 0; k < n; k++) {
      const flags = Array.from({ length: n }, (_, j) => j === k);
      const select = flags.slice();
      const { m, s, sep } = callTrsna(lib, p, 'B', t, select);
      const isPair = (k > 0 && t.abs(k, k - 1) !== 0) || (k + 1 < n && t.abs(k + 1, k) !== 0);
      expect([m, select, s[m], sep[m]]).toEqual([isPair ? 2 : 1, flags, NaN, NaN]);
      expectClose([s[m - 1], sep[m - 1]], [all.s[k], all.sep[k]]);
    }
  });

  test('finds repeated eigenvalues inseparable', () => {
    const { s, sep } = callTrsna(lib, p, 'B', defectiveSchurForm(p, 30));
    expect([...s, ...sep].every((value) => value >= 0 && value < 30 * p.ulp)).toBe(true);
  });

  const n = 3;
  const legal = () => ({
    ...{ job: 'B', howmny: 'A', select: null, n, t: p.pack(spreadSchurForm(p, n, 1)), ldt: n },
    ...{ vl: p.array(n * n), ldvl: n, vr: p.array(n * n), ldvr: n, s: p.reals(n), sep: p.reals(n), mm: n },
    ...{
      m: new Int32Array(1),
      work: p.array(n * (n + 6)),
      ldwork: n,
      more: p.isComplex ? p.reals(n) : new Int32Array(4),
    },
  });

  test('takes the documented workspace, and throws on less', () => {
    const run = (change) => routine(p, 'trsna')(...Object.values({ ...legal(), ...change }));
    expect([run({}), run({ n: 0 }), run({ job: 'E', work: p.array(1), ldwork: 1 })]).toEqual([0, 0, 0]);
    expect(() => run({ work: p.array(n) })).toThrow(/trsna: work needs/);
  });

  test('reports illegal arguments', () => {
    const faults = [
      { job: 'X' },
      { howmny: 'B' },
      { n: -1 },
      { ldt: 2 },
      { ldvl: 2 },
      { ldvr: 2 },
      { mm: 2, ldwork: 2 },
      { ldwork: 2 },
    ];
    expectArgumentErrors(p, 'trsna', legal(), faults);
  });
});
