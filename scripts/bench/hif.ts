// Times HIF beside SciPy and prints Markdown. Fails if a solve does not converge or a target is missed.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { isHermitian } from '../../sparse/symmetry';
import { nonzerosOf } from '../../sparse/transform';
import { matrixNamed, RTOL, type Measurement } from './hif-run';
import { printHeader, printRow, ROOT, showTime, verdict } from './timing';

const USAGE = `Usage: npm run bench:hif -- [--runs 3] [--cpu] [--python /usr/bin/python3] [--matrices FOLDER] [FILTER...]
  FILTER      the rows whose matrix contains it, such as eigs, poisson or convdiff2d:316
  --cpu       processor time of all threads instead of the clock, for a busy machine
  --matrices  adds an eigs row for each NAME.mtx or NAME.mtx.gz in it; by default ../shared/matrices, if that exists
SciPy: apt-get install python3-scipy`;

interface Row {
  /** With `eigs:` before it, its six eigenvalues nearest to 0 are sought instead of a solution. */
  matrix: string;
  /** A SciPy routine on the same matrix, or HIF on a smaller one. */
  peer?: string;
  /** Bounds ours / peer. */
  target?: number;
  /** A time that meets the target whatever the peer's. */
  seconds?: number;
  bytes?: number;
}

const NEAR_ARPACK = { peer: 'eigs', target: 5, seconds: 1.5 };

const ROWS: Row[] = [
  { matrix: 'convdiff2d:316', peer: 'spilu', target: 2.5 },
  { matrix: 'poisson3d:46', peer: 'spilu', target: 0.8 },
  { matrix: 'helmholtz2d:316:0.6', peer: 'splu', target: 5 },
  { matrix: 'convdiff2d:1000', peer: 'convdiff2d:316', target: 13, bytes: 1.5e9 },
  { matrix: 'eigs:helmholtz2d:300:0', ...NEAR_ARPACK },
  { matrix: 'eigs:poisson3d:36', peer: 'eigs', target: 0.5 },
  { matrix: 'eigs:helmholtz2d:1000:0', bytes: 3e9 },
];

function rowsIn(folder: string): Row[] {
  const names = readdirSync(folder).flatMap((file) => /^(.+)\.mtx(\.gz)?$/.exec(file)?.[1] ?? []);
  return names.map((name) => ({ matrix: `eigs:${name}`, ...NEAR_ARPACK }));
}

type Times = Pick<Measurement, 'seconds' | 'cpuSeconds'>;

/** The probe as plain JavaScript, since a process that compiles TypeScript holds tens of megabytes for that. */
const [{ text: PROBE }] = buildSync({
  entryPoints: [join(__dirname, 'hif-probe.ts')],
  bundle: true,
  platform: 'node',
  define: { __dirname: JSON.stringify(__dirname), __filename: JSON.stringify(__filename) },
  write: false,
}).outputFiles;

/** In a fresh process, so the time includes warming up the JIT and the memory is this run's alone. */
function runOurs(matrix: string, folder: string): Measurement {
  return JSON.parse(execFileSync(process.execPath, ['-', matrix, folder], { input: PROBE, encoding: 'utf8' }));
}

function runScipy(python: string, peer: string, matrix: string, folder: string): Times {
  const a = matrixNamed(matrix.replace('eigs:', ''), folder);
  const routine = peer === 'eigs' && isHermitian(nonzerosOf(a, Boolean(a.complex))) ? 'eigsh' : peer;
  const arrays = [Int32Array.of(a.nrows, a.complex ? 2 : 1), a.indptr, a.indices, a.data];
  const input = Buffer.concat(arrays.map((array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength)));
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1' };
  return JSON.parse(execFileSync(python, [join(__dirname, 'hif-scipy.py'), routine], { input, env, encoding: 'utf8' }));
}

function main(): void {
  const { values, positionals: filters } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: 'string', default: '3' },
      cpu: { type: 'boolean', default: false },
      python: { type: 'string', default: '/usr/bin/python3' },
      matrices: { type: 'string' },
    },
  });
  if (!/^[1-9]\d*$/.test(values.runs)) throw new Error(`--runs takes a positive integer, not ${values.runs}`);
  const folder = values.matrices ?? join(ROOT, '../shared/matrices');
  const all = values.matrices || existsSync(folder) ? [...ROWS, ...rowsIn(folder)] : ROWS;
  const rows = all.filter(({ matrix }) => filters.length === 0 || filters.some((filter) => matrix.includes(filter)));
  if (rows.length === 0) throw new Error(`no row fits ${filters.join(', ')}`);
  const best = (runs: Times[]): number => Math.min(...runs.map((run) => (values.cpu ? run.cpuSeconds : run.seconds)));

  console.log(
    `${cpus()[0]?.model}, Node ${process.versions.node}; best of ${values.runs}, ${values.cpu ? 'processor' : 'clock'} time.`,
  );
  printHeader('matrix', 'iterations', 'fill', 'peak memory', 'our time', 'peer', 'peer time', 'ours / peer', 'target');
  for (const { matrix, peer, target = Infinity, seconds = 0, bytes = Infinity } of rows) {
    const ours: Measurement[] = [];
    const theirs: Times[] = [];
    for (let run = 0; run < (peer ? Number(values.runs) : 1); run++) {
      if (peer) theirs.push(peer.includes(':') ? runOurs(peer, folder) : runScipy(values.python, peer, matrix, folder));
      ours.push(runOurs(matrix, folder));
    }
    const { iterations, fill, residual } = ours[0];
    const peak = Math.max(...ours.map((run) => run.peakBytes));
    const ratio = best(ours) / best(theirs);
    const outcome = verdict((!peer || ratio <= target || best(ours) <= seconds) && residual <= RTOL && peak < bytes);
    const beside = peer ? [peer, showTime(best(theirs)), ratio.toFixed(2)] : ['', '', ''];
    const targets = [
      peer && (seconds ? `${target} or ${seconds} s` : target),
      bytes < Infinity && `${bytes / 1e9} GB`,
      outcome,
    ]
      .filter(Boolean)
      .join(', ');
    const memory = `${Math.round(peak / 1e6)} MB`;
    printRow(matrix, iterations, fill?.toFixed(1) ?? '', memory, showTime(best(ours)), ...beside, targets);
  }
}

try {
  main();
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`);
  process.exitCode = 2;
}
