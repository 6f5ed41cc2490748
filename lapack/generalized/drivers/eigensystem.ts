/** The computation behind ggev, ggev3 and ggevx. */
import { scale } from '../../../blas/core/level1';
import { SAFE_MIN } from '../../../lib/precision/machine';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { balancePencil, type PencilBalancing, unbalancePencil } from '../balance/balance';
import { pencilEigenvectors } from '../eigenvectors/vectors';
import {
  decomposeBalancedPencil,
  type PencilProblem,
  type PencilScaling,
  restoreSpectrum,
  scalePencilIntoRange,
} from './steps';

/** What ggevx adds to the computation. */
export interface ExpertSteps {
  /** Balances the pencil, which was scaled into range as given. */
  readonly balance: (scaling: PencilScaling) => PencilBalancing;
  /** Sees the Schur form while it is still scaled, and tells whether it succeeded. */
  readonly inspect: (() => boolean) | null;
}

/** Finds the eigenvalues and the wanted eigenvectors. Returns INFO. */
export function pencilEigensystem(problem: PencilProblem, expert?: ExpertSteps): number {
  const { n, a, b, alpha, left, right } = problem;
  const wantVectors = left !== null || right !== null;
  const scaling = scalePencilIntoRange(problem);
  const balancing = expert?.balance(scaling) ?? balancePencil('P', n, problem);
  let info = decomposeBalancedPencil(wantVectors || Boolean(expert?.inspect), problem, balancing);
  if (info === 0 && expert?.inspect?.() === false) info = n + 2;
  if (info === 0 && wantVectors && pencilEigenvectors(n, a, b, left, right, true) !== 0) info = n + 2;
  if (info === 0) {
    unbalancePencil(n, balancing, left, right);
    for (const v of [left, right]) if (v) normalize(n, alpha, v);
  }
  restoreSpectrum(scaling, n, problem);
  return info;
}

/** Scales each eigenvector so that its largest |re| + |im| is 1. */
function normalize(n: number, alpha: Vector, v: Matrix): void {
  for (let j = 0, columns; j < n; j += columns) {
    columns = v.width === REAL && alpha.imag(j) !== 0 ? 2 : 1;
    let largest = 0;
    for (let i = 0; i < n; i++) largest = Math.max(largest, v.abs1(i, j) + (columns === 2 ? v.abs1(i, j + 1) : 0));
    for (let k = 0; k < columns && largest >= SAFE_MIN; k++) scale(n, 1 / largest, v.column(0, j + k));
  }
}
