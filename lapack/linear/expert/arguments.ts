/** Checks of the arguments that condition estimates, refinement and the expert drivers have in common. */
import { describe, typedArrayName } from '../../../lib/arguments';
import { type Access, type ArrayArgument, type Call, INTEGER } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import type { Solutions } from './refinement';
import { firstNonPositive, type Scaling, spread } from './scaling';

/** Checks B, X, FERR and BERR, after `proceed`. B is written only by a driver that equilibrates. */
export function checkedSolutions(
  call: Call,
  n: number,
  nrhs: number,
  b: ArrayArgument,
  ldb: number,
  x: ArrayArgument,
  ldx: number,
  ferr: Float64Array,
  berr: Float64Array,
  scalesB = false,
  accessToX: Access = 'inout',
): Solutions {
  return {
    nrhs,
    b: call.matrix('b', b, n, nrhs, ldb, scalesB ? 'inout' : 'in'),
    x: call.matrix('x', x, n, nrhs, ldx, accessToX),
    ferr: call.array('ferr', ferr, nrhs),
    berr: call.array('berr', berr, nrhs),
  };
}

/** Checks the usual workspaces: 3n elements and n integers for a real routine, 2n elements and n reals otherwise. */
export function checkEstimatorWorkspaces(
  call: Call,
  n: number,
  work: ArrayArgument,
  iwork: Int32Array | null,
  rwork: Float64Array | null,
): void {
  call.fixedWorkspace('work', work, (call.width === REAL ? 3 : 2) * n);
  call.fixedWorkspace('iwork', iwork, n, INTEGER);
  call.fixedWorkspace('rwork', rwork, n, REAL);
}

/** Checks the array that holds EQUED, and returns its letter in upper case. */
export function checkedEqued(call: Call, equed: Uint8Array): string {
  if (typedArrayName(equed) !== 'Uint8Array') {
    throw new TypeError(`${call.name}: equed must be a Uint8Array, but got ${describe(equed)}`);
  }
  if (equed.length < 1) throw new RangeError(`${call.name}: equed needs 1 elements, but has 0`);
  return String.fromCharCode(equed[0]).toUpperCase();
}

/** Checks the caller's own scale factors, the argument at `position`, which must be positive. */
export function checkedScaling(
  call: Call,
  position: number,
  name: string,
  array: Float64Array | null,
  n: number,
): Scaling | undefined {
  if (call.failed) return undefined;
  const factors = call.vector(name, array, n, 'in', REAL);
  call.require(position, firstNonPositive(n, factors) === 0);
  return { factors, ratio: spread(n, factors) };
}
