/** A matrix under unitary similarity transformations, and the small ones that act on a few adjacent lines. */
import { complexRotate, realRotate } from '../../../blas/core/level1';
import type { Matrix } from '../../../lib/precision/views';
import { blockImaginaryPart, standardizeBlock } from './lanv2';

export interface Similarity {
  readonly n: number;
  readonly h: Matrix;
  /** Whether all of H is transformed, or only the diagonal block that is being worked on. */
  readonly wantT: boolean;
  /** The `zRows` rows that are multiplied by every transformation, if any. */
  readonly z: Matrix | null;
  readonly zRows: number;
}

/** A transformation of all of T and Q. */
export function fullSimilarity(n: number, t: Matrix, q: Matrix | null): Similarity {
  return { n, h: t, wantT: true, z: q, zRows: n };
}

/** Rotates lines k and k + 1 of a real matrix, except for the diagonal block in which they meet. */
export function rotateAround({ n, h, wantT, z, zRows }: Similarity, k: number, c: number, s: number): void {
  if (wantT) {
    realRotate(n - k - 2, h.row(k, k + 2), h.row(k + 1, k + 2), c, s);
    realRotate(k, h.column(0, k), h.column(0, k + 1), c, s);
  }
  if (z) realRotate(zRows, z.column(0, k), z.column(0, k + 1), c, s);
}

/** `rotateAround` for a whole complex matrix, with the sine in parts. */
export function complexRotateAround(
  { n, h, z, zRows }: Similarity,
  k: number,
  c: number,
  re: number,
  im: number,
): void {
  complexRotate(n - k - 2, h.row(k, k + 2), h.row(k + 1, k + 2), c, re, im);
  complexRotate(k, h.column(0, k), h.column(0, k + 1), c, re, -im);
  if (z) complexRotate(zRows, z.column(0, k), z.column(0, k + 1), c, re, -im);
}

/** Brings the real 2 × 2 diagonal block at row k to standard form. */
export function standardizeAt(similarity: Similarity, k: number): void {
  const { data, stride } = similarity.h;
  const at = similarity.h.at(k, k);
  const { a, b, c, d, cs, sn } = standardizeBlock(data[at], data[at + stride], data[at + 1], data[at + stride + 1]);
  data[at] = a;
  data[at + stride] = b;
  data[at + 1] = c;
  data[at + stride + 1] = d;
  if (cs !== 1 || sn !== 0) rotateAround(similarity, k, cs, sn);
}

/** The positive imaginary part that belongs to the standard block at row k, or 0 if that is triangular. */
export function pairImaginaryPart(t: Matrix, k: number): number {
  return blockImaginaryPart(t.get(k, k + 1), t.get(k + 1, k));
}
