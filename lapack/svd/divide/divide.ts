/** The singular value decomposition of a bidiagonal matrix by divide and conquer, in any form of the vectors. */
import { swapElements } from '../../../blas/core/elements';
import { copy, scale, swap } from '../../../blas/core/level1';
import { argMaxAbs, maxAbs } from '../../../blas/core/norms';
import type { Uplo } from '../../../blas/core/options';
import { EPS } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { copySign } from '../../../lib/scalar';
import { smallSingularValues } from '../../bidiagonal/decompose';
import { bidiagonalQr, moveAcrossDiagonal } from '../../bidiagonal/qr-iteration';
import { largestModulus } from '../../auxiliary/lange';
import { rescaleVector } from '../../auxiliary/lascl';
import { setIdentity } from '../../auxiliary/laset';
import { Lines } from '../../auxiliary/rotation-log';
import { type Block, Merge } from './merge';

/** The most rows that are left to the QR iteration. */
export const LEAF_SIZE = 25;

/** The levels of merges in a tree. As in the reference's sizes of workspace, orders 14 to 25 count one. */
export function treeDepth(n: number): number {
  return Math.max(0, Math.trunc(Math.log2(n / (LEAF_SIZE + 1))) + 1);
}

/** A block in the tree of an unreduced matrix. The root has index 1, and node i the children 2 i and 2 i + 1. */
export interface Node extends Block {
  readonly index: number;
  /** The first row of the root. */
  readonly origin: number;
}

/** Keeps the singular vectors as the tree is climbed. */
export interface VectorStore {
  addLeaf(node: Node, u: Matrix, v: Matrix): void;
  /** The last row of the upper half's V, and the first row of the lower half's, both indexed by the node's columns. */
  innerRows(node: Node): [Vector, Vector];
  /** Returns the new place of each deflated vector. */
  addMerge(node: Node, merge: Merge): number[];
}

/** What lies between the stored vectors and those of B. */
export interface Framing {
  /** Rotation i, of rows i and i + 1, helped to make a lower B upper. */
  readonly rotations: (readonly [c: number, s: number])[];
  /** The values were sorted by exchanging each, in turn, with the one named here. */
  readonly exchanges: number[];
  /** The stored vector of each value. */
  readonly order: number[];
}

/** Overwrites d with the singular values of B, descending, and destroys e. Null tells of failure, as on NaN or Inf. */
export function divideAndConquer(uplo: Uplo, n: number, d: Vector, e: Vector, store: VectorStore): Framing | null {
  if (!Number.isFinite(Math.max(largestModulus(n, d), largestModulus(n - 1, e)))) return null;
  const [d0, e0] = [scratchVector(n, REAL), scratchVector(n, REAL)];
  copy(n, d, d0);
  copy(n - 1, e, e0);
  const rotations: Framing['rotations'] = [];
  if (uplo === 'L') moveAcrossDiagonal(n, d, e, (c, s) => rotations.push([c, s]));

  const isDivided = n > LEAF_SIZE;
  const unit = (isDivided && Math.max(maxAbs(n, d), maxAbs(n - 1, e))) || 1;
  rescaleVector(unit, 1, n, d);
  rescaleVector(unit, 1, n - 1, e);
  for (let first = 0, end = 1; end <= n; end++) {
    if (end < n && !(isDivided && Math.abs(e.get(end - 1)) < 0.9 * EPS)) continue;
    const rows = end - first;
    const root = { first, rows, columns: rows, index: 1, origin: first };
    if (first === n - 1) solveLastEntry(root, d, store);
    else if (!solve(root, rows > LEAF_SIZE ? treeDepth(rows) : 0, d, e, store)) return null;
    first = end;
  }
  rescaleVector(1, unit, n, d);

  const order = Array.from({ length: n }, (_, i) => i);
  const exchanges = selectionSort(n, d, argMaxAbs);
  exchanges.forEach((j, i) => ([order[i], order[j]] = [order[j], order[i]]));
  if (isDivided) refineSmallValues(uplo, n, d0, e0, d);
  return { rotations, exchanges, order };
}

/**
 * Merging leaves errors of the size of the largest value's rounding. Values in s that have lost half their digits to it
 * are replaced by those of dqds on (d, e), which fit the vectors as well.
 */
function refineSmallValues(uplo: Uplo, n: number, d: Vector, e: Vector, s: Vector): void {
  const small = Math.sqrt(EPS) * s.get(0);
  if (s.get(n - 1) >= small || smallSingularValues(uplo, n, d, e, 2 * small) !== 0) return;
  for (let i = 1; i < n; i++) if (s.get(i) < small) s.set(i, Math.min(d.get(i), s.get(i - 1)));
}

function solve(node: Node, depth: number, d: Vector, e: Vector, store: VectorStore): boolean {
  const { first, rows, columns, index, origin } = node;
  if (depth === 0) return solveLeaf(node, d.from(first), e.from(first), store);
  const middle = rows >> 1;
  const below = middle + 1;
  const upper = { first, rows: middle, columns: below, index: 2 * index, origin };
  const lower = { first: first + below, rows: rows - below, columns: columns - below, index: 2 * index + 1, origin };
  if (!solve(upper, depth - 1, d, e, store) || !solve(lower, depth - 1, d, e, store)) return false;

  const values = d.from(first);
  const [alpha, beta] = [values.get(middle), e.get(first + middle)];
  const unit = Math.max(maxAbs(rows, values), Math.abs(beta));
  const z = scratchVector(columns, REAL);
  const [above, beneath] = store.innerRows(node);
  for (let j = 0; j < columns; j++) z.set(j, (j < below ? alpha * above.get(j) : beta * beneath.get(j)) / unit);
  const merge = new Merge(node, values, z, unit);
  if (!merge.equation.solve()) return false;
  merge.storeValues(values, store.addMerge(node, merge));
  return true;
}

/** A leaf's values ascend, as in the reference, which decides the order of the vectors of equal ones. */
function solveLeaf(node: Node, d: Vector, e: Vector, store: VectorStore): boolean {
  const { rows, columns } = node;
  const [u, v] = [identity(rows), identity(columns)];
  const [left, right] = [new Lines(u, 'columns', rows), new Lines(v, 'columns', columns)];
  const mark = markScratch();
  // With a row of zeros a wide block is square. Made lower bidiagonal, it has zeros in its last column too.
  const values = scratchVector(columns, REAL);
  copy(rows, d, values);
  if (columns > rows) moveAcrossDiagonal(columns, values, e, (c, s, i) => right.rotate(i, i + 1, c, s));
  if (bidiagonalQr(columns > rows ? 'L' : 'U', rows, values, e, [left], [right]) !== 0) return false;
  selectionSort(rows, values, argMin).forEach((j, i) => {
    if (j !== i) for (const lines of [left, right]) swap(lines.length, lines.line(i), lines.line(j));
  });
  copy(rows, values, d);
  releaseScratch(mark);
  store.addLeaf(node, u, v);
  return true;
}

/** The reference gives the sign of a lone last entry to the left vector, and of any other to the right one. */
function solveLastEntry(node: Node, d: Vector, store: VectorStore): void {
  const u = identity(1);
  u.set(0, 0, copySign(1, d.get(node.first)));
  scale(1, u.get(0, 0), d.from(node.first));
  store.addLeaf(node, u, identity(1));
}

function identity(n: number): Matrix {
  const matrix = scratchMatrix(n, n, REAL);
  setIdentity(n, matrix);
  return matrix;
}

/** Sorts the values d, and returns the place with which each of the first n − 1 was exchanged. */
function selectionSort(n: number, d: Vector, first: (n: number, x: Vector) => number): number[] {
  const exchanges: number[] = [];
  for (let i = 0; i < n - 1; i++) {
    const j = i + first(n - i, d.from(i));
    swapElements(d, i, d, j);
    exchanges.push(j);
  }
  return exchanges;
}

function argMin(n: number, x: Vector): number {
  let least = 0;
  for (let i = 1; i < n; i++) if (x.get(i) < x.get(least)) least = i;
  return least;
}
