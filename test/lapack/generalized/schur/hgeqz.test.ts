import fc from 'fast-check';
import * as lib from '../../../../index';
import { expectEquivalent, expectUpper, isolated } from '../../../support/equivalence';
import { hardCases } from '../../../support/hard-cases';
import {
  Dense,
  describeAll,
  expectArgumentErrors,
  routine,
  THRESHOLD,
  tune,
  workspaces,
} from '../../../support/harness';
import { drivePencil } from '../drivers/calls';

/** ILAENV values that bring small orders to the multishift iteration. */
const TINY_BLOCKS = { 12: 6, 13: 4, 14: 50, 15: 4 };

describeAll('hgeqz', (p, kernels) => {
  function solve(h, t, { jobs = 'SII', ilo = 1, ihi = h.rows, work = [null, 0] } = {}) {
    const n = h.rows;
    const ld = n + 1;
    const [a, b] = [p.pack(h, ld), p.pack(t, ld)];
    const [q, z] = [1, 2].map((k) => (jobs[k] === 'N' ? null : p.pack(h.scaled(NaN), ld)));
    const values = p.isComplex ? [p.array(n), p.array(n)] : [p.array(n), p.array(n), p.array(n)];
    const rwork = p.isComplex ? [null] : [];
    const info = routine(p, 'hgeqz')(...jobs, n, ilo, ihi, a, ld, b, ld, ...values, q, ld, z, ld, ...work, ...rwork);
    const alpha = p.isComplex ? p.unpack(values[0], n, 1) : Dense.of(n, 1, (i) => [values[0][i], values[1][i]]);
    const [s, r, left, right] = [a, b, q, z].map((x) => x && p.unpack(x, n, n, ld));
    return { info, s, r, q: left, z: right, alpha, beta: p.unpack(values.at(-1), n, 1) };
  }

  /** Below order 500 the multishift iteration is reached through gges3 and ggev3, which find the range themselves. */
  function solveByDriver(a, b, { jobs = 'SII' } = {}) {
    const [family, job] = jobs === 'SII' ? ['gges3', 'V'] : ['ggev3', 'N'];
    const result = drivePencil(lib, p, family, { n: a.rows, a, b }, { left: job, right: job });
    return { ...result, r: result.t, alpha: result.alphas, beta: result.betas };
  }

  /** The block of a complex pair is standardised, and singular at both of its eigenvalues. */
  function checkPair({ s, r, alpha, beta }, j) {
    expect([r.abs(j, j + 1), s.rows > j + 2 ? s.abs(j + 2, j + 1) : 0]).toEqual([0, 0]);
    expect(Math.min(r.get(j, j)[0], r.get(j + 1, j + 1)[0], alpha.im[j], -alpha.im[j + 1])).toBeGreaterThan(0);
    const [a, b] = [s, r].map((x) => x.block(j, j, 2, 2));
    for (const k of [j, j + 1]) {
      const [w, scale] = [alpha.block(k, 0, 1, 1).scaled(1 / a.norm()), beta.re[k] / b.norm()];
      const unit = Math.max(w.norm(), scale);
      const m = a
        .scaled(1 / a.norm())
        .scaled(scale / unit)
        .minus(b.scaled(1 / b.norm()).scaled(w.scaled(1 / unit).get(0, 0)));
      const product = (column) => m.block(0, column, 1, 1).times(m.block(1, 1 - column, 1, 1));
      expect(p.ratio(product(0).minus(product(1)), 1)).toBeLessThan(THRESHOLD);
    }
  }

  function checkWith(solver, h, t, options = {}) {
    const result = solver(h, t, options);
    const { info, s, r, q, z, alpha, beta } = result;
    expect(info).toBe(0);
    expectUpper(s, p.isComplex ? 0 : 1);
    expectUpper(r);
    expectEquivalent(p, [h, t], [s, r], q, z);
    expect(beta.re.every((re, j) => re >= 0 && beta.im[j] === 0)).toBe(true);
    for (let j = 0; j < h.rows; j++) {
      if (j + 1 < h.rows && s.abs(j + 1, j) !== 0) checkPair(result, j++);
      else expect([alpha.get(j, 0), beta.get(j, 0)]).toEqual([s.get(j, j), r.get(j, j)]);
    }
    const alone = solver(h, t, { ...options, jobs: 'ENN' });
    expect([alone.info, alone.alpha, alone.beta]).toEqual([0, alpha, beta]);
    return result;
  }

  const check = (h, t, options = {}) => checkWith(solve, h, t, options);

  /** The Hessenberg-triangular form of (A, B). */
  function reduced(a, b) {
    const n = a.rows;
    const [h, t, tau] = [p.pack(a), p.pack(b), p.array(n)];
    routine(p, 'geqrf')(n, n, t, n, tau, null, 0);
    routine(p, 'ormqr')('L', p.adjoint, n, n, n, t, n, tau, h, n, null, 0);
    routine(p, 'gghrd')('N', 'N', n, 1, n, h, n, t, n, null, 1, null, 1);
    return [p.unpack(h, n, n), p.unpack(t, n, n)];
  }

  const random = (n, seed) => reduced(p.random(n, n, seed), p.random(n, n, seed + 1));
  const withZeros = (t, isZero) => t.map((entry, i, j) => (i === j && isZero(i) ? 0 : entry));
  const infinite = ({ beta }) => beta.re.filter((x) => x === 0).length;

  test('solves any range under any tuning', () => {
    const sizes = fc.tuple(fc.nat(22), fc.nat(2), fc.nat(2), fc.nat());
    const tuning = fc.record({ 12: fc.nat(12), 13: fc.nat(14), 14: fc.nat(100), 15: fc.nat(12), 16: fc.nat(2) });
    const property = fc.property(sizes, tuning, ([active, before, after, seed], values) => {
      const n = before + active + after;
      const [ilo, ihi] = [before + 1, before + active];
      tune(values);
      const [h, t] = [isolated(p.random(n, n, seed).upper(1), ilo, ihi), p.random(n, n, seed + 1).upper()];
      for (const solver of [solve, solveByDriver]) checkWith(solver, h, t, { ilo, ihi });
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  describe.each([
    ['one bulge', solve],
    ['many bulges', solveByDriver],
  ])('with %s', (_, solver) => {
    const check = (h, t) => checkWith(solver, h, t);
    beforeEach(() => tune(TINY_BLOCKS));

    test('finds an infinite eigenvalue wherever the zero lies', () => {
      const [h, t] = random(8, 3);
      for (let k = 0; k < 8; k++)
        expect(
          infinite(
            check(
              h,
              withZeros(t, (i) => i === k),
            ),
          ),
        ).toBe(1);
      expect(infinite(check(h, t.scaled(0)))).toBe(8);
    });

    test('solves singular pencils', () => {
      const [h, t] = random(10, 4);
      check(h.scaled(0), t.scaled(0));
      const { alpha, beta } = check(...[h, t].map((x) => x.map((entry, _i, j) => (j === 4 ? 0 : entry))));
      expect(beta.re.some((x, j) => x === 0 && alpha.abs(j, 0) < 100 * p.ulp)).toBe(true);
    });

    test('breaks the cycle of a cyclic shift', () => {
      const { alpha, beta } = check(
        Dense.of(12, 12, (i, j) => Number(i === (j + 1) % 12)),
        Dense.identity(12),
      );
      for (let j = 0; j < 12; j++) expect(Math.abs(alpha.abs(j, 0) / beta.re[j] - 1)).toBeLessThan(100 * p.ulp);
    });

    test('solves pencils near overflow and underflow', () => {
      const [h, t] = random(9, 5);
      const sizes = [p.safeMin / p.ulp, p.overflow / 256];
      for (const x of sizes) for (const y of sizes) check(p.round(h.scaled(x)), p.round(t.scaled(y)));
    });

    test('solves graded pencils', () => {
      const graded = (x, step) => p.round(x.map(([re, im], i, j) => [re * step ** (i + j), im * step ** (i + j)]));
      const [h, t] = random(12, 6);
      for (const step of [0.1, p.ulp]) {
        check(graded(h, step), t);
        check(h, graded(t, step));
      }
    });
  });

  test.each([NaN, Infinity])('reports %d as a failure', (bad) => {
    const [h, t] = random(12, 7);
    const spoiled = (x) => x.map((entry, i, j) => (i === 2 && j === 5 ? bad : entry));
    expect([solve(spoiled(h), t).info, solve(h, spoiled(t)).info]).toEqual([12, 12]);
  });

  test('chases one bulge whatever ILAENV says, as the reference does', () => {
    const [h, t] = random(40, 2);
    const { alpha } = check(h, t);
    tune(TINY_BLOCKS);
    expect(solve(h, t).alpha).toEqual(alpha);
    expect(solveByDriver(h, t).alpha).not.toEqual(alpha);
  });

  test('solves the pencils of public bug reports', () => {
    const finite = hardCases('geig').filter(({ a }) => Number.isFinite(a.norm()));
    expect(finite.length).toBeGreaterThan(2);
    for (const { a, b } of finite) check(...reduced(p.round(a), p.round(b)));
  });

  test('solves a large pencil with a singular B', () => {
    const [h, t] = random(kernels === 'scalar' ? 90 : 300, 8);
    expect(
      infinite(
        checkWith(
          solveByDriver,
          h,
          withZeros(t, (i) => i % 40 === 7),
        ),
      ),
    ).toBe(Math.ceil((h.rows - 7) / 40));
  });

  if (kernels === 'simd' && p.isDouble) {
    test('gives the same bits on three threads', () => {
      const pencil = random(p.isComplex ? 150 : 260, 10);
      const results = [3, 1].map((threads) => {
        lib.setThreads(threads);
        const factors = [solve(...pencil), solveByDriver(...pencil)].flatMap(({ s, r, q, z }) => [s, r, q, z]);
        return Buffer.concat(factors.flatMap((x) => [Buffer.from(x.re.buffer), Buffer.from(x.im.buffer)]));
      });
      expect(results[0].equals(results[1])).toBe(true);
    });
  }

  const values = p.isComplex ? { alpha: null, beta: null } : { alphar: null, alphai: null, beta: null };
  const options = { job: 'S', compq: 'I', compz: 'I', n: 3, ilo: 1, ihi: 3 };
  const legal = { ...options, h: null, ldh: 3, t: null, ldt: 3, ...values, q: null, ldq: 3, z: null, ldz: 3 };

  test('takes any legal workspace', () => {
    const query = (work, lwork) => routine(p, 'hgeqz')(...Object.values(legal), work, lwork, null);
    for (const work of workspaces(p, 3, query)) check(...random(3, 9), { work });
  });

  test('rejects illegal arguments', () => {
    const faults = {
      job: 'X',
      compq: 'X',
      compz: 'X',
      n: -1,
      ilo: 0,
      ihi: 4,
      ldh: 2,
      ldt: 2,
      ldq: 2,
      ldz: 2,
      lwork: 2,
    };
    const each = Object.entries(faults).map(([name, value]) => ({ [name]: value }));
    expectArgumentErrors(p, 'hgeqz', { ...legal, work: p.array(3), lwork: 3 }, each);
  });
});
