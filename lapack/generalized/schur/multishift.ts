/** The step of the QZ iteration for large blocks: early deflation, then a chain of small bulges. */
import {
  ACCUMULATION,
  DEFLATION_WINDOW,
  NIBBLE,
  SHIFT_COUNT,
  SMALL_QR_ORDER,
  tuned,
} from '../../../lib/precision/tuned';
import { REAL } from '../../../lib/precision/views';
import type { ActivePencil } from './active-pencil';
import { deflateEarly } from './early-deflation';
import { chaseChain } from './sweep';

/** A block needs this many rows to have both a window and something above it. */
const LEAST_ORDER = 4;
/** Below this order a single bulge is faster. The blocks of a larger pencil gain down to half of it. */
const CROSSOVER_ORDER = 128;
/** The most bulges that travel together, and the steps that they take in one window. */
const LONGEST_CHAIN = 16;
const STRIDE = 32;

/** Takes the step, and returns true, unless the block is too small for it or the window gives no shifts. */
export function multishiftStep(pencil: ActivePencil): boolean {
  const { first, last, lo, hi } = pencil;
  const { width } = pencil.a;
  const order = last - first + 1;
  const whole = hi - lo + 1;
  // The sizes leave out n, which a driver may choose by what is wanted.
  const parameter = (ispec: number, preferred: number): number =>
    tuned(ispec, width, 'LAQZ0', preferred, [whole, 1, whole]);
  const crossover = parameter(SMALL_QR_ORDER, whole < CROSSOVER_ORDER ? CROSSOVER_ORDER : CROSSOVER_ORDER / 2);
  if (order < Math.max(LEAST_ORDER, crossover)) return false;

  const preferredWindow = Math.ceil(Math.max(16, Math.min(whole / 8, 2.6 * Math.sqrt(whole))));
  const window = Math.max(2, Math.min(parameter(DEFLATION_WINDOW, preferredWindow), order - 1));
  const { deflated, shifts } = deflateEarly(pencil, window);
  if (deflated > 0 && 100 * deflated > parameter(NIBBLE, 25) * window) return true;
  if (shifts.length === 0 || order - deflated < LEAST_ORDER) return deflated > 0;

  pencil.select(first, last - deflated);
  const perBulge = width === REAL ? 2 : 1;
  const wanted = Math.floor(parameter(SHIFT_COUNT, Math.ceil((2 * window) / 3)) / perBulge);
  const bulges = Math.min(shifts.length, Math.max(1, wanted));
  // Applying the transformations themselves takes less arithmetic and time than a product with their matrix.
  const accumulates = parameter(ACCUMULATION, 0) > 0;
  const chain = Math.ceil(bulges / Math.ceil(bulges / LONGEST_CHAIN));
  for (let k = 0; k < bulges; k += chain)
    chaseChain(pencil, shifts.slice(k, Math.min(bulges, k + chain)), STRIDE, accumulates);
  return true;
}
