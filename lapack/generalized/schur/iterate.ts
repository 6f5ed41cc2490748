/** The QZ iteration: deflation from the bottom up, with sweeps of one bulge in between. */
import { SAFE_MIN } from '../../../lib/precision/machine';
import { REAL, type Vector } from '../../../lib/precision/views';
import { abs1, add, type Scalar } from '../../../lib/scalar';
import { acceptPair, acceptSingle, barelyCoupled, findSplit, splitInfinite } from './deflate';
import type { ActivePencil } from './active-pencil';
import { complexTrailingShift, exceptionalStep, isDouble, realTrailingShift, type Shift, shiftedPivot } from './shifts';
import { chaseAlone } from './sweep';

const SWEEPS_PER_EIGENVALUE = 30;
/** Every so many sweeps without a deflation, one takes an exceptional shift. */
const EXCEPTIONAL_PERIOD = 10;
/** After so many, an entry that is negligible beside the norm of A splits the pencil too. */
const PATIENCE = 40;

/** A better step than a single bulge for the selected block. It returns false if it leaves the block alone. */
export type Accelerator = (pencil: ActivePencil) => boolean;

/** Finds the eigenvalues from `pencil.lo` to `pencil.hi`. Returns 0, or the 1-based row up to which they are missing. */
export function iterate(pencil: ActivePencil, alpha: Vector, beta: Vector, accelerator?: Accelerator): number {
  const { lo, hi, sizeA, sizeB } = pencil;
  const isReal = pencil.a.width === REAL;
  let sweepsLeft = sizeA.isFinite && sizeB.isFinite ? SWEEPS_PER_EIGENVALUE * (hi - lo + 1) : 0;
  let stalled = 0;
  let exceptional: Scalar = 0;
  let last = hi;
  while (last >= lo) {
    const first = findSplit(pencil, last, stalled > PATIENCE ? sizeA.tolerance : SAFE_MIN);
    pencil.select(first, last);
    if (first === last) acceptSingle(pencil, alpha, beta);
    else if (sweepsLeft-- <= 0) break;
    else if (splitInfinite(pencil)) continue;
    else if (++stalled % EXCEPTIONAL_PERIOD === 0) {
      const onDiagonal = !isReal && stalled % (2 * EXCEPTIONAL_PERIOD) === 0;
      exceptional = add(isReal ? 0 : exceptional, exceptionalStep(pencil, onDiagonal));
      sweep(pencil, exceptional);
      continue;
    } else if (!(isReal && last === first + 1 && acceptPair(pencil, alpha, beta))) {
      if (!accelerator?.(pencil)) sweep(pencil, isReal ? realTrailingShift(pencil) : complexTrailingShift(pencil));
      continue;
    }
    last = first - 1;
    stalled = 0;
    exceptional = 0;
  }
  pencil.flush();
  return last < lo ? 0 : last + 1;
}

function sweep(pencil: ActivePencil, shift: Shift): void {
  const { first, last } = pencil;
  pencil.moveWindow(first, last);
  if (isDouble(shift)) return chaseAlone(pencil, shift, first);
  // Two small subdiagonal entries in a row would swallow the shift, so the sweep starts between them.
  let start = last - 1;
  while (start > first && !barelyCoupled(pencil, start, abs1(shiftedPivot(pencil, start, shift)))) start--;
  chaseAlone(pencil, shift, start);
}
