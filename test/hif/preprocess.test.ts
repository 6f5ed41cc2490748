import fc from 'fast-check';
import { HIF } from '../../index';
import { approximateMinimumDegree, eliminationWork } from '../../hif/preprocess/amd';
import { patternSymmetry, symmetricGraph } from '../../hif/preprocess/graph';
import { maximumProductMatching } from '../../hif/preprocess/matching';
import { reverseCuthillMcKee } from '../../hif/preprocess/rcm';
import { keepLargest } from '../../sparse/select';
import { identityPermutation, transpose } from '../../sparse/transform';
import { seeded } from '../support/precisions';
import { entriesOf, fromEntries, neumann2d, randomSparse, saddlePoint, shuffled } from './support';

const SEEDED = { seed: 7, numRuns: 60 };
const isPermutation = (order) => [...order].sort((a, b) => a - b).every((value, k) => value === k);

function graphOf(a) {
  const natural = identityPermutation(a.nrows);
  return symmetricGraph(a, transpose(a), natural, natural);
}

/** The entries below the diagonal of each column of L, by playing the elimination out. */
function columnFill(a, order) {
  const neighbours = Array.from({ length: a.nrows }, () => new Set());
  for (const [i, j] of entriesOf(a).filter(([i, j]) => i !== j)) {
    neighbours[i].add(j);
    neighbours[j].add(i);
  }
  return [...order].map((pivot) => {
    for (const i of neighbours[pivot]) {
      neighbours[i].delete(pivot);
      for (const j of neighbours[pivot]) if (i !== j) neighbours[i].add(j);
    }
    return neighbours[pivot].size;
  });
}
const fillOf = (a, order) => columnFill(a, order).reduce((sum, count) => sum + count, 0);

const scaledEntries = (a, { row, column }) =>
  entriesOf(a).map(([i, j, re, im]) => [i, j, row[i] * Math.hypot(re, im) * column[j]]);

describe('maximum-product matching', () => {
  test('its scaling certifies that it is optimal', () => {
    const property = fc.property(fc.integer({ min: 1, max: 80 }), fc.boolean(), fc.nat(1e6), (n, complex, seed) => {
      const random = seeded(seed);
      const a = randomSparse(n, 3, complex, seed);
      a.data.forEach((value, k) => (a.data[k] = value * 10 ** (6 * random())));
      const { rowOf, scaling } = maximumProductMatching(a);
      const entries = scaledEntries(a, scaling);
      expect(isPermutation(rowOf)).toBe(true);
      expect(Math.max(...entries.map(([, , size]) => size))).toBeLessThan(1 + 1e-11);
      expect(entries.filter(([i, j, size]) => rowOf[j] === i && size > 1 - 1e-11)).toHaveLength(n);
    });
    fc.assert(property, SEEDED);
  });

  test('pairs the leftovers of a structurally singular matrix in order', () => {
    const a = fromEntries(4, [
      [0, 2, 1],
      [1, 2, 5],
      [3, 2, 7],
      [3, 0, 1e-3],
    ]);
    const { rowOf, scaling } = maximumProductMatching(a);
    expect([...rowOf]).toEqual([3, 1, 0, 2]);
    expect(Math.max(...scaledEntries(a, scaling).map(([, , size]) => size))).toBeCloseTo(1, 14);
  });

  test('gives up duals that would overflow', () => {
    const chain = Array.from({ length: 500 }, (_, i) => [
      [i, i, 1],
      [i, i + 1, 100],
    ])
      .flat()
      .slice(0, -1);
    const { row, column } = maximumProductMatching(fromEntries(500, chain)).scaling;
    expect([...row, ...column].every((factor) => factor > 1e-3 && factor < 1e3)).toBe(true);
  });
});

describe('orderings', () => {
  test('are permutations of any graph', () => {
    const property = fc.property(fc.nat(150), fc.nat(6), fc.nat(1e6), (n, perRow, seed) => {
      const a = randomSparse(n, perRow, false, seed);
      return [approximateMinimumDegree, reverseCuthillMcKee].every((order) => isPermutation(order(graphOf(a))));
    });
    fc.assert(property, SEEDED);
  });

  test('AMD eliminates a tree without fill', () => {
    const random = seeded(3);
    const tree = fromEntries(
      300,
      Array.from({ length: 299 }, (_, k) => [k + 1, Math.floor(Math.abs(random()) * k), 1]),
    );
    expect(fillOf(tree, approximateMinimumDegree(graphOf(tree)))).toBe(299);
  });

  test('AMD more than halves the fill of a grid, and predicts the work', () => {
    const grid = neumann2d(30);
    const order = approximateMinimumDegree(graphOf(grid));
    expect(fillOf(grid, order)).toBeLessThan(0.4 * fillOf(grid, identityPermutation(900)));
    const work = columnFill(grid, order).reduce((sum, count) => sum + (count + 0.5) ** 2, 0);
    expect(eliminationWork(graphOf(grid)) / work).toBeCloseTo(1, 1);
  });

  test('AMD puts a dense row last', () => {
    const arrow = fromEntries(
      400,
      Array.from({ length: 400 }, (_, j) => [7, j, 1]),
    );
    expect(approximateMinimumDegree(graphOf(arrow)).at(-1)).toBe(7);
  });

  test('RCM finds the band of a shuffled grid', () => {
    const name = shuffled(400, 1);
    const grid = fromEntries(
      400,
      entriesOf(neumann2d(20)).map(([i, j, value]) => [name[i], name[j], value]),
    );
    const order = reverseCuthillMcKee(graphOf(grid));
    expect(Math.max(...entriesOf(grid).map(([i, j]) => order.indexOf(i) - order.indexOf(j)))).toBeLessThanOrEqual(21);
  });

  test("'auto' is RCM on a saddle point and AMD otherwise", () => {
    const order = (a, reorder) => new HIF(a, { reorder }).factors.levels[0].rows.order;
    const [grid, saddle] = [neumann2d(8), saddlePoint(neumann2d(8))];
    expect(order(grid, 'auto')).toEqual(order(grid, 'amd'));
    expect(order(saddle, 'auto')).toEqual(order(saddle, 'rcm'));
    expect(order(saddle, 'auto')).not.toEqual(order(saddle, 'amd'));
  });
});

describe('symmetric mode', () => {
  test('pattern symmetry counts the diagonal', () => {
    const a = fromEntries(3, [
      [0, 0, 1],
      [0, 1, 1],
      [1, 0, 9],
      [2, 0, 1],
    ]);
    expect(patternSymmetry(a, transpose(a))).toBe(0.75);
  });

  test('keeps the diagonal and defers its zeros', () => {
    const [{ rows, columns, m }] = new HIF(saddlePoint(neumann2d(6))).factors.levels;
    expect(rows.order).toEqual(columns.order);
    expect(rows.scale).toEqual(columns.scale);
    expect(Math.max(...rows.order.subarray(0, m))).toBeLessThan(36);
  });

  test.each([{ symmPreLvls: 0 }, { nzpThres: 1.1 }])('is turned off by %j', (options) => {
    const [{ rows, columns }] = new HIF(saddlePoint(neumann2d(6)), options).factors.levels;
    expect(rows.order).not.toEqual(columns.order);
  });
});

test('quickselect keeps the largest, ties included', () => {
  const property = fc.property(fc.array(fc.nat(9), { maxLength: 60 }), fc.nat(60), (values, quota) => {
    const items = identityPermutation(values.length);
    const kept = keepLargest(items, Float64Array.from(values), values.length, quota);
    const descending = (list) => [...list].sort((a, b) => b - a);
    expect(descending([...items].slice(0, kept).map((k) => values[k]))).toEqual(descending(values).slice(0, quota));
    expect(isPermutation(items)).toBe(true);
  });
  fc.assert(property, { ...SEEDED, numRuns: 300 });
});
