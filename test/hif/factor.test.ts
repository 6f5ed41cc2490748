import fc from 'fast-check';
import { csrFromDense, gmres, HIF } from '../../index';
import { seeded } from '../support/precisions';
import {
  blockSizes,
  convdiff2d,
  distance,
  entriesOf,
  EXACT,
  fromEntries,
  helmholtz2d,
  inner,
  neumann2d,
  poisson3d,
  product,
  randomSparse,
  randomVector,
  relativeResidual,
  rightHandSide,
  saddlePoint,
  twisted,
} from './support';

function expectSolves(a, M, most) {
  const b = product(a, randomVector(a.nrows, a.complex, 5));
  const { x, iterations } = gmres(a, b, { M });
  expect(relativeResidual(a, x, b)).toBeLessThanOrEqual(1e-6);
  expect(iterations).toBeLessThanOrEqual(most);
}

describe('the factorization', () => {
  test.each([
    [{}, [629, 240], 31, 17352],
    [{ tau: 1e-2, kappa: 5, alpha: 1 }, [754, 146], 0, 5810],
    [{ pivot: 'on' }, [629, 240], 31, 17401],
  ])("has HIFIR's blocks and entries on convdiff2d:30 with %j", (options, blocks, dense, nnz) => {
    const M = new HIF(convdiff2d(30), { noPre: true, denseThres: 50, ...options });
    expect([blockSizes(M), M.schurSize, M.nnz]).toEqual([blocks, dense, nnz]);
    expect(M.levels).toBe(blocks.length + Math.sign(dense));
    expect(M.nnzEf + M.nnzLdu).toBe(nnz);
  });

  test('is exact without dropping, whatever the other parameters', () => {
    const options = fc.record({
      pivot: fc.constantFrom('off', 'on', 'auto'),
      reorder: fc.constantFrom('off', 'auto', 'amd', 'rcm'),
      preScale: fc.constantFrom('off', 'max', 'ruiz'),
      symmPreLvls: fc.constantFrom(-2, 0, 3),
      noPre: fc.boolean(),
      rfPar: fc.boolean(),
      gamma: fc.constantFrom(0.1, 1),
      beta: fc.constantFrom(0, 2, 1000),
    });
    const order = fc.integer({ min: 1, max: 70 });
    const property = fc.property(order, fc.boolean(), fc.nat(1e6), options, (n, complex, seed, chosen) => {
      const a = randomSparse(n, 3, complex, seed);
      const M = new HIF(a, { ...EXACT, denseThres: 2, cD: 0, rho: Infinity, alpha: 1e6, ...chosen });
      const b = randomVector(n, complex, seed);
      expect(distance(M.apply(b, { op: 'M' }), product(a, b))).toBeLessThan(1e-12);
      expect(relativeResidual(a, M.apply(b), b)).toBeLessThan(1e-10);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test.each([
    ['convdiff2d:60', convdiff2d(60), 5],
    ['poisson3d:12', poisson3d(12), 5],
    ['helmholtz2d:40:0.6', helmholtz2d(40, 0.6), 5],
    ['helmholtz2d:20:2, with a zero diagonal', helmholtz2d(20, 2), 5],
    ['a saddle point', saddlePoint(poisson3d(9)), 6],
    ['a complex matrix', twisted(convdiff2d(40)), 5],
    ['a random matrix', randomSparse(1000, 3, false, 1), 8],
  ])('preconditions %s, in both precisions', (_, a, most) => {
    for (const isMixed of [false, true]) expectSolves(a, new HIF(a, { isMixed }), most);
  });

  test('bounds pivots by kappaD and lines by their budgets', () => {
    const { levels } = new HIF(poisson3d(9), { alphaL: 1, alphaU: 2, tau: 0, kappa: 50, kappaD: 1.5, rfPar: false })
      .factors;
    const longest = ({ indptr }) => Math.max(...indptr.subarray(1).map((end, i) => end - indptr[i]));
    expect(Math.min(...levels[0].d.map(Math.abs))).toBeGreaterThanOrEqual(1 / 1.5);
    expect([longest(levels[0].rows.triangle), longest(levels[0].columns.triangle)]).toEqual([7, 14]);
  });

  test('tauL drops from L and tauU from U', () => {
    const [{ rows, columns }] = new HIF(convdiff2d(12), { tauL: 1e3, tauU: 0 }).factors.levels;
    expect(rows.triangle.data).toHaveLength(0);
    expect(columns.triangle.data.length).toBeGreaterThan(100);
  });

  test('fatSchur1st brings the first Schur complement closer', () => {
    const a = poisson3d(9);
    const x = randomVector(a.nrows, false, 1);
    const error = (fatSchur1st) => distance(new HIF(a, { alpha: 2, fatSchur1st }).apply(x, { op: 'M' }), product(a, x));
    expect(error(true)).toBeLessThan(0.8 * error(false));
  });

  test('turns to rook pivoting when the diagonal is useless', () => {
    const a = randomSparse(300, 2, false, 4);
    const M = new HIF(a, { noPre: true });
    expect(M.factors.levels[0]).toMatchObject({ pivoting: true });
    expect(blockSizes(M)[0]).toBeGreaterThan(150);
    expectSolves(a, M, 5);
    expect(blockSizes(new HIF(a, { noPre: true, pivot: 'off' }))).toEqual([0]);
  });

  test.each([1e-300, 1e300])('copes with entries near %d', (size) => {
    for (const a of [convdiff2d(15), twisted(convdiff2d(15))]) {
      const extreme = { ...a, data: a.data.map((value) => value * size) };
      const x = randomVector(a.nrows, a.complex, 2);
      for (const isMixed of [false, true]) {
        expect(distance(gmres(extreme, product(extreme, x), { isMixed, rtol: 1e-10 }).x, x)).toBeLessThan(1e-8);
      }
    }
  });

  test('refuses factors that single precision cannot hold', () => {
    expect(() => new HIF(csrFromDense([[1e60]]), { noPre: true, isMixed: true })).toThrow(/single precision/);
  });
});

describe('the dense level', () => {
  test('follows denseThres, cD, N and rho', () => {
    const size = (options) => new HIF(convdiff2d(30), { noPre: true, denseThres: 1, cD: 0, ...options }).schurSize;
    expect([{ denseThres: 0 }, { cD: 30 }, { cD: 1, N: 271 ** 3 }, { rho: 0.1 }].map(size)).toEqual([
      271, 271, 271, 271,
    ]);
    expect(size({ denseThres: 270 })).toBe(31);
  });

  test('stays within maxDense: a stuck factorization starts over with looser bounds', () => {
    const a = helmholtz2d(40, 0.6);
    expect(new HIF(a).schurSize).toBeGreaterThan(100);
    const M = new HIF(a, { maxDense: 100 });
    expect(M.schurSize).toBeLessThanOrEqual(100);
    expectSolves(a, M, 3);
  });

  describe('takes a Schur complement whose sparse levels fail a trial solve', () => {
    // Without structure or a dominant entry in each row, the entries of the factors do not decay.
    const n = 4000;
    const random = seeded(1);
    const entries = Array.from({ length: n }, (_, i) => [
      [i, i, 1 + random() / 2],
      ...Array.from({ length: 3 }, () => [i, Math.floor(Math.abs(random()) * n), random()]),
    ]);
    const real = fromEntries(n, entries.flat());

    test.each([
      ['real', real, {}],
      ['complex', twisted(real), {}],
      ['mixed', real, { isMixed: true }],
    ])('%s', (_, a, options) => {
      const M = new HIF(a, options);
      expect([M.levels, M.schurSize]).toEqual([2, n - M.factors.levels[0].m]);
      expectSolves(a, M, 30);
    });

    test.each([{ denseThres: 99 }, { tau: 2e-4 }, { alpha: 9 }, { maxDense: 500 }])('but not with %j', (options) => {
      expect(new HIF(real, options).levels).toBeGreaterThan(2);
    });

    test('and leaves one that passes, also if it is singular', () => {
      for (const a of [convdiff2d(60), neumann2d(60)]) expect(new HIF(a).levels).toBeGreaterThan(2);
    });
  });

  test('says so when nothing can be a pivot', () => {
    const shift = fromEntries(
      300,
      Array.from({ length: 300 }, (_, i) => [i, (i + 1) % 300, 1]),
    );
    expect(() => new HIF(shift, { noPre: true, pivot: 'off', maxDense: 100 })).toThrow(/no pivots are left/);
    expectSolves(shift, new HIF(shift, { pivot: 'off', maxDense: 100 }), 1);
  });

  test.each([
    [[[0]], 0],
    [
      [
        [0.1, 0.3],
        [0.7, 2.1],
      ],
      1,
    ],
    [
      [
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ],
      2,
    ],
    [
      [
        [1, 0, 2],
        [0, 0, 0],
        [3, 0, 4],
      ],
      2,
    ],
    [
      [
        [[0, 1], 1],
        [1, [0, -1]],
      ],
      1,
    ],
  ])('finds the rank of %j', (rows, rank) => {
    const a = csrFromDense(rows);
    const M = new HIF(a);
    expect(M.rank).toBe(rank);
    expect(M.apply(randomVector(a.nrows, a.complex, 1), { rank: -1 }).every(Number.isFinite)).toBe(true);
    if (rank > 0) expectSolves(a, M, 1);
  });

  test('an exact factorization of a singular matrix is a generalised inverse', () => {
    for (const a of [neumann2d(12), twisted(neumann2d(12))]) {
      const M = new HIF(a, EXACT);
      const b = product(a, randomVector(144, a.complex, 1));
      expect([M.rank, M.schurRank]).toEqual([143, M.schurSize - 1]);
      expect(relativeResidual(a, M.apply(b), b)).toBeLessThan(1e-13);
    }
  });

  test('is cut by rrqrCond, but not by bad scaling or by single precision', () => {
    const hilbert = (scale) =>
      csrFromDense(
        Array.from({ length: 7 }, (_, i) => Array.from({ length: 7 }, (_, j) => scale ** -i / (i + j + 1) / 10)),
      );
    const rank = (scale, options) => new HIF(hilbert(scale), { noPre: true, ...options }).rank;
    expect([rank(1, {}), rank(100, {}), rank(1, { isMixed: true })]).toEqual([7, 7, 7]);
    expect(rank(1, { rrqrCond: 1e4 })).toBe(4);
  });

  test('needs no room for many empty rows, or for what blocks of rank one leave', () => {
    const n = 30_000;
    const diagonal = Array.from({ length: n / 2 }, (_, i) => [2 * i, 2 * i, 1 + i]);
    const blocks = Array.from({ length: 3 * n }, (_, k) => [
      Math.floor(k / 3),
      3 * Math.floor(k / 9) + (k % 3),
      0.1 + (k % 3),
    ]);
    for (const [entries, rank] of [
      [[], 0],
      [diagonal, n / 2],
      [blocks, n / 3],
    ]) {
      const a = fromEntries(n, entries);
      const M = new HIF(a);
      expect(M.rank).toBe(rank);
      expect(M.nnz).toBeLessThanOrEqual(2 * n);
      expect(gmres(a, rightHandSide(a), { M }).flag).toBe(0);
    }
  });

  test('structurally singular matrices factor and solve consistent systems', () => {
    const property = fc.property(fc.integer({ min: 5, max: 150 }), fc.boolean(), fc.nat(1e6), (n, complex, seed) => {
      const entries = entriesOf(randomSparse(n, 2, complex, seed)).filter(([i, j]) => i % 5 !== 1 && j % 7 !== 2);
      const a = fromEntries(n, entries, complex);
      expectSolves(a, new HIF(a), 10);
    });
    fc.assert(property, { seed: 2, numRuns: 40 });
  });

  test('order 0 is fine', () => expect(gmres(csrFromDense([]), [])).toMatchObject({ flag: 0, iterations: 0 }));
});

describe('isSymm', () => {
  test.each([
    ['definite', poisson3d(10)],
    ['indefinite', helmholtz2d(25, 0.6)],
    ['saddle-point', saddlePoint(poisson3d(7))],
    ['singular', neumann2d(25)],
  ])('gives one factor and a symmetric M for a %s matrix', (_, a) => {
    const M = new HIF(a, { isSymm: true });
    const b = randomVector(a.nrows, false, 1);
    expect(M.factors.levels.every(({ rows, columns }) => rows === columns)).toBe(true);
    expect(M.apply(b)).toEqual(M.apply(b, { op: 'SH' }));
    expectSolves(a, M, 6);
  });

  test('is exact without dropping, and finds the rank', () => {
    const a = neumann2d(12);
    const M = new HIF(a, { isSymm: true, ...EXACT });
    const x = randomVector(144, false, 1);
    expect(M.rank).toBe(143);
    expect(distance(M.apply(x, { op: 'M' }), product(a, x))).toBeLessThan(1e-13);
  });

  test.each([1, -1])('spd = %d keeps M semidefinite', (spd) => {
    const M = new HIF(helmholtz2d(8, 1.5), { isSymm: true, spd, ...EXACT });
    const eigenvalues = Array.from(
      { length: 64 },
      (_, k) => 1.75 - 2 * Math.cos((Math.PI * ((k % 8) + 1)) / 9) - 2 * Math.cos((Math.PI * ((k >> 3) + 1)) / 9),
    );
    expect(M.rank).toBe(eigenvalues.filter((value) => spd * value > 0).length);
    for (let seed = 1; seed <= 20; seed++) {
      const x = randomVector(64, false, seed);
      expect(spd * inner(x, M.apply(x), false)[0]).toBeGreaterThan(0);
    }
  });

  test('gives way to the general factorization when there is no diagonal', () => {
    const a = helmholtz2d(14, 2);
    const shifted = fromEntries(
      392,
      entriesOf(a).flatMap(([i, j, value]) => [
        [i, 196 + j, value || 5],
        [196 + j, i, value || 5],
      ]),
    );
    const M = new HIF(shifted, { isSymm: true, maxDense: 100 });
    expect(M.schurSize).toBeLessThanOrEqual(100);
    expectSolves(shifted, M, 4);
  });

  test('refuses other matrices', () => {
    expect(() => new HIF(convdiff2d(3), { isSymm: true })).toThrow(/differs between \(0, 1\) and \(1, 0\)/);
    expect(
      () =>
        new HIF(
          csrFromDense([
            [1, 0],
            [1, 1],
          ]),
          { isSymm: true },
        ),
    ).toThrow(/\(1, 0\)/);
    expect(() => new HIF(twisted(poisson3d(2)), { isSymm: true })).toThrow(/needs a real matrix/);
  });
});
