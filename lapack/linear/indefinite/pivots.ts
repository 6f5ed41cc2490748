/** The blocks of D and the exchanges that IPIV records for a factorization by diagonal pivoting. */
import type { Uplo } from '../../../blas/core/options';
import type { Call } from '../../../lib/precision/call';

/**
 * How the factors are stored. In the first two forms, the triangular factor is a product of exchanges and eliminations.
 *
 * - `plain`: as by `sytrf`, with one exchange for each block.
 * - `rook`: as by `sytrf_rook`, with one exchange for each row.
 * - `gathered`: as by `sytrf_rk`, with the exchanges of `rook`, one triangular matrix, and D's off-diagonal apart.
 */
export type Form = 'plain' | 'rook' | 'gathered';

/** A pivot of order 1 or 2. Elimination runs down the lower triangle and up the upper one. */
export interface PivotBlock {
  /** The row that elimination meets first, and the one that it meets last: the same for order 1. */
  readonly first: number;
  readonly last: number;
}

export class Pivots {
  /** In the order of elimination. */
  readonly blocks: PivotBlock[] = [];
  /** For each row, the one with which it was exchanged when elimination met it. */
  readonly partners: number[];
  /** The rows whose partners are others, in the order of elimination. */
  readonly exchanged: number[] = [];

  constructor(
    readonly uplo: Uplo,
    readonly n: number,
    ipiv: Int32Array,
    form: Form,
  ) {
    const partners = (this.partners = new Array<number>(n));
    const step = uplo === 'L' ? 1 : -1;
    for (let first = uplo === 'L' ? 0 : n - 1; first >= 0 && first < n;) {
      const last = ipiv[first] > 0 ? first : first + step;
      this.blocks.push({ first, last });
      partners[first] = form === 'plain' && first !== last ? first : Math.abs(ipiv[first]) - 1;
      if (partners[first] !== first) this.exchanged.push(first);
      if (first !== last) {
        partners[last] = -ipiv[last] - 1;
        if (partners[last] !== last) this.exchanged.push(last);
      }
      first = last + step;
    }
  }
}

/** Checks IPIV as an input. `eitherWay` admits the pivots of the other triangle too. */
export function checkedPivots(
  call: Call,
  uplo: Uplo,
  n: number,
  ipiv: Int32Array,
  form: Form,
  eitherWay = false,
): Pivots {
  const pivots = new Pivots(uplo, n, call.integers('ipiv', ipiv, n), form);
  const isRow = (i: number): boolean => i >= 0 && i < n;
  const isPossible = (row: number): boolean => {
    const partner = pivots.partners[row];
    return isRow(row) && isRow(partner) && (eitherWay || (uplo === 'L' ? partner >= row : partner <= row));
  };
  for (const { first, last } of pivots.blocks) {
    if (isPossible(first) && isPossible(last) && (form !== 'plain' || ipiv[first] === ipiv[last])) continue;
    throw new RangeError(
      `${call.name}: ipiv for row ${first + 1} is ${ipiv[first]}, which no factorization with uplo '${uplo}' gives`,
    );
  }
  return pivots;
}
