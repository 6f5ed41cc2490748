/** The workspace arguments that the routines of this chapter share. */
import { type ArrayArgument, type Call, INTEGER } from '../../lib/precision/call';
import { BLOCK_SIZE, tuned } from '../../lib/precision/tuned';
import { REAL, type Width } from '../../lib/precision/views';

/** The least lengths of WORK for a real matrix, of WORK and RWORK for a complex one, and of IWORK. */
export type Lengths = readonly [real: number, complex: number, rwork: number, iwork: number];

export const MINIMAL: Lengths = [1, 1, 1, 1];

/** Declares WORK, RWORK and IWORK, with LWORK at `position`. A length of -1 for any makes a query for all. */
export function declareWorkspaces(
  call: Call,
  position: number,
  [real, complex, reals, integers]: Lengths,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  lrwork: number,
  iwork: Int32Array | null,
  liwork: number,
): void {
  const isReal = call.width === REAL;
  call.queryBy(rwork, lrwork);
  call.queryBy(iwork, liwork);
  call.workspace(position, 'work', work, lwork, Math.max(1, isReal ? real : complex));
  call.workspace(position + 2, 'rwork', rwork, lrwork, Math.max(1, reals), REAL);
  call.workspace(position + (isReal ? 2 : 4), 'iwork', iwork, liwork, Math.max(1, integers), INTEGER);
}

/** The ISPEC values of the two-stage reduction. */
const [BANDWIDTH, REFLECTOR_LENGTH, WORK_LENGTH] = [17, 19, 20];

/** What the reference needs for the second stage's reflectors, and for its other work. Here neither is used. */
interface StageLengths {
  readonly reflectors: number;
  readonly work: number;
}

/** `stage` completes the routine's name. The lengths are those of its manual page, unless they are overridden. */
function stageLengths(width: Width, stage: string, n: number, kd: number, work: number): StageLengths {
  const name = (width === REAL ? 'SYTRD_' : 'HETRD_') + stage;
  const length = (ispec: number, usual: number): number => Math.max(1, tuned(ispec, width, name, usual, [n, kd], 'N'));
  return { reflectors: length(REFLECTOR_LENGTH, 4 * n), work: length(WORK_LENGTH, work) };
}

const panelWidth = (width: Width, n: number, kd: number): number => tuned(BLOCK_SIZE, width, 'GEQRF', 32, [n, kd]);

/** For the reduction of a full matrix to a band. */
export function denseStageLength(width: Width, n: number, kd: number): number {
  const work = n * (kd + Math.max(kd, panelWidth(width, n, kd))) + 2 * kd * kd;
  return stageLengths(width, width === REAL ? 'SY2SB' : 'HE2HB', n, kd, work).work;
}

/** For the reduction of a band to tridiagonal form. */
export function bandStageLengths(width: Width, n: number, kd: number): StageLengths {
  return stageLengths(width, width === REAL ? 'SB2ST' : 'HB2ST', n, kd, (2 * kd + 1) * n + kd);
}

/** For both stages, with the number of diagonals of the band between them. */
export function twoStageLengths(width: Width, n: number): StageLengths & { kd: number } {
  const [name, usual] = width === REAL ? (['SYTRD_2STAGE', 32] as const) : (['HETRD_2STAGE', 16] as const);
  const kd = Math.min(Math.max(1, tuned(BANDWIDTH, width, name, usual, [n], 'N')), 1024);
  const work = n * (2 * kd + 1 + Math.max(kd + 1, panelWidth(width, n, kd))) + 2 * kd * kd;
  return { kd, ...stageLengths(width, '2STAGE', n, kd, work) };
}

/** The share of a _2stage driver's WORK that is meant for the reduction: of a full matrix, or of a band with kd diagonals. */
export function reductionLength({ width }: Call, n: number, kd?: number): number {
  const { reflectors, work } = kd === undefined ? twoStageLengths(width, n) : bandStageLengths(width, n, kd);
  return reflectors + work;
}
