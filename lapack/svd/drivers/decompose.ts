/** What gesvd and gesdd share: everything but the method for the bidiagonal matrix. */
import { type ArrayArgument, type Call, factorizationOrder } from '../../../lib/precision/call';
import { uninitializedMatrix } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { bidiagonalSvd } from '../../bidiagonal/decompose';
import { copyMatrix } from '../../auxiliary/lacpy';
import { isFiniteMatrix } from '../../auxiliary/lange';
import { fillMatrix } from '../../auxiliary/laset';
import { restoreVector, scaleIntoRange } from '../../auxiliary/range';
import { type BidiagonalForm, bidiagonalForm, type Factors } from '../reduction/bidiagonal-form';

/** All the vectors of one side, the first min(m, n), those over A, or none. */
export type Job = 'A' | 'S' | 'O' | 'N';
export const JOBS = ['A', 'S', 'O', 'N'] as const;

/** The arguments of a driver, once the reference's checks have passed. */
export interface Request {
  readonly m: number;
  readonly n: number;
  readonly a: ArrayArgument;
  readonly lda: number;
  readonly s: Float64Array;
  readonly jobs: readonly [left: Job, right: Job];
  readonly u: ArrayArgument;
  readonly ldu: number;
  readonly vt: ArrayArgument;
  readonly ldvt: number;
  readonly viaTriangle: boolean;
}

/** A request with views for its arrays. */
interface Problem extends Pick<Request, 'm' | 'n' | 'jobs' | 'viaTriangle'> {
  readonly a: Matrix;
  readonly s: Vector;
  readonly u: Matrix;
  readonly vt: Matrix;
}

/** The wanted vectors of one side. They start as those of the identity. */
export interface Vectors extends Factors {
  readonly matrix: Matrix;
  readonly total: number;
  /** How many of them the inner factor reaches. */
  readonly count: number;
}

/** Leaves the singular values in `form.d`, and the vectors of inner · B · innerᴴ in those wanted. Returns INFO. */
export type Method = (form: BidiagonalForm, left: Vectors | null, right: Vectors | null) => number;

/** The QR iteration, whose rotations accumulate in the inner factors. */
export const byQrIteration: Method = ({ uplo, k, d, e }, left, right) => {
  const [u, vt] = [left, right].map((side) => {
    side?.inner.form(side.count, side.matrix);
    return side === null ? [] : [side.inner.lines(side.matrix)];
  });
  return bidiagonalSvd(uplo, k, d, e, u, vt);
};

/** How many vectors of the given length a job stores in its own array. */
export const storedCount = (job: Job, length: number, k: number): number =>
  job === 'A' ? length : job === 'S' ? k : 0;

/**
 * Checks the arrays and runs the driver.
 *
 * @param position - Of A among the arguments.
 * @param unconverged - Receives the off-diagonal entries if the method fails.
 */
export function decompose(
  call: Call,
  position: number,
  request: Request,
  method: Method,
  unconverged?: Vector,
): number {
  const { m, n, jobs, viaTriangle } = request;
  const k = Math.min(m, n);
  if (k === 0) return call.finish();
  const a = call.matrix('a', request.a, m, n, request.lda, 'inout');
  const s = call.vector('s', request.s, k, 'out', REAL);
  const [columns, rows] = [storedCount(jobs[0], m, k), storedCount(jobs[1], n, k)];
  const u = call.matrix('u', columns > 0 ? request.u : null, m, columns, request.ldu, 'out');
  const vt = call.matrix('vt', rows > 0 ? request.vt : null, rows, n, request.ldvt, 'out');
  call.require(position, isFiniteMatrix(m, n, a));
  if (call.failed) return call.info;

  return call.run(factorizationOrder(m, n), () =>
    singularValueDecomposition({ m, n, a, s, jobs, u, vt, viaTriangle }, method, unconverged),
  );
}

/** Decomposes a finite matrix that is not empty. Returns INFO. */
export function singularValueDecomposition(problem: Problem, method: Method, unconverged?: Vector): number {
  const { m, n, a, s, jobs, u, vt } = problem;
  const k = Math.min(m, n);
  const scaling = scaleIntoRange(n, a, m);
  const form = bidiagonalForm(m, n, a, problem.viaTriangle, s);
  const [left, right] = [startVectors(jobs[0], form.q, k, u), startVectors(jobs[1], form.p, k, vt)];
  const info = method(form, left, right);
  for (const side of [left, right]) side?.outer?.transform(side.total, side.matrix);
  if (jobs[0] === 'O') copyMatrix(m, k, left!.matrix, a);
  if (jobs[1] === 'O') copyMatrix(k, n, right!.matrix, a);
  restoreVector(scaling, k, s);
  restoreVector(scaling, k - 1, form.e);
  if (info > 0) for (let i = 0; i < k - 1; i++) unconverged?.set(i, form.e.get(i));
  return info;
}

/** Vectors that are to overwrite A wait in scratch storage while its reflectors are needed. */
function startVectors(job: Job, { inner, outer }: Factors, k: number, own: Matrix): Vectors | null {
  if (job === 'N') return null;
  const whole = outer ?? inner;
  const total = job === 'A' ? whole.order : k;
  const [rows, columns] = whole.shape(total);
  const matrix = job === 'O' ? uninitializedMatrix(rows, columns, own.width) : own;
  fillMatrix('all', rows, columns, 0, 1, matrix);
  return { inner, outer, matrix, total, count: Math.min(total, inner.order) };
}
