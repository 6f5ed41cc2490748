import { run } from './process';

const RELAXED = process.versions.node.startsWith('20.') ? ['--experimental-wasm-relaxed-simd'] : [];

/** `product(p)` gives the bytes of a product that threads share, and `lowBits(p)` what a rounded product would lose. */
const PRELUDE = `
  const typeOf = (p) => ('dz'.includes(p) ? Float64Array : Float32Array);
  function gemm(p, n, a, b) {
    const [c, scalar] = [new (typeOf(p))(a.length), (x) => ('ds'.includes(p) ? x : [x, 0])];
    lapack[p + 'gemm']('N', 'N', n, n, n, scalar(1), a, n, b, n, scalar(0), c, n);
    return c;
  }
  const entries = (p) => typeOf(p).from({ length: 2 * 150 * 150 }, (_, i) => Math.sin(i));
  const product = (p) => Buffer.from(gemm(p, 150, entries(p), entries(p)).buffer);
  function lowBits(p) {
    const [a, b, step] = [new (typeOf(p))(256), new (typeOf(p))(256), p === 'd' ? 2 ** -30 : 2 ** -14];
    [a[0], b[0], a[16], b[1]] = [-1, 1, 1 + step, 1 - step];
    return gemm(p, 16, a, b)[0] / step / step;
  }
  const report = () => [lapack.runtimeInfo().kernels, lowBits('d'), lowBits('s')].join(' ');`;

const output = (program, flags) => run(() => `${PRELUDE} ${program}`, { flags }).split('\n');

test('products are rounded once only while that is asked for', () => {
  const program = `console.log(report());
    for (const choice of ['fused', 'auto']) lapack.setKernels(choice), console.log(report());`;
  expect(output(program, RELAXED)).toEqual(['simd 0 0', 'fused -1 -1', 'simd 0 0']);
});

test('fused products have the same bits for every thread count', () => {
  const program = `for (const p of 'sdcz') {
      const by = (kernels, threads) => (lapack.setKernels(kernels), lapack.setThreads(threads), product(p));
      console.log(by('fused', 1).equals(by('fused', 3)), by('fused', 3).equals(by('auto', 3)));
    }`;
  expect(output(program, RELAXED)).toEqual(Array(4).fill('true false'));
});

test('a host without relaxed SIMD keeps the default kernels, and says why', () => {
  const program = `const { Module } = WebAssembly;
    WebAssembly.Module = function (bytes) {
      if (Buffer.from(bytes).includes(Buffer.from([253, 135, 2]))) throw new WebAssembly.CompileError('invalid opcode');
      return new Module(bytes);
    };
    lapack.setKernels('fused');
    console.log(report());
    console.log(lapack.runtimeInfo().kernelsReason);`;
  expect(output(program, RELAXED)).toEqual(['simd 0 0', expect.stringContaining('no relaxed SIMD')]);
});
