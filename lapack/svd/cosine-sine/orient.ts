/**
 * Taking the adjoint of X, or exchanging both its block rows and its block columns, only moves the minus signs of the CS
 * decomposition. So the narrowest block column can always come first, which keeps both SVDs and their memory small.
 */
import { scaleOrClearMatrix } from '../../../blas/core/level2';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { takeAdjoint } from '../../auxiliary/adjoint';
import { cosineSine } from './decompose';

/** A decomposition as it is asked for. */
export interface Problem {
  readonly m: number;
  readonly p: number;
  readonly q: number;
  /** X₁₁, X₁₂, X₂₁ and X₂₂. */
  readonly blocks: readonly Matrix[];
  /** U₁, U₂, V₁ᴴ and V₂ᴴ, where they are wanted. */
  readonly factors: readonly (Matrix | null)[];
  /** Whether the minus signs go to the lower left block. */
  readonly isOther: boolean;
}

/** The problem of Xᵀ or Xᴴ, in the same arrays: each then stands for its own transpose or adjoint. */
export function transposed({ m, p, q, blocks, factors, isOther }: Problem): Problem {
  const [[x11, x12, x21, x22], [u1, u2, v1h, v2h]] = [blocks, factors];
  return { m, p: q, q: p, blocks: [x11, x21, x12, x22], factors: [v1h, v2h, u1, u2], isOther: !isOther };
}

/** The four blocks of X, of which the first is p × q. */
export function blocksOf(p: number, q: number, x: Matrix): Matrix[] {
  return [x, x.block(0, q), x.block(p, 0), x.block(p, q)];
}

function exchanged({ m, p, q, blocks, factors: [u1, u2, v1h, v2h], isOther }: Problem): Problem {
  return { m, p: m - p, q: m - q, blocks: [...blocks].reverse(), factors: [u2, u1, v2h, v1h], isOther: !isOther };
}

/** Computes the ascending angles and the wanted factors for any partition. Returns INFO. */
export function orientedCosineSine(given: Problem, theta: Vector): number {
  const { m } = given;
  const trans = Math.min(given.p, m - given.p) < Math.min(given.q, m - given.q) ? 'C' : 'N';
  const upright = trans === 'C' ? transposed(given) : given;
  const { p, q, blocks, factors, isOther } = 2 * upright.q > m ? exchanged(upright) : upright;
  const [x11, x12, x21, x22] = blocks;
  const orders = [p, m - p, q, m - q];
  const mark = markScratch();
  const [u1, u2, v1h] = [0, 1, 2].map((i) => factors[i] ?? scratchMatrix(orders[i], orders[i], x11.width));
  const info = cosineSine({ m, p, q, trans, x11, x12, x21, x22 }, theta, { u1, u2, v1h, v2h: factors[3] });
  releaseScratch(mark);
  factors.forEach((factor, i) => {
    if (factor === null) return;
    if (isOther && i % 2 === 1) scaleOrClearMatrix(orders[i], orders[i], -1, factor);
    if (trans === 'C') takeAdjoint(orders[i], factor);
  });
  return info;
}
