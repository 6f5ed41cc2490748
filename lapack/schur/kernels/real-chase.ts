/** Scalar twins of the kernels that chase a real double-shift bulge. */
import { HEADER, REAL_RECORD } from './log';
import { realReflector, reflectLines, reflector, reflectTwoLines } from './real-lines';

/** Applies `reflector` to three lines, or to two. */
function reflect(full: boolean, length: number, data: Float64Array, at: number, along: number, across: number): void {
  if (full) reflectLines(length, data, at, along, across);
  else reflectTwoLines(length, data, at, along, across);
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
    if (fresh && k === from) realReflector(log[at], log[at + 1], log[at + 2]);
    else {
      const bulge = diagonal - stride;
      data[bulge] = realReflector(data[bulge], data[bulge + 1], full ? data[bulge + 2] : 0);
      data[bulge + 1] = 0;
      if (full) data[bulge + 2] = 0;
    }
    log[at] = reflector.tau;
    log[at + 1] = reflector.v1;
    log[at + 2] = reflector.v2;
    reflect(full, last - k + 1, data, diagonal, stride, 1);
    reflect(full, Math.min(k + 3, bottom) - first + 1, data, h + first + k * stride, 1, stride);
  }
}

/** Applies the chains in a log to lines of `length` entries. Line 0 would start at `origin`. */
export function realReplay(
  log: Float64Array,
  at: number,
  end: number,
  length: number,
  data: Float64Array,
  origin: number,
  along: number,
  across: number,
): void {
  while (at < end) {
    const first = log[at] | 0,
      full = log[at + 1] | 0,
      count = full + (log[at + 2] | 0);
    at += HEADER;
    for (let k = 0; k < count; k++, at += REAL_RECORD) {
      reflector.tau = log[at];
      reflector.v1 = log[at + 1];
      reflector.v2 = log[at + 2];
      reflect(k < full, length, data, origin + (first + k) * across, along, across);
    }
  }
}
