// Runs a native program twice: with its LAPACK calls served by a JavaScript library, and on the reference alone.
import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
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
  /** A folder for what jobs have in common: the reference's report on an input, and the bridge for a list of routines. */
  kept?: string;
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

/** Makes a file, unless an earlier job has made one of the same ingredients. */
async function makeOnce(
  { kept }: Program,
  ingredients: string,
  file: string,
  make: () => Promise<void> | void,
): Promise<void> {
  const copy = kept && join(kept, createHash('sha256').update(ingredients).digest('hex'));
  if (copy && existsSync(copy)) return copyFileSync(copy, file);
  await make();
  if (!copy) return;
  // Another job may be looking for it.
  copyFileSync(file, `${copy}.${process.pid}`);
  renameSync(`${copy}.${process.pid}`, copy);
}

async function runOnReference(program: Program, folder: string): Promise<Report> {
  const file = join(folder, 'report.json');
  await makeOnce(program, program.path + program.input, file, async () =>
    writeFileSync(file, JSON.stringify(await run(program, folder, ''))),
  );
  return JSON.parse(readFileSync(file, 'utf8'));
}

export async function runOnBoth(program: Program, library: Library, routines: Served[]): Promise<Comparison> {
  const [ours, theirs] = ['library', 'reference'].map((side) => join(program.folder, side));
  for (const folder of [ours, theirs]) mkdirSync(folder);
  writeFileSync(join(program.folder, 'input'), program.input);
  await makeOnce(program, routines.map(({ name }) => name).join(), join(ours, 'bridge.so'), () =>
    compileBridge(routines, ours),
  );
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
