import { Arena } from '../../lib/arena';
import { setKernels } from '../../lib/heap';
import { Dense, PRECISIONS, routine, seeded, tune } from '../support/harness';

/** The bytes of a call's arrays, and the most that it holds in the heap: their copies and its temporaries. */
function measure(run, args) {
  const { take } = Arena.prototype;
  let [low, high] = [Infinity, 0];
  Arena.prototype.take = function (bytes) {
    const start = take.call(this, bytes);
    // A temporary that does not fit would lie elsewhere, uncounted.
    [low, high] = [Math.min(low, start), start < 0 ? Infinity : Math.max(high, this.top)];
    return start;
  };
  try {
    expect(run(...args)).toBe(0);
  } finally {
    Arena.prototype.take = take;
  }
  return { operands: args.reduce((sum, arg) => sum + (arg?.byteLength ?? 0), 0), peak: high - low };
}

/** Calls whose sizes grow with n, as [label, family, n => arguments]. */
function calls(p) {
  const next = seeded(1);
  const reals = (length) => new Float64Array(length).map(next);
  const full = (m, n) => [reals(m * n * p.width), m];
  const fullIf = (isWanted, m, n) => (isWanted ? full(m, n) : [null, 1]);
  const ints = (length = 1) => new Int32Array(length);
  const ifComplex = (...args) => (p.isComplex ? args : []);
  const named = (family) => (p.isComplex ? family.replace(/^s/, 'h').replace(/^hy/, 'he') : family);
  const [work, rwork, sizedRwork] = [[null, 0], ifComplex(null), ifComplex(null, 0)];
  const list = [];
  const add = (family, label, args) => list.push([`${family} ${label}`, family, args]);

  const shapes = {
    square: (n) => [n, n],
    tall: (n) => [2 * n, n],
    thin: (n) => [5 * n, 18],
    column: (n) => [20 * n, 1],
    wide: (n) => [n, 2 * n],
    flat: (n) => [18, 5 * n],
    row: (n) => [1, 20 * n],
  };
  for (const [shape, sizes] of Object.entries(shapes)) {
    const shaped = (family, job, args) =>
      add(family, `${job} ${shape}`, (n) => args(...sizes(n), Math.min(...sizes(n))));
    for (const jobs of ['ON', 'NO']) {
      shaped('gesvd', jobs, (m, n, k) => [...jobs, m, n, ...full(m, n), reals(k), null, 1, null, 1, ...work, ...rwork]);
    }
    shaped('gesdd', 'O', (m, n, k) => {
      const sides = [...fullIf(m < n, k, k), ...fullIf(m >= n, k, k)];
      return ['O', m, n, ...full(m, n), reals(k), ...sides, ...work, ...rwork, null];
    });
    const fit = (m, n, k) => [
      m,
      n,
      1,
      ...full(m, n),
      ...full(Math.max(m, n), 1),
      reals(k),
      -1,
      ints(),
      ...work,
      ...rwork,
    ];
    shaped('gelss', '', fit);
    shaped('gelsd', '', (m, n, k) => [...fit(m, n, k), null]);
    shaped('gebrd', '', (m, n, k) => [m, n, ...full(m, n), reals(k), reals(k), p.array(k), p.array(k), ...work]);
    shaped('ggsvd3', 'NNN', (m, n) => {
      const pair = [m, n, 2, ints(), ints(), ...full(m, n), ...full(2, n), reals(n), reals(n)];
      return [...'NNN', ...pair, null, 1, null, 1, null, 1, ...work, ...rwork, ints(n)];
    });
    if (!['square', 'thin'].includes(shape)) continue;
    shaped('gesvj', 'UN', (m, n) => [...'GUN', m, n, ...full(m, n), reals(n), 0, null, 1, ...work, ...sizedRwork]);
    for (const jobs of ['GNNRTN', 'GUNRNN', 'GNVRNN']) {
      shaped('gejsv', jobs, (m, n) => {
        const sides = [...fullIf(jobs[1] === 'U', m, n), ...fullIf(jobs[2] === 'V', n, n)];
        return [...jobs, m, n, ...full(m, n), reals(n), ...sides, ...work, ...sizedRwork, null];
      });
    }
  }

  const ofIdentity = (top, left, m, n) => [p.pack(Dense.of(m, n, (i, j) => Number(top + i === left + j))), m];
  const sides = (nrhs) => [30, 32, nrhs, ...full(30, 32), ...full(32, nrhs), reals(30), -1, ints(), ...work, ...rwork];
  add('gelss', 'many sides', sides);
  add('gelsd', 'many sides', (nrhs) => [...sides(nrhs), null]);

  // X = I has only small angles, which take the most room.
  for (const tenths of [
    [5, 5],
    [9, 9],
    [1, 9],
    [9, 1],
    [1, 1],
    [3, 7],
    [5, 9],
  ]) {
    add('orcsd', `NNNN ${tenths}`, (m) => {
      const [rows, cols] = tenths.map((share) => (share * m) / 10);
      const upper = [...ofIdentity(0, 0, rows, cols), ...ofIdentity(0, cols, rows, m - cols)];
      const lower = [...ofIdentity(rows, 0, m - rows, cols), ...ofIdentity(rows, cols, m - rows, m - cols)];
      const factors = new Array(4).fill([null, 1]).flat();
      return [...'NNNNND', m, rows, cols, ...upper, ...lower, reals(m), ...factors, ...work, ...sizedRwork, null];
    });
  }

  const spaces = [...work, ...sizedRwork, ...work];
  // Nearly constant diagonals leave little to deflate.
  const tridiagonal = (n) => [n, reals(n).map((x) => 2 + x / 1e3), reals(n).fill(1)];
  for (const job of 'NV') {
    const vectors = (n, count = n) => fullIf(job === 'V', n, count);
    const band = (n) => [job, 'L', n, 3, ...full(4, n), reals(n), ...vectors(n)];
    add(named('syev'), job, (n) => [job, 'U', n, ...full(n, n), reals(n), ...work, ...rwork]);
    add(named('syevd'), job, (n) => [job, 'U', n, ...full(n, n), reals(n), ...spaces]);
    add(named('sygvd'), job, (n) => [1, job, 'U', n, ...full(n, n), ...ofIdentity(0, 0, n, n), reals(n), ...spaces]);
    add(named('spev'), job, (n) => [
      job,
      'U',
      n,
      p.array((n * n + n) / 2).map(next),
      reals(n),
      ...vectors(n),
      null,
      ...rwork,
    ]);
    add(named('sbev'), job, (n) => [...band(n), null, ...rwork]);
    add(named('sbevd'), job, (n) => [...band(n), ...spaces]);
    add('stedc', job, (n) => [job, ...tridiagonal(n), ...vectors(n), ...spaces]);
    add('pteqr', job, (n) => [job, n, reals(n).fill(2), reals(n), ...vectors(n), null]);
    // One vector comes from inverse iteration, and most of them from divide and conquer.
    for (const share of job === 'V' ? [0, 0.9] : [0, 1]) {
      const count = (n) => Math.max(1, Math.round(share * n));
      const found = (n) => [ints(), reals(n), ...vectors(n, count(n))];
      add(named('syevr'), `${job} ${share}`, (n) => [
        job,
        'I',
        'U',
        n,
        ...full(n, n),
        0,
        0,
        1,
        count(n),
        0,
        ...found(n),
        ints(2 * count(n)),
        ...spaces,
      ]);
      add(named('sbevx'), `${job} ${share}`, (n) => [
        job,
        'I',
        'L',
        n,
        3,
        ...full(4, n),
        ...vectors(n),
        0,
        0,
        1,
        count(n),
        0,
        ...found(n),
        null,
        ...rwork,
        null,
        ints(n),
      ]);
      add('stemr', `${job} ${share}`, (n) => [
        job,
        'I',
        ...tridiagonal(n),
        0,
        0,
        1,
        count(n),
        ...found(n),
        count(n),
        ints(2 * count(n)),
        ints(),
        ...work,
        ...work,
      ]);
    }
  }
  add('bdsqr', 'values', (n) => ['U', n, 0, 0, 0, reals(n), reals(n), null, 1, null, 1, null, 1, null]);
  if (!p.isComplex)
    add('bdsdc', 'I', (n) => ['U', 'I', ...tridiagonal(n), ...full(n, n), ...full(n, n), null, null, null, null]);
  return list;
}

beforeAll(() => {
  setKernels('simd');
  // Panels are a small part of a large matrix, so they shrink with the orders.
  tune({ 1: 8 });
});

// The difference between two orders leaves out what every call takes, whatever its size.
describe.each(PRECISIONS.filter((p) => p.isDouble))('memory, %s', (p) => {
  test.each(calls(p))('of %s grows by less than four times the operands', (_, family, args) => {
    const [small, large] = [70, 140].map((n) => measure(routine(p, family), args(n)));
    const growth = (large.peak - small.peak) / (large.operands - small.operands);
    expect(growth).toBeGreaterThan(0);
    expect(growth).toBeLessThan(4);
  });
});
