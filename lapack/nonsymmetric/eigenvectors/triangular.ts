import type { LogicalArray } from '../../../lib/arguments';
import type { Matrix } from '../../../lib/precision/views';
import { BackSubstitution } from './back-substitution';
import { diagonalBlocks } from '../blocks/blocks';
import { eigenvectorsInPanels, mirroredAdjoint } from './panels';

/**
 * Computes left eigenvectors in `vl` and right ones in `vr`, each scaled so that its largest |re| + |im| is 1. A complex
 * pair of a real T takes two columns, for the parts of the vector whose eigenvalue has a positive imaginary part.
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
  eigenvectorsInPanels(n, diagonalBlocks(n, t), vl, vr, backTransform, select, (blocks, mirrored) => {
    const substitution = new BackSubstitution(n, mirrored ? mirroredAdjoint(n, t) : t, blocks, mirrored);
    return (panel, x) => substitution.solve(panel, x);
  });
}
