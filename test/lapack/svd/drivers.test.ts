import fc from 'fast-check';
import * as lib from '../../../generated/routines';
import { setThreads } from '../../../lib/threads';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD, tune, workspaces } from '../../support/harness';
import { expectSvd } from './bidiagonals';
import { decompose, SPECTRA, withSpectrum } from './calls';
import { reported, toleranceIn } from './reported';

const ALL_JOBS = [...'ASON', ...[...'ASON'].flatMap((left) => [...'ASON'].map((right) => left + right))].filter(
  (jobs) => jobs !== 'OO',
);

describeAll('gesvd and gesdd', (p, kernels) => {
  function check(jobs, a, space?) {
    const result = decompose(lib, p, jobs, a, space);
    expect(result.info).toBe(0);
    expectSvd(p, a, result.s, result.u, result.vt);
    return result;
  }

  const distance = (s, values) => Math.max(...values.map((value, i) => Math.abs(s[i] - value)));

  function checkSpectrum(kind, m, n, jobs) {
    const { a, values } = withSpectrum(p, kind, m, n);
    expect(distance(check(jobs, a).s, values)).toBeLessThanOrEqual(5 * THRESHOLD * p.ulp * values[0]);
  }

  test('give the same leading vectors for every job, shape and panel width', () => {
    const size = fc.integer({ min: 1, max: 9 });
    const property = (m, n, panel) => {
      tune({ 1: panel, 3: 0 });
      const [a, k] = [p.random(m, n, m * n), Math.min(m, n)];
      const full = [check('A', a), check('AA', a)];
      for (const jobs of ALL_JOBS) {
        const [{ info, s, u, vt }, expected] = [decompose(lib, p, jobs, a), full[jobs.length - 1]];
        const errors = [
          u?.block(0, 0, m, k).minus(expected.u.block(0, 0, m, k)),
          vt?.block(0, 0, k, n).minus(expected.vt.block(0, 0, k, n)),
        ].map((error) => (error ? p.ratio(error, 1) : 0));
        expect([jobs, info, s, Math.max(...errors) < THRESHOLD]).toEqual([jobs, 0, expected.s, true]);
      }
    };
    fc.assert(fc.property(size, size, fc.nat(3), property), { seed: 2, numRuns: 7 });
  });

  test.each(Object.keys(SPECTRA))('decompose a matrix that is %s', (kind) => {
    checkSpectrum(kind, 27, 34, 'O');
    checkSpectrum(kind, 52, 27, 'S');
    checkSpectrum(kind, 9, 20, 'SA');
    checkSpectrum(kind, 13, 12, 'OS');
  });

  const large = { d: ['rank-deficient', 'S'], z: ['graded', 'SS'], s: ['clustered', 'S'] }[p.letter];
  if (kernels === 'simd' && large)
    test(`decompose a ${large[0]} matrix of order 300`, () => checkSpectrum(large[0], 300, 300, large[1]));

  if (kernels === 'simd' && p.isDouble) {
    test.each(['S', 'SS'])('give the same bits on three threads for job %s', (jobs) => {
      const a = p.random(200, 170 / p.width, 1);
      const bits = [1, 3].map((threads) => {
        setThreads(threads);
        const { s, u, vt } = decompose(lib, p, jobs, a);
        return Buffer.concat([s, u.re, u.im, vt.re, vt.im].map(({ buffer }) => new Uint8Array(buffer)));
      });
      setThreads(1);
      expect(bits[0].equals(bits[1])).toBe(true);
    });
  }

  test.each(reported(p, 'svd'))('get $id right', ({ a, expect: { error, values }, tol }) => {
    for (const jobs of ['N', 'A', 'NN', 'AA']) {
      if (error) expect(decompose(lib, p, jobs, a).info).toBe(jobs.length === 1 ? -4 : -5);
      else {
        const { s } = jobs[0] === 'A' ? check(jobs, p.round(a)) : decompose(lib, p, jobs, a);
        expect(distance(s, values)).toBeLessThan(toleranceIn(p, tol) * values[0]);
      }
    }
  });

  test('keep with vectors the small values that are found without', () => {
    const { a } = reported(p, 'svd').find(({ id }) => id === 'lapack-316');
    expect(decompose(lib, p, 'A', a).s.slice(1)).toEqual(decompose(lib, p, 'N', a).s.slice(1));
  });

  test.each(['A', 'OS'])('write nothing if A holds NaN, for job %s', (jobs) => {
    const a = p.random(3, 5, 1);
    a.set(2, 4, p.isComplex ? [0, NaN] : NaN);
    expect(decompose(lib, p, jobs, a)).toMatchObject({ info: -3 - jobs.length, s: p.reals(3), after: a });
  });

  test('take an empty matrix', () => {
    for (const jobs of ['N', 'NN']) expect(decompose(lib, p, jobs, new Dense(0, 3)).info).toBe(0);
  });

  // The reference's least LWORK for 7 × 10 and 200 × 7, real and complex.
  test.each([
    ['NN', 35, 35, 24, 21],
    ['SA', 35, 221, 24, 214],
    ['N', 70, 56, 24, 21],
    ['O', 245, 294, 73, 119],
    ['S', 196, 245, 24, 70],
    ['A', 196, 256, 24, 256],
  ])('take the least workspace for job %s, and no less', (jobs, ...least) => {
    [p.random(7, 10, 1), p.random(200, 7, 1)].forEach((a, shape) => {
      const info = (work, lwork) => decompose(lib, p, jobs, a, [work, lwork]).info;
      const minimum = least[shape + (p.isComplex ? 2 : 0)];
      expect(info(...workspaces(p, minimum, info)[1])).toBe(0);
      expect(info(p.array(minimum), minimum - 1)).toBe(-11 - jobs.length);
    });
  });

  test('report illegal arguments', () => {
    const [a, s] = [p.array(6), p.reals(2)];
    const rest = { m: 2, n: 3, a, lda: 2, s, u: a, ldu: 2, vt: p.array(9), ldvt: 3, work: null, lwork: 0 };
    const extra = p.isComplex ? { rwork: null } : {};
    const shared = [{ m: -1 }, { n: -1 }, { lda: 1 }, { ldu: 1 }, { ldvt: 2 }];
    expectArgumentErrors(p, 'gesvd', { jobu: 'A', jobvt: 'A', ...rest, ...extra }, [
      ...[{ jobu: '/' }, { jobvt: '/' }, { jobvt: 'O', jobu: 'O' }, { ldvt: 1, jobvt: 'S' }],
      ...shared,
    ]);
    const faults = [{ jobz: '/' }, { ldu: 1, jobz: 'O' }, ...shared];
    expectArgumentErrors(p, 'gesdd', { jobz: 'A', ...rest, ...extra, iwork: null }, faults);
    const short = { jobz: 'A', ...rest, vt: a, ...extra, iwork: null };
    expect(() => routine(p, 'gesdd')(...Object.values(short))).toThrow(/vt needs 9/);
  });
});
