/** Checks of the vectors that hold a general tridiagonal matrix or its factors. */
import type { Access, ArrayArgument, Call } from '../../../lib/precision/call';
import { checkedBandPivots } from '../band/pivots';
import type { Tridiagonal, TridiagonalLu } from './matrices';

/** The subdiagonal, the diagonal and the superdiagonal. */
type Diagonals = [ArrayArgument, ArrayArgument, ArrayArgument];

/** @param suffix - Ends the names of the arguments: 'f' for DLF, DF and DUF. */
export function checkedTridiagonal(
  call: Call,
  n: number,
  [dl, d, du]: Diagonals,
  access: Access,
  suffix = '',
): Tridiagonal {
  return {
    n,
    below: call.vector(`dl${suffix}`, dl, n - 1, access),
    diagonal: call.vector(`d${suffix}`, d, n, access),
    above: call.vector(`du${suffix}`, du, n - 1, access),
  };
}

export function checkedFactors(
  call: Call,
  n: number,
  diagonals: Diagonals,
  du2: ArrayArgument,
  ipiv: Int32Array,
  access: Access,
  suffix = '',
): TridiagonalLu {
  const { below, diagonal, above } = checkedTridiagonal(call, n, diagonals, access, suffix);
  const second = call.vector('du2', du2, n - 2, access);
  const pivots = access === 'in' ? checkedBandPivots(call, ipiv, n, 1) : call.integers('ipiv', ipiv, n);
  return { n, below, diagonal, above, second, pivots };
}
