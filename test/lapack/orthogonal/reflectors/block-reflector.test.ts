import { Dense, describeAll, routine, THRESHOLD } from '../../../support/harness';

describeAll('larf, larft and larfb', (p) => {
  const reflector = (v, tau) => Dense.identity(v.rows).minus(v.times(v.adjoint()).scaled(tau));

  test.each([
    ['L', 2],
    ['R', 1],
    ['L', -1],
    ['R', -3],
  ])('larf from side %s with stride %d', (side, incv) => {
    const c = p.random(6, 5, 1);
    const v = p.random(side === 'L' ? 6 : 5, 1, 2).map((z, i) => (i > 3 ? 0 : z));
    const stored = v.op('T').map((_, i, j) => v.get(incv > 0 ? j : v.rows - 1 - j, 0));
    const data = p.pack(c, 8);
    routine(p, 'larf')(side, 6, 5, p.pack(stored, Math.abs(incv)), incv, p.scalar(0.5, 0.25), data, 8, null);
    const h = reflector(v, p.scalar(0.5, 0.25));
    expect(p.ratio(p.unpack(data, 6, 5, 8).minus(side === 'L' ? h.times(c) : c.times(h)), c)).toBeLessThan(THRESHOLD);
  });

  test.each(['FC', 'FR', 'BC', 'BR'])('the compact form %s is the product of its reflectors', ([direct, storev]) => {
    const [n, k] = [11, 4];
    const unit = (j) => (direct === 'F' ? j : n - k + j);
    const isStored = (i, j) => (direct === 'F' ? i > unit(j) : i < unit(j));
    const v = p.random(n, k, 3).map((z, i, j) => (isStored(i, j) ? z : Number(i === unit(j))));
    const tau = p.round(p.random(k, 1, 4).scaled(0.3));
    let h = Dense.identity(n);
    for (let j = 0; j < k; j++) {
      const next = reflector(v.block(0, j, n, 1), tau.get(j, 0));
      h = direct === 'F' ? h.times(next) : next.times(h);
    }
    const stored = v.map((z, i, j) => (isStored(i, j) ? z : NaN)).op(storev === 'R' ? 'C' : 'N');
    const [vectors, ldv, t] = [p.pack(stored, stored.rows + 1), stored.rows + 1, p.array(k * k)];
    routine(p, 'larft')(direct, storev, n, k, vectors, ldv, p.pack(tau), t, k);
    expect(t.filter(Number.isNaN)).toHaveLength((p.width * k * (k - 1)) / 2);

    for (const side of 'LR') {
      for (const trans of ['N', p.adjoint]) {
        const c = side === 'L' ? p.random(n, 3, 5) : p.random(3, n, 5);
        const data = p.pack(c, n + 2);
        routine(p, 'larfb')(
          side,
          trans,
          direct,
          storev,
          c.rows,
          c.cols,
          k,
          vectors,
          ldv,
          t,
          k,
          data,
          n + 2,
          p.array(3 * k),
          3,
        );
        const expected = side === 'L' ? h.op(trans).times(c) : c.times(h.op(trans));
        expect(p.ratio(p.unpack(data, c.rows, c.cols, n + 2).minus(expected), expected)).toBeLessThan(THRESHOLD);
      }
    }
  });
});
