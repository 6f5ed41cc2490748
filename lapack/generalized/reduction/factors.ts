import type { ArrayArgument, Call } from '../../../lib/precision/call';
import type { Matrix } from '../../../lib/precision/views';
import { setIdentity } from '../../auxiliary/laset';

/** COMPQ or COMPZ: the factor is not wanted, starts as the identity, or starts as given. */
export const FACTOR_OPTIONS = ['N', 'I', 'V'] as const;
type FactorOption = (typeof FACTOR_OPTIONS)[number];

/** Checks the array for Q or Z, if it is wanted. */
export function factorArgument(
  call: Call,
  name: string,
  option: FactorOption,
  array: ArrayArgument,
  n: number,
  ld: number,
): Matrix | null {
  return option === 'N' ? null : call.matrix(name, array, n, n, ld, 'inout');
}

/** Gives the factor its starting value. */
export function startFactor(option: FactorOption, n: number, factor: Matrix | null): Matrix | null {
  if (factor && option === 'I') setIdentity(n, factor);
  return factor;
}
