import fc from 'fast-check';
import * as lib from '../../../generated/routines';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD, workspaces } from '../../support/harness';
import { generalizedSteps } from './step-calls';

describeAll('ggsvp3 and tgsja', (p) => {
  const rwork = p.isComplex ? { rwork: null } : {};
  const ofRank = (m, n, rank, seed) => p.round(p.random(m, rank, seed).times(p.random(rank, n, seed + 1)));

  function expectFactored(x, left, middle, right) {
    const ratios = [p.ratio(left.times(middle).times(right.adjoint()).minus(x), x)];
    expect(Math.max(...ratios, p.orthogonality(left), p.orthogonality(right))).toBeLessThan(THRESHOLD);
  }

  function check(a, b, jobs = 'UVQ') {
    const { first, second, k, l, alpha, beta, ncycle } = generalizedSteps(lib, p, 'ggsvp3', jobs, a, b);
    const n = a.cols;
    expect([first.info, second.info, ncycle % 2]).toEqual([0, 0, 0]);
    expect([first.a.upper(k + l - n), first.b.upper(l - n)]).toEqual([first.a, first.b]);
    expectFactored(a, first.u, first.a, first.q);
    expectFactored(b, first.v, first.b, first.q);
    const r = Dense.of(k + l, n, (i, j) => (i < a.rows ? second.a.get(i, j) : second.b.get(i - k, j)));
    const d1 = Dense.of(a.rows, k + l, (i, j) => (i === j ? alpha[j] : 0));
    const d2 = Dense.of(b.rows, k + l, (i, j) => (i + k === j ? beta[j] : 0));
    expectFactored(jobs === 'III' ? first.a : a, second.u, d1.times(r), second.q);
    expectFactored(jobs === 'III' ? first.b : b, second.v, d2.times(r), second.q);
    return [k, l];
  }

  test('decompose any shapes and ranks', () => {
    const size = fc.nat(8);
    const property = (m, n, rows, rankA, rankB, jobs) =>
      void check(ofRank(m, n, rankA, 1), ofRank(rows, n, rankB, 3), jobs);
    fc.assert(fc.property(size, size, size, size, size, fc.constantFrom('UVQ', 'III'), property), {
      seed: 1,
      numRuns: 30,
    });
  });

  test.each([1, p.safeMin / p.ulp ** 2, p.overflow / 1024])('reveal the ranks of a pair of size %d', (size) => {
    expect(check(p.round(ofRank(8, 9, 2, 1).scaled(size)), p.round(ofRank(7, 9, 4, 3).scaled(size)))).toEqual([2, 4]);
  });

  test('are what the deprecated names compute', () => {
    const [a, b] = [p.random(5, 4, 1), p.random(3, 4, 2)];
    expect(generalizedSteps(lib, p, 'ggsvp', 'UVQ', a, b)).toEqual(generalizedSteps(lib, p, 'ggsvp3', 'UVQ', a, b));
    const [old, current] = ['ggsvd', 'ggsvd3'].map((family) => {
      const args = [new Int32Array(1), new Int32Array(1), p.pack(a), 5, p.pack(b), 3, p.reals(4), p.reals(4)];
      args.push(p.array(25), 5, p.array(9), 3, p.array(16), 4);
      const space = family === 'ggsvd' ? [p.array(16)] : [null, 0];
      return [routine(p, family)(...'UVQ', 5, 4, 3, ...args, ...space, ...Object.values(rwork), null), args];
    });
    expect(old).toEqual(current);
    expect(old[0]).toBe(0);
  });

  const [a, count] = [p.pack(p.random(2, 2, 1).upper()), new Int32Array(1)];
  const start = { jobu: 'U', jobv: 'V', jobq: 'Q', m: 2, p: 2, n: 2 };
  const pair = { a, lda: 2, b: a.slice(), ldb: 2, tola: 0, tolb: 0 };
  const factors = { u: p.array(4), ldu: 2, v: p.array(4), ldv: 2, q: p.array(4), ldq: 2 };
  const faults = [
    ...['jobu', 'jobv', 'jobq'].map((name) => ({ [name]: '/' })),
    ...['m', 'p', 'n'].map((name) => ({ [name]: -1 })),
    ...['lda', 'ldb', 'ldu', 'ldv', 'ldq'].map((name) => ({ [name]: 1 })),
  ];

  test('ggsvp3 reports illegal arguments, and takes every workspace', () => {
    const legal = { ...start, ...pair, k: count, l: count, ...factors, iwork: null, ...rwork, tau: null };
    for (const family of ['ggsvp3', 'ggsvp']) expectArgumentErrors(p, family, legal, faults);
    const run = (...space) => routine(p, 'ggsvp3')(...Object.values(legal), ...space);
    expect([...workspaces(p, 1, run), [p.array(1), 0]].map((space) => run(...space))).toEqual([0, 0, 0, -24]);
  });

  test('tgsja reports illegal arguments, and gives up on NaN', () => {
    const values = { alpha: p.reals(2), beta: p.reals(2) };
    const legal = { ...start, k: 0, l: 2, ...pair, ...values, ...factors, work: null, ncycle: count };
    expectArgumentErrors(p, 'tgsja', legal, [...faults, { k: -1 }, { k: 3 }, { l: -1 }, { l: 2, k: 1 }]);
    expect(routine(p, 'tgsja')(...Object.values({ ...legal, b: p.array(4) }))).toBe(1);
  });
});
