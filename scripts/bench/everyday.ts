// What the everyday functions cost on arrays of rows, beside the routine that does their arithmetic.
import type { Library } from '../reference/native';
import { demand } from './checks';
import { matrixA, matrixB, randomEntries, type RealArray } from './inputs';
import { bestTimes, loadPackage, onThreads, printHeader, printRow, showTime, type Trial, verdict } from './timing';

interface Race {
  /** Returns the result by columns. */
  raw(): RealArray;
  everyday(): unknown;
}

type RaceMaker = (lib: Library, n: number) => Race;

const rowsOf = (a: RealArray, n: number): number[][] =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => a[i + j * n]));

const solve: RaceMaker = (lib, n) => {
  const [a, b, pivots] = [matrixA('d', n), randomEntries('d', n, 5), new Int32Array(n)];
  const [lu, x, rows, list] = [a.slice(), b.slice(), rowsOf(a, n), Array.from(b)];
  return {
    raw() {
      lu.set(a);
      x.set(b);
      lib.dgesv(n, 1, lu, n, pivots, x, n);
      return x;
    },
    everyday: () => lib.solve(rows, list),
  };
};

const matmul: RaceMaker = (lib, n) => {
  const [a, b, c] = [matrixA('d', n), matrixB('d', n), new Float64Array(n * n)];
  const [left, right] = [rowsOf(a, n), rowsOf(b, n)];
  return {
    raw() {
      lib.dgemm('N', 'N', n, n, n, 1, a, n, b, n, 0, c, n);
      return c;
    },
    everyday: () => lib.matmul(left, right),
  };
};

const timesVector: RaceMaker = (lib, n) => {
  const [a, x, y] = [matrixA('d', n), randomEntries('d', n, 5), new Float64Array(n)];
  const [rows, list] = [rowsOf(a, n), Array.from(x)];
  return {
    raw() {
      lib.dgemv('N', n, n, 1, a, n, x, 1, 0, y, 1);
      return y;
    },
    everyday: () => lib.matmul(rows, list),
  };
};

/** The target is the largest ratio of the everyday call's time to the routine's. */
const ROWS: [call: string, routine: string, make: RaceMaker, n: number, target: number][] = [
  ['solve(A, b)', 'dgesv', solve, 50, 4],
  ['matmul(A, B)', 'dgemm', matmul, 50, 3],
  ['matmul(A, x)', 'dgemv', timesVector, 1000, 12],
];

function checkAgreement({ raw, everyday }: Race, n: number): void {
  const [wanted, result] = [raw(), everyday() as (number | number[])[]];
  const agrees = (value: number, k: number): boolean =>
    Math.abs([result[k % n]].flat()[Math.floor(k / n)] - value) < 1e-9;
  demand(wanted.every(agrees), 'the everyday call and the routine disagree');
}

function trialOf(call: () => unknown, n: number): Trial {
  const repetitions = Math.ceil(1e5 / n ** 2);
  return onThreads(1, () => {
    const start = performance.now();
    for (let i = 0; i < repetitions; i++) call();
    return (performance.now() - start) / 1000 / repetitions;
  });
}

export function everyday(runs: number): void {
  printHeader('on arrays of rows', 'n', 'time', 'routine', 'its time', 'ratio', 'at most');
  for (const [call, routine, make, n, target] of ROWS) {
    const race = make(loadPackage(), n);
    checkAgreement(race, n);
    const [ours, raw] = bestTimes([trialOf(race.everyday, n), trialOf(race.raw, n)], runs);
    const ratio = ours / raw;
    printRow(
      call,
      n,
      showTime(ours),
      routine,
      showTime(raw),
      ratio.toFixed(1),
      `${target}, ${verdict(ratio <= target)}`,
    );
  }
}
