/** The overflow guards of the triangular and quasi-triangular solvers. */
import * as lib from '../../../generated/routines';
import { Dense, describeAll, REAL_PRECISIONS, routine, THRESHOLD, tune } from '../../support/harness';
import { schurPencil } from '../../support/pencils';
import { callLaln2, callLaqtr, callLatrs } from '../../support/substitution';
import { failingSizes, graded, matrixOf, residualRatio, sizesOf } from './extremes';

const product = ([a], [x]) => [a.times(x)];
const solves = (p, a, x, b, scale, floor?) =>
  residualRatio(p, { coefficients: [a], unknowns: [x], sides: [b], scale, floor }, product) < THRESHOLD;

describeAll('guards of latrs and latrs3', (p) => {
  const n = 5;
  const [form, rhs] = [schurPencil(p, '1'.repeat(n), 1).a, p.random(n, 2, 2)];

  test.each(['UNN', 'UCN', 'UNU', 'UCU'])('latrs solves %s with pivots, couplings and sides of any size', (mode) => {
    const failures = failingSizes(p, [mode[2] === 'U' ? 'one' : 'any', 'any', 'one big huge'], (pivot, rest, size) => {
      const [a, b] = [graded(p, form, pivot, rest), p.round(rhs.block(0, 0, n, 1).scaled(4 * size))];
      const { x, scale } = callLatrs(lib, p, mode, a, b);
      // As in the reference, a factor of the scale may underflow, and all of x with it.
      if (pivot < sizesOf(p).small || rest / pivot > p.overflow) return x.every(Number.isFinite);
      const meant = mode[2] === 'U' ? a.map((z, i, j) => (i === j ? 1 : z)) : a;
      return solves(p, meant.op(mode[1]), p.unpack(x, n, 1), b, scale[0]) && x.some((part) => part !== 0);
    });
    expect(failures).toEqual([]);
  });

  test('latrs divides a sum that would overflow term by term', () => {
    const { high, big } = sizesOf(p);
    const [a, b] = [matrixOf(p, [1, big], [0, big]), matrixOf(p, [high], [1])];
    const { x, scale } = callLatrs(lib, p, 'UCN', a, b);
    expect([scale[0], x[0], x[p.width]]).toEqual([1, high, -high]);
  });

  test('latrs takes a side with two parts at overflow', () => {
    const [a, b] = [matrixOf(p, [0.5]), matrixOf(p, [[p.overflow, p.overflow]])];
    const { x, scale } = callLatrs(lib, p, 'UNN', a, b);
    expect([scale[0] > 0, solves(p, a, p.unpack(x, 1, 1), b, scale[0])]).toEqual([true, true]);
  });

  /** In blocks of 2. `least` is the smallest scale allowed. */
  function solvesMany(trans, a, b, least = 0) {
    tune({ 1: 2 });
    const [x, scale] = [p.pack(b), p.reals(2)];
    routine(p, 'latrs3')('U', trans, 'N', 'N', n, 2, p.pack(a), n, x, n, scale, p.reals(n), null, 0);
    const column = (m, k) => m.block(0, k, n, 1);
    const solution = p.unpack(x, n, 2);
    return [0, 1].every(
      (k) => scale[k] >= least && solves(p, a.op(trans), column(solution, k), column(b, k), scale[k]),
    );
  }

  test('latrs3 takes a coupling with two parts at overflow', () => {
    const a = p.round(form.map((z, i, j) => (j - i === n - 1 ? [p.overflow, p.overflow] : z)));
    expect(solvesMany('N', a, rhs, p.safeMin)).toBe(true);
  });

  test.each(['N', 'C'])('latrs3 solves %s with pivots, couplings and sides of any size', (trans) => {
    const failures = failingSizes(p, ['any', 'one high big huge', 'one big huge'], (pivot, rest, size) => {
      const [a, b] = [graded(p, form, pivot, rest), p.round(rhs.scaled(8 * size))];
      return solvesMany(trans, a, b);
    });
    expect(failures).toEqual([]);
  });
});

describeAll(
  'guards of laqtr and laln2',
  (p) => {
    /** One or two real columns as a complex one. */
    const joined = (parts) => Dense.of(parts.rows, 1, (i) => [parts.re[i], parts.re[parts.rows + i] ?? 0]);

    test('laqtr raises the pivot of a zero matrix', () => {
      const { info, x } = callLaqtr(lib, p, false, matrixOf(p, [0]), null, 0, matrixOf(p, [1]));
      expect([info, x[0]]).toEqual([1, p.ulp / p.safeMin]);
    });

    const plain = { transposed: false, smin: 0, ca: 1, d1: 1, d2: 1, wr: 0, wi: 0 };

    test('laln2 leaves room for a product of the solution with the matrix', () => {
      const [a, b] = [matrixOf(p, [64, 0], [0, 1]), matrixOf(p, [0], [sizesOf(p).huge])];
      const { scale, xnorm } = callLaln2(lib, p, { ...plain, a, b });
      expect([scale[0], xnorm[0]]).toEqual([128 * p.safeMin, 32]);
    });

    describe.each([1, 2])('with %d columns', (columns) => {
      test.each([false, true])(
        'laqtr solves with pivots, couplings and sides of any size, transposed: %s',
        (transposed) => {
          const { n, a: form } = schurPencil(p, '1212', 1);
          const [row, rhs] = [p.random(n, 1, 2), p.random(n, columns, 3)];
          const failures = failingSizes(p, ['any', 'small one high big', 'one big'], (pivot, rest, size) => {
            const [t, b] = [graded(p, form, pivot, rest), p.round(rhs.scaled(8 * size))];
            const firstRow = columns === 2 ? p.round(row.map(([re], i) => re * (i === 0 ? pivot : rest))) : null;
            const { x, scale } = callLaqtr(lib, p, transposed, t, firstRow, pivot, b);
            const a = t.map(([re], i, j) => [re, !firstRow ? 0 : i === 0 ? firstRow.re[j] : i === j ? pivot : 0]);
            const floor = p.safeMin / p.ulp ** 2;
            return solves(p, a.op(transposed ? 'C' : 'N'), joined(p.unpack(x, n, columns)), joined(b), scale[0], floor);
          });
          expect(failures).toEqual([]);
        },
      );

      test.each([
        ['a number', [[0.5]]],
        ['zero', [[0]]],
        [
          'a zero block',
          [
            [0, 0],
            [0, 0],
          ],
        ],
        [
          'a block',
          [
            [1, 0.5],
            [-0.5, 0.25],
          ],
        ],
        [
          'a singular block',
          [
            [1, 1],
            [1, 1],
          ],
        ],
        [
          'a nearly singular block',
          [
            [1, 1],
            [1, 1 + 2 ** -12],
          ],
        ],
      ])('laln2 solves with %s of any size', (_, rows) => {
        const na = rows.length;
        for (const rhs of [p.random(na, columns, 1), Dense.of(na, columns, (i) => (i === 0 ? 1 : -0.5))]) {
          const failures = failingSizes(p, ['any', 'one big huge'], (sizeA, sizeB) => {
            const [a, b] = [Dense.fromRows(rows).scaled(sizeA), p.round(rhs.scaled(sizeB))];
            const { x, scale } = callLaln2(lib, p, { ...plain, a, b });
            const solution = joined(p.unpack(x, na, columns, 3));
            return solves(p, a, solution, joined(b), scale[0], p.safeMin / p.ulp);
          });
          expect(failures).toEqual([]);
        }
      });
    });
  },
  REAL_PRECISIONS,
);
