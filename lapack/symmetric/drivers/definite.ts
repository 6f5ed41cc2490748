/** The steps of the drivers for a definite pair, around those for one matrix. */
import type { Uplo } from '../../../blas/core/options';
import { triangleStorage } from '../../../blas/core/storage';
import { trmm, trsm } from '../../../blas/core/triangular';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { factorCholesky } from '../../linear/positive/potrf';
import { reduceToStandard } from '../reduction/sygst';
import { checkDense, denseEigensystem, type DenseProblem, denseSubset, noVectors, type VectorMethod } from './dense';
import { rejectsNonFinite } from './scaling';
import type { SubsetOutput } from './subset-output';

interface DefiniteProblem extends DenseProblem {
  readonly itype: number;
  readonly ldb: number;
}

export class DefinitePair {
  readonly a: Matrix;
  readonly b: Matrix;

  /** Checks the two arrays. */
  constructor(
    call: Call,
    private readonly problem: DefiniteProblem,
    a: FieldArray,
    b: FieldArray,
  ) {
    const { uplo, n, lda, ldb } = problem;
    this.a = call.matrix('a', a, n, n, lda, 'inout');
    this.b = call.triangle('b', b, uplo, n, ldb, 'inout');
  }

  /** A is the argument at `position`. */
  rejectsNonFinite(call: Call, position: number): boolean {
    const { uplo, n } = this.problem;
    return (
      rejectsNonFinite(call, position, triangleStorage(uplo, n, this.a)) ||
      rejectsNonFinite(call, position + 2, triangleStorage(uplo, n, this.b))
    );
  }
}

/** Factorizes B, and overwrites A with the matrix of the standard problem. Returns INFO. */
export function reducePair(itype: number, uplo: Uplo, n: number, a: Matrix, b: Matrix): number {
  const minor = factorCholesky(uplo, n, b);
  if (minor > 0) return n + minor;
  reduceToStandard(itype === 1, uplo, n, a, b);
  return 0;
}

/** Turns m eigenvectors y of the standard problem into the pair's: L y for type 3, and otherwise L⁻ᴴ y. */
export function recoverVectors(itype: number, uplo: Uplo, n: number, m: number, factor: Matrix, z: Matrix): void {
  if (itype === 3) trmm('L', uplo, uplo === 'L' ? 'N' : 'C', 'N', n, m, 1, factor, z);
  else trsm('L', uplo, uplo === 'L' ? 'C' : 'N', 'N', n, m, 1, factor, z);
}

/** Fills `output` with eigenpairs of A and B. Returns INFO. */
export function definiteSubset(itype: number, uplo: Uplo, a: Matrix, b: Matrix, output: SubsetOutput): number {
  const { n, z } = output;
  const info = reducePair(itype, uplo, n, a, b) || denseSubset(uplo, a, output);
  if (info === 0 && z !== null) recoverVectors(itype, uplo, n, output.count, b, z);
  return info;
}

/** The checks of sygv and sygvd from JOBZ to LDB. */
export function checkDefinite(
  call: Call,
  itype: number,
  jobz: string,
  uplo: string,
  n: number,
  lda: number,
  ldb: number,
): DefiniteProblem {
  const problem = checkDense(call, 2, jobz, uplo, n, lda);
  call.leading(8, 'ldb', ldb, n);
  return { ...problem, itype, ldb };
}

/** Checks the arrays of sygv or sygvd, and computes. */
export function runDefinite(
  call: Call,
  problem: DefiniteProblem,
  a: FieldArray,
  b: FieldArray,
  w: Float64Array,
  method: VectorMethod,
): number {
  const { itype, wantVectors, uplo, n } = problem;
  const pair = new DefinitePair(call, problem, a, b);
  const values = call.vector('w', w, n, 'out', REAL);
  if (pair.rejectsNonFinite(call, 5)) return call.info;
  return call.run(n, () => {
    const info =
      reducePair(itype, uplo, n, pair.a, pair.b) ||
      denseEigensystem(uplo, n, pair.a, values, wantVectors ? method : noVectors);
    if (info === 0 && wantVectors) recoverVectors(itype, uplo, n, n, pair.b, pair.a);
    return info;
  });
}
