/** The frame, axes and text that the plots share. */
import { printable } from '../io/errors';

const WIDTH = 760;
const HEIGHT = 500;
/** The area that holds the data. */
export const AREA = { left: 84, right: 640, top: 48, bottom: 440 } as const;
const MAX_TITLE_LENGTH = 80;

export interface Axis {
  label: string;
  /** Where a value lies along the axis, from 0 to 1. */
  fraction(value: number): number;
  ticks: { value: number; text: string }[];
}

/** Makes any text, a file name for one, safe as the content of an element. */
export function escapeXml(text: string): string {
  return printable(text).replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${attributes}>${escapeXml(content)}</text>`;
}

/** A number to `digits` significant digits, with an exponent where that is shorter. */
export function brief(value: number, digits: number): string {
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && (Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e6)
    ? rounded.toExponential()
    : String(rounded);
}

/** An axis that covers `values` with a margin, spans at least twice `leastRadius`, and has round ticks. */
export function linearAxis(label: string, values: readonly number[], leastRadius: number): Axis {
  // Halves, since a difference of two values may overflow.
  const low = values.reduce((least, value) => Math.min(least, value), values[0] ?? 0) / 2;
  const high = values.reduce((most, value) => Math.max(most, value), values[0] ?? 0) / 2;
  const centre = low + high;
  const radius = Math.min(1.08 * Math.max(high - low, leastRadius, 1e-300), Number.MAX_VALUE);
  const power = 10 ** Math.floor(Math.log10(radius / 3));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= radius / 3) ?? 10);
  const fraction = (value: number): number => 0.5 + (value / 2 - centre / 2) / radius;
  const ticks = [-4, -3, -2, -1, 0, 1, 2, 3, 4]
    .map((k) => (Math.round(centre / step) + k) * step)
    .filter((value) => fraction(value) >= 0 && fraction(value) <= 1)
    .map((value) => ({ value, text: brief(value, 12) }));
  return { label, fraction, ticks };
}

/** The picture's coordinates of a data point. */
export function locate(xAxis: Axis, yAxis: Axis, x: number, y: number): [number, number] {
  const { left, right, top, bottom } = AREA;
  return [left + (right - left) * xAxis.fraction(x), bottom - (bottom - top) * yAxis.fraction(y)];
}

function gridLine(path: string, value: number): string {
  return `<path d="${path}" stroke="${value === 0 ? '#999' : '#e4e4e4'}"/>`;
}

/** A whole SVG document with `marks` drawn over the axes. */
export function chart(title: string, xAxis: Axis, yAxis: Axis, marks: readonly string[]): string {
  const { left, right, top, bottom } = AREA;
  const heading = title.length > MAX_TITLE_LENGTH ? `${title.slice(0, MAX_TITLE_LENGTH - 1)}…` : title;
  const vertical = xAxis.ticks.flatMap((tick) => {
    const [x] = locate(xAxis, yAxis, tick.value, 0);
    return [
      gridLine(`M${x.toFixed(1)} ${top}V${bottom}`, tick.value),
      text(x, bottom + 18, tick.text, 'text-anchor="middle"'),
    ];
  });
  const horizontal = yAxis.ticks.flatMap((tick) => {
    const [, y] = locate(xAxis, yAxis, 0, tick.value);
    return [
      gridLine(`M${left} ${y.toFixed(1)}H${right}`, tick.value),
      text(left - 8, y + 4, tick.text, 'text-anchor="end"'),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" height="${HEIGHT}" role="img" font-family="sans-serif" font-size="12" fill="#222">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    text(left, 28, heading, 'font-size="15"'),
    ...vertical,
    ...horizontal,
    `<rect x="${left}" y="${top}" width="${right - left}" height="${bottom - top}" fill="none" stroke="#666"/>`,
    text((left + right) / 2, bottom + 42, xAxis.label, 'text-anchor="middle"'),
    text(-(top + bottom) / 2, 20, yAxis.label, 'text-anchor="middle" transform="rotate(-90)"'),
    ...marks,
    '</svg>\n',
  ].join('\n');
}
