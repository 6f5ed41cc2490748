/** The overflow guards of the Sylvester solvers, and of the swaps that use them. */
import * as lib from '../../../generated/routines';
import { Dense, describeAll, routine, THRESHOLD, tune } from '../../support/harness';
import { tgsyl } from '../../support/pencil-calls';
import { scaledPencil, schurPencil } from '../../support/pencils';
import { runTrexc, schurForm, similarityRatio } from '../nonsymmetric/schur/forms';
import { mixedForm, sylvester } from '../nonsymmetric/sylvester/calls';
import { exponentOf, failingSizes, graded, matrixOf, residualRatio, sizesOf, timesPowerOfTwo } from './extremes';

const BLOCK_PAIRS = [
  ['1', '1'],
  ['2', '1'],
  ['1', '2'],
  ['2', '2'],
  ['121', '212'],
];

describeAll('guards of trsyl and trsyl3', (p) => {
  function solves(family, trans, a, b, c) {
    const { x, scale } = sylvester(lib, p, family, [trans, trans], 1, a, b, c);
    const floor = (c.re.length * p.safeMin) / p.ulp ** 2;
    const apply = ([s, t], [y]) => [
      s
        .op(trans)
        .times(y)
        .plus(y.times(t.op(trans))),
    ];
    return residualRatio(p, { coefficients: [a, b], unknowns: [x], sides: [c], scale, floor }, apply) < THRESHOLD;
  }

  test.each(BLOCK_PAIRS)('trsyl divides by blocks %s and %s of any size', (left, right) => {
    const [a, b] = [left, right].map((layout, k) => schurPencil(p, layout, k, 0.1).a);
    const failures = failingSizes(p, ['tiny small low one', 'one high big'], (size, side) =>
      solves(
        'trsyl',
        'N',
        graded(p, a, size, size),
        graded(p, b, size, size),
        p.round(p.random(a.rows, b.rows, 3).scaled(side)),
      ),
    );
    expect(failures).toEqual([]);
  });

  test.each([1, 2])('trsyl raises the pivots of blocks of order %d to their noise, or to a floor', (order) => {
    const block = order === 1 || p.isComplex ? matrixOf(p, [1]) : matrixOf(p, [0, 1], [-1, 0]);
    const c = Dense.identity(block.rows);
    const solve = (a) => sylvester(lib, p, 'trsyl', 'NN', -1, a, a, c);
    const [same, tiny] = [solve(block), solve(block.scaled(p.safeMin))];
    expect([same.info, same.scale, tiny.info]).toEqual([1, 1, 1]);
    expect(Math.abs(Math.log2(same.x.norm() * p.ulp))).toBeLessThan(3);
    expect(Math.abs(Math.log2((tiny.x.norm() / tiny.scale) * (p.safeMin / p.ulp)))).toBeLessThan(3);
  });

  if (!p.isComplex) {
    test('trsyl solves for close pairs whose product with the solution would overflow', () => {
      const { high, huge } = sizesOf(p);
      const [a, b] = [high, high * (1 + 2 ** -8)].map((size) => matrixOf(p, [0, size], [-size, 0]));
      expect(solves('trsyl', 'N', a, b, p.random(2, 2, 1).scaled(huge))).toBe(true);
    });
  }

  test('trsyl3 takes a side with two parts at overflow', () => {
    tune({ 1: 2 });
    const [a, c] = [Dense.identity(3), p.round(Dense.identity(3).scaled([p.overflow, p.overflow]))];
    const { x, scale } = sylvester(lib, p, 'trsyl3', 'NN', 1, a, a, c);
    expect(x.get(2, 2).map((part) => part / scale)).toEqual(c.get(2, 2).map((part) => part / 2));
  });

  test.each(['N', p.adjoint])('trsyl3 solves %s with pivots, couplings and sides of any size', (trans) => {
    tune({ 1: 3 });
    const [a, b, c] = [mixedForm(p, 5, 1, 2), mixedForm(p, 4, 2, 2), p.random(5, 4, 3)];
    const failures = failingSizes(
      p,
      ['small low one high big', 'small one high big', 'one big huge'],
      (pivot, rest, side) =>
        solves('trsyl3', trans, graded(p, a, pivot, rest), graded(p, b, pivot, rest), p.round(c.scaled(15 * side))),
    );
    expect(failures).toEqual([]);
  });
});

describeAll('guards of tgsyl', (p) => {
  const numbers = (a, b) => ({ n: 1, a: matrixOf(p, [a]), b: matrixOf(p, [b]) });

  test('raises the pivots of zero pencils to a floor', () => {
    const one = matrixOf(p, [1]);
    const { info, r, l, scale } = tgsyl(lib, p, 'N', 0, numbers(0, 0), numbers(0, 0), one, one);
    expect([info, r.re[0] / scale, l.re[0] / scale]).toEqual([2, p.ulp / p.safeMin, p.ulp / p.safeMin]);
  });

  test('solves for close eigenvalues whose product with the solution would overflow', () => {
    const { high, huge } = sizesOf(p);
    const [left, right] = [numbers(high, high), numbers(high * (1 - 2 ** -8), high)];
    const { r, l, scale } = tgsyl(lib, p, 'N', 0, left, right, matrixOf(p, [huge]), matrixOf(p, [0]));
    for (const x of [r, l]) expect(x.re[0] / scale / (huge / high)).toBeCloseTo(2 ** 8, 1);
  });

  test.each([3, 4])('with ijob = %d estimates Dif in proportion to the pencils', (ijob) => {
    const c = p.random(3, 3, 1);
    const dif = (size) => {
      const [left, right] = ['21', '12'].map((layout, k) => scaledPencil(p, schurPencil(p, layout, k), size, size));
      return tgsyl(lib, p, 'N', ijob, left, right, c, c).dif / size;
    };
    expect(failingSizes(p, ['low high big huge'], (size) => Math.abs(dif(2 * size) / dif(1) - 1) < 1e-3)).toEqual([]);
  });

  describe.each(['N', p.adjoint])('trans %s', (trans) => {
    const apply = (matrices, [r, l]) => {
      const [a, d, b, e] = matrices.map((x) => x.op(trans));
      return trans === 'N'
        ? [a.times(r).minus(l.times(b)), d.times(r).minus(l.times(e))]
        : [a.times(r).plus(d.times(l)), r.times(b).plus(l.times(e)).scaled(-1)];
    };

    test.each(BLOCK_PAIRS)('divides by blocks %s and %s of any size', (...layouts) => {
      const pencils = layouts.map((layout, k) => schurPencil(p, layout, k, 0.1));
      const failures = failingSizes(p, ['tiny low one big', 'one big'], (size, side) => {
        const [left, right] = pencils.map((pencil) => scaledPencil(p, pencil, size, size));
        const sides = [3, 4].map((seed) => p.round(p.random(left.n, right.n, seed).scaled(side)));
        const { r, l, scale } = tgsyl(lib, p, trans, 0, left, right, ...sides);
        const equations = { coefficients: [left.a, left.b, right.a, right.b], unknowns: [r, l], sides, scale };
        return residualRatio(p, { ...equations, floor: p.safeMin / p.ulp ** 2 }, apply) < THRESHOLD;
      });
      expect(failures).toEqual([]);
    });

    test.each([0, 1, 2])('with ijob = %d returns the solution from which the sides were made', (ijob) => {
      // The eigenvalues lie near 6 and near −6, so the solution is as well determined as its sides.
      const [left, right] = ['2121122', '12212'].map((layout, k) => {
        const { n, a, b } = schurPencil(p, layout, k, 0.2);
        return { n, a: p.round(a.plus(b.scaled(k === 0 ? 6 : -6))), b };
      });
      const solution = [3, 4].map((seed) => p.random(left.n, right.n, seed));
      const { info, r, l, scale } = tgsyl(
        lib,
        p,
        trans,
        ijob,
        left,
        right,
        ...apply([left.a, left.b, right.a, right.b], solution),
      );
      expect([info, scale]).toEqual([0, 1]);
      [r, l].forEach((x, k) => expect(p.ratio(x.minus(solution[k]), solution[k])).toBeLessThan(THRESHOLD));
    });
  });
});

describeAll('guards of trexc', (p) => {
  test.each([
    [1, 1],
    [1, 2],
    [2, 1],
    [2, 2],
  ])('swaps blocks of orders %d and %d, and a coupling, of any size', (...orders) => {
    const failures = failingSizes(p, ['any', 'any'], (diagonal, rest) => {
      const form = graded(p, schurForm(p, orders, 1), diagonal / 4, rest / 4);
      const { info, t, q } = runTrexc(p, routine(p, 'trexc'), form, 1, form.rows);
      const unit = (a) => timesPowerOfTwo(a, -exponentOf([form], p.safeMin));
      // A swap is accepted with an error of up to safeMin / ulp.
      const isAccurate =
        Math.max(diagonal, rest) <= sizesOf(p).small || similarityRatio(p, unit(form), q, unit(t)) < THRESHOLD;
      return info === 0 && isAccurate && p.orthogonality(q) < THRESHOLD;
    });
    expect(failures).toEqual([]);
  });
});
