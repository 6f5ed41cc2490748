// A process that runs one job after another, and is replaced when one hangs, crashes or fails.
import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import type { Job, Outcome } from './job';

export class Runner {
  private child: ChildProcess | null = null;

  /** Null if the suite has nothing to test in that precision. */
  async run(job: Job): Promise<Outcome | null> {
    const child = (this.child ??= fork(join(__dirname, 'job.ts')));
    let timer: NodeJS.Timeout | undefined;
    const outcome = await new Promise<Outcome | null>((resolve) => {
      const fail = (cause: string): void => resolve({ tests: 0, problems: [cause] });
      timer = setTimeout(fail, 1000 * job.seconds, `no result after ${job.seconds} s`);
      child.on('exit', (code, signal) => fail(`the library's process ended with ${code ?? signal}`));
      child.on('message', (message: { outcome: Outcome | null }) => resolve(message.outcome));
      child.send(job);
    });
    clearTimeout(timer);
    child.removeAllListeners('exit').removeAllListeners('message');
    if (outcome && outcome.problems.length > 0) this.stop();
    return outcome;
  }

  stop(): void {
    this.child?.kill('SIGKILL');
    this.child = null;
  }
}
