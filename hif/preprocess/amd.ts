import type { CsrMatrix } from '../../sparse/csr';
import { blankIndices, release, type double, type int } from '../../sparse/storage';
import { gather, identityPermutation } from '../../sparse/transform';
import { Buckets } from './buckets';
import { symmetricGraph, type Graph } from './graph';
import { postorder } from './postorder';

function cube(x: double): double {
  return x * x * x;
}

/**
 * Elimination on a quotient graph, after Amestoy, Davis and Duff (1996). A node starts as a variable. Eliminated, it
 * becomes an element: the clique of its neighbours, kept as a list of members rather than as edges. Variables with the
 * same neighbours merge into one, whose weight counts them.
 */
export class QuotientGraph {
  /** The pivots in the order of their elimination. */
  readonly pivots: Int32Array;
  pivotCount = 0;
  /** The element that absorbed an element, or the node that a variable is eliminated with; −1 if there is none. */
  readonly parent: Int32Array;
  /** The variables too well connected to take part. */
  readonly dense: Int32Array;
  denseCount = 0;
  /** The multiply-adds of an LU factorization in this order; in an array, which keeps the class's shape fixed. */
  readonly work = new Float64Array(1);

  // A variable's list holds its elements and then its variables, and never outgrows the room it has in the graph.
  private readonly lists: Int32Array;
  private readonly start: Int32Array;
  private readonly length: Int32Array;
  private readonly elementCount: Int32Array;
  /** The members of the elements, likewise found by `start` and `length`. */
  private members: Int32Array;
  private membersEnd = 0;
  /** The elements that have a place in `members`. */
  private readonly pooled: Int32Array;
  private pooledCount = 0;

  /** Positive for a variable, negated while it is a member of the newest element, and 0 for any other node. */
  private readonly weight: Int32Array;
  /** For a variable a bound on its external degree; for an element the weight of its members. */
  private readonly degree: Int32Array;
  /** For an element the weight of its members outside the newest element, valid if `measuredAt` is that element. */
  private readonly outside: Int32Array;
  private readonly measuredAt: Int32Array;
  private readonly byDegree: Buckets;
  private readonly byHash: Buckets;
  private readonly hash: Int32Array;
  /** Whether each node is in the list that others are being compared with. */
  private readonly marks: Uint8Array;
  private lowestDegree = 0;
  private remaining: int;

  constructor({ size, starts, neighbours }: Graph) {
    this.pivots = blankIndices(size);
    this.dense = blankIndices(size);
    this.pooled = blankIndices(size);
    this.lists = neighbours;
    this.start = starts;
    this.length = new Int32Array(size);
    this.elementCount = new Int32Array(size);
    this.members = blankIndices(4 * size);
    this.parent = new Int32Array(size).fill(-1);
    this.weight = new Int32Array(size);
    this.degree = new Int32Array(size);
    this.outside = new Int32Array(size);
    this.measuredAt = new Int32Array(size).fill(-1);
    this.byDegree = new Buckets(size);
    this.byHash = new Buckets(size);
    this.hash = new Int32Array(size);
    this.marks = new Uint8Array(size);
    const order: double = size;
    const denseDegree = Math.max(16, 10 * Math.sqrt(order));
    for (let i = 0; i < size; i++) {
      this.degree[i] = this.length[i] = starts[i + 1] - starts[i];
      if (this.degree[i] > denseDegree) {
        this.dense[this.denseCount++] = i;
      } else {
        this.weight[i] = 1;
        this.byDegree.add(i, this.degree[i]);
      }
    }
    this.remaining = size - this.denseCount;
    this.work[0] = cube(this.denseCount) / 3;
  }

  eliminateAll(): QuotientGraph {
    while (this.remaining > 0) this.eliminateLowest();
    return this;
  }

  private eliminateLowest(): void {
    while (this.byDegree.first[this.lowestDegree] < 0) this.lowestDegree++;
    const pivot = this.byDegree.first[this.lowestDegree];
    this.byDegree.remove(pivot, this.lowestDegree);
    const before = this.remaining;
    this.formElement(pivot);
    const { members, membersEnd } = this;
    const first = this.start[pivot];
    for (let k = first; k < membersEnd; k++) this.measureElementsOf(members[k], pivot);
    for (let k = first; k < membersEnd; k++) this.pruneList(members[k], pivot);
    for (let k = first; k < membersEnd; k++) this.mergeTwinsOf(members[k]);
    this.finishElement(pivot);
    const border = this.degree[pivot] + this.denseCount;
    const front = border + before - this.remaining;
    this.work[0] += (cube(front) - cube(border)) / 3;
  }

  /** Turns `pivot` into the element of its variables and of the members of its elements, which it absorbs. */
  private formElement(pivot: int): void {
    const { lists, start, length } = this;
    if (this.membersEnd + this.remaining > this.members.length) this.compactMembers();
    this.remaining -= this.weight[pivot];
    this.weight[pivot] = 0;
    const first = this.membersEnd;
    const firstVariable = start[pivot] + this.elementCount[pivot];
    for (let k = start[pivot]; k < firstVariable; k++) {
      const element = lists[k];
      if (this.parent[element] >= 0) continue;
      this.enlist(this.members, start[element], start[element] + length[element]);
      this.parent[element] = pivot;
    }
    this.enlist(lists, firstVariable, start[pivot] + length[pivot]);
    start[pivot] = first;
    this.pivots[this.pivotCount++] = pivot;
    this.pooled[this.pooledCount++] = pivot;
  }

  private enlist(source: Int32Array, from: int, to: int): void {
    const { weight, members } = this;
    for (let k = from; k < to; k++) {
      const variable = source[k];
      if (weight[variable] <= 0) continue;
      weight[variable] = -weight[variable];
      members[this.membersEnd++] = variable;
      this.byDegree.remove(variable, this.degree[variable]);
    }
  }

  /** Moves the elements that are not absorbed to a pool with room to spare. */
  private compactMembers(): void {
    const { start, length, members, pooled } = this;
    let count = 0;
    let used = 0;
    for (let t = 0; t < this.pooledCount; t++) {
      const element = pooled[t];
      if (this.parent[element] >= 0 || length[element] === 0) continue;
      pooled[count++] = element;
      used += length[element];
    }
    this.pooledCount = count;
    const pool = blankIndices(2 * used + 4 * this.weight.length);
    let end = 0;
    for (let t = 0; t < count; t++) {
      const element = pooled[t];
      const from = start[element];
      start[element] = end;
      for (let k = 0; k < length[element]; k++) pool[end++] = members[from + k];
    }
    release(members);
    this.members = pool;
    this.membersEnd = end;
  }

  private measureElementsOf(variable: int, pivot: int): void {
    const { lists, outside, measuredAt, degree } = this;
    const weight = -this.weight[variable];
    for (let k = this.start[variable], end = k + this.elementCount[variable]; k < end; k++) {
      const element = lists[k];
      outside[element] = (measuredAt[element] === pivot ? outside[element] : degree[element]) - weight;
      measuredAt[element] = pivot;
    }
  }

  /** Replaces what the new element covers in a member's list by that element, and sums the degree outside it. */
  private pruneList(variable: int, pivot: int): void {
    const { lists, outside, parent, weight } = this;
    const first = this.start[variable];
    const firstVariable = first + this.elementCount[variable];
    let end = first;
    let degree = 0;
    let hash = 0;
    for (let k = first; k < firstVariable; k++) {
      const element = lists[k];
      if (parent[element] >= 0) continue;
      if (outside[element] === 0) {
        parent[element] = pivot; // Aggressive absorption: it lies within the new element.
      } else {
        lists[end++] = element;
        degree += outside[element];
        hash = (hash + element) | 0;
      }
    }
    const elementsEnd = end;
    for (let k = firstVariable, last = first + this.length[variable]; k < last; k++) {
      const other = lists[k];
      if (weight[other] <= 0) continue;
      lists[end++] = other;
      degree += weight[other];
      hash = (hash + other) | 0;
    }
    if (end === first) {
      // With no neighbour outside the new element, it goes together with the pivot at no further fill.
      this.remaining += weight[variable];
      weight[variable] = 0;
      parent[variable] = pivot;
      return;
    }
    lists[end] = lists[elementsEnd];
    lists[elementsEnd] = lists[first];
    lists[first] = pivot;
    this.elementCount[variable] = elementsEnd - first + 1;
    this.length[variable] = end - first + 1;
    this.degree[variable] = Math.min(this.degree[variable], degree);
    this.hash[variable] = (hash & 0x7fffffff) % weight.length;
    this.byHash.add(variable, this.hash[variable]);
  }

  /** Merges the variables with equal lists in the hash bucket of `member`, and empties that bucket. */
  private mergeTwinsOf(member: int): void {
    const { length, weight } = this;
    if (weight[member] === 0) return;
    const { first, next } = this.byHash;
    const bucket = this.hash[member];
    for (let kept = first[bucket]; kept >= 0 && next[kept] >= 0; kept = next[kept]) {
      this.markList(kept, 1);
      for (let other = next[kept]; other >= 0; other = next[other]) {
        if (length[other] !== length[kept] || !this.isListMarked(other)) continue;
        weight[kept] += weight[other];
        weight[other] = 0;
        this.parent[other] = kept;
        this.byHash.remove(other, bucket);
      }
      this.markList(kept, 0);
    }
    first[bucket] = -1;
  }

  private markList(variable: int, mark: int): void {
    const { lists, marks } = this;
    for (let k = this.start[variable], end = k + this.length[variable]; k < end; k++) marks[lists[k]] = mark;
  }

  private isListMarked(variable: int): boolean {
    for (let k = this.start[variable], end = k + this.length[variable]; k < end; k++) {
      if (!this.marks[this.lists[k]]) return false;
    }
    return true;
  }

  /** Drops the members that are no longer variables and files the others under their new degrees. */
  private finishElement(pivot: int): void {
    const { members, weight, degree } = this;
    const first = this.start[pivot];
    let end = first;
    let total = 0;
    for (let k = first; k < this.membersEnd; k++) {
      const variable = members[k];
      if (weight[variable] === 0) continue;
      weight[variable] = -weight[variable];
      total += weight[variable];
      members[end++] = variable;
    }
    for (let k = first; k < end; k++) {
      const variable = members[k];
      degree[variable] = Math.min(degree[variable] + total, this.remaining) - weight[variable];
      this.byDegree.add(variable, degree[variable]);
      this.lowestDegree = Math.min(this.lowestDegree, degree[variable]);
    }
    degree[pivot] = total;
    this.length[pivot] = end - first;
    this.membersEnd = end;
  }
}

/** The approximate minimum degree ordering, which keeps the fill of an elimination low. It overwrites the graph. */
export function approximateMinimumDegree(graph: Graph): Int32Array {
  const quotient = new QuotientGraph(graph).eliminateAll();
  const { pivots, pivotCount, parent, dense, denseCount } = quotient;
  const order = postorder(gather(pivots, identityPermutation(pivotCount)), parent);
  for (let k = 0; k < denseCount; k++) order[graph.size - denseCount + k] = dense[k];
  return order;
}

/** That ordering for B + Bᵀ, where B = A[rows, columns] and `at` has the pattern of Aᵀ. */
export function minimumDegreeOrder(a: CsrMatrix, at: CsrMatrix, rows: Int32Array, columns: Int32Array): Int32Array {
  return approximateMinimumDegree(symmetricGraph(a, at, rows, columns));
}

/** About how many multiply-adds a complete LU factorization takes in that ordering. It overwrites the graph. */
export function eliminationWork(graph: Graph): double {
  return new QuotientGraph(graph).eliminateAll().work[0];
}
