import { describeAll, routine, THRESHOLD } from '../support/harness';

describeAll('gemmtr', (p) => {
  const gemmtr = routine(p, 'gemmtr');

  test.each([
    ['UNN', 3, 2, 0.5],
    ['LTC', 3, 4, 0],
    ['UCT', 40, 9, 0],
    ['LNC', 40, 9, -2],
    ['LNN', 3, 0, 0.5],
  ])('%s of order %d and depth %d updates one triangle', ([uplo, transa, transb], n, k, keep) => {
    const [left, right, c] = [p.random(n, k, 1), p.random(k, n, 2), p.random(n, n, 3)];
    const [a, b, alpha, beta] = [left.op(transa), right.op(transb), p.scalar(1.5, -1), p.scalar(keep, keep)];
    const triangle = (x) => x.map((z, i, j) => ((uplo === 'U' ? i <= j : i >= j) ? z : 7));
    const data = p.pack(triangle(keep === 0 ? c.scaled(NaN) : c), n + 1);
    const stored = (x) => [p.pack(x, x.rows + 1), x.rows + 1];
    gemmtr(uplo, transa, transb, n, k, alpha, ...stored(a), ...stored(b), beta, data, n + 1);
    const expected = triangle(left.times(right).scaled(alpha).plus(c.scaled(beta)));
    expect(p.ratio(p.unpack(data, n, n, n + 1).minus(expected), k + 1)).toBeLessThan(THRESHOLD);
  });

  test('names an illegal argument', () => {
    const [x, one] = [p.array(6), p.scalar(1)];
    const legal = ['U', 'N', 'N', 2, 3, one, x, 2, x, 3, one, p.array(4), 2];
    for (const [position, value] of Object.entries({ 1: '/', 2: '/', 3: '/', 4: -1, 5: -1, 8: 1, 10: 2, 13: 1 })) {
      expect(() => gemmtr(...legal.with(position - 1, value))).toThrow(`argument ${position} `);
    }
  });
});
