/** The tuning of the multishift QR iteration: ISPEC 12 to 16, asked for as the reference does and then clamped. */
import { shiftCount } from '../../../lib/ilaenv';
import {
  ACCUMULATION,
  DEFLATION_WINDOW,
  NIBBLE,
  SHIFT_COUNT,
  SMALL_QR_ORDER,
  tuned,
} from '../../../lib/precision/tuned';
import type { Similarity } from '../blocks/similarity';

/**
 * Windows, shifts and deflations decide the order of the eigenvalues, so up to this order they are the reference's.
 * Beyond it rounding errors alone change that order, and they are chosen for speed.
 */
export const FAITHFUL_ORDER = 500;
/** Up to this order, as in the reference, no override selects the multishift iteration. */
const TINY_ORDER = 15;
const SMALL_ORDER = 75;
/** Bounds the log of a sweep. */
const MAX_SHIFTS = 256;

export interface Strategy {
  /** The usual and the largest order of the deflation window. */
  readonly window: number;
  readonly widestWindow: number;
  /** The largest window that is left to the small iteration, unless an override says otherwise. */
  readonly smallWindow: number;
  /** A sweep is skipped if more than this percentage of the window deflates. */
  readonly nibble: number;
  /** It is also skipped if anything deflates and leaves no more rows than this. */
  readonly fewRows: number;
  /** The most shifts in a sweep, an even number. */
  readonly shifts: number;
  /** The most bulges in a train. A longer one reads memory less often, but needs a wider window. */
  readonly train: number;
  /** The steps by which bulges move before their reflectors are applied outside the diagonal window. */
  readonly stretch: number;
}

function ask(ispec: number, routine: string, preferred: number, of: Similarity, lo: number, hi: number): number {
  const opts = of.wantT ? (of.z ? 'SV' : 'SN') : of.z ? 'EV' : 'EN';
  return tuned(ispec, of.h.width, routine, preferred, [of.n, lo + 1, hi + 1], opts);
}

/** The largest order that is left to the small QR iteration. */
export function smallOrder(
  routine: string,
  similarity: Similarity,
  lo: number,
  hi: number,
  preferred = SMALL_ORDER,
): number {
  return Math.max(TINY_ORDER, ask(SMALL_QR_ORDER, routine, preferred, similarity, lo, hi));
}

function preferences(order: number): Omit<Strategy, 'widestWindow' | 'fewRows'> {
  if (order <= FAITHFUL_ORDER) {
    const count = shiftCount(order);
    return { window: count, smallWindow: SMALL_ORDER, shifts: count, nibble: 14, train: 8, stretch: 32 };
  }
  const window = Math.round(Math.min(8 + order / 9, 3.6 * Math.sqrt(order)));
  return { window, smallWindow: 128, shifts: Math.round(0.7 * window), nibble: 35, train: 20, stretch: 64 };
}

export function chooseStrategy(routine: string, similarity: Similarity, lo: number, hi: number): Strategy {
  const { n } = similarity;
  const parameter = (ispec: number, preferred: number): number => ask(ispec, routine, preferred, similarity, lo, hi);
  const { window, smallWindow, shifts, nibble, train, stretch } = preferences(hi - lo + 1);
  const widestWindow = Math.max(2, Math.floor((n - 1) / 3));
  const mostShifts = Math.min(parameter(SHIFT_COUNT, shifts), (n - 3) / 6, hi - lo, MAX_SHIFTS);
  return {
    window: Math.max(2, Math.min(parameter(DEFLATION_WINDOW, window), widestWindow)),
    widestWindow,
    smallWindow,
    nibble: parameter(NIBBLE, nibble),
    fewRows: Math.min(smallOrder(routine, similarity, lo, hi), widestWindow),
    shifts: 2 * Math.max(1, Math.floor(mostShifts / 2)),
    train,
    stretch: parameter(ACCUMULATION, 2) === 0 ? 1 : stretch,
  };
}
