import { execFileSync } from 'node:child_process';
import path from 'node:path';
import * as lapack from '../../index';
import { PRECISIONS } from '../support/precisions';

/** Runs a program in a process of its own, with `lapack` and a product `multiply(n)` whose right value is n. */
function run(program, flags = []) {
  const prelude = `
    const lapack = require(${JSON.stringify(path.resolve('dist/index.cjs'))});
    function multiply(n) {
      const [ones, c] = [new Float64Array(n * n).fill(1), new Float64Array(n * n)];
      lapack.dgemm('N', 'N', n, n, n, 1, ones, n, ones, n, 0, c, n);
      return c.every((x) => x === n) ? 'right' : 'wrong';
    }`;
  const options = { encoding: 'utf8', timeout: 100_000, stdio: 'pipe' };
  return execFileSync(process.execPath, [...flags, '-e', `${prelude}\n${program(prelude)}`], options).trim();
}

/** Replaces what every worker runs. */
const withWorkerProgram = (edit) => `
  const threads = require('node:worker_threads');
  threads.Worker = class extends threads.Worker {
    constructor(program, options) { super((${edit})(program), options); }
  };
  lapack.setThreads(2);`;

describe('threads', () => {
  afterAll(() => lapack.setThreads(1));

  describe.each(PRECISIONS)('give the same bits for every count in precision %s', (p) => {
    function expectSameBits(compute) {
      const [one, ...more] = [1, 2, 3].map((count) => {
        lapack.setThreads(count);
        return Buffer.concat(compute().map((array) => Buffer.from(array.buffer)));
      });
      for (const result of more) expect(result.equals(one)).toBe(true);
    }

    const values = (n) => (p.isComplex ? [p.array(n)] : [p.array(n), p.array(n)]);

    test('geev', () => {
      const n = 341;
      expectSameBits(() => {
        const [a, w, vl, vr] = [p.pack(p.random(n, n, 1)), values(n), p.array(n * n), p.array(n * n)];
        expect(lapack[p.name('geev')]('V', 'V', n, a, n, ...w, vl, n, vr, n, null, 0, null)).toBe(0);
        return [a, ...w, vl, vr];
      });
    });

    test('ggev3', () => {
      const n = 150;
      expectSameBits(() => {
        const [a, b] = [p.pack(p.random(n, n, 1)), p.pack(p.random(n, n, 2))];
        const [alpha, beta, vr] = [values(n), p.array(n), p.array(n * n)];
        expect(lapack[p.name('ggev3')]('N', 'V', n, a, n, b, n, ...alpha, beta, null, 1, vr, n, null, 0, null)).toBe(0);
        return [...alpha, beta, vr];
      });
    });
  });

  test('are started for a large call only, and let the process end', () => {
    const count = `let started = 0; process.on('worker', () => started++); lapack.setThreads(2);`;
    expect(run(() => `${count} multiply(20); process.on('exit', () => console.log(started));`)).toBe('0');
    expect(run(() => `${count} multiply(200); process.on('exit', () => console.log(started));`)).toBe('1');
  });

  test('work when the caller is a worker', () => {
    const inner = (prelude) => JSON.stringify(`${prelude} lapack.setThreads(2); console.log(multiply(300));`);
    expect(run((prelude) => `new (require('node:worker_threads').Worker)(${inner(prelude)}, { eval: true });`)).toBe(
      'right',
    );
  });

  test.each([
    ['shared memory', 'delete globalThis.SharedArrayBuffer;'],
    ['WebAssembly', 'delete globalThis.WebAssembly;'],
    ['a way to reach workers', 'delete process.getBuiltinModule;'],
    ['permission to start workers', withWorkerProgram(`() => { throw new Error('refused'); }`)],
    ['workers that start', withWorkerProgram(`() => 'throw new Error()'`)],
    ['memory for the heap', 'WebAssembly.Memory = class { constructor() { throw new RangeError(); } };'],
  ])('are done without where there is no %s', (_, sabotage) => {
    expect(run(() => `${sabotage} lapack.setThreads(2); console.log(multiply(200));`)).toBe('right');
  });

  test('give an error when one fails, after which calls work again', () => {
    const failing = withWorkerProgram(
      `(program) => 'WebAssembly.Instance = function () { throw new Error("broken"); };' + program`,
    );
    const program = `${failing}
      try { for (;;) multiply(300); } catch (error) { console.log(error.message); }
      lapack.setThreads(1);
      console.log(multiply(300));`;
    expect(run(() => program)).toBe('a worker thread failed: Error: broken\nright');
  });

  test('give an error when one dies in a task', () => {
    const dying = withWorkerProgram(`(program) => 'WebAssembly.Instance = function () { process.exit(); };' + program`);
    const impatient = `const { wait } = Atomics; Atomics.wait = (words, at, value) => wait(words, at, value, 1);`;
    const program = `${dying} ${impatient} try { for (;;) multiply(300); } catch (error) { console.log(error.message); }`;
    expect(run(() => program)).toMatch(/^a worker thread gave no answer/);
  });

  test('refuse a count that makes no sense', () => {
    expect(() => lapack.setThreads(0)).toThrow(RangeError);
    expect(() => lapack.setThreads(1.5)).toThrow(TypeError);
  });
});
