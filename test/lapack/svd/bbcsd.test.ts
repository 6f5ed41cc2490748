import fc from 'fast-check';
import * as lib from '../../../generated/routines';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD, workspaces } from '../../support/harness';
import { blockDiagonal, middle, randomUnitary } from './partitions';
import { diagonalizeBlocks, reduceBlocks, twoByOne } from './step-calls';

/** Named arrays of order 2, each followed by its leading dimension. */
const arrays = (p, names) =>
  Object.fromEntries(
    names.flatMap((name) => [
      [name, p.array(4).fill(0.5)],
      [`ld${name}`, 2],
    ]),
  );
const shortLeading = (names) => names.map((name) => ({ [`ld${name}`]: 1 }));
const SIZE_FAULTS = [{ m: -1 }, { p: -1 }, { p: 5 }, { q: -1 }, { q: 5 }];

describeAll('orbdb and bbcsd', (p) => {
  /** P₁, P₂, Q₁ᴴ and Q₂ᴴ. Stored by rows, the blocks hold the reflectors of the conjugate matrix. */
  function factorsOf({ blocks, taus }, m, rows, cols, trans) {
    const [x11, x12, x21, x22] = blocks.map((block) => (trans === 'T' ? block.adjoint() : block));
    const form = (family, order, count, tau, entry) => {
      const data = p.pack(Dense.of(order, order, entry));
      routine(p, family)(order, order, count, data, Math.max(1, order), tau, null, 0);
      return p.unpack(data, order, order);
    };
    const rest = Math.max(0, cols - 1);
    const secondRows = (i, j) => (i < rows ? x12.get(i, j) : x22.get(cols + i - rows, j));
    return [
      form('orgqr', rows, cols, taus[0], (i, j) => (j < cols ? x11.get(i, j) : 0)),
      form('orgqr', m - rows, cols, taus[1], (i, j) => (j < cols ? x21.get(i, j) : 0)),
      blockDiagonal(
        Dense.identity(cols - rest),
        form('orglq', rest, rest, taus[2], (i, j) => x11.get(i, j + 1)),
      ),
      form('orglq', m - cols, m - cols, taus[3], secondRows),
    ].map((factor) => (trans === 'T' ? factor.adjoint().op('T') : factor));
  }

  function check(x, rows, cols, trans, signs, space?) {
    const m = x.rows;
    const reduced = reduceBlocks(lib, p, trans + signs, x, rows, cols, space);
    const start = factorsOf(reduced, m, rows, cols, trans);
    const { info, theta, phi, diagonals, factors } = diagonalizeBlocks(lib, p, trans, m, rows, reduced, start);
    expect([reduced.info, info, ...phi]).toEqual([0, 0, ...phi.map(() => 0)]);
    const sign = signs === 'O' ? -1 : 1;
    const sigma = Dense.of(m, m, (i, j) => {
      const [row, column] = [i < rows ? i : i - rows, j < cols ? j : j - cols];
      const [isBelow, isRight] = [i >= rows, j >= cols];
      const weight = isBelow === isRight ? 1 : sign;
      if (row < cols) return row === column ? weight * diagonals[4 * Number(isBelow) + 2 * Number(isRight)][row] : 0;
      return isRight && column === (isBelow ? rows + row - cols : row) ? (isBelow ? 1 : -sign) : 0;
    });
    const [u, vh] = [blockDiagonal(factors[0], factors[1]), blockDiagonal(factors[2], factors[3])];
    expect(Math.max(p.ratio(u.times(sigma).times(vh).minus(x), 1), p.orthogonality(u))).toBeLessThan(THRESHOLD);
    expect(diagonals[0]).toEqual(theta.map(Math.cos));
    expect(diagonalizeBlocks(lib, p, trans, m, rows, reduced, [null, start[1], null, null])).toMatchObject({
      theta: theta.slice().sort(),
      factors: [null, factors[1], null, null],
    });
  }

  test('decompose every partition, in either storage and with either signs', () => {
    const property = (cols, above, below, trans, signs) =>
      check(randomUnitary(p, 2 * cols + above + below, cols), cols + above, cols, trans, signs);
    const [trans, signs] = [fc.constantFrom('N', 'T'), fc.constantFrom('D', 'O')];
    fc.assert(fc.property(fc.nat(5), fc.nat(2), fc.nat(2), trans, signs, property), { seed: 1, numRuns: 30 });
  });

  test('take a permutation, and every workspace', () => {
    const x = Dense.of(8, 8, (i, j) => Number(i === (3 * j + 1) % 8));
    const query = (...space) =>
      routine(p, 'orbdb')('N', 'D', 8, 4, 3, ...new Array(4).fill([null, 8]).flat(), ...new Array(6), ...space);
    for (const space of workspaces(p, 5, query)) check(x, 4, 3, 'N', 'D', space);
  });

  test('report illegal arguments, and give up on NaN', () => {
    const [blocks, factors] = [
      ['x11', 'x12', 'x21', 'x22'],
      ['u1', 'u2', 'v1t', 'v2t'],
    ];
    const unused = (count) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`out${i}`, p.reals(2)]));
    const sizes = { m: 4, p: 2, q: 2 };
    const faults = [...SIZE_FAULTS, { q: 2, p: 1 }, { lwork: 1 }];
    const reduction = {
      trans: 'N',
      signs: 'D',
      ...sizes,
      ...arrays(p, blocks),
      ...unused(6),
      work: p.array(2),
      lwork: 2,
    };
    expectArgumentErrors(p, 'orbdb', reduction, [...faults, ...shortLeading(blocks)]);
    const options = { jobu1: 'Y', jobu2: 'Y', jobv1t: 'Y', jobv2t: 'Y', trans: 'N' };
    const angles = { theta: p.reals(2), phi: p.reals(1) };
    const legal = {
      ...options,
      ...sizes,
      ...angles,
      ...arrays(p, factors),
      ...unused(8),
      work: p.reals(16),
      lwork: 16,
    };
    expectArgumentErrors(p, 'bbcsd', legal, [...faults.slice(0, -1), ...shortLeading(factors)]);
    expect(routine(p, 'bbcsd')(...Object.values({ ...legal, lwork: 15 }))).toBe(-28);
    expect(routine(p, 'bbcsd')(...Object.values(legal))).toBe(1);
  });
});

describeAll('orcsd2by1', (p) => {
  function check(x, rows, space?) {
    const { info, theta, factors } = twoByOne(lib, p, 'YYY', x, rows, space);
    const sigma = middle(x.rows, rows, x.cols, [...theta]).block(0, 0, x.rows, x.cols);
    const error = blockDiagonal(factors[0], factors[1]).times(sigma).times(factors[2]).minus(x);
    expect(Math.max(p.ratio(error, 1), ...factors.map((factor) => p.orthogonality(factor)))).toBeLessThan(THRESHOLD);
    expect(twoByOne(lib, p, 'NNY', x, rows)).toEqual({
      info: 0,
      theta: theta.slice().sort(),
      factors: [null, null, factors[2]],
    });
    expect(info).toBe(0);
  }

  test('decomposes every partition', () => {
    const property = (m, rows, cols) => check(randomUnitary(p, m, rows).block(0, 0, m, cols % (m + 1)), rows % (m + 1));
    fc.assert(fc.property(fc.nat(11), fc.nat(99), fc.nat(99), property), { seed: 1, numRuns: 50 });
  });

  test('finds the angles of very long columns without their square factors', () => {
    const [m, angles] = [60000, [1e-3, 1.2]];
    const x = Dense.of(m, 2, (i, j) =>
      i % 2 === j ? (i < m / 2 ? Math.cos : Math.sin)(angles[j]) / Math.sqrt(m / 4) : 0,
    );
    expect([...twoByOne(lib, p, 'NNY', x, m / 2).theta]).toEqual(angles.map((angle) => expect.closeTo(angle, 3)));
  });

  test('takes every workspace, and reports illegal arguments, NaN and Inf', () => {
    const [blocks, factors] = [
      ['x11', 'x21'],
      ['u1', 'u2', 'v1t'],
    ];
    const options = { jobu1: 'Y', jobu2: 'Y', jobv1t: 'Y', m: 4, p: 2, q: 2 };
    const legal = { ...options, ...arrays(p, blocks), theta: p.reals(2), ...arrays(p, factors) };
    const query = (...space) => routine(p, 'orcsd2by1')(...Object.values(legal), ...space);
    const x = randomUnitary(p, 4, 1).block(0, 0, 4, 2);
    for (const space of workspaces(p, p.isComplex ? 9 : 30, query)) check(x, 2, space);
    expectArgumentErrors(p, 'orcsd2by1', { ...legal, work: p.array(30), lwork: 30 }, [
      ...SIZE_FAULTS,
      ...shortLeading([...blocks, ...factors]),
      ...[{ x11: p.array(4) }, { x21: p.array(4).fill(Infinity) }, { lwork: 8 }],
    ]);
  });
});
