/** Steps on the triangle of a pivoted QR factorization, with which gejsv and gesvdq start. */
import { fill } from '../../../blas/core/level1';
import { norm2 } from '../../../blas/core/norms';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import type { Matrix } from '../../../lib/precision/views';
import { copyTriangle } from '../../auxiliary/lacpy';
import { rescaleVector } from '../../auxiliary/lascl';
import { choleskyCondition } from '../../linear/positive/pocon';
import { reorient } from '../../orthogonal/qr/layout';

/** The adjoint of the first k rows of the upper triangle of order n, as scratch. */
export function adjointOfTriangle(k: number, n: number, r: Matrix): Matrix {
  const x = scratchMatrix(n, k, r.width);
  reorient('LQ', k, n, r, x);
  for (let j = 1; j < k; j++) fill(j, 0, x.column(0, j));
  return x;
}

/** Estimates the norm of the inverse of a triangle whose columns are scaled to length 1. */
export function scaledCondition(uplo: 'U' | 'L', n: number, triangle: Matrix): number {
  const mark = markScratch();
  const scaled = scratchMatrix(n, n, triangle.width);
  copyTriangle(uplo, n, n, triangle, scaled);
  for (let j = 0; j < n; j++) rescaleVector(norm2(n, scaled.column(0, j)) || 1, 1, n, scaled.column(0, j));
  const reciprocal = choleskyCondition(uplo, n, scaled, 1);
  releaseScratch(mark);
  return 1 / Math.sqrt(reciprocal);
}
