/** Refinement and the expert driver for a positive definite matrix, in full, packed or band storage. */
import type { Storage } from '../../../blas/core/storage';
import type { Call } from '../../../lib/precision/call';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { storedSymmetricNorm } from '../../auxiliary/lansy';
import { checkedEqued, checkedScaling } from '../expert/arguments';
import { solveWithBounds, type Task } from '../expert/driver';
import type { FactoredMatrix, Solutions } from '../expert/refinement';
import { isWorthScaling, type Scaling } from '../expert/scaling';
import { withStoredSymmetricFactors } from '../expert/symmetric';
import { copyStored } from '../storage/layouts';
import { applySymmetricScaling, findUnitDiagonalScaling } from './equilibration';

/** A Cholesky factorization in some storage. */
export interface CholeskyFactor {
  /** Holds a triangle of A before `factor`, and the factor after it. */
  readonly entries: Storage;
  /** Returns the order of the first leading minor that is not positive, or 0. */
  factor(): number;
  /** Overwrites B with A⁻¹ B. */
  solve(nrhs: number, b: Matrix): void;
  /** Estimates the reciprocal condition number from the 1-norm of A. */
  condition(norm: number): number;
}

/** One triangle of A, with its factor. */
export function withCholeskyFactor(a: Storage, cholesky: CholeskyFactor): FactoredMatrix {
  return withStoredSymmetricFactors(a, true, (nrhs, b) => cholesky.solve(nrhs, b));
}

/** Finds the factors that give A a unit diagonal, and returns them if that is possible and worth while. */
function chooseScaling(a: Storage, factors: Vector): Scaling | undefined {
  const [info, ratio, largest] = findUnitDiagonalScaling(a, factors);
  return a.columns > 0 && info === 0 && isWorthScaling(ratio, largest) ? { factors, ratio } : undefined;
}

/** One call of the driver, in the three stages of a `Call`. */
export class CholeskyDriver {
  private readonly given?: Scaling;
  /** Where the factors that the driver finds are to go. */
  private wanted?: Vector;

  /** Makes the reference's checks of EQUED, which is argument `position`, and of S after it. */
  constructor(
    private readonly call: Call,
    position: number,
    private readonly task: Task,
    private readonly n: number,
    private readonly equed: Uint8Array,
    private readonly s: Float64Array | null,
  ) {
    if (task !== 'F' || call.failed) return;
    const isScaled = call.option(position, 'equed', checkedEqued(call, equed), ['N', 'Y']) === 'Y';
    if (isScaled) this.given = checkedScaling(call, position + 1, 's', s, n);
  }

  /** Whether B may be written. */
  get mayScale(): boolean {
    return this.task === 'E' || this.given !== undefined;
  }

  /** Checks EQUED and S as outputs, after `proceed`. */
  checkOutputs(): void {
    checkedEqued(this.call, this.equed);
    if (this.task === 'E') this.wanted = this.call.vector('s', this.s, this.n, 'out', REAL);
  }

  /** Solves A X = B, and returns INFO. */
  solve(a: Storage, cholesky: CholeskyFactor, solutions: Solutions, rcond: Float64Array): number {
    const scaling = this.wanted ? chooseScaling(a, this.wanted) : this.given;
    if (this.task !== 'F') {
      this.equed[0] = applySymmetricScaling(a, scaling?.factors);
      copyStored(a, cholesky.entries);
    }
    const system = {
      matrix: withCholeskyFactor(a, cholesky),
      factor: () => (this.task === 'F' ? 0 : cholesky.factor()),
      condition: () => cholesky.condition(storedSymmetricNorm('1', a)),
      equations: scaling,
      unknowns: scaling,
    };
    return solveWithBounds(system, 'N', solutions, rcond);
  }
}
