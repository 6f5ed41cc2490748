import type { CsrMatrix } from '../../sparse/csr';
import { blankIndices, type double, type int } from '../../sparse/storage';
import { entryCount, positionsIn } from '../../sparse/transform';

/** An undirected graph without loops: the neighbours of i run from `starts[i]` up to `starts[i + 1]`. */
export interface Graph {
  size: int;
  starts: Int32Array;
  neighbours: Int32Array;
}

/** Gives `node` the nodes that row `line` of `a` meets as neighbours, but for those it has. */
function link(
  { starts, neighbours }: Graph,
  seenBy: Int32Array,
  node: int,
  a: CsrMatrix,
  line: int,
  nodeOf: Int32Array,
): void {
  const { indptr, indices } = a;
  let next = starts[node + 1];
  for (let k = indptr[line], end = indptr[line + 1]; k < end; k++) {
    const other = nodeOf[indices[k]];
    if (other < 0 || seenBy[other] === node) continue;
    seenBy[other] = node;
    neighbours[next++] = other;
  }
  starts[node + 1] = next;
}

/** The graph of B + Bᵀ, where B = A[rows, columns] and `at` has the pattern of Aᵀ. */
export function symmetricGraph(a: CsrMatrix, at: CsrMatrix, rows: Int32Array, columns: Int32Array): Graph {
  const size = rows.length;
  const graph: Graph = { size, starts: new Int32Array(size + 1), neighbours: blankIndices(2 * entryCount(a)) };
  const seenBy = new Int32Array(size).fill(-1);
  const nodeOfRow = positionsIn(rows, 0, a.nrows);
  const nodeOfColumn = positionsIn(columns, 0, a.nrows);
  for (let node = 0; node < size; node++) {
    seenBy[node] = node;
    graph.starts[node + 1] = graph.starts[node];
    link(graph, seenBy, node, a, rows[node], nodeOfColumn);
    link(graph, seenBy, node, at, columns[node], nodeOfRow);
  }
  return graph;
}

/** The share of the stored entries, diagonal included, whose mirror entry is stored too. */
export function patternSymmetry(a: CsrMatrix, at: CsrMatrix): double {
  const seenBy = new Int32Array(a.nrows).fill(-1);
  let mirrored = 0;
  for (let i = 0; i < a.nrows; i++) {
    for (let k = a.indptr[i], end = a.indptr[i + 1]; k < end; k++) seenBy[a.indices[k]] = i;
    for (let k = at.indptr[i], end = at.indptr[i + 1]; k < end; k++) if (seenBy[at.indices[k]] === i) mirrored++;
  }
  const entries: double = Math.max(1, entryCount(a));
  return mirrored / entries;
}
