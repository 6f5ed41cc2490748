// Complex single-shift bulges. The subdiagonal stays real, and with it the bulge and each reflector's τ v₁.
// `sign` is 1 to apply a reflector to columns, and -1 to apply its adjoint to rows.
import { real } from 'precision';
import {
  add,
  bytes,
  complexMul,
  LANES,
  loadComplex,
  mul,
  pairs,
  REAL_BYTES,
  storeComplex,
  sub,
} from '../../../../blas/kernels/simd/lanes';
import { COMPLEX_RECORD, HEADER } from '../log';
import { broadcast, entry, scalingFor, setEntry } from './records';

const RECORD_BYTES: i32 = COMPLEX_RECORD * REAL_BYTES;
const ENTRY_BYTES: i32 = 2 * REAL_BYTES;

/** Records the reflector that takes (re + i im, y) to (β, 0), or else the phase, and returns β. @inline */
function makeReflector(full: bool, re: f64, im: f64, y: f64, record: i32): f64 {
  if (im === 0 && y === 0) {
    setEntry(record, 0, full ? 0 : 1);
    for (let i = 1; i < COMPLEX_RECORD; i++) setEntry(record, i, 0);
    return re;
  }
  let squares = re * re + im * im + y * y;
  const scaling = scalingFor(squares);
  if (scaling !== 1) {
    re *= scaling;
    im *= scaling;
    y *= scaling;
    squares = re * re + im * im + y * y;
  }
  const length = sqrt(squares);
  if (!full) {
    setEntry(record, 0, re / length);
    setEntry(record, 1, im / length);
    return length / scaling;
  }
  const beta = -copysign(length, re),
    gap = re - beta,
    ratio = y / (gap * gap + im * im);
  setEntry(record, 0, -gap / beta);
  setEntry(record, 1, -im / beta);
  setEntry(record, 2, ratio * gap);
  setEntry(record, 3, -ratio * im);
  setEntry(record, 4, -y / beta);
  return scaling === 1 ? beta : beta / scaling;
}

/** Reflects two lines from the address p up to `end`. Strides are in bytes. @inline */
function reflectLines(record: i32, sign: real, p: i32, end: i32, along: i32, across: i32): void {
  const turn = pairs(-sign, sign);
  const tauRe = broadcast(record, 0),
    tauIm = mul(turn, broadcast(record, 1)),
    vRe = broadcast(record, 2),
    vIm = mul(v128.neg<real>(turn), broadcast(record, 3)),
    product = broadcast(record, 4);
  if (LANES > 2 && along === ENTRY_BYTES) {
    for (; p + 16 <= end; p += 16) {
      const a = v128.load(p),
        b = v128.load(p + across);
      const sum = add(complexMul(a, tauRe, tauIm), mul(product, b));
      v128.store(p, sub(a, sum));
      v128.store(p + across, sub(b, complexMul(sum, vRe, vIm)));
    }
  }
  for (; p < end; p += along) {
    const a = loadComplex(p),
      b = loadComplex(p + across);
    const sum = add(complexMul(a, tauRe, tauIm), mul(product, b));
    storeComplex(p, sub(a, sum));
    storeComplex(p + across, sub(b, complexMul(sum, vRe, vIm)));
  }
}

/** The short reflector: a phase on one line. */
function turnLine(record: i32, sign: real, p: i32, end: i32, along: i32): void {
  const re = broadcast(record, 0),
    im = mul(pairs(-sign, sign), broadcast(record, 1));
  for (; p < end; p += along) storeComplex(p, complexMul(loadComplex(p), re, im));
}

/** As `realChain`. */
export function complexChain(
  record: i32,
  full: i32,
  short: bool,
  length: i32,
  p: i32,
  along: i32,
  across: i32,
  sign: real,
): void {
  const size = length * along;
  for (; full > 0; full--, record += RECORD_BYTES, p += across) reflectLines(record, sign, p, p + size, along, across);
  if (short) turnLine(record, sign, p, p + size, along);
}

/** As `realChase`. A fresh bulge's vector is a complex number and a real one. */
export function complexChase(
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
    const full = k < bottom;
    const column = bytes(h) + k * across,
      diagonal = column + k * ENTRY_BYTES;
    const source = fresh && k === from ? record : diagonal - across;
    const beta = makeReflector(full, entry(source, 0), entry(source, 1), full ? entry(source, 2) : 0, record);
    if (source !== record) {
      setEntry(source, 0, beta);
      setEntry(source, 1, 0);
      if (full) storeComplex(source + ENTRY_BYTES, pairs(0, 0));
    }
    const rowEnd = diagonal + (last - k + 1) * across,
      columnStart = column + first * ENTRY_BYTES,
      columnEnd = column + (min(k + 2, bottom) + 1) * ENTRY_BYTES;
    if (full) {
      reflectLines(record, -1, diagonal, rowEnd, across, ENTRY_BYTES);
      reflectLines(record, 1, columnStart, columnEnd, ENTRY_BYTES, across);
    } else {
      turnLine(record, -1, diagonal, rowEnd, across);
      turnLine(record, 1, columnStart, columnEnd, ENTRY_BYTES);
    }
  }
}
