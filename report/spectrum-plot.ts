import { abs } from '../lib/scalar';
import type { EigenvalueRow } from './eigenvalue-table';
import { AREA, brief, chart, escapeXml, linearAxis, locate, text } from './svg';

/** From well to badly conditioned. Lightness rises too, so that the order survives colour blindness. */
const RAMP = [
  [38, 52, 130],
  [176, 48, 122],
  [250, 170, 40],
];
/** Past 10¹⁶ no digit is left, however large the condition number. */
const MOST_DECADES = 16;
const LEGEND_STEPS = 24;

function colour(fraction: number): string {
  const along = Math.min(Math.max(fraction, 0), 1) * (RAMP.length - 1);
  const k = Math.min(Math.floor(along), RAMP.length - 2);
  return `rgb(${RAMP[k].map((from, c) => Math.round(from + (RAMP[k + 1][c] - from) * (along - k))).join()})`;
}

function legend(low: number, high: number): string[] {
  const x = AREA.right + 24;
  const height = (AREA.bottom - AREA.top - 24) / LEGEND_STEPS;
  const steps = Array.from({ length: LEGEND_STEPS }, (_, k) => {
    const y = (AREA.bottom - (k + 1) * height).toFixed(1);
    return `<rect x="${x}" y="${y}" width="16" height="${(height + 1).toFixed(1)}" fill="${colour(k / (LEGEND_STEPS - 1))}"/>`;
  });
  const ends = [text(x + 22, AREA.bottom, brief(10 ** low, 1)), text(x + 22, AREA.top + 34, brief(10 ** high, 1))];
  return [text(x, AREA.top + 10, 'condition'), ...steps, ...ends];
}

/** The finite eigenvalues in the complex plane, coloured by their condition numbers if they have them. */
export function spectrumPlot(title: string, rows: readonly EigenvalueRow[]): string {
  const finite = rows.filter((row) => row.kind === 'finite');
  // A spread at the level of rounding errors is not worth magnifying.
  const leastRadius = finite.reduce((most, row) => Math.max(most, abs(row)), 0) * 1e-4 || 1;
  const xAxis = linearAxis(
    'real part',
    finite.map((row) => row.re),
    leastRadius,
  );
  const yAxis = linearAxis(
    'imaginary part',
    finite.map((row) => row.im),
    leastRadius,
  );
  const decadesOf = ({ condition = 1 }: EigenvalueRow): number => Math.min(Math.log10(condition), MOST_DECADES);
  const low = Math.floor(finite.reduce((least, row) => Math.min(least, decadesOf(row) + 1e-9), 0));
  const high = Math.ceil(finite.reduce((most, row) => Math.max(most, decadesOf(row)), low + 1));
  const marks = [...finite]
    .sort((p, q) => decadesOf(p) - decadesOf(q))
    .map((row) => {
      const [x, y] = locate(xAxis, yAxis, row.re, row.im).map((coordinate) => coordinate.toFixed(1));
      const fill = colour((decadesOf(row) - low) / (high - low));
      const tip = escapeXml(`${brief(row.re, 6)} ${row.im < 0 ? '−' : '+'} ${brief(Math.abs(row.im), 6)}i`);
      return `<circle cx="${x}" cy="${y}" r="${finite.length > 200 ? 2.5 : 4}" fill="${fill}"><title>${tip}</title></circle>`;
    });
  if (finite.some((row) => row.condition !== undefined)) marks.push(...legend(low, high));
  const hidden = rows.length - finite.length;
  if (hidden > 0)
    marks.push(text(AREA.right, AREA.bottom + 42, `${hidden} not finite, not shown`, 'text-anchor="end"'));
  return chart(title, xAxis, yAxis, marks);
}
