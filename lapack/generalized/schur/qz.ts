/** The generalized Schur form of a Hessenberg-triangular pencil. */
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { FAITHFUL_ORDER } from '../../nonsymmetric/schur/strategy';
import { ActivePencil } from './active-pencil';
import { acceptSingle } from './deflate';
import { iterate } from './iterate';
import { multishiftStep } from './multishift';

/**
 * Whose schedule the iteration follows. 'hgeqz' chases one bulge at a time, which gives the reference's order of the
 * eigenvalues, unless the pencil is too large for that to matter; 'laqz0' takes many shifts wherever they are faster.
 */
export type QzSchedule = 'hgeqz' | 'laqz0';

/**
 * Finds the eigenvalues alpha / beta of (A, B), which is already triangular outside rows and columns `lo` to `hi`. With
 * `wantSchur` the pencil becomes its Schur form Uᴴ (A, B) V; Q is multiplied by U and Z by V. `alpha` is complex in
 * both fields. The bits of the eigenvalues do not depend on what else is wanted.
 *
 * @returns 0, or the 1-based row after which the eigenvalues are right if the iteration failed.
 */
export function computeGeneralizedSchurForm(
  schedule: QzSchedule,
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
  const manyShifts = schedule === 'laqz0' || hi - lo + 1 > FAITHFUL_ORDER;
  const info = iterate(pencil, alpha, beta, manyShifts ? multishiftStep : undefined);
  releaseScratch(mark);
  return info;
}
