import { readFileSync } from 'node:fs';
import path from 'node:path';
import { run } from './process';

/** Keeps a weak reference to each heap in `heaps`, and refuses sizes above `most` bytes. */
const watchHeaps = (most = Infinity) => `
  const heaps = [];
  let refusals = 0;
  const admit = (pages) => { if (pages * 65536 > ${most}) throw new RangeError('refusal ' + ++refusals); };
  WebAssembly.Memory = class extends WebAssembly.Memory {
    constructor(limits) { admit(limits.initial); super(limits); heaps.push(new WeakRef(this)); }
    grow(pages) { admit(this.buffer.byteLength / 65536 + pages); return super.grow(pages); }
  };
  const report = (...values) => console.log(values.join(' '));
  const liveHeaps = () => (gc(), heaps.filter((heap) => heap.deref()).length);
  const lastHeapBytes = () => heaps.at(-1).deref().buffer.byteLength;`;

const withGc = { flags: ['--expose-gc'] };

describe('after a call is interrupted', () => {
  const interrupt = `const interrupt = (work, timeout) => {
    try { require('node:vm').runInNewContext('work()', { work }, { timeout }); } catch (error) { return error.code; }
  };`;
  const TIMED_OUT = 'ERR_SCRIPT_EXECUTION_TIMEOUT';
  /** Only a heap that has grown holds the three operands. */
  const recover = `report(multiply(700), lastHeapBytes() > 2 ** 24 + 24 * 700 ** 2, lapack.runtimeInfo().slowCalls);`;

  test('in a threaded kernel, the next one works, and the heap grows', () => {
    const program = `${watchHeaps()} ${interrupt} lapack.setThreads(2);
      const [a, c] = [new Float64Array(400 ** 2), new Float64Array(400 ** 2)];
      multiply(200);
      for (const timeout of [31, 47, 63]) {
        report(interrupt(() => { for (;;) lapack.dgemm('N', 'N', 400, 400, 400, 1, a, 400, a, 400, 0, c, 400); }, timeout), multiply(200));
      }
      ${recover}`;
    expect(run(() => program)).toBe(`${`${TIMED_OUT} right\n`.repeat(3)}right true 0`);
  });

  test('in a callback likewise, and its heap is let go', () => {
    const program = `${watchHeaps()} ${interrupt} lapack.setThreads(1);
      const factor = () => lapack.dgeqrf(20, 20, new Float64Array(400), 20, new Float64Array(20), null, 0);
      factor();
      lapack.setIlaenv(() => { for (;;); });
      report(interrupt(factor, 200));
      lapack.setIlaenv(null);
      ${recover}
      setTimeout(() => report(heaps.length, liveHeaps()));`;
    expect(run(() => program, withGc)).toBe(`${TIMED_OUT}\nright true 0\n2 1`);
  });

  test('while its chapter loads, the next one loads it again', () => {
    const program = `${interrupt}
      const { prototype } = require('node:module');
      const compile = prototype._compile;
      prototype._compile = () => { for (;;); };
      console.log(interrupt(() => multiply(20), 200));
      prototype._compile = compile;
      console.log(multiply(20));`;
    expect(run(() => program)).toBe(`${TIMED_OUT}\nright`);
  });
});

describe('the heap', () => {
  test('is asked for once if the host refuses it', () => {
    const program = `${watchHeaps(0)}
      const results = [40, 30, 20, 50].map(multiply);
      const { kernels, kernelsReason, threads, slowCalls } = lapack.runtimeInfo();
      report(results, refusals, kernels, threads, slowCalls, kernelsReason);`;
    expect(run(() => program)).toBe(
      'right,right,right,right 1 scalar 1 4 the host refused a WebAssembly memory: RangeError: refusal 1',
    );
  });

  test('of HIF is asked for once in each factorization, since other memories may have been dropped', () => {
    const program = `${watchHeaps(0)}
      const rows = Array.from({ length: 20000 }, (_, i) => i);
      const a = lapack.csrFromTriplets(20000, 20000, rows, rows, rows.map(() => 2));
      report([1, 2, 3].map(() => Math.round(new lapack.HIF(a).apply(rows)[8])), refusals);`;
    expect(run(() => program)).toBe('4,4,4 3');
  });

  test('is taken smaller if the wanted size is refused, which is not asked for again', () => {
    const program = `${watchHeaps(2 ** 24 + 3e6)}
      report(multiply(300), lapack.runtimeInfo().slowCalls);
      const before = refusals;
      report(multiply(300), refusals - before, multiply(400), lapack.runtimeInfo().slowCalls);`;
    expect(run(() => program)).toBe('right 0\nright 0 right 1');
  });

  test('is let go when more than 256 MiB were used', () => {
    const program = `${watchHeaps()} lapack.setThreads(1);
      multiply(20);
      setTimeout(() => {
        report(liveHeaps());
        const n = 6000;
        const x = new Float64Array(8 * n);
        lapack.dgemm('N', 'T', n, n, 8, 1, x, n, x, n, 0, new Float64Array(n * n), n);
        setTimeout(() => report(liveHeaps(), multiply(20)));
      });`;
    expect(run(() => program, withGc)).toBe('1\n0 right');
  });

  // From about 11.5 GB the heap's reservation would fit, but little else.
  const limits = process.platform === 'linux' ? [8e6, 11.3e6, 11.5e6, 12e6, 13.7e6] : [0];
  test.each(limits)('and the workers stay within %i KB of address space', (addressKilobytes) => {
    const program = `
      process.on('worker', (worker) => worker.on('online', () => worker.unref()).ref());
      console.log(multiply(200), new ArrayBuffer(2 ** 29).byteLength);`;
    expect(run(() => program, { addressKilobytes })).toBe(`right ${2 ** 29}`);
  });
});

describe('the kernels', () => {
  const describeRuntime = `const info = lapack.runtimeInfo(); console.log(info.kernels, info.kernelsReason);`;

  test.each([
    [
      'compile',
      'const { Module } = WebAssembly; WebAssembly.Module = function (bytes) { if (bytes.length > 4096) throw new Error("too large"); return new Module(bytes); };',
    ],
    ['link', 'WebAssembly.Instance = function () { throw new Error("too large"); };'],
  ])('give way to their twins if one does not %s', (_, sabotage) => {
    expect(run(() => `${sabotage} console.log(multiply(50)); ${describeRuntime}`)).toBe(
      'right\nscalar WebAssembly SIMD does not compile: Error: too large',
    );
  });

  test('are reported', () => {
    expect(run(() => describeRuntime)).toBe('simd WebAssembly SIMD works');
    expect(run(() => `lapack.setKernels('scalar'); ${describeRuntime}`)).toBe('scalar setKernels');
  });
});

test('the built loops look up no global, which is slow in a sandbox', () => {
  let lookups = 0;
  const scope = new Proxy(globalThis, { get: (target, name) => (typeof name === 'string' && lookups++, target[name]) });
  const loaded = {};
  function load(file) {
    if (!loaded[file]) {
      const text = readFileSync(file, 'utf8');
      const factory = new Function('scope', `with (scope) return (module, require) => { ${text} }`);
      factory(scope)((loaded[file] = {}), (name) => load(path.resolve(path.dirname(file), name)));
    }
    return loaded[file].exports;
  }
  const lapack = load(path.resolve('dist/index.cjs'));
  const n = 40;
  function lookupsOfDgeev() {
    const [a, v] = [0, 1].map(() => Float64Array.from({ length: n * n }, (_, k) => Math.sin(k * k)));
    lookups = 0;
    expect(lapack.dgeev('N', 'V', n, a, n, new Float64Array(n), new Float64Array(n), null, 1, v, n, null, 0)).toBe(0);
    return lookups;
  }
  expect(lookupsOfDgeev()).toBeGreaterThan(0);
  expect(lookupsOfDgeev()).toBeLessThan(n);
});
