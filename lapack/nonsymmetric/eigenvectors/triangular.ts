import type { LogicalArray } from '../../../lib/arguments';
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import type { Matrix } from '../../../lib/precision/views';
import { BackSubstitution } from './back-substitution';
import { diagonalBlocks, selectBlocks } from '../blocks/blocks';
import { replacingNonFinite } from '../blocks/non-finite';
import { eigenvectorsInPanels, mirroredAdjoint } from './panels';
import { markSpoiledVectors } from './spoiled';

/**
 * Computes left eigenvectors in `vl` and right ones in `vr`, each scaled so that its largest |re| + |im| is 1. A complex
 * pair of a real T takes two columns, for the parts of the vector whose eigenvalue has a positive imaginary part.
 * A vector that depends on an Inf or NaN in T is NaN.
 *
 * @param backTransform - Whether `vl` and `vr` hold matrices by which to multiply the vectors. Only without `select`.
 * @param select - Which eigenvalues; all if null.
 */
export function triangularEigenvectors(
  n: number,
  t: Matrix,
  vl: Matrix | null,
  vr: Matrix | null,
  backTransform: boolean,
  select: LogicalArray | null = null,
): void {
  const mark = markScratch();
  const blocks = diagonalBlocks(n, t);
  const finite = replacingNonFinite(n, t, 0);
  eigenvectorsInPanels(n, blocks, vl, vr, backTransform, select, (own, mirrored) => {
    const substitution = new BackSubstitution(n, mirrored ? mirroredAdjoint(n, finite) : finite, own, mirrored);
    return (panel, x) => substitution.solve(panel, x);
  });
  if (finite !== t) markSpoiledVectors(n, [t], blocks, selectBlocks(blocks, select), vl, vr);
  releaseScratch(mark);
}
