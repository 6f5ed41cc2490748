import { abs } from '../lib/scalar';
import type { EigenvalueRow } from './eigenvalue-table';
import {
  type Area,
  AXIS_HEIGHT,
  brief,
  chart,
  escapeXml,
  frameOf,
  linearAxis,
  locate,
  type Span,
  spanOf,
  text,
} from './svg';

/** From well to badly conditioned. Lightness rises too, so that the order survives colour blindness. */
const RAMP = [
  [38, 52, 130],
  [176, 48, 122],
  [250, 170, 40],
];
/** Past 10¹⁶ no digit is left, however large the condition number. */
const MOST_DECADES = 16;
const LEGEND_STEPS = 32;
const LEGEND_HEIGHT = 56;
const LEGEND_WIDTH = 360;
const MOST_LEGEND_LABELS = 4;

/** The part of the complex plane that is shown. */
export interface View {
  re: Span;
  im: Span;
}

function colour(fraction: number): string {
  const along = Math.min(Math.max(fraction, 0), 1) * (RAMP.length - 1);
  const k = Math.min(Math.floor(along), RAMP.length - 2);
  return `rgb(${RAMP[k].map((from, c) => Math.round(from + (RAMP[k + 1][c] - from) * (along - k))).join()})`;
}

/** The colour scale, from 10 to the `low` to 10 to the `high`. */
function legend({ left, right, bottom }: Area, low: number, high: number): string[] {
  const top = bottom + AXIS_HEIGHT + 18;
  const length = Math.min(LEGEND_WIDTH, right - left);
  const step = length / LEGEND_STEPS;
  const bar = Array.from({ length: LEGEND_STEPS }, (_, k) => {
    const fill = colour(k / (LEGEND_STEPS - 1));
    return `<rect x="${(left + k * step).toFixed(1)}" y="${top}" width="${(step + 0.6).toFixed(1)}" height="12" fill="${fill}"/>`;
  });
  const labels: string[] = [];
  for (let decade = low; decade <= high; decade += Math.ceil((high - low) / MOST_LEGEND_LABELS)) {
    const value = Math.abs(decade) < 3 ? brief(10 ** decade, 1) : `${decade === MOST_DECADES ? '≥' : ''}1e${decade}`;
    labels.push(text(left + (length * (decade - low)) / (high - low), top + 27, value, 'text-anchor="middle"'));
  }
  return ['<g class="legend">', text(left, top - 6, 'condition number (lower is better)'), ...bar, ...labels, '</g>'];
}

/** The view that holds all finite eigenvalues. */
export function wholeView(rows: readonly EigenvalueRow[]): View {
  const finite = rows.filter((row) => row.kind === 'finite');
  // A spread at the level of rounding errors is not worth magnifying.
  const leastRadius = finite.reduce((most, row) => Math.max(most, abs(row)), 0) * 1e-4 || 1;
  const span = (part: 're' | 'im'): Span =>
    spanOf(
      finite.map((row) => row[part]),
      leastRadius,
    );
  return { re: span('re'), im: span('im') };
}

/** The finite eigenvalues in the complex plane, coloured by their condition numbers if they have them. */
export function spectrumPlot(
  title: string,
  rows: readonly EigenvalueRow[],
  view = wholeView(rows),
  width?: number,
): string {
  const finite = rows.filter((row) => row.kind === 'finite');
  const frame = frameOf(linearAxis('real part', view.re), linearAxis('imaginary part', view.im), width);
  const { area, xAxis, yAxis } = frame;
  const decadesOf = ({ condition = 1 }: EigenvalueRow): number => Math.min(Math.log10(condition), MOST_DECADES);
  const low = Math.floor(finite.reduce((least, row) => Math.min(least, decadesOf(row) + 1e-9), 0));
  const high = Math.ceil(finite.reduce((most, row) => Math.max(most, decadesOf(row)), low + 1));
  const marks = finite
    .filter(({ re, im }) => [xAxis.fraction(re), yAxis.fraction(im)].every((along) => along >= 0 && along <= 1))
    .sort((p, q) => decadesOf(p) - decadesOf(q))
    .map((row) => {
      const [x, y] = locate(frame, row.re, row.im).map((coordinate) => coordinate.toFixed(1));
      const fill = colour((decadesOf(row) - low) / (high - low));
      const tip = escapeXml(`${brief(row.re, 6)} ${row.im < 0 ? '−' : '+'} ${brief(Math.abs(row.im), 6)}i`);
      return `<circle cx="${x}" cy="${y}" r="${finite.length > 200 ? 2.5 : 4}" fill="${fill}"><title>${tip}</title></circle>`;
    });
  const hidden = rows.length - finite.length;
  if (hidden > 0)
    marks.push(text(area.right, area.bottom + 42, `${hidden} not finite, not shown`, 'text-anchor="end"'));
  if (finite.every((row) => row.condition === undefined)) return chart(title, frame, marks);
  return chart(title, frame, [...marks, ...legend(area, low, high)], LEGEND_HEIGHT);
}
