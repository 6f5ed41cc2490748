import * as lib from '../../../../generated/routines';
import { Dense, describeAll, REAL_PRECISIONS, THRESHOLD } from '../../../support/harness';
import { callLaqtr, defectiveSchurForm, packSchurForm, spreadSchurForm } from '../../../support/substitution';

describeAll(
  'laqtr',
  (p) => {
    /** Solves the real and the complex system and their adjoints, checks the residuals, and returns the results. */
    function solveAll(n, spread, size) {
      const t = spreadSchurForm(p, n, n, spread);
      if (n > 1) t.set(1, 0, 0);
      const firstRow = p.round(p.random(n, 1, 1).scaled(spread));
      const w = firstRow.re[n - 1];
      return [null, firstRow].flatMap((b) =>
        [false, true].map((transposed) => {
          const rhs = p.round(p.random(n, b ? 2 : 1, 2).scaled(size));
          const result = callLaqtr(lib, p, transposed, t, b, w, rhs, (m) => packSchurForm(p, m));
          const column = (parts, factor) => Dense.of(n, 1, (i) => [parts[i] * factor, b ? parts[n + i] * factor : 0]);
          const matrix = t
            .map(([re], i, j) => [re, !b ? 0 : i === 0 ? b.re[j] : i === j ? w : 0])
            .op(transposed ? 'C' : 'N');
          const shrink = 1 / Math.max(...result.x.map(Math.abs));
          const x = column(result.x, shrink);
          const error = matrix.times(x).minus(column(rhs.re, result.scale[0]).scaled(shrink));
          expect(p.ratio(error, matrix.norm() * x.norm())).toBeLessThan(THRESHOLD);
          return result;
        }),
      );
    }

    test.each([1, 2, 3, 10, 300])('solves systems of order %d without scaling', (n) => {
      for (const { info, scale } of solveAll(n, n, 1)) expect([info, scale[0]]).toEqual([0, 1]);
    });

    test.each([
      ['right-hand side', 12, 1, p.overflow / 4],
      ['solution', 50, p.ulp ** 0.6, 1],
    ])('scales a huge %s', (_, n, spread, size) => {
      for (const { scale } of solveAll(n, spread, size)) expect(scale[0]).toBeLessThan(p.ulp);
    });

    test.each([1, 2])('reports a singular block of order %d', (order) => {
      const t = defectiveSchurForm(p, 4, order).map((z, i, j) =>
        i > 1 && i <= j + order - 1 && j > 1 ? order - 1 : z,
      );
      const { info, x } = callLaqtr(lib, p, false, t, null, 0, p.random(4, 1, 1));
      expect([info, x.every(Number.isFinite)]).toEqual([order, true]);
    });

    test('does nothing for order 0', () => {
      expect(callLaqtr(lib, p, false, new Dense(0, 0), null, 0, new Dense(0, 1)).info).toBe(0);
    });
  },
  REAL_PRECISIONS,
);
