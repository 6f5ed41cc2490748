import fc from 'fast-check';
import * as lib from '../../../generated/routines';
import { withinBand } from '../../support/bands';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD } from '../../support/harness';
import { reduce } from './calls';
import { reduceBand } from './step-calls';

describeAll('gbbrd', (p) => {
  function check(m, n, kl, ku, size = 1) {
    const [a, c] = [p.round(withinBand(p.random(m, n, 1), kl, ku).scaled(size)), p.random(m, 2, 2)];
    const { info, d, e, q, pt, c: product } = reduceBand(lib, p, 'B', a, kl, ku, c);
    expect(info).toBe(0);
    const b = Dense.of(m, n, (i, j) => (i === j ? d[i] : j === i + 1 ? (e[i] ?? 0) : 0));
    const ratios = [p.ratio(q.times(b).times(pt).minus(a), a), p.ratio(q.times(product).minus(c), c)];
    expect(Math.max(...ratios, p.orthogonality(q), p.orthogonality(pt))).toBeLessThan(THRESHOLD);
    expect(reduceBand(lib, p, 'N', a, kl, ku, c)).toMatchObject({ d, e, c: product });
  }

  test('reduces every shape and width', () => {
    const [size, width] = [fc.nat(12), fc.oneof(fc.nat(2), fc.nat(14))];
    fc.assert(fc.property(size, size, width, width, check), { seed: 1, numRuns: 60 });
  });

  test.each([p.safeMin / p.ulp, p.overflow / 64])('takes entries of size %d', (size) => check(9, 11, 2, 3, size));

  test('reports illegal arguments', () => {
    const [a, d] = [p.array(6), p.reals(2)];
    // prettier-ignore
    const legal = { vect: 'B', m: 2, n: 2, ncc: 1, kl: 1, ku: 0, ab: a, ldab: 2, d, e: d, q: a, ldq: 2, pt: a, ldpt: 2, c: a, ldc: 2 };
    expectArgumentErrors(p, 'gbbrd', legal, [
      { vect: '/' },
      ...['m', 'n', 'ncc', 'kl', 'ku'].map((name) => ({ [name]: -1 })),
      ...['ldab', 'ldq', 'ldpt', 'ldc'].map((name) => ({ [name]: 1 })),
    ]);
  });
});

describeAll('gebd2', (p) => {
  test.each([
    [7, 4],
    [4, 7],
  ])('gives the results of gebrd for %d × %d', (m, n) => {
    const a = p.random(m, n, 1);
    const [data, d, e, tauq, taup] = [p.pack(a, m + 1), p.reals(4), p.reals(3), p.array(4), p.array(4)];
    const info = routine(p, 'gebd2')(m, n, data, m + 1, d, e, tauq, taup, p.array(7));
    expect(reduce(lib, p, a)).toMatchObject({ info, data, d, e, tauq, taup });
  });

  test('reports illegal arguments', () => {
    expectArgumentErrors(p, 'gebd2', { m: 2, n: 2, a: null, lda: 2 }, [{ m: -1 }, { n: -1 }, { lda: 1 }]);
  });
});
