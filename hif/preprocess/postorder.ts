import type { int } from '../../sparse/storage';

/** For each node the pivot that it is eliminated with (itself, if it is one), or −1 for a node that was set aside. */
function leadersOf(pivots: Int32Array, parent: Int32Array): Int32Array {
  const leader = new Int32Array(parent.length).fill(-1);
  for (let k = 0; k < pivots.length; k++) leader[pivots[k]] = pivots[k];
  for (let node = 0; node < parent.length; node++) {
    let top = node;
    while (leader[top] < 0 && parent[top] >= 0) top = parent[top];
    for (let link = node; link !== top; link = parent[link]) leader[link] = leader[top];
  }
  return leader;
}

function groupSizes(leader: Int32Array): Int32Array {
  const sizes = new Int32Array(leader.length);
  for (let node = 0; node < leader.length; node++) if (leader[node] >= 0) sizes[leader[node]]++;
  return sizes;
}

/** For each pivot how many nodes lie in the subtrees of its children. */
function descendantCounts(pivots: Int32Array, parent: Int32Array, groupSize: Int32Array): Int32Array {
  const counts = new Int32Array(parent.length);
  for (let k = 0; k < pivots.length; k++) {
    const pivot = pivots[k];
    if (parent[pivot] >= 0) counts[parent[pivot]] += counts[pivot] + groupSize[pivot];
  }
  return counts;
}

/** Where each pivot's group starts. Parents come after their children, so going backwards places them first. */
function groupStarts(pivots: Int32Array, parent: Int32Array, groupSize: Int32Array, total: int): Int32Array {
  const descendants = descendantCounts(pivots, parent, groupSize);
  const starts = new Int32Array(parent.length);
  // Indexed by parent + 1, so that the roots share the whole range.
  const freeEnd = new Int32Array(parent.length + 1).fill(total, 0, 1);
  for (let k = pivots.length - 1; k >= 0; k--) {
    const pivot = pivots[k];
    starts[pivot] = freeEnd[pivot + 1] = freeEnd[parent[pivot] + 1] - groupSize[pivot];
    freeEnd[parent[pivot] + 1] = starts[pivot] - descendants[pivot];
  }
  return starts;
}

/**
 * Lists each subtree of an elimination forest in one piece, children first. The fill is that of the order of `pivots`,
 * but columns that work on the same rows end up side by side in memory. The `parent` of a node that is no pivot leads
 * to the pivot it goes with. Places are left free at the end for nodes that have none.
 */
export function postorder(pivots: Int32Array, parent: Int32Array): Int32Array {
  const leader = leadersOf(pivots, parent);
  const groupSize = groupSizes(leader);
  let total = 0;
  for (let k = 0; k < pivots.length; k++) total += groupSize[pivots[k]];
  const starts = groupStarts(pivots, parent, groupSize, total);
  const order = new Int32Array(parent.length);
  for (let node = parent.length - 1; node >= 0; node--) {
    const pivot = leader[node];
    if (pivot >= 0) order[starts[pivot] + (pivot === node ? 0 : --groupSize[pivot])] = node;
  }
  return order;
}
