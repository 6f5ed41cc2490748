// Applies a log of plane rotations and 3 × 3 reflectors, laid out as transforms.ts describes, to many lines at once.
// Lanes and remainders round alike, so an element's result does not depend on its position.
import { real, threadArea } from 'precision';
import {
  add,
  bytes,
  complexMul,
  loadComplex,
  mul,
  pairs,
  REAL_BYTES,
  splat,
  storeComplex,
  sub,
} from '../../../../../blas/kernels/simd/lanes';
import { finishAll } from '../../../../../blas/kernels/simd/reflect-twice';
import { endOfChain, ENTRY_BYTES, rotateChain, rotateChainOfRows } from './chains';
import { DESCENT_COLUMNS, endOfDescent, reflectDescent, reflectTwice, rotateDescent } from './descents';

/** The part of the thread's area that holds a transposed strip. */
const BUFFER: i32 = 64;
const BUFFER_BYTES: i32 = 3 << 19;

/** Lines go through the whole log in strips this wide, whose `span` elements stay in the cache meanwhile. @inline */
function stripBytes(span: i32): i32 {
  return span <= 512 ? 1024 : 512;
}

/** @inline */
function rotateLanes(p: i32, q: i32, c: v128, s: v128): void {
  const x = v128.load(p),
    y = v128.load(q);
  v128.store(p, add(mul(c, x), mul(s, y)));
  v128.store(q, sub(mul(c, y), mul(s, x)));
}

/** @inline */
function rotateReal(c: real, s: real, p: i32, along: i32, across: i32, lines: i32): void {
  const end = p + lines * across;
  let q = p + along;
  if (across === REAL_BYTES) {
    const cs = splat(c),
      sn = splat(s);
    for (; p <= end - 64; p += 64, q += 64) {
      rotateLanes(p, q, cs, sn);
      rotateLanes(p + 16, q + 16, cs, sn);
      rotateLanes(p + 32, q + 32, cs, sn);
      rotateLanes(p + 48, q + 48, cs, sn);
    }
    for (; p <= end - 16; p += 16, q += 16) rotateLanes(p, q, cs, sn);
  }
  for (; p < end; p += across, q += across) {
    const x = load<real>(p),
      y = load<real>(q);
    store<real>(p, c * x + s * y);
    store<real>(q, c * y - s * x);
  }
}

/** @inline */
function rotateComplexLanes(p: i32, q: i32, c: v128, re: v128, im: v128, conjugate: v128): void {
  const x = v128.load(p),
    y = v128.load(q);
  v128.store(p, add(mul(c, x), complexMul(y, re, im)));
  v128.store(q, sub(mul(c, y), complexMul(x, re, conjugate)));
}

/** @inline */
function rotateComplex(c: real, re: real, im: real, p: i32, along: i32, across: i32, lines: i32): void {
  const end = p + lines * across;
  const cs = splat(c),
    sr = splat(re),
    si = pairs(-im, im),
    conjugate = pairs(im, -im);
  let q = p + along;
  if (across === 2 * REAL_BYTES) {
    for (; p <= end - 32; p += 32, q += 32) {
      rotateComplexLanes(p, q, cs, sr, si, conjugate);
      rotateComplexLanes(p + 16, q + 16, cs, sr, si, conjugate);
    }
  }
  for (; p < end; p += across, q += across) {
    const x = loadComplex(p),
      y = loadComplex(q);
    storeComplex(p, add(mul(cs, x), complexMul(y, sr, si)));
    storeComplex(q, sub(mul(cs, y), complexMul(x, sr, conjugate)));
  }
}

/** @inline */
function reflectLanes(p: i32, q: i32, r: i32, tau: v128, v1: v128, v2: v128): void {
  finishAll(false, tau, v1, v2, v128.load(p), v128.load(q), v128.load(r), p, q, r);
}

/** @inline */
function reflect(tau: real, v1: real, v2: real, p: i32, along: i32, across: i32, lines: i32): void {
  const end = p + lines * across;
  let q = p + along,
    r = q + along;
  if (across === REAL_BYTES) {
    const t = splat(tau),
      u = splat(v1),
      v = splat(v2);
    for (; p <= end - 64; p += 64, q += 64, r += 64) {
      reflectLanes(p, q, r, t, u, v);
      reflectLanes(p + 16, q + 16, r + 16, t, u, v);
      reflectLanes(p + 32, q + 32, r + 32, t, u, v);
      reflectLanes(p + 48, q + 48, r + 48, t, u, v);
    }
    for (; p <= end - 16; p += 16, q += 16, r += 16) reflectLanes(p, q, r, t, u, v);
  }
  for (; p < end; p += across, q += across, r += across) {
    const x = load<real>(p),
      y = load<real>(q),
      z = load<real>(r);
    const sum = tau * (x + v1 * y + v2 * z);
    store<real>(p, x - sum);
    store<real>(q, y - sum * v1);
    store<real>(r, z - sum * v2);
  }
}

/** Applies one entry to the lines whose element 0 starts at x. @inline */
function applyEntry(entry: i32, width: i32, sign: real, x: i32, along: i32, across: i32, lines: i32): void {
  const code = load<real>(entry) as i32;
  const first = load<real>(entry, REAL_BYTES),
    second = load<real>(entry, 2 * REAL_BYTES),
    third = load<real>(entry, 3 * REAL_BYTES);
  if (code < 0) reflect(first, second, third, x + ~code * along, along, across, lines);
  else if (width === 1) rotateReal(first, second, x + code * along, along, across, lines);
  else rotateComplex(first, second, sign * third, x + code * along, along, across, lines);
}

/** Entry by entry; everything counts bytes. Exported so that it stays a function of its own. */
export function applyEntries(
  log: i32,
  end: i32,
  width: i32,
  sign: real,
  x: i32,
  along: i32,
  across: i32,
  lines: i32,
): void {
  for (; log < end; log += ENTRY_BYTES) applyEntry(log, width, sign, x, along, across, lines);
}

/** The whole log on a strip of adjacent lines. Real entries are too cheap to pay for their loads, and go together. */
function transformStrip(log: i32, end: i32, width: i32, sign: real, x: i32, along: i32, lines: i32): void {
  const size = bytes(width);
  while (width === 1 && log < end) {
    const code = load<real>(log);
    let stop = log + ENTRY_BYTES,
      done = 0;
    if (code >= 0) {
      stop = endOfChain(log, end);
      if (stop - log > ENTRY_BYTES) done = rotateChain(log, stop, x, along, lines);
    } else if (stop < end && load<real>(stop) === code - 1) {
      stop += ENTRY_BYTES;
      done = reflectTwice(log, x, along, lines);
    }
    if (done < lines) applyEntries(log, stop, 1, 1, x + done * size, along, size, lines - done);
    log = stop;
  }
  applyEntries(log, end, width, sign, x, along, size, lines);
}

/** Transposes `columns` runs of `rows` elements, each of `size` bytes. */
function transpose(rows: i32, columns: i32, size: i32, from: i32, fromStep: i32, to: i32, toStep: i32): void {
  for (let j = 0; j < columns; j++) {
    let p = from + j * fromStep,
      q = to + j * size;
    const end = p + rows * size;
    if (size === 16) for (; p < end; p += 16, q += toStep) v128.store(q, v128.load(p));
    else if (size === 4) for (; p < end; p += 4, q += toStep) store<i32>(q, load<i32>(p));
    else if (j + 1 === columns) for (; p < end; p += 8, q += toStep) store<i64>(q, load<i64>(p));
    else {
      for (; p <= end - 16; p += 16, q += 2 * toStep) {
        const x = v128.load(p),
          y = v128.load(p + fromStep);
        v128.store(q, v128.shuffle<f64>(x, y, 0, 2));
        v128.store(q + toStep, v128.shuffle<f64>(x, y, 1, 3));
      }
      if (p < end) v128.store(q, i64x2(load<i64>(p), load<i64>(p + fromStep)));
      j++;
    }
  }
}

/** Applies the log to `lines` adjacent rows, whose column 0 starts at x; `sign` is -1 to conjugate the sines. */
export function transformColumns(
  log: i32,
  count: i32,
  width: i32,
  sign: real,
  x: i32,
  stride: i32,
  lines: i32,
  span: i32,
): void {
  const size = bytes(width);
  // A single chain meets each column once, and is best streamed.
  const strip = count < span ? lines : stripBytes(span) / size;
  for (let i = 0; i < lines; i += strip) {
    transformStrip(
      bytes(log),
      bytes(log) + count * ENTRY_BYTES,
      width,
      sign,
      bytes(x) + i * size,
      bytes(stride),
      min(strip, lines - i),
    );
  }
}

/** Applies the log, which touches `span` rows from `lowest` on, to `lines` columns whose row 0 starts at x. */
export function transformRows(
  log: i32,
  count: i32,
  width: i32,
  x: i32,
  stride: i32,
  lines: i32,
  lowest: i32,
  span: i32,
): void {
  const size = bytes(width),
    step = bytes(stride),
    buffer = threadArea + BUFFER;
  const end = bytes(log) + count * ENTRY_BYTES;
  // The distance between the buffer's rows spreads them over the cache sets.
  const pitch = stripBytes(span) + 64;
  const repaysCopy = count > 2 * span && span * pitch <= BUFFER_BYTES && lines > 1;
  const strip = repaysCopy ? stripBytes(span) / size : DESCENT_COLUMNS;
  for (let j = 0; j < lines; j += strip) {
    const columns = min(strip, lines - j),
      corner = bytes(x) + j * step;
    if (repaysCopy) {
      transpose(span, columns, size, corner + lowest * size, step, buffer, pitch);
      transformStrip(bytes(log), end, width, 1, buffer - lowest * pitch, pitch, columns);
      transpose(columns, span, size, buffer, pitch, corner + lowest * size, step);
    } else transformInPlace(bytes(log), end, width, corner, step, columns);
  }
}

/** The whole log on the rows of a few columns, where they lie. */
function transformInPlace(log: i32, end: i32, width: i32, x: i32, step: i32, columns: i32): void {
  while (width === 1 && log < end) {
    const reflects = load<real>(log) < 0;
    let stop = endOfDescent(log, end),
      done = 0;
    if (!reflects && stop === log + ENTRY_BYTES) {
      stop = endOfChain(log, end);
      done = rotateChainOfRows(log, stop, x, step, columns);
    } else if (columns === DESCENT_COLUMNS) {
      if (reflects) reflectDescent(log, stop, x, step);
      else rotateDescent(log, stop, x, step);
      done = columns;
    }
    if (done < columns) applyEntries(log, stop, 1, 1, x + done * step, REAL_BYTES, step, columns - done);
    log = stop;
  }
  applyEntries(log, end, width, 1, x, bytes(width), step, columns);
}

/** Applies one entry to lines of two matrices. */
export function transformPair(
  entry: i32,
  width: i32,
  a: i32,
  alongA: i32,
  acrossA: i32,
  linesA: i32,
  b: i32,
  alongB: i32,
  acrossB: i32,
  linesB: i32,
): void {
  applyEntries(bytes(entry), bytes(entry) + ENTRY_BYTES, width, 1, bytes(a), bytes(alongA), bytes(acrossA), linesA);
  applyEntries(bytes(entry), bytes(entry) + ENTRY_BYTES, width, 1, bytes(b), bytes(alongB), bytes(acrossB), linesB);
}
