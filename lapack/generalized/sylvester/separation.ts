/** Estimates of Dif, the smallest singular value of the generalized Sylvester operator Z between two Schur forms. */
import { OVERFLOW } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import { Matrix, type Vector } from '../../../lib/precision/views';
import { hypot } from '../../../lib/scalar';
import { estimateNorm1 } from '../../auxiliary/lacn2';
import { diagonalBlocks } from '../../nonsymmetric/blocks/blocks';
import { fillMatrix } from '../../auxiliary/laset';
import { formNorm, type Pencil } from '../pencil';
import { solveGeneralizedSylvester } from './solve';
import { type GrowthStrategy, solveForGrowth } from './growth';

/**
 * Estimates Dif as ‖b‖ / ‖Z⁻¹ b‖ for a b that is chosen, subsystem by subsystem, to make the solution large (Kågström
 * and Westin). The solution is left in `sides`.
 */
export function frobeniusSeparation(
  strategy: GrowthStrategy,
  m: number,
  n: number,
  left: Pencil,
  right: Pencil,
  sides: Pencil,
): { dif: number; info: number } {
  fillMatrix('all', m, n, 0, 0, sides.a);
  fillMatrix('all', m, n, 0, 0, sides.b);
  let norm = 0;
  const { info } = solveGeneralizedSylvester(false, m, n, left, right, sides, (system) => {
    solveForGrowth(strategy, system);
    for (let k = 0; k < system.order; k++) norm = hypot(norm, system.modulus(system.x, k * system.width));
    return 1;
  });
  // Either every entry of b is ±1, or each subsystem's part is a unit vector.
  const squares =
    strategy === 'signs' ? 2 * m * n : diagonalBlocks(m, left.a).length * diagonalBlocks(n, right.a).length;
  const overflowed = !(norm <= OVERFLOW) && Number.isFinite(formNorm(m, left) + formNorm(n, right));
  return { dif: overflowed ? 0 : Math.sqrt(squares) / norm, info };
}

/** The vector's two halves as m × n matrices. */
function asSides(m: number, n: number, { data, offset, width }: Vector): Pencil {
  const half = (k: number): Matrix => new Matrix(data, offset + k * m * n * width, m * width, width);
  return { a: half(0), b: half(1) };
}

/** The estimate of Dif that the condition numbers use by default: `frobeniusSeparation` by signs. */
export function quickSeparation(m: number, n: number, left: Pencil, right: Pencil): number {
  const mark = markScratch();
  const { dif } = frobeniusSeparation(
    'signs',
    m,
    n,
    left,
    right,
    asSides(m, n, scratchVector(2 * m * n, left.a.width)),
  );
  releaseScratch(mark);
  return dif;
}

/** Estimates Dif as 1 / ‖Z⁻¹‖₁, at about five times the cost. */
export function oneNormSeparation(m: number, n: number, left: Pencil, right: Pencil): number {
  let scale = 1;
  const norm = estimateNorm1(2 * m * n, left.a.width, (x, adjoint) => {
    scale = solveGeneralizedSylvester(adjoint, m, n, left, right, asSides(m, n, x)).scale;
  });
  return scale / norm;
}
