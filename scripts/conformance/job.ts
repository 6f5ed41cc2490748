// Runs suites, each in one precision. It is a process of its own, so that main.ts survives a hang or a crash.
import { readFileSync } from 'node:fs';
import { installedFile } from '../reference/debian';
import type { Precision } from '../reference/signatures';
import { PACKAGES } from './inputs';
import { runOnBoth } from './program';
import { loadLibrary, servedIn, unserved } from './served';
import { SUITES, WHOLE } from './suites';
import { faults, testCount } from './verdict';

export interface Job {
  suite: string;
  precision: Precision;
  library: string;
  /** A file to give the test program instead of Netlib's input. */
  input?: string;
  /** 101 or 102, to send the calls through LAPACKE. */
  layout?: number;
  folder: string;
  kept: string;
  seconds: number;
}

export interface Outcome {
  tests: number;
  problems: string[];
}

/** Null if the suite has nothing to test in that precision. */
async function runJob(job: Job): Promise<Outcome | null> {
  const library = loadLibrary(job.library);
  const suite = SUITES[job.suite] ?? WHOLE[job.suite];
  const program = suite.program(job.precision);
  if (!program) return null;
  const { routines, missing } = servedIn(library, suite, job.precision, job.layout);
  if (!suite.families) missing.push(...unserved(library, job.precision));
  const problems = missing.map((name) => `${name} is not exported`);
  if (routines.length === 0) return problems.length > 0 ? { tests: 0, problems } : null;

  const path = installedFile(program, PACKAGES);
  const input = job.input ? readFileSync(job.input) : suite.input(job.precision);
  const { actual, reference, called, madeNaN } = await runOnBoth({ ...job, path, input }, library, routines);
  const expected = job.input || !suite.families ? [] : routines.filter(({ name }) => name !== suite.uncalled);
  problems.push(
    ...expected.filter((routine) => !called.has(routine)).map(({ name }) => `${name} was never called`),
    ...[...madeNaN].map((name) => `${name} returned NaN for finite input`),
    ...faults(actual, reference),
  );
  return { tests: testCount(actual.output), problems };
}

process.on('message', (job: Job) => {
  void runJob(job)
    .catch((error: Error): Outcome => ({ tests: 0, problems: [String(error.stack)] }))
    .then((outcome) => process.send?.({ outcome }));
});
