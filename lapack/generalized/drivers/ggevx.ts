import type { LogicalArray } from '../../../lib/arguments';
import {
  type ArrayArgument,
  type ByField,
  type Call,
  type ComplexArray,
  type FieldArray,
  INTEGER,
} from '../../../lib/precision/call';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import { REAL, type Vector } from '../../../lib/precision/views';
import { matrixNorm } from '../../auxiliary/lange';
import { BALANCE_JOBS, scales } from '../../nonsymmetric/balance/balance';
import { restoreVector } from '../../auxiliary/range';
import { balancePencil, type PencilBalancing } from '../balance/balance';
import { pencilConditions } from '../condition/conditions';
import { pencilEigenvectors } from '../eigenvectors/vectors';
import { PencilDriver } from './arguments';
import { pencilEigensystem } from './eigensystem';
import type { PencilProblem, PencilScaling } from './steps';

function leastWorkspace(isReal: boolean, n: number, sense: string, scalesOrWantsVectors: boolean): number {
  if (n === 0) return 1;
  if (sense === 'V' || sense === 'B') return isReal ? 2 * n * (n + 4) + 16 : 2 * n * (n + 1);
  if (sense === 'E') return (isReal ? 10 : 4) * n;
  return (isReal && scalesOrWantsVectors ? 6 : 2) * n;
}

/** The condition numbers of a Schur form. Returns false if its eigenvectors could not be computed. */
function estimateConditions(
  { n, a, b }: PencilProblem,
  conditions: Vector | null,
  separations: Vector | null,
): boolean {
  const mark = markScratch();
  const left = conditions && scratchMatrix(n, n, a.width);
  const right = conditions && scratchMatrix(n, n, a.width);
  const ready = conditions === null || pencilEigenvectors(n, a, b, left, right, false) === 0;
  if (ready) pencilConditions(n, a, b, left, right, conditions, separations);
  releaseScratch(mark);
  return ready;
}

/**
 * As {dggev|zggev}, with a choice of balancing and with reciprocal condition numbers, which are those of the balanced
 * pencil.
 *
 * @param balanc - 'P' to permute, 'S' to scale, 'B' for both, 'N' for neither.
 * @param jobvl - 'V' to compute left eigenvectors, uᴴ A = λ uᴴ B; else 'N'.
 * @param jobvr - 'V' to compute right eigenvectors, A v = λ B v; else 'N'.
 * @param sense - 'E' for `rconde`, 'V' for `rcondv`, 'B' for both, 'N' for neither.
 * @param n - Order of A and B.
 * @param a - [inout matrix(n, n)] A; overwritten, with the Schur form of the balanced pencil if vectors are asked for.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(n, n)] B; overwritten likewise.
 * @param ldb - Leading dimension of `b`.
 * @param alphar - (real) [out n] Receives the real parts of the numerators of the eigenvalues.
 * @param alphai - (real) [out n] Receives their imaginary parts. A complex pair is adjacent, with the positive one
 *   first.
 * @param alpha - (complex) [out n] Receives the numerators of the eigenvalues.
 * @param beta - [out n] Receives the denominators. Zero marks an infinite eigenvalue, or with a zero numerator a
 *   singular pencil.
 * @param vl - [out matrix(n, n) if jobvl == 'V'] If asked for, receives the left eigenvectors as columns, each scaled
 *   so that its largest |re| + |im| is 1.{ For a pair in places j and j + 1, the vectors are column j ± i column j +
 *   1.|}
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - [out matrix(n, n) if jobvr == 'V'] If asked for, receives the right eigenvectors likewise.
 * @param ldvr - Leading dimension of `vr`.
 * @param ilo - [out] Receives what {dggbal|zggbal} gives.
 * @param ihi - [out] Receives what {dggbal|zggbal} gives.
 * @param lscale - [out n] Receives what {dggbal|zggbal} gives.
 * @param rscale - [out n] Receives what {dggbal|zggbal} gives.
 * @param abnrm - [out] Receives the 1-norm of the balanced A.
 * @param bbnrm - [out] Receives the 1-norm of the balanced B.
 * @param rconde - [out n if sense == 'E' || sense == 'B'] If asked for, receives the reciprocal condition number of
 *   each eigenvalue.
 * @param rcondv - [out n if sense == 'V' || sense == 'B'] If asked for, receives an estimate of that of each
 *   eigenvector.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 2n), {6n with scaling or vectors, 10n|4n} for `rconde`, and {2n (n +
 *   4) + 16|2n (n + 1)} for `rcondv`; -1 for a query.
 * @param rwork - (complex) [work (balanc == 'S' || balanc == 'B' ? 6 : 2) * n] Workspace of length 6n with scaling and
 *   otherwise 2n, or null.
 * @param iwork - [work n + {6|2} if sense != 'E'] Workspace of length n + {6|2} for `rcondv`, or null.
 * @param bwork - [work n if sense != 'N'] Workspace of length n for condition numbers, or null.
 * @returns INFO: 0; -i if argument i is illegal; -6 or -8 if A or B holds NaN or Inf; i from 1 to n if the QZ algorithm
 *   failed, and only eigenvalues i + 1 to n are known{; n + 2 if the eigenvectors could not be computed|}.
 * @routines dggevx zggevx
 * @category Generalized drivers
 */
export function ggevx(
  call: Call,
  balanc: string,
  jobvl: string,
  jobvr: string,
  sense: string,
  n: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  alphar: ByField<Float64Array, null>,
  alphai: ByField<Float64Array, null>,
  alpha: ByField<null, ComplexArray>,
  beta: FieldArray,
  vl: ArrayArgument,
  ldvl: number,
  vr: ArrayArgument,
  ldvr: number,
  ilo: Int32Array,
  ihi: Int32Array,
  lscale: Float64Array,
  rscale: Float64Array,
  abnrm: Float64Array,
  bbnrm: Float64Array,
  rconde: Float64Array | null,
  rcondv: Float64Array | null,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  iwork: Int32Array | null,
  bwork: LogicalArray | null,
): number {
  const pencil = { n, a, lda, b, ldb, alpha: alpha ?? alphar, alphai, beta, rwork };
  const vectors = { jobl: jobvl, jobr: jobvr, vl, ldvl, vr, ldvr };
  const isReal = call.width === REAL;
  const job = call.option(1, 'balanc', balanc, BALANCE_JOBS);
  const driver = new PencilDriver(call, pencil, vectors, 'v', 2);
  const task = call.option(4, 'sense', sense, ['N', 'E', 'V', 'B']);
  driver.checkSizes(5);
  const least = leastWorkspace(isReal, n, task, scales(job) || driver.wantsVectors);
  call.workspace(isReal ? 26 : 25, 'work', work, lwork, least);
  if (!call.proceed()) return call.info;
  if (n === 0) return call.finish();
  call.integers('ilo', ilo, 1);
  call.integers('ihi', ihi, 1);
  const rows = call.vector('lscale', lscale, n, 'out', REAL);
  const columns = call.vector('rscale', rscale, n, 'out', REAL);
  const norms = {
    a: call.vector('abnrm', abnrm, 1, 'out', REAL),
    b: call.vector('bbnrm', bbnrm, 1, 'out', REAL),
  };
  const conditions = task === 'E' || task === 'B' ? call.vector('rconde', rconde, n, 'out', REAL) : null;
  const separations = task === 'V' || task === 'B' ? call.vector('rcondv', rcondv, n, 'out', REAL) : null;
  if (separations) call.fixedWorkspace('iwork', iwork, n + (isReal ? 6 : 2), INTEGER);
  if (task !== 'N' && bwork) call.logicals('bwork', bwork, n);

  const solve = (problem: PencilProblem): number => {
    const balance = (scaling: PencilScaling): PencilBalancing => {
      const balancing = balancePencil(job, n, problem, rows, columns);
      ilo[0] = balancing.lo + 1;
      ihi[0] = balancing.hi + 1;
      for (const name of ['a', 'b'] as const) {
        norms[name].set(0, matrixNorm('1', n, n, problem[name]));
        restoreVector(scaling[name], 1, norms[name]);
      }
      return balancing;
    };
    const inspect = task === 'N' ? null : (): boolean => estimateConditions(problem, conditions, separations);
    return pencilEigensystem(problem, { balance, inspect });
  };
  return driver.run(solve, (scales(job) ? 6 : 2) * n);
}
