/** The scaling of A and B that keeps a least-squares driver clear of overflow and underflow. */
import { OVERFLOW, SAFE_MIN, ULP } from '../../lib/precision/machine';
import type { Matrix } from '../../lib/precision/views';
import { matrixNorm } from '../auxiliary/lange';
import { rescaleMatrix } from '../auxiliary/lascl';
import type { RangeScaling } from '../auxiliary/range';

/** Scales the m × n matrix A if its largest modulus is within a factor of 1 / ULP of either end of the range. */
export function scaleForSolving(m: number, n: number, a: Matrix): RangeScaling {
  // The modulus of a finite complex number can overflow.
  const original = Math.min(matrixNorm('M', m, n, a), OVERFLOW);
  const scaled = original > 0 ? Math.min(Math.max(original, SAFE_MIN / ULP), ULP / SAFE_MIN) : original;
  if (original > 0 && original !== scaled) rescaleMatrix(original, scaled, m, n, a);
  return { original, scaled };
}

/** Takes an m × n result that scales with the matrix, down to the given subdiagonal, back to its original size. */
export function undoScaling(
  { original, scaled }: RangeScaling,
  m: number,
  n: number,
  x: Matrix,
  subdiagonals = m,
): void {
  if (original > 0 && original !== scaled) rescaleMatrix(scaled, original, m, n, x, subdiagonals);
}

/** Takes the m × n solution of the scaled A X = B to that of the original system. */
export function restoreSolution(ofA: RangeScaling, ofB: RangeScaling, m: number, n: number, x: Matrix): void {
  undoScaling({ original: ofA.scaled, scaled: ofA.original }, m, n, x);
  undoScaling(ofB, m, n, x);
}
