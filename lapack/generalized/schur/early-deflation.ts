/** Aggressive early deflation (Kågström and Kressner): converged eigenvalues are sought in a trailing window. */
import { SAFE_MIN, ULP } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { COMPLEX, type Matrix, REAL } from '../../../lib/precision/views';
import { abs1, conj, mul, realPart, type Scalar } from '../../../lib/scalar';
import { copyMatrix } from '../../auxiliary/lacpy';
import { setIdentity } from '../../auxiliary/laset';
import { isPairAt } from '../../nonsymmetric/blocks/moving-block';
import { reduceToHessenbergTriangular } from '../reduction/reduce';
import { movePencilBlock } from '../reorder/move';
import { ActivePencil } from './active-pencil';
import { iterate } from './iterate';
import { blockShifts, quotient, type Shift } from './shifts';

/** Deflations cluster at the bottom, so the search ends once more rows than this have failed in succession. */
const MOST_MISSES = 8;

/** A copy of the window. A border of one row and column before it has room for the spike. */
interface Window {
  readonly order: number;
  readonly a: Matrix;
  readonly b: Matrix;
  readonly u: Matrix;
  readonly v: Matrix;
  /** The subdiagonal entry that joins it to the rest. The spike is this times the first row of U. */
  readonly link: Scalar;
}

/**
 * Splits off what has converged in the last `order` rows of the block. The other eigenvalues of that window are
 * returned as shifts, the most promising first.
 */
export function deflateEarly(pencil: ActivePencil, order: number): { deflated: number; shifts: Shift[] } {
  const mark = markScratch();
  const top = pencil.last - order + 1;
  pencil.moveWindow(top, pencil.last);
  pencil.flush();
  const window = copyWindow(pencil, top, order);
  const { a, b, u, v } = window;
  const inner = new ActivePencil(true, order, 0, order - 1, a, b, u, v);
  const converged = iterate(inner, scratchVector(order, COMPLEX), scratchVector(order, a.width)) === 0;
  const { kept, tested } = converged ? sortOutConverged(window) : { kept: order, tested: 0 };
  const shifts = converged ? collectShifts(pencil, window, kept, tested) : [];
  if (kept < order) {
    restoreForm(window, kept);
    if (top > pencil.first) pencil.a.setValue(top, top - 1, a.value(0, -1));
    copyMatrix(order, order, a, pencil.a.block(top, top));
    copyMatrix(order, order, b, pencil.b.block(top, top));
    pencil.propagate(u, v);
  }
  releaseScratch(mark);
  return { deflated: order - kept, shifts };
}

function copyWindow(pencil: ActivePencil, top: number, order: number): Window {
  const [a, b, u, v] = [0, 1, 2, 3].map(() => scratchMatrix(order + 1, order + 1, pencil.a.width).block(1, 1));
  copyMatrix(order, order, pencil.a.block(top, top), a);
  copyMatrix(order, order, pencil.b.block(top, top), b);
  setIdentity(order, u);
  setIdentity(order, v);
  return { order, a, b, u, v, link: top > pencil.first ? pencil.a.value(top, top - 1) : 0 };
}

/**
 * Moves blocks whose part of the spike matters to the top. Returns how many rows do not deflate, and how many of
 * those, at the top, were moved there.
 */
function sortOutConverged(window: Window): { kept: number; tested: number } {
  const { order, a, b, u, v } = window;
  let kept = order;
  let tested = 0;
  let misses = 0;
  while (tested < kept) {
    const size = isPairAt(order, a, kept - 2) ? 2 : 1;
    if (hasConverged(window, kept - size, kept - 1)) {
      kept -= size;
      misses = 0;
    } else if ((misses += size) > MOST_MISSES || !movePencilBlock(order, a, b, u, v, kept - size, tested).complete)
      break;
    else tested += size;
  }
  return { kept, tested };
}

function hasConverged({ a, u, link }: Window, first: number, last: number): boolean {
  const coupling = first < last ? Math.sqrt(a.abs(last, first)) * Math.sqrt(a.abs(first, last)) : 0;
  const size = a.abs1(last, last) + coupling || abs1(link);
  return abs1(link) * Math.max(u.abs1(0, first), u.abs1(0, last)) <= Math.max(SAFE_MIN, ULP * size);
}

/** The finite eigenvalues of the first `kept` rows, in the order in which they lay from the bottom up. */
function collectShifts(pencil: ActivePencil, { order, a, b }: Window, kept: number, tested: number): Shift[] {
  const shifts: Shift[] = [];
  let unpaired: number | null = null;
  for (let k = 0; k < kept; k++) {
    const j = k < tested ? k : kept - 1 - (k - tested);
    if (isPairAt(order, a, j - 1) || b.abs(j, j) <= pencil.sizeB.tolerance) continue;
    const shift = quotient(pencil, a.value(j, j), b.value(j, j));
    if (isPairAt(order, a, j)) shifts.push(blockShifts(pencil, a.block(j, j), b.block(j, j)));
    else if (a.width !== REAL) shifts.push(shift);
    else if (unpaired === null) unpaired = realPart(shift);
    else {
      shifts.push({ re1: unpaired, re2: realPart(shift), im: 0 });
      unpaired = null;
    }
  }
  return shifts;
}

/** Reduces the rows that stay, with their spike in the border, to Hessenberg-triangular form. */
function restoreForm({ order, a, b, u, v, link }: Window, kept: number): void {
  for (let i = 0; i < kept; i++) a.setValue(i, -1, mul(link, conj(u.value(0, i))));
  reduceToHessenbergTriangular(order + 1, 0, kept, a.block(-1, -1), b.block(-1, -1), u.block(-1, -1), v.block(-1, -1));
}
