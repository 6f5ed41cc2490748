import { axpyLoop, complexAxpyLoop, scaleLoop } from '../../../blas/core/loops';
import type { Uplo } from '../../../blas/core/options';
import { syrk } from '../../../blas/core/symmetric-level3';
import { trmm } from '../../../blas/core/triangular';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { COMPLEX, type Matrix, REAL } from '../../../lib/precision/views';
import { triangleOptions } from '../storage/arguments';
import { leadingHalf } from './halves';

/** The order up to which halving costs more than it gains. */
const LEAF_ORDER = 16;

/** Overwrites U with the upper triangle of U Uᴴ, or L with the lower triangle of Lᴴ L. The diagonal is taken as real. */
export function multiplyByAdjoint(uplo: Uplo, n: number, a: Matrix): void {
  for (let j = 0; j < n; j++) a.setValue(j, j, a.get(j, j));
  multiplyHalves(uplo, n, a);
}

/** Column j of U Uᴴ needs only the columns of U from j on. For L, that is done to the transpose. */
function multiplyColumns(uplo: Uplo, n: number, { data, offset, stride, width }: Matrix): void {
  const down = uplo === 'U' ? width : stride;
  const across = uplo === 'U' ? stride : width;
  for (let j = 0, own = offset; j < n; j++, own += across) {
    const diagonal = own + j * down;
    scaleLoop(j + 1, width, data[diagonal], data, own, down);
    for (let k = j + 1, other = own + across; k < n; k++, other += across) {
      const p = other + j * down;
      if (width === REAL) axpyLoop(j + 1, data[p], data, other, down, data, own, down);
      else complexAxpyLoop(j + 1, data[p], -data[p + 1], data, other, down, data, own, down);
    }
    if (width === COMPLEX) data[diagonal + 1] = 0;
  }
}

function multiplyHalves(uplo: Uplo, n: number, a: Matrix): void {
  if (n <= LEAF_ORDER) return multiplyColumns(uplo, n, a);
  const half = leadingHalf(n);
  const rest = n - half;
  const corner = a.block(half, half);
  multiplyHalves(uplo, half, a);
  if (uplo === 'U') {
    syrk('U', 'N', half, rest, 1, a.block(0, half), 1, a);
    trmm('R', 'U', 'C', 'N', half, rest, 1, corner, a.block(0, half));
  } else {
    syrk('L', 'C', half, rest, 1, a.block(half, 0), 1, a);
    trmm('L', 'L', 'C', 'N', rest, half, 1, corner, a.block(half, 0));
  }
  multiplyHalves(uplo, rest, corner);
}

/**
 * Multiplies a triangular matrix{| with a real diagonal} by its {transpose|conjugate transpose}, in place.
 *
 * @param uplo - 'U' for U U{ᵀ|ᴴ}, 'L' for L{ᵀ|ᴴ} L.
 * @param n - Order of the matrix.
 * @param a - [inout triangle(uplo, n)] U or L; on exit that triangle of the product.
 * @param lda - Leading dimension of `a`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dlauum zlauum
 * @category Triangular systems
 */
export function lauum(call: Call, uplo: string, n: number, a: FieldArray, lda: number): number {
  const triangle = triangleOptions(call, uplo, n, lda);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  return call.run(n, () => multiplyByAdjoint(triangle, n, matrix));
}
