/** Level 2 on a triangle that is small or a narrow band, where a call for each column would cost more than its work. */
import { REAL, type Vector } from '../../lib/precision/views';
import { complexQuotient, imagPart, realPart, type Scalar } from '../../lib/scalar';
import { type Diag, imaginarySign, type Trans } from './options';
import type { Storage } from './storage';

/** The most entries off the diagonal that a short column has. */
const SHORT = 16;

export const hasShortColumns = (a: Storage): boolean => Math.min(a.below + a.above, a.rows - 1) <= SHORT;

/** x = op(A) x, or the solution of op(A) y = x: the steps for the columns from `from` to before `to`. */
export function applyShortTriangle(
  solves: boolean,
  trans: Trans,
  diag: Diag,
  a: Storage,
  x: Vector,
  from: number,
  to: number,
): void {
  const forward = ((a.uplo === 'L') === (trans === 'N')) === solves;
  const start = forward ? from : to - 1;
  if (x.width === REAL) realTriangle(solves, trans === 'N', diag === 'U', a, x, start, forward ? 1 : -1, to - from);
  else complexTriangle(solves, trans, diag === 'U', a, x, start, forward ? 1 : -1, to - from);
}

function realTriangle(
  solves: boolean,
  plain: boolean,
  isUnit: boolean,
  a: Storage,
  x: Vector,
  j: number,
  step: number,
  count: number,
): void {
  const { data } = a.origin;
  const { data: values, stride } = x;
  for (; count > 0; count--, j += step) {
    const at = x.at(j);
    let value = values[at];
    if (plain && value === 0) continue;
    const top = a.firstOff(j);
    const diagonal = a.at(j, j);
    const end = diagonal + a.endOff(j) - j;
    let p = diagonal + top - j;
    let q = x.at(top);
    if (plain) {
      if (solves && !isUnit) value /= data[diagonal];
      for (const weight = solves ? -value : value; p < end; p++, q += stride) values[q] += weight * data[p];
      values[at] = solves || isUnit ? value : value * data[diagonal];
    } else {
      let sum = 0;
      for (; p < end; p++, q += stride) sum += data[p] * values[q];
      if (solves) values[at] = isUnit ? value - sum : (value - sum) / data[diagonal];
      else values[at] = (isUnit ? value : value * data[diagonal]) + sum;
    }
  }
}

function complexTriangle(
  solves: boolean,
  trans: Trans,
  isUnit: boolean,
  a: Storage,
  x: Vector,
  j: number,
  step: number,
  count: number,
): void {
  const { data } = a.origin;
  const { data: values, stride } = x;
  const plain = trans === 'N';
  const sign = imaginarySign(trans);
  const direction = solves ? -1 : 1;
  for (; count > 0; count--, j += step) {
    const at = x.at(j);
    const oldRe = values[at],
      oldIm = values[at + 1];
    if (plain && oldRe === 0 && oldIm === 0) continue;
    const top = a.firstOff(j);
    const diagonal = a.at(j, j);
    const first = diagonal + 2 * (top - j);
    const end = diagonal + 2 * (a.endOff(j) - j);
    let re = oldRe,
      im = oldIm;
    if (!solves && !isUnit) {
      re = oldRe * data[diagonal] - oldIm * (sign * data[diagonal + 1]);
      im = oldRe * (sign * data[diagonal + 1]) + oldIm * data[diagonal];
    }
    for (let p = first, q = x.at(top); !plain && p < end; p += 2, q += stride) {
      const ur = data[p],
        ui = sign * data[p + 1],
        xr = values[q],
        xi = values[q + 1];
      re += direction * (ur * xr - ui * xi);
      im += direction * (ur * xi + ui * xr);
    }
    if (solves && !isUnit) ({ re, im } = complexQuotient(re, im, data[diagonal], sign * data[diagonal + 1]));
    values[at] = re;
    values[at + 1] = im;
    const wr = solves ? -re : oldRe,
      wi = solves ? -im : oldIm;
    for (let p = first, q = x.at(top); plain && p < end; p += 2, q += stride) {
      const ur = data[p],
        ui = data[p + 1];
      values[q] += wr * ur - wi * ui;
      values[q + 1] += wr * ui + wi * ur;
    }
  }
}

/** y += alpha A x, for the symmetric or Hermitian A of which this is a triangle. */
export function addShortSymmetric(alpha: Scalar, a: Storage, x: Vector, y: Vector, hermitian: boolean): void {
  if (x.width === REAL) realSymmetric(realPart(alpha), a, x, y);
  else complexSymmetric(realPart(alpha), imagPart(alpha), a, x, y, hermitian ? -1 : 1);
}

function realSymmetric(alpha: number, a: Storage, x: Vector, y: Vector): void {
  const { data } = a.origin;
  const { data: factors, stride: dq } = x;
  const { data: sums, stride: dr } = y;
  for (let j = 0; j < a.columns; j++) {
    const top = a.firstOff(j);
    const diagonal = a.at(j, j);
    const end = diagonal + a.endOff(j) - j;
    const weight = alpha * x.get(j);
    let sum = 0;
    for (let p = diagonal + top - j, q = x.at(top), r = y.at(top); p < end; p++, q += dq, r += dr) {
      const entry = data[p];
      sums[r] += weight * entry;
      sum += entry * factors[q];
    }
    y.set(j, y.get(j) + weight * data[diagonal] + alpha * sum);
  }
}

/** @param sign - -1 for a Hermitian matrix. */
function complexSymmetric(re: number, im: number, a: Storage, x: Vector, y: Vector, sign: number): void {
  const { data } = a.origin;
  const { data: factors, stride: dq } = x;
  const { data: sums, stride: dr } = y;
  for (let j = 0; j < a.columns; j++) {
    const top = a.firstOff(j);
    const diagonal = a.at(j, j);
    const end = diagonal + 2 * (a.endOff(j) - j);
    const ownRe = x.get(j),
      ownIm = x.imag(j),
      wr = re * ownRe - im * ownIm,
      wi = re * ownIm + im * ownRe,
      diagonalIm = sign < 0 ? 0 : data[diagonal + 1];
    let sumRe = data[diagonal] * ownRe - diagonalIm * ownIm,
      sumIm = data[diagonal] * ownIm + diagonalIm * ownRe;
    for (let p = diagonal + 2 * (top - j), q = x.at(top), r = y.at(top); p < end; p += 2, q += dq, r += dr) {
      const ur = data[p],
        ui = data[p + 1],
        xr = factors[q],
        xi = factors[q + 1];
      sums[r] += wr * ur - wi * ui;
      sums[r + 1] += wr * ui + wi * ur;
      sumRe += ur * xr - sign * ui * xi;
      sumIm += ur * xi + sign * ui * xr;
    }
    y.setComplex(j, y.get(j) + (re * sumRe - im * sumIm), y.imag(j) + (re * sumIm + im * sumRe));
  }
}
