// Timed, checked runs and how they are shown.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Library } from '../reference/native';
import { demand } from './checks';
import type { Problem } from './problems';

export const ROOT = join(__dirname, '../..');
export const load = createRequire(__filename);
/** The built package, as a user gets it. */
export const loadPackage = (): Library => load(ROOT);

/** Makes one checked run and returns its seconds. */
export type Trial = () => number;

/** The mean seconds of a call; tiny orders repeat it, since one call is too short for the clock. */
export function secondsOf(n: number, call: (repetition: number) => void): number {
  const repetitions = n > 16 ? 1 : Math.ceil(2e4 / n ** 1.5);
  const start = performance.now();
  for (let i = 0; i < repetitions; i++) call(i);
  return (performance.now() - start) / 1000 / repetitions;
}

export function trialOf(problem: Problem, n: number, lib: Library): Trial {
  return () => {
    problem.reset();
    const seconds = secondsOf(n, (repetition) => {
      if (repetition > 0) problem.reset();
      const info = problem.solve(lib);
      if (info !== 0) demand(false, `INFO = ${info}`);
    });
    problem.check();
    return seconds;
  };
}

/** The trial with the package limited to that many threads. */
export function onThreads(threads: number, trial: Trial): Trial {
  return () => {
    loadPackage().setThreads?.(threads);
    return trial();
  };
}

/** The best time of each trial. They take turns, `runs` times at least and for two seconds at least. */
export function bestTimes(trials: Trial[], runs: number): number[] {
  const best = trials.map(() => Infinity);
  const end = performance.now() + 2000;
  for (let run = 0; run < runs || performance.now() < end; run++)
    trials.forEach((trial, i) => (best[i] = Math.min(best[i], trial())));
  return best;
}

export function showTime(seconds: number): string {
  const [factor, unit] = seconds >= 1 ? [1, 's'] : seconds >= 1e-3 ? [1e3, 'ms'] : [1e6, 'µs'];
  return `${Number((seconds * factor).toPrecision(3))} ${unit}`;
}

export const printRow = (...cells: (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`);

export function printHeader(...titles: string[]): void {
  console.log();
  printRow(...titles);
  printRow(...titles.map(() => '---'));
}

/** A miss also makes the command fail. */
export function verdict(holds: boolean): string {
  if (!holds) process.exitCode = 1;
  return holds ? 'met' : 'MISSED';
}
