/** Sorts a result of `eig` as a whole, so that each vector and bound stays with its eigenvalue. */
import { describe } from '../../lib/arguments';
import { abs, type Complex } from '../../lib/scalar';
import type { EigenvalueOrder, EigResult } from './types';

/** What ascends in each named order. */
const KEYS: Record<string, (value: Complex) => number> = {
  LM: (value) => -abs(value),
  SM: (value) => abs(value),
  LR: ({ re }) => -re,
  SR: ({ re }) => re,
};

export function checkOrder(order: unknown): void {
  if (order === undefined || typeof order === 'function' || (typeof order === 'string' && Object.hasOwn(KEYS, order)))
    return;
  throw new TypeError(`eig: sort must be 'LM', 'SM', 'LR', 'SR' or a comparison function, but got ${describe(order)}`);
}

/** The positions of the values in the given order, if any. Ties keep their order, and the undetermined go last. */
export function positionsInOrder(values: readonly Complex[], order?: EigenvalueOrder): number[] {
  const positions = values.map((_, j) => j);
  if (!order) return positions;
  const compare = typeof order === 'function' ? order : (x: Complex, y: Complex) => KEYS[order](x) - KEYS[order](y);
  const undetermined = (j: number): number => Number(Number.isNaN(values[j].re));
  return positions.sort((i, j) => undetermined(i) - undetermined(j) || compare(values[i], values[j]) || 0);
}

/** The result with eigenvalue `positions[j]` at position j. */
export function rearranged(result: EigResult, positions: readonly number[]): EigResult {
  const { vector, leftVector } = result;
  // Every list of a result has one item for each eigenvalue.
  const members = Object.entries(result).map(([name, member]) => [
    name,
    Array.isArray(member) ? positions.map((j) => member[j]) : member,
  ]);
  // What is no position is passed on, to be refused.
  const former = (j: number): number => (Number.isInteger(j) ? (positions[j] ?? j) : j);
  const access = { vector: (j: number) => vector(former(j)), leftVector: (j: number) => leftVector(former(j)) };
  return { ...Object.fromEntries(members), ...access };
}
