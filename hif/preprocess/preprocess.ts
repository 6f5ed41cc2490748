import { PRE_SCALE, REORDER, type Settings } from '../params';
import type { CsrMatrix } from '../../sparse/csr';
import { EPSILON } from '../../sparse/entries';
import { gather, identityPermutation } from '../../sparse/transform';
import type { StageRunner } from '../bridge/runner';
import { minimumDegreeOrder } from './amd';
import { deferStatically } from './deferral';
import { symmetricGraph } from './graph';
import { maximumProductMatching } from './matching';
import { reverseCuthillMcKee } from './rcm';
import { equalize, maximumScaling, ruizScaling, scaled, unitScaling, type Scaling } from './scaling';

/** Describes Â = (diag(s) A diag(t))[p, q], whose leading `candidates` positions are offered as pivots. */
export interface Arrangement {
  scaling: Scaling;
  p: Int32Array;
  q: Int32Array;
  candidates: number;
}

/** The arrangement that leaves A as it is. */
export function naturalArrangement(n: number): Arrangement {
  return { scaling: unitScaling(n), p: identityPermutation(n), q: identityPermutation(n), candidates: n };
}

function matchAndScale(a: CsrMatrix, preScale: number, runner: StageRunner): { rowOf: Int32Array; scaling: Scaling } {
  if (preScale === PRE_SCALE.off) return maximumProductMatching(a, runner);
  const first = preScale === PRE_SCALE.ruiz ? ruizScaling(a) : maximumScaling(a);
  const { rowOf, scaling } = maximumProductMatching(scaled(a, first), runner);
  for (let i = 0; i < a.nrows; i++) {
    scaling.row[i] *= first.row[i];
    scaling.column[i] *= first.column[i];
  }
  return { rowOf, scaling };
}

/** Evens out the row and column factors of each position where they differ by more than a factor `beta`. */
function safeguard(scaling: Scaling, p: Int32Array, q: Int32Array, beta: number): void {
  for (let k = 0; k < p.length; k++) {
    const ratio = scaling.row[p[k]] / scaling.column[q[k]];
    if (ratio > beta || ratio * beta < 1) equalize(scaling, p[k], q[k]);
  }
}

function symmetrize(scaling: Scaling): void {
  for (let i = 0; i < scaling.row.length; i++) equalize(scaling, i, i);
}

/** What preprocessing needs to know of a level. */
export interface PreprocessingPlan {
  /** Counted from 1. */
  depth: number;
  /** Whether rows and columns get the same scaling and order. */
  symmetricMode: boolean;
  /** Whether entries that are tiny before scaling may still be pivots. */
  lenient: boolean;
}

/** Matches, scales, defers negligible diagonal entries and orders the rest. `at` has the pattern of Aᵀ. */
export function preprocess(
  a: CsrMatrix,
  at: CsrMatrix,
  plan: PreprocessingPlan,
  settings: Settings,
  runner: StageRunner,
): Arrangement {
  const n = a.nrows;
  const { depth, symmetricMode } = plan;
  const { rowOf: p, scaling } = matchAndScale(a, settings.preScale, runner);
  const q = symmetricMode ? p : identityPermutation(n);
  if (symmetricMode) symmetrize(scaling);
  else if (depth > 1 && settings.beta > 1) safeguard(scaling, p, q, settings.beta);

  const { order, candidates } = runner.run(deferStatically, a, p, q, plan.lenient ? 0 : EPSILON);
  if (settings.reorder !== REORDER.off) {
    const saddlePoint = depth === 1 && symmetricMode && candidates < n;
    const banded = settings.reorder === REORDER.rcm || (settings.reorder === REORDER.auto && saddlePoint);
    const kept = order.subarray(0, candidates);
    const [rows, columns] = [gather(p, kept), gather(q, kept)];
    const ordering = banded
      ? reverseCuthillMcKee(symmetricGraph(a, at, rows, columns))
      : runner.run(minimumDegreeOrder, a, at, rows, columns);
    order.set(gather(kept, ordering));
  }
  return { scaling, p: gather(p, order), q: gather(q, order), candidates };
}
