/** Divide and conquer with the singular vectors left as products of their steps, in O(n log n) storage. */
import { gemm } from '../../../blas/core/gemm';
import { copy, fill, realRotate, scale } from '../../../blas/core/level1';
import { markScratch, releaseScratch, scratchMatrix, uninitializedMatrix } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import type { Node, VectorStore } from './divide';
import type { Hand, Merge } from './merge';

/** Vectors of a merge that exist at one time. */
const PANEL = 64;

export class CompactVectors implements VectorStore {
  readonly leaves: { node: Node; left: Matrix; right: Matrix }[] = [];
  /** Children come before their parent. */
  readonly merges: { node: Node; merge: Merge }[] = [];
  /** The first and last rows of each finished node's V, which are all that the next merge needs. */
  private readonly edges: Matrix;

  constructor(n: number) {
    this.edges = scratchMatrix(2, n, REAL);
  }

  addLeaf(node: Node, left: Matrix, right: Matrix): void {
    const { first, columns } = node;
    this.leaves.push({ node, left, right });
    copy(columns, right.row(0, 0), this.edges.row(0, first));
    copy(columns, right.row(columns - 1, 0), this.edges.row(1, first));
  }

  innerRows({ first }: Node): [Vector, Vector] {
    return [this.edges.row(1, first), this.edges.row(0, first)];
  }

  addMerge(node: Node, merge: Merge): number[] {
    const edges = this.edges.block(0, node.first);
    const below = merge.middle + 1;
    fill(below, 0, edges.row(1, 0));
    fill(node.columns - below, 0, edges.row(0, below));
    multiplyByMerge(merge, 'right', 2, edges);
    this.merges.push({ node, merge });
    return merge.deflated.map((_, j) => merge.kept.length + j);
  }

  /** C = C U, for a real C with m rows. */
  multiplyByU(m: number, c: Matrix): void {
    for (const { node, left } of this.leaves) multiplyByLeaf('N', m, node.rows, left, c.block(0, node.first));
    for (const { node, merge } of this.merges) multiplyByMerge(merge, 'left', m, c.block(0, node.first));
  }

  /** C = C Uᵀ or C Vᵀ, for a real C with m rows. */
  multiplyByTranspose(hand: Hand, m: number, c: Matrix): void {
    for (const { node, merge } of [...this.merges].reverse()) undoMerge(merge, hand, m, c.block(0, node.first));
    for (const { node, [hand]: vectors } of this.leaves) {
      multiplyByLeaf('T', m, hand === 'left' ? node.rows : node.columns, vectors, c.block(0, node.first));
    }
  }
}

function multiplyByLeaf(trans: 'N' | 'T', m: number, n: number, vectors: Matrix, c: Matrix): void {
  const mark = markScratch();
  const held = uninitializedMatrix(m, n, REAL);
  copyMatrix(m, n, c, held);
  gemm('N', trans, m, n, n, 1, held, vectors, 0, c);
  releaseScratch(mark);
}

/** C = C W, where W takes the halves' vectors to the merged ones. */
function multiplyByMerge(merge: Merge, hand: Hand, m: number, c: Matrix): void {
  const { kept, deflated, block } = merge;
  const k = kept.length;
  for (const [i, j, cosine, sine] of merge.turnsOf(hand)) realRotate(m, c.column(0, i), c.column(0, j), cosine, sine);
  const mark = markScratch();
  const sorted = uninitializedMatrix(m, block.rows, REAL);
  [...kept, ...deflated].forEach((j, i) => copy(m, c.column(0, j), sorted.column(0, i)));
  forEachPanel(merge, hand, (first, count, w) => gemm('N', 'N', m, count, k, 1, sorted, w, 0, c.block(0, first)));
  copyMatrix(m, deflated.length, sorted.block(0, k), c.block(0, k));
  releaseScratch(mark);
}

/** C = C Wᵀ. */
function undoMerge(merge: Merge, hand: Hand, m: number, c: Matrix): void {
  const { kept, deflated, block } = merge;
  const k = kept.length;
  const mark = markScratch();
  const sorted = scratchMatrix(m, block.rows, REAL);
  copyMatrix(m, deflated.length, c.block(0, k), sorted.block(0, k));
  forEachPanel(merge, hand, (first, count, w) => gemm('N', 'T', m, k, count, 1, c.block(0, first), w, 1, sorted));
  [...kept, ...deflated].forEach((j, i) => copy(m, sorted.column(0, i), c.column(0, j)));
  releaseScratch(mark);
  for (const [i, j, cosine, sine] of [...merge.turnsOf(hand)].reverse()) {
    realRotate(m, c.column(0, i), c.column(0, j), cosine, -sine);
  }
}

/** Hands out the unit vectors of the secular equation. The caller releases their scratch storage. */
function forEachPanel(merge: Merge, hand: Hand, use: (first: number, count: number, vectors: Matrix) => void): void {
  const k = merge.kept.length;
  const panel = uninitializedMatrix(k, Math.min(k, PANEL), REAL);
  for (let first = 0; first < k; first += PANEL) {
    const count = Math.min(PANEL, k - first);
    for (let i = 0; i < count; i++) {
      const x = panel.column(0, i);
      scale(k, 1 / merge.coefficients(hand, first + i, x), x);
    }
    use(first, count, panel);
  }
}
