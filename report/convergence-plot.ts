import { type Axis, brief, chart, frameOf, linearAxis, locate, spanOf, text } from './svg';

/** Where a residual of exactly zero is drawn. */
const FLOOR = 1e-17;

function logarithmicAxis(label: string, values: readonly number[]): Axis {
  const decades = values.map(Math.log10);
  const low = Math.floor(decades.reduce((least, decade) => Math.min(least, decade), -1));
  const high = Math.ceil(decades.reduce((most, decade) => Math.max(most, decade), 0));
  const step = Math.ceil((high - low) / 10);
  const ticks: Axis['ticks'] = [];
  for (let decade = high; decade >= low; decade -= step) ticks.push({ value: 10 ** decade, text: `1e${decade}` });
  return { label, ticks, fraction: (value) => 0.03 + (0.94 * (Math.log10(value) - low)) / (high - low) };
}

/** The relative residual after each iteration, starting with iteration 0, and the tolerance as a dashed line. */
export function convergencePlot(title: string, history: readonly number[], tolerance: number): string {
  const residuals = history.filter(Number.isFinite).map((residual) => Math.max(residual, FLOOR));
  const target = Math.max(tolerance, FLOOR);
  const xAxis = linearAxis('iteration', spanOf([0, Math.max(1, residuals.length - 1)], 0));
  xAxis.ticks = xAxis.ticks.filter((tick) => Number.isInteger(tick.value));
  const frame = frameOf(xAxis, logarithmicAxis('relative residual', [...residuals, target]));
  const { left, right } = frame.area;
  const points = residuals.map((residual, k) => locate(frame, k, residual).map((x) => x.toFixed(1)));
  const [, y] = locate(frame, 0, target);
  return chart(title, frame, [
    `<path d="M${left} ${y.toFixed(1)}H${right}" stroke="#b0307a" stroke-dasharray="6 4"/>`,
    text(left + 8, y - 6, `rtol ${brief(tolerance, 3)}`),
    `<polyline points="${points.join(' ')}" fill="none" stroke="#263482" stroke-width="2"/>`,
    ...(points.length > 60 ? [] : points.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3" fill="#263482"/>`)),
  ]);
}
