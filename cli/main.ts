#!/usr/bin/env node
import { printable, quote } from '../io/errors';
import { version } from '../package.json';
import { UsageError } from './arguments';
import { eigCommand } from './eig';
import { eigsCommand } from './eigs';
import { HELP } from './help';
import { solveCommand } from './solve';
import { svdCommand } from './svd';
import { print } from './terminal';

async function main(argv: string[]): Promise<void> {
  const [command, ...rest] = argv;
  const flags = argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv;
  if (command === 'help' || flags.includes('--help') || flags.includes('-h')) return print([HELP]);
  if (flags.includes('--version') || flags.includes('-v')) return print([version]);
  if (command === 'eig') return eigCommand(rest);
  if (command === 'eigs') return eigsCommand(rest);
  if (command === 'svd') return svdCommand(rest);
  if (command === 'solve') return solveCommand(rest);
  throw new UsageError(
    `expected the command eig, eigs, svd or solve${command === undefined ? '' : `, but got ${quote(command)}`}`,
  );
}

function fail(error: Error): void {
  const isUsage = error instanceof UsageError;
  process.stderr.write(`lapack-ts: ${printable(error.message)}${isUsage ? ' (see lapack-ts --help)' : ''}\n`);
  process.exitCode = isUsage ? 2 : 1;
}

// A reader such as `head` may stop early, which is no failure of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || fail(error));
main(process.argv.slice(2)).catch(fail);
