/** Swaps of adjacent diagonal blocks in a Schur form, by the direct method of Bai and Demmel. */
import { schurKernels as simd } from '../../../generated/kernels/schur.f64';
import type { Call } from '../../../lib/precision/call';
import { SMALL, ULP } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import { inHeap, Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { complex, copySign, hypot, scaledHypot } from '../../../lib/scalar';
import { complexGivens, realGivens } from '../../auxiliary/lartg';
import { SWAP_RECORD, SWAP_REFLECTOR, SWAP_ROTATIONS } from '../kernels/log';
import { reflectLines, rotateLines, swapLines } from '../kernels/swap';
import { standardizeBlock } from '../blocks/lanv2';
import { checkBlockOrders, solveSmallSylvester } from '../blocks/lasy2';
import { complexRotateAround, fullSimilarity, rotateAround, type Similarity } from '../blocks/similarity';

/**
 * Swaps the block of order n1 at row k of a Schur form with the block of order n2 that follows it. Returns false, and
 * changes nothing, if the result would be too far from Schur form; that takes a 2 × 2 block.
 */
export function swapBlocks(similarity: Similarity, k: number, n1: number, n2: number): boolean {
  if (n1 + n2 === 2) {
    swapEigenvalues(similarity, k);
    return true;
  }
  if (swapsInKernel(similarity, k, n1, n2)) return true;
  const mark = markScratch();
  const swapped = swapWithPair(similarity, k, n1, n2);
  releaseScratch(mark);
  return swapped;
}

/**
 * The kernel takes an ordinary swap, and leaves to `swapWithPair` each one that needs care. It repeats that function,
 * and is kept for its speed: without it dtrsna takes 1.3 times as long at order 300, and dtrexc 1.6 times at order 64.
 */
function swapsInKernel({ n, h: t, z, zRows }: Similarity, k: number, n1: number, n2: number): boolean {
  const q = z ?? t;
  if (!inHeap(t) || !inHeap(q)) return false;
  const rows = z ? zRows : 0;
  return !!simd.run.swapOrdinary(n, t.offset, t.stride, k, n1, n2, rows, q.offset, q.stride, ULP, SMALL);
}

/** The rotation that takes the second eigenvector to the first axis leaves the entry above the diagonal as it is. */
function swapEigenvalues(similarity: Similarity, k: number): void {
  const { h: t } = similarity;
  const { data } = t;
  const upper = t.at(k, k),
    lower = t.at(k + 1, k + 1);
  const gap = data[lower] - data[upper];
  if (t.width === REAL) {
    const { c, s } = realGivens(t.get(k, k + 1), gap);
    rotateAround(similarity, k, c, s);
  } else {
    const coupling = complex(t.get(k, k + 1), t.imag(k, k + 1));
    const { c, s } = complexGivens(coupling, complex(gap, data[lower + 1] - data[upper + 1]));
    complexRotateAround(similarity, k, c, s.re, s.im);
  }
  for (let part = 0; part < t.width; part++) {
    const held = data[upper + part];
    data[upper + part] = data[lower + part];
    data[lower + part] = held;
  }
}

/** The order of the trial copy of the two blocks. */
const TRIAL = 4;

/**
 * Works on a trial copy first, and then applies the same steps to the rest of T and Q in one pass.
 *
 * In a graded T the diagonal of a new 2 × 2 block can differ by rounding errors alone, which then decide the rotation
 * that standardises it. Many of those errors are not random: they stay the same when T changes slightly. So the steps
 * round as the reference's do, and are not multiplied together first.
 */
function swapWithPair({ n, h: t, z: q, zRows }: Similarity, k: number, n1: number, n2: number): boolean {
  const order = n1 + n2;
  const record = scratchVector(SWAP_RECORD + TRIAL * (TRIAL + 1), REAL);
  const trial = new Matrix(record.data, record.at(SWAP_RECORD), TRIAL, REAL);
  let norm = 0;
  for (let j = 0; j < order; j++) {
    for (let i = 0; i < order && i <= j + 1; i++) {
      trial.set(i, j, t.get(k + i, k + j));
      norm = Math.max(norm, Math.abs(trial.get(i, j)));
    }
  }
  reflectSubspace(trial, n1, n2, record);

  // What exact arithmetic would give: a zero block below the diagonal, and a single eigenvalue unchanged.
  let error = 0;
  for (let j = 0; j < n2; j++) for (let i = n2; i < order; i++) error = Math.max(error, impose(trial, i, j, 0));
  if (n1 === 1) error = Math.max(error, impose(trial, 2, 2, t.get(k, k)));
  if (n2 === 1) error = Math.max(error, impose(trial, 0, 0, t.get(k + 2, k + 2)));
  if (error > Math.max(10 * ULP * norm, SMALL)) return false;

  if (n2 === 2) standardizeTrial(trial, 0, record, SWAP_ROTATIONS);
  if (n1 === 2) standardizeTrial(trial, n2, record, SWAP_ROTATIONS + 2);
  for (let j = 0; j < order; j++) for (let i = 0; i < order && i <= j + 1; i++) t.set(k + i, k + j, trial.get(i, j));
  swapLines(n1, n2, record, n - k - order, t, t.at(k, k + order), t.stride, 1);
  swapLines(n1, n2, record, k, t, t.at(0, k), 1, t.stride);
  if (q) swapLines(n1, n2, record, zRows, q, q.at(0, k), 1, q.stride);
  return true;
}

/** Sets an entry and returns by how much it changed. */
function impose(a: Matrix, i: number, j: number, value: number): number {
  const change = Math.abs(a.get(i, j) - value);
  a.set(i, j, value);
  return change;
}

/**
 * With T11 X − X T22 = scale T12, the columns of (−X; scale I) span the invariant subspace of T22, and reflectors take
 * them to the leading axes. If T11 is a number, one reflector takes its left eigenvector (scale, X) to the last axis.
 */
function reflectSubspace(trial: Matrix, n1: number, n2: number, record: Vector): void {
  const x = new Matrix(trial.data, trial.at(0, TRIAL), 2, REAL);
  const { scale } = solveSmallSylvester(false, false, -1, n1, n2, trial, trial.block(n1, n1), trial.block(0, n1), x);
  if (n1 === 1) noteReflector(record, 0, x.get(0, 1), x.get(0, 0), scale, true);
  else noteReflector(record, 0, -x.get(0, 0), -x.get(1, 0), scale, false);
  reflectTrial(trial, 0, record, n2 === 1);
  if (n1 !== n2) return;
  const v1 = record.get(1),
    v2 = record.get(2),
    tau = record.get(3);
  const projection = tau * (x.get(0, 1) + v1 * x.get(1, 1));
  noteReflector(record, SWAP_REFLECTOR, projection * v1 - x.get(1, 1), projection * v2, scale, false);
  reflectTrial(trial, 1, record, false);
}

/** Notes at element k the reflector that takes (x, y, z) to the first axis, or if `toLast`, (z, y, x) to the last. */
function noteReflector(record: Vector, k: number, x: number, y: number, z: number, toLast: boolean): void {
  const tail = hypot(y, z);
  const length = copySign(scaledHypot(Math.abs(x), tail), x);
  const tau = tail === 0 ? 0 : (x + length) / length;
  const end = z / (x + length);
  record.set(k, toLast ? end : 1);
  record.set(k + 1, y / (x + length));
  record.set(k + 2, toLast ? 1 : end);
  for (let i = k; i < k + 3; i++) record.set(i + 3, tau * record.get(i));
}

/** Applies reflector 0 or 1, which starts at that line, from both sides. */
function reflectTrial(trial: Matrix, line: number, record: Vector, columnsFirst: boolean): void {
  const { data } = trial;
  const k = line * SWAP_REFLECTOR;
  if (columnsFirst) reflectLines(record, k, TRIAL, data, trial.at(0, line), 1, TRIAL);
  reflectLines(record, k, TRIAL, data, trial.at(line, 0), TRIAL, 1);
  if (!columnsFirst) reflectLines(record, k, TRIAL, data, trial.at(0, line), 1, TRIAL);
}

/** Standardises the block at that line, and notes the rotation at element k. */
function standardizeTrial(trial: Matrix, line: number, record: Vector, k: number): void {
  const { data } = trial;
  const at = trial.at(line, line);
  const { a, b, c, d, cs, sn } = standardizeBlock(data[at], data[at + TRIAL], data[at + 1], data[at + TRIAL + 1]);
  data[at] = a;
  data[at + TRIAL] = b;
  data[at + 1] = c;
  data[at + TRIAL + 1] = d;
  record.set(k, cs);
  record.set(k + 1, sn);
  rotateLines(record, k, TRIAL - line - 2, data, at + 2 * TRIAL, TRIAL, 1);
  rotateLines(record, k, line, data, trial.at(0, line), 1, TRIAL);
}

/** Whether there is anything to swap from row j1 on. The reference would run past the matrix where this throws. */
export function namesTwoBlocks(call: Call, n: number, j1: number, n1: number, n2: number): boolean {
  checkBlockOrders(call, n1, n2);
  if (n === 0 || n1 === 0 || n2 === 0 || j1 + n1 > n) return false;
  const last = j1 + n1 + n2 - 1;
  if (j1 >= 1 && last <= n) return true;
  throw new RangeError(`${call.name}: the blocks must lie in rows 1 to ${n}, but got ${j1} to ${last}`);
}

/**
 * Swaps two adjacent diagonal blocks of a real Schur form T by an orthogonal similarity transformation.
 *
 * @param wantq - Whether to multiply Q by the transformation.
 * @param n - Order of T.
 * @param t - [inout matrix(n, n)] T in Schur canonical form; on exit, with the blocks swapped, and canonical again.
 * @param ldt - Leading dimension of `t`.
 * @param q - [inout matrix(n, n) if wantq] Q, updated if `wantq`; otherwise not referenced.
 * @param ldq - Leading dimension of `q`.
 * @param j1 - First row of the first block.
 * @param n1 - Order of the first block: 0, 1 or 2.
 * @param n2 - Order of the second block: 0, 1 or 2.
 * @param work - [work n] n elements, or null.
 * @returns INFO: 0, or 1 if the result would be too far from Schur form; T and Q are then unchanged.
 * @routines dlaexc
 * @category Schur form
 */
export function laexc(
  call: Call,
  wantq: boolean,
  n: number,
  t: Float64Array,
  ldt: number,
  q: Float64Array | null,
  ldq: number,
  j1: number,
  n1: number,
  n2: number,
  work: Float64Array | null,
): number {
  call.sizes({ n, ldt, ldq, j1, n1, n2 });
  if (!namesTwoBlocks(call, n, j1, n1, n2)) return call.finish();
  call.fixedWorkspace('work', work, n);
  const form = call.matrix('t', t, n, n, ldt, 'inout');
  const vectors = wantq ? call.matrix('q', q, n, n, ldq, 'inout') : null;
  return call.run(0, () => (swapBlocks(fullSimilarity(n, form, vectors), j1 - 1, n1, n2) ? 0 : 1));
}
