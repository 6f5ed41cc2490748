/**
 * Eigenvectors of a form that holds Inf or NaN. Products that serve many vectors at once would spread these to all of
 * them. So the vectors are computed with zeros in their place, and those that depend on one are marked afterwards.
 */
import { fill } from '../../../blas/core/level1';
import type { Matrix } from '../../../lib/precision/views';
import { complex } from '../../../lib/scalar';
import { isFiniteMatrix } from '../../auxiliary/lange';
import type { DiagonalBlock } from '../blocks/blocks';

/**
 * Fills with NaN the vectors of the `wanted` blocks whose substitution meets an Inf or NaN.
 *
 * @param form - T, or S and P, of which the second is triangular.
 */
export function markSpoiledVectors(
  n: number,
  form: Matrix[],
  blocks: DiagonalBlock[],
  wanted: DiagonalBlock[],
  vl: Matrix | null,
  vr: Matrix | null,
): void {
  const mark = (v: Matrix, spoiled: Set<DiagonalBlock>): void => {
    let j = 0;
    for (const block of wanted) {
      for (let k = 0; k < block.order; k++, j++) if (spoiled.has(block)) fill(n, complex(NaN, NaN), v.column(0, j));
    }
  };
  const inColumns = spoiledBlocks(blocks, (own, earlier) => coupling(form, earlier, own));
  const inRows = spoiledBlocks([...blocks].reverse(), (own, later) => coupling(form, own, later));
  if (vr) mark(vr, inColumns);
  if (vl) mark(vl, inRows);
}

type Coupling = 'zero' | 'finite' | 'not finite';

/** A vector is spoiled by its own lines of the form, or through a nonzero that ties it to a spoiled block before it. */
function spoiledBlocks(
  blocks: DiagonalBlock[],
  between: (own: DiagonalBlock, other: DiagonalBlock) => Coupling,
): Set<DiagonalBlock> {
  const spoiled = new Set<DiagonalBlock>();
  blocks.forEach((own, k) => {
    for (let l = k; l >= 0 && !spoiled.has(own); l--) {
      const kind = between(own, blocks[l]);
      if (kind === 'not finite' || (kind === 'finite' && spoiled.has(blocks[l]))) spoiled.add(own);
    }
  });
  return spoiled;
}

/** What the form holds in the rows of one block and the columns of another. */
function coupling(form: Matrix[], rows: DiagonalBlock, columns: DiagonalBlock): Coupling {
  let kind: Coupling = 'zero';
  for (const [k, matrix] of form.entries()) {
    const part = matrix.block(rows.top, columns.top);
    if (!isFiniteMatrix(rows.order, columns.order, part, k > 0 && rows === columns ? 0 : 1)) return 'not finite';
    for (let j = 0; j < columns.order; j++) {
      for (let i = 0; i < rows.order; i++) if (part.abs1(i, j) > 0) kind = 'finite';
    }
  }
  return kind;
}
