/** Shifts for the QZ iteration. All are eigenvalue estimates of the pencil with A and B scaled to unit norm. */
import type { Matrix } from '../../../lib/precision/views';
import { div, imagPart, mul, realPart, type Scalar, sub } from '../../../lib/scalar';
import { nearerEigenvalue } from '../../nonsymmetric/schur/shifts';
import { blockEigenvalues } from '../blocks/lag2';
import type { ActivePencil } from './active-pencil';

/** The shifts re1 + i im and re2 − i im of a real pencil: two real ones, or a conjugate pair. */
export interface DoubleShift {
  readonly re1: number;
  readonly re2: number;
  readonly im: number;
}

/** What one bulge carries. */
export type Shift = Scalar | DoubleShift;

export function isDouble(shift: Shift): shift is DoubleShift {
  return typeof shift !== 'number' && 're1' in shift;
}

/** x / y. For real data the sign of the quotient's zero imaginary part is that of y, which `nearerEigenvalue` heeds. */
function divide(x: Scalar, y: Scalar): Scalar {
  return div(x, imagPart(y) === 0 ? realPart(y) : y);
}

/** The scaled quotient x / y of an entry of A and one of B. */
export function quotient({ sizeA, sizeB }: ActivePencil, x: Scalar, y: Scalar): Scalar {
  return divide(mul(sizeA.scale, x), mul(sizeB.scale, y));
}

/** The eigenvalues of the real 2 × 2 pencil at the corners of A and B, scaled as shifts for `pencil`. */
export function blockShifts({ sizeA, sizeB }: ActivePencil, a: Matrix, b: Matrix): DoubleShift {
  const { scale1, scale2, wr1, wr2, wi } = blockEigenvalues(a, b);
  const scaled = (w: number, s: number): number => {
    const shift = ((w / 4) * sizeA.scale) / ((s / 4) * sizeB.scale);
    return Number.isFinite(shift) ? shift : 0;
  };
  return { re1: scaled(wr1, scale1), re2: scaled(wr2, scale2), im: scaled(wi, scale1) };
}

/** For a real pencil: the complex eigenvalues of the last 2 × 2 block, or the real one nearer to its last quotient. */
export function realTrailingShift(pencil: ActivePencil): Shift {
  const { a, b, first, last } = pencil;
  const shifts = blockShifts(pencil, a.block(last - 1, last - 1), b.block(last - 1, last - 1));
  if (shifts.im !== 0 && last - first > 1) return shifts;
  const corner = realPart(quotient(pencil, a.get(last, last), b.get(last, last)));
  return Math.abs(shifts.re1 - corner) > Math.abs(shifts.re2 - corner) ? shifts.re2 : shifts.re1;
}

/** For a complex pencil: the eigenvalue of the last 2 × 2 block of A B⁻¹ that is nearer to its last entry. */
export function complexTrailingShift(pencil: ActivePencil): Scalar {
  const { m11, m12, m21, m22 } = quotientBlock(pencil, pencil.last - 1);
  return nearerEigenvalue(m11, m12, m21, m22);
}

/** What an exceptional shift adds to the one before, to break a cycle. Complex pencils alternate between two entries. */
export function exceptionalStep(pencil: ActivePencil, onDiagonal: boolean): Scalar {
  const { a, b, last } = pencil;
  const j = onDiagonal ? last : last - 1;
  return quotient(pencil, a.value(last, j), b.value(j, j));
}

/** The scaled A B⁻¹ for the 2 × 2 blocks at (j, j). */
function quotientBlock(pencil: ActivePencil, j: number): Record<'m11' | 'm12' | 'm21' | 'm22', Scalar> {
  const { a, b, sizeB } = pencil;
  const b11 = b.value(j, j);
  const b22 = b.value(j + 1, j + 1);
  const slope = divide(mul(sizeB.scale, b.value(j, j + 1)), mul(sizeB.scale, b22));
  const m11 = quotient(pencil, a.value(j, j), b11);
  const m21 = quotient(pencil, a.value(j + 1, j), b11);
  const m12 = sub(quotient(pencil, a.value(j, j + 1), b22), mul(slope, m11));
  return { m11, m21, m12, m22: sub(quotient(pencil, a.value(j + 1, j + 1), b22), mul(slope, m21)) };
}

/** The scaled A(j, j) − shift · B(j, j). */
export function shiftedPivot({ a, b, sizeA, sizeB }: ActivePencil, j: number, shift: Scalar): Scalar {
  return sub(mul(sizeA.scale, a.value(j, j)), mul(shift, mul(sizeB.scale, b.value(j, j))));
}

/** A multiple of the first column of (M − σ₁)(M − σ₂), where M is the block's A B⁻¹; zero if that is out of range. */
export function doubleShiftColumn(pencil: ActivePencil, { re1, re2, im }: DoubleShift): [number, number, number] {
  const { a, b, first: j } = pencil;
  const { m11, m12, m21, m22 } = quotientBlock(pencil, j) as Record<'m11' | 'm12' | 'm21' | 'm22', number>;
  const m32 = realPart(quotient(pencil, a.get(j + 2, j + 1), b.get(j + 1, j + 1)));
  const size = Math.abs(m11 - re2) + Math.abs(im) + Math.abs(m21);
  const below = m21 / size;
  const x = (m11 - re1) * ((m11 - re2) / size) + im * (im / size) + m12 * below;
  const y = below * (m11 - re1 + (m22 - re2));
  const z = below * m32;
  return Number.isFinite(x + y + z) ? [x, y, z] : [0, 0, 0];
}
