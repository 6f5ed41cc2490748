/** Every answer is judged in the caller's coordinates, on the inputs that mislead balancing and those that need it. */
import fc from 'fast-check';
import { discreteLyapunov, lyapunov, sylvester } from '../../linalg';
import { Dense, PRECISIONS } from '../support/harness';
import { expectEntries } from './cases';
import { expectSame, fromRows, input } from './support';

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
    const holds = (check) =>
      fc.assert(fc.property(fc.integer({ min: 2, max: 6 }), fc.nat(1e6), check), { seed: 18, numRuns: 12 });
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
});

test('a solution that underflows is not taken for a wrong one', () => {
  expect(sylvester([[1e200]], [[1e200]], [[1e-200]])).toEqual([[0]]);
});
