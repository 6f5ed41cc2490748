/** The shifts of the QR iteration, and the bulges that they start. */
import { ULP } from '../../lib/precision/machine';
import { type Matrix, REAL, type Vector } from '../../lib/precision/views';
import { complex, complexQuotient, complexSqrt } from '../../lib/scalar';

/** What one bulge carries: re + i im, and in a real matrix also `other` − i im. Unless im = 0, `other` is `re`. */
export interface Shift {
  readonly re: number;
  readonly im: number;
  readonly other: number;
}

const shiftAt = (re: number, im: number): Shift => ({ re, im, other: re });

/** The eigenvalue of the 2 × 2 block that ends at row k that is nearer to H(k, k). */
export function wilkinsonShift(h: Matrix, k: number): Shift {
  return h.width === REAL ? realWilkinsonShift(h, k) : complexWilkinsonShift(h, k);
}

function realWilkinsonShift(h: Matrix, k: number): Shift {
  const size = h.abs1(k - 1, k - 1) + h.abs1(k - 1, k) + h.abs1(k, k - 1) + h.abs1(k, k);
  const a = h.get(k - 1, k - 1) / size,
    d = h.get(k, k) / size;
  const mean = (a + d) / 2;
  const discriminant = (h.get(k - 1, k) / size) * (h.get(k, k - 1) / size) - (a - mean) * (d - mean);
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant <= 0) return shiftAt(mean * size, root * size);
  return shiftAt((Math.abs(mean + root - d) <= Math.abs(mean - root - d) ? mean + root : mean - root) * size, 0);
}

/** With x half the gap on the diagonal and p the product across it, this is H(k, k) − p / (x ± √(x² + p)). */
function complexWilkinsonShift(h: Matrix, k: number): Shift {
  const re = h.get(k, k),
    im = h.imag(k, k);
  const coupling = Math.sqrt(h.abs1(k - 1, k)) * Math.sqrt(h.abs1(k, k - 1));
  if (coupling === 0) return shiftAt(re, im);
  const gapRe = 0.5 * (h.get(k - 1, k - 1) - re),
    gapIm = 0.5 * (h.imag(k - 1, k - 1) - im);
  const size = Math.max(coupling, Math.abs(gapRe) + Math.abs(gapIm));
  const xRe = gapRe / size,
    xIm = gapIm / size;
  const below = h.get(k, k - 1) / size;
  const pRe = (h.get(k - 1, k) * below) / size,
    pIm = (h.imag(k - 1, k) * below) / size;
  const root = complexSqrt(complex(xRe * xRe - xIm * xIm + pRe, 2 * xRe * xIm + pIm));
  const sign = xRe * root.re + xIm * root.im < 0 ? -1 : 1;
  const step = complexQuotient(pRe, pIm, xRe + sign * root.re, xIm + sign * root.im);
  return shiftAt(re - size * step.re, im - size * step.im);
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

/** Groups `count` eigenvalues, in which conjugates are adjacent, into the shifts of at most `bulges` bulges. */
export function shiftsFrom(h: Matrix, count: number, w: Vector, bulges: number): Shift[] {
  const shifts: Shift[] = [];
  let unpaired: number | null = null;
  for (let k = 0; k < count && shifts.length < bulges; k++) {
    const re = w.get(k),
      im = w.imag(k);
    if (h.width !== REAL || im > 0) shifts.push(shiftAt(re, im));
    else if (im < 0) continue;
    else if (unpaired === null) unpaired = re;
    else {
      shifts.push({ re, im, other: unpaired });
      unpaired = null;
    }
  }
  return shifts;
}

/**
 * Writes three reals to `out`: a multiple of the first column of the shift's polynomial in the block of H that starts
 * at row k. That has three real entries, or a complex and a real one.
 */
export function writeFirstColumn(h: Matrix, k: number, shift: Shift, out: Float64Array | number[], at: number): void {
  const corner = h.get(k, k),
    below = h.get(k + 1, k);
  const gap = corner - shift.other;
  if (h.width !== REAL) return writeScaled(gap, h.imag(k, k) - shift.im, below, out, at);
  const size = Math.abs(gap) + Math.abs(shift.im) + Math.abs(below) || 1;
  const ratio = below / size;
  const x = ratio * h.get(k, k + 1) + (corner - shift.re) * (gap / size) + shift.im * (shift.im / size);
  const y = ratio * (corner + h.get(k + 1, k + 1) - shift.re - shift.other);
  writeScaled(x, y, ratio * h.get(k + 2, k + 1), out, at);
}

function writeScaled(x: number, y: number, z: number, out: Float64Array | number[], at: number): void {
  const size = Math.abs(x) + Math.abs(y) + Math.abs(z) || 1;
  out[at] = x / size;
  out[at + 1] = y / size;
  out[at + 2] = z / size;
}

const column = [NaN, NaN, NaN];

/** Whether a bulge may start at row k, inside the active block, because what it would spill into column k − 1 is negligible. */
export function canStartAt(h: Matrix, k: number, shift: Shift): boolean {
  writeFirstColumn(h, k, shift, column, 0);
  const x = Math.abs(column[0]),
    y = Math.abs(column[1]),
    z = Math.abs(column[2]);
  const link = Math.abs(h.get(k, k - 1));
  const diagonal = h.abs1(k, k) + h.abs1(k + 1, k + 1);
  if (h.width !== REAL) return link * z <= ULP * (x + y) * diagonal;
  return link * (y + z) <= ULP * x * (h.abs1(k - 1, k - 1) + diagonal);
}
