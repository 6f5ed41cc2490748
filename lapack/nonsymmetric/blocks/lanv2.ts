import type { Call } from '../../../lib/precision/call';
import { stored, ULP } from '../../../lib/precision/machine';
import { copySign, hypot } from '../../../lib/scalar';

/** The block [a b; c d] that is Gᵀ M G for a given M, with G = [cs −sn; sn cs]. */
export interface RotatedBlock {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly cs: number;
  readonly sn: number;
}

const isNegative = (x: number): boolean => copySign(1, x) < 0;

/** Rotates [a b; c d] to standard form: triangular if its eigenvalues are real, else with a = d and b c < 0. */
export function standardizeBlock(a: number, b: number, c: number, d: number): RotatedBlock {
  if (c === 0) return { a, b, c, d, cs: 1, sn: 0 };
  if (b === 0) return { a: d, b: -c, c: 0, d: a, cs: 0, sn: 1 };
  const opposite = b < 0 !== c < 0;
  if (a === d && opposite) return { a, b, c, d, cs: 1, sn: 0 };

  const halfGap = 0.5 * (a - d);
  const larger = Math.max(Math.abs(b), Math.abs(c));
  const smaller = (opposite ? -1 : 1) * Math.min(Math.abs(b), Math.abs(c));
  const size = Math.max(Math.abs(halfGap), larger);
  const discriminant = (halfGap / size) * halfGap + (larger / size) * smaller;
  // Rounding may have decided the sign of a tiny discriminant; with an equal diagonal there is no doubt.
  if (!(discriminant >= 4 * ULP)) return splitIfReal(equalizeDiagonal(a, b, c, d));

  const offset = halfGap + copySign(Math.sqrt(size) * Math.sqrt(discriminant), halfGap);
  const length = hypot(c, offset);
  return { a: d + offset, b: b - c, c: 0, d: d - (larger / offset) * smaller, cs: offset / length, sn: c / length };
}

/** The imaginary part of the first eigenvalue of a standard block. */
export function blockImaginaryPart(b: number, c: number): number {
  return c === 0 ? 0 : Math.sqrt(Math.abs(b)) * Math.sqrt(Math.abs(c));
}

function equalizeDiagonal(a: number, b: number, c: number, d: number): RotatedBlock {
  const size = Math.max(Math.abs(a - d), Math.abs(b + c));
  const gap = (a - d) / size;
  const sum = (b + c) / size;
  const length = hypot(sum, gap);
  const cs = Math.sqrt(0.5 * (1 + Math.abs(sum) / length));
  const sn = (-0.5 * gap * copySign(1, sum)) / (length * cs);
  const topLeft = a * cs + b * sn,
    topRight = b * cs - a * sn,
    bottomLeft = c * cs + d * sn,
    bottomRight = d * cs - c * sn;
  const mean = 0.5 * (topLeft * cs + bottomLeft * sn + (bottomRight * cs - topRight * sn));
  const above = stored(topRight * cs + bottomRight * sn);
  return { a: mean, b: above, c: stored(bottomLeft * cs - topLeft * sn), d: mean, cs, sn };
}

/** Makes a block with equal diagonal entries triangular, unless its eigenvalues are complex. */
function splitIfReal(block: RotatedBlock): RotatedBlock {
  const { a, b, c, cs, sn } = block;
  if (c === 0) return block;
  if (b === 0) return { a, b: -c, c: 0, d: a, cs: -sn, sn: cs };
  if (isNegative(b) !== isNegative(c)) return block;
  const rootB = Math.sqrt(Math.abs(b));
  const rootC = Math.sqrt(Math.abs(c));
  const offset = copySign(rootB * rootC, c);
  const length = Math.sqrt(Math.abs(b + c));
  const [x, y] = [rootB / length, rootC / length];
  return { a: a + offset, b: b - c, c: 0, d: a - offset, cs: cs * x - sn * y, sn: cs * y + sn * x };
}

/**
 * Computes the Schur factorization [a b; c d] = G S Gᵀ of a real 2 × 2 matrix, with G = [cs −sn; sn cs]. S is upper
 * triangular if the eigenvalues are real; otherwise it has equal diagonal entries and off-diagonal ones of opposite
 * sign. Every argument is element 0 of its array.
 *
 * @param a - [inout] Entry (1, 1) of the matrix; on exit, of S.
 * @param b - [inout] Entry (1, 2), likewise.
 * @param c - [inout] Entry (2, 1), likewise.
 * @param d - [inout] Entry (2, 2), likewise.
 * @param rt1r - [out] Receives the real part of the first eigenvalue.
 * @param rt1i - [out] Receives its imaginary part, which is never negative.
 * @param rt2r - [out] Receives the real part of the second eigenvalue.
 * @param rt2i - [out] Receives its imaginary part.
 * @param cs - [out] Receives the cosine of G.
 * @param sn - [out] Receives the sine of G.
 * @routines dlanv2
 * @category Schur form
 */
export function lanv2(
  call: Call,
  a: Float64Array,
  b: Float64Array,
  c: Float64Array,
  d: Float64Array,
  rt1r: Float64Array,
  rt1i: Float64Array,
  rt2r: Float64Array,
  rt2i: Float64Array,
  cs: Float64Array,
  sn: Float64Array,
): void {
  for (const [name, array] of Object.entries({ a, b, c, d, rt1r, rt1i, rt2r, rt2i, cs, sn }))
    call.array(name, array, 1);
  const block = standardizeBlock(a[0], b[0], c[0], d[0]);
  rt1r[0] = a[0] = block.a;
  b[0] = block.b;
  c[0] = block.c;
  rt2r[0] = d[0] = block.d;
  rt1i[0] = blockImaginaryPart(block.b, block.c);
  rt2i[0] = 0 - rt1i[0];
  cs[0] = block.cs;
  sn[0] = block.sn;
}
