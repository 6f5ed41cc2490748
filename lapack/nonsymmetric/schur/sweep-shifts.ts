/** The shifts of a multishift sweep, a bulge's worth at a time, in the order in which the bulges set out. */
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { abs1, type Complex, complex, sub } from '../../../lib/scalar';
import { copyHessenberg, type WindowSolver } from './early-deflation';
import { exceptionalShift, type Shift, shiftAt, wilkinsonShift } from './shifts';

/**
 * At most `count` shifts, an even number, for the block that ends at `bottom`. They come from the `candidates`
 * eigenvalues that end there in w, or if those are too few from the trailing part of the block. Of too many the smallest
 * are taken, which converge a little faster on the whole and keep a graded matrix graded.
 */
export function chooseShifts(
  h: Matrix,
  bottom: number,
  count: number,
  candidates: number,
  w: Vector,
  solve: WindowSolver,
): Shift[] {
  const known = 2 * candidates > count ? candidates : solveTrailingPart(h, bottom, count, w, solve);
  if (known < 2) return twice(h, wilkinsonShift(h, bottom));
  const values = Array.from({ length: known }, (_, k) => complex(w.get(bottom - k), w.imag(bottom - k)));
  if (known === 2 && (h.width !== REAL || values[0].im === 0)) {
    const [last, before] = values.map((value) => abs1(sub(value, h.value(bottom, bottom))));
    const { re, im } = values[last < before ? 0 : 1];
    return twice(h, shiftAt(re, im));
  }
  if (known > count) values.sort((x, y) => abs1(x) - abs1(y));
  if (h.width === REAL) return inCouples(values).slice(0, count / 2);
  return values.slice(0, Math.min(count, known - (known % 2))).map(({ re, im }) => shiftAt(re, im));
}

/** `count` shifts that break a cycle. */
export function exceptionalShifts(h: Matrix, bottom: number, count: number): Shift[] {
  return Array.from({ length: count / 2 }, (_, k) => twice(h, exceptionalShift(h, bottom - 2 * k, -1))).flat();
}

/** The bulges for two shifts: a real matrix has both in one. */
function twice(h: Matrix, shift: Shift): Shift[] {
  return h.width === REAL ? [shift] : [shift, shift];
}

/** Stores the eigenvalues of the diagonal block of that order that ends at `bottom`, and returns how many converged. */
function solveTrailingPart(h: Matrix, bottom: number, order: number, w: Vector, solve: WindowSolver): number {
  const mark = markScratch();
  const start = bottom - order + 1;
  const part = scratchMatrix(order, order, h.width);
  copyHessenberg(order, h.block(start, start), part);
  const unconverged = solve({ n: order, h: part, wantT: false, z: null, zRows: 0 }, w.from(start));
  releaseScratch(mark);
  return order - unconverged;
}

/** Conjugate pairs, and couples of real eigenvalues, of which the first waits for the second. */
function inCouples(values: Complex[]): Shift[] {
  const shifts: Shift[] = [];
  let waiting: number | null = null;
  for (const { re, im } of values) {
    if (im > 0) shifts.push(shiftAt(re, im));
    else if (im < 0) continue;
    else if (waiting === null) waiting = re;
    else {
      shifts.push({ re, im: 0, other: waiting });
      waiting = null;
    }
  }
  return shifts;
}
