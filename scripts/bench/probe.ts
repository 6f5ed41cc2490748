// Measures memory in a fresh process, for claims.ts. Arguments: the order, how many calls to make, and the routine.
import { readFileSync } from 'node:fs';
import { SYSTEMS } from './band';
import { demand } from './checks';
import { geev } from './problems';
import { loadPackage } from './timing';

export interface Footprint {
  /** The most resident bytes during the first call, beyond those before it. */
  added: number;
  /** Resident bytes after each tenth of the calls. */
  resident: number[];
}

/** On Linux, `maxRSS` starts from the parent's peak. */
function peakResident(): number {
  const status = process.platform === 'linux' ? readFileSync('/proc/self/status', 'utf8') : '';
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const [n, calls] = process.argv.slice(2).map(Number);
const routine = process.argv[4];
const [lib, problem] = [loadPackage(), routine === 'dgeev' ? geev('d', n) : SYSTEMS[routine](n)];
const footprint: Footprint = { added: 0, resident: [] };
problem.reset();
const before = process.memoryUsage.rss();
for (let call = 1; call <= calls; call++) {
  problem.reset();
  demand(problem.solve(lib) === 0, 'INFO is not 0');
  if (call === 1) footprint.added = peakResident() - before;
  if (call % (calls / 10) === 0) footprint.resident.push(process.memoryUsage.rss());
}
problem.check();
console.log(JSON.stringify(footprint));
