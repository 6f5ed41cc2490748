// Runs Netlib's own LAPACK and BLAS test programs against the built package.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { installedFile } from '../reference/debian';
import type { Precision } from '../reference/signatures';
import { PACKAGES } from './inputs';
import type { Job, Outcome } from './job';
import { Runner } from './runner';
import { LAPACKE_SUITES, SUITES, WHOLE } from './suites';

const USAGE = `Usage: npm run conformance -- [OPTION...] [SUITE...]
  --precisions dzsc   the precisions to test
  --jobs 2            how many suites run at a time
  --timeout 900       seconds after which a suite has failed
  --library PATH      a module to test instead of this package
  --input FILE        input for the test program instead of Netlib's
  --lapacke 101|102   send the calls through LAPACKE, row-major or column-major (needs liblapacke)
Suites: ${Object.keys(SUITES).join(' ')}
  and, with every routine served at once, "whole", which is ${Object.keys(WHOLE).join(' ')}
Needs: apt-get install gcc libc6-dev ${PACKAGES.join(' ')}`;

type Task = Omit<Job, 'folder' | 'kept'>;

async function runTask(runner: Runner, task: Task, kept: string): Promise<Outcome | null> {
  const folder = mkdtempSync(join(tmpdir(), `netlib-${task.precision}-${task.suite}-`));
  const outcome = await runner.run({ ...task, folder, kept });
  if (outcome && outcome.problems.length > 0 && readdirSync(folder).length > 0)
    outcome.problems.push(`output in ${folder}`);
  else rmSync(folder, { recursive: true });
  return outcome;
}

function positiveInteger(option: string, text: string): number {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new Error(`--${option} takes a positive integer, not ${text}`);
  return Number(text);
}

function readCommandLine(): { tasks: Task[]; jobs: number } {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      precisions: { type: 'string', default: 'dzsc' },
      jobs: { type: 'string', default: '2' },
      timeout: { type: 'string', default: '900' },
      library: { type: 'string', default: join(__dirname, '../..') },
      input: { type: 'string' },
      lapacke: { type: 'string' },
    },
  });
  if (![undefined, '101', '102'].includes(values.lapacke))
    throw new Error(`--lapacke takes 101 or 102, not ${values.lapacke}`);
  const named = positionals.flatMap((suite) => (suite === 'whole' ? Object.keys(WHOLE) : suite));
  const unknown = named.find((suite) => !Object.hasOwn(SUITES, suite) && !Object.hasOwn(WHOLE, suite));
  if (unknown !== undefined) throw new Error(`there is no suite ${unknown}`);
  if (!/^[dzsc]+$/.test(values.precisions))
    throw new Error(`--precisions takes letters of dzsc, not ${values.precisions}`);
  for (const file of ['liblapack.so.3', 'libblas.so.3', 'xeigtstd', 'xblat1d']) installedFile(file, PACKAGES);

  const common = {
    library: resolve(values.library),
    input: values.input,
    layout: values.lapacke ? Number(values.lapacke) : undefined,
    seconds: positiveInteger('timeout', values.timeout),
  };
  const tasks = (named.length > 0 ? named : values.lapacke ? LAPACKE_SUITES : Object.keys(SUITES)).flatMap((suite) =>
    [...values.precisions].map((p) => ({ ...common, suite, precision: p as Precision })),
  );
  return { tasks, jobs: positiveInteger('jobs', values.jobs) };
}

async function main(): Promise<void> {
  const { tasks, jobs } = readCommandLine();
  let [passed, failed, total] = [0, 0, 0];
  const kept = mkdtempSync(join(tmpdir(), 'netlib-kept-'));
  async function work(): Promise<void> {
    const runner = new Runner();
    for (let task; (task = tasks.shift());) {
      const start = Date.now();
      const outcome = await runTask(runner, task, kept);
      if (!outcome) continue;
      const { tests, problems } = outcome;
      total += tests;
      const count = ` (${tests} counted tests, ${Math.round((Date.now() - start) / 1000)} s)`;
      const verdict = problems.length > 0 ? ['FAILED', ...problems].join('\n    ') : `ok${count}`;
      console.log(`${task.precision} ${task.suite}: ${verdict}`);
      if (problems.length > 0) failed++;
      else passed++;
    }
    runner.stop();
  }
  await Promise.all(Array.from({ length: jobs }, work));
  rmSync(kept, { recursive: true });
  console.log(`${passed} passed, ${failed} failed, ${total} counted tests`);
  process.exitCode = failed > 0 ? 1 : 0;
}

main().catch((error: Error) => {
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 2;
});
