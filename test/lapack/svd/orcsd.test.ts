import fc from 'fast-check';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD, workspaces } from '../../support/harness';
import { blockDiagonal, middle, randomUnitary } from './partitions';

describeAll('orcsd', (p, kernels) => {
  const orcsd = routine(p, 'orcsd');
  const rwork = p.isComplex ? [null, 0] : [];

  const unitary = (n, seed) => randomUnitary(p, n, seed);

  function decompose(x, rows, cols, options = 'YYYYND', space = [null, 0]) {
    const [m, stored] = [x.rows, options[4]];
    const blocks = [
      [0, 0, rows, cols],
      [0, cols, rows, m - cols],
      [rows, 0, m - rows, cols],
      [rows, cols, m - rows, m - cols],
    ];
    const inputs = blocks.flatMap((block) => [p.pack(x.block(...block).op(stored), m + 1), m + 1]);
    const orders = [rows, m - rows, cols, m - cols];
    const arrays = orders.map((order, i) => (options[i] === 'Y' ? p.array((m + 1) * order) : null));
    const theta = p.reals(Math.min(...orders));
    expect(
      orcsd(
        ...options,
        m,
        rows,
        cols,
        ...inputs,
        theta,
        ...arrays.flatMap((array) => [array, m + 1]),
        ...space,
        ...rwork,
        null,
      ),
    ).toBe(0);
    return {
      theta: [...theta],
      factors: arrays.map((array, i) => array && p.unpack(array, orders[i], orders[i], m + 1).op(stored)),
    };
  }

  function check(x, rows, cols, options = 'YYYYND', space?) {
    const { theta, factors } = decompose(x, rows, cols, options, space);
    for (const factor of factors) expect(p.orthogonality(factor)).toBeLessThan(THRESHOLD);
    const [u, vh] = [blockDiagonal(factors[0], factors[1]), blockDiagonal(factors[2], factors[3])];
    expect(
      p.ratio(
        u
          .times(middle(x.rows, rows, cols, theta, options[5]))
          .times(vh)
          .minus(x),
        1,
      ),
    ).toBeLessThan(THRESHOLD);
    expect(theta).toEqual(theta.map(Math.abs).sort((a, b) => a - b));
    return theta;
  }

  test('decomposes every partition, in either storage and with either signs', () => {
    const property = (m, rows, cols, options) =>
      void check(unitary(m, rows), rows % (m + 1), cols % (m + 1), `YYYY${options}`);
    fc.assert(fc.property(fc.nat(11), fc.nat(99), fc.nat(99), fc.constantFrom('ND', 'NO', 'TD', 'TO'), property), {
      seed: 1,
      numRuns: 60,
    });
  });

  if (kernels === 'simd' && p.letter === 'd') {
    test('decomposes a large matrix', () => void check(unitary(220, 1), 120, 90));
  }

  test('separates angles in clusters at 0, π / 4 and π / 2', () => {
    const root = Math.sqrt(p.ulp);
    const offsets = [0, p.ulp, root / 8, root];
    const angles = [0, Math.PI / 4 - p.ulp / 2, Math.PI / 2 - root].flatMap((start) =>
      offsets.map((offset) => start + offset),
    );
    const [u, vh] = [blockDiagonal(unitary(13, 1), unitary(14, 2)), blockDiagonal(unitary(15, 3), unitary(12, 4))];
    const theta = check(p.round(u.times(middle(27, 13, 15, angles)).times(vh)), 13, 15);
    theta.forEach((angle, i) => expect(Math.abs(angle - angles[i])).toBeLessThan(THRESHOLD * p.ulp));
    check(
      Dense.of(8, 8, (i, j) => Number(i === (3 * j + 1) % 8)),
      4,
      3,
    );
  });

  test('gives the same results whichever are wanted', () => {
    const x = unitary(9, 1);
    // Each of the four block rows and columns is the narrowest once.
    for (const [rows, cols, stored] of [
      [4, 6, 'N'],
      [4, 6, 'T'],
      [4, 2, 'N'],
      [2, 4, 'N'],
      [7, 4, 'N'],
    ] as const) {
      const { theta, factors } = decompose(x, rows, cols, `YYYY${stored}O`);
      for (const jobs of ['NNNN', 'YNNN', 'NYNN', 'NNYN', 'NNNY']) {
        expect(decompose(x, rows, cols, `${jobs}${stored}O`)).toEqual({
          theta,
          factors: factors.map((factor, i) => (jobs[i] === 'Y' ? factor : null)),
        });
      }
    }
  });

  test('takes every workspace', () => {
    const arrays = new Array(4).fill([null, 10]).flat();
    const query = (...space) => orcsd(...'YYYYND', 10, 4, 3, ...arrays, null, ...arrays, ...space, ...rwork, null);
    for (const space of workspaces(p, p.isComplex ? 28 : 67, query)) check(unitary(10, 1), 4, 3, 'YYYYND', space);
  });

  test('reports illegal arguments, NaN and Inf', () => {
    const [blocks, factors] = [
      ['x11', 'x12', 'x21', 'x22'],
      ['u1', 'u2', 'v1t', 'v2t'],
    ];
    const arrays = (names) =>
      Object.fromEntries(
        names.flatMap((name) => [
          [name, p.array(4).fill(0.5)],
          [`ld${name}`, 2],
        ]),
      );
    const options = { jobu1: 'Y', jobu2: 'Y', jobv1t: 'Y', jobv2t: 'Y', trans: 'N', signs: 'D' };
    const legal = {
      ...options,
      m: 4,
      p: 2,
      q: 2,
      ...arrays(blocks),
      theta: p.reals(2),
      ...arrays(factors),
      work: p.array(50),
      lwork: 50,
    };
    const faults = [...blocks, ...factors].map((name) => ({ [`ld${name}`]: 1 }));
    const spoilt = blocks.map((name, i) => ({ [name]: p.array(4).fill(i % 2 ? NaN : Infinity) }));
    expectArgumentErrors(p, 'orcsd', legal, [
      { m: -1 },
      { p: -1 },
      { p: 5 },
      { q: -1 },
      { q: 5 },
      ...faults,
      ...spoilt,
    ]);
    expect(orcsd(...Object.values({ ...legal, lwork: 1 }))).toBe(-22);
  });
});
