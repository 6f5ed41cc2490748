// Applies a log of reflectors away from the diagonal, a strip at a time so that the work stays in the cache.
import { real, threadArea } from 'precision';
import { bytes, LANES, loadComplex, REAL_BYTES, storeComplex } from '../../../../blas/kernels/simd/lanes';
import { COMPLEX_RECORD, HEADER, REAL_RECORD } from '../log';
import { complexChain } from './complex-chase';
import { realChain } from './real-lines';
import { entry } from './records';

const COLUMN_STRIP_BYTES: i32 = 2048;
const ROW_STRIP_BYTES: i32 = 512;
/** Distance between the transposed rows of a strip, which keeps them from falling into a few cache sets. */
const PACKED_STRIDE: i32 = ROW_STRIP_BYTES + 64;
const PACKED: i32 = 4096;

/** Applies the log to lines of `length` entries. Line 0 would start at the address `origin`. */
function replayStrip(
  log: i32,
  end: i32,
  width: i32,
  sign: real,
  length: i32,
  origin: i32,
  along: i32,
  across: i32,
): void {
  while (log < end) {
    const chain = bytes(log),
      records = bytes(log + HEADER);
    const p = origin + (entry(chain, 0) as i32) * across,
      full = entry(chain, 1) as i32,
      short = entry(chain, 2) !== 0;
    if (width === 1) realChain(records, full, short, length, p, along, across);
    else complexChain(records, full, short, length, p, along, across, sign);
    log += HEADER + (full + (short ? 1 : 0)) * (width === 1 ? REAL_RECORD : COMPLEX_RECORD);
  }
}

/** Multiplies `rows` rows of A, whose column 0 starts at `a`, by the reflectors from `log` up to `end`. */
export function replayOnColumns(log: i32, end: i32, width: i32, rows: i32, a: i32, stride: i32): void {
  const size = bytes(width),
    strip = COLUMN_STRIP_BYTES / size;
  for (let p = bytes(a); rows > 0;) {
    const count = rows < 2 * strip ? rows : strip;
    replayStrip(log, end, width, 1, count, p, size, bytes(stride));
    p += count * size;
    rows -= count;
  }
}

/** Transposes a square of `LANES` reals a side. @inline */
function transposeSquare(p: i32, strideP: i32, q: i32, strideQ: i32): void {
  const a = v128.load(p),
    b = v128.load(p + strideP);
  if (LANES === 2) {
    v128.store(q, v128.shuffle<f64>(a, b, 0, 2));
    v128.store(q + strideQ, v128.shuffle<f64>(a, b, 1, 3));
    return;
  }
  const c = v128.load(p + 2 * strideP),
    d = v128.load(p + 3 * strideP);
  const lowAB = v128.shuffle<f32>(a, b, 0, 4, 1, 5),
    lowCD = v128.shuffle<f32>(c, d, 0, 4, 1, 5),
    highAB = v128.shuffle<f32>(a, b, 2, 6, 3, 7),
    highCD = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
  v128.store(q, v128.shuffle<f64>(lowAB, lowCD, 0, 2));
  v128.store(q + strideQ, v128.shuffle<f64>(lowAB, lowCD, 1, 3));
  v128.store(q + 2 * strideQ, v128.shuffle<f64>(highAB, highCD, 0, 2));
  v128.store(q + 3 * strideQ, v128.shuffle<f64>(highAB, highCD, 1, 3));
}

/** Writes the transpose of the m × n matrix at the address `from` to the address `to`. */
function transpose(width: i32, m: i32, n: i32, from: i32, strideFrom: i32, to: i32, strideTo: i32): void {
  const size = bytes(width);
  for (let j = 0; j < n;) {
    const columns = width === 1 && j + LANES <= n ? LANES : 1;
    let i = 0,
      p = from + j * strideFrom,
      q = to + j * size;
    if (columns > 1) {
      for (; i + LANES <= m; i += LANES, p += 16, q += LANES * strideTo) transposeSquare(p, strideFrom, q, strideTo);
    }
    for (; i < m; i++, p += size, q += strideTo) {
      if (width === 2) storeComplex(q, loadComplex(p));
      else for (let l = 0; l < columns; l++) store<real>(q + l * REAL_BYTES, load<real>(p + l * strideFrom));
    }
    j += columns;
  }
}

/** Applies the adjoints to rows `first` to `last` of `columns` columns of A, whose row 0 starts at `a`. */
export function replayOnRows(
  log: i32,
  end: i32,
  width: i32,
  columns: i32,
  a: i32,
  stride: i32,
  first: i32,
  last: i32,
): void {
  const packed = threadArea + PACKED,
    rows = last - first + 1,
    strip = ROW_STRIP_BYTES / bytes(width);
  // Transposing pays when several chains pass over the same rows, unless an entry fills a vector anyway.
  const inPlace = bytes(width) === 16 || end - log < 2 * rows * (width === 1 ? REAL_RECORD : COMPLEX_RECORD);
  for (let j = 0; j < columns; j += strip) {
    const count = min(strip, columns - j),
      origin = bytes(a + j * stride),
      p = origin + bytes(first * width);
    if (inPlace) replayStrip(log, end, width, -1, count, origin, bytes(stride), bytes(width));
    else {
      transpose(width, rows, count, p, bytes(stride), packed, PACKED_STRIDE);
      replayStrip(log, end, width, -1, count, packed - first * PACKED_STRIDE, bytes(width), PACKED_STRIDE);
      transpose(width, count, rows, packed, PACKED_STRIDE, p, bytes(stride));
    }
  }
}
