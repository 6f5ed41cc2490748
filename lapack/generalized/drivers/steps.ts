/** The steps that all generalized drivers share. */
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { copyTriangle } from '../../auxiliary/lacpy';
import { setIdentity } from '../../auxiliary/laset';
import type { ActiveRange } from '../../nonsymmetric/balance/balance';
import { type RangeScaling, restoreVector, scaleIntoRange } from '../../auxiliary/range';
import { factorQr } from '../../orthogonal/qr/geqrf';
import { formQ } from '../../orthogonal/qr/orgqr';
import { multiplyByQ } from '../../orthogonal/qr/ormqr';
import type { Pencil } from '../pencil';
import { reduceToHessenbergTriangular } from '../reduction/reduce';
import { computeGeneralizedSchurForm, type QzSchedule } from '../schur/qz';

/** The eigenvalues alpha / beta. `alpha` is complex in both fields; `beta` has the pencil's. */
export interface Spectrum {
  readonly alpha: Vector;
  readonly beta: Vector;
}

/** A pencil of order n, and where a driver leaves its eigenvalues and the Schur vectors or eigenvectors that are wanted. */
export interface PencilProblem extends Pencil, Spectrum {
  readonly n: number;
  readonly left: Matrix | null;
  readonly right: Matrix | null;
  readonly schedule: QzSchedule;
}

/** How A and B were scaled into range, each by itself. */
export interface PencilScaling {
  readonly a: RangeScaling | null;
  readonly b: RangeScaling | null;
}

export function scalePencilIntoRange({ n, a, b }: PencilProblem): PencilScaling {
  return { a: scaleIntoRange(n, a), b: scaleIntoRange(n, b) };
}

export function restoreSpectrum(scaling: PencilScaling, n: number, { alpha, beta }: Spectrum): void {
  restoreVector(scaling.a, n, alpha);
  restoreVector(scaling.b, n, beta);
}

/**
 * Finds the eigenvalues of a balanced pencil, its Schur vectors, and with `wantSchur` its Schur form. Returns hgeqz's
 * INFO.
 */
export function decomposeBalancedPencil(wantSchur: boolean, problem: PencilProblem, { lo, hi }: ActiveRange): number {
  const { n, a, b, alpha, beta, left, right } = problem;
  if (left) setIdentity(n, left);
  if (right) setIdentity(n, right);
  triangularizeB(problem, lo, hi - lo + 1);
  reduceToHessenbergTriangular(n, lo, hi, a, b, left, right);
  return computeGeneralizedSchurForm(problem.schedule, wantSchur, n, lo, hi, a, b, alpha, beta, left, right);
}

/** Multiplies the m rows from `lo` by the Qᴴ of their QR factorization in B. The reflectors stay below its diagonal. */
function triangularizeB({ n, a, b, left }: PencilProblem, lo: number, m: number): void {
  const mark = markScratch();
  const tau = scratchVector(m, b.width);
  const factors = b.block(lo, lo);
  factorQr(m, n - lo, factors, tau);
  multiplyByQ('L', 'C', m, n - lo, m, factors, tau, a.block(lo, lo));
  if (left) {
    copyTriangle('L', m, m, factors, left.block(lo, lo));
    formQ(m, m, m, left.block(lo, lo), tau);
  }
  releaseScratch(mark);
}
