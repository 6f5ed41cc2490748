/** Swaps of adjacent diagonal blocks in a Schur form, by the direct method of Bai and Demmel. */
import { Call } from '../../../lib/precision/call';
import { SAFE_MIN, ULP } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import { Matrix, REAL } from '../../../lib/precision/views';
import { complex } from '../../../lib/scalar';
import { complexGivens, realGivens } from '../../auxiliary/lartg';
import { mixLines } from '../kernels/mix';
import { realReflect, recordReflector } from '../kernels/real-chase';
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
  const mark = markScratch();
  const swapped = swapWithPair(similarity, k, n1, n2);
  releaseScratch(mark);
  return swapped;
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

/**
 * The trial: a copy of the two blocks, below it the product U of the transformations so far, and a column for X and a
 * reflector.
 */
const U_ROW = 4;
const X_COLUMN = 4;
const TRIAL_ROWS = 8;

/** Works on a trial copy first, and then multiplies the rest of T and Q by U in one pass. */
function swapWithPair({ n, h: t, z: q, zRows }: Similarity, k: number, n1: number, n2: number): boolean {
  const order = n1 + n2;
  const trial = scratchMatrix(TRIAL_ROWS, X_COLUMN + 1, REAL);
  let norm = 0;
  for (let j = 0; j < order; j++) {
    for (let i = 0; i < order && i <= j + 1; i++) {
      trial.set(i, j, t.get(k + i, k + j));
      norm = Math.max(norm, Math.abs(trial.get(i, j)));
    }
    trial.set(U_ROW + j, j, 1);
  }
  reflectSubspace(trial, n1, n2);

  // What exact arithmetic would give: a zero block below the diagonal, and a single eigenvalue unchanged.
  let error = 0;
  for (let j = 0; j < n2; j++) for (let i = n2; i < order; i++) error = Math.max(error, impose(trial, i, j, 0));
  if (n1 === 1) error = Math.max(error, impose(trial, 2, 2, t.get(k, k)));
  if (n2 === 1) error = Math.max(error, impose(trial, 0, 0, t.get(k + 2, k + 2)));
  if (error > Math.max(10 * ULP * norm, SAFE_MIN / ULP)) return false;

  if (n2 === 2) standardizeTrial(trial, 0);
  if (n1 === 2) standardizeTrial(trial, n2);
  for (let j = 0; j < order; j++) for (let i = 0; i < order && i <= j + 1; i++) t.set(k + i, k + j, trial.get(i, j));
  const u = trial.block(U_ROW, 0);
  mixLines(order, u, n - k - order, t, t.at(k, k + order), t.stride, 1);
  mixLines(order, u, k, t, t.at(0, k), 1, t.stride);
  if (q) mixLines(order, u, zRows, q, q.at(0, k), 1, q.stride);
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
function reflectSubspace(trial: Matrix, n1: number, n2: number): void {
  const x = new Matrix(trial.data, trial.at(0, X_COLUMN), 2, REAL);
  const { scale } = solveSmallSylvester(false, false, -1, n1, n2, trial, trial.block(n1, n1), trial.block(0, n1), x);
  const { data, offset } = x;
  const record = offset + 4;
  if (n1 === 1) {
    data[record] = data[offset + 2];
    data[record + 1] = data[offset];
    data[record + 2] = scale;
    return reflectTrial(trial, record, 2, -1);
  }
  data[record] = -data[offset];
  data[record + 1] = -data[offset + 1];
  data[record + 2] = scale;
  reflectTrial(trial, record, 0, 1);
  if (n2 === 1) return;
  const v1 = data[record + 1],
    v2 = data[record + 2];
  const projection = data[record] * (data[offset + 2] + v1 * data[offset + 3]);
  data[record] = projection * v1 - data[offset + 3];
  data[record + 1] = projection * v2;
  data[record + 2] = scale;
  reflectTrial(trial, record, 1, 1);
}

/** Turns the vector at `record` into its reflector, and applies that to the three lines from `first` in `direction`. */
function reflectTrial(trial: Matrix, record: number, first: number, direction: number): void {
  const { data, stride } = trial;
  recordReflector(true, data, record, data, record);
  realReflect(true, data, record, 4, data, trial.at(first, 0), stride, direction);
  realReflect(true, data, record, TRIAL_ROWS, data, trial.at(0, first), 1, direction * stride);
}

function standardizeTrial(trial: Matrix, k: number): void {
  const { data, stride } = trial;
  const at = trial.at(k, k);
  const { a, b, c, d, cs, sn } = standardizeBlock(data[at], data[at + stride], data[at + 1], data[at + stride + 1]);
  for (let j = k + 2; j < 4; j++) rotateEntries(data, trial.at(k, j), 1, cs, sn);
  for (let i = 0; i < TRIAL_ROWS; i++) rotateEntries(data, trial.at(i, k), stride, cs, sn);
  data[at] = a;
  data[at + stride] = b;
  data[at + 1] = c;
  data[at + stride + 1] = d;
}

function rotateEntries(data: Float64Array, at: number, apart: number, c: number, s: number): void {
  const x = data[at],
    y = data[at + apart];
  data[at] = c * x + s * y;
  data[at + apart] = c * y - s * x;
}

/**
 * Swaps two adjacent diagonal blocks of a real Schur form T by an orthogonal similarity transformation.
 *
 * @param wantq - Whether to multiply Q by the transformation.
 * @param n - Order of T.
 * @param t - T in Schur canonical form; on exit, with the blocks swapped, and canonical again.
 * @param ldt - Leading dimension of `t`.
 * @param q - Q, updated if `wantq`; otherwise not referenced.
 * @param ldq - Leading dimension of `q`.
 * @param j1 - First row of the first block.
 * @param n1 - Order of the first block: 0, 1 or 2.
 * @param n2 - Order of the second block: 0, 1 or 2.
 * @param work - n elements, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or 1 if the result would be too far from Schur form; T and Q are then unchanged.
 * @category Schur form
 */
export function dlaexc(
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
  info?: Int32Array,
): number {
  const call = new Call('dlaexc', REAL, info);
  call.sizes({ n, ldt, ldq, j1, n1, n2 });
  checkBlockOrders(call, n1, n2);
  if (n === 0 || n1 === 0 || n2 === 0 || j1 + n1 > n) return call.finish();
  const last = j1 + n1 + n2 - 1;
  if (j1 < 1 || last > n)
    throw new RangeError(`dlaexc: the blocks must lie in rows 1 to ${n}, but got ${j1} to ${last}`);
  call.fixedWorkspace('work', work, n);
  const form = call.matrix('t', t, n, n, ldt, 'inout');
  const vectors = wantq ? call.matrix('q', q, n, n, ldq, 'inout') : null;
  return call.run(0, () => (swapBlocks(fullSimilarity(n, form, vectors), j1 - 1, n1, n2) ? 0 : 1));
}
