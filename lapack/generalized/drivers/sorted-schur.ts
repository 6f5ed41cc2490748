/** The computation behind gges, gges3 and ggesx. */
import { copy, scale } from '../../../blas/core/level1';
import { SAFE_MAX, SAFE_MIN } from '../../../lib/precision/machine';
import { scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { COMPLEX, inHeap, type Matrix, REAL } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import { matrixNorm } from '../../auxiliary/lange';
import { type RangeScaling, restoreMatrix } from '../../auxiliary/range';
import { countLeading, type SchurOutcome } from '../../nonsymmetric/drivers/sorted-schur';
import { balancePencil, unbalancePencil } from '../balance/balance';
import { isPairAt } from '../../nonsymmetric/blocks/moving-block';
import { type PencilReordering, reorderPencil } from '../reorder/reorder';
import {
  decomposeBalancedPencil,
  type PencilProblem,
  type PencilScaling,
  restoreSpectrum,
  scalePencilIntoRange,
  type Spectrum,
} from './steps';

/** Tells whether the eigenvalue (alphar + i alphai) / beta of a real pencil is to lead the Schur form. */
export type RealPencilSelector = (alphar: number, alphai: number, beta: number) => boolean;
/** Tells whether the eigenvalue alpha / beta of a complex pencil is to lead the Schur form. Each is `[re, im]`. */
export type ComplexPencilSelector = (alpha: [number, number], beta: [number, number]) => boolean;

export interface PencilSorting {
  readonly selects: RealPencilSelector | ComplexPencilSelector;
  /** Which estimates, as for tgsen. */
  readonly ijob: number;
}

export interface PencilSchurOutcome extends SchurOutcome {
  /** Null unless the eigenvalues were sorted. */
  readonly estimates: PencilReordering | null;
}

/** Overwrites the pencil with its Schur form, and computes its eigenvalues and the wanted Schur vectors. */
export function sortedPencilSchurForm(problem: PencilProblem, sorting: PencilSorting | null): PencilSchurOutcome {
  const { n, a, b, left, right } = problem;
  if (sorting === null || inHeap(a)) return decompose(problem, sorting);
  // As in the heap, work on copies: a callback that throws must find the caller's arrays untouched.
  const square = (): Matrix => scratchMatrix(n, n, a.width);
  const draft = {
    ...problem,
    a: square(),
    b: square(),
    left: left && square(),
    right: right && square(),
    ...copySpectrum(problem),
  };
  copyMatrix(n, n, a, draft.a);
  copyMatrix(n, n, b, draft.b);
  const outcome = decompose(draft, sorting);
  copySpectrum(draft, problem);
  for (const name of ['a', 'b', 'left', 'right'] as const) {
    if (draft[name] && problem[name]) copyMatrix(n, n, draft[name], problem[name]);
  }
  return outcome;
}

function copySpectrum(
  { n, alpha, beta }: PencilProblem,
  target: Spectrum = { alpha: scratchVector(n, COMPLEX), beta: scratchVector(n, beta.width) },
): Spectrum {
  copy(n, alpha, target.alpha);
  copy(n, beta, target.beta);
  return target;
}

function decompose(problem: PencilProblem, sorting: PencilSorting | null): PencilSchurOutcome {
  const { n, a, b, alpha, left, right } = problem;
  const scaling = scalePencilIntoRange(problem);
  // Scaling rows and columns would cost the Schur vectors their orthogonality.
  const balancing = balancePencil('P', n, problem);
  const unconverged = decomposeBalancedPencil(true, problem, balancing);
  const estimates = sorting && unconverged === 0 ? sort(problem, sorting, scaling) : null;
  unbalancePencil(n, balancing, left, right);
  for (let k = unconverged; k < n; k++) if (isPairAt(n, a, k)) keepPairInRange(problem, k, scaling);
  restoreMatrix(scaling.a, n, a, 1);
  restoreMatrix(scaling.b, n, b, 0);
  restoreSpectrum(scaling, n, problem);
  if (!sorting || !estimates) return { info: unconverged, selected: 0, estimates };
  // As in the reference, a wrong order is reported even when a refused exchange caused it.
  const { info, selected } = countLeading(n, selection(n, problem, sorting), a.width === REAL ? alpha : null);
  return { info: info || (estimates.info === 0 ? 0 : n + 3), selected, estimates };
}

function sort(problem: PencilProblem, sorting: PencilSorting, scaling: PencilScaling): PencilReordering {
  const { n, a, b, alpha, beta, left, right } = problem;
  const original = copySpectrum(problem);
  restoreSpectrum(scaling, n, original);
  return reorderPencil(sorting.ijob, selection(n, original, sorting), n, a, b, alpha, beta, left, right);
}

function selection(n: number, { alpha, beta }: Spectrum, { selects }: PencilSorting): boolean[] {
  return Array.from({ length: n }, (_, j) =>
    Boolean(
      beta.width === REAL
        ? (selects as RealPencilSelector)(alpha.get(j), alpha.imag(j), beta.get(j))
        : (selects as ComplexPencilSelector)([alpha.get(j), alpha.imag(j)], [beta.get(j), beta.imag(j)]),
    ),
  );
}

/**
 * Only the ratio of alpha and beta is fixed for the 2 × 2 block at k. If either would not survive being scaled back,
 * both are brought to the size of the block's entries, which do.
 */
function keepPairInRange({ a, b, alpha, beta }: PencilProblem, k: number, scaling: PencilScaling): void {
  for (const j of [k, k + 1]) {
    if (survives(alpha.abs1(j), scaling.a) && survives(alpha.imag(j), scaling.a) && survives(beta.get(j), scaling.b))
      continue;
    const size = (x: Matrix): number => matrixNorm('M', 2, 2, x.block(k, k));
    const factor = Math.min(size(a) / alpha.abs1(j), size(b) / beta.get(j));
    scale(1, factor, alpha.from(j));
    scale(1, factor, beta.from(j));
  }
}

function survives(x: number, scaling: RangeScaling | null): boolean {
  if (scaling === null) return true;
  const restored = Math.abs(x) * (scaling.original / scaling.scaled);
  return restored >= SAFE_MIN && restored <= SAFE_MAX;
}
