// Times the built package beside its peers and prints Markdown. Fails if a result is wrong or a target is missed.
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { CLAIMS } from './claims';
import { printTable } from './table';

const USAGE = `Usage: npm run bench -- [--runs 3] [FILTER...] [CLAIM...]
  FILTER  rows of the table by routine, order and peer: trevc, dgeev:200, dgeev:1000:openblas
  CLAIM   ${Object.keys(CLAIMS).join(', ')}
Without either, the whole table. Native peers: apt-get install gcc libc6-dev liblapack3 libblas3 libopenblas0-pthread`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { runs: { type: 'string', default: '3' } },
  });
  if (!/^[1-9]\d*$/.test(values.runs)) throw new Error(`--runs takes a positive integer, not ${values.runs}`);
  const runs = Number(values.runs);
  const claims = positionals.filter((word) => Object.hasOwn(CLAIMS, word));
  const filters = positionals.filter((word) => !claims.includes(word));

  console.log(
    `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}; best of ${runs} runs or more.`,
  );
  if (filters.length > 0 || claims.length === 0) await printTable(filters, runs);
  for (const claim of claims) CLAIMS[claim](runs);
}

main().catch((error: Error) => {
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 2;
});
