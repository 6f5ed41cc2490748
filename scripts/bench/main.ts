// Times the built package beside its peers and prints Markdown. Fails if a result is wrong or a target is missed.
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { CLAIMS } from './claims';
import { sweep } from './sweep/sweep';
import { printTable } from './table';

const USAGE = `Usage: npm run bench -- [--runs 3] [FILTER...] [CLAIM...]
  FILTER  rows of the table by routine, order and peer: trevc, dgeev:200, dgeev:1000:openblas
  CLAIM   ${Object.keys(CLAIMS).join(', ')}
Without either, the whole table.
       npm run bench -- all [--effort 1] [--table FILE] [GROUP|FAMILY|ROUTINE|SIZE...]
Times every routine beside reference LAPACK: level2, gtsv, dgemv; small, medium, large, shape.
Native peers: apt-get install gcc libc6-dev liblapack3 libblas3 libopenblas0-pthread`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: 'string', default: '3' },
      effort: { type: 'string', default: '1' },
      table: { type: 'string' },
    },
  });
  for (const name of ['runs', 'effort'] as const) {
    if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} takes a positive integer, not ${values[name]}`);
  }
  const runs = Number(values.runs);
  const claims = positionals.filter((word) => Object.hasOwn(CLAIMS, word));
  const filters = positionals.filter((word) => !claims.includes(word));

  const host = `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`;
  if (positionals[0] === 'all') {
    console.log(`${host}; one thread.`);
    return sweep(positionals.slice(1), { effort: Number(values.effort), table: values.table });
  }
  console.log(`${host}; best of ${runs} runs or more.`);
  if (filters.length > 0 || claims.length === 0) await printTable(filters, runs);
  for (const claim of claims) CLAIMS[claim](runs);
}

main().catch((error: Error) => {
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 2;
});
