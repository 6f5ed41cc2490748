import fc from 'fast-check';
import { compiledStages } from '../../generated/kernels/hif-stages';
import { minimumDegreeOrder, transpose } from '../../hif/factor/stages';
import { HIF, runtimeInfo } from '../../index';
import { releaseHeap, setKernels } from '../../lib/heap';
import { Blocks, OutOfRoom } from '../../hif/bridge/blocks';
import { identityPermutation } from '../../sparse/transform';
import { openRunner } from '../../hif/bridge/compiled-runner';
import { arraysIn, mapArrays } from '../../hif/bridge/trees';
import {
  convdiff2d,
  fromEntries,
  helmholtz2d,
  poisson3d,
  randomSparse,
  randomVector,
  saddlePoint,
  twisted,
} from './support';

afterEach(() => {
  setKernels('auto');
  jest.restoreAllMocks();
});

const bytesOf = (array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength);
const bitsOf = (tree) => mapArrays(tree, (array) => bytesOf(array).toString('base64'));
/** An array in a WebAssembly memory is a part of it. */
const isCompiled = (array) => array.byteOffset > 0;

function factorWith(kernels, a, options) {
  setKernels(kernels);
  return new HIF(a, options);
}

function compiledRunner() {
  setKernels('simd');
  return openRunner(compiledStages, 2 ** 20, true);
}

/** Limits the pages of each new memory. */
function limitMemory(pagesFor) {
  const { Memory } = WebAssembly;
  jest.spyOn(WebAssembly, 'Memory').mockImplementation((wanted) => {
    const pages = pagesFor(wanted.initial);
    return new Memory(wanted.initial === wanted.maximum ? { initial: pages, maximum: pages } : wanted);
  });
}

describe('the compiled stages', () => {
  const spike = Array.from({ length: 400 }, (_, i) => [
    [i, i, 3],
    [i, 7, 1],
    [7, i, -1],
  ]).flat();

  test.each([
    ['a real matrix', convdiff2d(40), {}],
    ['a complex one', twisted(convdiff2d(30)), {}],
    ['rook pivoting', twisted(helmholtz2d(16, 0.8)), { pivot: 'on' }],
    ['one factor', poisson3d(9), { isSymm: true, denseThres: 10 }],
    ['factors that outgrow their room', poisson3d(9), { tau: 0, alpha: Infinity }],
    ['static deferral', saddlePoint(convdiff2d(20)), { reorder: 'auto' }],
    ['long searches for a matching', randomSparse(300, 3, false, 1), { preScale: 'ruiz' }],
    ['a full row and column', fromEntries(400, spike), {}],
    ['single precision', convdiff2d(30), { isMixed: true }],
  ])('give the bits of their source for %s', (_, a, options) => {
    const [plain, compiled] = ['scalar', 'simd'].map((kernels) => factorWith(kernels, a, options).factors.levels);
    expect([isCompiled(plain[0].d), isCompiled(compiled[0].d)]).toEqual([false, !options.isMixed]);
    expect(bitsOf(compiled)).toEqual(bitsOf(plain));
  });

  test('do so for small matrices with empty lines and entries near the ends of the range', () => {
    const value = fc.constantFrom(1, -1, 2, 0.3, 1e-300, -1e300, 5e-324);
    const entries = fc.array(fc.tuple(fc.nat(11), fc.nat(11), value, value), { maxLength: 50, size: 'max' });
    const outcome = (kernels, a, pivot) => {
      try {
        return bitsOf(factorWith(kernels, a, { pivot, denseThres: 1, cD: 0 }).factors.levels);
      } catch (error) {
        if (!error.message.startsWith('HIF: ')) throw error;
        return error.message;
      }
    };
    const property = fc.property(entries, fc.boolean(), fc.constantFrom('on', 'auto'), (list, complex, pivot) => {
      const a = fromEntries(12, list, complex);
      expect(outcome('simd', a, pivot)).toEqual(outcome('scalar', a, pivot));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test.each([false, true])('apply the factors with the same bits (complex: %s)', (complex) => {
    const a = complex ? twisted(convdiff2d(30)) : convdiff2d(30);
    const b = randomVector(a.nrows, complex, 1);
    const [plain, compiled] = ['scalar', 'simd'].map((kernels) => {
      // No dense block to speak of, since its kernels agree only up to rounding.
      const M = factorWith(kernels, a, { denseThres: 1, cD: 0, rho: 1e9 });
      expect([M.levels > 1, M.schurSize <= 1]).toEqual([true, true]);
      return ['S', 'SH', 'M', 'MH'].map((op) => M.apply(b, { op }));
    });
    expect(compiled).toEqual(plain);
  });

  test('run by default on a large matrix, whose levels keep only their own memory', () => {
    const [level] = new HIF(convdiff2d(100)).factors.levels;
    const bytes = arraysIn(level).reduce((sum, array) => sum + array.byteLength, 0);
    expect(isCompiled(level.d)).toBe(true);
    expect(new Set(arraysIn(level).map(({ buffer }) => buffer)).size).toBe(1);
    expect(level.d.buffer.byteLength).toBeLessThan(2 * bytes);
  });

  test.each([{}, { isSymm: true }, { isMixed: true }])(
    'move to a new runner after each large level (%j)',
    (options) => {
      const [a, settings] = [helmholtz2d(30, 0.1), { ...options, denseThres: 10 }];
      const plain = factorWith('scalar', a, settings).factors.levels;
      const compiled = Object.getPrototypeOf(compiledRunner());
      const footprint = jest.spyOn(compiled, 'footprint', 'get').mockReturnValue(2 ** 30);
      const { levels } = factorWith('simd', a, settings).factors;
      expect(new Set(footprint.mock.contexts).size).toBeGreaterThan(1);
      expect(bitsOf(levels)).toEqual(bitsOf(plain));
    },
  );

  test.each([2, 3, 5, 8, 12, 18])('give way to JavaScript where %d pages run out', (pages) => {
    const a = convdiff2d(40);
    const plain = factorWith('scalar', a);
    limitMemory((wanted) => Math.min(wanted, pages));
    const M = factorWith('simd', a);
    expect(bitsOf(M.factors.levels)).toEqual(bitsOf(plain.factors.levels));
    const b = randomVector(a.nrows, false, 1);
    const expected = plain.apply(b);
    expect(Math.max(...M.apply(b).map((value, k) => Math.abs(value - expected[k])))).toBeLessThan(1e-10);
  });
});

test('a runner takes back what a stage used, and what is not kept', () => {
  const runner = compiledRunner();
  const a = runner.adopt(convdiff2d(20));
  const order = identityPermutation(400);
  const addresses = Array.from({ length: 3 }, () => {
    runner.keepOnly(a);
    const at = runner.run(transpose, a);
    return runner.run(minimumDegreeOrder, a, at, order, order).byteOffset;
  });
  expect(addresses[0]).toBeGreaterThan(0);
  expect(new Set(addresses).size).toBe(1);
  expect(runner.detach(a)).toEqual(convdiff2d(20));
});

test('blocks fill the lowest gap, are zeroed on request, and never pass the end', () => {
  const bytes = new Uint8Array(1024);
  const blocks = new Blocks(bytes.buffer, 0);
  const [first, second] = [blocks.allocate(10, 8, false), blocks.allocate(3, 4, false)];
  bytes.fill(1, first, first + 80);
  blocks.free(first);
  expect(blocks.allocate(17, 8, false)).toBeGreaterThan(second);
  expect(blocks.allocate(20, 4, true)).toBe(first);
  expect(bytes.subarray(first, first + 80).includes(1)).toBe(false);
  expect([blocks.lengthAt(first), blocks.lengthAt(second)]).toEqual([20, 3]);
  expect(() => blocks.allocate(100, 8, false)).toThrow(OutOfRoom);
  expect(() => blocks.allocate(-1, 8, false)).toThrow(OutOfRoom);
});

test('compacting a runner keeps the contents and closes the gaps', () => {
  const runner = compiledRunner();
  const first = runner.adopt(convdiff2d(10));
  const a = runner.compact(runner.adopt(convdiff2d(20)));
  expect(a.indptr.byteOffset).toBe(first.indptr.byteOffset);
  expect(runner.detach(runner.run(transpose, a))).toEqual(transpose(convdiff2d(20)));
});

test('a block that shrinks leaves its tail to others', () => {
  const blocks = new Blocks(new ArrayBuffer(2048), 0);
  const [first, second] = [blocks.allocate(100, 8, false), blocks.allocate(1, 8, false)];
  blocks.shrink(first, 9, 8);
  const third = blocks.allocate(20, 8, false);
  expect([blocks.lengthAt(first), third >= first + 72, third + 160 <= second]).toEqual([9, true, true]);
});

test('the compiled stages give way if the host refuses a memory', () => {
  const a = convdiff2d(20);
  const plain = factorWith('scalar', a).factors.levels;
  limitMemory(() => 2 ** 20);
  const { levels } = factorWith('simd', a).factors;
  expect(isCompiled(levels[0].d)).toBe(false);
  expect(bitsOf(levels)).toEqual(bitsOf(plain));
});

test('a refusal is remembered within one factorization, and not after it', () => {
  const a = convdiff2d(20);
  const isOfStages = ([{ initial, maximum }]) => initial === maximum;
  const { Memory } = WebAssembly;
  const refusing = jest.spyOn(WebAssembly, 'Memory').mockImplementation(() => {
    throw new RangeError('could not allocate memory');
  });
  releaseHeap();
  const M = factorWith('simd', a, { denseThres: 10 });
  expect(M.levels).toBeGreaterThan(1);
  expect(refusing.mock.calls.filter(isOfStages)).toHaveLength(1);
  expect(runtimeInfo().kernels).toBe('scalar');

  refusing.mockImplementation((wanted) => new Memory(wanted));
  expect(isCompiled(factorWith('simd', a).factors.levels[0].d)).toBe(true);
  expect(runtimeInfo().kernels).toBe('simd');
});
