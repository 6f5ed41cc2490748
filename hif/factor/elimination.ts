import type { CsrMatrix } from '../../sparse/csr';
import { copyEntry } from '../../sparse/entries';
import type { double, int } from '../../sparse/storage';
import { allocateCsr, gather, positionsIn, transposeVectors, type VectorSet } from '../../sparse/transform';
import { Crout, type CroutPlan, type Side } from './crout';
import { linesOf, type Lines } from './lines';
import { cutToBudget } from './schur';
import type { FactorColumns } from './triangle';

/** The rows of a level in their final order, with L; or its columns, with Uᵀ. */
export interface EliminatedSide {
  lines: Lines;
  factor: FactorColumns;
}

/** The LDU factorization of a level. */
export interface Elimination {
  accepted: int;
  pivots: Float64Array;
  lower: EliminatedSide;
  upper: EliminatedSide;
}

/** L (Uᵀ) split into the transpose of its square part and its border L_E (U_Fᵀ). */
export interface SplitFactor {
  triangle: CsrMatrix;
  border: CsrMatrix;
}

function finishSide({ factor, placement }: Side, given: Lines, positions: Int32Array): EliminatedSide {
  const finalOrder = gather(placement.lineAt, positions);
  const lines = linesOf(gather(given.order, finalOrder), given.scale, given.budget);
  return { lines, factor: factor.finish(positionsIn(finalOrder, 0, positions.length)) };
}

/** Factors the first `candidates` positions of Â. */
export function eliminate(
  matrix: CsrMatrix,
  rows: Lines,
  columns: Lines,
  candidates: int,
  plan: CroutPlan,
): Elimination {
  const crout = new Crout(matrix, rows, columns, candidates, plan);
  crout.run();
  const lower = finishSide(crout.lower, rows, crout.positions);
  const upper = plan.symmetric ? lower : finishSide(crout.upper, columns, crout.positions);
  return { accepted: crout.accepted, pivots: crout.pivots, lower, upper };
}

function squarePart({ bounds, splits, indices, data }: FactorColumns, m: int, complex: boolean): CsrMatrix {
  let size = 0;
  for (let j = 0; j < m; j++) size += splits[j] - bounds[j];
  const result = allocateCsr(m, m, size, complex);
  for (let j = 0, at = 0; j < m; j++) {
    for (let slot = bounds[j], end = splits[j]; slot < end; slot++, at++) {
      result.indices[at] = indices[slot];
      copyEntry(result.data, at, data, slot, complex);
    }
    result.indptr[j + 1] = at;
  }
  return result;
}

/** Splits a factor of m columns, and cuts its border by the fill factor `alpha`. */
export function splitFactor({ lines, factor }: EliminatedSide, m: int, complex: boolean, alpha: double): SplitFactor {
  const { bounds, splits, indices, data } = factor;
  const deferred: VectorSet = { starts: splits, ends: bounds.subarray(1), indices, data };
  const border = cutToBudget(transposeVectors(deferred, m, lines.order.length - m, complex), lines, m, alpha);
  return { triangle: squarePart(factor, m, complex), border };
}
