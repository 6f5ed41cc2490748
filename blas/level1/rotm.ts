/** Gentleman's rotations without square roots. The rows carry weights d1 and d2, so two entries of H can be ±1. */
import { BlasCall } from '../../lib/precision/call';
import { IS_DOUBLE, stored } from '../../lib/precision/machine';
import { REAL } from '../../lib/precision/views';
import { VectorCall } from './vector-call';

/** The forms of H, as element 0 of PARAM names them. Only the entries that a form leaves open are stored. */
const IDENTITY = -2;
const FULL = -1;
const UNIT_DIAGONAL = 0;
const UNIT_ANTIDIAGONAL = 1;

/** A row of H is rescaled by STEP while its weight is outside these bounds, the reference's roundings of STEP∓². */
const STEP = 4096;
const LIGHTEST = IS_DOUBLE ? 5.9604645e-8 : 5.96046e-8;
const HEAVIEST = IS_DOUBLE ? 16_777_216 : 16_777_200;

/** H by columns, with the weights and the first element after it is applied. */
interface Transformation {
  readonly form: number;
  readonly h: number[];
  readonly weights: number[];
  readonly x: number;
}

/** Takes the form whose open entries are at most 1 once weighted. Null if a negative weight outweighs the other. */
function annihilate(d1: number, d2: number, x: number, y: number): Transformation | null {
  const [first, second] = [d1 * x, d2 * y];
  if (Math.abs(first * x) > Math.abs(second * y)) {
    const h = [1, -y / x, second / first, 1];
    const determinant = stored(1 - h[1] * h[2]);
    if (!(determinant > 0)) return null;
    return { form: UNIT_DIAGONAL, h, weights: [d1 / determinant, d2 / determinant], x: x * determinant };
  }
  if (second * y < 0) return null;
  const h = [first / second, -1, 1, x / y];
  const determinant = stored(1 + h[0] * h[3]);
  return { form: UNIT_ANTIDIAGONAL, h, weights: [d2 / determinant, d1 / determinant], x: y * determinant };
}

/** The power of STEP by whose square a weight is divided to bring it within bounds. */
function rowScale(weight: number): number {
  let scale = 1;
  for (let size = Math.abs(stored(weight)); size > 0 && size < Infinity && (size <= LIGHTEST || size >= HEAVIEST);) {
    const factor = size < 1 ? 1 / STEP : STEP;
    size /= factor * factor;
    scale *= factor;
  }
  return scale;
}

function withinBounds({ form, h, weights, x }: Transformation): Transformation {
  const scales = weights.map(rowScale);
  return {
    form: scales[0] === 1 && scales[1] === 1 ? form : FULL,
    h: h.map((entry, k) => entry * scales[k % 2]),
    weights: weights.map((weight, row) => weight / scales[row] / scales[row]),
    x: x * scales[0],
  };
}

/**
 * Finds the modified rotation H that annihilates the second element of (√d1 x1, √d2 y1).
 *
 * @param d1 - [inout] Element 0 holds the first weight, and receives the new one. If it is negative, all outputs are 0.
 * @param d2 - [inout] Element 0 holds the second weight, and receives the new one.
 * @param x1 - [inout] Element 0 holds the first element, and receives what H makes of it.
 * @param y1 - [real] The element to annihilate.
 * @param param - [out 5] Receives a flag and then h11, h21, h12, h22. The flag is -1 if all four are stored; 0 if h11 =
 *   h22 = 1, 1 if h12 = 1 and h21 = −1, and -2 if H = I, and these are then not stored.
 * @category BLAS level 1
 */
export function drotmg(d1: Float64Array, d2: Float64Array, x1: Float64Array, y1: number, param: Float64Array): void {
  const call = new BlasCall('drotmg', REAL);
  call.array('d1', d1, 1);
  call.array('d2', d2, 1);
  call.array('x1', x1, 1);
  const y = call.real('y1', y1);
  call.array('param', param, 5);
  if (!(d1[0] < 0) && stored(d2[0] * y) === 0) {
    param[0] = IDENTITY;
    return;
  }
  const found = d1[0] < 0 ? null : annihilate(d1[0], d2[0], x1[0], y);
  const { form, h, weights, x } = found ? withinBounds(found) : { form: FULL, h: [0, 0, 0, 0], weights: [0, 0], x: 0 };
  [d1[0], d2[0], x1[0], param[0]] = [weights[0], weights[1], x, form];
  if (form !== UNIT_DIAGONAL) [param[1], param[4]] = [h[0], h[3]];
  if (form !== UNIT_ANTIDIAGONAL) [param[2], param[3]] = [h[1], h[2]];
}

/**
 * Applies a modified rotation to two real vectors: (x, y) becomes (h11 x + h12 y, h21 x + h22 y).
 *
 * @param n - Number of elements.
 * @param x - [inout strided(n, incx)] The first vector.
 * @param incx - Distance between the elements of x; if negative, they are taken from the far end.
 * @param y - [inout strided(n, incy)] The second vector.
 * @param incy - Distance between the elements of y; if negative, they are taken from the far end.
 * @param param - [in 5] The five elements that describe H, as drotmg leaves them.
 * @category BLAS level 1
 */
export function drotm(
  n: number,
  x: Float64Array | null,
  incx: number,
  y: Float64Array | null,
  incy: number,
  param: Float64Array,
): void {
  const call = new VectorCall('drotm', REAL, n);
  const form = call.array('param', param, 5)[0];
  const X = call.strided('x', x, incx, 'inout', form !== IDENTITY);
  const Y = call.strided('y', y, incy, 'inout', form !== IDENTITY);
  if (form === IDENTITY) return;
  const [h11, h22] = form === UNIT_DIAGONAL ? [1, 1] : [param[1], param[4]];
  const [h21, h12] = form > 0 ? [-1, 1] : [param[2], param[3]];
  for (let i = 0; i < n; i++) {
    const u = X.get(i);
    const v = Y.get(i);
    X.set(i, h11 * u + h12 * v);
    Y.set(i, h21 * u + h22 * v);
  }
}
