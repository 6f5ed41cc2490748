import { realRotate } from '../../../blas/core/level1';
import type { Call } from '../../../lib/precision/call';
import { SAFE_MIN, ULP } from '../../../lib/precision/machine';
import type { Matrix } from '../../../lib/precision/views';
import { hypot } from '../../../lib/scalar';
import { realGivens } from '../../auxiliary/lartg';
import { blockEigenvalues, storeScalars } from './lag2';
import { type RotationPair, triangleSvd } from '../../auxiliary/lasv2';

/** The rotations that standardised a block, and its eigenvalues re ± i im if they are complex; otherwise im is 0. */
export interface StandardPencilBlock extends RotationPair {
  readonly re: number;
  readonly im: number;
}

const UNROTATED = { c: 1, s: 0 };
type Turn = typeof UNROTATED;

/**
 * Overwrites the real 2 × 2 pencil at the corners of A and of the triangular B with its generalized Schur form: both
 * triangular if the eigenvalues are real, and otherwise B diagonal.
 */
export function standardizePencilBlock(a: Matrix, b: Matrix): StandardPencilBlock {
  b.set(1, 0, 0);
  const aNorm = Math.max(a.abs(0, 0) + a.abs(1, 0), a.abs(0, 1) + a.abs(1, 1), SAFE_MIN);
  const bNorm = Math.max(b.abs(0, 0), b.abs(0, 1) + b.abs(1, 1), SAFE_MIN);
  mapBlock(a, (x) => x / aNorm);
  mapBlock(b, (x) => x / bNorm);
  let left = UNROTATED;
  let right = UNROTATED;
  let re = 0;
  let im = 0;
  let isPair = false;
  if (a.abs(1, 0) > ULP) {
    if (b.abs(0, 0) <= ULP) {
      b.set(0, 0, 0);
      left = rotateRows(a, b, realGivens(a.get(0, 0), a.get(1, 0)));
    } else if (b.abs(1, 1) <= ULP) {
      b.set(1, 1, 0);
      right = rotateColumns(a, b, clearingFirst(a.get(1, 0), a.get(1, 1)));
    } else {
      const { scale1, wr1, wi } = blockEigenvalues(a, b);
      [left, right] = wi === 0 ? splitRealPair(a, b, scale1, wr1) : diagonalizeB(a, b);
      re = (aNorm * wr1) / scale1 / bNorm;
      im = (aNorm * wi) / scale1 / bNorm;
      isPair = wi !== 0;
    }
  }
  if (!isPair) a.set(1, 0, 0);
  b.set(1, 0, 0);
  mapBlock(a, (x) => x * aNorm);
  mapBlock(b, (x) => x * bNorm);
  return { csl: left.c, snl: left.s, csr: right.c, snr: right.s, re, im };
}

function mapBlock(x: Matrix, change: (entry: number) => number): void {
  for (let j = 0; j < 2; j++) for (let i = 0; i < 2; i++) x.set(i, j, change(x.get(i, j)));
}

function rotateRows(a: Matrix, b: Matrix, turn: Turn): Turn {
  for (const x of [a, b]) realRotate(2, x.row(0, 0), x.row(1, 0), turn.c, turn.s);
  return turn;
}

function rotateColumns(a: Matrix, b: Matrix, turn: Turn): Turn {
  for (const x of [a, b]) realRotate(2, x.column(0, 0), x.column(0, 1), turn.c, turn.s);
  return turn;
}

/** The rotation of columns that annihilates the first entry of the row (x, y). */
function clearingFirst(x: number, y: number): Turn {
  const { c, s } = realGivens(y, x);
  return { c, s: -s };
}

/** Turns the null vector of s A − w B into the first column. A and B then have parallel first columns. */
function splitRealPair(a: Matrix, b: Matrix, s: number, w: number): [Turn, Turn] {
  const entry = (i: number, j: number): number => s * a.get(i, j) - w * b.get(i, j);
  const row = hypot(entry(0, 0), entry(0, 1)) > hypot(entry(1, 0), entry(1, 1)) ? 0 : 1;
  const right = rotateColumns(a, b, clearingFirst(entry(row, 0), entry(row, 1)));
  const norm = (x: Matrix): number => Math.max(x.abs(0, 0) + x.abs(0, 1), x.abs(1, 0) + x.abs(1, 1));
  const guide = s * norm(a) >= Math.abs(w) * norm(b) ? b : a;
  return [rotateRows(a, b, realGivens(guide.get(0, 0), guide.get(1, 0))), right];
}

function diagonalizeB(a: Matrix, b: Matrix): [Turn, Turn] {
  const { csl, snl, csr, snr } = triangleSvd(b.get(0, 0), b.get(0, 1), b.get(1, 1));
  const turns: [Turn, Turn] = [rotateRows(a, b, { c: csl, s: snl }), rotateColumns(a, b, { c: csr, s: snr })];
  b.set(0, 1, 0);
  return turns;
}

/**
 * Computes the generalized Schur form [csl snl; −snl csl] (A, B) [csr −snr; snr csr] of a real 2 × 2 pencil. With real
 * eigenvalues both matrices become triangular; with a complex pair B becomes diagonal, its larger entry first.
 *
 * @param a - [inout matrix(2, 2)] A; on exit its Schur form.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(2, 2)] The upper triangular B; on exit its Schur form.
 * @param ldb - Leading dimension of `b`.
 * @param alphar - [out 2] Receives the real parts of the numerators of the two eigenvalues.
 * @param alphai - [out 2] Receives their imaginary parts.
 * @param beta - [out 2] Receives the denominators, which may be zero.
 * @param csl - [out] Receives the cosine of the left rotation.
 * @param snl - [out] Receives its sine.
 * @param csr - [out] Receives the cosine of the right rotation.
 * @param snr - [out] Receives its sine.
 * @routines dlagv2
 * @category Generalized Schur form
 */
export function lagv2(
  call: Call,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  alphar: Float64Array,
  alphai: Float64Array,
  beta: Float64Array,
  csl: Float64Array,
  snl: Float64Array,
  csr: Float64Array,
  snr: Float64Array,
): void {
  call.sizes({ lda, ldb });
  const s = call.matrix('a', a, 2, 2, lda, 'inout');
  const t = call.matrix('b', b, 2, 2, ldb, 'inout');
  call.array('alphar', alphar, 2);
  call.array('alphai', alphai, 2);
  call.array('beta', beta, 2);
  const storeRotations = storeScalars(call, { csl, snl, csr, snr });
  const block = standardizePencilBlock(s, t);
  storeRotations(block);
  const isReal = s.get(1, 0) === 0;
  for (let k = 0; k < 2; k++) {
    alphar[k] = isReal ? s.get(k, k) : block.re;
    alphai[k] = isReal ? 0 : (1 - 2 * k) * block.im;
    beta[k] = isReal ? t.get(k, k) : 1;
  }
}
