// Real reflectors on adjacent lines; addresses and strides are in bytes. Every function rounds a reflection alike, in
// lanes and remainders, so an entry's bits do not depend on which of them reaches it.
import { real } from 'precision';
import { LANES, loadComplex, mul, REAL_BYTES, storeComplex, sub } from '../../../../blas/kernels/simd/lanes';
import { finishAll, reflectVectorsTwice, weigh } from '../../../../blas/kernels/simd/reflect-twice';
import { REAL_RECORD } from '../log';
import { broadcast, entry } from './records';

export const RECORD_BYTES: i32 = REAL_RECORD * REAL_BYTES;

/** @inline */
function reflectEntry(tau: real, v1: real, v2: real, p: i32, across: i32): void {
  const a = load<real>(p),
    b = load<real>(p + across),
    c = load<real>(p + 2 * across);
  const sum = tau * (a + v2 * c + v1 * b);
  store<real>(p, a - sum);
  store<real>(p + across, b - v1 * sum);
  store<real>(p + 2 * across, c - v2 * sum);
}

/** Reflects three lines an entry at a time. @inline */
export function reflectEntries(record: i32, p: i32, end: i32, along: i32, across: i32): void {
  const tau = entry(record, 0),
    v1 = entry(record, 1),
    v2 = entry(record, 2);
  for (; p < end; p += along) reflectEntry(tau, v1, v2, p, across);
}

/** The same without a loop, for a constant `count` of 5 at most. @inline */
export function reflectFewEntries(record: i32, count: i32, p: i32, along: i32, across: i32): void {
  const tau = entry(record, 0),
    v1 = entry(record, 1),
    v2 = entry(record, 2);
  // @unroll
  for (let i = 0; i < 5; i++) {
    if (i < count) reflectEntry(tau, v1, v2, p + i * along, across);
  }
}

/** The short reflector, on two lines. */
export function reflectTwoLines(record: i32, p: i32, end: i32, along: i32, across: i32): void {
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

/** Lane 0 of x and of y, in the first two lanes. @inline */
function firsts(x: v128, y: v128): v128 {
  if (LANES === 2) return v128.shuffle<f64>(x, y, 0, 2);
  return v128.shuffle<f32>(x, y, 0, 4, 1, 5);
}

/** The same for lane 1. @inline */
function seconds(x: v128, y: v128): v128 {
  if (LANES === 2) return v128.shuffle<f64>(x, y, 1, 3);
  const mixed = firsts(x, y);
  return v128.shuffle<f64>(mixed, mixed, 1, 1);
}

/** Reflects three columns from the address p up to `end`. @inline */
export function reflectColumns(record: i32, p: i32, end: i32, across: i32): void {
  const tau = broadcast(record, 0),
    v1 = broadcast(record, 1),
    v2 = broadcast(record, 2);
  for (; p + 16 <= end; p += 16) {
    const q = p + across,
      r = q + across;
    finishAll(true, tau, v1, v2, v128.load(p), v128.load(q), v128.load(r), p, q, r);
  }
  reflectEntries(record, p, end, REAL_BYTES, across);
}

/** Two successive reflectors in one pass over their four columns. @inline */
export function reflectColumnsTwice(record: i32, p: i32, end: i32, across: i32): void {
  p = reflectVectorsTwice(true, record, record + RECORD_BYTES, p, end, across);
  if (p >= end) return;
  reflectEntries(record, p, end, REAL_BYTES, across);
  reflectEntries(record + RECORD_BYTES, p + across, end + across, REAL_BYTES, across);
}

/** The same for four rows, from the column at the address p up to the one at `end`, two columns at a time. @inline */
export function reflectRowsTwice(record: i32, p: i32, end: i32, across: i32): void {
  const tau = broadcast(record, 0),
    v1 = broadcast(record, 1),
    v2 = broadcast(record, 2),
    sigma = broadcast(record, 3),
    w1 = broadcast(record, 4),
    w2 = broadcast(record, 5);
  for (let q = p + across; q < end; p += 2 * across, q += 2 * across) {
    const upper = loadComplex(p),
      nextUpper = loadComplex(q),
      lower = loadComplex(p + 2 * REAL_BYTES),
      nextLower = loadComplex(q + 2 * REAL_BYTES);
    let a = firsts(upper, nextUpper),
      b = seconds(upper, nextUpper),
      c = firsts(lower, nextLower),
      d = seconds(lower, nextLower);
    let sum = weigh(true, tau, v1, v2, a, b, c);
    a = sub(a, sum);
    b = sub(b, mul(v1, sum));
    c = sub(c, mul(v2, sum));
    sum = weigh(true, sigma, w1, w2, b, c, d);
    b = sub(b, sum);
    c = sub(c, mul(w1, sum));
    d = sub(d, mul(w2, sum));
    storeComplex(p, firsts(a, b));
    storeComplex(p + 2 * REAL_BYTES, firsts(c, d));
    storeComplex(q, seconds(a, b));
    storeComplex(q + 2 * REAL_BYTES, seconds(c, d));
  }
  if (p >= end) return;
  reflectEntries(record, p, end, across, REAL_BYTES);
  reflectEntries(record + RECORD_BYTES, p + REAL_BYTES, end, across, REAL_BYTES);
}

/** Applies a chain's records to lines of `length` entries, of which the first starts at the address p. */
export function realChain(record: i32, full: i32, short: bool, length: i32, p: i32, along: i32, across: i32): void {
  const size = length * along;
  for (; full >= 2; full -= 2, record += 2 * RECORD_BYTES, p += 2 * across) {
    if (along === REAL_BYTES) reflectColumnsTwice(record, p, p + size, across);
    else reflectRowsTwice(record, p, p + size, along);
  }
  if (full === 1) {
    if (along === REAL_BYTES) reflectColumns(record, p, p + size, across);
    else reflectEntries(record, p, p + size, along, across);
    record += RECORD_BYTES;
    p += across;
  }
  if (short) reflectTwoLines(record, p, p + size, along, across);
}
