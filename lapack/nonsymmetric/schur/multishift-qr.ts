/** The QR iteration for large matrices, in which early deflation alternates with sweeps of many shifts. */
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { deflateEarly, type WindowSolver } from './early-deflation';
import { reachOf } from './reflector-log';
import type { Similarity } from '../blocks/similarity';
import { iterationLimit, smallQr } from './small-qr';
import { chooseStrategy, smallOrder, type Strategy } from './strategy';
import { clearBelowSubdiagonal, makeSubdiagonalReal, unreducedTop } from './subdiagonal';
import { awaitSweep, Sweeper } from './sweep';
import { chooseShifts, exceptionalShifts } from './sweep-shifts';

/** After so many steps without a deflation the window grows. */
const WINDOW_PATIENCE = 4;
/** Every so many steps without a deflation, one takes exceptional shifts. */
const EXCEPTIONAL_PERIOD = 6;

const solveDirectly: WindowSolver = (window, w) => smallQr(window, 0, window.n - 1, w);

function solverByOrder({ smallWindow }: Strategy): WindowSolver {
  return (window, w) =>
    window.n > smallOrder('LAQR3', window, 0, window.n - 1, smallWindow)
      ? multishiftQr(window, 0, window.n - 1, w, true)
      : solveDirectly(window, w);
}

/** As `smallQr`. A `nested` iteration works on the deflation window of another, and does not recur further. */
export function multishiftQr(similarity: Similarity, lo: number, hi: number, w: Vector, nested = false): number {
  clearBelowSubdiagonal(similarity.h, lo, hi, reachOf(similarity.h));
  makeSubdiagonalReal(similarity, lo, hi);
  const mark = markScratch();
  const unconverged = iterate(similarity, lo, hi, w, nested);
  awaitSweep(similarity.n);
  releaseScratch(mark);
  return unconverged;
}

function iterate(similarity: Similarity, lo: number, hi: number, w: Vector, nested: boolean): number {
  const { h } = similarity;
  const strategy = chooseStrategy(nested ? 'LAQR4' : 'LAQR0', similarity, lo, hi);
  const solve = nested ? solveDirectly : solverByOrder(strategy);
  const sweeper = new Sweeper(similarity, hi - lo + 1, strategy);

  let bottom = hi;
  for (let left = iterationLimit(hi - lo + 1), stalls = 0, order = 0; bottom >= lo; left--) {
    const top = unreducedTop(h, lo, bottom);
    const active = bottom - top + 1;
    if (left === 0 || (active > reachOf(h) && Number.isNaN(h.get(bottom, bottom - 1)))) return bottom + 1;

    order = windowOrder(h, top, bottom, stalls < WINDOW_PATIENCE ? strategy.window : 2 * order, strategy);
    const { deflated, candidates } = deflateEarly(sweeper, top, bottom, order, w, solve);
    if (deflated === 0 && order === active) return bottom + 1;
    bottom -= deflated;

    if (deflated === 0 || (100 * deflated <= strategy.nibble * order && active - deflated > strategy.fewRows)) {
      const count = Math.min(strategy.shifts, 2 * Math.floor((bottom - top) / 2));
      const shifts =
        (stalls + 1) % EXCEPTIONAL_PERIOD === 0
          ? exceptionalShifts(h, bottom, count)
          : chooseShifts(h, bottom, count, candidates, w, solve);
      sweeper.sweep(top, bottom, shifts);
    }
    stalls = deflated > 0 ? 0 : stalls + 1;
  }
  return 0;
}

/** The wanted order, or one more if that covers the block or puts a smaller entry into the spike. */
function windowOrder(h: Matrix, top: number, bottom: number, wanted: number, { widestWindow }: Strategy): number {
  const active = bottom - top + 1;
  if (Math.min(wanted, active) >= widestWindow) return widestWindow;
  if (wanted >= active - 1) return active;
  const start = bottom - wanted + 1;
  return h.abs1(start, start - 1) > h.abs1(start - 1, start - 2) ? wanted + 1 : wanted;
}
