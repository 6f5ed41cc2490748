import { execFileSync } from 'node:child_process';
import path from 'node:path';

/**
 * Runs a program in a process of its own, on a host with four cores. It has the built `lapack`, and a product
 * `multiply(n)` that says whether it came out right.
 */
export function run(program, { flags = [], env = {}, addressKilobytes = 0 } = {}) {
  const prelude = `
    require('node:os').availableParallelism = () => 4;
    const lapack = require(${JSON.stringify(path.resolve('dist/index.cjs'))});
    function multiply(n) {
      const [ones, c] = [new Float64Array(n * n).fill(1), new Float64Array(n * n)];
      lapack.dgemm('N', 'N', n, n, n, 1, ones, n, ones, n, 0, c, n);
      return c.every((x) => x === n) ? 'right' : 'wrong';
    }`;
  const limit = addressKilobytes ? ['sh', '-c', `ulimit -v ${addressKilobytes}; exec "$@"`, 'sh'] : [];
  const [command, ...args] = [...limit, process.execPath, ...flags, '-e', `${prelude}\n${program(prelude)}`];
  const options = { encoding: 'utf8', timeout: 100_000, stdio: 'pipe', env: { ...process.env, ...env } };
  return execFileSync(command, args, options).trim();
}
