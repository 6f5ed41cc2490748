import { Dense, describeAll, routine, THRESHOLD } from '../../../support/harness';

describeAll('larf1f, larf1l and larfy', (p) => {
  const tau = p.scalar(0.75, -0.5);
  const reflector = (v) => Dense.identity(v.rows).minus(v.times(v.adjoint()).scaled(tau));
  const expectClose = (actual, expected) => expect(p.ratio(actual.minus(expected), expected)).toBeLessThan(THRESHOLD);
  /** The column v with NaN between its elements, which a negative stride takes from the far end. */
  const strided = (v, inc) =>
    p.pack(
      Dense.of(1, v.rows, (_, i) => v.get(inc > 0 ? i : v.rows - 1 - i, 0)),
      Math.abs(inc),
    );

  test.each([1, 5])('imply the 1 in a vector of %d elements', (order) => {
    for (const [family, unit] of Object.entries({ larf1f: 0, larf1l: order - 1 })) {
      const withUnit = (value) => p.random(order, 1, 1).map((z, i) => (i === unit ? value : z));
      const h = reflector(withUnit(1));
      for (const [side, inc] of Object.entries({ L: 2, R: -1 })) {
        const c = side === 'L' ? p.random(order, 3, 2) : p.random(3, order, 2);
        const [v, data] = [strided(withUnit([NaN, NaN]), inc), p.pack(c, 6)];
        routine(p, family)(side, c.rows, c.cols, v, inc, tau, data, 6, p.array(3));
        expectClose(p.unpack(data, c.rows, c.cols, 6), side === 'L' ? h.times(c) : c.times(h));
      }
    }
  });

  test.each(['U', 'L'])('larfy reflects both sides of the triangle %s', (uplo) => {
    const [v, half] = [p.random(5, 1, 1), p.random(5, 5, 2)];
    const c = p.round(half.plus(half.adjoint()));
    const triangle = (a, filler) => a.map((z, i, j) => ((uplo === 'U' ? i <= j : i >= j) ? z : filler));
    const data = p.pack(triangle(c, 7), 6);
    routine(p, 'larfy')(uplo, 5, strided(v, -2), -2, tau, data, 6, null);
    expectClose(p.unpack(data, 5, 5, 6), triangle(reflector(v).times(c).times(reflector(v).adjoint()), 7));
  });
});
