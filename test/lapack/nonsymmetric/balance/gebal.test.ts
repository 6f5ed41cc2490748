import { Dense, describeAll, expectArgumentErrors, routine } from '../../../support/harness';
import { reducible } from '../../../support/reducible';

describeAll('gebal and gebak', (p) => {
  function balanced(job, a) {
    const n = a.rows;
    const [data, ilo, ihi, scale] = [p.pack(a, n + 2), new Int32Array(1), new Int32Array(1), p.reals(n)];
    const info = routine(p, 'gebal')(job, n, data, n + 2, ilo, ihi, scale);
    const transformation = (side) => {
      const v = p.pack(Dense.identity(n), n + 1);
      expect(routine(p, 'gebak')(job, side, n, ilo[0], ihi[0], scale, n, v, n + 1)).toBe(0);
      return p.unpack(v, n, n, n + 1);
    };
    return { info, b: p.unpack(data, n, n, n + 2), ilo: ilo[0], ihi: ihi[0], scale, transformation };
  }

  test.each([...'NPSB'])('job %s is an exact similarity that gebak reproduces', (job) => {
    for (const n of [0, 1, 2, 5, 9, 30]) {
      const a = reducible(p, n, n);
      const { info, b, ilo, ihi, transformation } = balanced(job, a);
      expect(info).toBe(0);
      expect(transformation('L').adjoint().times(a).times(transformation('R')).minus(b).norm()).toBe(0);
      expect(b.map((z, i, j) => (i > j && (j < ilo - 1 || i >= ihi) ? z : 0)).norm()).toBe(0);
      if (n < 9) continue;
      expect([ilo, ihi]).toEqual('PB'.includes(job) ? [3, n - 2] : [1, n]);
      const core = b.block(ilo - 1, ilo - 1, ihi - ilo + 1, ihi - ilo + 1);
      if (job === 'B') expect(core.norm()).toBeLessThan(4 * n);
    }
  });

  test('a triangular matrix is isolated completely', () => {
    const { b, ilo, ihi } = balanced('B', p.random(6, 6, 1).upper().op('T'));
    expect([ilo, ihi, b.minus(b.upper()).norm()]).toEqual([1, 1, 0]);
  });

  test('entries at the ends of the range lose no bits', () => {
    const a = p.round(
      Dense.fromRows([
        [0, p.overflow],
        [p.safeMin, 0],
      ]),
    );
    const { b } = balanced('S', a);
    expect(b.abs(0, 1) * b.abs(1, 0)).toBe(p.overflow * p.safeMin);
    expect(b.norm()).toBeLessThan(Math.sqrt(p.overflow));
  });

  test.each([
    [NaN, -3],
    [Infinity, 0],
  ])('ends on %d with INFO %d', (bad, info) => {
    const a = p.random(4, 4, 2);
    a.set(1, 2, bad);
    expect(balanced('B', a).info).toBe(info);
  });

  test('gebak refuses a record that names no row, and writes nothing', () => {
    const v = p.pack(Dense.identity(3));
    expect(() => routine(p, 'gebak')('B', 'R', 3, 1, 2, p.Real.of(2, 2, 7), 3, v, 3)).toThrow(
      /scale\[2\] must be a row/,
    );
    expect(v).toEqual(p.pack(Dense.identity(3)));
  });

  test('argument errors', () => {
    const [ilo, ihi, scale] = [new Int32Array(1), new Int32Array(1), p.reals(2)];
    expectArgumentErrors(p, 'gebal', { job: 'B', n: 2, a: p.array(4), lda: 2, ilo, ihi, scale }, [
      { job: '/' },
      { n: -1 },
      { lda: 1 },
    ]);
    expectArgumentErrors(
      p,
      'gebak',
      { job: 'B', side: 'R', n: 2, ilo: 1, ihi: 2, scale, m: 2, v: p.array(4), ldv: 2 },
      [{ job: '/' }, { side: 'B' }, { n: -1 }, { ilo: 0 }, { ilo: 3 }, { ihi: 0 }, { ihi: 3 }, { m: -1 }, { ldv: 1 }],
    );
  });
});
