import { widthOf } from '../../sparse/entries';

/**
 * Removes a known null space from the result of a solve. A range subtracts the mean of the entries from `start`
 * (default 0) up to `end` (default n) from those entries, so `{}` removes the constants. A function changes `x` in place.
 */
export type NullSpaceFilter = { start?: number; end?: number } | ((x: Float64Array) => void);

export function checkFilter(name: string, filter: NullSpaceFilter | null, n: number): void {
  if (filter === null || typeof filter === 'function') return;
  if (typeof filter !== 'object') throw new TypeError(`HIF: ${name} must be a range, a function or null`);
  const { start = 0, end = n } = filter;
  if (!(Number.isInteger(start) && Number.isInteger(end) && 0 <= start && start <= end && end <= n)) {
    throw new RangeError(`HIF: ${name} runs from ${start} to ${end}, which is no range within 0 to ${n}`);
  }
}

export function applyFilter(filter: NullSpaceFilter, x: Float64Array, complex: boolean): void {
  if (typeof filter === 'function') return filter(x);
  const width = widthOf(complex);
  const { start = 0, end = x.length / width } = filter;
  for (let part = 0; part < width; part++) {
    let sum = 0;
    for (let i = start; i < end; i++) sum += x[width * i + part];
    const mean = sum / (end - start);
    for (let i = start; i < end; i++) x[width * i + part] -= mean;
  }
}
