import type { CsrMatrix } from '../../sparse/csr';
import { StageRunner } from '../bridge/runner';
import { assign, type Assignment } from './assignment';
import { maximumScaling, normalize, reciprocal, unitScaling, type Scaling } from './scaling';

/** Duals beyond this would give scale factors whose products leave the floating-point range. */
const LARGEST_DUAL = 300;

function scalingFromDuals(a: CsrMatrix, { u, v, rowMax }: Assignment): Scaling {
  const scaling = unitScaling(a.nrows);
  for (let i = 0; i < a.nrows; i++) {
    scaling.row[i] = Math.exp(u[i]) * reciprocal(rowMax[i]);
    scaling.column[i] = Math.exp(v[i]);
    if (!(scaling.row[i] < Infinity && Math.max(u[i], Math.abs(v[i])) < LARGEST_DUAL)) return maximumScaling(a);
  }
  return scaling;
}

/**
 * Duff and Koster's maximum-product matching: `rowOf[j]` is the row to put beside column j, and the scaling gives
 * those entries modulus 1 and all others at most 1. In a structurally singular matrix the rows and columns that are
 * left over are paired in order.
 */
export function maximumProductMatching(
  a: CsrMatrix,
  runner = new StageRunner(),
): { rowOf: Int32Array; scaling: Scaling } {
  const assignment = runner.run(assign, a);
  const { rowOf, columnOf } = assignment;
  const scaling = scalingFromDuals(a, assignment);
  if (rowOf.includes(-1)) {
    for (let j = 0, i = -1; j < a.nrows; j++) if (rowOf[j] < 0) rowOf[j] = i = columnOf.indexOf(-1, i + 1);
    // Searches pass over exhausted columns, whose duals therefore bound nothing.
    normalize(a, scaling, 'column');
  }
  return { rowOf, scaling };
}
