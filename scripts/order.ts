// Prints the share of eigenvalues that the package and OpenBLAS put where reference LAPACK puts them.
import { parseArgs } from 'node:util';
import { isComplex, randomEntries, type RealArray, zeros } from './bench/inputs';
import { loadPackage } from './bench/timing';
import { type Library, nativeLibrary } from './reference/native';

const reference = nativeLibrary('reference');

const USAGE = 'usage: npm run order -- [--seed 1] [--count 40] [ROUTINE...]';
/** Two eigenvalues are the same up to this chordal distance, which is far below the gaps in a random spectrum. */
const SAME = 1e-7;
/** Small matrices are cheap, so a row has this many times more of them. */
const SMALL_FACTOR = 25;

interface Row {
  routine: 'dgeev' | 'zgeev' | 'dggev' | 'zggev';
  realData: boolean;
  orders: [number, number];
}

const ROWS: Row[] = [
  { routine: 'dgeev', realData: true, orders: [80, 200] },
  { routine: 'zgeev', realData: false, orders: [80, 200] },
  { routine: 'dggev', realData: true, orders: [80, 200] },
  { routine: 'zggev', realData: false, orders: [80, 200] },
  { routine: 'zgeev', realData: true, orders: [2, 9] },
  { routine: 'zggev', realData: true, orders: [2, 9] },
  { routine: 'zgeev', realData: true, orders: [80, 200] },
  { routine: 'zggev', realData: true, orders: [80, 200] },
];

const precisionOf = ({ routine }: Row): 'd' | 'z' => (routine[0] === 'z' ? 'z' : 'd');

function randomMatrix(row: Row, n: number, seed: number): RealArray {
  const p = precisionOf(row);
  const a = randomEntries(p, n * n, seed);
  return row.realData && isComplex(p) ? a.map((part, k) => (k % 2 === 0 ? part : 0)) : a;
}

/** Each as [re α, im α, β], of length 1. All three libraries leave β real. */
function eigenvalues(lib: Library, row: Row, n: number, seed: number): number[][] {
  const p = precisionOf(row);
  const isPencil = row.routine.endsWith('ggev');
  const [alpha, alphai, beta] = [zeros(p, n), zeros(p, n), zeros(p, n).fill(1)];
  const matrices = [randomMatrix(row, n, 2 * seed), n, ...(isPencil ? [randomMatrix(row, n, 2 * seed + 1), n] : [])];
  const outputs = [alpha, ...(isComplex(p) ? [] : [alphai]), ...(isPencil ? [beta] : [])];
  const workspace = [null, 0, ...(isComplex(p) ? [null] : [])];
  const info = lib[row.routine]('N', 'N', n, ...matrices, ...outputs, null, 1, null, 1, ...workspace);
  if (info !== 0) throw new Error(`${row.routine} gave INFO = ${info} at order ${n}`);
  return Array.from({ length: n }, (_, j) => {
    const parts = isComplex(p) ? [alpha[2 * j], alpha[2 * j + 1], beta[2 * j]] : [alpha[j], alphai[j], beta[j]];
    return parts.map((part) => part / Math.hypot(...parts));
  });
}

const isSame = ([a, b, s]: number[], [c, d, t]: number[]): boolean => Math.hypot(a * t - c * s, b * t - d * s) <= SAME;

/** For each library, the mean share over `count` matrices whose orders are spread evenly over the row's range. */
function shares(libraries: Library[], row: Row, count: number, firstSeed: number): number[] {
  const [least, most] = row.orders;
  const sums = libraries.map(() => 0);
  for (let k = 0; k < count; k++) {
    const n = least + Math.floor(((k + 0.5) * (most - least + 1)) / count);
    const expected = eigenvalues(reference, row, n, firstSeed + k);
    libraries.forEach((lib, i) => {
      sums[i] += eigenvalues(lib, row, n, firstSeed + k).filter((x, j) => isSame(x, expected[j])).length / n;
    });
  }
  return sums.map((sum) => sum / count);
}

function wholeNumber(name: string, text: string): number {
  if (/^[1-9]\d{0,2}$/.test(text)) return Number(text);
  throw new Error(`--${name} must be a whole number from 1 to 999, but got '${text}'`);
}

function main(): void {
  const { values, positionals } = parseArgs({
    options: { seed: { type: 'string', default: '1' }, count: { type: 'string', default: '40' } },
    allowPositionals: true,
  });
  const [seed, count] = [wholeNumber('seed', values.seed), wholeNumber('count', values.count)];
  const unknown = positionals.find((name) => !ROWS.some(({ routine }) => routine === name));
  if (unknown) throw new Error(`the table has no routine '${unknown}'`);

  const libraries = [loadPackage(), nativeLibrary('openblas')];
  console.log('| routine | data | orders | lapack-ts | OpenBLAS |\n| --- | --- | --- | --- | --- |');
  for (const row of ROWS) {
    if (positionals.length > 0 && !positionals.includes(row.routine)) continue;
    const matrices = row.orders[1] < 10 ? SMALL_FACTOR * count : count;
    const cells = shares(libraries, row, matrices, 1000 * SMALL_FACTOR * seed).map((x) => `${Math.round(100 * x)}%`);
    const data = row.realData ? 'real' : 'complex';
    console.log(`| \`${row.routine}\` | ${data} | ${row.orders.join(' to ')} | ${cells.join(' | ')} |`);
  }
}

try {
  main();
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`);
  process.exitCode = 1;
}
