/** Splitting a Hessenberg-triangular pencil at its negligible entries, and standardising what splits off. */
import { SAFE_MIN, ULP } from '../../../lib/precision/machine';
import { REAL, type Vector } from '../../../lib/precision/views';
import { conj, div, hypot, mul } from '../../../lib/scalar';
import { givens } from '../../auxiliary/lartg';
import { blockEigenvalues } from '../blocks/lag2';
import { triangleSvd } from '../../auxiliary/lasv2';
import type { ActivePencil } from './active-pencil';
import { clearInA } from './sweep';

/**
 * Where the unreduced block that ends at `last` begins. A subdiagonal entry is negligible beside its diagonal
 * neighbours, or if it does not exceed `floor`.
 */
export function findSplit({ a, lo }: ActivePencil, last: number, floor: number): number {
  for (let j = last; j > lo; j--) {
    const size = a.abs1(j, j - 1);
    if (size <= floor || size <= ULP * a.abs1(j, j) + ULP * a.abs1(j - 1, j - 1)) {
      a.setValue(j, j - 1, 0);
      return j;
    }
  }
  return lo;
}

/** Splits off an infinite eigenvalue if the block has a negligible diagonal entry in B, and tells whether it had. */
export function splitInfinite(pencil: ActivePencil): boolean {
  const { a, b, first, last, sizeA, sizeB } = pencil;
  let j = last;
  while (j >= first && !(b.abs(j, j) <= sizeB.tolerance)) j--;
  if (j < first) return false;
  b.setValue(j, j, 0);
  const splitsHere = j < last && (j === first || barelyCoupled(pencil, j, sizeA.scale * a.abs1(j, j)));
  if (splitsHere) {
    const c = clearInA(pencil, j, j, j + 1);
    if (j > first) a.setValue(j, j - 1, mul(c, a.value(j, j - 1)));
    return true;
  }
  for (; j < last; j++) {
    const rotation = givens(b.value(j, j + 1), b.value(j + 1, j + 1));
    b.setValue(j, j + 1, rotation.r);
    b.setValue(j + 1, j + 1, 0);
    pencil.rotateRows(j, rotation, j - 1, j + 2);
    clearByColumns(pencil, j + 1, j - 1);
  }
  clearByColumns(pencil, last, last - 1);
  return true;
}

/** Whether a rotation of rows j and j + 1 that is led by `pivot`, a scaled size, leaves no fill in column j − 1. */
export function barelyCoupled({ a, sizeA }: ActivePencil, j: number, pivot: number): boolean {
  const { scale, tolerance } = sizeA;
  return scale * a.abs1(j, j - 1) * (scale * a.abs1(j + 1, j)) <= scale * tolerance * pivot;
}

/** Annihilates A(i, j) against its right neighbour, where B(j + 1, j + 1) is zero. */
function clearByColumns(pencil: ActivePencil, i: number, j: number): void {
  const { a } = pencil;
  const rotation = givens(a.value(i, j + 1), a.value(i, j));
  a.setValue(i, j + 1, rotation.r);
  a.setValue(i, j, 0);
  pencil.rotateColumns(j, rotation, i - 1, j);
}

/** Makes B real and non-negative in a block of order 1, and records its eigenvalue. */
export function acceptSingle(pencil: ActivePencil, alpha: Vector, beta: Vector): void {
  const { a, b, last } = pencil;
  const size = b.abs(last, last);
  if (b.width === REAL) {
    if (b.get(last, last) < 0) pencil.turnLastColumn(-1);
  } else if (size > SAFE_MIN) {
    pencil.turnLastColumn(conj(div(b.value(last, last), size)));
    b.setValue(last, last, size);
  } else if (size <= SAFE_MIN) b.setValue(last, last, 0);
  alpha.setValue(last, a.value(last, last));
  beta.setValue(last, b.value(last, last));
}

/**
 * If a real block of order 2 has complex eigenvalues, makes its B diagonal and positive and records them. Returns false
 * if they are real, or turn out so after that.
 */
export function acceptPair(pencil: ActivePencil, alpha: Vector, beta: Vector): boolean {
  const { first } = pencil;
  const a = pencil.a.block(first, first);
  const b = pencil.b.block(first, first);
  if (blockEigenvalues(a, b).wi === 0) return false;
  diagonalizeB(pencil);
  const { scale1: s, wr1: wr, wi } = blockEigenvalues(a, b);
  if (wi === 0) return false;

  // The betas are the diagonal of B in the complex Schur form: the first is ‖B x‖ for the unit eigenvector x.
  const b11 = b.get(0, 0);
  const b22 = b.get(1, 1);
  const upper = [s * a.abs(0, 1), hypot(s * a.get(0, 0) - wr * b11, wi * b11)];
  const lower = [hypot(s * a.get(1, 1) - wr * b22, wi * b22), s * a.abs(1, 0)];
  const [x1, x2] = upper[0] + upper[1] > lower[0] + lower[1] ? upper : lower;
  const length = hypot(x1, x2);
  const beta1 = length > 0 ? hypot(b11 * (x1 / length), b22 * (x2 / length)) : b11;
  const beta2 = b11 * (b22 / beta1);
  alpha.setComplex(first, (wr * beta1) / s, (wi * beta1) / s);
  alpha.setComplex(first + 1, (wr * beta2) / s, -(wi * beta2) / s);
  beta.set(first, beta1);
  beta.set(first + 1, beta2);
  return true;
}

function diagonalizeB(pencil: ActivePencil): void {
  const { b, first, last } = pencil;
  const { larger, smaller, csl, snl, csr, snr } = triangleSvd(
    b.get(first, first),
    b.get(first, last),
    b.get(last, last),
  );
  const sign = larger < 0 ? -1 : 1;
  pencil.rotateRows(first, { c: csl, s: snl }, first, last + 1);
  pencil.rotateColumns(first, { c: sign * csr, s: -sign * snr }, last, first - 1);
  if (sign * smaller < 0) pencil.turnLastColumn(-1);
  b.set(first, first, Math.abs(larger));
  b.set(first, last, 0);
  b.set(last, last, Math.abs(smaller));
}
