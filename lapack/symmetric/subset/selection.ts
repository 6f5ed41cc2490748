/** Which eigenvalues a caller wants. */
import type { Call } from '../../../lib/precision/call';

export type Range = 'A' | 'V' | 'I';

/** Those in (low, high] if `byValue`; otherwise those with the 0-based ranks from `low` to before `high`. */
export interface Selection {
  readonly byValue: boolean;
  readonly low: number;
  readonly high: number;
}

/** Checks those of VL, VU, IL and IU that RANGE refers to. VL is at `position`. */
export function checkSelection(
  call: Call,
  position: number,
  range: Range,
  n: number,
  vl: number,
  vu: number,
  il: number,
  iu: number,
): Selection {
  if (range === 'A' || call.failed) return { byValue: false, low: 0, high: n };
  if (range === 'V') {
    const [low, high] = [call.real('vl', vl), call.real('vu', vu)];
    call.require(position + 1, n === 0 || low < high);
    return { byValue: true, low, high };
  }
  call.integer(position + 2, 'il', il, 1, Math.max(1, n));
  call.integer(position + 3, 'iu', iu, Math.min(n, il), n);
  return { byValue: false, low: il - 1, high: iu };
}

/** Whether the selection names all n eigenvalues by their ranks. */
export function selectsAll({ byValue, low, high }: Selection, n: number): boolean {
  return !byValue && high - low === n;
}

/** The same selection for the matrix times a positive factor. */
export function scaleSelection(selection: Selection, factor: number): Selection {
  return selection.byValue ? { byValue: true, low: selection.low * factor, high: selection.high * factor } : selection;
}
