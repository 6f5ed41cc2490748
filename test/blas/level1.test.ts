import fc from 'fast-check';
import { combinations } from '../support/basic-calls';
import { Dense, describeAll } from '../support/harness';
import { basic, expectClose, expectRefusals, packVector, unpackVector } from '../support/strided';

describeAll('BLAS level 1', (p) => {
  const alpha = p.scalar(0.75, -0.5);
  const realScal = basic(p, p.isComplex ? 'dscal' : 'scal');

  /** Calls `act(n, x, incx, y, incy)` and compares both vectors with what `expected(x, y)` gives. */
  function checkPair(act, expected, increments = [1, 3, -1, -2]) {
    for (const [n, incx, incy] of combinations([1, 2, 7, 19], increments, increments)) {
      const vectors = [p.random(n, 1, 1), p.random(n, 1, 2)];
      const [x, y] = [packVector(p, vectors[0], incx), packVector(p, vectors[1], incy)];
      const result = act(n, x, incx, y, incy);
      const [wantX, wantY, wantResult] = expected(...vectors);
      expectClose(p, unpackVector(p, x, n, incx), wantX, 1);
      expectClose(p, unpackVector(p, y, n, incy), wantY, 1);
      if (wantResult)
        expectClose(
          p,
          Dense.of(1, 1, () => result),
          wantResult,
          n,
        );
    }
  }

  test('axpy', () =>
    checkPair(
      (n, ...xy) => basic(p, 'axpy')(n, alpha, ...xy),
      (x, y) => [x, y.plus(x.scaled(alpha))],
    ));
  test('copy', () => checkPair(basic(p, 'copy'), (x) => [x, x]));
  test('swap', () => checkPair(basic(p, 'swap'), (x, y) => [y, x]));

  test.each(
    p.isComplex
      ? [
          ['dotc', 'C'],
          ['dotu', 'T'],
        ]
      : [['dot', 'T']],
  )('%s', (family, trans) => checkPair(basic(p, family), (x, y) => [x, y, x.op(trans).times(y)]));

  test.each(
    p.isComplex
      ? [
          ['rot', -0.25],
          ['drot', 0],
        ]
      : [['rot', 0]],
  )('%s', (family, im) =>
    checkPair(
      (...args) => basic(p, family)(...args, 0.5, im ? [0.75, im] : 0.75),
      (x, y) => [x.scaled(0.5).plus(y.scaled([0.75, im])), y.scaled(0.5).minus(x.scaled([0.75, -im]))],
    ),
  );

  test('scal, by a scalar of the field and by a real one', () => {
    const act = (n, x, incx, y, incy) => {
      basic(p, 'scal')(n, alpha, x, incx);
      realScal(n, -1.5, y, incy);
    };
    checkPair(act, (x, y) => [x.scaled(alpha), y.scaled(-1.5)], [1, 3]);
  });

  test('nrm2, asum and iamax, over the whole exponent range', () => {
    const sizes = fc.constantFrom(1, p.overflow / 64, Math.sqrt(p.overflow), Math.sqrt(p.safeMin), p.safeMin);
    const property = fc.property(
      fc.integer({ min: 1, max: 30 }),
      fc.nat(999),
      fc.constantFrom(1, 2),
      sizes,
      (n, seed, inc, size) => {
        const x = p.round(p.random(n, 1, seed).scaled(size));
        const moduli = Array.from(x.re, (re, i) => Math.abs(re) + Math.abs(x.im[i]));
        const [nrm2, asum, amax] = ['nrm2', 'asum', 'amax'].map((family) =>
          basic(p, family)(n, packVector(p, x, inc), inc),
        );
        const bound = 4 * n * p.ulp;
        expect(Math.abs(nrm2 - Math.hypot(...x.re, ...x.im)) / size).toBeLessThan(bound);
        expect(Math.abs(asum - moduli.reduce((sum, value) => sum + value)) / size).toBeLessThan(n * bound);
        expect(amax).toBe(1 + moduli.indexOf(Math.max(...moduli)));
        expect([...p.Real.of(nrm2, asum)]).toEqual([nrm2, asum]);
      },
    );
    fc.assert(property, { seed: 1 });
  });

  test('iamax takes the first of equals; nrm2 keeps NaN and Inf', () => {
    const vector = (...values) => p.pack(Dense.fromRows([values]));
    expect(basic(p, 'amax')(4, vector(1, -3, 3, 2), 1)).toBe(2);
    expect(basic(p, 'nrm2')(3, vector(1, NaN, Infinity), 1)).toBeNaN();
    expect(basic(p, 'nrm2')(3, vector(1, -Infinity, Infinity), 1)).toBe(Infinity);
    expect(basic(p, 'nrm2')(2, vector(0, 0), -1)).toBe(0);
  });

  test('an increment of 0 stays on one element', () => {
    const [x, sum] = [p.pack(Dense.fromRows([[1, 2, 4]])), p.pack(Dense.fromRows([[8]]))];
    basic(p, 'axpy')(3, p.scalar(1), x, 1, sum, 0);
    expect(sum[0]).toBe(15);
    basic(p, 'copy')(3, sum, 0, x, 1);
    expect([...p.unpack(x, 3, 1).re]).toEqual([15, 15, 15]);
  });

  test('what is not referenced may be null', () => {
    for (const n of [0, -1]) {
      expect(['nrm2', 'asum', 'amax'].map((family) => basic(p, family)(n, null, 1))).toEqual([0, 0, 0]);
      expect(basic(p, p.isComplex ? 'dotc' : 'dot')(n, null, -1, null, 1)).toEqual(p.scalar(0));
      for (const family of ['copy', 'swap']) basic(p, family)(n, null, 1, null, -1);
    }
    basic(p, 'axpy')(3, p.scalar(0), null, 1, null, 1);
    basic(p, 'scal')(3, alpha, null, -1);
  });

  test('scaling by 1 or by a real number does not spread Inf', () => {
    const x = p.Real.of(Infinity, 3);
    basic(p, 'scal')(2 / p.width, p.scalar(1), x, 1);
    realScal(2 / p.width, 2, x, 1);
    expect([...x]).toEqual([Infinity, 6]);
  });

  test('two rows of one matrix are swapped', () => {
    const a = p.pack(
      Dense.fromRows([
        [1, 2],
        [3, 4],
        [5, 6],
      ]),
    );
    basic(p, 'swap')(2, a, 3, a.subarray(2 * p.width), 3);
    expect([...p.unpack(a, 3, 2).re]).toEqual([5, 3, 1, 6, 4, 2]);
  });

  test('wrong types and short arrays are refused', () => {
    const [x, y] = [
      { x: p.array(5), incx: 2 },
      { y: p.array(7), incy: -3 },
    ];
    expectRefusals(p, 'axpy', { n: 3, alpha, ...x, ...y });
    expectRefusals(p, 'scal', { n: 3, alpha, ...x });
    expectRefusals(p, 'rot', { n: 3, ...x, ...y, c: 1, s: alpha });
    for (const family of ['copy', 'swap', p.isComplex ? 'dotu' : 'dot'])
      expectRefusals(p, family, { n: 3, ...x, ...y });
    for (const family of ['nrm2', 'asum', 'amax']) expectRefusals(p, family, { n: 3, ...x });
  });
});
