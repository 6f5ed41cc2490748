import type { Graph } from './graph';

/** The reverse Cuthill-McKee ordering, which gathers the entries near the diagonal. */
export function reverseCuthillMcKee({ size, starts, neighbours }: Graph): Int32Array {
  const order = new Int32Array(size);
  const depth = new Int32Array(size).fill(-1);
  const degree = (node: number): number => starts[node + 1] - starts[node];
  const byDegree = (a: number, b: number): number => degree(a) - degree(b) || a - b;

  /** Lists the component of `root` breadth first from `order[first]` on, and returns where it ends. */
  const sweep = (root: number, first: number, sorted: boolean): number => {
    let end = first;
    order[end++] = root;
    depth[root] = 0;
    for (let at = first; at < end; at++) {
      const node = order[at];
      const firstChild = end;
      for (let k = starts[node]; k < starts[node + 1]; k++) {
        if (depth[neighbours[k]] >= 0) continue;
        depth[neighbours[k]] = depth[node] + 1;
        order[end++] = neighbours[k];
      }
      if (sorted && end - firstChild > 1) order.subarray(firstChild, end).sort(byDegree);
    }
    return end;
  };

  /** George and Liu's search: restart from the thinnest of the farthest nodes while that deepens the sweep. */
  const peripheralNode = (start: number, first: number): number => {
    for (let root = start, reach = -1; ;) {
      const end = sweep(root, first, false);
      const deepest = depth[order[end - 1]];
      let farthest = order[end - 1];
      for (let at = first; at < end; at++) {
        if (depth[order[at]] === deepest && byDegree(order[at], farthest) < 0) farthest = order[at];
        depth[order[at]] = -1;
      }
      if (deepest <= reach) return root;
      reach = deepest;
      root = farthest;
    }
  };

  for (let node = 0, listed = 0; node < size; node++) {
    if (depth[node] < 0) listed = sweep(peripheralNode(node, listed), listed, true);
  }
  return order.reverse();
}
