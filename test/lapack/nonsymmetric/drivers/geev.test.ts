import fc from 'fast-check';
import * as lib from '../../../../index';
import { hardCases } from '../../../support/hard-cases';
import {
  Dense,
  describeAll,
  expectArgumentErrors,
  PRECISIONS,
  seeded,
  THRESHOLD,
  tune,
  workspaces,
} from '../../../support/harness';
import { reducible } from '../../../support/reducible';
import { conjugated, drive, driverArguments, eigenResidual } from './calls';

function expectNormalized(p, v) {
  let [lengthError, realShare] = [0, 1];
  for (let j = 0; j < v.cols; j++) {
    const sizes = Array.from({ length: v.rows }, (_, i) => v.abs(i, j));
    lengthError = Math.max(lengthError, Math.abs(Math.hypot(...sizes) - 1));
    realShare = Math.min(realShare, Math.max(...sizes.filter((_, i) => v.get(i, j)[1] === 0)) / Math.max(...sizes));
  }
  expect(lengthError).toBeLessThan(THRESHOLD * p.ulp);
  expect(realShare).toBeGreaterThan(1 - 4 * p.ulp);
}

function expectEigensystem(p, a, { info, values, left, right }) {
  expect(info).toBe(0);
  if (right) expect(eigenResidual(p, a, values, right)).toBeLessThan(THRESHOLD);
  if (left) expect(eigenResidual(p, a.adjoint(), conjugated(values), left)).toBeLessThan(THRESHOLD);
  for (const v of [left, right]) if (v) expectNormalized(p, v);
}

describeAll('geev and geevx', (p) => {
  const geev = (a, options = {}) => drive(lib, p, 'geev', a, options);
  const geevx = (a, options = {}) => drive(lib, p, 'geevx', a, options);

  test.each([0, 1, 2, 3, 7, 24])('order %d, with the same eigenvalues for every job', (n) => {
    if (n > 20) tune({ 1: 3, 3: 0, 12: 11 });
    const a = reducible(p, n, n, 1);
    const results = ['VV', 'NV', 'VN', 'NN'].map(([jobvl, jobvr]) => geev(a, { jobvl, jobvr }));
    for (const result of results) {
      expectEigensystem(p, a, result);
      expect(result.values).toEqual(results[0].values);
    }
  });

  test('matrices of small integers, which are often defective or reducible', () => {
    const property = fc.property(fc.integer({ min: 2, max: 7 }), fc.nat(), (n, seed) => {
      const next = seeded(seed);
      const a = p.round(Dense.of(n, n, () => [Math.trunc(1.6 * next()), Math.trunc(1.2 * next())]));
      expectEigensystem(p, a, geev(a));
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test.each([p.safeMin * 16, p.overflow / 64])('entries of size %d', (size) => {
    const a = p.round(p.random(6, 6, 1).scaled(size));
    expectEigensystem(p, a, geev(a));
  });

  const cases = hardCases('eig').filter(({ isComplex }) => p.isComplex || !isComplex);
  test.each(cases.filter(({ a }) => Number.isFinite(a.norm())))('hard case $id', ({ a }) => {
    expectEigensystem(p, p.round(a), geev(a));
  });

  test('hard cases with known eigenvalues', () => {
    const values = (name) => geev(hardCases('eig').find(({ id }) => id === name).a).values;
    const frequencies = values('lapack-263').im.toSorted();
    const digits = p.isDouble ? 10 : 6;
    [-0.493286398187, -0.00822638419, 0.00822638419, 0.493286398187].forEach((x, i) =>
      expect(frequencies[i]).toBeCloseTo(x, digits),
    );
    for (const name of ['gla-demmel-1e-10', 'gla-demmel-1e-08']) {
      for (let i = 0; i < 4; i++) expect(values(name).abs(i, 0)).toBeCloseTo(1, digits - 1);
    }
    if (p.isComplex) expect(Math.max(...values('lapack-1160').im.map(Math.abs))).toBeLessThan(50 * p.ulp);
  });

  test.each([
    ['geev', -4],
    ['geevx', -6],
    ['gees', -5],
    ['geesx', -6],
  ])('%s refuses NaN and Inf with INFO %d, and writes nothing', (family, info) => {
    const infinite = p.random(9, 9, 1);
    infinite.set(8, 0, p.scalar(p.isComplex ? 0 : -Infinity, Infinity));
    for (const a of [infinite, hardCases('eig').find(({ id }) => id === 'julia-16758').a]) {
      expect(drive(lib, p, family, a)).toMatchObject({ ...driverArguments(p, family, a, {}), info });
    }
  });

  test.each([...'NPSB'])('geevx with balancing %s', (balanc) => {
    const a = reducible(p, 9, 4, 1);
    const both = geevx(a, { balanc, sense: 'B' });
    expectEigensystem(p, a, both);
    expect([both.ilo[0], both.ihi[0]]).toEqual('PB'.includes(balanc) ? [3, 7] : [1, 9]);
    const values = geevx(a, { balanc, sense: 'E' });
    expect([values.rconde, values.rcondv]).toEqual([both.rconde, p.reals(9)]);
    const vectors = geevx(a, { balanc, sense: 'V', jobvl: 'N', jobvr: 'N' });
    expect([vectors.rconde, vectors.rcondv]).toEqual([p.reals(9), both.rcondv]);
  });

  test.each([1, p.safeMin * 2 ** 10, p.overflow / 2 ** 10])(
    'geevx gives |uᴴ v|, and norms that scale by %d',
    (size) => {
      const a = p.random(6, 6, 2);
      // The estimates depend on the signs of the Schur vectors, which only a triangular matrix fixes.
      const [plain, scaled] = [1, size].map((factor) => geevx(a.upper().scaled(factor), { sense: 'V' }).rcondv);
      const { left, right, rconde, abnrm } = geevx(a.scaled(size), { balanc: 'N', sense: 'B' });
      expect(abnrm[0] / size).toBeCloseTo(a.norm(), 4);
      for (let j = 0; j < 6; j++) {
        expect(rconde[j]).toBeCloseTo(left.adjoint().times(right).abs(j, j), 4);
        expect(scaled[j] / size / plain[j]).toBeCloseTo(1, 4);
      }
    },
  );

  test.each([
    ['geev', {}, 20, 10],
    ['geev', { jobvl: 'N', jobvr: 'N' }, 15, 10],
    ['geevx', {}, 15, 10],
    ['geevx', { jobvl: 'N', jobvr: 'N' }, 10, 10],
    ['geevx', { sense: 'B' }, 55, 35],
  ])('workspace of %s %j', (family, options, real, complex) => {
    const a = p.random(5, 5, 3);
    const least = p.isComplex ? complex : real;
    const run = (work, lwork) => drive(lib, p, family, a, { ...options, work, lwork });
    for (const [work, lwork] of workspaces(p, least, (...query) => run(...query).info))
      expectEigensystem(p, a, run(work, lwork));
    const legal = driverArguments(p, family, a, { ...options, work: p.array(least), lwork: least });
    expectArgumentErrors(p, family, legal, [{ lwork: least - 1 }]);
  });

  test('argument errors', () => {
    const faults = [
      { jobvl: 'X' },
      { jobvr: 'X' },
      { n: -1 },
      { lda: 1 },
      { ldvl: 1 },
      { ldvr: 1 },
      { ldvl: 0, jobvl: 'N' },
    ];
    const legal = (family) => driverArguments(p, family, Dense.identity(2), {});
    expectArgumentErrors(p, 'geev', legal('geev'), faults);
    expectArgumentErrors(p, 'geevx', legal('geevx'), [
      ...faults,
      { balanc: 'X' },
      { sense: 'X' },
      { sense: 'E', jobvl: 'N' },
    ]);
  });
});

describe.each(PRECISIONS)('geev with default block sizes, %s', (p) => {
  test.each([80, 300])('order %d', (n) => {
    const a = p.random(n, n, n);
    const result = drive(lib, p, 'geev', a);
    expectEigensystem(p, a, result);
    expect(drive(lib, p, 'geev', a, { jobvl: 'N', jobvr: 'N' }).values).toEqual(result.values);
  });
});

// Balancing leaves such a matrix graded, and undoing it magnifies any error beside the norm. The reference's medians
// are about 1e-5.
test.each(PRECISIONS.filter((p) => p.isDouble))('companion matrices graded over 30 decades, %s', (p) => {
  const n = 80;
  const residuals = Array.from({ length: 9 }, (_, seed) => {
    const row = p.random(1, n, seed).map((x, _i, j) => x.map((part) => part * 10 ** ((-30 * j) / (n - 1))));
    const a = Dense.of(n, n, (i, j) => (i === 0 ? row.get(0, j) : Number(i === j + 1)));
    const { values, right } = drive(lib, p, 'geev', a, { jobvl: 'N' });
    return eigenResidual(p, a, values, right) * n * p.ulp;
  });
  expect(residuals.sort((x, y) => x - y)[4]).toBeLessThan(1e-3);
});
