/** The workspace arguments of the routines that have an integer one, and in the complex field a real one too. */
import { type ArrayArgument, type Call, INTEGER } from '../../lib/precision/call';
import { REAL } from '../../lib/precision/views';

/** The least lengths of WORK for a real matrix, of WORK and RWORK for a complex one, and of IWORK. */
export type Lengths = readonly [real: number, complex: number, rwork: number, iwork: number];

export const MINIMAL: Lengths = [1, 1, 1, 1];

/** Declares them, with LWORK at `position`. A length of -1 for any makes a query for all. */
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
