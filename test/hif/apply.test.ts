import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { csrFromDense, HIF } from '../../index';
import {
  adjointOf,
  convdiff2d,
  distance,
  EXACT,
  helmholtz2d,
  inner,
  neumann2d,
  norm,
  randomSparse,
  randomVector,
  relativeResidual,
  twisted,
} from './support';

const ROUGH = { tau: 1e-2, alpha: 2, denseThres: 30, cD: 0, rho: 4, kappa: 2 };

describe.each([
  ['real', convdiff2d(25), ROUGH],
  ['real, pivoted', randomSparse(400, 6, false, 1), { ...ROUGH, pivot: 'on' }],
  ['complex', twisted(convdiff2d(25)), ROUGH],
  ['complex, pivoted', randomSparse(400, 6, true, 2), { ...ROUGH, pivot: 'on' }],
  ['symmetric', helmholtz2d(20, 0.5), { ...ROUGH, isSymm: true }],
])('the operations of a %s M', (_, a, options) => {
  describe.each([false, true])('isMixed: %s', (isMixed) => {
    const M = new HIF(a, { ...options, isMixed });
    const [x, y] = [1, 2].map((seed) => randomVector(a.nrows, a.complex, seed));

    test('go through several levels, stored in that precision', () => {
      const { levels, dense } = M.factors;
      const blocks = levels.flatMap(({ rows, columns }) => [
        rows.triangle,
        rows.coupling,
        columns.triangle,
        columns.coupling,
      ]);
      const arrays = [dense.data, ...levels.map(({ d }) => d), ...blocks.map(({ data }) => data)];
      expect(M.levels).toBeGreaterThan(2);
      expect(arrays.every((array) => array instanceof (isMixed ? Float32Array : Float64Array))).toBe(true);
      expect([M.isMixed(), M.isComplex()]).toEqual([isMixed, Boolean(a.complex)]);
    });

    test('M undoes S, and MH undoes SH', () => {
      // Rounded reflectors are orthogonal only to single precision.
      const tolerance = isMixed ? 1e-5 : 1e-12;
      expect(distance(M.apply(M.apply(x), { op: 'M' }), x)).toBeLessThan(tolerance);
      expect(distance(M.apply(M.apply(x, { op: 'SH' }), { op: 'MH' }), x)).toBeLessThan(tolerance);
    });

    test.each([
      ['S', 0],
      ['M', 0],
      ['S', 2],
      ['M', 2],
    ])('%sH is the adjoint, with rank %d', (op, rank) => {
      const image = M.apply(x, { op, rank });
      const [re, im] = inner(y, image, a.complex);
      const [adjointRe, adjointIm] = inner(M.apply(y, { op: `${op}H`, rank }), x, a.complex);
      expect(Math.hypot(re - adjointRe, im - adjointIm)).toBeLessThan(1e-13 * norm(y) * norm(image));
      expect(M.apply(y, { op: `${op}t`.toLowerCase(), rank })).toEqual(M.apply(y, { op: `${op}H`, rank }));
    });

    test('write to a buffer, which may be b', () => {
      for (const chosen of [{}, { op: 'MH' }, { op: 'SH', nirs: 2 }]) {
        const buffer = x.slice();
        expect(M.apply(buffer, { ...chosen, x: buffer })).toBe(buffer);
        expect(buffer).toEqual(M.apply([...x], chosen));
      }
    });
  });
});

test('apply with a buffer allocates nothing', () => {
  // In a process of its own, since Jest's module wrappers keep functions from being inlined.
  const script = `
    const { HIF, csrFromDense } = require(${JSON.stringify(join(__dirname, '../..'))});
    const rows = Array.from({ length: 40 }, (_, i) => Array.from({ length: 40 }, (_, j) => Math.sin(i * j + i + 1)));
    const M = new HIF(csrFromDense(rows));
    const [b, x] = [new Float64Array(40).fill(1), new Float64Array(40)];
    const choices = [{ x }, { x, op: 'sh' }, { x, op: 'M' }, { x, op: 'MH' }, { x, nirs: 2 }];
    const run = () => { for (let k = 0; k < 5000; k++) M.apply(b, choices[k % 5]); };
    const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
    const growth = Array.from({ length: 4 }, () => { gc(); const before = used(); run(); return used() - before; });
    console.log(Math.min(...growth));`;
  const flags = ['--expose-gc', '--no-concurrent-recompilation', '--min-semi-space-size=64'];
  const bytes = Number(execFileSync(process.execPath, [...flags, '-e', script], { encoding: 'utf8' }));
  expect(bytes / 5000).toBeLessThan(8);
});

describe('refinement', () => {
  const a = twisted(convdiff2d(20));
  const M = new HIF(a, { tau: 1e-2 });
  const b = randomVector(400, true, 1);

  test.each([
    ['S', a],
    ['SH', adjointOf(a)],
  ])('with %s gains at each step', (op, matrix) => {
    const [first, second, eighth] = [1, 2, 8].map((nirs) => relativeResidual(matrix, M.apply(b, { op, nirs }), b));
    expect(second).toBeLessThan(first / 10);
    expect(eighth).toBeLessThan(1e-12);
  });

  test('reaches double precision from single-precision factors', () => {
    expect(relativeResidual(a, new HIF(a, { isMixed: true }).apply(b, { nirs: 5 }), b)).toBeLessThan(1e-14);
  });

  test('stops at the first step within betas, or at nirs', () => {
    const { x, iters, flag } = M.apply(b, { nirs: 50, betas: 1e-8 });
    expect(flag).toBe(0);
    expect(relativeResidual(a, x, b)).toBeLessThanOrEqual(1e-8);
    expect(relativeResidual(a, M.apply(b, { nirs: iters - 1 }), b)).toBeGreaterThan(1e-8);
    expect(M.apply(b, { nirs: iters, betas: [1e-8, 10] })).toEqual({ x, iters, flag: 0 });
    expect(M.apply(b, { nirs: iters - 1, betas: [1e-8, 10] })).toMatchObject({ iters: iters - 1, flag: -1 });
    expect(new HIF(a, EXACT).apply(b, { betas: 1e-10 })).toMatchObject({ iters: 1, flag: 0 });
    expect(M.apply(new Float64Array(800), { nirs: 3, betas: 0.1 })).toEqual({
      x: new Float64Array(800),
      iters: 0,
      flag: 0,
    });
  });

  test('reports divergence, and returns the diverged x', () => {
    const far = new HIF(csrFromDense([[4]]), { S: csrFromDense([[1]]) });
    expect(far.apply([1], { nirs: 9, betas: [0.1, 10] })).toEqual({ x: Float64Array.of(7), iters: 3, flag: 1 });
  });

  test('keeps the full rank unless told otherwise', () => {
    const cut = new HIF(convdiff2d(10), { ...EXACT, rrqrCond: 1.01 });
    const rhs = randomVector(100, false, 1);
    const residual = (options) => relativeResidual(cut.A, cut.apply(rhs, options), rhs);
    expect(Math.max(...[{ nirs: 2 }, { rank: -1 }, { rank: 1e6 }].map(residual))).toBeLessThan(1e-13);
    expect(Math.min(...[{}, { nirs: 2, rank: 0 }, { rank: 1 }].map(residual))).toBeGreaterThan(1e-3);
  });
});

describe('null-space filters', () => {
  const sum = (x) => x.reduce((total, value) => total + value, 0);
  const b = randomVector(36, false, 1);

  test('subtract the mean of a range from S solves only', () => {
    const M = new HIF(neumann2d(6));
    const [plain, adjoint, image] = ['S', 'SH', 'M'].map((op) => M.apply(b, { op }));
    M.nullFilter = {};
    expect(Math.abs(sum(M.apply(b, { nirs: 2, rank: 0 })))).toBeLessThan(1e-12 * norm(plain));
    expect([M.apply(b, { op: 'SH' }), M.apply(b, { op: 'M' })]).toEqual([adjoint, image]);
    M.nullFilter = { start: 10, end: 20 };
    expect(Math.abs(sum(M.apply(b).subarray(10, 20)))).toBeLessThan(1e-12 * norm(plain));
    expect(M.apply(b).subarray(20)).toEqual(plain.subarray(20));
    M.nullFilter = { end: 37 };
    expect(() => M.apply(b)).toThrow(/nullFilter runs from 0 to 37/);
  });

  test('treat both parts of a complex vector', () => {
    const M = Object.assign(
      new HIF(
        csrFromDense([
          [[1, 0], 0],
          [0, 1],
        ]),
      ),
      { nullFilter: {} },
    );
    expect([...M.apply([1, 2, 3, 8])]).toEqual([-1, -3, 1, 3]);
  });

  test('may be a function, called after every solve', () => {
    const M = new HIF(convdiff2d(6));
    M.adjointNullFilter = jest.fn((x) => void (x[0] = 0));
    expect(M.apply(b, { op: 'SH', nirs: 3 })[0]).toBe(0);
    expect(M.adjointNullFilter).toHaveBeenCalledTimes(3);
  });
});

describe('the HIF object', () => {
  const [a, near] = [helmholtz2d(12, 0.1), helmholtz2d(12, 0)];
  const b = randomVector(144, false, 1);

  test('is empty until it has factored', () => {
    const M = new HIF();
    expect([M.A, M.S, M.levels, M.shape, M.nnz, M.rank, M.schurSize]).toEqual([null, null, 0, [0, 0], 0, 0, 0]);
    for (const method of ['isComplex', 'isMixed', 'indexSize', 'toOperator', 'apply', 'update', 'refactorize']) {
      expect(() => M[method](a)).toThrow(`HIF.${method}: the preconditioner is empty`);
    }
    M.factorize(a);
    expect([M.nrows, M.ncols, M.rank, M.indexSize()]).toEqual([144, 144, 144, 4]);
    expect(M.A).toBe(a);
    expect(M.S).toBe(a);
  });

  test('factors a sparsifier and refines with A', () => {
    const M = new HIF(a, { S: near });
    expect(M.S).toBe(near);
    expect(M.apply(b)).toEqual(new HIF(near).apply(b));
    expect(relativeResidual(a, M.apply(b, { nirs: 15 }), b)).toBeLessThan(1e-13);
  });

  test('a real sparsifier serves a complex A', () => {
    const M = new HIF(csrFromDense([[[2, 0.1]]]), { S: csrFromDense([[2]]) });
    expect(distance(M.apply([2, 4]), Float64Array.of(1, 2))).toBeLessThan(1e-15);
  });

  test('update replaces only A, and refactorize only the factors', () => {
    const M = new HIF(near, { tau: 1e-3, isMixed: true });
    const { factors } = M;
    M.A = a;
    expect(M.factors).toBe(factors);
    expect(relativeResidual(a, M.apply(b, { nirs: 15 }), b)).toBeLessThan(1e-13);
    M.update(near).refactorize(a, { alpha: 2 });
    expect(M.A).toBe(near);
    expect(M.apply(b)).toEqual(new HIF(a, { tau: 1e-3, alpha: 2, isMixed: true }).apply(b));
    expect(M.factorize(a).apply(b)).toEqual(new HIF(a).apply(b));
  });

  test('a refused call changes nothing', () => {
    const M = new HIF(a);
    const before = M.apply(b, { nirs: 2 });
    expect(() => M.update(convdiff2d(3))).toThrow(/A must be 144×144, got 9×9/);
    expect(() => M.update(twisted(a))).toThrow(/A must be real/);
    expect(() => M.refactorize(twisted(a))).toThrow(/S is complex/);
    expect(() => M.factorize(near, { S: convdiff2d(3) })).toThrow(/S must be 144×144/);
    expect(M.apply(b, { nirs: 2 })).toEqual(before);
  });

  test('a direct parameter wins over params, and a member over its pair', () => {
    const solve = (options) => new HIF(a, options).apply(b);
    expect(solve({ tau: 0.1, params: { tauL: 0, reorder: 3 } })).toEqual(
      solve({ tauL: 0.1, tauU: 0.1, reorder: 'RCM' }),
    );
    expect(solve({ kappaD: 2, kappa: 9 })).toEqual(solve({ kappa: 9, kappaD: 2 }));
    expect(solve({ kappa: 9, threads: 2, check: 0, cH: 1, mumpsBlr: 0 })).toEqual(solve({ kappa: 9, kappaD: 9 }));
  });

  test('prints only what verbose asks for', () => {
    const log = jest.spyOn(console, 'log').mockImplementation(() => {});
    const printed = [0, 1, 2, 4, 8].map((verbose) => (log.mockClear(), new HIF(a, { verbose }), log.mock.calls.join()));
    log.mockRestore();
    expect(printed).toEqual([
      '',
      ...[/2 levels/, /symmetric/, /pivots accepted/, / ms$/].map((text) => expect.stringMatching(text)),
    ]);
  });

  test.each([
    [{ dense_thres: 5 }, /unknown option dense_thres; did you mean denseThres/],
    [{ params: { toString: 1 } }, /unknown option toString/],
    [{ tau: -1 }, /tau must not be negative/],
    [{ alpha: 0 }, /alpha must be positive/],
    [{ kappa: NaN }, /kappa must be a number/],
    [{ pivot: 3 }, /pivot must be one of off, on, auto/],
    [{ isMixed: 'no' }, /isMixed must be/],
  ])('refuses the options %j', (options, message) => expect(() => new HIF(a, options)).toThrow(message));

  test.each([
    [[1, 2], {}, /b needs 144 elements, got 2/],
    [b.map((value, k) => (k === 7 ? NaN : value)), {}, /b\[7\] is NaN/],
    [null, {}, /b must be/],
    [b, { x: new Float64Array(3) }, /x needs 144/],
    [b, { x: [...b] }, /x must be a Float64Array/],
    [b, 'M', /an object such as \{ op: "M" \}/],
    [b, new Float64Array(1), /must be an object/],
    [b, { Op: 'M' }, /unknown option Op; did you mean op/],
    [b, { transpose: true }, /the options are op, x/],
    [b, { op: 'T' }, /op must be/],
    [b, { nirs: 0 }, /nirs must be at least 1/],
    [b, { rank: 0.5 }, /rank must be an integer/],
    [b, { nirs: 2, betas: [2, 1] }, /betas must be/],
    [b, { op: 'M', betas: 1 }, /op is M/],
  ])('apply refuses bad arguments: %#', (rhs, options, message) =>
    expect(() => new HIF(a).apply(rhs, options)).toThrow(message),
  );
});
