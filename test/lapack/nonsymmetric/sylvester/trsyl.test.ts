import * as lib from '../../../../generated/routines';
import { SylvesterSubstitution as SingleSubstitution } from '../../../../generated/single/lapack/nonsymmetric/sylvester/substitution';
import { SylvesterSubstitution } from '../../../../lapack/nonsymmetric/sylvester/substitution';
import { combinations } from '../../../support/basic-calls';
import { Dense, describeAll, expectArgumentErrors, THRESHOLD, tune } from '../../../support/harness';
import { mixedForm, sylvester } from './calls';

describeAll('trsyl and trsyl3', (p) => {
  const forms = combinations(['N', p.adjoint], ['N', p.adjoint], [1, -1]);

  function solveAndCheck(family, [trana, tranb, sign], a, b, c) {
    const result = sylvester(lib, p, family, [trana, tranb], sign, a, b, c);
    const size = Math.max(1, ...result.x.re.map(Math.abs));
    const x = result.x.scaled(1 / size);
    const error = a
      .op(trana)
      .times(x)
      .plus(x.times(b.op(tranb)).scaled(sign))
      .minus(c.scaled(result.scale).scaled(1 / size));
    expect(p.ratio(error, (a.norm() + b.norm()) * x.norm())).toBeLessThan(THRESHOLD / 4);
    return result;
  }

  describe.each(['trsyl', 'trsyl3'])('%s', (family) => {
    test.each([
      [0, 3],
      [1, 1],
      [2, 5],
      [9, 8],
      [30, 3],
      [14, 27],
    ])('solves every form at %d × %d', (m, n) => {
      if (m === 9) tune({ 1: 0 });
      for (const form of forms) {
        const { info, scale } = solveAndCheck(
          family,
          form,
          mixedForm(p, m, 1, 3),
          mixedForm(p, n, 2, 3 * form[2]),
          p.random(m, n, 3),
        );
        expect([info, scale]).toEqual([0, 1]);
      }
    });

    test('reports a common eigenvalue', () => {
      const a = mixedForm(p, 5, 1);
      expect(solveAndCheck(family, ['N', 'N', -1], a, a, p.random(5, 5, 2).scaled(p.ulp)).info).toBe(1);
    });

    test.each([3, 16])('scales a solution of order %d that would overflow', (n) => {
      const [a, b] = [1, 2].map((seed) => mixedForm(p, n, seed, 3).scaled(2 ** -40));
      for (const form of forms.filter(([, , sign]) => sign === 1)) {
        const { scale } = solveAndCheck(family, form, a, b, p.round(p.random(n, n, 3).scaled(p.overflow * 2 ** -20)));
        expect(scale > 0 && scale < 2 ** -10).toBe(true);
      }
    });

    test('shows a NaN in C', () => {
      const c = p.random(15, 15, 3).map((z, i, j) => (i === 7 && j === 7 ? NaN : z));
      expect(sylvester(lib, p, family, 'NN', 1, mixedForm(p, 15, 1, 3), mixedForm(p, 15, 2, 3), c).x.norm()).toBeNaN();
    });

    test('argument errors', () => {
      const [a, b, c] = [p.array(4), p.array(4), p.array(4)];
      const legal = { trana: 'N', tranb: 'N', isgn: 1, m: 2, n: 2, a, lda: 2, b, ldb: 2, c, ldc: 2, scale: p.reals(1) };
      const faults = [
        { trana: p.isComplex ? 'T' : 'X' },
        { tranb: 'X' },
        { isgn: 0 },
        { isgn: 2 },
        { m: -1 },
        { n: -1 },
      ];
      expectArgumentErrors(p, family, legal, [...faults, { lda: 1 }, { ldb: 1 }, { ldc: 1 }]);
    });
  });

  test('trsyl scales in tiles as it does column by column, and solves no more than one tile again', () => {
    const [m, n] = [22, 13];
    const [a, b] = [m, n].map((order) => p.round(mixedForm(p, order, order, 3).scaled(2 ** -20)));
    const isLarge = (i, j) => (7 * i + 13 * j) % 53 === 5;
    const c = p.round(
      p.random(m, n, 3).map((z, i, j) => z.map((x) => (isLarge(i, j) ? x * p.overflow * 2 ** -10 : x))),
    );
    const { prototype } = p.isDouble ? SylvesterSubstitution : SingleSubstitution;
    for (const form of forms.filter(([, , sign]) => sign === 1)) {
      const [plain, tiled] = [m, 4].map((tile) => {
        tune({ 1: tile });
        const spy = jest.spyOn(prototype, 'solveBlock');
        const { scale } = solveAndCheck('trsyl', form, a, b, c);
        const steps = spy.mock.calls.length;
        spy.mockRestore();
        return { scale, steps };
      });
      expect(plain.scale).toBeLessThan(p.ulp);
      expect(tiled.scale / plain.scale).toBeCloseTo(1, 4);
      expect(tiled.steps).toBeLessThanOrEqual(plain.steps + 4 * 4);
    }
  });

  test('trsyl3 scales where only a product would overflow', () => {
    const large = p.isDouble ? 2 ** 500 : 2 ** 60;
    const a = Dense.of(14, 14, (i, j) => (i === j ? large : j === i + 1 ? 16 * large : 0));
    const { scale } = solveAndCheck(
      'trsyl3',
      ['N', 'N', 1],
      a,
      Dense.identity(2),
      Dense.of(14, 2, () => p.round(Dense.identity(1).scaled(p.overflow / 2)).re[0]),
    );
    expect(scale > 0 && scale < 1).toBe(true);
  });

  test('trsyl3 takes the workspace that its query names', () => {
    const [iwork, swork, scale, c] = [new Int32Array(1), p.reals(2), p.reals(1), p.pack(Dense.identity(1))];
    const run = (...spaces) =>
      lib[p.name('trsyl3')](
        'N',
        'N',
        1,
        1,
        1,
        c.slice(),
        1,
        c.slice(),
        1,
        c,
        1,
        scale,
        ...spaces.slice(p.isComplex ? 2 : 0),
      );
    expect([run(iwork, -1, swork, -1), c[0]]).toEqual([0, 1]);
    expect([run(new Int32Array(iwork[0]), iwork[0], p.reals(swork[0] * swork[1]), swork[0]), c[0]]).toEqual([0, 0.5]);
  });
});
