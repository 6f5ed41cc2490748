/** The expert driver for a general matrix, in full or band storage. */
import type { Trans } from '../../../blas/core/options';
import type { Storage } from '../../../blas/core/storage';
import type { Call } from '../../../lib/precision/call';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { storedNorm } from '../../auxiliary/lange';
import { checkedEqued, checkedScaling } from '../expert/arguments';
import { solveWithBounds, type Task } from '../expert/driver';
import { withGeneralFactors } from '../expert/general';
import type { Solutions } from '../expert/refinement';
import { isWorthScaling, type Scaling } from '../expert/scaling';
import { copyStored } from '../storage/layouts';
import { applyEquilibration, findEquilibration } from './equilibration';

/** An LU factorization in some storage. */
export interface LuFactors {
  /** Holds A before `factor`, and L and U after it. */
  readonly entries: Storage;
  /** Returns the 1-based position of the first zero pivot, or 0. */
  factor(): number;
  /** Overwrites B with op(A)⁻¹ B. */
  solve(trans: Trans, nrhs: number, b: Matrix): void;
  /** Estimates the reciprocal condition number from the 1-norm or the ∞-norm of A. */
  condition(oneNorm: boolean, norm: number): number;
}

type Scalings = [rows?: Scaling, columns?: Scaling];

/** Finds factors for the rows and the columns, and returns those that are worth applying. */
function chooseScalings(a: Storage, r: Vector, c: Vector): Scalings {
  if (a.columns === 0) return [];
  const { info, rowRatio, columnRatio, largest } = findEquilibration(a, r, c);
  if (info > 0) return [];
  return [
    isWorthScaling(rowRatio, largest) ? { factors: r, ratio: rowRatio } : undefined,
    isWorthScaling(columnRatio) ? { factors: c, ratio: columnRatio } : undefined,
  ];
}

/** The largest entry of A over that of U, in the leading columns. */
function reciprocalGrowth(columns: number, a: Storage, lu: Storage): number {
  const largest = storedNorm('M', lu.within(0, lu.above, columns));
  return largest === 0 ? 1 : storedNorm('M', a.within(a.below, a.above, columns)) / largest;
}

/** One call of the driver, in the three stages of a `Call`. */
export class LuDriver {
  private readonly given: Scalings;
  /** Where the factors that the driver finds are to go. */
  private wanted?: [r: Vector, c: Vector];

  /** Makes the reference's checks of EQUED, which is argument `position`, and of R and C after it. */
  constructor(
    private readonly call: Call,
    position: number,
    private readonly task: Task,
    private readonly n: number,
    private readonly equed: Uint8Array,
    private readonly r: Float64Array | null,
    private readonly c: Float64Array | null,
  ) {
    const isGiven = task === 'F' && !call.failed;
    const scaled = isGiven ? call.option(position, 'equed', checkedEqued(call, equed), ['N', 'R', 'C', 'B']) : 'N';
    this.given = [
      'RB'.includes(scaled) ? checkedScaling(call, position + 1, 'r', r, n) : undefined,
      'CB'.includes(scaled) ? checkedScaling(call, position + 2, 'c', c, n) : undefined,
    ];
  }

  /** Whether B may be written. */
  get mayScale(): boolean {
    return this.task === 'E' || this.given.some(Boolean);
  }

  /** Checks EQUED, R and C as outputs, after `proceed`. */
  checkOutputs(): void {
    const { call, n } = this;
    checkedEqued(call, this.equed);
    if (this.task !== 'E') return;
    this.wanted = [call.vector('r', this.r, n, 'out', REAL), call.vector('c', this.c, n, 'out', REAL)];
  }

  /**
   * Solves op(A) X = B, and returns INFO.
   *
   * @param growth - Receives the reciprocal pivot growth.
   */
  solve(
    trans: Trans,
    a: Storage,
    lu: LuFactors,
    solutions: Solutions,
    rcond: Float64Array,
    growth: Float64Array | null,
  ): number {
    const { n, task } = this;
    const [rows, columns] = this.wanted ? chooseScalings(a, ...this.wanted) : this.given;
    if (task !== 'F') {
      this.equed[0] = applyEquilibration(a, rows?.factors, columns?.factors);
      copyStored(a, lu.entries);
    }
    const system = {
      matrix: withGeneralFactors(a, lu),
      factor: () => (task === 'F' ? 0 : lu.factor()),
      condition: () => lu.condition(trans === 'N', storedNorm(trans === 'N' ? '1' : 'I', a)),
      equations: trans === 'N' ? rows : columns,
      unknowns: trans === 'N' ? columns : rows,
    };
    const info = solveWithBounds(system, trans, solutions, rcond);
    if (growth) growth[0] = reciprocalGrowth(info > 0 ? Math.min(info, n) : n, a, lu.entries);
    return info;
  }
}
