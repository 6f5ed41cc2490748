/** Selected eigenvalues of a finite tridiagonal matrix, by bisection. */
import { ULP } from '../../../lib/precision/machine';
import type { Tridiagonal } from '../tridiagonal';
import { scaleSelection, type Selection, selectsAll } from './selection';
import { type Block, type Bracket, Sturm } from './sturm';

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
  const tolerance = ({ low, high }: Bracket): number => (abstol > 0 ? abstol * factor : ULP * Math.max(-low, high));
  const findBetween = (low: number, high: number): Eigenvalue[] =>
    blocks.flatMap((_, block) => bisectBlock(sturm, block, low, high, tolerance));

  if (selectsAll(selection, t.n)) return { blocks, eigenvalues: findBetween(-Infinity, Infinity) };
  const { low, high } = scaleSelection(selection, factor);
  if (selection.byValue) return { blocks, eigenvalues: findBetween(low, high) };

  // Ranks refer to the whole matrix. Brackets for the first and last turn them into values, but may hold a few more.
  const whole = { first: 0, end: t.n };
  const all = sturm.enclose(whole);
  const holdsEnd = ({ below, through }: Bracket): boolean =>
    (below <= low && low < through) || (below < high && high <= through);
  const [first, last = first] = sturm.bisect(whole, all, tolerance(all), holdsEnd);
  const found = findBetween(first.low, last.high);
  const ranked = [...found].sort((a, b) => a.value - b.value);
  const chosen = new Set(ranked.slice(low - first.below, high - first.below));
  return { blocks, eigenvalues: found.filter((eigenvalue) => chosen.has(eigenvalue)) };
}

/** The eigenvalues of one block in the scaled interval (low, high]. */
function bisectBlock(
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
  const start = { low: Math.max(low, all.low), high: Math.min(high, all.high), below, through };
  const found: Eigenvalue[] = [];
  for (const bracket of sturm.bisect(rows, start, tolerance(all), (half) => half.through > half.below)) {
    const value = (bracket.low + bracket.high) / 2 / sturm.factor;
    for (let rank = bracket.below; rank < bracket.through; rank++) found.push({ value, block, rank });
  }
  return found;
}
