/** The equivalence, two permutations and two scalings by powers of ten, that prepares a pencil for the QZ algorithm. */
import { fill, scale, swap } from '../../../blas/core/level1';
import { OVERFLOW, SAFE_MAX, SAFE_MIN, stored } from '../../../lib/precision/machine';
import { scratchVector } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import {
  type ActiveRange,
  type BalanceJob,
  peak,
  permutes,
  scales,
  unbalance,
} from '../../nonsymmetric/balance/balance';
import { type Pencil, subpencil } from '../pencil';
import { balancingExponents } from './exponents';

/** What was done to each row and column: its factor in the active range, and elsewhere the 1-based index of its partner. */
export interface PencilBalancing extends ActiveRange {
  readonly job: BalanceJob;
  readonly rows: Vector;
  readonly columns: Vector;
}

/** Balances the pencil, and records how in the real vectors `rows` and `columns`. */
export function balancePencil(
  job: BalanceJob,
  n: number,
  pencil: Pencil,
  rows = scratchVector(n, REAL),
  columns = scratchVector(n, REAL),
): PencilBalancing {
  const balancing = { job, lo: 0, hi: n - 1, rows, columns };
  fill(n, 1, rows);
  fill(n, 1, columns);
  if (permutes(job)) isolateEigenvalues(n, pencil, balancing);
  if (scales(job) && balancing.lo < balancing.hi) equalizeMagnitudes(n, pencil, balancing);
  return balancing;
}

/** Turns n left and n right vectors of the balanced pencil into those of the original one. */
export function unbalancePencil(
  n: number,
  balancing: PencilBalancing,
  left: Matrix | null,
  right: Matrix | null,
): void {
  // An equivalence has no inverse in it, so both sides behave like the right side of a similarity.
  if (left) unbalance(balancing.job, 'R', n, balancing, balancing.rows, n, left);
  if (right) unbalance(balancing.job, 'R', n, balancing, balancing.columns, n, right);
}

/** Sends rows with at most one nonzero position to the bottom, then such columns to the left. */
function isolateEigenvalues(n: number, { a, b }: Pencil, range: PencilBalancing): void {
  const moveToDiagonal = (i: number, j: number, k: number): void => {
    range.rows.set(k, i + 1);
    range.columns.set(k, j + 1);
    for (const x of [a, b]) {
      if (i !== k) swap(n - range.lo, x.row(i, range.lo), x.row(k, range.lo));
      if (j !== k) swap(range.hi + 1, x.column(0, j), x.column(0, k));
    }
  };
  for (let i = range.hi; i >= 0 && range.hi > 0; i--) {
    const j = soleNonzero(a.row(i, 0), b.row(i, 0), range);
    if (j === null) continue;
    moveToDiagonal(i, j, range.hi);
    i = range.hi--;
  }
  for (let j = range.lo; j <= range.hi && range.lo < range.hi; j++) {
    const i = soleNonzero(a.column(0, j), b.column(0, j), range);
    if (i === null) continue;
    moveToDiagonal(i, j, range.lo);
    j = range.lo++;
  }
}

/** The one position at which x or y is not zero; `hi` if there is none, and null if there are several. */
function soleNonzero(x: Vector, y: Vector, { lo, hi }: ActiveRange): number | null {
  let found = null;
  for (let k = lo; k <= hi; k++) {
    if (x.abs1(k) === 0 && y.abs1(k) === 0) continue;
    if (found !== null) return null;
    found = k;
  }
  return found ?? hi;
}

function equalizeMagnitudes(n: number, pencil: Pencil, { lo, hi, rows, columns }: PencilBalancing): void {
  const { a, b } = pencil;
  const m = hi - lo + 1;
  const exponents = balancingExponents(m, subpencil(pencil, lo, lo));
  for (let i = lo; i <= hi; i++) rows.set(i, scaleLines(exponents[i - lo], n - lo, a.row(i, lo), b.row(i, lo)));
  for (let j = lo; j <= hi; j++) {
    columns.set(j, scaleLines(exponents[m + j - lo], hi + 1, a.column(0, j), b.column(0, j)));
  }
}

/** Multiplies x and y by the nearest power of ten that keeps them in range, and returns it. */
function scaleLines(exponent: number, length: number, x: Vector, y: Vector): number {
  const largest = Math.min(Math.max(peak(length, x), peak(length, y)) || 0, OVERFLOW);
  const digits = Math.max(0, Math.trunc(Math.log10(largest + SAFE_MIN) + 1));
  const nearest = Math.sign(exponent) * Math.round(Math.abs(exponent));
  const power = Math.min(Math.max(nearest, Math.ceil(Math.log10(SAFE_MIN))), Math.floor(Math.log10(SAFE_MAX)) - digits);
  // Parsing gives the correctly rounded power, which ** does not.
  const factor = stored(Number(`1e${power}`));
  scale(length, factor, x);
  scale(length, factor, y);
  return factor;
}
