import fc from 'fast-check';
import * as lib from '../../../generated/routines';
import { setThreads } from '../../../lib/threads';
import { Dense, describeAll, PRECISIONS, THRESHOLD, tune } from '../../support/harness';
import { argumentsFor, call, exists, inField, solve, takes, TWO_STAGE } from './calls';
import { expectEigenpairs, expectValues, timesValues } from './checks';
import { definite, DENSE, hermitian, TRIDIAGONALS } from './matrices';
import REPORTED from './reported-cases.json';

const STANDARD = ['syev', 'syevd', 'syevx', 'syevr', 'spev', 'spevd', 'spevx', 'sbev', 'sbevd', 'sbevx'];
const DEFINITE = ['sygv', 'sygvd', 'sygvx', 'spgv', 'spgvd', 'spgvx'];
const BAND_PAIRS = ['sbgv', 'sbgvd', 'sbgvx'];
const TRIDIAGONAL = ['stev', 'stevd', 'stevr', 'stevx', 'stemr'];

/** A matrix that the family can take. */
const inputFor = (p, family, n, seed) => (takes(family, 'd') ? TRIDIAGONALS.random : hermitian)(p, n, seed);

describeAll('symmetric drivers', (p) => {
  const families = [...STANDARD, ...DEFINITE, ...BAND_PAIRS, ...TRIDIAGONAL].filter((family) => exists(p, family));

  test.each(families)('%s finds every pair, and the same values alone', (family) => {
    for (const [n, uplo] of [
      [0, 'U'],
      [1, 'L'],
      [2, 'U'],
      [7, 'L'],
      [28, 'U'],
    ]) {
      const A = inputFor(p, family, n, n);
      const result = solve(lib, p, family, A, { uplo });
      expect(result.values).toHaveLength(n);
      expectEigenpairs(p, A, result);
      if (result.ifail) expect([...result.ifail]).toEqual(Array(n).fill(0));
      const alone = { uplo, jobz: 'N', z: null, ldz: 1, q: null, isuppz: null, ifail: null };
      expectValues(p, solve(lib, p, family, A, alone).values, result.values, A.norm());
    }
  });

  test.each(families.filter((family) => takes(family, 'range')))('%s selects by rank and by value', (family) => {
    const A = inputFor(p, family, 12, 3);
    const all = solve(lib, p, family, A).values;
    const between = (i) => (all[i - 1] + all[i]) / 2;
    for (const [first, end, options] of [
      [2, 5, { range: 'I', il: 3, iu: 5 }],
      [11, 12, { range: 'I', il: 12, iu: 12, abstol: 1e-2 }],
      [0, 12, { abstol: 2 * p.safeMin }],
      [4, 9, { range: 'V', vl: between(4), vu: between(9), uplo: 'U' }],
      [0, 11, { range: 'V', vl: -Infinity, vu: between(11) }],
      [0, 0, { range: 'V', vl: 100, vu: Infinity }],
    ]) {
      // Z has only the columns that are needed.
      const result = solve(lib, p, family, A, { ...options, z: p.array(13 * (end - first) - 1) });
      expectValues(p, result.values, all.slice(first, end), A.norm());
      expectEigenpairs(p, A, result);
    }

    const args = argumentsFor(p, family, A, { range: 'V', vl: -100, vu: 100, z: p.array(13 * 11) });
    const before = structuredClone(args);
    expect(() => lib[p.name(inField(p, family))](...Object.values(args))).toThrow(/z needs 155 .*but has 143/);
    for (const name in args) if (args[name]?.buffer) expect([...args[name]]).toEqual([...before[name]]);
  });

  test.each(families)('%s copes with both ends of the range', (family) => {
    const A = inputFor(p, family, 6, 4);
    for (const size of [p.overflow / 16, p.safeMin / p.ulp, Math.sqrt(p.safeMin)]) {
      const factor = 2 ** Math.round(Math.log2(size));
      const subset = takes(family, 'range') ? [{ range: 'V', vl: 0, vu: 8 * factor }] : [];
      for (const options of [{}, ...subset]) {
        const { values, vectors } = solve(lib, p, family, A.scaled(factor), options);
        expect(values.length).toBeGreaterThan(1);
        expectEigenpairs(p, A, { values: values.map((value) => value / factor), vectors });
      }
    }
  });

  test.each(families)('%s refuses NaN and Inf, and writes nothing', (family) => {
    for (const name of ['a', 'b', 'ab', 'bb', 'ap', 'bp', 'd', 'e'].filter((name) => takes(family, name))) {
      for (const bad of [NaN, -Infinity]) {
        const args = argumentsFor(p, family, inputFor(p, family, 9, 1));
        args[name][2 * p.width - 1 + (name === 'd' || name === 'e' ? 0 : p.width)] = bad;
        const before = Object.values(args).map((value) => String(value));
        const info = lib[p.name(inField(p, family))](...Object.values(args));
        expect(info).toBe(-1 - Object.keys(args).indexOf(name));
        expect(Object.values(args).map((value) => String(value))).toEqual(before);
      }
    }
  });

  test.each(DEFINITE)('%s solves the three kinds of problem', (family) => {
    const [A, B] = [hermitian(p, 27, 1), definite(p, 27, 2)];
    for (const [itype, uplo] of [
      [1, 'U'],
      [1, 'L'],
      [2, 'U'],
      [2, 'L'],
      [3, 'U'],
      [3, 'L'],
    ]) {
      const { values, vectors: Z, b } = solve(lib, p, family, A, { itype, uplo, B, range: 'I', il: 3, iu: 9 });
      const scaled = timesValues(Z, values);
      const [first, second] = itype === 2 ? [A, B] : [B, A];
      const residual = itype === 1 ? A.times(Z).minus(B.times(scaled)) : first.times(second.times(Z)).minus(scaled);
      expect(p.ratio(residual, A.norm() * (itype === 1 ? 1 : B.norm()) * Z.norm())).toBeLessThan(THRESHOLD);
      // For type 3, Zᴴ B⁻¹ Z = I means Zᴴ A Z = Λ.
      const [weight, gram] =
        itype === 3 ? [A, timesValues(Dense.identity(Z.cols), values)] : [B, Dense.identity(Z.cols)];
      expect(p.ratio(Z.adjoint().times(weight).times(Z).minus(gram), gram)).toBeLessThan(THRESHOLD);
      if (!b) continue;
      const stored = p.unpack(b, 27, 27, 28);
      const U = (uplo === 'U' ? stored : stored.adjoint()).upper();
      expect(p.ratio(U.adjoint().times(U).minus(B), B)).toBeLessThan(THRESHOLD);
    }
    B.set(4, 4, -1);
    expect(call(lib, p, family, A, { B }).info).toBe(27 + 5);
  });

  test.each([...DEFINITE, ...BAND_PAIRS])('%s reports a reduction that overflows', (family) => {
    const B = Dense.identity(4).scaled(p.ulp);
    expect(call(lib, p, family, hermitian(p, 4, 1).scaled(p.overflow / 4), { B }).info).toBeGreaterThan(0);
  });

  test.each(TWO_STAGE)('%s has a two-stage name with the same values', (family) => {
    const [A, options] = [hermitian(p, 9, 1, 3), { B: definite(p, 9, 2), kd: 3, jobz: 'N', range: 'I', il: 2, iu: 5 }];
    expect(solve(lib, p, `${family}_2stage`, A, options).values).toEqual(solve(lib, p, family, A, options).values);
  });

  test('inputs from public bug reports', () => {
    for (const { a, b, values, tol } of REPORTED) {
      const [A, B] = [a, b].map((rows) => rows && p.round(Dense.fromRows(rows)));
      const n = A.rows;
      const isTridiagonal = a.every((row, i) => row.every((entry, j) => entry === 0 || Math.abs(i - j) <= 1));
      const applies = (family) => (B ? DEFINITE.includes(family) : isTridiagonal || !TRIDIAGONAL.includes(family));
      const scale = Math.max(...values.map(Math.abs)) * (p.isDouble ? tol / p.ulp / THRESHOLD : 1);
      for (const family of families.filter(applies)) {
        const result = solve(lib, p, family, A, { B });
        expectValues(p, result.values, values, scale);
        if (!B) expectEigenpairs(p, A, result);
        if (!takes(family, 'range')) continue;
        const largest = solve(lib, p, family, A, { B, jobz: 'N', range: 'I', il: n, iu: n });
        expectValues(p, largest.values, values.slice(-1), scale);
      }
    }
  });

  test('any driver, spectrum, triangle and block size', () => {
    const order = fc.integer({ min: 1, max: 34 });
    const choices = [STANDARD, Object.keys(DENSE), ['U', 'L'], [1, 3, 8]].map((values) => fc.constantFrom(...values));
    fc.assert(
      fc.property(order, order, ...choices, (n, rank, family, kind, uplo, block) => {
        tune({ 1: block, 3: 0 });
        const A = DENSE[kind](p, n, rank);
        expectEigenpairs(p, A, solve(lib, p, family, A, { uplo, range: 'I', il: Math.min(rank, n), iu: n }));
      }),
      { seed: 11, numRuns: 20 },
    );
  });
});

describe('large orders', () => {
  const [d, z, s, c] = PRECISIONS;

  test.each([
    ['syev', d, 'graded', {}],
    ['syevd', z, 'random', { uplo: 'U' }],
    ['syevd', s, 'clustered', {}],
    ['syevr', d, 'rank-deficient', { range: 'I', il: 100, iu: 240 }],
    ['syevx', c, 'clustered', { range: 'V', vl: -0.5, vu: 0.5 }],
  ])('%s, %s, %s, at order 300', (family, p, kind, options) => {
    const A = DENSE[kind](p, 300, 1);
    const result = solve(lib, p, family, A, options);
    expect(result.values).toHaveLength({ I: 141, V: 100 }[options.range] ?? 300);
    expectEigenpairs(p, A, result);
  });

  test('a narrow band at order 300', () => {
    const A = hermitian(d, 300, 1, 4);
    expectEigenpairs(d, A, solve(lib, d, 'sbevd', A, { kd: 4 }));
  });

  test.each([
    ['syev', 260],
    ['syevd', 560],
  ])('%s has the same bits on any number of threads', (family, n) => {
    const A = hermitian(d, n, 1);
    const [one, three] = [1, 3].map((threads) => {
      setThreads(threads);
      return solve(lib, d, family, A);
    });
    setThreads(1);
    for (const name of ['a', 'w'])
      expect(Buffer.from(one[name].buffer).equals(Buffer.from(three[name].buffer))).toBe(true);
    expectEigenpairs(d, A, three);
  });
});
