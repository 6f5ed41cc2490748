// Runs a native program twice: with its LAPACK calls served by a JavaScript library, and on the reference alone.
import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, openSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Channel } from './channel';
import { referenceEnvironment } from '../reference/debian';
import type { Library } from '../reference/native';
import { Bridge, type Served } from './bridge';
import { compileBridge } from './stubs';
import type { Report } from './verdict';

export interface Program {
  path: string;
  input: string | Buffer;
  /** Where the input and the reports of both runs go. */
  folder: string;
  /** A folder that keeps the reference's reports, since many suites give a program the same input. */
  references?: string;
  seconds: number;
}

export interface Comparison {
  actual: Report;
  reference: Report;
  /** The served routines that the program called. */
  called: Set<Served>;
  madeNaN: Set<string>;
}

/** Starts the program in `folder`, with `preload` in front of reference LAPACK. */
async function run({ path, seconds }: Program, folder: string, preload: string): Promise<Report> {
  // The CPU limit ends a looping program even after this process has been stopped.
  const limits = `ulimit -s unlimited; ulimit -t ${seconds}`;
  // The shell opens the pipes too, so that a program that never starts leaves no one waiting for it.
  const pipes = preload && 'exec 8>calls 9<replies;';
  const command = `${limits}; ${pipes} LD_PRELOAD=${preload} exec "$0" <../input >stdout.out 2>stderr`;
  const child = spawn('sh', ['-c', command, path], { cwd: folder, env: referenceEnvironment(), stdio: 'ignore' });
  const [code, signal] = await once(child, 'close');
  const reports = readdirSync(folder).filter((name) => name.endsWith('.out'));
  return { status: code ?? signal, output: reports.map((name) => readFileSync(join(folder, name), 'utf8')).join('') };
}

async function runOnReference(program: Program, folder: string): Promise<Report> {
  const { path, input, references } = program;
  const kept = references && join(references, createHash('sha256').update(path).update(input).digest('hex'));
  if (kept && existsSync(kept)) return JSON.parse(readFileSync(kept, 'utf8'));
  const report = await run(program, folder, '');
  if (kept) {
    // Another job may be looking for it.
    writeFileSync(`${kept}.${process.pid}`, JSON.stringify(report));
    renameSync(`${kept}.${process.pid}`, kept);
  }
  return report;
}

export async function runOnBoth(program: Program, library: Library, routines: Served[]): Promise<Comparison> {
  const [ours, theirs] = ['library', 'reference'].map((side) => join(program.folder, side));
  for (const folder of [ours, theirs]) mkdirSync(folder);
  writeFileSync(join(program.folder, 'input'), program.input);
  compileBridge(routines, ours);
  execFileSync('mkfifo', ['calls', 'replies'], { cwd: ours });

  const finished = run(program, ours, './bridge.so');
  const channel = new Channel(openSync(join(ours, 'calls'), 'r'), openSync(join(ours, 'replies'), 'w'));
  const bridge = new Bridge(library, routines, channel);
  try {
    bridge.serve();
  } finally {
    channel.close();
  }
  return {
    actual: await finished,
    reference: await runOnReference(program, theirs),
    called: bridge.called,
    madeNaN: bridge.madeNaN,
  };
}
