/** The steps of the drivers for a definite pair of band matrices. */
import { triangleBandStorage } from '../../../blas/core/storage';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { type BandPair, reduceBandPair } from '../reduction/band-pair';
import { bandPairArgument, type BandPairShape, checkBandPairShape } from '../reduction/sbgst';
import { factorSplitCholesky } from '../reduction/split-cholesky';
import { bandEigensystem, type BasisMethod } from './band';
import { rejectsNonFinite } from './scaling';

interface BandPairProblem extends BandPairShape {
  readonly wantVectors: boolean;
  readonly ldz: number;
}

/** The checks with which sbgv and sbgvd start. */
export function checkBandPair(
  call: Call,
  jobz: string,
  uplo: string,
  n: number,
  ka: number,
  kb: number,
  ldab: number,
  ldbb: number,
  ldz: number,
): BandPairProblem {
  const wantVectors = call.option(1, 'jobz', jobz, ['N', 'V']) === 'V';
  const shape = checkBandPairShape(call, 2, uplo, n, ka, kb, ldab, ldbb);
  call.leading(12, 'ldz', ldz, wantVectors ? n : 1);
  return { ...shape, wantVectors, ldz };
}

/** A is the argument at `position`. */
export function rejectsNonFiniteBands(call: Call, position: number, { uplo, n, ka, kb, ab, bb }: BandPair): boolean {
  return (
    rejectsNonFinite(call, position, triangleBandStorage(uplo, n, ka, ab)) ||
    rejectsNonFinite(call, position + 2, triangleBandStorage(uplo, n, kb, bb))
  );
}

/** Factorizes B, and overwrites A with the band matrix Xᴴ A X, for which Xᴴ B X = I. Returns INFO. */
export function reduceBands(pair: BandPair, x: Matrix | null): number {
  const row = factorSplitCholesky(pair.uplo, pair.n, pair.kb, pair.bb);
  if (row > 0) return pair.n + row;
  reduceBandPair(pair, x);
  return 0;
}

/** Checks the arrays of sbgv or sbgvd, and computes. */
export function runBandPair(
  call: Call,
  problem: BandPairProblem,
  ab: FieldArray,
  bb: FieldArray,
  w: Float64Array,
  z: ArrayArgument,
  method: BasisMethod,
): number {
  const { wantVectors, uplo, n, ka, ldz } = problem;
  const pair = bandPairArgument(call, problem, ab, bb, 'inout');
  const values = call.vector('w', w, n, 'out', REAL);
  const vectors = wantVectors ? call.matrix('z', z, n, n, ldz, 'out') : null;
  if (rejectsNonFiniteBands(call, 6, pair)) return call.info;
  return call.run(
    n,
    () => reduceBands(pair, vectors) || bandEigensystem(uplo, n, ka, pair.ab, values, vectors, method),
  );
}
