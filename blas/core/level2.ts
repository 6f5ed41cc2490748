/** Matrix-vector operations in either field. */
import { blasKernels as simd } from '../../generated/kernels/blas.f64';
import { BYTES } from '../../lib/precision/machine';
import { inHeap, type Matrix, REAL, type Vector } from '../../lib/precision/views';
import { add, conj, imagPart, isOne, isZero, mul, realPart, type Scalar } from '../../lib/scalar';
import { joinTasks, threadCount } from '../../lib/threads';
import { divideElement, subtractDot, subtractMultiple } from './elements';
import { axpy, dot, fill, scale } from './level1';
import { axpyLoop, dotLoop } from './loops';
import { type Diag, imaginarySign, type Trans, type Uplo } from './options';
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
  for (let j = 0; j < n; j++) scaleOrClear(m, beta, c.column(0, j));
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
  if (a.width === REAL && !inHeap(a)) realGemv(trans, m, n, realPart(alpha), a, x, y);
  else if (!simdReaches) addProduct(trans, alpha, fullStorage(m, n, a), x, y);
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

/** Makes no view for a column, which at small orders would cost more than its product. */
function realGemv(trans: Trans, m: number, n: number, alpha: number, a: Matrix, x: Vector, y: Vector): void {
  for (let j = 0, p = a.offset; j < n; j++, p += a.stride) {
    if (trans === 'N') axpyLoop(m, alpha * x.get(j), a.data, p, 1, y.data, y.offset, y.stride);
    else y.set(j, y.get(j) + alpha * dotLoop(m, a.data, p, 1, x.data, x.offset, x.stride));
  }
}

/** y += alpha op(A) x in any storage. */
export function addProduct(trans: Trans, alpha: Scalar, a: Storage, x: Vector, y: Vector): void {
  for (let j = 0; j < a.columns; j++) {
    const first = a.first(j);
    const count = a.end(j) - first;
    const column = a.column(first, j);
    if (trans === 'N') axpy(count, mul(alpha, x.value(j)), column, y.from(first));
    else y.setValue(j, add(y.value(j), mul(alpha, dot(count, column, x.from(first), trans === 'C'))));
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

/** A += alpha x yᴴ, or alpha x yᵀ if `conjugated` is false. */
export function ger(m: number, n: number, alpha: Scalar, x: Vector, y: Vector, a: Matrix, conjugated = true): void {
  if (a.width === REAL && !inHeap(a)) {
    for (let j = 0, p = a.offset; j < n; j++, p += a.stride) {
      if (y.get(j) !== 0) axpyLoop(m, realPart(alpha) * y.get(j), x.data, x.offset, x.stride, a.data, p, 1);
    }
  } else if (!(inHeap(a) && inHeap(x) && inHeap(y))) {
    for (let j = 0; j < n; j++) {
      const factor = y.value(j);
      if (!isZero(factor)) axpy(m, mul(alpha, conjugated ? conj(factor) : factor), x, a.column(0, j));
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
  const forward = (a.uplo === 'U') === (trans === 'N');
  for (let step = 0, n = a.columns; step < n; step++) {
    const j = forward ? step : n - 1 - step;
    const first = a.firstOff(j);
    const xj = x.value(j);
    if (trans === 'N' && isZero(xj)) continue;
    const diagonal = a.column(j, j).value(0);
    let result = diag === 'U' ? xj : mul(xj, trans === 'C' ? conj(diagonal) : diagonal);
    if (trans === 'N') axpy(a.countOff(j), xj, a.column(first, j), x.from(first));
    else result = add(result, dot(a.countOff(j), a.column(first, j), x.from(first), trans === 'C'));
    x.setValue(j, result);
  }
}

/** `trsv` in any storage, or its steps for the columns from `from` to before `to`. */
export function storedTrsv(trans: Trans, diag: Diag, a: Storage, x: Vector, from = 0, to = a.columns): void {
  const plain = trans === 'N';
  const forward = (a.uplo === 'L') === plain;
  const sign = imaginarySign(trans);
  // These views move along: a narrow band has too little work in a column to pay for new ones.
  const column = a.column(0, 0);
  const beside = x.from(0);
  for (let step = from; step < to; step++) {
    const j = forward ? step : from + to - 1 - step;
    if (plain && x.abs1(j) === 0) continue;
    const first = a.firstOff(j);
    const count = a.countOff(j);
    column.offset = a.at(first, j);
    beside.offset = x.at(first);
    if (!plain) subtractDot(count, x, j, column, beside, sign);
    if (diag === 'N') divideElement(x, j, column, j - first, sign);
    if (plain) subtractMultiple(count, beside, column, x, j);
  }
}
