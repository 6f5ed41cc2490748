// What a second thread does for each stage of dgeev.
import type { Library } from '../reference/native';
import { asComplex, checkEigenvectors, demand, interleave, unpackPairs } from './checks';
import { matrixA } from './inputs';
import { geev, gemm } from './problems';
import { bestTimes, loadPackage, onThreads, printHeader, printRow, secondsOf, showTime, trialOf } from './timing';

const ORDER = 1000;

/** The seconds of each stage in one checked run through the public routines. */
function timeStages(lib: Library, n: number): Record<string, number> {
  const original = matrixA('d', n);
  const [a, v] = [original.slice(), new Float64Array(n * n)];
  const [scale, tau, wr, wi] = Array.from({ length: 4 }, () => new Float64Array(n));
  const [ilo, ihi, m] = Array.from({ length: 3 }, () => new Int32Array(1));
  const seconds: Record<string, number> = {};
  const stage = (routine: string, ...args: unknown[]): void => {
    seconds[routine] = secondsOf(n, () => demand(lib[routine](...args) === 0, `${routine} failed`));
  };
  stage('dgebal', 'B', n, a, n, ilo, ihi, scale);
  stage('dgehrd', n, ilo[0], ihi[0], a, n, tau, null, 0);
  v.set(a);
  stage('dorghr', n, ilo[0], ihi[0], v, n, tau, null, 0);
  stage('dhseqr', 'S', 'V', n, ilo[0], ihi[0], a, n, wr, wi, v, n, null, 0);
  stage('dtrevc3', 'R', 'B', null, n, a, n, null, 1, v, n, n, m, null, 0);
  lib.dgebak('B', 'R', n, ilo[0], ihi[0], scale, n, v, n);
  checkEigenvectors('d', { a: asComplex(original, 'd'), alpha: interleave(wr, wi) }, unpackPairs(v, wi));
  return seconds;
}

/** By Amdahl's law two threads take s + (1 − s) / 2 of the time of one, if a share s of the work is serial. */
function printShare(job: string, one: number, two: number): void {
  printRow(job, showTime(one), showTime(two), (one / two).toFixed(2), `${Math.round(100 * ((2 * two) / one - 1))}%`);
}

/** The share includes what the threads lose to each other in the caches. dgemm shows how low the machine lets it go. */
export function serial(runs: number): void {
  const lib = loadPackage();
  const best: Record<string, number[]> = {};
  for (let run = 0; run < runs; run++) {
    for (const threads of [1, 2]) {
      lib.setThreads(threads);
      for (const [routine, seconds] of Object.entries(timeStages(lib, ORDER))) {
        const times = (best[routine] ??= [Infinity, Infinity]);
        times[threads - 1] = Math.min(times[threads - 1], seconds);
      }
    }
  }
  printHeader(`stage, n = ${ORDER}`, 'one thread', 'two threads', 'speed-up', 'serial share');
  for (const [routine, [one, two]] of Object.entries(best)) printShare(routine, one, two);
  for (const [job, problem] of Object.entries({ 'all of dgeev': geev('d', ORDER), dgemm: gemm('d', ORDER, lib) })) {
    const trials = [1, 2].map((threads) => onThreads(threads, trialOf(problem, ORDER, lib)));
    const [one, two] = bestTimes(trials, runs);
    printShare(job, one, two);
  }
  lib.setThreads(Number.MAX_SAFE_INTEGER);
}
