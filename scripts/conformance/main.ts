// Runs Netlib's own LAPACK and BLAS test programs against the built package.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { installedFile } from '../reference/debian';
import type { Precision } from '../reference/signatures';
import type { Job, Outcome } from './job';
import { PACKAGES, routinesOf, SUITES } from './suites';

const USAGE = `Usage: npm run conformance -- [OPTION...] [SUITE...]
  --precisions dzsc   the precisions to test
  --jobs 2            how many suites run at a time
  --timeout 900       seconds after which a suite has failed
  --library PATH      a module to test instead of this package
  --input FILE        input for the test program instead of Netlib's
Suites: ${Object.keys(SUITES).join(' ')}
Needs: apt-get install gcc libc6-dev ${PACKAGES.join(' ')}`;

type Task = Omit<Job, 'folder'>;

async function runTask(task: Task): Promise<Outcome> {
  const folder = mkdtempSync(join(tmpdir(), `netlib-${task.precision}-${task.suite}-`));
  const child = fork(join(__dirname, 'job.ts'), [JSON.stringify({ ...task, folder })], {
    timeout: 1000 * task.seconds,
    killSignal: 'SIGKILL',
  });
  let outcome: Outcome | undefined;
  child.on('message', (message: Outcome) => (outcome = message));
  const [code, signal] = await once(child, 'close');
  const cause = child.killed
    ? `no result after ${task.seconds} s`
    : `the library's process ended with ${code ?? signal}`;
  outcome ??= { tests: 0, problems: [cause] };
  if (outcome.problems.length > 0 && readdirSync(folder).length > 0) outcome.problems.push(`output in ${folder}`);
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
    },
  });
  const unknown = positionals.find((suite) => !Object.hasOwn(SUITES, suite));
  if (unknown !== undefined) throw new Error(`there is no suite ${unknown}`);
  if (!/^[dzsc]+$/.test(values.precisions))
    throw new Error(`--precisions takes letters of dzsc, not ${values.precisions}`);
  for (const file of ['liblapack.so.3', 'libblas.so.3', 'xeigtstd', 'xblat1d']) installedFile(file, PACKAGES);

  const common = {
    library: resolve(values.library),
    input: values.input,
    seconds: positiveInteger('timeout', values.timeout),
  };
  const tasks = (positionals.length > 0 ? positionals : Object.keys(SUITES))
    .flatMap((suite) => [...values.precisions].map((p) => ({ ...common, suite, precision: p as Precision })))
    .filter(({ suite, precision }) => routinesOf(SUITES[suite], precision).length > 0);
  return { tasks, jobs: positiveInteger('jobs', values.jobs) };
}

async function main(): Promise<void> {
  const { tasks, jobs } = readCommandLine();
  let [passed, failed] = [0, 0];
  async function work(): Promise<void> {
    for (let task; (task = tasks.shift());) {
      const { tests, problems } = await runTask(task);
      const count = tests > 0 ? ` (${tests} counted tests)` : '';
      const verdict = problems.length > 0 ? ['FAILED', ...problems].join('\n    ') : `ok${count}`;
      console.log(`${task.precision} ${task.suite}: ${verdict}`);
      if (problems.length > 0) failed++;
      else passed++;
    }
  }
  await Promise.all(Array.from({ length: jobs }, work));
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
}

main().catch((error: Error) => {
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 2;
});
