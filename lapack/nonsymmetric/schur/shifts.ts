/** The shifts of the QR iteration, and the bulges that they start. */
import { ULP } from '../../../lib/precision/machine';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { abs1, add, complexSqrt, div, imagPart, mul, neg, realPart, type Scalar, sub } from '../../../lib/scalar';

/** What one bulge carries: re + i im, and in a real matrix also `other` − i im. Unless im = 0, `other` is `re`. */
export interface Shift {
  readonly re: number;
  readonly im: number;
  readonly other: number;
}

export const shiftAt = (re: number, im: number): Shift => ({ re, im, other: re });

/** The eigenvalue of the 2 × 2 block that ends at row k that is nearer to H(k, k). */
export function wilkinsonShift(h: Matrix, k: number): Shift {
  return h.width === REAL ? realWilkinsonShift(h, k) : complexWilkinsonShift(h, k);
}

function realWilkinsonShift(h: Matrix, k: number): Shift {
  const { data, stride } = h;
  const p = h.at(k - 1, k - 1);
  const size = Math.abs(data[p]) + Math.abs(data[p + 1]) + Math.abs(data[p + stride]) + Math.abs(data[p + stride + 1]);
  const a = data[p] / size,
    d = data[p + stride + 1] / size;
  const mean = (a + d) / 2;
  const discriminant = (data[p + stride] / size) * (data[p + 1] / size) - (a - mean) * (d - mean);
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant <= 0) return shiftAt(mean * size, root * size);
  return shiftAt((Math.abs(mean + root - d) <= Math.abs(mean - root - d) ? mean + root : mean - root) * size, 0);
}

function complexWilkinsonShift(h: Matrix, k: number): Shift {
  const shift = nearerEigenvalue(h.value(k - 1, k - 1), h.value(k - 1, k), h.value(k, k - 1), h.value(k, k));
  return shiftAt(realPart(shift), imagPart(shift));
}

/**
 * The eigenvalue of the complex [a b; c d] that is nearer to d: d − u² / (x ± √(x² + u²)), with x = (a − d) / 2 and
 * u = √b √c. For real entries the two can tie. The sign of a zero imaginary part then picks one, and with it the order
 * of a conjugate pair; taking the roots of b and c separately makes that the reference's choice.
 */
export function nearerEigenvalue(a: Scalar, b: Scalar, c: Scalar, d: Scalar): Scalar {
  const coupling = mul(complexSqrt(b), complexSqrt(c));
  if (abs1(coupling) === 0) return d;
  // Adding 0 turns −0 into +0.
  const halfGap = add(mul(0.5, sub(a, d)), 0);
  const size = Math.max(abs1(coupling), abs1(halfGap));
  const x = div(halfGap, size),
    u = div(coupling, size);
  const root = complexSqrt(add(mul(x, x), mul(u, u)));
  const pointsAway = realPart(x) * root.re + imagPart(x) * root.im < 0;
  return sub(d, mul(coupling, div(u, add(x, pointsAway ? neg(root) : root))));
}

/**
 * A shift near H(k, k) that has nothing to do with the spectrum, to break a cycle. Its distance comes from the
 * subdiagonal that leads from row k in `direction`, 1 or -1.
 */
export function exceptionalShift(h: Matrix, k: number, direction: number): Shift {
  const row = direction > 0 ? k + 1 : k;
  const nearest = h.abs1(row, row - 1);
  if (h.width !== REAL) return shiftAt(h.get(k, k) + 0.75 * nearest, h.imag(k, k));
  const size = nearest + h.abs1(row + direction, row + direction - 1);
  return shiftAt(h.get(k, k) + 0.75 * size, Math.sqrt(0.4375) * size);
}

/**
 * Writes three reals to `out`: a multiple of the first column of the shift's polynomial in the block of H that starts
 * at row k. That has three real entries, or a complex and a real one.
 */
export function writeFirstColumn(h: Matrix, k: number, shift: Shift, out: Float64Array, at: number): void {
  const { data, stride, width } = h;
  const p = h.at(k, k);
  const corner = data[p],
    below = data[p + width];
  let x = corner - shift.other,
    y,
    z;
  if (width === REAL) {
    const size = Math.abs(x) + Math.abs(shift.im) + Math.abs(below) || 1;
    const ratio = below / size;
    x = ratio * data[p + stride] + (corner - shift.re) * (x / size) + shift.im * (shift.im / size);
    y = ratio * (corner + data[p + stride + 1] - shift.re - shift.other);
    z = ratio * data[p + stride + 2];
  } else {
    y = data[p + 1] - shift.im;
    z = below;
  }
  const size = Math.abs(x) + Math.abs(y) + Math.abs(z) || 1;
  out[at] = x / size;
  out[at + 1] = y / size;
  out[at + 2] = z / size;
}

/**
 * The last row of the active block at which a bulge may start, because what its first reflector would spill into the
 * column before it is negligible; or else `top`. That takes two small subdiagonal entries in a row.
 */
export function startingRow(h: Matrix, top: number, bottom: number, shift: Shift): number {
  return h.width === REAL ? realStartingRow(h, top, bottom, shift) : complexStartingRow(h, top, bottom, shift);
}

function realStartingRow(h: Matrix, top: number, bottom: number, { re, im, other }: Shift): number {
  const { data, stride } = h;
  for (let k = bottom - 2, p = h.at(k, k); k > top; k--, p -= stride + 1) {
    const corner = data[p],
      next = data[p + stride + 1];
    const inverse = 1 / (Math.abs(corner - other) + Math.abs(im) + Math.abs(data[p + 1]));
    const ratio = data[p + 1] * inverse;
    const head = ratio * data[p + stride] + (corner - re) * ((corner - other) * inverse) + im * (im * inverse);
    const tail = Math.abs(ratio) * (Math.abs(corner + next - re - other) + Math.abs(data[p + stride + 2]));
    const diagonal = Math.abs(data[p - stride - 1]) + Math.abs(corner) + Math.abs(next);
    if (Math.abs(data[p - stride] * (tail / head)) < ULP * diagonal) return k;
  }
  return top;
}

function complexStartingRow(h: Matrix, top: number, bottom: number, { re, im }: Shift): number {
  const { data, stride } = h;
  for (let k = bottom - 1, p = h.at(k, k); k > top; k--, p -= stride + 2) {
    const head = Math.abs(data[p] - re) + Math.abs(data[p + 1] - im);
    const next = p + stride + 2;
    const diagonal = Math.abs(data[p]) + Math.abs(data[p + 1]) + Math.abs(data[next]) + Math.abs(data[next + 1]);
    if (Math.abs(data[p - stride] * (data[p + 2] / head)) < ULP * diagonal) return k;
  }
  return top;
}
