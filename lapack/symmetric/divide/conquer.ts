/** Cuppen's divide and conquer for a tridiagonal matrix, with the reference's tree and so its signs. */
import { gemm } from '../../../blas/core/gemm';
import { maxAbs } from '../../../blas/core/norms';
import { EPS } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchVector, uninitializedMatrix } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import { rescaleVector } from '../../auxiliary/lascl';
import { setIdentity } from '../../auxiliary/laset';
import { qrEigensystem, qrEigenvectors } from '../qr/steqr';
import { asReal, sortEigenpairs, type Tridiagonal, widen } from '../tridiagonal';
import { SplitBasis } from './basis';
import { ascendingOrder, deflate } from './deflate';
import { SecularEquation } from './secular';

/** Up to this order the QR iteration takes over. */
export const LEAF_ORDER = 25;

/** Rows of Z that are multiplied at a time. */
const ROW_PANEL = 512;

/** As `qrEigenvectors`: the eigenvalues of T overwrite its diagonal, and Z receives its eigenvectors. Returns INFO. */
export function divideEigenvectors(t: Tridiagonal, z: Matrix): number {
  const { n } = t;
  if (n <= LEAF_ORDER) return qrEigenvectors(t, z);
  const q = asReal(z);
  setIdentity(n, q);
  let info = 0;
  for (let first = 0, order; info === 0 && first < n; first += order) {
    order = t.unreducedOrder(first, EPS);
    if (!solveUnreduced(t.block(first, order), q.block(first, first))) info = (first + 1) * (n + 1) + first + order;
  }
  if (info === 0) sortEigenpairs(n, t.d, n, q);
  widen(n, n, z);
  return info;
}

/** As `qrEigensystem`: the square matrix Z is multiplied by the eigenvectors. */
export function divideEigensystem(t: Tridiagonal, z: Matrix): number {
  const { n } = t;
  if (n <= LEAF_ORDER) return qrEigensystem(t, z);
  const mark = markScratch();
  const vectors = uninitializedMatrix(n, n, REAL);
  const info = divideEigenvectors(t, vectors);
  const rows = n * z.width;
  const panel = uninitializedMatrix(Math.min(rows, ROW_PANEL), n, REAL);
  for (let i = 0; info === 0 && i < rows; i += ROW_PANEL) {
    const count = Math.min(ROW_PANEL, rows - i);
    const part = asReal(z).block(i, 0);
    copyMatrix(count, n, part, panel);
    gemm('N', 'N', count, n, n, 1, panel, vectors, 0, part);
  }
  releaseScratch(mark);
  return info;
}

/** Q starts as the identity. */
function solveUnreduced(t: Tridiagonal, q: Matrix): boolean {
  const { n, d, e } = t;
  if (n <= LEAF_ORDER) return n === 1 || qrEigensystem(t, q) === 0;
  const size = t.largest();
  if (!(size < Infinity)) return false;
  rescaleVector(size, 1, n, d);
  rescaleVector(size, 1, n - 1, e);
  const solved = conquer(t, q, n);
  rescaleVector(1, size, n, d);
  return solved;
}

/**
 * Leaves the eigenpairs in any order. Without the entry that couples them, the halves differ from T by rank one.
 *
 * @param largest - The largest order on this level of the tree, whose leaves are all equally deep.
 */
function conquer(t: Tridiagonal, q: Matrix, largest: number): boolean {
  if (largest <= LEAF_ORDER) return qrEigensystem(t, q) === 0;
  const { n, d, e } = t;
  const half = n >> 1;
  const coupling = e.get(half - 1);
  d.set(half - 1, d.get(half - 1) - Math.abs(coupling));
  d.set(half, d.get(half) - Math.abs(coupling));
  const next = Math.ceil(largest / 2);
  return (
    conquer(t.block(0, half), q, next) &&
    conquer(t.block(half, n - half), q.block(half, half), next) &&
    merge(n, half, coupling, d, q)
  );
}

/** Diagonalizes D + ρ z zᵀ, where the unit vector z comes from the two rows of Q beside the cut. */
function merge(n: number, half: number, coupling: number, d: Vector, q: Matrix): boolean {
  const mark = markScratch();
  const rho = 2 * Math.abs(coupling);
  const z = scratchVector(n, REAL);
  for (let j = 0; j < half; j++) z.set(j, Math.SQRT1_2 * q.get(half - 1, j));
  for (let j = half; j < n; j++) z.set(j, Math.sign(coupling) * Math.SQRT1_2 * q.get(half, j));

  const basis = new SplitBasis(n, n, half, half, q);
  const tolerance = 8 * EPS * Math.max(maxAbs(n, d), maxAbs(n, z));
  const deflation = deflate(ascendingOrder(0, n, d), z, tolerance / rho, (i, j, c, s) => {
    const gap = d.get(j) - d.get(i);
    if (Math.abs(gap * c * s) > tolerance) return false;
    basis.rotate(i, j, c, s);
    d.set(i, d.get(i) + gap * s * s);
    d.set(j, d.get(j) - gap * s * s);
    return true;
  });

  const { kept, deflated } = deflation;
  const k = kept.length;
  const equation = new SecularEquation(k, gather(kept, d), gather(kept, z), rho, false);
  const solved = equation.solve();
  if (solved) {
    const settled = gather(deflated, d);
    const places = basis.combine(deflation, (i, x) => {
      const length = equation.vector(i, x);
      // A lone vector keeps its sign.
      return k === 1 ? x.get(0) : length;
    });
    for (let i = 0; i < k; i++) d.set(i, equation.root(i));
    places.forEach((place, i) => d.set(place, settled.get(i)));
  }
  releaseScratch(mark);
  return solved;
}

function gather(indices: number[], x: Vector): Vector {
  const gathered = scratchVector(indices.length, REAL);
  indices.forEach((index, i) => gathered.set(i, x.get(index)));
  return gathered;
}
