/** Draws the README's pictures: `npm run docs:pictures`. A test fails when the chart is out of date. */
import { execFileSync } from 'node:child_process';
import { type Axis, chart, type Frame, linearAxis, locate, text } from '../report/svg';
import { read, ROOT, write } from './build/files';

export const SPEED_CHART = 'docs/speed.svg';
const SPECTRUM = 'docs/spectrum.svg';

const ROW_HEIGHT = 20;
const [FASTER, SLOWER, SWEEP] = ['#263482', '#b0307a', '#faaa28'];

interface Bar {
  label: string;
  /** The reference's time over ours. */
  ratio: number;
  colour: string;
}

/** The rows of the first Markdown table whose first column has this name, by column. */
function tableOf(page: string, firstColumn: string): Record<string, string>[] {
  const cellsOf = (line: string): string[] =>
    line
      .replace(/^\||\|$/g, '')
      .split('|')
      .map((cell) => cell.trim());
  const tables = page.split('\n\n').map((block) => block.trim().split('\n').map(cellsOf));
  const table = tables.find(([head]) => head.length > 1 && head[0] === firstColumn);
  if (!table) throw new Error(`docs/performance.md has no table that starts with the column "${firstColumn}"`);
  const [head, , ...rows] = table;
  return rows.map((cells) => Object.fromEntries(head.map((column, k) => [column, cells[k]])));
}

/** Every row that races the reference on one thread, fastest first, and then the medians of the sweep. */
function barsOf(page: string): Bar[] {
  const jobs = tableOf(page, 'job')
    .filter((row) => row.peer === 'reference' && row['our threads'] === '1')
    .map((row) => ({ label: `${row.job}, n = ${row.n}`, ratio: Number(row['peer / ours']) }))
    .sort((a, b) => b.ratio - a.ratio)
    .map((bar) => ({ ...bar, colour: bar.ratio >= 1 ? FASTER : SLOWER }));
  const medians = tableOf(page, 'rows')
    .filter((row) => row.figure === 'median' && ['all', 'large', 'n = 64', 'n = 8'].includes(row.rows))
    .map((row) => ({
      label: `median of every routine, ${row.rows === 'all' ? 'all sizes' : row.rows}`,
      ratio: Number(row['reference / ours']),
      colour: SWEEP,
    }));
  const blank = [...jobs, ...medians].find(({ ratio }) => !(ratio > 0));
  if (blank) throw new Error(`docs/performance.md has no ratio for ${blank.label}`);
  return [...jobs, ...medians];
}

export function speedChart(): string {
  const bars = barsOf(read('docs/performance.md').replaceAll('\r\n', '\n'));
  const radius = 0.55 * Math.max(1, ...bars.map(({ ratio }) => ratio));
  const xAxis = linearAxis("the reference's time / ours: above 1, lapack-ts is faster", { centre: radius, radius });
  const yAxis: Axis = { label: '', fraction: (k) => 1 - (k + 0.5) / bars.length, ticks: [] };
  const area = { left: 270, right: 736, top: 48, bottom: 48 + ROW_HEIGHT * bars.length };
  const frame: Frame = { area, xAxis, yAxis };
  const [parity] = locate(frame, 1, 0);
  const marks = bars.flatMap(({ label, ratio, colour }, k) => {
    const [x, y] = locate(frame, ratio, k);
    return [
      text(area.left - 8, y + 4, label, 'text-anchor="end"'),
      `<path d="M${area.left} ${y.toFixed(1)}H${x.toFixed(1)}" stroke="${colour}" stroke-width="13"/>`,
      text(Math.max(x, parity) + 5, y + 4, ratio.toFixed(2)),
    ];
  });
  const line = `<path d="M${parity.toFixed(1)} ${area.top}V${area.bottom}" stroke="#222" stroke-dasharray="4 3"/>`;
  return chart('Speed beside native reference LAPACK, on one thread', frame, [...marks, line]);
}

if (process.argv[1] === __filename) {
  write(SPEED_CHART, speedChart());
  execFileSync(process.execPath, ['dist/cli.cjs', 'eig', 'examples/brusselator.mtx', '--plot', SPECTRUM], {
    cwd: ROOT,
  });
}
