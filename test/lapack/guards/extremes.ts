/** Inputs from either end of the exponent range, and a judge of their solutions that cannot overflow itself. */
import { combinations } from '../../support/basic-calls';
import { Dense } from '../../support/dense';
import { blocksOf } from '../../support/pencils';

/** Powers of two, by the names that a failure shows. The guards keep numbers between `small` and `big`. */
export function sizesOf(p) {
  const big = p.ulp / p.safeMin;
  const root = 2 ** Math.round(0.6 * Math.log2(big));
  return {
    tiny: 8 * p.safeMin,
    small: 16 / big,
    low: 1 / root,
    one: 1,
    high: root,
    big: big / 16,
    huge: 0.25 / p.safeMin,
  };
}

/** The names of the choices of one size from each list for which `isRight(...sizes)` fails. */
export function failingSizes(p, lists, isRight) {
  const sizes = sizesOf(p);
  return combinations(...lists.map((list) => (list === 'any' ? Object.keys(sizes) : list.split(' '))))
    .filter((names) => !isRight(...names.map((name) => sizes[name])))
    .map((names) => names.join(' '));
}

/** A form with its diagonal blocks, which are those of `shape`, multiplied by one factor and the rest by another. */
export function graded(p, t, diagonal, rest, shape = t) {
  const tops = blocksOf(shape).flatMap(({ top, order }) => Array(order).fill(top));
  return p.round(t.map((z, i, j) => z.map((part) => part * (tops[i] === tops[j] ? diagonal : rest))));
}

/** A matrix from rows of numbers or `[re, im]`. */
export const matrixOf = (p, ...rows) => p.round(Dense.of(rows.length, rows[0].length, (i, j) => rows[i][j]));

/** The exponent of the largest part of any entry, or of `floor`; NaN if an entry is not finite. */
export function exponentOf(matrices, floor) {
  const largest = Math.max(floor, ...matrices.flatMap(({ re, im }) => [...re, ...im]).map(Math.abs));
  return largest < Infinity ? Math.floor(Math.log2(largest)) : NaN;
}

export const timesPowerOfTwo = (a, e) =>
  a.map((z) => z.map((part) => part && part * 2 ** (e >> 1) * 2 ** (e - (e >> 1))));

/**
 * The scaled residual of equations `apply(coefficients, unknowns) = scale · sides`, all of them lists of matrices, or NaN
 * for a solution that is not finite. Coefficients count as no smaller than `floor`, for solvers that raise tiny pivots.
 */
export function residualRatio(p, { coefficients, unknowns, sides, scale, floor = p.safeMin }, apply) {
  const [ea, ex, eb] = [exponentOf(coefficients, floor), exponentOf(unknowns, p.safeMin), exponentOf(sides, p.safeMin)];
  if (Number.isNaN(ex) || !(scale >= 0 && scale < Infinity)) return NaN;
  const es = scale === 0 ? 0 : Math.floor(Math.log2(scale));
  const images = apply(
    coefficients.map((a) => timesPowerOfTwo(a, -ea)),
    unknowns.map((x) => timesPowerOfTwo(x, -ex)),
  );
  const expected = sides.map((b) =>
    timesPowerOfTwo(timesPowerOfTwo(b, -eb).scaled(scale / 2 ** es), eb + es - ea - ex),
  );
  return Math.max(...images.map((image, k) => p.ratio(image.minus(expected[k]), image.rows)));
}
