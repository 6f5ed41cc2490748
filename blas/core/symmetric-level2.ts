/**
 * Matrix-vector operations on one triangle of a symmetric matrix. A complex one is Hermitian, with the imaginary parts
 * of its diagonal taken as 0 and set to 0, unless `hermitian` is false.
 */
import { symmetricBlasKernels as simd } from '../../generated/kernels/symmetric-blas.f64';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../lib/precision/scratch';
import { COMPLEX, inHeap, type Matrix, REAL, Vector } from '../../lib/precision/views';
import { conj, imagPart, isZero, realPart, type Scalar } from '../../lib/scalar';
import { MAX_THREADS } from '../../lib/heap';
import { joinTasks, threadCount } from '../../lib/threads';
import { columnsOf, endBeside, firstBeside, GROUP, groupHasZero, groupSize } from './columns';
import { axpy, copy } from './level1';
import { scaleOrClear } from './level2';
import type { Uplo } from './options';
import { addShortSymmetric, hasShortColumns } from './short-columns';
import { type Storage, triangleStorage } from './storage';

/** Reals of a triangle that repay a task of their own. */
const TASK_SIZE = 25_000;

/** y = alpha A x + beta y. */
export function symv(
  uplo: Uplo,
  n: number,
  alpha: Scalar,
  a: Matrix,
  x: Vector,
  beta: Scalar,
  y: Vector,
  hermitian = true,
): void {
  scaleOrClear(n, beta, y);
  if (n > 0 && !isZero(alpha)) addSymmetricProduct(alpha, triangleStorage(uplo, n, a), x, y, hermitian);
}

/** A += alpha x xᴴ for a real alpha, or alpha x xᵀ. */
export function syr(uplo: Uplo, n: number, alpha: Scalar, x: Vector, a: Matrix, hermitian = true): void {
  if (n > 0 && !isZero(alpha)) addSymmetricTerms(alpha, x, null, triangleStorage(uplo, n, a), hermitian);
}

/** A += alpha x yᴴ + conj(alpha) y xᴴ, or alpha (x yᵀ + y xᵀ). */
export function syr2(uplo: Uplo, n: number, alpha: Scalar, x: Vector, y: Vector, a: Matrix, hermitian = true): void {
  if (n > 0 && !isZero(alpha)) addSymmetricTerms(alpha, x, y, triangleStorage(uplo, n, a), hermitian);
}

/** y += alpha A x in any storage. */
export function addSymmetricProduct(alpha: Scalar, a: Storage, x: Vector, y: Vector, hermitian: boolean): void {
  if (!suitsKernels(a) && hasShortColumns(a)) return addShortSymmetric(alpha, a, x, y, hermitian);
  const mark = markScratch();
  if (!(suitsKernels(a) && simdProduct(alpha, a, x, y, hermitian))) productByColumns(alpha, a, x, y, hermitian);
  releaseScratch(mark);
}

/** `syr2` in any storage, or `syr` if y is null. */
export function addSymmetricTerms(alpha: Scalar, x: Vector, y: Vector | null, a: Storage, hermitian: boolean): void {
  const mark = markScratch();
  if (!(suitsKernels(a) && simdTerms(alpha, x, y, a, hermitian))) termsByColumns(alpha, x, y, a, hermitian);
  releaseScratch(mark);
}

/** Each column serves as a row too. */
function productByColumns(alpha: Scalar, a: Storage, x: Vector, y: Vector, hermitian: boolean): void {
  const steps = columnsOf(alpha, a, x, y, hermitian ? -1 : 1);
  for (let first = 0, count, n = a.columns; first < n; first += count) {
    count = groupSize(a, n - first);
    const isGroup = count === GROUP;
    if (isGroup) steps.addGroup(first, firstBeside(a, first), endBeside(a, first));
    if (isGroup) steps.dotGroup(first, firstBeside(a, first), endBeside(a, first));
    for (let j = first; j < first + count; j++) {
      const top = isGroup ? Math.max(a.firstOff(j), first) : a.firstOff(j);
      const bottom = isGroup ? Math.min(a.endOff(j), first + GROUP) : a.endOff(j);
      steps.add(j, top, bottom);
      steps.addDiagonal(j);
      steps.dot(j, top, bottom);
    }
  }
}

/** A column stays as it is where x and y are both zero. */
function termsByColumns(alpha: Scalar, x: Vector, y: Vector | null, a: Storage, hermitian: boolean): void {
  const sign = hermitian ? -1 : 1;
  const term = columnsOf(alpha, a, x, y ?? x, sign);
  const mirror = y && columnsOf(hermitian ? conj(alpha) : alpha, a, y, x, sign);
  for (let first = 0, count, n = a.columns; first < n; first += count) {
    count = groupSize(a, n - first);
    const isGroup = count === GROUP && !groupHasZero(x, first);
    if (isGroup) term.updateGroup(first, firstBeside(a, first), endBeside(a, first));
    if (isGroup) mirror?.updateGroup(first, firstBeside(a, first), endBeside(a, first));
    for (let j = first; j < first + count; j++) {
      const top = isGroup ? Math.max(a.first(j), first) : a.first(j);
      const bottom = isGroup ? Math.min(a.end(j), first + GROUP) : a.end(j);
      if (!x.isZero(j) || !(y ?? x).isZero(j)) {
        term.update(j, top, bottom);
        mirror?.update(j, top, bottom);
      }
      if (hermitian && x.width === COMPLEX) a.origin.data[a.at(j, j) + 1] = 0;
    }
  }
}

function suitsKernels(a: Storage): boolean {
  return a.isFullTriangle && inHeap(a.origin);
}

/** x itself, or a copy in scratch without its gaps. */
function contiguous(n: number, x: Vector): Vector {
  if (x.contiguous && inHeap(x)) return x;
  const packed = scratchVector(n, x.width);
  copy(n, x, packed);
  return packed;
}

/** Into how many strips of columns a triangle is cut: a power of two that does not depend on the number of threads. */
function stripCount(n: number, width: number): number {
  let strips = 1;
  while (strips < MAX_THREADS && n * n * width >= 8 * strips * TASK_SIZE) strips *= 2;
  return strips;
}

/** How many of the shortest columns the strips before this one hold, if all have about the same area. */
function stripStart(n: number, strip: number, strips: number): number {
  return strip === strips ? n : 4 * Math.floor((n * Math.sqrt(strip / strips)) / 4);
}

/** Calls a kernel for each strip, with the arguments that describe the strip and then `rest`. */
function runStrips(
  kernel: 'symv' | 'update',
  a: Storage,
  strips: number,
  hermitian: boolean,
  rest: (strip: number) => number[],
): void {
  const { columns: n, origin, stride } = a;
  const shared = strips > 1 && threadCount() > 1;
  for (let s = 0; s < strips; s++) {
    // prettier-ignore
    const args = [
      a.uplo === 'U' ? 1 : 0, n, stripStart(n, s, strips), stripStart(n, s + 1, strips),
      origin.width, hermitian ? -1 : 1, origin.offset, stride, ...rest(s),
    ] as Parameters<typeof simd.run.update>;
    if (shared) simd.spawn(kernel, ...args);
    else (simd.run[kernel] as typeof simd.run.update)(...args);
  }
  if (shared) joinTasks();
}

/** Each strip sums into a vector of its own, and these are added in order. False if the heap has no room for them. */
function simdProduct(alpha: Scalar, a: Storage, x: Vector, y: Vector, hermitian: boolean): boolean {
  const n = a.columns;
  const strips = stripCount(n, x.width);
  const u = contiguous(n, x);
  const sums = scratchMatrix(n, strips, x.width);
  if (!inHeap(u) || !inHeap(sums)) return false;
  runStrips('symv', a, strips, hermitian, (s) => [u.offset, sums.at(0, s)]);
  const parts = (s: number): Vector => new Vector(sums.data, sums.at(0, s), 1, REAL);
  for (let s = 1; s < strips; s++) axpy(n * x.width, 1, parts(s), parts(0));
  axpy(n, alpha, sums.column(0, 0), y);
  return true;
}

/** False if the heap has no room for the vectors. */
function simdTerms(alpha: Scalar, x: Vector, y: Vector | null, a: Storage, hermitian: boolean): boolean {
  const u = contiguous(a.columns, x);
  const v = y === null ? u : contiguous(a.columns, y);
  if (!inHeap(u) || !inHeap(v)) return false;
  const terms = [realPart(alpha), imagPart(alpha), y === null ? 1 : 2, u.offset, v.offset];
  runStrips('update', a, stripCount(a.columns, x.width), hermitian, () => terms);
  return true;
}
