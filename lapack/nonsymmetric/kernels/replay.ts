/** The scalar twin of the kernels that replay a log. */
import { type Matrix, REAL } from '../../../lib/precision/views';
import { complexReflect } from './complex-chase';
import { COMPLEX_RECORD, HEADER, REAL_RECORD } from './log';
import { realReflect } from './real-chase';

/** Entries of a line that go through the whole log together, and so stay in the cache. */
const STRIP = 128;

/** Applies the chains from `start` up to `end` to `length` entries of A's columns, or their adjoints to its rows. */
export function replay(
  log: Float64Array,
  start: number,
  end: number,
  onRows: boolean,
  length: number,
  a: Matrix,
  origin: number,
): void {
  const { data, width } = a;
  const along = onRows ? a.stride : width,
    across = onRows ? width : a.stride;
  for (; length > 0; length -= STRIP, origin += STRIP * along) {
    const entries = Math.min(STRIP, length);
    for (let at = start; at < end;) {
      const full = log[at + 1] | 0,
        count = full + (log[at + 2] | 0);
      let p = origin + (log[at] | 0) * across;
      at += HEADER;
      for (let k = 0; k < count; k++, p += across, at += width === REAL ? REAL_RECORD : COMPLEX_RECORD) {
        if (width === REAL) realReflect(k < full, log, at, entries, data, p, along, across);
        else complexReflect(k < full, log, at, onRows ? -1 : 1, entries, data, p, along, across);
      }
    }
  }
}
