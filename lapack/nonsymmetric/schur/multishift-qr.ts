/** The QR iteration for large matrices, in which early deflation alternates with sweeps of many shifts. */
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { deflateEarly, type WindowSolver } from './early-deflation';
import { reachOf } from './reflector-log';
import { exceptionalShift, type Shift, shiftsFrom } from './shifts';
import type { Similarity } from '../blocks/similarity';
import { iterationLimit, smallQr } from './small-qr';
import { chooseStrategy, smallOrder } from './strategy';
import { clearBelowSubdiagonal, makeSubdiagonalReal, splitOff } from './subdiagonal';
import { awaitSweep, Sweeper } from './sweep';

/** Iterations without a deflation after which the window grows, and after which the shifts are exceptional. */
const WINDOW_PATIENCE = 5;
const SHIFT_PATIENCE = 6;

const solveDirectly: WindowSolver = (window, w) => smallQr(window, 0, window.n - 1, w);

const solveByOrder: WindowSolver = (window, w) =>
  window.n > smallOrder('LAQR3', window, 0, window.n - 1)
    ? multishiftQr(window, 0, window.n - 1, w, true)
    : solveDirectly(window, w);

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
  const routine = nested ? 'LAQR4' : 'LAQR0';
  const strategy = chooseStrategy(routine, similarity, lo, hi);
  const { window, nibble, bulges } = strategy;
  const small = Math.min(smallOrder(routine, similarity, lo, hi), hi - lo);
  const sweeper = new Sweeper(similarity, hi - lo + 1, strategy);

  let bottom = hi;
  for (let left = iterationLimit(hi - lo + 1), stalls = 0; bottom >= lo; left--) {
    const top = splitOff(h, lo, bottom, lo, hi);
    const active = bottom - top + 1;
    if (left === 0 || (active > reachOf(h) && Number.isNaN(h.get(bottom, bottom - 1)))) return bottom + 1;

    const order = active <= small ? active : windowOrder(h, top, bottom, window, stalls);
    const solve = nested ? solveDirectly : solveByOrder;
    const { deflated, candidates } = deflateEarly(similarity, top, bottom, order, w, solve);
    if (deflated === 0 && order === active) return bottom + 1;
    bottom -= deflated;
    stalls = deflated > 0 ? 0 : stalls + 1;
    if (deflated > 0 && (100 * deflated > nibble * order || active - deflated <= small)) continue;

    let shifts = shiftsFrom(h, candidates, w.from(bottom + 1 - candidates), bulges);
    if (stalls > 0 && (stalls % SHIFT_PATIENCE === 0 || shifts.length === 0)) {
      shifts = exceptionalShifts(h, top, bottom, bulges);
    }
    if (shifts.length > 0) sweeper.sweep(top, bottom, shifts);
  }
  return 0;
}

/** The usual order, more while nothing deflates, and one more if that puts a smaller entry into the spike. */
function windowOrder(h: Matrix, top: number, bottom: number, usual: number, stalls: number): number {
  const order = usual * 2 ** Math.max(0, stalls + 1 - WINDOW_PATIENCE);
  if (order >= bottom - top) return bottom - top + 1;
  const start = bottom - order + 1;
  return h.abs1(start, start - 1) > h.abs1(start - 1, start - 2) ? order + 1 : order;
}

function exceptionalShifts(h: Matrix, top: number, bottom: number, bulges: number): Shift[] {
  const shifts: Shift[] = [];
  for (let k = bottom; k >= top + 2 && shifts.length < bulges; k -= 2) shifts.push(exceptionalShift(h, k, -1));
  return shifts;
}
