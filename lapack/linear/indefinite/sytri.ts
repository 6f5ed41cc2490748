import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { triangleOptions } from '../storage/arguments';
import { checkedBlocks, firstZeroBlock } from './blocks';
import { IndefiniteFactors } from './factors';

/**
 * Computes the inverse of a {real symmetric|complex symmetric|Hermitian} matrix from the factors of
 * {dsytrf|zsytrf|zhetrf}.
 *
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] The factors; on exit that triangle of A⁻¹.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [in n] The pivots.
 * @param work - [work {(zsytri) 2 * n|n}] {n|2n|n} elements, or null.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if D(i, i) is exactly zero, and `a` is then unchanged.
 * @variant hermitian - {(zhe*) true|false}
 * @routines dsytri zsytri zhetri
 * @category Indefinite systems
 */
export function sytri(
  call: Call,
  hermitian: boolean,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  ipiv: Int32Array,
  work: ArrayArgument,
): number {
  const triangle = triangleOptions(call, uplo, n, lda);
  if (!call.proceed()) return call.info;
  const stored = call.triangle('a', a, triangle, n, lda, 'inout');
  const blocks = checkedBlocks(call, triangle, n, ipiv);
  call.fixedWorkspace('work', work, hermitian ? n : n * call.width);
  const singularAt = firstZeroBlock(blocks, stored);
  if (singularAt > 0) return call.finish(singularAt);
  return call.run(n, () => new IndefiniteFactors(triangle, n, stored, blocks, hermitian).invert());
}
