// The ordinary course of `converge` in small-qr.ts for a real matrix, with the same roundings: see shifts.ts and
// subdiagonal.ts for the reasons. A position p is the address of a diagonal entry, and `across` the bytes in a column.
import { threadArea } from 'precision';
import { bytes, REAL_BYTES } from '../../../../blas/kernels/simd/lanes';
import { HEADER, REAL_RECORD } from '../log';
import { realChase } from './real-chase';
import { entry, setEntry } from './records';
import { replayOnColumns } from './replay';

// The thread's area has the shift, as two doubles, and the log of one sweep.
const SHIFT: i32 = 256;
const LOG: i32 = 512;

/** The entry i rows below and j columns right of p. @inline */
function near(p: i32, i: i32, j: i32, across: i32): f64 {
  return entry(p + j * across, i) as f64;
}

/** @inline */
function sparesEigenvalue(p: i32, across: i32, ulp: f64, tiny: f64): bool {
  const below = abs(near(p, 0, -1, across)),
    above = abs(near(p, -1, 0, across)),
    corner = abs(near(p, 0, 0, across)),
    gap = abs(near(p, -1, -1, across) - near(p, 0, 0, across));
  const size = max(below, above) + max(corner, gap);
  return (
    min(below, above) * (max(below, above) / size) <= max(tiny, ulp * (min(corner, gap) * (max(corner, gap) / size)))
  );
}

/** p is at row `bottom`. @inline */
function splitOff(p: i32, across: i32, top: i32, bottom: i32, lo: i32, hi: i32, ulp: f64, tiny: f64): i32 {
  for (let k = bottom; k > top; k--, p -= across + REAL_BYTES) {
    let nearby = abs(near(p, -1, -1, across)) + abs(near(p, 0, 0, across));
    if (nearby === 0)
      nearby = (k - 2 >= lo ? abs(near(p, -1, -2, across)) : 0) + (k < hi ? abs(near(p, 1, 0, across)) : 0);
    const below = abs(near(p, 0, -1, across));
    if (below <= tiny || (below <= ulp * nearby && sparesEigenvalue(p, across, ulp, tiny))) {
      setEntry(p - across, 0, 0);
      return k;
    }
  }
  return top;
}

/** Stores the parts of the shift from the 2 × 2 block that starts at p. @inline */
function wilkinsonShift(p: i32, across: i32, shift: i32): void {
  const below = near(p, 1, 0, across),
    above = near(p, 0, 1, across);
  const size = abs(near(p, 0, 0, across)) + abs(below) + abs(above) + abs(near(p, 1, 1, across));
  const a = near(p, 0, 0, across) / size,
    d = near(p, 1, 1, across) / size,
    mean = (a + d) / 2;
  const discriminant = (above / size) * (below / size) - (a - mean) * (d - mean),
    root = sqrt(abs(discriminant));
  const nearer = abs(mean + root - d) <= abs(mean - root - d) ? mean + root : mean - root;
  store<f64>(shift, (discriminant <= 0 ? mean : nearer) * size);
  store<f64>(shift, discriminant <= 0 ? root * size : 0, 8);
}

/** p is at row `bottom` − 2. @inline */
function startingRow(p: i32, across: i32, top: i32, bottom: i32, re: f64, im: f64, ulp: f64): i32 {
  for (let k = bottom - 2; k > top; k--, p -= across + REAL_BYTES) {
    const corner = near(p, 0, 0, across),
      next = near(p, 1, 1, across),
      below = near(p, 1, 0, across);
    const inverse = 1 / (abs(corner - re) + abs(im) + abs(below)),
      ratio = below * inverse;
    const head = ratio * near(p, 0, 1, across) + (corner - re) * ((corner - re) * inverse) + im * (im * inverse),
      tail = abs(ratio) * (abs(corner + next - re - re) + abs(near(p, 2, 1, across)));
    const diagonal = abs(near(p, -1, -1, across)) + abs(corner) + abs(next);
    if (abs(near(p, 0, -1, across) * (tail / head)) < ulp * diagonal) return k;
  }
  return top;
}

/** @inline */
function orOne(size: f64): f64 {
  return size > 0 ? size : 1;
}

/** @inline */
function writeFirstColumn(p: i32, across: i32, re: f64, im: f64, record: i32): void {
  const corner = near(p, 0, 0, across),
    below = near(p, 1, 0, across);
  const size = orOne(abs(corner - re) + abs(im) + abs(below)),
    ratio = below / size;
  const x = ratio * near(p, 0, 1, across) + (corner - re) * ((corner - re) / size) + im * (im / size),
    y = ratio * (corner + near(p, 1, 1, across) - re - re),
    z = ratio * near(p, 2, 1, across);
  const sum = orOne(abs(x) + abs(y) + abs(z));
  setEntry(record, 0, x / sum);
  setEntry(record, 1, y / sum);
  setEntry(record, 2, z / sum);
}

/**
 * Takes up to `sweeps` sweeps with Wilkinson's shift. Returns the first row of the block of order 1 or 2 that splits
 * off at `bottom`, or -1.
 */
export function convergeOrdinary(
  n: i32,
  h: i32,
  stride: i32,
  wantT: bool,
  zRows: i32,
  z: i32,
  strideZ: i32,
  lo: i32,
  hi: i32,
  bottom: i32,
  sweeps: i32,
  ulp: f64,
  tiny: f64,
): i32 {
  const across = bytes(stride),
    diagonal = across + REAL_BYTES,
    last = bytes(h) + bottom * diagonal;
  const shift = threadArea + SHIFT,
    chain = threadArea + LOG,
    record = chain + bytes(HEADER),
    log = chain / REAL_BYTES;
  for (let top = lo; sweeps > 0; sweeps--) {
    top = splitOff(last, across, top, bottom, lo, hi, ulp, tiny);
    if (bottom - top < 2) return top;
    if (isNaN(near(last, 0, -1, across))) break;
    wilkinsonShift(last - diagonal, across, shift);
    const re = load<f64>(shift),
      im = load<f64>(shift, 8);
    const start = startingRow(last - 2 * diagonal, across, top, bottom, re, im, ulp),
      first = bytes(h) + start * diagonal;
    setEntry(chain, 0, start);
    setEntry(chain, 1, bottom - start - 1);
    setEntry(chain, 2, 1);
    writeFirstColumn(first, across, re, im, record);
    realChase(h, stride, start, bottom, bottom, wantT ? 0 : top, wantT ? n - 1 : bottom, true, log);
    replayOnColumns(log, log + HEADER + (bottom - start) * REAL_RECORD, 1, zRows, z, strideZ);
    if (start > top) setEntry(first - across, 0, near(first, 0, -1, across) * (1 - near(record, 0, 0, 0)));
  }
  return -1;
}
