// Checks HIF's defaults on a folder of matrices against a table of HIFIR's results. Fails if a target is missed.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { matrixNamed, measure, RTOL } from './hif-run';
import { printHeader, printRow, showTime, verdict } from './timing';

const USAGE = `Usage: npm run check:hif -- FOLDER TABLE [--max-order N] [--mixed]
  FOLDER   holds NAME.mtx or NAME.mtx.gz for each row; names such as poisson3d:22 are generated
  TABLE    tab-separated, with the columns name, n, hif_iters, hif_relres and hif_fill
  --mixed  stores the factors in single precision and compares with the columns mixed_iters and mixed_relres`;

/** The median fill is taken below this order, where the dense block dominates HIFIR's. */
const SMALL_ORDER = 30_000;

function readTable(path: string, needed: string[]): Record<string, string>[] {
  const [names, ...rows] = readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split('\t'));
  const missing = needed.find((name) => !names.includes(name));
  if (missing) throw new Error(`${path} has no column ${missing}`);
  return rows.map((cells) => Object.fromEntries(names.map((name, k) => [name, cells[k]])));
}

function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function main(): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { 'max-order': { type: 'string', default: 'Infinity' }, mixed: { type: 'boolean', default: false } },
  });
  if (positionals.length !== 2) throw new Error('a folder and a table are needed');
  const [folder, table] = positionals;
  const [itersColumn, residualColumn] = values.mixed ? ['mixed_iters', 'mixed_relres'] : ['hif_iters', 'hif_relres'];
  const rows = readTable(table, ['name', 'n', 'hif_fill', itersColumn, residualColumn]).filter(
    (row) => Number(row.n) <= Number(values['max-order']) && row[itersColumn] !== '-',
  );
  if (rows.length === 0) throw new Error('no row is left to check');

  const fills: [ours: number, theirs: number][] = [];
  printHeader(
    'matrix',
    'n',
    'residual',
    'iterations',
    'HIFIR',
    'fill',
    'HIFIR',
    'processor time',
    'within 2 × HIFIR + 5',
  );
  for (const row of rows) {
    const a = matrixNamed(row.name, folder);
    const { residual, iterations, fill, cpuSeconds } = measure(a, { isMixed: values.mixed });
    const solvedByReference = Number(row[residualColumn]) <= RTOL;
    const outcome = solvedByReference
      ? verdict(residual <= RTOL && iterations <= 2 * Number(row[itersColumn]) + 5)
      : '';
    const theirs = solvedByReference ? row[itersColumn] : 'fails';
    printRow(
      row.name,
      row.n,
      residual.toExponential(1),
      iterations,
      theirs,
      fill.toFixed(2),
      row.hif_fill,
      showTime(cpuSeconds),
      outcome,
    );
    if (a.nrows < SMALL_ORDER) fills.push([fill, Number(row.hif_fill)]);
  }
  if (fills.length === 0) return;
  const [ours, theirs] = [0, 1].map((side) => median(fills.map((pair) => pair[side])));
  console.log(
    `\nMedian fill below order ${SMALL_ORDER}: ${ours.toFixed(2)}, HIFIR ${theirs.toFixed(2)}; at most half: ${verdict(ours <= theirs / 2)}`,
  );
}

try {
  main();
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`);
  process.exitCode = 2;
}
