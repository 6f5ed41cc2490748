import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as lapack from '../../index';
import { PRECISIONS } from '../support/precisions';
import { run } from './process';

/** Replaces what every worker runs. */
const withWorkerProgram = (edit) => `
  const threads = require('node:worker_threads');
  threads.Worker = class extends threads.Worker {
    constructor(program, options) { super((${edit})(program), options); }
  };
  lapack.setThreads(2);`;

describe('threads', () => {
  beforeAll(() => jest.spyOn(process.getBuiltinModule('node:os'), 'availableParallelism').mockReturnValue(4));
  afterAll(() => {
    jest.restoreAllMocks();
    lapack.setThreads(1);
  });

  describe.each(PRECISIONS)('give the same bits for every count in precision %s', (p) => {
    function expectSameBits(compute) {
      const [one, ...more] = [1, 2, 3].map((count) => {
        lapack.setThreads(count);
        expect(lapack.runtimeInfo().threads).toBe(count);
        return Buffer.concat(compute().map((array) => Buffer.from(array.buffer)));
      });
      for (const result of more) expect(result.equals(one)).toBe(true);
    }

    const values = (n) => (p.isComplex ? [p.array(n)] : [p.array(n), p.array(n)]);

    test('geev', () => {
      // Above order 500 the schedule is another.
      const n = p.isDouble && !p.isComplex ? 541 : 341;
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

  test('end when idle, and start again', () => {
    const hasty = withWorkerProgram(`(program) => program.replace(', 10000)', ', 20)')`);
    const program = `${hasty}
      const alive = setInterval(() => {}, 1000);
      let ended = 0;
      process.on('worker', (worker) => worker.on('exit', () => (++ended < 2 ? console.log(multiply(200)) : clearInterval(alive))));
      console.log(multiply(200));`;
    expect(run(() => program)).toBe('right\nright');
  });

  test('run none of the preloads of NODE_OPTIONS', () => {
    const folder = mkdtempSync(join(tmpdir(), 'preload-'));
    const preload = join(folder, 'preload.cjs');
    writeFileSync(preload, `require('node:fs').writeSync(1, 'preloaded ');`);
    const program = `${withWorkerProgram(`() => ''`)} process.on('worker', (worker) => worker.ref()); multiply(200);`;
    const output = run(() => program, { env: { NODE_OPTIONS: `--require ${JSON.stringify(preload)}` } });
    rmSync(folder, { recursive: true });
    expect(output).toBe('preloaded');
  });

  const quota = "the container's CPU quota";
  test.each([
    ['no quota', { '/proc/self/cgroup': '0::/\n', '/sys/fs/cgroup/cpu.max': 'max 100000\n' }, '4 the number of cores'],
    ['a quota', { '/proc/self/cgroup': '0::/\n', '/sys/fs/cgroup/cpu.max': '50000 100000\n' }, `1 ${quota}`],
    [
      "a parent's quota",
      { '/proc/self/cgroup': '0::/a/b\n', '/sys/fs/cgroup/a/cpu.max': '200000 100000\n' },
      `2 ${quota}`,
    ],
    [
      'a quota of the first version',
      {
        '/proc/self/cgroup': '3:cpuset:/x\n2:cpu,cpuacct:/docker/x\n',
        '/sys/fs/cgroup/cpu/cpu.cfs_quota_us': '300000\n',
        '/sys/fs/cgroup/cpu/cpu.cfs_period_us': '100000\n',
      },
      `3 ${quota}`,
    ],
    [
      'little address space',
      {
        '/proc/self/limits': 'Max address space  12000000000  12000000000  bytes',
        '/proc/self/status': 'VmSize:\t11400000 kB',
      },
      '1 the workers that the host has room for',
    ],
  ])('are as many as pay with %s', (_, files, expected) => {
    const program = `require('node:fs').readFileSync = (file) => (${JSON.stringify(files)})[file] ?? '';
      lapack.setThreads(8);
      const { threads, threadsReason } = lapack.runtimeInfo();
      console.log(String(threads), threadsReason);`;
    expect(run(() => program)).toBe(expected);
  });

  test('refuse a count that makes no sense', () => {
    expect(() => lapack.setThreads(0)).toThrow(RangeError);
    expect(() => lapack.setThreads(1.5)).toThrow(TypeError);
  });
});
