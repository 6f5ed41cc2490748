import type { DenseBlock } from '../dense/block';
import type { HifLevel, HifSide } from '../factors';
import { conjugate, widthOf } from '../../sparse/entries';
import type { StageRunner } from '../bridge/runner';
import { multiplyDown, multiplyUp, solveDown, solveUp, type LevelSweep } from './level-steps';

/** A level, and the runner that holds its arrays. */
export interface StoredLevel {
  level: HifLevel;
  home: StageRunner;
}

/** The factors that the sweeps run through. */
export interface Multilevel {
  levels: StoredLevel[];
  dense: DenseBlock | null;
}

/** The vectors of a level, and its steps for a product, for a solve, and then for their transposes. */
interface PreparedLevel {
  x: Float64Array;
  /** z₂, which the levels below work on. */
  tail: Float64Array;
  steps: { down: () => void; up: () => void }[];
}

function prepare({ level, home }: StoredLevel, complex: boolean): PreparedLevel {
  const { n, m, d } = level;
  const width = widthOf(complex);
  const { x, z } = home.adopt({ x: new Float64Array(width * n), z: new Float64Array(width * n) });
  const stepsFor = (rows: HifSide, columns: HifSide): PreparedLevel['steps'] => {
    const blocks = { lower: rows.triangle, upper: columns.triangle, below: rows.coupling, beside: columns.coupling };
    const sweep: LevelSweep = { n, m, complex, d, rows, columns, ...blocks, z, x };
    return [
      { down: home.bind(multiplyDown, sweep), up: home.bind(multiplyUp, sweep) },
      { down: home.bind(solveDown, sweep), up: home.bind(solveUp, sweep) },
    ];
  };
  const steps = [...stepsFor(level.rows, level.columns), ...stepsFor(level.columns, level.rows)];
  return { x, tail: z.subarray(width * m), steps };
}

/**
 * Applies a multilevel factorization and its inverse in place, on work vectors of its own.
 *
 * The transpose of a level is the same level with its two sides exchanged, and the adjoint is the transpose between
 * two conjugations, so one solve and one product serve all four operations.
 */
export class Sweeps {
  private readonly levels: PreparedLevel[];
  private readonly dense: DenseBlock | null;

  constructor(
    { levels, dense }: Multilevel,
    private readonly complex: boolean,
  ) {
    this.levels = levels.map((level) => prepare(level, complex));
    this.dense = dense;
  }

  /** x = Mᵍ x or M x, or their adjoints, keeping `rank` directions of the dense block. */
  apply(x: Float64Array, inverse: boolean, adjoint: boolean, rank: number): void {
    if (adjoint && this.complex) conjugate(x);
    this.descend(0, x, inverse, adjoint, rank);
    if (adjoint && this.complex) conjugate(x);
  }

  /** Applies the levels from `depth` on to `x`. */
  private descend(depth: number, x: Float64Array, inverse: boolean, transposed: boolean, rank: number): void {
    if (depth === this.levels.length) {
      if (inverse) this.dense?.solve(x, rank, transposed);
      else this.dense?.multiply(x, rank, transposed);
      return;
    }
    const level = this.levels[depth];
    const { down, up } = level.steps[2 * Number(transposed) + Number(inverse)];
    level.x.set(x);
    down();
    this.descend(depth + 1, level.tail, inverse, transposed, rank);
    up();
    x.set(level.x);
  }
}
