/** Checks of an array that holds one triangle. Each returns what makes its `Storage`, once the call runs. */
import type { Access, ArrayArgument, Call } from '../lib/precision/call';
import type { Uplo } from './core/options';
import { packedStorage, type Storage, triangleBandStorage, triangleStorage } from './core/storage';

export type StorageMaker = () => Storage;

export function fullTriangle(
  call: Call,
  uplo: Uplo,
  n: number,
  a: ArrayArgument,
  lda: number,
  access: Access,
): StorageMaker {
  const view = call.matrix('a', a, n, n, lda, access);
  return () => triangleStorage(uplo, n, view);
}

export function packedTriangle(call: Call, uplo: Uplo, n: number, ap: ArrayArgument, access: Access): StorageMaker {
  const view = call.vector('ap', ap, (n * (n + 1)) / 2, access);
  return () => packedStorage(uplo, n, view);
}

/** A band of k diagonals beside the main one, which is only read. */
export function bandTriangle(
  call: Call,
  name: string,
  uplo: Uplo,
  n: number,
  k: number,
  ab: ArrayArgument,
  ldab: number,
): StorageMaker {
  const view = call.matrix(name, ab, k + 1, n, ldab, 'in');
  return () => triangleBandStorage(uplo, n, k, view);
}
