// The claims that need no peer: growth of time and memory with the order, a steady footprint, and a quick import.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SYSTEMS } from './band';
import { everyday } from './everyday';
import type { Footprint } from './probe';
import { geev } from './problems';
import { serial } from './serial';
import { bestTimes, loadPackage, printHeader, printRow, ROOT, showTime, trialOf, verdict } from './timing';

const ORDERS = [200, 500, 1000, 2000];
const MB = 1e6;
const showBytes = (bytes: number): string => `${(bytes / MB).toFixed(1)} MB`;

const node = (cwd: string, ...args: string[]): string =>
  execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
const probe = (n: number, calls: number, routine = 'dgeev'): Footprint =>
  JSON.parse(node(ROOT, ...process.execArgv, join(__dirname, 'probe.ts'), `${n}`, `${calls}`, routine));

function scaling(runs: number): void {
  printHeader('dgeev, right vectors, n', 'time', 'time / n³', `at most that of n = ${ORDERS[0]}`);
  let first: number | undefined;
  for (const n of ORDERS) {
    const [seconds] = bestTimes([trialOf(geev('d', n), n, loadPackage())], runs);
    const perCube = seconds / n ** 3;
    printRow(n, showTime(seconds), `${(1e9 * perCube).toFixed(2)} ns`, first ? verdict(perCube <= first) : '');
    first ??= perCube;
  }
}

function memory(): void {
  printHeader('dgeev, right vectors, n', 'operands', 'added at the peak', 'under 2 × operands + 64 MB');
  for (const n of ORDERS) {
    const operands = 8 * (2 * n * n + 2 * n);
    const { added } = probe(n, 1);
    printRow(n, showBytes(operands), showBytes(added), verdict(added < 2 * operands + 64 * MB));
  }
}

/** Ten times the order may take a fifth more than ten times as much, since the arrays no longer fit any cache. */
function bands(runs: number): void {
  const orders = [100_000, 1_000_000];
  const columns = ['time', 'operands and added at the peak'].flatMap((what) => orders.map((n) => `${what}, n = ${n}`));
  printHeader('routine', ...columns, 'both grow by at most 12');
  for (const [routine, make] of Object.entries(SYSTEMS)) {
    const systems = orders.map((n) => make(n));
    const seconds = bestTimes(
      systems.map((system, i) => trialOf(system, orders[i], loadPackage())),
      runs,
    );
    const bytes = orders.map((n, i) => systems[i].bytes + probe(n, 1, routine).added);
    const isLinear = [seconds, bytes].every(([small, large]) => large <= 12 * small);
    printRow(routine, ...seconds.map(showTime), ...bytes.map(showBytes), verdict(isLinear));
  }
}

/** The first half of the calls lets the compiler and the garbage collector settle. */
function calls(): void {
  printHeader(
    'dgeev, right vectors, n',
    'resident after 1000 calls',
    'after 5000',
    'after 10000',
    'second half adds under 2 MB',
  );
  for (const n of [8, 64]) {
    const { resident } = probe(n, 10_000);
    printRow(n, ...[0, 4, 9].map((i) => showBytes(resident[i])), verdict(resident[9] - resident[4] < 2 * MB));
  }
}

/** A project with the package installed, so that its name resolves as it does for a user. */
function importTime(runs: number): void {
  const project = mkdtempSync(join(tmpdir(), 'lapack-import-'));
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(ROOT, join(project, 'node_modules/lapack-ts'));
  printHeader('loading in a fresh process', 'time', 'under 50 ms');
  for (const [type, loading] of [
    ['commonjs', "require('lapack-ts')"],
    ['module', "await import('lapack-ts')"],
  ]) {
    const script = `const start = performance.now(); ${loading}; console.log((performance.now() - start) / 1000);`;
    const [seconds] = bestTimes([() => Number(node(project, `--input-type=${type}`, '-e', script))], runs);
    printRow(`\`${loading}\``, showTime(seconds), verdict(seconds < 0.05));
  }
  rmSync(project, { recursive: true });
}

export const CLAIMS: Record<string, (runs: number) => void> = {
  scaling,
  serial,
  memory,
  bands,
  calls,
  everyday,
  import: importTime,
};
