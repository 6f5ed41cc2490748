// Real double-shift bulges. Every function rounds a reflection alike, in lanes and remainders, so an entry's bits do
// not depend on which of them reaches it.
import { real } from 'precision';
import { add, bytes, mul, REAL_BYTES, sub } from '../../../../blas/kernels/simd/lanes';
import { HEADER, REAL_RECORD } from '../log';
import { broadcast, entry, scalingFor, setEntry } from './records';

const RECORD_BYTES: i32 = REAL_RECORD * REAL_BYTES;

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

/** Reflects three lines an entry at a time. Strides are in bytes. @inline */
function reflectEntries(record: i32, p: i32, end: i32, along: i32, across: i32): void {
  const tau = entry(record, 0),
    v1 = entry(record, 1),
    v2 = entry(record, 2);
  for (; p < end; p += along) {
    const a = load<real>(p),
      b = load<real>(p + across),
      c = load<real>(p + 2 * across);
    const sum = tau * (a + v2 * c + v1 * b);
    store<real>(p, a - sum);
    store<real>(p + across, b - v1 * sum);
    store<real>(p + 2 * across, c - v2 * sum);
  }
}

/** The short reflector, on two lines. */
function reflectTwoLines(record: i32, p: i32, end: i32, along: i32, across: i32): void {
  const tau = entry(record, 0),
    v1 = entry(record, 1);
  for (; p < end; p += along) {
    const a = load<real>(p),
      b = load<real>(p + across);
    const sum = tau * (a + v1 * b);
    store<real>(p, a - sum);
    store<real>(p + across, b - v1 * sum);
  }
}

/** Reflects three columns from the address p up to `end`. @inline */
function reflectColumns(record: i32, p: i32, end: i32, across: i32): void {
  const tau = broadcast(record, 0),
    v1 = broadcast(record, 1),
    v2 = broadcast(record, 2);
  for (; p + 16 <= end; p += 16) {
    const a = v128.load(p),
      b = v128.load(p + across),
      c = v128.load(p + 2 * across);
    const sum = mul(tau, add(add(a, mul(v2, c)), mul(v1, b)));
    v128.store(p, sub(a, sum));
    v128.store(p + across, sub(b, mul(v1, sum)));
    v128.store(p + 2 * across, sub(c, mul(v2, sum)));
  }
  reflectEntries(record, p, end, REAL_BYTES, across);
}

/** Two successive reflectors in one pass over their four columns, for whole vectors. @inline */
function reflectColumnsTwice(record: i32, p: i32, end: i32, across: i32): void {
  const tau = broadcast(record, 0),
    v1 = broadcast(record, 1),
    v2 = broadcast(record, 2),
    sigma = broadcast(record, 3),
    w1 = broadcast(record, 4),
    w2 = broadcast(record, 5);
  for (let q = p + across, r = q + across, s = r + across; p < end; p += 16, q += 16, r += 16, s += 16) {
    const a = v128.load(p),
      d = v128.load(s);
    let b = v128.load(q),
      c = v128.load(r);
    let sum = mul(tau, add(add(a, mul(v2, c)), mul(v1, b)));
    v128.store(p, sub(a, sum));
    b = sub(b, mul(v1, sum));
    c = sub(c, mul(v2, sum));
    sum = mul(sigma, add(add(b, mul(w2, d)), mul(w1, c)));
    v128.store(q, sub(b, sum));
    v128.store(r, sub(c, mul(w1, sum)));
    v128.store(s, sub(d, mul(w2, sum)));
  }
}

/** Applies a chain's records to columns of `size` bytes, of which the first starts at the address p. */
export function realChain(record: i32, full: i32, short: bool, p: i32, size: i32, across: i32): void {
  const whole = size & ~15;
  for (; full >= 2; full -= 2, record += 2 * RECORD_BYTES, p += 2 * across) {
    reflectColumnsTwice(record, p, p + whole, across);
    if (whole === size) continue;
    reflectEntries(record, p + whole, p + size, REAL_BYTES, across);
    reflectEntries(record + RECORD_BYTES, p + across + whole, p + across + size, REAL_BYTES, across);
  }
  if (full === 1) {
    reflectColumns(record, p, p + size, across);
    record += RECORD_BYTES;
    p += across;
  }
  if (short) reflectTwoLines(record, p, p + size, REAL_BYTES, across);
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
  const across = bytes(stride);
  for (let k = from, record = bytes(log + HEADER); k < to; k++, record += RECORD_BYTES) {
    const full = k + 2 <= bottom;
    const column = bytes(h) + k * across,
      diagonal = column + bytes(k);
    const source = fresh && k === from ? record : diagonal - across;
    const beta = makeReflector(entry(source, 0), entry(source, 1), full ? entry(source, 2) : 0, record);
    if (source !== record) {
      setEntry(source, 0, beta);
      setEntry(source, 1, 0);
      if (full) setEntry(source, 2, 0);
    }
    const rowEnd = diagonal + (last - k + 1) * across,
      columnEnd = column + bytes(min(k + 3, bottom) + 1);
    if (full) {
      reflectEntries(record, diagonal, rowEnd, across, REAL_BYTES);
      reflectColumns(record, column + bytes(first), columnEnd, across);
    } else {
      reflectTwoLines(record, diagonal, rowEnd, across, REAL_BYTES);
      reflectTwoLines(record, column + bytes(first), columnEnd, REAL_BYTES, across);
    }
  }
}
