/** Scalar twins of the kernels that chase a real double-shift bulge. */
import { copySign } from '../../../lib/scalar';
import { HEADER, REAL_RECORD } from './log';

/** Applies the record at `log[at]` to three lines that start at `data[p]`, or to two. */
export function realReflect(
  full: boolean,
  log: Float64Array,
  at: number,
  length: number,
  data: Float64Array,
  p: number,
  along: number,
  across: number,
): void {
  const tau = log[at],
    v1 = log[at + 1],
    v2 = log[at + 2];
  // At small orders the engine's checks are most of the time, and `| 0` spares those for overflow.
  const end = (p + length * along) | 0;
  if (full) {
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
  } else {
    for (; p < end; p = (p + along) | 0) {
      const q = (p + across) | 0;
      const sum = tau * (data[p] + v1 * data[q]);
      data[p] -= sum;
      data[q] -= v1 * sum;
    }
  }
}

/** A power of two that brings a sum of squares into range. */
export function scalingFor(squares: number): number {
  return squares < 1e-290 ? 2 ** 600 : squares > 1e290 ? 2 ** -600 : 1;
}

/** Records at `log[at]` the reflector for the two or three numbers at `data[p]`, which become (β, 0, 0). */
function recordReflector(full: boolean, data: Float64Array, p: number, log: Float64Array, at: number): void {
  let x = data[p],
    y = data[p + 1],
    z = full ? data[p + 2] : 0;
  if (y === 0 && z === 0) {
    log[at] = log[at + 1] = log[at + 2] = 0;
    return;
  }
  const scaling = scalingFor(x * x + y * y + z * z);
  if (scaling !== 1) {
    x *= scaling;
    y *= scaling;
    z *= scaling;
  }
  const beta = -copySign(Math.sqrt(x * x + y * y + z * z), x);
  data[p] = scaling === 1 ? beta : beta / scaling;
  data[p + 1] = 0;
  if (full) data[p + 2] = 0;
  // Last, because the record may take the place of the vector.
  log[at] = (beta - x) / beta;
  log[at + 1] = y / (x - beta);
  log[at + 2] = z / (x - beta);
}

/** See `realChase` in simd/real-chase.ts. */
export function realChase(
  data: Float64Array,
  h: number,
  stride: number,
  from: number,
  to: number,
  bottom: number,
  first: number,
  last: number,
  fresh: boolean,
  log: Float64Array,
  at: number,
): void {
  at += HEADER;
  for (let k = from; k < to; k++, at += REAL_RECORD) {
    const full = k + 2 <= bottom;
    const diagonal = h + k + k * stride;
    if (fresh && k === from) recordReflector(full, log, at, log, at);
    else recordReflector(full, data, diagonal - stride, log, at);
    const rows = Math.min(k + 3, bottom) - first + 1,
      column = h + first + k * stride;
    realReflect(full, log, at, last - k + 1, data, diagonal, stride, 1);
    realReflect(full, log, at, rows, data, column, 1, stride);
  }
}
