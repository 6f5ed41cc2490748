/** The tuning of the multishift QR iteration: ISPEC 12 to 16, asked for as the reference does and then clamped. */
import {
  ACCUMULATION,
  DEFLATION_WINDOW,
  NIBBLE,
  SHIFT_COUNT,
  SMALL_QR_ORDER,
  tuned,
} from '../../../lib/precision/tuned';
import { reachOf } from './reflector-log';
import type { Similarity } from '../blocks/similarity';

/** Up to this order, as in the reference, no override selects the multishift iteration. */
const TINY_ORDER = 15;
/** Bounds the log of a sweep. */
const MAX_SHIFTS = 256;

export interface Strategy {
  /** The usual order of the deflation window. */
  readonly window: number;
  /** The percentage of the window that must deflate for a sweep to be skipped. */
  readonly nibble: number;
  /** The most bulges in a sweep. */
  readonly bulges: number;
  /** The steps by which bulges move before their reflectors are applied outside the diagonal window. */
  readonly stretch: number;
}

function ask(ispec: number, routine: string, preferred: number, of: Similarity, lo: number, hi: number): number {
  const opts = of.wantT ? (of.z ? 'SV' : 'SN') : of.z ? 'EV' : 'EN';
  return tuned(ispec, of.h.width, routine, preferred, [of.n, lo + 1, hi + 1], opts);
}

/** The largest order that is left to the small QR iteration. */
export function smallOrder(routine: string, similarity: Similarity, lo: number, hi: number): number {
  return Math.max(TINY_ORDER, ask(SMALL_QR_ORDER, routine, 75, similarity, lo, hi));
}

export function chooseStrategy(routine: string, similarity: Similarity, lo: number, hi: number): Strategy {
  const order = hi - lo + 1;
  const preferred = Math.round(Math.min(8 + order / 9, 3.6 * Math.sqrt(order)));
  const window = ask(DEFLATION_WINDOW, routine, preferred, similarity, lo, hi);
  const shifts = Math.min(
    ask(SHIFT_COUNT, routine, Math.round(0.7 * preferred), similarity, lo, hi),
    order / 3,
    MAX_SHIFTS,
  );
  return {
    window: Math.max(2, Math.min(window, Math.floor(order / 3))),
    nibble: ask(NIBBLE, routine, 35, similarity, lo, hi),
    bulges: Math.max(1, Math.floor(shifts / reachOf(similarity.h))),
    stretch: ask(ACCUMULATION, routine, 2, similarity, lo, hi) === 0 ? 1 : 32,
  };
}
