// Runs one suite in one precision. It is a process of its own, so that main.ts survives a hang or a crash.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { installedFile } from '../reference/debian';
import type { Library } from '../reference/native';
import type { Precision } from '../reference/signatures';
import { runOnBoth } from './program';
import { PACKAGES, routinesOf, SUITES } from './suites';
import { faults, testCount } from './verdict';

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

async function runJob(job: Job): Promise<Outcome> {
  const library: Library = createRequire(__filename)(job.library);
  const suite = SUITES[job.suite];
  const wanted = routinesOf(suite, job.precision);
  const routines = wanted.filter(({ name }) => typeof library[name] === 'function');
  const problems = wanted.filter((routine) => !routines.includes(routine)).map(({ name }) => `${name} is not exported`);
  if (routines.length === 0) return { tests: 0, problems };

  const path = installedFile(suite.program + job.precision, PACKAGES);
  const input = job.input ? readFileSync(job.input) : suite.input(job.precision);
  const { actual, reference, called } = await runOnBoth({ ...job, path, input }, library, routines);
  const idle = job.input ? [] : routines.filter((routine) => !called.has(routine));
  problems.push(...idle.map(({ name }) => `${name} was never called`), ...faults(actual, reference));
  return { tests: testCount(actual.output), problems };
}

void runJob(JSON.parse(process.argv[2]))
  .catch((error: Error): Outcome => ({ tests: 0, problems: [String(error.stack)] }))
  .then((outcome) => process.send?.(outcome, () => process.exit()));
