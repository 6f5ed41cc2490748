import type { LogicalArray } from '../../../lib/arguments';
import { Call, type ComplexArray, INTEGER } from '../../../lib/precision/call';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import { COMPLEX, REAL, type Vector } from '../../../lib/precision/views';
import { matrixNorm } from '../../auxiliary/lange';
import { BALANCE_JOBS, scales } from '../../nonsymmetric/balance/balance';
import { restoreVector } from '../../auxiliary/range';
import { balancePencil, type PencilBalancing } from '../balance/balance';
import { pencilConditions } from '../condition/conditions';
import { pencilEigenvectors } from '../eigenvectors/vectors';
import { type PencilArguments, PencilDriver } from './arguments';
import { pencilEigensystem } from './eigensystem';
import type { PencilProblem, PencilScaling } from './steps';

interface ExpertArguments {
  readonly balanc: string;
  readonly sense: string;
  readonly ilo: Int32Array;
  readonly ihi: Int32Array;
  readonly lscale: Float64Array;
  readonly rscale: Float64Array;
  readonly abnrm: Float64Array;
  readonly bbnrm: Float64Array;
  readonly rconde: Float64Array | null;
  readonly rcondv: Float64Array | null;
  readonly iwork: Int32Array | null;
  readonly bwork: LogicalArray | null;
}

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

function ggevx(call: Call, args: PencilArguments, expert: ExpertArguments): number {
  const { n } = args;
  const isReal = call.width === REAL;
  const job = call.option(1, 'balanc', expert.balanc, BALANCE_JOBS);
  const driver = new PencilDriver(call, args, 'v', 2);
  const sense = call.option(4, 'sense', expert.sense, ['N', 'E', 'V', 'B']);
  driver.checkSizes(5);
  const least = leastWorkspace(isReal, n, sense, scales(job) || driver.wantsVectors);
  call.workspace(isReal ? 26 : 25, 'work', args.work, args.lwork, least);
  if (!call.proceed()) return call.info;
  if (n === 0) return call.finish();
  const ilo = call.integers('ilo', expert.ilo, 1);
  const ihi = call.integers('ihi', expert.ihi, 1);
  const rows = call.vector('lscale', expert.lscale, n, 'out', REAL);
  const columns = call.vector('rscale', expert.rscale, n, 'out', REAL);
  const norms = {
    a: call.vector('abnrm', expert.abnrm, 1, 'out', REAL),
    b: call.vector('bbnrm', expert.bbnrm, 1, 'out', REAL),
  };
  const conditions = sense === 'E' || sense === 'B' ? call.vector('rconde', expert.rconde, n, 'out', REAL) : null;
  const separations = sense === 'V' || sense === 'B' ? call.vector('rcondv', expert.rcondv, n, 'out', REAL) : null;
  if (separations) call.fixedWorkspace('iwork', expert.iwork, n + (isReal ? 6 : 2), INTEGER);
  if (sense !== 'N' && expert.bwork) call.logicals('bwork', expert.bwork, n);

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
    const inspect = sense === 'N' ? null : (): boolean => estimateConditions(problem, conditions, separations);
    return pencilEigensystem(problem, { balance, inspect });
  };
  return driver.run(solve, (scales(job) ? 6 : 2) * n);
}

/**
 * As dggev, with a choice of balancing and with reciprocal condition numbers, which are those of the balanced pencil.
 *
 * @param balanc - 'P' to permute, 'S' to scale, 'B' for both, 'N' for neither.
 * @param jobvl - 'V' to compute left eigenvectors, uᴴ A = λ uᴴ B; else 'N'.
 * @param jobvr - 'V' to compute right eigenvectors, A v = λ B v; else 'N'.
 * @param sense - 'E' for `rconde`, 'V' for `rcondv`, 'B' for both, 'N' for neither.
 * @param n - Order of A and B.
 * @param a - A; overwritten, with the Schur form of the balanced pencil if vectors are asked for.
 * @param lda - Leading dimension of `a`.
 * @param b - B; overwritten likewise.
 * @param ldb - Leading dimension of `b`.
 * @param alphar - Receives the real parts of the numerators of the eigenvalues.
 * @param alphai - Receives their imaginary parts. A complex pair is adjacent, with the positive one first.
 * @param beta - Receives the denominators. Zero marks an infinite eigenvalue, or with a zero numerator a singular
 *   pencil.
 * @param vl - If asked for, receives the left eigenvectors as columns, each scaled so that its largest |re| + |im| is
 *   1. For a pair in places j and j + 1, the vectors are column j ± i column j + 1.
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - If asked for, receives the right eigenvectors likewise.
 * @param ldvr - Leading dimension of `vr`.
 * @param ilo - Receives what dggbal gives.
 * @param ihi - Receives what dggbal gives.
 * @param lscale - Receives what dggbal gives.
 * @param rscale - Receives what dggbal gives.
 * @param abnrm - Receives the 1-norm of the balanced A.
 * @param bbnrm - Receives the 1-norm of the balanced B.
 * @param rconde - If asked for, receives the reciprocal condition number of each eigenvalue.
 * @param rcondv - If asked for, receives an estimate of that of each eigenvector.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 2n), 6n with scaling or vectors, 10n for `rconde`, and 2n (n + 4) +
 *   16 for `rcondv`; -1 for a query.
 * @param iwork - Workspace of length n + 6 for `rcondv`, or null.
 * @param bwork - Workspace of length n for condition numbers, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; -6 or -8 if A or B holds NaN or Inf; i from 1 to n if the QZ algorithm
 *   failed, and only eigenvalues i + 1 to n are known; n + 2 if the eigenvectors could not be computed.
 * @category Generalized drivers
 */
export function dggevx(
  balanc: string,
  jobvl: string,
  jobvr: string,
  sense: string,
  n: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  alphar: Float64Array,
  alphai: Float64Array,
  beta: Float64Array,
  vl: Float64Array | null,
  ldvl: number,
  vr: Float64Array | null,
  ldvr: number,
  ilo: Int32Array,
  ihi: Int32Array,
  lscale: Float64Array,
  rscale: Float64Array,
  abnrm: Float64Array,
  bbnrm: Float64Array,
  rconde: Float64Array | null,
  rcondv: Float64Array | null,
  work: Float64Array | null,
  lwork: number,
  iwork: Int32Array | null,
  bwork: LogicalArray | null,
  info?: Int32Array,
): number {
  const pencil = { n, a, lda, b, ldb, alpha: alphar, alphai, beta };
  const vectors = { jobl: jobvl, jobr: jobvr, vl, ldvl, vr, ldvr };
  const args = { ...pencil, ...vectors, work, lwork };
  const expert = { balanc, sense, ilo, ihi, lscale, rscale, abnrm, bbnrm, rconde, rcondv, iwork, bwork };
  return ggevx(new Call('dggevx', REAL, info), args, expert);
}

/**
 * As zggev, with a choice of balancing and with reciprocal condition numbers, which are those of the balanced pencil.
 *
 * @param balanc - 'P' to permute, 'S' to scale, 'B' for both, 'N' for neither.
 * @param jobvl - 'V' to compute left eigenvectors, uᴴ A = λ uᴴ B; else 'N'.
 * @param jobvr - 'V' to compute right eigenvectors, A v = λ B v; else 'N'.
 * @param sense - 'E' for `rconde`, 'V' for `rcondv`, 'B' for both, 'N' for neither.
 * @param n - Order of A and B.
 * @param a - A; overwritten, with the Schur form of the balanced pencil if vectors are asked for.
 * @param lda - Leading dimension of `a`.
 * @param b - B; overwritten likewise.
 * @param ldb - Leading dimension of `b`.
 * @param alpha - Receives the numerators of the eigenvalues.
 * @param beta - Receives the denominators. Zero marks an infinite eigenvalue, or with a zero numerator a singular
 *   pencil.
 * @param vl - If asked for, receives the left eigenvectors as columns, each scaled so that its largest |re| + |im| is
 *   1.
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - If asked for, receives the right eigenvectors likewise.
 * @param ldvr - Leading dimension of `vr`.
 * @param ilo - Receives what zggbal gives.
 * @param ihi - Receives what zggbal gives.
 * @param lscale - Receives what zggbal gives.
 * @param rscale - Receives what zggbal gives.
 * @param abnrm - Receives the 1-norm of the balanced A.
 * @param bbnrm - Receives the 1-norm of the balanced B.
 * @param rconde - If asked for, receives the reciprocal condition number of each eigenvalue.
 * @param rcondv - If asked for, receives an estimate of that of each eigenvector.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, 2n), 4n for `rconde`, and 2n (n + 1) for `rcondv`; -1 for a query.
 * @param rwork - Workspace of length 6n with scaling and otherwise 2n, or null.
 * @param iwork - Workspace of length n + 2 for `rcondv`, or null.
 * @param bwork - Workspace of length n for condition numbers, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; -6 or -8 if A or B holds NaN or Inf; i from 1 to n if the QZ algorithm
 *   failed, and only eigenvalues i + 1 to n are known.
 * @category Generalized drivers
 */
export function zggevx(
  balanc: string,
  jobvl: string,
  jobvr: string,
  sense: string,
  n: number,
  a: ComplexArray,
  lda: number,
  b: ComplexArray,
  ldb: number,
  alpha: ComplexArray,
  beta: ComplexArray,
  vl: ComplexArray | null,
  ldvl: number,
  vr: ComplexArray | null,
  ldvr: number,
  ilo: Int32Array,
  ihi: Int32Array,
  lscale: Float64Array,
  rscale: Float64Array,
  abnrm: Float64Array,
  bbnrm: Float64Array,
  rconde: Float64Array | null,
  rcondv: Float64Array | null,
  work: ComplexArray | null,
  lwork: number,
  rwork: Float64Array | null,
  iwork: Int32Array | null,
  bwork: LogicalArray | null,
  info?: Int32Array,
): number {
  const pencil = { n, a, lda, b, ldb, alpha, beta };
  const vectors = { jobl: jobvl, jobr: jobvr, vl, ldvl, vr, ldvr };
  const args = { ...pencil, ...vectors, work, lwork, rwork };
  const expert = { balanc, sense, ilo, ihi, lscale, rscale, abnrm, bbnrm, rconde, rcondv, iwork, bwork };
  return ggevx(new Call('zggevx', COMPLEX, info), args, expert);
}
