/** Every answer is judged in the caller's coordinates, on the inputs that mislead balancing and those that need it. */
import fc from 'fast-check';
import {
  care,
  dare,
  discreteLyapunov,
  eigh,
  expm,
  LapackError,
  logm,
  lu,
  lyapunov,
  norm,
  solve,
  sqrtm,
  sylvester,
} from '../../linalg';
import { Dense, PRECISIONS } from '../support/harness';
import { expectEntries } from './cases';
import { diagonal, expectSame, fromRows, input } from './support';

const WIDEST = PRECISIONS.find(({ letter }) => letter === 'z');
const table = (m, n, entry) => Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
const unit = (n, size = 1) => table(n, n, (i, j) => (i === j ? size : 0));
const times = (z, factor) => z.map((part) => part * factor);
const moduli = (a) => a.map((z) => Math.hypot(...z));
const nearlyTriangular = (p, a, seed) =>
  a.map((z, i, j) => (i <= j ? z : i === j + 1 ? times(z, p.ulp ** (0.5 + (seed % 7) / 4)) : 0));
const inOtherUnits = (p, a) => a.map((z, i, j) => times(z, p.ulp ** ((j - i) / 6)));

/** Each keeps the eigenvalues of a small matrix small. */
const KINDS = {
  'nearly triangular': nearlyTriangular,
  'nearly nilpotent': (p, a, seed) => nearlyTriangular(p, a, seed).map((z, i, j) => (i === j ? 0 : z)),
  graded: (p, a) => a.map((z, i, j) => times(z, p.ulp ** ((i + j) / 8))),
  'badly scaled': inOtherUnits,
  'nearly triangular and badly scaled': (p, a, seed) => inOtherUnits(p, nearlyTriangular(p, a, seed)),
};

describe.each(PRECISIONS)('residuals in %s', (p) => {
  const apply = (f, ...matrices) => fromRows(f(...matrices.map((a) => input(p, a))));

  describe.each(Object.keys(KINDS))('%s', (kind) => {
    /** A matrix whose eigenvalues lie within 1 of `centre`. */
    const around = (centre, n, seed) =>
      p.round(KINDS[kind](p, p.random(n, n, seed).scaled(0.6 / n), seed).plus(Dense.identity(n).scaled(centre)));
    const holds = (check, numRuns = 12) =>
      fc.assert(fc.property(fc.integer({ min: 2, max: 6 }), fc.nat(1e6), check), { seed: 18, numRuns });
    const expectSylvester = (a, b, c, x) => {
      const terms = moduli(a)
        .times(moduli(x))
        .plus(moduli(x).times(moduli(b)));
      expectSame(p, a.times(x).plus(x.times(b)), c, terms);
    };

    test('sylvester', () =>
      holds((n, seed) => {
        const [a, b, c] = [around(0, n, seed), around(2, 3, seed + 1), p.random(n, 3, seed + 2)];
        expectSylvester(a, b, c, apply(sylvester, a, b, c));
      }));

    test('lyapunov', () =>
      holds((n, seed) => {
        const [a, c] = [around(-1, n, seed), p.random(n, n, seed + 1)];
        expectSylvester(a, a.adjoint(), c, apply(lyapunov, a, c));
      }));

    test('discreteLyapunov', () =>
      holds((n, seed) => {
        const [a, q] = [around(0, n, seed), p.random(n, n, seed + 1)];
        const x = apply(discreteLyapunov, a, q);
        const terms = moduli(a).times(moduli(x)).times(moduli(a.adjoint())).plus(moduli(x));
        expectSame(p, x.minus(a.times(x).times(a.adjoint())), q, terms);
      }));

    test.each([care, dare])('%p', (f) =>
      holds((n, seed) => {
        // Q and B are in the units of A, without which no X in this precision could solve the equation.
        const units = kind.includes('badly') ? diagonal(table(1, n, (_, j) => p.ulp ** (j / 6))[0]) : Dense.identity(n);
        const [a, q] = [around(f === care ? -1 : 0, n, seed), p.round(units.times(units))];
        const b = p.round(p.random(n, 2, seed + 1).map((z, i) => times(z, 1 / units.abs(i, i))));
        const x = apply(f, a, b, q, Dense.identity(2));
        const bx = b.adjoint().times(x);
        const weight = Dense.identity(2).plus(bx.times(b));
        const gain = f === care ? bx : fromRows(solve(...[weight, bx.times(a)].map((m) => input(WIDEST, m))));
        const [loop, cost] = [a.minus(b.times(gain)), q.plus(gain.adjoint().times(gain))];
        const [xl, size] = [x.times(loop), moduli(x).times(moduli(loop))];
        if (f === care) expectSame(p, xl.plus(xl.adjoint()), cost.scaled(-1), size.plus(moduli(cost)));
        else expectSame(p, x.minus(loop.adjoint().times(xl)), cost, moduli(loop.adjoint()).times(size).plus(moduli(x)));
      }, 4),
    );

    test('sqrtm and logm', () =>
      holds((n, seed) => {
        const a = around(1, n, seed);
        const [root, log] = [apply(sqrtm, a), apply(logm, a)];
        expectSame(p, root.times(root), a, moduli(root).times(moduli(root)));
        expectSame(p, apply(expm, log), a, moduli(a).plus(moduli(a).times(moduli(log))));
      }, 4));

    test('solve', () =>
      holds((n, seed) => {
        const [a, b] = [around(1, n, seed), p.random(n, 2, seed + 1)];
        const x = apply(solve, a, b);
        expectSame(p, a.times(x), b, moduli(a).times(moduli(x)));
      }));
  });
});

// prettier-ignore
describe('a negligible entry below the diagonal', () => {
  test('sylvester', () => {
    const x = sylvester([[0, 2, -2], [1e-17, 1, 2], [0, 1e-17, 0]], [[4, 1, 1], [0, 4, 1], [0, 0, 4]], [[2, 1, 1], [1, 2, 1], [1, 1, 2]]);
    expectEntries([x[0]], [[0.575, 0.0475, 0.3083125]], 1e-13);
  });

  test('discreteLyapunov', () => {
    expectEntries(discreteLyapunov([[0, 0.25], [2.5e-18, 0]], [[2, 1], [1, 2]]), [[2.125, 1], [1, 2]], 1e-14);
  });

  test('sqrtm and logm', () => {
    const a = [[1, 1, -1, -1], [2, 0, -2, 0], [0, 1e-17, 0, 0], [0, 0, -1, -1]];
    const root = fromRows(sqrtm(a));
    for (const back of [root.times(root), fromRows(expm(logm(a)))]) expect(back.minus(fromRows(a)).norm()).toBeLessThan(1e-12);
  });

  test('sqrtm refuses where it finds no root', () => {
    expect(() => sqrtm([[0, -2, 0], [1e-17, 2, 1], [0, 1e-17, 0]])).toThrow('no accurate answer was found');
  });

  // Balanced, these matrices are tiny. Only the halvings for rounding see that their high powers matter.
  test.each([[10, 1, 1e-17], [32, 16, 1e-8], [32, 16, 1e-30]])('expm of a chain of order %i with links %d and %d', (n, weight, back) => {
    const x = expm(table(n, n, (i, j) => (j === i + 1 ? weight : j === i - 1 ? back : 0)));
    const series = [1];
    for (let k = 1; k < n; k++) series.push((series[k - 1] * weight) / k);
    // The way back changes each term by less than weight · back.
    expectEntries([x[0]], [series], 1e-12 + weight * back);
  });
});

test('a solution that underflows is not taken for a wrong one', () => {
  expect(sylvester([[1e200]], [[1e200]], [[1e-200]])).toEqual([[0]]);
});

test.each([10, 29])('dare for a delay line of order %i', (n) => {
  const x = dare(
    table(n, n, (i, j) => Number(j === i + 1)),
    table(n, 1, (i) => Number(i === n - 1)),
    unit(n),
    [[1]],
  );
  expect(
    fromRows(x)
      .minus(diagonal(table(1, n, (_, j) => j + 1)[0]))
      .norm(),
  ).toBeLessThan(1e-11);
});

test('dare is not misled by terms that cancel', () => {
  // For A = [a c; 0 0], B = e₁ and R = 0, one step reaches 0 from anywhere, so X = Q.
  for (const size of [1e3, 1e6, 1e9]) {
    const x = dare(
      table(2, 2, (i, j) => (i === 0 ? size * (1.1 + j) : 0)),
      [[1], [0]],
      unit(2),
      [[0]],
    );
    expect(fromRows(x).minus(Dense.identity(2)).norm()).toBeLessThan(1e-9);
  }
});

test.each([3e-7, 1e-7])('care with a pole at −√2 · %d', (e) => {
  const { values } = eigh(
    care(
      table(2, 2, (i, j) => (i === j ? 1 + e : 1)),
      unit(2),
      unit(2, e * e),
      unit(2),
    ),
  );
  // Rounding A by ε moves the small eigenvalue of X by ε, but rounding the terms of the equation moves it by ε / e.
  [e, 2 + e].forEach((pole, j) =>
    expect(Math.abs(values[j] - pole - Math.hypot(pole, e))).toBeLessThan([2 ** -52 / e, 1e-14][j]),
  );
});

// prettier-ignore
test('a defective negative eigenvalue that rounding scatters widely stays on one side of the cut', () => {
  const a = [[48, -49, 50, 49], [0, -2, 100, 0], [0, -1, -2, 1], [-50, 50, 50, -52]];
  expect([norm(sqrtm(a)), norm(logm(a))]).toEqual([expect.closeTo(162.2, 1), expect.closeTo(578.6, 1)]);
});

test('a root that is huge because of small eigenvalues is kept', () => {
  const x = sqrtm(table(3, 3, (i, j) => (i === j ? 1e-12 : j === i + 1 ? 1 : i === j + 2 ? 1e-60 : 0)));
  expectEntries([x[0]], [[1e-6, 5e5, -1.25e17]], 1e-9);
});

describe.each([
  ['columns', 0, 1],
  ['rows and columns', 1, 1],
])('a tridiagonal system with graded %s', (_, ofRows, ofColumns) => {
  test.each([1e6, 1e-6])('by %d has every digit', (grade) => {
    const a = table(
      5,
      5,
      (i, j) => (i === j ? 4 : Number(Math.abs(i - j) === 1)) * grade ** (ofRows * i + ofColumns * j),
    );
    const b = [6, 12, 18, 24, 24].map((entry, i) => entry * grade ** (ofRows * i));
    const exact = [1, 2, 3, 4, 5].map((entry, j) => entry / grade ** (ofColumns * j));
    for (const x of [solve(a, b), lu(a).solve(b)]) expectEntries([x], [exact], 1e-14);
  });

  test('is still refused if it is singular', () => {
    const laplacian = (i, j) => (i === j ? (i % 4 === 0 ? 1 : 2) : -Number(Math.abs(i - j) === 1));
    const a = table(5, 5, (i, j) => laplacian(i, j) * 1e6 ** (ofRows * i + ofColumns * j));
    expect(() => solve(a, [1, 2, 3, 4, 5])).toThrow(LapackError);
  });
});

test('solve checks every column', () => {
  // Elimination doubles the last column nine times, which is short of going to QR. The first right side is exact.
  const n = 10;
  const a = Dense.of(n, n, (i, j) => (j === n - 1 ? 1 + i / 97 : i === j ? 1 : -Number(i > j)));
  const b = WIDEST.random(n, 30, 1).map(([re], i, j) => (j === 0 ? 0 : re));
  const x = fromRows(
    solve(
      table(n, n, (i, j) => a.get(i, j)[0]),
      table(n, 30, (i, j) => b.get(i, j)[0]),
    ),
  );
  const residual = a.times(x).minus(b);
  const largest = (m, j) => Math.max(...table(1, n, (_, i) => m.abs(i, j))[0]);
  for (let j = 1; j < 30; j++)
    expect(largest(residual, j)).toBeLessThan(8 * Math.sqrt(n) * 2 ** -53 * 11 * largest(x, j));
});
