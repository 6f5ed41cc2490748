import { writeSync } from 'node:fs';
import { printable } from '../io/errors';

const STANDARD_ERROR = 2;
const MILLISECONDS_BETWEEN_UPDATES = 100;
let lastUpdate = -Infinity;

/** A file's name in messages. */
export function nameOf(file: string): string {
  return file === '-' ? 'standard input' : printable(file);
}

/** Replaces the line of progress, if standard error is a terminal. An empty text removes it. */
export function showProgress(text: string, { throttled = false } = {}): void {
  if (!process.stderr.isTTY || (throttled && performance.now() - lastUpdate < MILLISECONDS_BETWEEN_UPDATES)) return;
  lastUpdate = performance.now();
  // The work is synchronous, so a buffered write might show only after it.
  writeSync(STANDARD_ERROR, `\r\x1b[K${text}`);
}

/** Runs `work` under a line of progress, and returns its result and the seconds it took. */
export function timedStep<T>(description: string, work: () => T): [result: T, seconds: number] {
  showProgress(`${description}...`);
  const start = performance.now();
  try {
    return [work(), (performance.now() - start) / 1000];
  } finally {
    showProgress('');
  }
}

/** The first line of a report. */
export function heading(files: readonly string[], a: { nrows: number; ncols: number }, complex: boolean): string {
  return `${files.map(nameOf).join(' and ')}: ${a.nrows}×${a.ncols}, ${complex ? 'complex' : 'real'}`;
}

/** The lines of a table whose columns are flush right. */
export function aligned(table: readonly string[][]): string[] {
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  return table.map((row) =>
    row
      .map((cell, column) => cell.padStart(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}

export function print(lines: readonly string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`);
}

export function warn(message: string): void {
  process.stderr.write(`lapack-ts: warning: ${message}\n`);
}
