import { gemv, ger } from '../../../blas/core/level2';
import { copy } from '../../../blas/core/level1';
import type { Side } from '../../../blas/core/options';
import { blasKernels as simd } from '../../../generated/kernels/blas.f64';
import type { ArrayArgument, Call, FieldArray, FieldScalar } from '../../../lib/precision/call';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import { inHeap, type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { isZero, neg, realPart, type Scalar } from '../../../lib/scalar';

/** Up to this many entries, the set-up of two BLAS calls would show in the time. */
const SMALL_SIZE = 10_000;

/** C = H C or C H for the m × n matrix C, where H = I − τ v vᴴ. Pass conj(τ) for Hᴴ. */
export function applyReflector(side: Side, m: number, n: number, v: Vector, tau: Scalar, c: Matrix): void {
  if (isZero(tau) || m <= 0 || n <= 0) return;
  let length = side === 'L' ? m : n;
  while (length > 0 && v.abs1(length - 1) === 0) length--;
  if (side === 'L') m = length;
  else n = length;
  if (c.width === REAL && inHeap(c) && inHeap(v) && v.contiguous && m * n <= SMALL_SIZE) {
    if (length > 0) simd.run.reflect(side === 'L' ? 1 : 0, m, n, realPart(tau), v.offset, c.offset, c.stride);
  } else if (c.width !== REAL || inHeap(c)) reflectByBlas(side, m, n, v, tau, c);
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
  for (let line = 0, start = c.offset; line < count; line++, start += across) {
    let sum = 0;
    for (let i = 0, p = start, q = offset; i < length; i++, p += along, q += stride) sum += data[p] * direction[q];
    sum *= tau;
    for (let i = 0, p = start, q = offset; i < length; i++, p += along, q += stride) data[p] -= sum * direction[q];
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
