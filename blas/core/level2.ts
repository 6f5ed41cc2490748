/** Matrix-vector operations in either field. */
import { blasKernels as simd } from '../../generated/kernels/blas.f64';
import { BYTES } from '../../lib/precision/machine';
import { inHeap, type Matrix, REAL, type Vector } from '../../lib/precision/views';
import { conj, imagPart, isOne, isZero, realPart, type Scalar } from '../../lib/scalar';
import { joinTasks, threadCount } from '../../lib/threads';
import { type Columns, columnsOf, endBeside, firstBeside, groupSize, GROUP, groupHasZero } from './columns';
import { fill, scale } from './level1';
import { type Diag, imaginarySign, type Trans, type Uplo } from './options';
import { applyShortTriangle, hasShortColumns } from './short-columns';
import { fullStorage, type Storage, triangleStorage } from './storage';

/** Reals in a matrix from which sharing its product with a vector among threads pays. */
const SHARED_GEMV_SIZE = 100_000;
const CACHE_LINE_BYTES = 64;

/** y = beta y, where beta = 0 also clears NaN. */
export function scaleOrClear(n: number, beta: Scalar, y: Vector): void {
  if (isZero(beta)) fill(n, 0, y);
  else if (!isOne(beta)) scale(n, beta, y);
}

/** As `scaleOrClear`, for an m × n matrix. */
export function scaleOrClearMatrix(m: number, n: number, beta: Scalar, c: Matrix): void {
  if (!isOne(beta)) for (let j = 0; j < n; j++) scaleOrClear(m, beta, c.column(0, j));
}

/** y = alpha op(A) x + beta y, where A is m × n. An empty A still scales y. */
export function gemv(
  trans: Trans,
  m: number,
  n: number,
  alpha: Scalar,
  a: Matrix,
  x: Vector,
  beta: Scalar,
  y: Vector,
): void {
  scaleOrClear(trans === 'N' ? m : n, beta, y);
  if (m <= 0 || n <= 0 || isZero(alpha)) return;
  const simdReaches = inHeap(a) && inHeap(x) && inHeap(y) && (trans === 'N' ? y : x).contiguous;
  if (!simdReaches) addProduct(trans, alpha, fullStorage(m, n, a), x, y);
  else if (trans === 'N') simdGemv(m, n, realPart(alpha), imagPart(alpha), a, x, y);
  else if (a.width === REAL) {
    simd.run.gemvTransposed(m, n, realPart(alpha), a.offset, a.stride, x.offset, y.offset, y.stride);
  } else {
    const sign = imaginarySign(trans);
    simd.run.complexGemvTransposed(
      m,
      n,
      realPart(alpha),
      imagPart(alpha),
      a.offset,
      a.stride,
      x.offset,
      y.offset,
      y.stride,
      sign,
    );
  }
}

/** y += alpha op(A) x in any storage. */
export function addProduct(trans: Trans, alpha: Scalar, a: Storage, x: Vector, y: Vector): void {
  const { rows, columns } = a;
  const steps = columnsOf(alpha, a, x, y, imaginarySign(trans));
  const plain = trans === 'N';
  const isFull = a.below >= rows - 1 && a.above >= columns - 1;
  let j = 0;
  for (; isFull && j + GROUP <= columns; j += GROUP) {
    if (plain) steps.addGroup(j, 0, rows);
    else steps.dotGroup(j, 0, rows);
  }
  for (; j < columns; j++) {
    if (plain) steps.add(j, a.first(j), a.end(j));
    else steps.dot(j, a.first(j), a.end(j));
  }
}

/** Threads take bands of rows, which leaves the order of each sum as it is. */
function simdGemv(m: number, n: number, re: number, im: number, a: Matrix, x: Vector, y: Vector): void {
  const bands = m * n * a.width < SHARED_GEMV_SIZE ? 1 : threadCount();
  if (bands === 1) {
    if (a.width === REAL) simd.run.gemv(m, n, re, a.offset, a.stride, x.offset, x.stride, y.offset);
    else simd.run.complexGemv(m, n, re, im, a.offset, a.stride, x.offset, x.stride, y.offset);
    return;
  }
  const band = Math.ceil(m / bands);
  const perLine = CACHE_LINE_BYTES / BYTES / y.width;
  for (let i = 0, rows; i < m; i += rows) {
    // Every pass writes all of its band of y, so bands meet where a cache line ends.
    rows = Math.min(band + (-(y.at(i + band) / y.width) & (perLine - 1)), m - i);
    if (a.width === REAL) simd.spawn('gemv', rows, n, re, a.at(i, 0), a.stride, x.offset, x.stride, y.at(i));
    else simd.spawn('complexGemv', rows, n, re, im, a.at(i, 0), a.stride, x.offset, x.stride, y.at(i));
  }
  joinTasks();
}

/** A += alpha x yᴴ, or alpha x yᵀ if `conjugated` is false. Where y is zero, the column stays as it is. */
export function ger(m: number, n: number, alpha: Scalar, x: Vector, y: Vector, a: Matrix, conjugated = true): void {
  if (!(inHeap(a) && inHeap(x) && inHeap(y))) {
    const steps = columnsOf(alpha, fullStorage(m, n, a), x, y, conjugated ? -1 : 1);
    for (let j = 0, count; j < n; j += count) {
      count = j + GROUP <= n && !groupHasZero(y, j) ? GROUP : 1;
      if (count === GROUP) steps.updateGroup(j, 0, m);
      else if (!y.isZero(j)) steps.update(j, 0, m);
    }
  } else if (a.width === REAL) {
    simd.run.ger(m, n, realPart(alpha), x.offset, x.stride, y.offset, y.stride, a.offset, a.stride);
  } else {
    const sign = conjugated ? -1 : 1;
    simd.run.complexGer(
      m,
      n,
      realPart(alpha),
      imagPart(alpha),
      x.offset,
      x.stride,
      y.offset,
      y.stride,
      a.offset,
      a.stride,
      sign,
    );
  }
}

/** Element (i, j) of op(A). */
export function opValue(trans: Trans, a: Matrix, i: number, j: number): Scalar {
  if (trans === 'N') return a.value(i, j);
  return trans === 'C' ? conj(a.value(j, i)) : a.value(j, i);
}

/** x = op(A) x for a triangular A. */
export function trmv(uplo: Uplo, trans: Trans, diag: Diag, n: number, a: Matrix, x: Vector): void {
  storedTrmv(trans, diag, triangleStorage(uplo, n, a), x);
}

/** Solves op(A) x = b for a triangular A, with no guard against overflow; x overwrites b. */
export function trsv(uplo: Uplo, trans: Trans, diag: Diag, n: number, a: Matrix, x: Vector): void {
  storedTrsv(trans, diag, triangleStorage(uplo, n, a), x);
}

/** `trmv` in any storage. */
export function storedTrmv(trans: Trans, diag: Diag, a: Storage, x: Vector): void {
  if (hasShortColumns(a)) return applyShortTriangle(false, trans, diag, a, x, 0, a.columns);
  const steps = columnsOf(1, a, x, x, imaginarySign(trans));
  const plain = trans === 'N';
  const forward = (a.uplo === 'U') === plain;
  for (let done = 0, count, n = a.columns; done < n; done += count) {
    count = groupSize(a, n - done);
    const first = forward ? done : n - done - count;
    const isGroup = count === GROUP;
    if (isGroup && plain) addNonzeros(steps, x, first, firstBeside(a, first), endBeside(a, first));
    for (let k = 0; k < count; k++) {
      const j = forward ? first + k : first + count - 1 - k;
      if (plain && x.isZero(j)) continue;
      const top = isGroup ? Math.max(a.firstOff(j), first) : a.firstOff(j);
      const bottom = isGroup ? Math.min(a.endOff(j), first + GROUP) : a.endOff(j);
      if (plain) steps.add(j, top, bottom);
      if (diag === 'N') steps.multiplyByDiagonal(j);
      if (!plain) steps.dot(j, top, bottom);
    }
    if (isGroup && !plain) steps.dotGroup(first, firstBeside(a, first), endBeside(a, first));
  }
}

/** `trsv` in any storage, or its steps for the columns from `from` to before `to`. */
export function storedTrsv(trans: Trans, diag: Diag, a: Storage, x: Vector, from = 0, to = a.columns): void {
  if (hasShortColumns(a)) return applyShortTriangle(true, trans, diag, a, x, from, to);
  const steps = columnsOf(-1, a, x, x, imaginarySign(trans));
  const plain = trans === 'N';
  const forward = (a.uplo === 'L') === plain;
  for (let done = 0, count, n = to - from; done < n; done += count) {
    count = groupSize(a, n - done);
    const first = forward ? from + done : to - done - count;
    const isGroup = count === GROUP;
    if (isGroup && !plain) steps.dotGroup(first, firstBeside(a, first), endBeside(a, first));
    for (let k = 0; k < count; k++) {
      const j = forward ? first + k : first + count - 1 - k;
      if (plain && x.isZero(j)) continue;
      const top = isGroup ? Math.max(a.firstOff(j), first) : a.firstOff(j);
      const bottom = isGroup ? Math.min(a.endOff(j), first + GROUP) : a.endOff(j);
      if (!plain) steps.dot(j, top, bottom);
      if (diag === 'N') steps.divideByDiagonal(j);
      if (plain) steps.add(j, top, bottom);
    }
    if (isGroup && plain) addNonzeros(steps, x, first, firstBeside(a, first), endBeside(a, first));
  }
}

/** `addGroup`, but passes over the columns for which x is zero. */
function addNonzeros(steps: Columns, x: Vector, first: number, top: number, bottom: number): void {
  if (!groupHasZero(x, first)) steps.addGroup(first, top, bottom);
  else for (let j = first; j < first + GROUP; j++) if (!x.isZero(j)) steps.add(j, top, bottom);
}
