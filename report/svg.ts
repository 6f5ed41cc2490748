/** The frame, axes and text that the plots share. */
import { printable } from '../io/errors';

export const DEFAULT_WIDTH = 760;
/** The area that holds the data, at the default width. */
export const AREA: Area = { left: 88, right: 736, top: 48, bottom: 440 };
/** Room below the area for the ticks and the label of the horizontal axis. */
export const AXIS_HEIGHT = 60;
/** The widths of a character, roughly, in a label and in the title. */
const CHARACTER = 7;
const TITLE_CHARACTER = 8.5;
const RIGHT_MARGIN = 24;
/** Below this width the left margin is no wider than its labels. */
const NARROW = 480;

export interface Area {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** The stretch of an axis, as its middle and half its length, since the length itself may overflow. */
export interface Span {
  centre: number;
  radius: number;
}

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

/** The two axes of a plot, and where they lie. */
export interface Frame {
  area: Area;
  xAxis: Axis;
  yAxis: Axis;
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

/** A span that covers `values` with a margin, and reaches at least `leastRadius` from its centre. */
export function spanOf(values: readonly number[], leastRadius: number): Span {
  // Halves, since a difference of two values may overflow.
  const low = values.reduce((least, value) => Math.min(least, value), values[0] ?? 0) / 2;
  const high = values.reduce((most, value) => Math.max(most, value), values[0] ?? 0) / 2;
  return { centre: low + high, radius: Math.min(1.08 * Math.max(high - low, leastRadius, 1e-300), Number.MAX_VALUE) };
}

/** An axis with round ticks. */
export function linearAxis(label: string, { centre, radius }: Span): Axis {
  const power = 10 ** Math.floor(Math.log10(radius / 3));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= radius / 3) ?? 10);
  const fraction = (value: number): number => 0.5 + (value / 2 - centre / 2) / radius;
  const ticks = [-4, -3, -2, -1, 0, 1, 2, 3, 4]
    .map((k) => (Math.round(centre / step) + k) * step)
    .filter((value) => fraction(value) >= 0 && fraction(value) <= 1)
    .map((value) => ({ value, text: brief(value, 12) }));
  return { label, fraction, ticks };
}

function longestLabel({ ticks }: Axis): number {
  return CHARACTER * Math.max(0, ...ticks.map((tick) => tick.text.length));
}

/** Fits two axes into a picture of the given width, with room for the labels of the vertical one. */
export function frameOf(xAxis: Axis, yAxis: Axis, width = DEFAULT_WIDTH): Frame {
  const left = Math.max(width < NARROW ? 0 : AREA.left, 32 + longestLabel(yAxis));
  const bottom = AREA.top + Math.min(AREA.bottom - AREA.top, Math.round(0.75 * width));
  return { area: { left, right: width - RIGHT_MARGIN, top: AREA.top, bottom }, xAxis, yAxis };
}

/** The picture's coordinates of a data point. */
export function locate(
  { area: { left, right, top, bottom }, xAxis, yAxis }: Frame,
  x: number,
  y: number,
): [number, number] {
  return [left + (right - left) * xAxis.fraction(x), bottom - (bottom - top) * yAxis.fraction(y)];
}

function gridLine(path: string, value: number): string {
  return `<path d="${path}" stroke="${value === 0 ? '#999' : '#e4e4e4'}"/>`;
}

/** A whole SVG document with `marks` drawn over the axes, and `extraHeight` below them. */
export function chart(title: string, frame: Frame, marks: readonly string[], extraHeight = 0): string {
  const { area, xAxis, yAxis } = frame;
  const { left, right, top, bottom } = area;
  const [width, height] = [right + RIGHT_MARGIN, bottom + AXIS_HEIGHT + extraHeight];
  const room = Math.floor((width - left) / TITLE_CHARACTER);
  const heading = title.length > room ? `${title.slice(0, room - 1)}…` : title;
  // Only as many ticks get a label as fit side by side, and none that the edge would cut.
  const labelWidth = longestLabel(xAxis) + CHARACTER;
  const stride = Math.ceil((labelWidth * (xAxis.ticks.length + 1)) / (right - left));
  const vertical = xAxis.ticks.flatMap((tick, k) => {
    const [x] = locate(frame, tick.value, 0);
    const fits = k % stride === 0 && x + (CHARACTER * tick.text.length) / 2 <= width;
    const line = gridLine(`M${x.toFixed(1)} ${top}V${bottom}`, tick.value);
    return fits ? [line, text(x, bottom + 18, tick.text, 'text-anchor="middle"')] : [line];
  });
  const horizontal = yAxis.ticks.flatMap((tick) => {
    const [, y] = locate(frame, 0, tick.value);
    return [
      gridLine(`M${left} ${y.toFixed(1)}H${right}`, tick.value),
      text(left - 8, y + 4, tick.text, 'text-anchor="end"'),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img" font-family="sans-serif" font-size="12" fill="#222">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(left, 28, heading, 'font-size="15"'),
    ...vertical,
    ...horizontal,
    `<rect class="area" x="${left}" y="${top}" width="${right - left}" height="${bottom - top}" fill="none" stroke="#666"/>`,
    text((left + right) / 2, bottom + 42, xAxis.label, 'text-anchor="middle"'),
    text(-(top + bottom) / 2, 16, yAxis.label, 'text-anchor="middle" transform="rotate(-90)"'),
    ...marks,
    '</svg>\n',
  ].join('\n');
}
