/** The overflow guards of trevc and tgevc. */
import * as lib from '../../../generated/routines';
import { Dense, describeAll, THRESHOLD } from '../../support/harness';
import { tgevc } from '../../support/pencil-calls';
import { blocksOf } from '../../support/pencils';
import { callTrevc, defectiveSchurForm, spreadSchurForm } from '../../support/substitution';
import { exponentOf, failingSizes, graded, matrixOf, sizesOf, timesPowerOfTwo } from './extremes';

/** The vector of a block as one complex column. */
const vectorOf = (v, { top, order }) =>
  Dense.of(v.rows, 1, (i) => (order === 1 ? v.get(i, top) : [v.get(i, top)[0], v.get(i, top + 1)[0]]));

const isNormalized = (x) => Math.abs(Math.max(...x.re.map((re, i) => Math.abs(re) + Math.abs(x.im[i]))) - 1) < 1e-5;

/** Of T, or of the pencil (T, I), multiplied by `q` if there is one. */
const rightVectors = {
  trevc: (p, t, q?) => p.unpack(callTrevc(lib, p, 'R', q ? 'B' : 'A', t, { q }).vr, t.rows, t.rows, t.rows + 1),
  tgevc: (p, a, z?, b = Dense.identity(a.rows)) => tgevc(lib, p, 'R', z ? 'B' : 'A', { n: a.rows, a, b }, { z }).vr,
};

/** Expects the last column of V to be a real multiple of `entries`. */
function expectLastVector(p, v, entries) {
  const x = matrixOf(p, ...entries.map((z) => [z]));
  const largest = Math.max(...x.re.map((re, i) => Math.abs(re) + Math.abs(x.im[i])));
  const errors = [1, -1].map((sign) => p.ratio(v.block(0, v.cols - 1, v.rows, 1).minus(x.scaled(sign / largest)), 1));
  expect(Math.min(...errors)).toBeLessThan(THRESHOLD);
}

describe.each(Object.entries(rightVectors))('guards of %s', (_, vectors) => {
  describeAll('at the ends of the range', (p) => {
    const most = p.overflow;

    test('an entry may have two parts at overflow', () => {
      expectLastVector(p, vectors(p, matrixOf(p, [0, [most, most]], [0, 1])), [[1, 1], 0]);
    });

    test('so may an eigenvalue', () => {
      const t = matrixOf(p, [0, most / 2], [0, [most, most]]);
      expectLastVector(p, vectors(p, t), [p.isComplex ? [0.25, -0.25] : 0.5, 1]);
    });

    test('the largest entry over a small gap leaves a vector', () => {
      expectLastVector(p, vectors(p, matrixOf(p, [-p.ulp / 8, most], [0, 0])), [1, 0]);
    });

    test('a row may sum to more than overflow', () => {
      const t = Dense.of(6, 6, (i, j) => (i === j ? (i < 5 ? -most : 0) : i === 0 || j === 5 ? most : 0));
      expectLastVector(p, vectors(p, t), [5, 1, 1, 1, 1, 1]);
    });

    test.each([0, 1 / 16])('a gap of %d ulp is raised to about one', (gap) => {
      const v = vectors(p, matrixOf(p, [[1, gap * p.ulp], 1], [0, 1]));
      expect(Math.abs(Math.log2(v.abs(1, 1) / p.ulp))).toBeLessThan(2);
    });

    if (!p.isComplex) {
      test('so is the gap between equal pairs', () => {
        const v = vectors(p, matrixOf(p, [0, 1, 1, 0], [-1, 0, 0, 1], [0, 0, 0, 1], [0, 0, -1, 0]));
        expect(Math.abs(Math.log2(v.block(2, 2, 2, 2).norm() / p.ulp))).toBeLessThan(3);
      });
    }

    test('a zero matrix back-transforms to zeros', () => {
      expect(vectors(p, Dense.identity(2), new Dense(2, 2)).norm()).toBe(0);
    });
  });
});

describeAll('guards of tgevc', (p) => {
  const { tiny, high, huge } = sizesOf(p);

  test.each([
    [
      'a subnormal β',
      [
        [high, high],
        [0, tiny],
      ],
      [
        [1, 0],
        [0, tiny / 2 ** 13],
      ],
    ],
    [
      'β = 0 in a huge S and a tiny P',
      [
        [huge, huge],
        [0, tiny],
      ],
      [
        [tiny, tiny],
        [0, 0],
      ],
    ],
  ])('scales an eigenvalue with %s', (_, s, t) => {
    expectLastVector(p, rightVectors.tgevc(p, matrixOf(p, ...s), undefined, matrixOf(p, ...t)), [-1, 1]);
  });
});

describeAll('guards of trevc', (p) => {
  /** Holds each row's residual against that row's own terms, since beside ‖T‖ a wrongly scaled entry would vanish. */
  function solves(t) {
    const [v, e] = [rightVectors.trevc(p, t), exponentOf([t], p.safeMin)];
    const moduli = (a) => a.map((z) => Math.hypot(...z));
    // Halfway up the exponent range, where few products underflow and no sum overflows.
    const shift = 500 - e;
    const a = timesPowerOfTwo(t, shift);
    const sizes = moduli(a);
    const leastPivot = timesPowerOfTwo(Dense.identity(1).scaled((t.rows * p.safeMin) / p.ulp), shift).re[0];
    return blocksOf(t).every(({ top, order }) => {
      const x = vectorOf(v, { top, order });
      const im = order === 1 ? a.get(top, top)[1] : Math.sqrt(a.abs(top, top + 1)) * Math.sqrt(a.abs(top + 1, top));
      const lambda = [a.get(top, top)[0], im];
      const error = a.times(x).minus(x.scaled(lambda));
      const padded = moduli(x).map(([size]) => size + p.safeMin / p.ulp);
      const terms = sizes.times(padded).plus(padded.scaled(Math.hypot(...lambda) + leastPivot / p.ulp));
      // The rows of a pair are solved together.
      const bound = (block) => terms.block(block.top, 0, block.order, 1).norm() * THRESHOLD * p.ulp + 2 ** -500;
      return (
        isNormalized(x) &&
        blocksOf(t).every((block) => error.block(block.top, 0, block.order, 1).norm() <= bound(block))
      );
    });
  }

  test.each([
    ['distinct eigenvalues', () => spreadSchurForm(p, 7, 1, 1)],
    ['a repeated eigenvalue', () => defectiveSchurForm(p, 5)],
    ['a repeated pair', () => defectiveSchurForm(p, 6, p.isComplex ? 1 : 2).scaled(0.25)],
  ])('solves for %s, and couplings, of any size', (_, make) => {
    const form = make();
    expect(
      failingSizes(p, ['tiny small low one high big', 'any'], (diagonal, rest) =>
        solves(graded(p, form, diagonal, rest)),
      ),
    ).toEqual([]);
  });

  if (!p.isComplex) {
    test('solves with a pair whose diagonal nearly equals the eigenvalue', () => {
      expect(solves(matrixOf(p, [0, 1, 0.7], [-0.9, 0, 0.3], [0, 0, 9 * p.ulp]))).toBe(true);
    });

    test('limits both entries at a pair', () => {
      const t = matrixOf(p, [1, sizesOf(p).big, 0, 0], [0, 0, 1, 0], [0, -(p.ulp ** 2), 0, 1], [0, 0, 0, 0]);
      expect(solves(t)).toBe(true);
    });
  }
});
