/** The overflow guards of the condition estimators. */
import * as lib from '../../../generated/routines';
import { Dense, describeAll, routine } from '../../support/harness';
import { callLacn2, callTrsna, spreadSchurForm } from '../../support/substitution';
import { UNSWAPPABLE } from '../nonsymmetric/schur/forms';
import { failingSizes, graded, matrixOf, sizesOf } from './extremes';

const isClose = (actual, expected) => Math.abs(actual / expected - 1) < 1e-3;

describeAll('guards of trsna', (p) => {
  const form = spreadSchurForm(p, 7, 1);

  test.each([form, matrixOf(p, [1, 1, -8], [0, 2, 8], [0, 0, 4])])('SEP is proportional to T, form %#', (t) => {
    const { sep } = callTrsna(lib, p, 'V', t);
    const isProportional = (size) =>
      callTrsna(lib, p, 'V', t.scaled(size)).sep.every((value, i) => isClose(value, sep[i] * size));
    expect(
      failingSizes(p, ['low high big'], (size) => [size / 16, 2 ** (Math.log2(size) >> 1)].every(isProportional)),
    ).toEqual([]);
  });

  test('SEP is at most the reciprocal of the least estimate', () => {
    const { huge } = sizesOf(p);
    expect([...callTrsna(lib, p, 'V', matrixOf(p, [0, 0], [0, huge])).sep]).toEqual(Array(2).fill(p.ulp / p.safeMin));
  });

  test('SEP does not depend on a coupling whose square underflows', () => {
    const sep = (f) => callTrsna(lib, p, 'V', matrixOf(p, [1, f, 1], [0, 2, 1], [0, 0, 4])).sep[1];
    expect(sep(Math.sqrt(p.safeMin) * Math.sqrt(p.ulp) * 1.2) / sep(p.ulp)).toBeCloseTo(1, 5);
  });

  if (p.isComplex) {
    test('SEP is zero where the inverse passes the limit', () => {
      const gap = (p.safeMin / p.ulp / 256) ** 0.25;
      const t = Dense.of(5, 5, (i, j) => (i === 0 ? 0 : i === j ? gap : j === i + 1 ? 1 : 0));
      expect(callTrsna(lib, p, 'V', t).sep[0]).toBe(0);
    });
  } else {
    test('SEP is least for a block that cannot be moved', () => {
      expect(callTrsna(lib, p, 'V', UNSWAPPABLE).sep[2]).toBe(p.safeMin / p.ulp);
    });
  }

  test('S and SEP stay in range with pivots and couplings of any size', () => {
    const failures = failingSizes(p, ['tiny small one huge', 'small one big'], (pivot, rest) => {
      const t = graded(p, form, pivot / 8, rest / 8);
      const { s, sep } = callTrsna(lib, p, 'B', t);
      const bound = 8 * Math.max(t.norm(), sizesOf(p).small);
      return s.every((value) => value >= 0 && value < 1.001) && sep.every((value) => value >= 0 && value <= bound);
    });
    expect(failures).toEqual([]);
  });

  test('S does not depend on the lengths of the vectors', () => {
    const t = p.pack(spreadSchurForm(p, 7, 1));
    const [vl, vr] = [p.random(7, 7, 1), p.random(7, 7, 2)];
    const cosines = (size) => {
      const s = p.reals(7);
      const vectors = [p.pack(vl.scaled(size)), 7, p.pack(vr.scaled(1 / size)), 7];
      routine(p, 'trsna')('E', 'A', null, 7, t, 7, ...vectors, s, null, 7, new Int32Array(1), null, 1, null);
      return s;
    };
    const expected = cosines(1);
    expect(failingSizes(p, ['small big'], (size) => cosines(size).every((s, i) => isClose(s, expected[i])))).toEqual(
      [],
    );
  });
});

describeAll('guards of lacn2', (p) => {
  test('the estimate is proportional to the matrix', () => {
    const a = p.random(6, 6, 1);
    const [norm] = callLacn2(lib, p, a).est;
    const isProportional = (size) => isClose(callLacn2(lib, p, a.scaled(size / 8)).est[0], (norm * size) / 8);
    expect(failingSizes(p, ['small low high big huge'], isProportional)).toEqual([]);
  });

  test('a zero in a product has a sign', () => {
    expect(
      callLacn2(
        lib,
        p,
        Dense.of(3, 3, (i, j) => (i === 0 ? 0 : j + 1)),
      ).est[0],
    ).toBe(6);
  });

  test('the last probe may come close to overflow', () => {
    const size = 0.5 / p.safeMin;
    const a = Dense.of(3, 3, (i, j) => (i * j === 0 ? 0 : i === j ? size : -size));
    expect(callLacn2(lib, p, a).est[0] / size).toBeCloseTo(14 / 9, 6);
  });
});
