/** Times every routine in double precision beside reference LAPACK, on one thread. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileC } from '../../conformance/channel';
import { showTime } from '../timing';
import type { Timing } from './measure';
import { chooseRows, labelOf, partOf, type Row } from './rows';
import { printSummary, type Rated } from './summary';

export interface SweepOptions {
  /** How many times as long as usual to measure. */
  readonly effort: number;
  /** Where to save the rows, separated by tabs. */
  readonly table?: string;
}

const figure = (x: number): number => Number(x.toPrecision(3));

function timePart(timerFile: string, part: string, effort: number, words: string[], rows: Row[]): Timing[] {
  const args = [...process.execArgv, join(__dirname, 'part.ts'), timerFile, part, String(effort), ...words];
  const child = spawnSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  if (child.status === 0) return JSON.parse(child.stdout);
  return rows.map(() => ({
    ours: NaN,
    reference: null,
    error: `the process ended with ${child.signal ?? child.status}`,
  }));
}

function printTiming(row: Row, { ours, reference, error }: Timing): void {
  const title = `${row.routine.name} ${labelOf(row)}`.trim();
  if (error) {
    process.exitCode = 1;
    return console.log(`${title}: FAILED, ${error}`);
  }
  const peer =
    reference === null
      ? 'not in the reference'
      : `reference ${showTime(reference / 1000)}, ${figure(reference / ours)}`;
  console.log(`${title}: ${showTime(ours / 1000)}, ${peer}`);
}

/** @param words - Sizes, groups, families and routines, which choose the rows; none for all. */
export function sweep(words: string[], { effort, table }: SweepOptions): void {
  const chosen = chooseRows(words);
  const lines = ['group\troutine\tsize\tsettings\treference_us\tours_us\tratio'];
  const rated: Rated[] = [];
  const folder = mkdtempSync(join(tmpdir(), 'lapack-ts-sweep-'));
  try {
    const timerFile = join(folder, 'timer.so');
    compileC(['-O2', '-shared', '-fPIC', join(__dirname, 'timer.c'), '-o', timerFile]);
    for (const part of new Set(chosen.map(partOf))) {
      const rows = chosen.filter((row) => partOf(row) === part);
      timePart(timerFile, part, effort, words, rows).forEach((timing, k) => {
        const [row, { ours, reference, error }] = [rows[k], timing];
        printTiming(row, timing);
        if (error || reference === null) return;
        rated.push({ row, ratio: reference / ours });
        const figures = [1000 * reference, 1000 * ours, reference / ours].map(figure);
        lines.push([row.group, row.routine.name, row.size, labelOf(row), ...figures].join('\t'));
      });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  if (table) writeFileSync(table, `${lines.join('\n')}\n`);
  printSummary(rated, words.length === 0);
}
