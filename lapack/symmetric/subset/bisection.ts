/** Selected eigenvalues of a finite tridiagonal matrix, by bisection. */
import { ULP } from '../../../lib/precision/machine';
import { tridiagonalEigenvalues } from '../qr/sterf';
import type { Tridiagonal } from '../tridiagonal';
import { bisect, type Bracket, bracketAround, confirm, magnitude, middle } from './brackets';
import { scaleSelection, type Selection, selectsAll } from './selection';
import { type Block, Sturm } from './sturm';

/** Above this order, all eigenvalues of a block are found sooner from the QR iteration's estimates. */
const ESTIMATED_ORDER = 3;

export interface Eigenvalue {
  readonly value: number;
  /** The number of its block, and its rank among that block's eigenvalues; both from 0. */
  readonly block: number;
  readonly rank: number;
}

/**
 * The selected eigenvalues, block by block and increasing within each.
 *
 * @param abstol - The width of a bracket that is narrow enough; if not positive, a rounding error of the block's norm.
 */
export function bisectEigenvalues(
  t: Tridiagonal,
  selection: Selection,
  abstol: number,
): { blocks: Block[]; eigenvalues: Eigenvalue[] } {
  const sturm = new Sturm(t);
  const { blocks, factor } = sturm;
  const tolerance = (all: Bracket): number => (abstol > 0 ? abstol * factor : ULP * magnitude(all));
  const findBetween = (low: number, high: number): Eigenvalue[] =>
    blocks.flatMap((_, block) => bisectBlock(t, sturm, block, low, high, tolerance));

  if (selectsAll(selection, t.n)) return { blocks, eigenvalues: findBetween(-Infinity, Infinity) };
  const { low, high } = scaleSelection(selection, factor);
  if (selection.byValue) return { blocks, eigenvalues: findBetween(low, high) };

  // Ranks refer to the whole matrix. Brackets for the first and last turn them into values, but may hold a few more.
  const whole = { first: 0, end: t.n };
  const all = sturm.enclose(whole);
  const holdsEnd = (below: number, through: number): boolean =>
    (below <= low && low < through) || (below < high && high <= through);
  const width = tolerance(all);
  const isSettled = (bracket: Bracket): boolean =>
    (low <= bracket.below && bracket.through <= high) || sturm.isNarrow(bracket, width);
  const [first, last = first] = bisect(sturm.counter(whole), [all], isSettled, holdsEnd).sort((a, b) => a.low - b.low);
  const found = findBetween(first.low, last.high);
  const ranked = [...found].sort((a, b) => a.value - b.value);
  const chosen = new Set(ranked.slice(low - first.below, high - first.below));
  return { blocks, eigenvalues: found.filter((eigenvalue) => chosen.has(eigenvalue)) };
}

/** The eigenvalues of one block in the scaled interval (low, high]. */
function bisectBlock(
  t: Tridiagonal,
  sturm: Sturm,
  block: number,
  low: number,
  high: number,
  tolerance: (all: Bracket) => number,
): Eigenvalue[] {
  const rows = sturm.blocks[block];
  const below = sturm.count(rows, low);
  const through = sturm.count(rows, high);
  if (through <= below) return [];
  if (rows.end - rows.first === 1) return [{ value: sturm.diagonal[rows.first] / sturm.factor, block, rank: 0 }];
  const all = sturm.enclose(rows);
  const width = tolerance(all);
  const counter = sturm.counter(rows);
  const order = rows.end - rows.first;
  const estimates = through - below === order && order > ESTIMATED_ORDER ? estimate(t, sturm, rows, width) : null;
  if (estimates !== null) confirm(counter, estimates);
  const brackets = estimates ?? [{ ...all, below, through }];
  for (const bracket of brackets) {
    bracket.low = Math.max(bracket.low, all.low, low);
    bracket.high = Math.min(bracket.high, all.high, high);
  }
  const values = bisect(counter, brackets, (bracket) => sturm.isNarrow(bracket, width)).flatMap((bracket) =>
    Array<number>(bracket.through - bracket.below).fill(middle(bracket) / sturm.factor),
  );
  return values.sort((a, b) => a - b).map((value, j) => ({ value, block, rank: below + j }));
}

/** A bracket that is likely to hold each eigenvalue of the block; null if the QR iteration gives no finite values. */
function estimate(t: Tridiagonal, sturm: Sturm, { first, end }: Block, tolerance: number): Bracket[] | null {
  const spent = t.block(first, end - first).times(1);
  if (tridiagonalEigenvalues(spent) !== 0 || !(spent.largest() < Infinity)) return null;
  return Array.from({ length: spent.n }, (_, rank) => {
    const value = sturm.factor * spent.d.get(rank);
    return bracketAround(rank, value, 8 * sturm.resolution(tolerance, Math.abs(value)));
  });
}
