/** The generalized Schur form of a Hessenberg-triangular pencil. */
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { ActivePencil } from './active-pencil';
import { acceptSingle } from './deflate';
import { iterate } from './iterate';
import { multishiftStep } from './multishift';

/**
 * Finds the eigenvalues alpha / beta of (A, B), which is already triangular outside rows and columns `lo` to `hi`. With
 * `wantSchur` the pencil becomes its Schur form Uᴴ (A, B) V; Q is multiplied by U and Z by V. `alpha` is complex in
 * both fields. The bits of the eigenvalues do not depend on what else is wanted.
 *
 * @returns 0, or the 1-based row after which the eigenvalues are right if the iteration failed.
 */
export function computeGeneralizedSchurForm(
  wantSchur: boolean,
  n: number,
  lo: number,
  hi: number,
  a: Matrix,
  b: Matrix,
  alpha: Vector,
  beta: Vector,
  q: Matrix | null,
  z: Matrix | null,
): number {
  const mark = markScratch();
  const pencil = new ActivePencil(wantSchur, n, lo, hi, a, b, q, z);
  for (let j = 0; j < n; j++) {
    if (j >= lo && j <= hi) continue;
    pencil.select(j, j);
    acceptSingle(pencil, alpha, beta);
  }
  const info = iterate(pencil, alpha, beta, multishiftStep);
  releaseScratch(mark);
  return info;
}
