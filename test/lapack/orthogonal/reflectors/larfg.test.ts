import { hardCases } from '../../../support/hard-cases';
import { Dense, describeAll, routine, THRESHOLD } from '../../../support/harness';

describeAll('larfg', (p) => {
  function reflect(column, incx = 1) {
    const n = column.rows;
    const [alpha, x, tau] = [
      p.pack(column.block(0, 0, 1, 1)),
      p.pack(column.block(1, 0, n - 1, 1).op('T'), incx),
      p.array(1),
    ];
    routine(p, 'larfg')(n, alpha, x, incx, tau);
    const tail = p.unpack(x, 1, n - 1, incx);
    const v = Dense.of(n, 1, (i) => (i === 0 ? 1 : tail.get(0, i - 1)));
    const h = Dense.identity(n).minus(v.times(v.adjoint()).scaled(p.unpack(tau, 1, 1).get(0, 0)));
    return { h, beta: p.unpack(alpha, 1, 1).get(0, 0) };
  }

  test.each([1, p.safeMin, p.overflow / 8])('annihilates a vector of size %d', (size) => {
    for (const [n, incx] of [
      [1, 1],
      [2, 1],
      [7, 3],
    ]) {
      const column = p.round(p.random(n, 1, n).scaled(size));
      const { h, beta } = reflect(column, incx);
      expect(beta[1]).toBe(0);
      expect(p.orthogonality(h)).toBeLessThan(THRESHOLD);
      const image = Dense.of(n, 1, (i) => (i === 0 ? beta : 0));
      expect(p.ratio(h.adjoint().times(column).minus(image), column)).toBeLessThan(THRESHOLD);
    }
  });

  const [huge, infinite] = hardCases('larfg').map(({ a }) => a.block(0, 0, 2, 1));

  test('stays finite where alpha - beta overflows', () => {
    const column = p.round(huge.scaled(p.isDouble ? 1 : 2e-270));
    const { h, beta } = reflect(column);
    expect(beta[0] / column.re[0]).toBeCloseTo(-Math.SQRT2, 6);
    expect(p.orthogonality(h)).toBeLessThan(THRESHOLD);
  });

  test('returns on an infinite entry', () => {
    expect(reflect(infinite).beta[0]).toBe(-Infinity);
  });
});
