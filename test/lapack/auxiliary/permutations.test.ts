import fc from 'fast-check';
import { Dense, PRECISIONS, routine } from '../../support/harness';

describe.each(PRECISIONS)('lapmt and lapmr, %s', (p) => {
  test('permute forward, and backward undoes it', () => {
    const n = 7;
    const permutations = fc.shuffledSubarray([1, 2, 3, 4, 5, 6, 7], { minLength: n });
    fc.assert(
      fc.property(permutations, fc.boolean(), (order, rows) => {
        const a = p.random(n, n, 1);
        const [x, k] = [p.pack(a, n + 1), Int32Array.from(order)];
        const permute = (forward) => routine(p, rows ? 'lapmr' : 'lapmt')(forward, n, n, x, n + 1, k);
        permute(true);
        expect(p.unpack(x, n, n, n + 1)).toEqual(
          Dense.of(n, n, (i, j) => (rows ? a.get(k[i] - 1, j) : a.get(i, k[j] - 1))),
        );
        permute(false);
        expect([x, [...k]]).toEqual([p.pack(a, n + 1), order]);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  test.each([[[1, 1, 2]], [[0, 1, 2]], [[2, 3, 4]]])('refuse %j before writing', (order) => {
    const x = p.pack(p.random(3, 3, 1));
    const before = x.slice();
    for (const family of ['lapmr', 'lapmt']) {
      expect(() => routine(p, family)(true, 3, 3, x, 3, Int32Array.from(order))).toThrow(
        'k must be a permutation of 1 to 3',
      );
    }
    expect(x).toEqual(before);
  });
});
