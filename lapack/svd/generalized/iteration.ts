/** Paige's Kogbetliantz iteration: rotates two triangles of one order until their rows are parallel. */
import { copy, scale } from '../../../blas/core/level1';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { conj, type Scalar } from '../../../lib/scalar';
import { triangleSvd } from '../../auxiliary/lasv2';
import { factorQr } from '../../orthogonal/qr/geqrf';
import { LinePair } from '../reduction/line-pair';
import { parallelRotations, type PlaneRotation, type Triangle } from './parallel-rows';

/** Pairs of sweeps: the first makes the triangles lower, the second upper again. */
const MAX_ROUNDS = 20;

/** One triangle, of which only `rows` may be nonzero, and the matrix that gathers the rotations of those. */
export interface Iterate {
  readonly matrix: Matrix;
  readonly rows: number;
  readonly tolerance: number;
  readonly left: Matrix | null;
}

/** As in the reference, a failure counts one sweep more than it took. */
export interface Convergence {
  readonly info: number;
  readonly sweeps: number;
}

/** Makes the rows of the upper triangles A and B of order l parallel. Q gathers the rotations of the columns. */
export function makeRowsParallel(l: number, a: Iterate, b: Iterate, q: Matrix | null): Convergence {
  const [first, second] = [new Rotated(l, a), new Rotated(l, b)];
  const right = q && new LinePair(q, 'columns');
  for (let round = 0; round < MAX_ROUNDS; round++) {
    sweep(true, l, first, second, right);
    sweep(false, l, first, second, right);
    if (areParallel(l, a, b)) return { info: 0, sweeps: 2 * round + 2 };
  }
  return { info: 1, sweeps: 2 * MAX_ROUNDS + 1 };
}

function sweep(isUpper: boolean, l: number, a: Rotated, b: Rotated, right: LinePair | null): void {
  for (let i = 0; i < l; i++) {
    for (let j = i + 1; j < l; j++) {
      const { u, v, q } = parallelRotations(isUpper, a.triangleAt(isUpper, i, j), b.triangleAt(isUpper, i, j));
      a.transform(isUpper, i, j, u, q);
      b.transform(isUpper, i, j, v, q);
      right?.rotate(j, i, 0, l, q.c, q.s);
    }
  }
}

/** A triangle of order l in the course of the sweeps. */
class Rotated {
  private readonly rows: LinePair;
  private readonly columns: LinePair;
  private readonly left: LinePair | null;

  constructor(
    private readonly l: number,
    private readonly iterate: Iterate,
  ) {
    this.rows = new LinePair(iterate.matrix, 'rows');
    this.columns = new LinePair(iterate.matrix, 'columns');
    this.left = iterate.left && new LinePair(iterate.left, 'columns');
  }

  triangleAt(isUpper: boolean, i: number, j: number): Triangle {
    const { matrix } = this.iterate;
    return { first: matrix.get(i, i), off: isUpper ? matrix.value(i, j) : matrix.value(j, i), last: matrix.get(j, j) };
  }

  /**
   * Rotates rows and columns i and j. Part of the way from upper to lower, the two rows are zero between i and j, and
   * the two columns outside them; on the way back it is the reverse.
   */
  transform(isUpper: boolean, i: number, j: number, u: PlaneRotation, q: PlaneRotation): void {
    const { matrix, rows } = this.iterate;
    if (j < rows) {
      this.turn(this.rows, !isUpper, i, j, u.c, conj(u.s));
      this.left?.rotate(j, i, 0, rows, u.c, u.s);
    }
    this.turn(this.columns, isUpper, i, j, q.c, q.s);
    matrix.setValue(isUpper ? i : j, isUpper ? j : i, 0);
    if (matrix.width === REAL) return;
    matrix.setComplex(i, i, matrix.get(i, i), 0);
    matrix.setComplex(j, j, matrix.get(j, j), 0);
  }

  private turn(lines: LinePair, isBetween: boolean, i: number, j: number, c: number, s: Scalar): void {
    if (isBetween) return lines.rotate(j, i, i, j + 1, c, s);
    lines.rotate(j, i, 0, i + 1, c, s);
    lines.rotate(j, i, j, this.l, c, s);
  }
}

/** Whether each row of A and its row of B, each in units of its tolerance, are within 1 of being dependent. */
function areParallel(l: number, a: Iterate, b: Iterate): boolean {
  const mark = markScratch();
  const [pair, tau] = [scratchMatrix(l, 2, a.matrix.width), scratchVector(2, a.matrix.width)];
  let distance = 0;
  for (let i = 0; i < Math.min(a.rows, l - 1); i++) {
    [a, b].forEach(({ matrix, tolerance }, side) => {
      copy(l - i, matrix.row(i, i), pair.column(0, side));
      scale(l - i, 1 / tolerance, pair.column(0, side));
    });
    factorQr(l - i, 2, pair, tau);
    distance = Math.max(distance, Math.abs(triangleSvd(pair.abs(0, 0), pair.abs(0, 1), pair.abs(1, 1)).smaller));
  }
  releaseScratch(mark);
  return distance <= 1;
}
