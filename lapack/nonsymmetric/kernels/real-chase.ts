/** Scalar twins of the kernels that chase a real double-shift bulge. */
import { stored } from '../../../lib/precision/machine';
import type { Matrix } from '../../../lib/precision/views';
import { copySign } from '../../../lib/scalar';
import { HEADER, REAL_RECORD } from './log';

/**
 * Applies I − τ v vᵀ, v = (1, v1, v2), to the three lines from `data[p]` up to `data[end]`. At small orders the engine's
 * checks are most of the time, and `| 0` spares those for overflow.
 */
// prettier-ignore
function reflectThree(
  tau: number, v1: number, v2: number, data: Float64Array, p: number, end: number, along: number, across: number,
): void {
  for (; p < end; p = (p + along) | 0) {
    const q = (p + across) | 0,
      r = (q + across) | 0;
    const a = data[p],
      b = data[q],
      c = data[r];
    const sum = tau * (a + v2 * c + v1 * b);
    data[p] = a - sum;
    data[q] = b - v1 * sum;
    data[r] = c - v2 * sum;
  }
}

function reflectTwo(
  tau: number,
  v1: number,
  data: Float64Array,
  p: number,
  end: number,
  along: number,
  across: number,
): void {
  for (; p < end; p = (p + along) | 0) {
    const q = (p + across) | 0;
    const a = data[p],
      b = data[q];
    const sum = tau * (a + v1 * b);
    data[p] = a - sum;
    data[q] = b - v1 * sum;
  }
}

/** Applies the record at `log[at]` to three lines that start at `data[p]`, or to two. */
// prettier-ignore
export function realReflect(
  full: boolean, log: Float64Array, at: number, length: number, data: Float64Array, p: number, along: number, across: number,
): void {
  if (full) reflectThree(log[at], log[at + 1], log[at + 2], data, p, p + length * along, along, across);
  else reflectTwo(log[at], log[at + 1], data, p, p + length * along, along, across);
}

/** A power of two that brings a sum of squares into range. */
export function scalingFor(squares: number): number {
  return squares < 1e-290 ? 2 ** 600 : squares > 1e290 ? 2 ** -600 : 1;
}

/** See `realChase` in simd/real-chase.ts. It also multiplies `zRows` rows of Z, which spares small orders a replay. */
// prettier-ignore
export function realChase(
  { data, offset, stride }: Matrix, from: number, to: number, bottom: number, first: number, last: number,
  fresh: boolean, log: Float64Array, at: number, z: Matrix, zRows: number,
): void {
  at += HEADER;
  for (let k = from; k < to; k++, at += REAL_RECORD) {
    const full = k + 2 <= bottom;
    const column = offset + k * stride,
      diagonal = column + k;
    const isFirst = fresh && k === from;
    const source = isFirst ? log : data, p = isFirst ? at : diagonal - stride;
    let x = source[p], y = source[p + 1], w = full ? source[p + 2] : 0;
    let tau = 0, v1 = 0, v2 = 0;
    if (y !== 0 || w !== 0) {
      const scaling = scalingFor(x * x + y * y + w * w);
      if (scaling !== 1) {
        x *= scaling;
        y *= scaling;
        w *= scaling;
      }
      const beta = -copySign(Math.sqrt(x * x + y * y + w * w), x);
      source[p] = scaling === 1 ? beta : beta / scaling;
      source[p + 1] = 0;
      if (full) source[p + 2] = 0;
      tau = stored((beta - x) / beta);
      v1 = stored(y / (x - beta));
      v2 = stored(w / (x - beta));
    }
    log[at] = tau;
    log[at + 1] = v1;
    log[at + 2] = v2;
    const rowEnd = offset + (last + 1) * stride, columnEnd = column + (k + 3 < bottom ? k + 4 : bottom + 1), q = z.offset + k * z.stride;
    if (full) {
      reflectThree(tau, v1, v2, data, diagonal, rowEnd, stride, 1);
      reflectThree(tau, v1, v2, data, column + first, columnEnd, 1, stride);
      reflectThree(tau, v1, v2, z.data, q, q + zRows, 1, z.stride);
    } else {
      reflectTwo(tau, v1, data, diagonal, rowEnd, stride, 1);
      reflectTwo(tau, v1, data, column + first, columnEnd, 1, stride);
      reflectTwo(tau, v1, z.data, q, q + zRows, 1, z.stride);
    }
  }
}
