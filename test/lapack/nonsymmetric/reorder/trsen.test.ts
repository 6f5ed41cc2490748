import * as lib from '../../../../index';
import { Dense, describeAll, expectArgumentErrors, THRESHOLD, workspaces } from '../../../support/harness';
import { eigenvaluesIn } from '../drivers/calls';
import { mixedForm, sylvester, trsenArguments } from '../sylvester/calls';
import { similarityRatio, spectrum, UNSWAPPABLE } from '../schur/forms';

describeAll('trsen', (p) => {
  function reorder(form, select, options = {}) {
    const n = form.rows;
    const args = { ...trsenArguments(p, form, select), ...options };
    const info = lib[p.name('trsen')](...Object.values(args));
    const [t, q] = [p.unpack(args.t, n, n, n + 1), args.q && p.unpack(args.q, n, n, n + 1)];
    return { info, t, q, m: args.m[0], s: args.s[0], sep: args.sep[0], values: eigenvaluesIn(p, args, n) };
  }

  test.each([2, 7, 28])('gathers the selection in its order, at order %d', (n) => {
    const form = mixedForm(p, n, n + 1);
    const before = spectrum(p, form);
    const isChosen = ([re]) => re > 0;
    // The second member of a pair alone selects it.
    const { info, t, q, m, values } = reorder(
      form,
      before.map((z) => isChosen(z) && (p.isComplex || z[1] <= 0)),
    );
    expect([info, m]).toEqual([0, before.filter(isChosen).length]);
    expect(similarityRatio(p, form, q, t)).toBeLessThan(THRESHOLD);
    const column = (list) => Dense.of(n, 1, (i) => list[i]);
    expect(p.ratio(values.minus(column(spectrum(p, t))), values)).toBeLessThan(1);
    const expected = column([...before.filter(isChosen), ...before.filter((z) => !isChosen(z))]);
    expect(values.minus(expected).norm()).toBeLessThan(Math.sqrt(p.ulp));
  });

  test('s comes from the projector, and sep is near the reciprocal norm of the inverse operator', () => {
    const { t, m, s, sep } = reorder(mixedForm(p, 7, 3), Int32Array.of(0, 0, 0, 1, 1, 1, 0));
    const solve = (c) => sylvester(lib, p, 'trsyl', 'NN', -1, t.block(0, 0, m, m), t.block(m, m, 7 - m, 7 - m), c).x;
    const x = solve(t.block(0, m, m, 7 - m));
    expect(s * Math.hypot(1, ...x.re, ...x.im)).toBeCloseTo(1, 5);
    const columnSums = Array.from({ length: m * (7 - m) }, (_, k) => {
      const image = solve(Dense.of(m, 7 - m, (i, j) => (i + j * m === k ? 1 : 0)));
      return image.re.reduce((sum, re, i) => sum + Math.hypot(re, image.im[i]), 0);
    });
    expect(sep * Math.max(...columnSums)).toBeGreaterThan(0.999);
    expect(sep * Math.max(...columnSums)).toBeLessThan(2);
  });

  if (!p.isComplex) {
    test('blocks too close to exchange give INFO 1 and zero condition numbers', () => {
      const { info, t, m, s, sep } = reorder(UNSWAPPABLE, [false, false, true, true]);
      expect([info, t.minus(UNSWAPPABLE).norm(), m, s, sep]).toEqual([1, 0, 2, 0, 0]);
    });
  }

  test.each([false, true])('a selection that is %s throughout changes nothing', (all) => {
    const form = mixedForm(p, 4, 1);
    const { t, m, s, sep } = reorder(form, Array(4).fill(all), { compq: 'N', q: null });
    expect([t, m, s, sep]).toEqual([form, all ? 4 : 0, 1, expect.closeTo(form.norm(), 5)]);
  });

  test.each([
    ['N', p.isComplex ? 1 : 5],
    ['E', 6],
    ['V', 12],
    ['B', 12],
  ])('job %s needs a workspace of %d', (job, least) => {
    const [form, select] = [p.random(5, 5, 1).upper(), Uint8Array.of(0, 1, 0, 1, 0)];
    for (const [work, lwork] of workspaces(
      p,
      least,
      (work, lwork) => reorder(form, select, { job, work, lwork }).info,
    )) {
      const { info, s, sep } = reorder(form, select, { job, work, lwork });
      expect([info, s > 0, sep > 0]).toEqual([0, 'EB'.includes(job), 'VB'.includes(job)]);
    }
    const faults = [
      { job: 'X' },
      { compq: 'I' },
      { n: -1 },
      { ldt: 4 },
      { ldq: 4 },
      { lwork: least - 1, work: p.array(least) },
    ];
    if (!p.isComplex) faults.push({ liwork: least === 12 ? 5 : 0, iwork: new Int32Array(6) });
    expectArgumentErrors(p, 'trsen', { ...trsenArguments(p, form, select), job }, faults);
  });
});
