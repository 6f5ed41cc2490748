import { gemm } from '../../blas/core/gemm';
import { markScratch, releaseScratch, uninitializedMatrix } from '../../lib/precision/scratch';
import type { Matrix } from '../../lib/precision/views';
import { copyMatrix } from './lacpy';

/** C = Vᴴ C or C V for the m × n matrix C. */
export function multiplyInPlace(side: 'L' | 'R', m: number, n: number, v: Matrix, c: Matrix): void {
  const mark = markScratch();
  const original = uninitializedMatrix(m, n, c.width);
  copyMatrix(m, n, c, original);
  if (side === 'L') gemm('C', 'N', m, n, m, 1, v, original, 0, c);
  else gemm('N', 'N', m, n, n, 1, original, v, 0, c);
  releaseScratch(mark);
}
