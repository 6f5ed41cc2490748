/** Eigenvalues as the command line and the browser page show them. */
import type { Complex } from '../lib/scalar';

/** What is known of one eigenvalue. */
export interface EigenvalueRow extends Complex {
  kind: string;
  condition?: number;
  errorBound?: number;
}

interface Spectrum {
  values: readonly Complex[];
  kinds?: readonly string[];
  conditionNumbers?: readonly number[];
  errorBounds?: readonly number[];
}

export function eigenvalueRows({ values, kinds, conditionNumbers, errorBounds }: Spectrum): EigenvalueRow[] {
  return values.map((value, j) => ({
    ...value,
    kind: kinds?.[j] ?? 'finite',
    condition: conditionNumbers?.[j],
    errorBound: errorBounds?.[j],
  }));
}

/** A number to `digits` significant digits with a two-digit exponent, so that a column of them lines up. */
export function scientific(value: number, digits: number): string {
  return value.toExponential(digits - 1).replace(/e([-+])(\d)$/, 'e$10$2');
}

/** The table as text cells, headings first. */
export function eigenvalueTable(rows: readonly EigenvalueRow[]): string[][] {
  const hasBounds = rows.some((row) => row.condition !== undefined);
  const headings = ['#', 'real part', 'imaginary part', ...(hasBounds ? ['condition', 'error bound'] : [])];
  const body = rows.map(({ re, im, kind, condition, errorBound }, j) => [
    String(j + 1),
    ...(kind === 'finite' ? [scientific(re, 16), im === 0 ? '0' : scientific(im, 16)] : [kind, '']),
    ...(hasBounds ? [scientific(condition!, 3), scientific(errorBound!, 2)] : []),
  ]);
  return [headings, ...body];
}
