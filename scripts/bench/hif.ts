// Times HIF beside SciPy and prints Markdown. Fails if a solve does not converge or a target is missed.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import type { CsrMatrix } from '../../sparse';
import { modelProblem } from './hif-matrices';
import { RTOL, type Measurement } from './hif-run';
import { printHeader, printRow, showTime, verdict } from './timing';

const USAGE = `Usage: npm run bench:hif -- [--runs 3] [--cpu] [--python /usr/bin/python3] [FILTER...]
  FILTER  the rows whose matrix contains it, such as poisson or convdiff2d:316
  --cpu   processor time of all threads instead of the clock, for a busy machine
SciPy: apt-get install python3-scipy`;

interface Row {
  /** With `eigs:` before it, its six smallest eigenvalues are sought instead of a solution. */
  matrix: string;
  /** A SciPy routine on the same matrix, or HIF on a smaller one. */
  peer?: string;
  /** Bounds ours / peer. */
  target?: number;
  bytes?: number;
}

const ROWS: Row[] = [
  { matrix: 'convdiff2d:316', peer: 'spilu', target: 2.5 },
  { matrix: 'poisson3d:46', peer: 'spilu', target: 0.8 },
  { matrix: 'helmholtz2d:316:0.6', peer: 'splu', target: 5 },
  { matrix: 'convdiff2d:1000', peer: 'convdiff2d:316', target: 13, bytes: 1.5e9 },
  { matrix: 'eigs:poisson3d:36', peer: 'eigsh', target: 0.5 },
  { matrix: 'eigs:helmholtz2d:1000:0', bytes: 3e9 },
];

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
function runOurs(matrix: string): Measurement {
  return JSON.parse(execFileSync(process.execPath, ['-', matrix], { input: PROBE, encoding: 'utf8' }));
}

function runScipy(python: string, routine: string, matrix: string): Times {
  const { nrows, indptr, indices, data } = modelProblem(matrix.replace('eigs:', '')) as CsrMatrix;
  const arrays = [Int32Array.of(nrows), indptr, indices, data];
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
    },
  });
  if (!/^[1-9]\d*$/.test(values.runs)) throw new Error(`--runs takes a positive integer, not ${values.runs}`);
  const rows = ROWS.filter(({ matrix }) => filters.length === 0 || filters.some((filter) => matrix.includes(filter)));
  if (rows.length === 0) throw new Error(`no row fits ${filters.join(', ')}`);
  const best = (runs: Times[]): number => Math.min(...runs.map((run) => (values.cpu ? run.cpuSeconds : run.seconds)));

  console.log(
    `${cpus()[0]?.model}, Node ${process.versions.node}; best of ${values.runs}, ${values.cpu ? 'processor' : 'clock'} time.`,
  );
  printHeader('matrix', 'iterations', 'fill', 'peak memory', 'our time', 'peer', 'peer time', 'ours / peer', 'target');
  for (const { matrix, peer, target = Infinity, bytes = Infinity } of rows) {
    const ours: Measurement[] = [];
    const theirs: Times[] = [];
    for (let run = 0; run < (peer ? Number(values.runs) : 1); run++) {
      if (peer) theirs.push(peer.includes(':') ? runOurs(peer) : runScipy(values.python, peer, matrix));
      ours.push(runOurs(matrix));
    }
    const { iterations, fill, residual } = ours[0];
    const peak = Math.max(...ours.map((run) => run.peakBytes));
    const ratio = best(ours) / best(theirs);
    const outcome = verdict(ratio <= target && residual <= RTOL && peak < bytes);
    const beside = peer ? [peer, showTime(best(theirs)), ratio.toFixed(2)] : ['', '', ''];
    const targets = [peer && target, bytes < Infinity && `${bytes / 1e9} GB`, outcome].filter(Boolean).join(', ');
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
