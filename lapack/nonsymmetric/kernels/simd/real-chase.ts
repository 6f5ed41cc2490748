// Real double-shift bulges.
import { bytes, REAL_BYTES } from '../../../../blas/kernels/simd/lanes';
import { HEADER, REAL_RECORD } from '../log';
import {
  RECORD_BYTES,
  reflectColumns,
  reflectColumnsTwice,
  reflectEntries,
  reflectFewEntries,
  reflectRowsTwice,
  reflectTwoLines,
} from './real-lines';
import { entry, scalingFor, setEntry } from './records';

/** Records the reflector that takes (x, y, z) to (β, 0, 0), and returns β. @inline */
function makeReflector(x: f64, y: f64, z: f64, record: i32): f64 {
  if (y === 0 && z === 0) {
    for (let i = 0; i < REAL_RECORD; i++) setEntry(record, i, 0);
    return x;
  }
  let squares = x * x + y * y + z * z;
  const scaling = scalingFor(squares);
  if (scaling !== 1) {
    x *= scaling;
    y *= scaling;
    z *= scaling;
    squares = x * x + y * y + z * z;
  }
  const beta = -copysign(sqrt(squares), x);
  setEntry(record, 1, y / (x - beta));
  setEntry(record, 2, z / (x - beta));
  setEntry(record, 0, (beta - x) / beta);
  return scaling === 1 ? beta : beta / scaling;
}

/** Records the reflector for the vector at the address `source`, and applies it to that vector. @inline */
function annihilate(source: i32, full: bool, record: i32): void {
  const beta = makeReflector(entry(source, 0), entry(source, 1), full ? entry(source, 2) : 0, record);
  if (source === record) return;
  setEntry(source, 0, beta);
  setEntry(source, 1, 0);
  if (full) setEntry(source, 2, 0);
}

/**
 * Takes `pairs` times two steps from the diagonal entry at `corner`, which has `above` bytes of the window above it.
 * The next reflector waits only for the 4 × 4 corner, so the rest of each pair's work fills the time that the square
 * roots and divisions of the next pair take. @inline
 */
function chasePairs(pairs: i32, source: i32, record: i32, corner: i32, above: i32, windowEnd: i32, across: i32): void {
  const diagonal = across + REAL_BYTES;
  for (let i = 0; ; i++, record += 2 * RECORD_BYTES, corner += 2 * diagonal, above += bytes(2)) {
    const lastRecord = record - 2 * RECORD_BYTES,
      lastCorner = corner - 2 * diagonal,
      more = i < pairs;
    if (more) annihilate(i === 0 ? source : corner - across, true, record);
    if (i > 0) reflectRowsTwice(lastRecord, lastCorner + 4 * across, windowEnd, across);
    if (more) {
      reflectFewEntries(record, 4, corner, across, REAL_BYTES);
      reflectFewEntries(record, 4, corner, REAL_BYTES, across);
      annihilate(corner + REAL_BYTES, true, record + RECORD_BYTES);
    }
    if (i > 0) reflectColumnsTwice(lastRecord, lastCorner - above + bytes(2), lastCorner, across);
    if (!more) return;
    reflectFewEntries(record + RECORD_BYTES, 3, corner + diagonal, across, REAL_BYTES);
    reflectFewEntries(record + RECORD_BYTES, 5, corner + across, REAL_BYTES, across);
  }
}

/**
 * Chases a bulge by the reflectors that start at lines `from` to `to` − 1 of H, whose active block ends at `bottom`.
 * Only the window of lines `first` to `last` is updated; the records go into the chain at `log`. A `fresh` bulge comes
 * from the vector that the caller left in the first record.
 */
export function realChase(
  h: i32,
  stride: i32,
  from: i32,
  to: i32,
  bottom: i32,
  first: i32,
  last: i32,
  fresh: bool,
  log: i32,
): void {
  const across = bytes(stride),
    windowEnd = bytes(h) + (last + 1) * across,
    records = bytes(log + HEADER),
    corner = bytes(h + from) + from * across,
    source = fresh ? records : corner - across,
    pairs = max(0, min(to, bottom - 2) - from) >> 1;
  chasePairs(pairs, source, records, corner, bytes(from - first), windowEnd, across);

  for (let k = from + 2 * pairs; k < to; k++) {
    const full = k + 2 <= bottom,
      record = records + (k - from) * RECORD_BYTES,
      column = bytes(h) + k * across,
      diagonal = column + bytes(k),
      columnEnd = column + bytes(min(k + 3, bottom) + 1);
    annihilate(k === from ? source : diagonal - across, full, record);
    if (full) {
      reflectEntries(record, diagonal, windowEnd, across, REAL_BYTES);
      reflectColumns(record, column + bytes(first), columnEnd, across);
    } else {
      reflectTwoLines(record, diagonal, windowEnd, across, REAL_BYTES);
      reflectTwoLines(record, column + bytes(first), columnEnd, REAL_BYTES, across);
    }
  }
}
