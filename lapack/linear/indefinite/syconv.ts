import { fill, swap } from '../../../blas/core/level1';
import type { Call, FieldArray } from '../../../lib/precision/call';
import type { Matrix } from '../../../lib/precision/views';
import { checkedBlocks, type PivotBlock } from './blocks';

/** Lets each exchange act on the multipliers of earlier blocks too, so that they form one triangular matrix; or undoes that. */
export function gatherExchanges(blocks: PivotBlock[], a: Matrix, undo = false): void {
  const { data, width } = a;
  const rows = Int32Array.from(blocks, ({ last }) => last * width);
  const partners = Int32Array.from(blocks, ({ partner }) => partner * width);
  blocks.forEach(({ first, last }, index) => {
    const later = blocks.length - 1 - index;
    for (let j = Math.min(first, last); j <= Math.max(first, last); j++) {
      for (let part = 0; part < width; part++) {
        const column = a.at(0, j) + part;
        for (let step = 0; step < later; step++) {
          const b = undo ? blocks.length - 1 - step : index + 1 + step;
          const held = data[column + rows[b]];
          data[column + rows[b]] = data[column + partners[b]];
          data[column + partners[b]] = held;
        }
      }
    }
  });
}

/**
 * Converts the factors of {dsytrf|zsytrf} to a unit triangular matrix and D, whose entries off the diagonal are kept
 * apart; or converts them back.
 *
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param way - 'C' to convert, 'R' to revert.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] The factors in one form; on exit in the other.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [in n] The pivots.
 * @param e - [inout n] For each column, its entry of D off the diagonal, or 0: an output for 'C' and an input for 'R'.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsyconv zsyconv
 * @category Indefinite systems
 */
export function syconv(
  call: Call,
  uplo: string,
  way: string,
  n: number,
  a: FieldArray,
  lda: number,
  ipiv: Int32Array,
  e: FieldArray,
): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  const reverts = call.option(2, 'way', way, ['C', 'R']) === 'R';
  call.integer(3, 'n', n, 0);
  call.leading(5, 'lda', lda, n);
  if (!call.proceed()) return call.info;
  const factors = call.triangle('a', a, triangle, n, lda, 'inout');
  const blocks = checkedBlocks(call, triangle, n, ipiv);
  const apart = call.vector('e', e, n, reverts ? 'in' : 'out');
  if (!reverts) fill(n, 0, apart);
  for (const { first, last } of blocks) {
    if (first === last) continue;
    if (reverts) factors.setValue(last, first, apart.value(first));
    else swap(1, factors.column(last, first), apart.from(first));
  }
  gatherExchanges(blocks, factors, reverts);
  return call.finish();
}
