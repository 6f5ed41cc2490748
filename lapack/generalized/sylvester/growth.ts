/** Changes to the right-hand side of a factored system that make its solution large, and so reveal ‖Z⁻¹‖. */
import { norm2 } from '../../../blas/core/norms';
import { trsv } from '../../../blas/core/level2';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { complex } from '../../../lib/scalar';
import { estimateNorm1 } from '../../auxiliary/lacn2';
import { MAX_ORDER, RHS, type SmallSystem, SPARE } from './small-system';

/** Add ±1 to each entry, looking one step ahead; or add ± an approximate null vector. */
export type GrowthStrategy = 'signs' | 'null vector';

/** Overwrites the right-hand side b with the solution for b + h, where h is chosen by the strategy. */
export function solveForGrowth(strategy: GrowthStrategy, system: SmallSystem): void {
  if (strategy === 'signs') solveWithSigns(system);
  else solveWithNullVector(system);
}

function solveWithSigns(system: SmallSystem): void {
  const { order, re, im } = system;
  system.permute(system.pivotRows, RHS, true);
  let onTie = -1;
  for (let k = 0; k < order - 1; k++) {
    const lean = leaning(system, k);
    re[RHS + k] += lean === 0 ? onTie : Math.sign(lean);
    if (lean === 0) onTie = 1;
    system.eliminate(k, RHS);
  }
  // The last sign meets the smallest pivot, so both choices are followed to the end.
  for (let k = 0; k < order; k++) system.set(SPARE + k, re[RHS + k], im[RHS + k]);
  re[SPARE + order - 1] += 1;
  re[RHS + order - 1] -= 1;
  system.solveUpper(SPARE);
  system.solveUpper(RHS);
  keepLarger(system, (at) => system.modulus(at));
  system.permute(system.pivotColumns, RHS, false);
}

/** A quarter of how much larger adding +1 rather than −1 to entry k leaves the squared norm after elimination step k. */
function leaning({ order, re, im, isComplex }: SmallSystem, k: number): number {
  let squares = 0;
  let overlap = 0;
  for (let i = k + 1, at = i + k * MAX_ORDER; i < order; i++, at++) {
    squares += re[at] * re[at] + (isComplex ? im[at] * im[at] : 0);
    overlap += re[at] * re[RHS + i] + (isComplex ? im[at] * im[RHS + i] : 0);
  }
  return (1 + squares) * re[RHS + k] - overlap;
}

function solveWithNullVector(system: SmallSystem): void {
  const { order, re, im } = system;
  findNullVector(system);
  for (let k = 0; k < order; k++) {
    const hr = re[SPARE + k];
    const hi = im[SPARE + k];
    system.set(SPARE + k, re[RHS + k] + hr, im[RHS + k] + hi);
    system.set(RHS + k, re[RHS + k] - hr, im[RHS + k] - hi);
  }
  system.solve(RHS);
  system.solve(SPARE);
  keepLarger(system, (at) => Math.abs(re[at]) + (system.isComplex ? Math.abs(im[at]) : 0));
}

/** Puts in the spare vector the direction in which the norm estimator finds Z⁻ᴴ largest. */
function findNullVector(system: SmallSystem): void {
  const { order, width, re, im } = system;
  const mark = markScratch();
  const factors = scratchMatrix(order, order, width);
  const image = scratchVector(order, width);
  // Only the direction counts, and a U of unit size keeps the solves in range.
  const size = system.modulus(0);
  for (let j = 0; j < order; j++) {
    for (let i = 0, at = j * MAX_ORDER; i < order; i++, at++) {
      factors.setValue(i, j, i > j ? complex(re[at], im[at]) : complex(re[at] / size, im[at] / size));
    }
  }
  estimateNorm1(
    order,
    width,
    (x, adjoint) => {
      if (adjoint) trsv('L', 'N', 'U', order, factors, x);
      trsv('U', adjoint ? 'N' : 'C', 'N', order, factors, x);
      if (!adjoint) trsv('L', 'C', 'U', order, factors, x);
    },
    image,
  );
  const norm = norm2(order, image);
  for (let k = 0; k < order; k++)
    system.set(SPARE + k, image.get(k) / norm, system.isComplex ? image.imag(k) / norm : 0);
  system.permute(system.pivotRows, SPARE, false);
  releaseScratch(mark);
}

/** Replaces the solution with the spare one if that has the larger sum of sizes. */
function keepLarger(system: SmallSystem, size: (at: number) => number): void {
  let spare = 0;
  let present = 0;
  for (let k = 0; k < system.order; k++) {
    spare += size(SPARE + k);
    present += size(RHS + k);
  }
  if (spare > present)
    for (let k = 0; k < system.order; k++) system.set(RHS + k, system.re[SPARE + k], system.im[SPARE + k]);
}
