import type { CsrMatrix } from '../../sparse/csr';
import { modulus } from '../../sparse/entries';
import { blankValues, type double, type int } from '../../sparse/storage';
import { entryCount, rowMaxima } from '../../sparse/transform';
import { MinHeap } from './heap';

const OPEN = 0;
const SETTLED = 1;
/** Reached by a search that failed, so on no augmenting path ever after. */
const EXHAUSTED = 2;

/**
 * The assignment problem for the costs w_ij = log(max_k |a_ik| / |a_ij|), by shortest augmenting paths. The duals keep
 * u_i + v_j ≤ w_ij, with equality on matched entries.
 */
export class AssignmentSearch {
  readonly rowOf: Int32Array;
  readonly columnOf: Int32Array;
  readonly u: Float64Array;
  readonly v: Float64Array;
  readonly rowMax: Float64Array;
  // Most rows never enter a search, so their logarithms are taken on demand.
  private readonly costs: Float64Array;
  private readonly hasCosts: Uint8Array;
  private readonly distance: Float64Array;
  private readonly cameFrom: Int32Array;
  private readonly state: Uint8Array;
  private readonly reached: Int32Array;
  private reachedCount = 0;
  private readonly heap: MinHeap;
  /** The nearest unmatched column of the current search, or −1. */
  private goal = -1;

  constructor(private readonly a: CsrMatrix) {
    const n = a.nrows;
    this.rowOf = new Int32Array(n).fill(-1);
    this.columnOf = new Int32Array(n).fill(-1);
    this.u = new Float64Array(n);
    this.v = new Float64Array(n);
    this.rowMax = rowMaxima(a);
    this.costs = blankValues(entryCount(a));
    this.hasCosts = new Uint8Array(n);
    const distance = (this.distance = new Float64Array(n).fill(Infinity));
    this.cameFrom = new Int32Array(n);
    this.state = new Uint8Array(n);
    this.reached = new Int32Array(n);
    this.heap = new MinHeap(distance);
  }

  pair(row: int, column: int): void {
    this.rowOf[column] = row;
    this.columnOf[row] = column;
  }

  /** Starts from v_j = min_i w_ij and u = 0, and matches what is then tight, the diagonal first. */
  matchGreedily(): void {
    const n = this.a.nrows;
    const best = new Float64Array(n);
    const diagonal = new Float64Array(n);
    for (let i = 0; i < n; i++) this.recordRatios(i, best, diagonal);
    this.matchDiagonal(best, diagonal);
    for (let i = 0; i < n; i++) if (this.columnOf[i] < 0) this.matchTightEntry(i, best);
  }

  /** Notes e^(−w_ij) of the diagonal entry, and of each entry that is the best of its column so far. */
  private recordRatios(i: int, best: Float64Array, diagonal: Float64Array): void {
    const { indptr, indices, data, complex } = this.a;
    const largest = this.rowMax[i];
    for (let k = indptr[i], end = indptr[i + 1]; k < end; k++) {
      const j = indices[k];
      const ratio = modulus(data, k, complex) / largest;
      if (ratio > best[j]) best[j] = ratio;
      if (j === i) diagonal[i] = ratio;
    }
  }

  private matchDiagonal(best: Float64Array, diagonal: Float64Array): void {
    for (let j = 0; j < best.length; j++) {
      if (best[j] === 0) continue;
      this.v[j] = -Math.log(best[j]);
      if (diagonal[j] === best[j]) this.pair(j, j);
    }
  }

  private matchTightEntry(i: int, best: Float64Array): void {
    const { indptr, indices, data, complex } = this.a;
    for (let k = indptr[i]; k < indptr[i + 1]; k++) {
      const j = indices[k];
      if (this.rowOf[j] < 0 && best[j] > 0 && modulus(data, k, complex) / this.rowMax[i] === best[j]) {
        this.pair(i, j);
        return;
      }
    }
  }

  /** Dijkstra's search from an unmatched row to the nearest unmatched column, if there is one. */
  augment(root: int): void {
    const { heap, distance, state, reached } = this;
    this.goal = -1;
    this.reachedCount = 0;
    this.relax(root, -1);
    while (heap.size > 0 && (this.goal < 0 || distance[heap.top] < distance[this.goal])) {
      const column = heap.pop();
      state[column] = SETTLED;
      this.relax(this.rowOf[column], column);
    }
    const found = this.goal >= 0;
    if (found) {
      this.updateDuals(root);
      this.flipPath();
    }
    heap.clear();
    for (let t = 0; t < this.reachedCount; t++) {
      distance[reached[t]] = Infinity;
      state[reached[t]] = found ? OPEN : EXHAUSTED;
    }
  }

  /** Extends the search along the entries of `row`, which was reached through the column `via` (−1 at the root). */
  private relax(row: int, via: int): void {
    const { indptr, indices } = this.a;
    const { costs, distance, state, v } = this;
    if (!this.hasCosts[row]) this.computeCosts(row);
    const base: double = via < 0 ? 0 : distance[via];
    const u = this.u[row];
    let bound: double = this.goal < 0 ? Infinity : distance[this.goal];
    for (let k = indptr[row], end = indptr[row + 1]; k < end; k++) {
      const j = indices[k];
      const length = base + Math.max(0, costs[k] - u - v[j]);
      if (!(length < bound && length < distance[j]) || state[j] !== OPEN) continue;
      if (distance[j] === Infinity) this.reached[this.reachedCount++] = j;
      distance[j] = length;
      this.cameFrom[j] = row;
      if (this.rowOf[j] >= 0) {
        this.heap.update(j);
      } else {
        this.goal = j;
        bound = length;
      }
    }
  }

  private computeCosts(row: int): void {
    const { indptr, data, complex } = this.a;
    const logMax = Math.log(this.rowMax[row]);
    for (let k = indptr[row]; k < indptr[row + 1]; k++) this.costs[k] = logMax - Math.log(modulus(data, k, complex));
    this.hasCosts[row] = 1;
  }

  private updateDuals(root: int): void {
    const length = this.distance[this.goal];
    this.u[root] += length;
    for (let t = 0; t < this.reachedCount; t++) {
      const j = this.reached[t];
      if (this.state[j] !== SETTLED) continue;
      this.v[j] -= length - this.distance[j];
      this.u[this.rowOf[j]] += length - this.distance[j];
    }
  }

  private flipPath(): void {
    for (let column = this.goal; column >= 0;) {
      const row = this.cameFrom[column];
      const previous = this.columnOf[row];
      this.pair(row, column);
      column = previous;
    }
  }
}

/** The solution of the assignment problem. Rows and columns that cannot be matched have the partner −1. */
export interface Assignment {
  rowOf: Int32Array;
  columnOf: Int32Array;
  u: Float64Array;
  v: Float64Array;
  rowMax: Float64Array;
}

export function assign(a: CsrMatrix): Assignment {
  const search = new AssignmentSearch(a);
  const { rowOf, columnOf, u, v, rowMax } = search;
  search.matchGreedily();
  for (let i = 0; i < a.nrows; i++) if (columnOf[i] < 0) search.augment(i);
  return { rowOf, columnOf, u, v, rowMax };
}
