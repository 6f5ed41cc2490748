import * as lib from '../../../../index';
import { combinations } from '../../../support/basic-calls';
import { expectEquivalent, expectUpper } from '../../../support/equivalence';
import { hardCases } from '../../../support/hard-cases';
import { describeAll, PRECISIONS, routine } from '../../../support/harness';
import { tgsen } from '../../../support/pencil-calls';
import { blocksOf, eigenvaluesOf, scaledPencil } from '../../../support/pencils';
import { reduciblePencil } from '../balance/calls';
import { drivePencil, isStable, pencilArguments, randomPencil } from './calls';

const FAMILIES = ['gges', 'gges3', 'ggesx'];

/** Expects a 2 × 2 block to have a diagonal T and the returned pair of eigenvalues. */
function expectPair(p, { s, t, alphas, betas }, top) {
  expect([p.isComplex, t.abs(top, top + 1)]).toEqual([false, 0]);
  const blocks = [s, t].map((x) => x.block(top, top, 2, 2));
  const [sSize, tSize] = blocks.map((x) => x.norm());
  eigenvaluesOf(...blocks).forEach(({ alpha }, k) => {
    const [re, im] = alphas.get(top + k, 0).map((part) => part / sSize / (betas.re[top + k] / tSize));
    const error = Math.hypot(re - alpha[0] / sSize, im - alpha[1] / sSize);
    // A pair near the real axis is nearly defective, and only half of its digits are determined.
    expect(error / Math.hypot(re, im)).toBeLessThan(Math.sqrt(p.ulp));
  });
}

/** Runs a driver, and expects a Schur factorization in which just the selected eigenvalues lead. */
function factor(p, family, pencil, options = {}) {
  const result = drivePencil(lib, p, family, pencil, options);
  const { info, s, t, q, z, alphas, betas, sdim } = result;
  expect(info).toBe(0);
  expectEquivalent(p, [pencil.a, pencil.b], [s, t], q, z);
  expectUpper(s, 1);
  expectUpper(t);
  for (const { top, order } of blocksOf(s)) {
    if (order === 2) expectPair(p, result, top);
    else expect([alphas.get(top, 0), betas.get(top, 0)]).toEqual([s.get(top, top), t.get(top, top)]);
  }
  const selected = Array.from(alphas.re, (_, j) => options.select?.(alphas.get(j, 0), betas.get(j, 0)) ?? false);
  expect(selected).toEqual(selected.map((_, j) => j < sdim[0]));
  return result;
}

/** Selects the eigenvalues inside the unit circle, which no rounding of an infinite one reaches. */
const isInside = (alpha, beta) => Math.hypot(...alpha) < Math.hypot(...beta);

describeAll('gges, gges3 and ggesx', (p) => {
  test.each([0, 1, 2, 3, 7, 20])('order %d, sorted or not, with the same form whichever vectors are wanted', (n) => {
    const pencils = [reduciblePencil(p, n, n, 1), randomPencil(p, n, n, n >> 1)];
    for (const [pencil, select] of combinations(pencils, [null, isInside])) {
      const { s, t, q, z } = factor(p, 'gges', pencil, { select });
      for (const [family, left, right] of [
        ['gges', 'N', 'N'],
        ['gges3', 'V', 'N'],
        ['ggesx', 'N', 'V'],
      ]) {
        const result = drivePencil(lib, p, family, pencil, { select, left, right });
        expect([result.s, result.t, result.q ?? q, result.z ?? z]).toEqual([s, t, q, z]);
      }
    }
  });

  test.each(hardCases('geig').filter(({ a }) => Number.isFinite(a.norm())))('hard case $id', ({ a, b }) => {
    for (const family of FAMILIES) factor(p, family, { n: a.rows, a, b });
  });

  const sizes = [p.safeMin * 2 ** 10, 1, p.overflow / 2 ** 6];
  test.each(combinations(sizes, sizes))('selects at the true size, A of size %d and B of size %d', (x, y) => {
    const select = (alpha, beta) => Math.hypot(...alpha) / x < Math.hypot(...beta) / y;
    for (let seed = 0; seed < 4; seed++) {
      const pencil = randomPencil(p, 6, seed);
      const { sdim } = factor(p, 'gges', scaledPencil(p, pencil, x, y), { select });
      expect(sdim).toEqual(drivePencil(lib, p, 'gges', pencil, { select: isInside }).sdim);
    }
  });

  test.each([...'NEVB'])('ggesx gives the estimates of tgsen that sense %s asks for', (sense) => {
    const pencil = randomPencil(p, 8, 3);
    const { s, t, sdim, rconde, rcondv } = factor(p, 'ggesx', pencil, { select: isStable, sense });
    const leading = Array.from({ length: 8 }, (_, j) => j < sdim[0]);
    const { pl, pr, dif } = tgsen(lib, p, 4, { n: 8, a: s, b: t }, leading);
    expect([...rconde]).toEqual([pl, pr].map((x) => ('EB'.includes(sense) ? expect.closeTo(x, 4) : NaN)));
    // The estimate of Dif depends on signs and phases, which tgsen normalises after making it.
    const isNear = (x, k) => Math.abs(Math.log2(x / dif[k])) < 2;
    expect([...rcondv].map((x, k) => ('VB'.includes(sense) ? isNear(x, k) : Number.isNaN(x)))).toEqual([true, true]);
  });

  test.each([2, 14])('a callback that throws at call %d leaves everything as it was', (calls) => {
    const pencil = randomPencil(p, 12, 2);
    const select = (...value) => {
      if (--calls === 0) throw new Error('no answer');
      return isStable(...value);
    };
    const [args, before] = [0, 1].map(() => pencilArguments(p, 'ggesx', pencil, { select, sense: 'B' }));
    expect(() => routine(p, 'ggesx')(...Object.values(args))).toThrow('no answer');
    expect(args).toEqual({ ...before, selctg: args.selctg });
  });

  test('a callback may call the library', () => {
    const pencil = randomPencil(p, 9, 3);
    const select = (...value) => drivePencil(lib, p, 'ggev', randomPencil(p, 10, 4)).info === 0 && isStable(...value);
    expect(factor(p, 'gges', pencil, { select }).z).toEqual(factor(p, 'gges', pencil, { select: isStable }).z);
  });

  test('a selection that changes after reordering gives INFO n + 2', () => {
    let calls = 0;
    const triangle = p.random(3, 3, 1).upper();
    const select = () => ++calls === 6;
    const { info, sdim } = drivePencil(lib, p, 'gges', { n: 3, a: triangle, b: triangle }, { select });
    expect([info, sdim[0]]).toEqual([5, 1]);
  });

  if (!p.isComplex) {
    test('either member selects a pair', () => {
      const { info, sdim, alphai } = drivePencil(lib, p, 'gges', randomPencil(p, 8, 5), { select: ([, im]) => im < 0 });
      expect([info, sdim[0] > 0]).toEqual([0, true]);
      expect(Array.from(alphai, (im) => im !== 0)).toEqual(Array.from(alphai, (_, j) => j < sdim[0]));
    });
  }
});

test.each(combinations(PRECISIONS, [0, 30]))('ggesx with default block sizes, %s, B of nullity %d', (p, nullity) => {
  const pencil = randomPencil(p, 300, 7, nullity);
  const { rconde, rcondv } = factor(p, 'ggesx', pencil, { select: isInside, sense: 'B' });
  expect(Math.min(...rconde, ...rcondv)).toBeGreaterThan(0);
});
