// Runs one suite in one precision. It is a process of its own, so that main.ts survives a hang or a crash.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, openSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Channel } from '../reference/channel';
import { installedFile, referenceEnvironment } from '../reference/debian';
import type { Library } from '../reference/native';
import type { Precision, Signature } from '../reference/signatures';
import { Bridge } from './bridge';
import { compileBridge } from './stubs';
import { PACKAGES, routinesOf, SUITES } from './suites';
import { faults, testCount, type Report } from './verdict';

export interface Job {
  suite: string;
  precision: Precision;
  library: string;
  /** A file to give the test program instead of Netlib's input. */
  input?: string;
  folder: string;
  seconds: number;
}

export interface Outcome {
  tests: number;
  problems: string[];
}

/** Starts the test program in `folder`, with `preload` in front of reference LAPACK. */
async function runProgram(job: Job, folder: string, preload: string): Promise<Report> {
  const program = installedFile(SUITES[job.suite].program + job.precision, PACKAGES);
  // The CPU limit ends a looping program even after this process has been stopped.
  const limits = `ulimit -s unlimited; ulimit -t ${job.seconds}`;
  const command = `${limits}; LD_PRELOAD=${preload} exec "$0" <../input >stdout.out 2>stderr`;
  const child = spawn('sh', ['-c', command, program], { cwd: folder, env: referenceEnvironment(), stdio: 'ignore' });
  const [code, signal] = await once(child, 'close');
  const reports = readdirSync(folder).filter((name) => name.endsWith('.out'));
  return { status: code ?? signal, output: reports.map((name) => readFileSync(join(folder, name), 'utf8')).join('') };
}

async function runServed(
  job: Job,
  folder: string,
  library: Library,
  routines: Signature[],
): Promise<Report & { idle: Signature[] }> {
  compileBridge(routines, folder);
  execFileSync('mkfifo', ['calls', 'replies'], { cwd: folder });
  const finished = runProgram(job, folder, './bridge.so');
  const channel = new Channel(openSync(join(folder, 'calls'), 'r'), openSync(join(folder, 'replies'), 'w'));
  const bridge = new Bridge(library, routines, channel);
  try {
    bridge.serve();
  } finally {
    channel.close();
  }
  return { ...(await finished), idle: routines.filter((routine) => !bridge.called.has(routine)) };
}

async function runJob(job: Job): Promise<Outcome> {
  const library: Library = createRequire(__filename)(job.library);
  const wanted = routinesOf(SUITES[job.suite], job.precision);
  const routines = wanted.filter(({ name }) => typeof library[name] === 'function');
  const problems = wanted.filter((routine) => !routines.includes(routine)).map(({ name }) => `${name} is not exported`);
  if (routines.length === 0) return { tests: 0, problems };

  const [ours, theirs] = ['library', 'reference'].map((side) => join(job.folder, side));
  for (const folder of [ours, theirs]) mkdirSync(folder);
  writeFileSync(
    join(job.folder, 'input'),
    job.input ? readFileSync(job.input) : SUITES[job.suite].input(job.precision),
  );
  const actual = await runServed(job, ours, library, routines);
  const reference = await runProgram(job, theirs, '');
  if (!job.input) problems.push(...actual.idle.map(({ name }) => `${name} was never called`));
  return { tests: testCount(actual.output), problems: [...problems, ...faults(actual, reference)] };
}

void runJob(JSON.parse(process.argv[2]))
  .catch((error: Error): Outcome => ({ tests: 0, problems: [String(error.stack)] }))
  .then((outcome) => process.send?.(outcome, () => process.exit()));
