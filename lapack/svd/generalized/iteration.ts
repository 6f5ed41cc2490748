/** Paige's Kogbetliantz iteration: rotates two triangles of one order until their rows are parallel. */
import { copy, rotate, scale } from '../../../blas/core/level1';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { conj, type Scalar } from '../../../lib/scalar';
import { triangleSvd } from '../../auxiliary/lasv2';
import { factorQr } from '../../orthogonal/qr/geqrf';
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
  for (let round = 0; round < MAX_ROUNDS; round++) {
    sweep(true, l, a, b, q);
    sweep(false, l, a, b, q);
    if (areParallel(l, a, b)) return { info: 0, sweeps: 2 * round + 2 };
  }
  return { info: 1, sweeps: 2 * MAX_ROUNDS + 1 };
}

function sweep(isUpper: boolean, l: number, a: Iterate, b: Iterate, q: Matrix | null): void {
  for (let i = 0; i < l; i++) {
    for (let j = i + 1; j < l; j++) {
      const [u, v, right] = parallelRotations(isUpper, triangleAt(isUpper, i, j, a), triangleAt(isUpper, i, j, b));
      transform(isUpper, l, i, j, a, u, right);
      transform(isUpper, l, i, j, b, v, right);
      if (q !== null) rotate(l, q.column(0, j), q.column(0, i), right.c, right.s);
    }
  }
}

function triangleAt(isUpper: boolean, i: number, j: number, { matrix }: Iterate): Triangle {
  return { first: matrix.get(i, i), off: isUpper ? matrix.value(i, j) : matrix.value(j, i), last: matrix.get(j, j) };
}

/**
 * Rotates rows and columns i and j. Part of the way from upper to lower, the two rows are zero between i and j, and the
 * two columns outside them; on the way back it is the reverse.
 */
function transform(
  isUpper: boolean,
  l: number,
  i: number,
  j: number,
  { matrix, rows, left }: Iterate,
  u: PlaneRotation,
  q: PlaneRotation,
): void {
  const turn = (isBetween: boolean, x: Vector, y: Vector, c: number, s: Scalar): void => {
    if (isBetween) return rotate(j - i + 1, x.from(i), y.from(i), c, s);
    rotate(i + 1, x, y, c, s);
    rotate(l - j, x.from(j), y.from(j), c, s);
  };
  if (j < rows) {
    turn(!isUpper, matrix.row(j, 0), matrix.row(i, 0), u.c, conj(u.s));
    if (left !== null) rotate(rows, left.column(0, j), left.column(0, i), u.c, u.s);
  }
  turn(isUpper, matrix.column(0, j), matrix.column(0, i), q.c, q.s);
  matrix.setValue(isUpper ? i : j, isUpper ? j : i, 0);
  matrix.setValue(i, i, matrix.get(i, i));
  matrix.setValue(j, j, matrix.get(j, j));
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
