/** The Kronecker systems between diagonal blocks, which all fit in one reusable elimination for each field. */
import { COMPLEX, REAL, type Width } from '../../../lib/precision/views';
import { CompletePivoting } from '../../linear/general/complete-pivoting';

/** The largest order, which is also the leading dimension. */
export const MAX_ORDER = 8;
/** Where the right-hand side starts, as one more column, and a spare vector after it. */
export const RHS = MAX_ORDER * MAX_ORDER;
export const SPARE = RHS + MAX_ORDER;

export type SmallSystem = CompletePivoting;

let realSystem: SmallSystem | undefined;
let complexSystem: SmallSystem | undefined;

/** The one system of a field, which every caller is done with before the next starts. */
export function sharedSystem(width: Width): SmallSystem {
  return width === REAL
    ? (realSystem ??= new CompletePivoting(REAL, MAX_ORDER))
    : (complexSystem ??= new CompletePivoting(COMPLEX, MAX_ORDER));
}
