/** The quantiles of the sweep's ratios, beside their targets. */
import { printHeader, printRow, verdict } from '../timing';
import { familyOf } from './routines';
import type { Row } from './rows';

/** A row with its ratio of the reference's time to ours. */
export interface Rated {
  readonly row: Row;
  readonly ratio: number;
}

const QUANTILES = { median: 0.5, 'worst tenth': 0.1, 'worst hundredth': 0.01, worst: 0 };

interface Target {
  readonly title: string;
  readonly includes: (row: Row) => boolean;
  readonly least: Partial<Record<keyof typeof QUANTILES, number>>;
}

const EIGENVECTOR_FAMILIES = ['trevc', 'tgevc', 'trsna', 'trexc', 'latrs', 'lacn2', 'laqtr'];

const TARGETS: Target[] = [
  { title: 'all', includes: () => true, least: { median: 0.8 } },
  {
    title: 'large',
    includes: ({ size }) => size === 'large',
    least: { median: 1.3, 'worst tenth': 0.5, 'worst hundredth': 0.25 },
  },
  { title: 'n = 64', includes: ({ size }) => size === 'medium', least: { median: 0.9 } },
  {
    title: "real programs' shapes",
    includes: ({ size, group }) => size === 'shape' && group !== 'spectra',
    least: { median: 0.65 },
  },
  { title: 'n = 8', includes: ({ size }) => size === 'small', least: { median: 0.35 } },
  {
    title: `${EIGENVECTOR_FAMILIES.join(', ')} from n = 64`,
    includes: ({ size, routine }) =>
      (size === 'medium' || size === 'large') && EIGENVECTOR_FAMILIES.includes(familyOf(routine)),
    least: { median: 1.2, 'worst tenth': 0.65 },
  },
  {
    title: 'stevr, all pairs: graded, with an outlier, Laplacian',
    includes: ({ group }) => group === 'spectra',
    least: { worst: 0.5 },
  },
];

/** @param isWhole - Whether all rows were timed. The targets hold only for that. */
export function printSummary(rated: Rated[], isWhole: boolean): void {
  printHeader('rows', 'count', 'figure', 'reference / ours', 'target', '');
  for (const { title, includes, least } of TARGETS) {
    const ratios = rated.flatMap(({ row, ratio }) => (includes(row) ? [ratio] : [])).sort((a, b) => a - b);
    if (ratios.length === 0) continue;
    for (const [figure, target] of Object.entries(least)) {
      const ratio = ratios[Math.floor(QUANTILES[figure as keyof typeof QUANTILES] * ratios.length)];
      printRow(title, ratios.length, figure, ratio.toFixed(2), target, isWhole ? verdict(ratio >= target) : '');
    }
  }
}
