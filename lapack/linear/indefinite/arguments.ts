import type { Uplo } from '../../../blas/core/options';
import { triangleStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { IndefiniteFactors } from './factors';
import { checkedPivots, type Form } from './pivots';

/** Checks A, E and IPIV as the results of a factorization. Call what it returns inside `run`. */
export function checkedFactors(
  call: Call,
  hermitian: boolean,
  form: Form,
  uplo: Uplo,
  n: number,
  a: FieldArray,
  lda: number,
  e: ArrayArgument,
  ipiv: Int32Array,
  eitherWay = false,
): () => IndefiniteFactors {
  const stored = call.triangle('a', a, uplo, n, lda, 'in');
  const apart = form === 'gathered' ? call.vector('e', e, n, 'in') : undefined;
  const pivots = checkedPivots(call, uplo, n, ipiv, form, eitherWay);
  return () => new IndefiniteFactors(triangleStorage(uplo, n, stored), pivots, hermitian, apart);
}

/** By how much the argument E, which only the gathered form has, moves the later ones. */
export const shiftOf = (form: Form): number => (form === 'gathered' ? 1 : 0);
