/** The reference's layout of compact singular vectors in the arrays Q and IQ, which docs/svd.md describes. */
import { copy } from '../../../blas/core/level1';
import type { Uplo } from '../../../blas/core/options';
import { scratchVector } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import { reorient } from '../../orthogonal/qr/layout';
import { CompactVectors } from './compact';
import { divideAndConquer, LEAF_SIZE, type Node, treeDepth } from './divide';
import type { Merge } from './merge';

/** The first column of each part. Both arrays have n rows. */
export class CompactLayout {
  readonly u: number;
  readonly vt: number;
  readonly difl: number;
  readonly difr: number;
  readonly z: number;
  /** C, then S. */
  readonly c: number;
  readonly poles: number;
  readonly givnum: number;
  readonly realColumns: number;
  readonly k = 1;
  readonly givptr = 2;
  readonly perm = 3;
  readonly givcol: number;
  readonly integerColumns: number;

  constructor(
    readonly uplo: Uplo,
    readonly n: number,
  ) {
    const depth = treeDepth(n);
    const isDivided = n > LEAF_SIZE;
    this.u = n === 1 ? 0 : uplo === 'U' ? 2 : 4;
    this.vt = this.u + LEAF_SIZE;
    this.difl = this.vt + LEAF_SIZE + 1;
    this.difr = this.difl + depth;
    this.z = this.difr + 2 * depth;
    this.c = this.z + depth;
    this.poles = this.c + 2;
    this.givnum = this.poles + 2 * depth;
    this.realColumns = isDivided ? this.givnum + 2 * depth : this.vt + n;
    this.givcol = this.perm + depth;
    this.integerColumns = isDivided ? this.givcol + 2 * depth : 1;
  }
}

/** Overwrites d with the singular values of B, descending, and Q and IQ with its vectors. Returns 0, or 1 on failure. */
export function compactSvd(layout: CompactLayout, d: Vector, e: Vector, q: Matrix, iq: Int32Array): number {
  const { uplo, n } = layout;
  copy(n, d, q.column(0, 0));
  copy(n - 1, e, q.column(0, 1));
  const vectors = new CompactVectors(n);
  const framing = divideAndConquer(uplo, n, d, e, vectors);
  if (framing === null) return 1;
  framing.rotations.forEach(([c, s], i) => {
    q.set(i, 2, c);
    q.set(i, 3, s);
  });
  for (const { node, left, right } of vectors.leaves) {
    copyMatrix(node.rows, node.rows, left, q.block(node.first, layout.u));
    reorient('LQ', node.columns, node.columns, right, q.block(node.first, layout.vt));
  }
  const x = scratchVector(n, REAL);
  for (const { node, merge } of vectors.merges) {
    storeDeflation(layout, node, merge, q, iq);
    storeEquation(layout, node, merge, q.block(node.first, 0), x);
  }
  framing.exchanges.forEach((j, i) => (iq[i] = j + 1));
  iq[n - 1] = uplo === 'U' ? 1 : 0;
  return 0;
}

/** 0 for the root. */
const levelOf = ({ index }: Node): number => 31 - Math.clz32(index);

function storeDeflation(layout: CompactLayout, node: Node, merge: Merge, q: Matrix, iq: Int32Array): void {
  const { n } = layout;
  const { first, index, origin } = node;
  const level = levelOf(node);
  // The scalars of a level's nodes are listed from the last node to the first.
  const slot = origin + 3 * 2 ** level - 2 - index;
  const [, , c, s] = merge.nullTurn ?? [0, 0, 1, 0];
  q.set(slot, layout.c, c);
  q.set(slot, layout.c + 1, -s);
  iq[slot + n * layout.k] = merge.kept.length;
  iq[slot + n * layout.givptr] = merge.turns.length;
  [...merge.kept, ...merge.deflated].forEach((j, i) => (iq[first + i + n * (layout.perm + level)] = j + 1));
  merge.turns.forEach(([i, j, cosine, sine], t) => {
    iq[first + t + n * (layout.givcol + 2 * level)] = j + 1;
    iq[first + t + n * (layout.givcol + 2 * level + 1)] = i + 1;
    q.set(first + t, layout.givnum + 2 * level, sine);
    q.set(first + t, layout.givnum + 2 * level + 1, cosine);
  });
}

/** Q starts at the node's first row. */
function storeEquation(layout: CompactLayout, node: Node, merge: Merge, q: Matrix, x: Vector): void {
  const { equation, poles, weights } = merge;
  const { k } = equation;
  const level = levelOf(node);
  copy(k, weights, q.column(0, layout.z + level));
  copy(k, poles, q.column(0, layout.poles + 2 * level + 1));
  for (let i = 0; i < k; i++) {
    const root = equation.root(i);
    const above = (j: number): number => -equation.difference(j, i) / (poles.get(j) + root);
    q.set(i, layout.poles + 2 * level, root);
    q.set(i, layout.difl + level, above(i));
    if (i + 1 < k) q.set(i, layout.difr + 2 * level, above(i + 1));
    q.set(i, layout.difr + 2 * level + 1, merge.coefficients('right', i, x));
  }
}
