import { gemv, ger } from '../../../blas/core/level2';
import { copy } from '../../../blas/core/level1';
import type { Side } from '../../../blas/core/options';
import { householderKernels as simd } from '../../../generated/kernels/householder.f64';
import type { ArrayArgument, Call, FieldArray, FieldScalar } from '../../../lib/precision/call';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import { inHeap, type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { imagPart, isZero, neg, realPart, type Scalar } from '../../../lib/scalar';

/** Up to this many entries, the set-up of two BLAS calls would show in the time. */
const SMALL_SIZE = 10_000;
/** Outside the heap, a reflector up to this length takes rows or columns one by one. */
const SHORT = 7;

/** The longest row or column for which the kernels of reflectors have room. */
const LONGEST_LINE = 60_000;

/** Whether those kernels can apply reflectors, with the factors τ, to the m × n matrix C. */
export function suitsKernels(m: number, n: number, c: Matrix, tau: Vector): boolean {
  return inHeap(c) && inHeap(tau) && Math.max(m, n) <= LONGEST_LINE;
}

/** C = H C or C H for the m × n matrix C, where H = I − τ v vᴴ. Pass conj(τ) for Hᴴ. */
export function applyReflector(side: Side, m: number, n: number, v: Vector, tau: Scalar, c: Matrix): void {
  if (isZero(tau) || m <= 0 || n <= 0) return;
  let length = side === 'L' ? m : n;
  while (length > 0 && v.isZero(length - 1)) length--;
  if (side === 'L') m = length;
  else n = length;
  if (inHeap(c) && inHeap(v) && v.contiguous && m * n <= SMALL_SIZE) {
    const breadth = side === 'L' ? n : m;
    simd.run.reflect(
      c.width,
      side === 'L' ? 1 : 0,
      length,
      breadth,
      realPart(tau),
      imagPart(tau),
      v.offset,
      c.offset,
      c.stride,
    );
  } else if (inHeap(c) || length > SHORT) reflectByBlas(side, m, n, v, tau, c);
  else if (c.width !== REAL) reflectComplexLines(side, length, side === 'L' ? n : m, v, tau, c);
  else if (side === 'L') reflectLines(m, n, v, realPart(tau), c, 1, c.stride);
  else reflectLines(n, m, v, realPart(tau), c, c.stride, 1);
}

function reflectByBlas(side: Side, m: number, n: number, v: Vector, tau: Scalar, c: Matrix): void {
  const mark = markScratch();
  const w = scratchVector(side === 'L' ? n : m, c.width);
  if (side === 'L') {
    gemv('C', m, n, 1, c, v, 1, w);
    ger(m, n, neg(tau), v, w, c);
  } else {
    gemv('N', m, n, 1, c, v, 1, w);
    ger(m, n, neg(tau), w, v, c);
  }
  releaseScratch(mark);
}

/** Reflects `count` real rows or columns one by one, which spares a small matrix the set-up of two BLAS calls. */
function reflectLines(
  length: number,
  count: number,
  v: Vector,
  tau: number,
  c: Matrix,
  along: number,
  across: number,
): void {
  const { data } = c;
  const { data: direction, offset, stride } = v;
  if (length === 3) return reflectTriples(count, v, tau, c, along, across);
  for (let line = 0, start = c.offset; line < count; line++, start += across) {
    let sum = 0;
    for (let i = 0, p = start, q = offset; i < length; i++, p += along, q += stride) sum += data[p] * direction[q];
    sum *= tau;
    for (let i = 0, p = start, q = offset; i < length; i++, p += along, q += stride) data[p] -= sum * direction[q];
  }
}

/** `reflectLines` for the length with which bulges are chased. */
function reflectTriples(count: number, v: Vector, tau: number, c: Matrix, along: number, across: number): void {
  const { data } = c;
  const v0 = v.get(0),
    v1 = v.get(1),
    v2 = v.get(2);
  for (let line = 0, p = c.offset; line < count; line++, p += across) {
    const c0 = data[p],
      c1 = data[p + along],
      c2 = data[p + 2 * along];
    const sum = (0 + c0 * v0 + c1 * v1 + c2 * v2) * tau;
    data[p] = c0 - sum * v0;
    data[p + along] = c1 - sum * v1;
    data[p + 2 * along] = c2 - sum * v2;
  }
}

/** As `reflectLines`. A column c becomes c − τ (vᴴ c) v, and a row c − τ (c v) vᴴ. */
function reflectComplexLines(side: Side, length: number, count: number, v: Vector, tau: Scalar, c: Matrix): void {
  const { data } = c;
  const { data: direction, offset, stride } = v;
  const along = side === 'L' ? 2 : c.stride;
  const across = side === 'L' ? c.stride : 2;
  const sign = side === 'L' ? 1 : -1;
  const tauRe = realPart(tau),
    tauIm = imagPart(tau);
  for (let line = 0, start = c.offset; line < count; line++, start += across) {
    let re = 0,
      im = 0;
    for (let i = 0, p = start, q = offset; i < length; i++, p += along, q += stride) {
      const vr = direction[q],
        vi = sign * direction[q + 1];
      re += data[p] * vr + data[p + 1] * vi;
      im += data[p + 1] * vr - data[p] * vi;
    }
    if (re === 0 && im === 0) continue;
    const wr = tauRe * re - tauIm * im,
      wi = tauRe * im + tauIm * re;
    for (let i = 0, p = start, q = offset; i < length; i++, p += along, q += stride) {
      const vr = direction[q],
        vi = sign * direction[q + 1];
      data[p] -= wr * vr - wi * vi;
      data[p + 1] -= wr * vi + wi * vr;
    }
  }
}

/** A scratch copy of a reflector's vector that is stored without its leading 1. */
export function explicitReflector(n: number, stored: Vector): Vector {
  const v = scratchVector(n, stored.width);
  v.set(0, 1);
  copy(n - 1, stored.from(1), v.from(1));
  return v;
}

/**
 * Applies the elementary reflector H = I − τ v v{ᵀ|ᴴ} to a matrix.
 *
 * @param side - 'L' for H C, 'R' for C H.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param v - [in strided(side == 'L' ? m : n, incv)] The vector, with m elements for 'L' and n for 'R'; not referenced
 *   if τ = 0.
 * @param incv - Stride of `v`.
 * @param tau - τ.{| Pass its conjugate to apply Hᴴ.}
 * @param c - [inout matrix(m, n)] C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - [work side == 'L' ? n : m] n elements for 'L', m for 'R', or null.
 * @routines dlarf zlarf
 * @category Householder transformations
 */
export function larf(
  call: Call,
  side: string,
  m: number,
  n: number,
  v: ArrayArgument,
  incv: number,
  tau: FieldScalar,
  c: FieldArray,
  ldc: number,
  work: ArrayArgument,
): void {
  const factor = call.scalar('tau', tau);
  const from = call.letter('side', side) === 'L' ? 'L' : 'R';
  call.sizes({ m, n, incv, ldc });
  call.fixedWorkspace('work', work, from === 'L' ? n : m);
  const vector = call.vector('v', v, isZero(factor) ? 0 : from === 'L' ? m : n, 'in', call.width, incv);
  const matrix = call.matrix('c', c, m, n, ldc, 'inout');
  call.run(0, () => applyReflector(from, m, n, vector, factor, matrix));
}

/**
 * Applies the elementary reflector H = I − τ v v{ᵀ|ᴴ} to a matrix, with no workspace up to order 10.
 *
 * @param side - 'L' for H C, 'R' for C H.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param v - [in side == 'L' ? m : n] The vector, with m elements for 'L' and n for 'R'; not referenced if τ = 0.
 * @param tau - τ.
 * @param c - [inout matrix(m, n)] C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - [work side == 'L' ? n : m if (side == 'L' ? m : n) > 10] n elements for 'L', m for 'R', or null; not
 *   referenced if the order of H is below 11.
 * @routines dlarfx zlarfx
 * @category Householder transformations
 */
export function larfx(
  call: Call,
  side: string,
  m: number,
  n: number,
  v: ArrayArgument,
  tau: FieldScalar,
  c: FieldArray,
  ldc: number,
  work: ArrayArgument,
): void {
  const order = call.letter('side', side) === 'L' ? m : n;
  larf(call, side, m, n, v, 1, tau, c, ldc, order < 11 ? null : work);
}
