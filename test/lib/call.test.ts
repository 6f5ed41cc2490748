import Complex128Array from '@stdlib/array-complex128';
import Complex64Array from '@stdlib/array-complex64';
import {
  cgeqrf,
  dgeqrf,
  dgetrf,
  dormqr,
  ilaenv,
  lsame,
  setIlaenv,
  setXerbla,
  sgeqrf,
  xerbla,
  zgeqrf,
} from '../../index';
import { describeAll, routine } from '../support/harness';

describe('the calling convention', () => {
  afterEach(() => {
    setXerbla(null);
    setIlaenv(null);
  });

  test('stores INFO in a last Int32Array', () => {
    const info = Int32Array.of(7);
    expect([dgetrf(-1, 1, null, 1, null, info), info[0]]).toEqual([-1, -1]);
    expect([dgetrf(1, 1, Float64Array.of(0), 1, new Int32Array(1), info), info[0]]).toEqual([1, 1]);
  });

  test('names the routine, the argument, and what was needed and given', () => {
    const [a, tau] = [Float64Array.of(1, 2, 3, 4), new Float64Array(2)];
    expect(() => dgeqrf(2, 2, a, 3, tau, null, 0)).toThrow(new RangeError('dgeqrf: a needs 5 elements, but has 4'));
    expect(() => zgeqrf(2, 2, a, 2, tau, null, 0)).toThrow(
      new RangeError('zgeqrf: a needs 4 complex elements, but has 2'),
    );
    expect(() => sgeqrf(2, 2, a, 2, tau, null, 0)).toThrow(
      new TypeError('sgeqrf: a must be a Float32Array, but got Float64Array'),
    );
    expect(() => dgeqrf(1.5, 2, a, 2, tau, null, 0)).toThrow(
      new TypeError('dgeqrf: m must be an integer, but got 1.5'),
    );
    expect(() => dgeqrf(2, 2, a, 2, null, null, 0)).toThrow(
      new TypeError('dgeqrf: tau must be a Float64Array, but got null'),
    );
    expect(() => dgeqrf(2, 2, a, 2, tau, tau, 9)).toThrow(new RangeError('dgeqrf: work needs 9 elements, but has 2'));
    expect(() => dormqr(1, 'N', 0, 0, 0, a, 1, tau, a, 1, null, 0)).toThrow(
      new TypeError('dormqr: side must be a string, but got 1'),
    );
    expect([...a, ...tau]).toEqual([1, 2, 3, 4, 0, 0]);
  });

  test("puts the reference's checks before its own", () => {
    expect(dgeqrf(-1, 2.5, [], 2, null, null, 0)).toBe(-1);
  });

  test('reads the first letter of an option in either case', () => {
    expect(dormqr('left', 'transpose', 0, 0, 0, null, 1, null, null, 1, null, 0)).toBe(0);
    expect([lsame('left', 'L'), lsame('R', 'l')]).toEqual([true, false]);
  });

  test('never rounds a workspace size down', () => {
    const work = new Float32Array(1);
    sgeqrf(1, 2 ** 24 + 1, null, 1, null, work, -1);
    expect(work[0]).toBeGreaterThanOrEqual(2 ** 24 + 1);
  });

  test.each([
    [zgeqrf, Complex128Array],
    [cgeqrf, Complex64Array],
  ])("takes stdlib's complex arrays as they are", (geqrf, Type) => {
    const a = new Type([9, 9, 0, 3, 4, 0]).subarray(1);
    geqrf(2, 1, a, 2, new Type(1), null, 0);
    expect([a.get(0).re, a.get(0).im]).toEqual([-5, 0]);
  });

  test('passes xerbla and ilaenv on to what is installed', () => {
    const handler = jest.fn();
    setXerbla(handler);
    xerbla('MINE  ', 3);
    expect(handler.mock.calls).toEqual([['MINE', 3]]);
    setIlaenv((ispec, name) => (ispec === 1 && name === 'DGEHRD' ? 5 : undefined));
    expect([ilaenv(1, 'dgehrd', ' ', 9, 1, 9, -1), ilaenv(3, 'dgehrd', ' ', 9, 1, 9, -1)]).toEqual([5, 128]);
  });
});

describeAll('a call', (p) => {
  function factored(n) {
    const [a, tau] = [p.pack(p.random(n, n, 1)), p.array(n)];
    routine(p, 'geqrf')(n, n, a, n, tau, null, 0);
    return a;
  }

  test('may be made from a callback of another, however large', () => {
    const [small, large] = [factored(10), factored(60)];
    let inner;
    setIlaenv(() => {
      setIlaenv(null);
      inner = factored(60);
    });
    expect(factored(10)).toEqual(small);
    expect(inner).toEqual(large);
  });

  test('leaves the library usable when a callback throws', () => {
    const expected = factored(10);
    setIlaenv(() => {
      throw new Error('from the callback');
    });
    expect(() => factored(10)).toThrow('from the callback');
    setIlaenv(null);
    expect(factored(10)).toEqual(expected);
  });

  test.each([NaN, -3, 2.5, Infinity, '4'])('clamps the block size %p', (size) => {
    const expected = p.unpack(factored(10), 10, 10);
    setIlaenv(() => size);
    expect(p.ratio(p.unpack(factored(10), 10, 10).minus(expected), expected)).toBeLessThan(20);
  });

  test('takes interleaved blocks of one array', () => {
    const [n, system] = [10, p.random(20, 10, 2)];
    const data = p.pack(system);
    routine(p, 'gesv')(n, n, data, 2 * n, new Int32Array(n), data.subarray(n * p.width), 2 * n);
    const [a, x] = [system.block(0, 0, n, n), p.unpack(data, 2 * n, n).block(n, 0, n, n)];
    expect(p.ratio(a.times(x).minus(system.block(n, 0, n, n)), a.norm() * x.norm())).toBeLessThan(20);
  });
});
