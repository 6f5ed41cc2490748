/** The direct swap of diagonal blocks of a real pencil, at least one of them 2 × 2 (Kågström and Poromaa). */
import { ULP } from '../../../lib/precision/machine';
import type { Matrix } from '../../../lib/precision/views';
import type { Doubles } from '../../../lib/scalar';
import { subpencil, unitExponent } from '../pencil';
import { standardizePencilBlock } from '../blocks/lagv2';
import { kroneckerSystem } from '../sylvester/kronecker';
import { SmallReflector } from './small-reflector';
import { SWAP_TOLERANCE } from './swap-entries';
import { LD, S, SwapWindow, T, U, V } from './swap-window';

const window = /* @__PURE__ */ new SwapWindow();
const alternative = /* @__PURE__ */ new SwapWindow();
const reflector = /* @__PURE__ */ new SmallReflector();
const basis = /* @__PURE__ */ Array.from({ length: 2 * LD }, () => NaN);

/**
 * Swaps the block of order `above` in row j with the next one, of order `below`, and standardises both. Changes nothing
 * and returns false if they share an eigenvalue or the swap would not be backward stable.
 */
export function swapBlocks(
  n: number,
  a: Matrix,
  b: Matrix,
  q: Matrix | null,
  z: Matrix | null,
  j: number,
  above: number,
  below: number,
): boolean {
  const order = above + below;
  const weightA = weight(a, j, order, 1);
  const weightB = weight(b, j, order, 0);
  const pencil = { a, b };
  // prettier-ignore
  const system = kroneckerSystem(
    false, above, below, subpencil(pencil, j, j), subpencil(pencil, j + above, j + above),
    subpencil(pencil, j, j + above), weightA, weightB,
  );
  if (system.factor() > 0) return false;
  const scale = system.solve();

  window.load(a, b, j, above, below, weightA, weightB);
  const norm = window.norm(0, order);
  exchangeRows(above, below, system.x, scale);
  exchangeColumns(above, below, system.x, scale);
  if (!(triangularize(below, ULP * norm) <= SWAP_TOLERANCE * norm)) return false;

  if (below === 2) standardize(a, b, j, 0);
  if (above === 2) standardize(a, b, j, below);
  store(S, a, j, below, weightA);
  store(T, b, j, below, weightB);
  for (const matrix of [a, b]) {
    window.transform(V, matrix, j, matrix.at(0, j), 1, matrix.stride);
    window.transform(U, matrix, n - j - order, matrix.at(j, j + order), matrix.stride, 1);
  }
  if (q) window.transform(U, q, n, q.at(0, j), 1, q.stride);
  if (z) window.transform(V, z, n, z.at(0, j), 1, z.stride);
  return true;
}

/** Brings the blocks to unit size, so that neither matrix is negligible beside the other. */
function weight(a: Matrix, j: number, order: number, subdiagonals: number): number {
  let largest = 0;
  for (let column = 0; column < order; column++) {
    const last = Math.min(column + subdiagonals, order - 1);
    for (let row = 0; row <= last; row++) largest = Math.max(largest, Math.abs(a.get(j + row, j + column)));
  }
  return largest > 1 / 16 && largest < 16 ? 1 : 2 ** unitExponent(largest);
}

/** Reflects the rows so that [−L; scale I], the left deflating subspace of the lower block, comes first. */
function exchangeRows(above: number, below: number, solution: Doubles, scale: number): void {
  const l = above * below;
  for (let j = 0; j < below; j++) {
    for (let i = 0; i < LD; i++)
      basis[i + j * LD] = i < above ? -solution[l + i + j * above] : i === above + j ? scale : 0;
  }
  for (let j = 0; j < below; j++) {
    window.reflectRows(reflector.aim(basis, j * LD, 1, j, above + below - 1));
    reflector.apply(basis, below - 1 - j, LD, LD, 1);
  }
}

/** Reflects the columns so that [scale I; Rᵀ], which is orthogonal to its right deflating subspace, comes last. */
function exchangeColumns(above: number, below: number, solution: Doubles, scale: number): void {
  for (let at = 0; at < basis.length; at++) basis[at] = 0;
  for (let i = 0; i < above; i++) {
    basis[i + i * LD] = scale;
    for (let j = 0; j < below; j++) basis[above + j + i * LD] = solution[i + j * above];
  }
  for (let i = above - 1; i >= 0; i--) {
    window.reflectColumns(reflector.aim(basis, i * LD, 1, below + i, 0));
    reflector.apply(basis, i, 0, LD, 1);
  }
}

/**
 * Makes T triangular from the side that disturbs S less, and returns the norm of what is left below the new diagonal
 * blocks of S. The second side is tried only if the first leaves more than `goodEnough`.
 */
function triangularize(leading: number, goodEnough: number): number {
  alternative.copyFrom(window);
  window.triangularizeByRows(reflector);
  const byRows = window.norm(leading, leading);
  if (byRows <= goodEnough) return byRows;
  alternative.triangularizeByColumns(reflector);
  const byColumns = alternative.norm(leading, leading);
  if (byRows <= byColumns) return byRows;
  window.copyFrom(alternative);
  return byColumns;
}

/** Standardises the window's 2 × 2 block in row k, with its future place in A and B as workspace. */
function standardize(a: Matrix, b: Matrix, j: number, k: number): void {
  const { entries } = window;
  const s = a.block(j + k, j + k);
  const t = b.block(j + k, j + k);
  for (let column = 0; column < 2; column++) {
    for (let row = 0, at = k + (k + column) * LD; row < 2; row++, at++) {
      s.set(row, column, entries[S + at]);
      t.set(row, column, entries[T + at]);
    }
  }
  const { csl, snl, csr, snr } = standardizePencilBlock(s, t);
  window.rotateRows(k, csl, snl);
  window.rotateColumns(k, csr, snr);
  for (let column = 0; column < 2; column++) {
    for (let row = 0, at = k + (k + column) * LD; row < 2; row++, at++) {
      entries[S + at] = s.get(row, column);
      entries[T + at] = t.get(row, column);
    }
  }
}

/** Writes S or T back, with exact zeros below the leading block. */
function store(source: number, target: Matrix, j: number, leading: number, weight: number): void {
  const { entries, order } = window;
  for (let column = 0; column < order; column++) {
    for (let row = 0; row < order && row <= column + 1; row++) {
      const isNeglected = row >= leading && column < leading;
      target.set(j + row, j + column, isNeglected ? 0 : entries[source + row + column * LD] / weight);
    }
  }
}
