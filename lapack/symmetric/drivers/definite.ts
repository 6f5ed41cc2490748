/** The steps of the drivers for a definite pair, around those for one matrix. */
import { triangleStorage } from '../../../blas/core/storage';
import { trmm, trsm } from '../../../blas/core/triangular';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { factorCholesky } from '../../linear/positive/potrf';
import { reduceToStandard } from '../reduction/sygst';
import { checkDense, denseEigensystem, type DenseProblem, noVectors, type VectorMethod } from './dense';
import { rejectsNonFinite } from './scaling';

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

  /** Factorizes B, and overwrites A with the matrix of the standard problem. Returns INFO. */
  reduce(): number {
    const { itype, uplo, n } = this.problem;
    const minor = factorCholesky(uplo, n, this.b);
    if (minor > 0) return n + minor;
    reduceToStandard(itype === 1, uplo, n, this.a, this.b);
    return 0;
  }

  /** Turns m eigenvectors y of the standard problem into the pair's: L y for type 3, and otherwise L⁻ᴴ y. */
  recover(m: number, z: Matrix): void {
    const { itype, uplo, n } = this.problem;
    if (itype === 3) trmm('L', uplo, uplo === 'L' ? 'N' : 'C', 'N', n, m, 1, this.b, z);
    else trsm('L', uplo, uplo === 'L' ? 'C' : 'N', 'N', n, m, 1, this.b, z);
  }
}

/** The checks with which sygv and sygvd start. */
export function checkDefinite(
  call: Call,
  itype: number,
  jobz: string,
  uplo: string,
  n: number,
  lda: number,
  ldb: number,
): DefiniteProblem {
  call.integer(1, 'itype', itype, 1, 3);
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
  const { wantVectors, uplo, n } = problem;
  const pair = new DefinitePair(call, problem, a, b);
  const values = call.vector('w', w, n, 'out', REAL);
  if (pair.rejectsNonFinite(call, 5)) return call.info;
  return call.run(n, () => {
    const info = pair.reduce() || denseEigensystem(uplo, n, pair.a, values, wantVectors ? method : noVectors);
    if (info === 0 && wantVectors) pair.recover(n, pair.a);
    return info;
  });
}
