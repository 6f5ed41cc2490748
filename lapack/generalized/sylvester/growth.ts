/** Changes to the right-hand side of a factored system that make its solution large, and so reveal ‖Z⁻¹‖. */
import { norm2 } from '../../../blas/core/norms';
import { trsv } from '../../../blas/core/level2';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { Doubles } from '../../../lib/scalar';
import { estimateNorm1 } from '../../auxiliary/lacn2';
import { BLOCK_SYSTEM_ORDER, type CompletePivoting } from '../../linear/general/complete-pivoting';

/** Add ±1 to each entry, looking one step ahead; or add ± an approximate null vector. */
export type GrowthStrategy = 'signs' | 'null vector';

/** The other of two candidates for the solution. */
const spare = /* @__PURE__ */ new Doubles(BLOCK_SYSTEM_ORDER);

/** Overwrites the right-hand side b with the solution for b + h, where h is chosen by the strategy. */
export function solveForGrowth(strategy: GrowthStrategy, system: CompletePivoting): void {
  if (strategy === 'signs') solveWithSigns(system);
  else solveWithNullVector(system);
}

function solveWithSigns(system: CompletePivoting): void {
  const { order, width, x } = system;
  system.permute(system.pivotRows, x, true);
  let onTie = -1;
  for (let k = 0; k < order - 1; k++) {
    const lean = leaning(system, k);
    x[k * width] += lean === 0 ? onTie : Math.sign(lean);
    if (lean === 0) onTie = 1;
    system.eliminate(k, x);
  }
  // The last sign meets the smallest pivot, so both choices are followed to the end.
  for (let p = 0; p < order * width; p++) spare[p] = x[p];
  spare[(order - 1) * width] += 1;
  x[(order - 1) * width] -= 1;
  system.solveUpper(spare);
  system.solveUpper(x);
  keepLarger(system, 'modulus');
  system.permute(system.pivotColumns, x, false);
}

/** A quarter of how much larger adding +1 rather than −1 to entry k leaves the squared norm after elimination step k. */
function leaning({ order, width, stride, z, x }: CompletePivoting, k: number): number {
  let squares = 0;
  let overlap = 0;
  for (let p = (k + 1) * width; p < order * width; p++) {
    const multiplier = z[p + k * stride];
    squares += multiplier * multiplier;
    overlap += multiplier * x[p];
  }
  return (1 + squares) * x[k * width] - overlap;
}

function solveWithNullVector(system: CompletePivoting): void {
  const { order, width, x } = system;
  findNullVector(system);
  for (let p = 0; p < order * width; p++) {
    const h = spare[p];
    spare[p] = x[p] + h;
    x[p] -= h;
  }
  system.solve(x);
  system.solve(spare);
  keepLarger(system, 'abs1');
}

/** Puts in the spare vector the direction in which the norm estimator finds Z⁻ᴴ largest. */
function findNullVector(system: CompletePivoting): void {
  const { order, width, stride, z } = system;
  const mark = markScratch();
  const factors = scratchMatrix(order, order, width);
  const image = scratchVector(order, width);
  // Only the direction counts, and a U of unit size keeps the solves in range.
  const size = system.modulus(z, 0);
  for (let j = 0; j < order; j++) {
    for (let p = 0; p < order * width; p++) {
      factors.data[factors.at(0, j) + p] = z[p + j * stride] / (p < (j + 1) * width ? size : 1);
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
  for (let p = 0; p < order * width; p++) spare[p] = image.data[image.offset + p] / norm;
  system.permute(system.pivotRows, spare, false);
  releaseScratch(mark);
}

/** Replaces the solution with the spare one if that has the larger sum of sizes. */
function keepLarger(system: CompletePivoting, size: 'modulus' | 'abs1'): void {
  const { order, width, x } = system;
  let other = 0;
  let present = 0;
  for (let p = 0; p < order * width; p += width) {
    other += system[size](spare, p);
    present += system[size](x, p);
  }
  if (other > present) for (let p = 0; p < order * width; p++) x[p] = spare[p];
}
