import fc from 'fast-check';
import { SEARCHED } from '../../hif/factor/forwarding';
import { LineReader } from '../../hif/factor/line-reader';
import { linesOf } from '../../hif/factor/lines';
import { COLUMN, RowLists, SLOT } from '../../hif/factor/row-lists';
import { HIF, setKernels } from '../../index';
import { Accumulator } from '../../sparse/accumulator';
import { identityPermutation, transpose } from '../../sparse/transform';
import { seeded } from '../support/precisions';
import { blockSizes, convdiff2d, distance, EXACT, fromEntries, product, randomVector, twisted } from './support';

test.each([false, true])('columns that are read by windows are those of the transpose (complex: %s)', (complex) => {
  // Enough entries for three windows.
  const a = complex ? twisted(convdiff2d(170)) : convdiff2d(170);
  const n = a.nrows;
  const order = identityPermutation(n).map((k) => (7919 * k) % n);
  const lines = linesOf(
    order,
    Float64Array.from(order, (k) => 1 + k / n),
    new Int32Array(n),
  );
  const readAll = (reader) => {
    const [line, open, found] = [new Accumulator(n, complex), identityPermutation(n), []];
    for (let k = 0; k < n; k++) {
      // As in an elimination: some positions are deferred unread, and the others close their row.
      if (k % 5 === 0) continue;
      reader.load(line, k, open);
      for (const i of line.pattern.subarray(0, line.count))
        found.push(k, i, ...(complex ? line.values.subarray(2 * i, 2 * i + 2) : [line.values[i]]));
      open[order[k]] = -1;
    }
    return Buffer.from(Float64Array.from(found).buffer);
  };
  const expected = readAll(new LineReader(transpose(a), lines, lines, false, false));
  expect(expected.length).toBeGreaterThan(8 * n);
  for (const inOrder of [true, false])
    expect(readAll(new LineReader(a, lines, lines, true, inOrder)).equals(expected)).toBe(true);
});

test('row lists give their entries newest first, however they share their chunks', () => {
  const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(20)), { maxLength: 300, size: 'max' });
  const property = fc.property(steps, (list) => {
    const [lists, expected] = [new RowLists(4), [[], [], [], []]];
    list.forEach(([row, column], slot) => {
      if (column === 0) lists.clear(row);
      else lists.add(row, column, slot);
      expected[row] = column === 0 ? [] : [column, slot, ...expected[row]];
    });
    const found = expected.map((_, row) => {
      const items = [];
      for (let item = lists.first[row]; item >= 0; item = lists.next(item))
        items.push(lists.items[item + COLUMN], lists.items[item + SLOT]);
      return items;
    });
    expect(found).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

describe.each(['scalar', 'simd'])('with %s stages', (kernels) => {
  afterEach(() => setKernels('auto'));

  test.each([false, true])('entries that are displaced far along a full column are found (complex: %s)', (complex) => {
    // The second column of L holds its own entries, and then in between them those that the first fills in.
    const n = 6 * SEARCHED;
    const random = seeded(1);
    const entries = [
      [0, 1],
      [0, n - 1],
      [1, n - 1],
    ].map(([i, j]) => [i, j, 1, 0.5]);
    for (let i = 0; i < n; i++) entries.push([i, i, 1, 0]);
    for (let i = 2; i < n; i++) entries.push([i, Number(random() < 0), 0.2 + random() / 10, 0.1]);
    const a = fromEntries(n, entries, complex);
    setKernels(kernels);
    const M = new HIF(a, { ...EXACT, noPre: true, kappa: 1e9 });
    const x = randomVector(n, complex, 2);
    expect(blockSizes(M)).toEqual([n]);
    expect(distance(M.apply(product(a, x)), x)).toBeLessThan(1e-13);
  });
});
