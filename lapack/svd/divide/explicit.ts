/** Divide and conquer with the singular vectors as full matrices, which are merged by gemm. */
import { copy, fill } from '../../../blas/core/level1';
import type { Uplo } from '../../../blas/core/options';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import { COMPLEX, type Matrix, REAL, Vector } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import { Lines, RotationLog } from '../../auxiliary/rotation-log';
import { SplitBasis } from '../../symmetric/divide/basis';
import { divideAndConquer, type Node, type VectorStore } from './divide';
import type { Hand, Merge } from './merge';

class ExplicitVectors implements VectorStore {
  readonly u: Matrix;
  readonly v: Matrix;

  constructor(n: number) {
    this.u = scratchMatrix(n, n, REAL);
    this.v = scratchMatrix(n, n, REAL);
  }

  addLeaf({ first, rows, columns }: Node, u: Matrix, v: Matrix): void {
    copyMatrix(rows, rows, u, this.u.block(first, first));
    copyMatrix(columns, columns, v, this.v.block(first, first));
  }

  innerRows({ first, rows }: Node): [Vector, Vector] {
    const middle = first + (rows >> 1);
    return [this.v.row(middle, first), this.v.row(middle + 1, first)];
  }

  addMerge({ first, rows, columns }: Node, merge: Merge): number[] {
    const combine = (hand: Hand, order: number, vectors: Matrix): number[] => {
      const basis = new SplitBasis(order, order, merge.middle + 1, merge.middle + 1, vectors.block(first, first));
      for (const turn of merge.turnsOf(hand)) basis.rotate(...turn);
      return basis.combine(merge, (i, x) => merge.coefficients(hand, i, x));
    };
    this.u.set(first + merge.middle, first + merge.middle, 1);
    combine('left', rows, this.u);
    return combine('right', columns, this.v);
  }
}

/**
 * Overwrites d with the singular values of B, descending, and the corners of order n of U and VT, which may be complex,
 * with its vectors. Returns 0, or 1 on failure.
 */
export function explicitSvd(uplo: Uplo, n: number, d: Vector, e: Vector, u: Matrix, vt: Matrix): number {
  const mark = markScratch();
  const vectors = new ExplicitVectors(n);
  const framing = divideAndConquer(uplo, n, d, e, vectors);
  if (framing === null) return 1;
  const log = new RotationLog(n, [new Lines(vectors.u, 'rows', n)]);
  log.startSweep(n - 1, -1);
  for (const [c, s] of framing.rotations.reverse()) log.push(c, s);
  log.flush();
  framing.order.forEach((j, i) => {
    copyReals(n, vectors.u.column(0, j), u.column(0, i));
    copyReals(n, vectors.v.column(0, j), vt.row(i, 0));
  });
  releaseScratch(mark);
  return 0;
}

/** y = x, for a real x and y in either field. */
export function copyReals(n: number, x: Vector, y: Vector): void {
  if (y.width === COMPLEX) fill(n, 0, y);
  copy(n, x, new Vector(y.data, y.offset, y.stride, REAL));
}
