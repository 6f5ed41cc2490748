import * as lib from '../../../generated/routines';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD } from '../../support/harness';
import { expectSvd } from './bidiagonals';
import { SPECTRA, withSpectrum } from './calls';
import { randomUnitary } from './partitions';
import { pivoted } from './step-calls';

describeAll('gesvdq', (p) => {
  function check(jobs, a, lwork?) {
    const outcome = pivoted(lib, p, jobs, a, lwork);
    const { info, s, rank, u, vt } = outcome;
    expect([info, s.filter((value) => value > 0).length]).toEqual([0, rank]);
    expectSvd(p, a, s.subarray(0, vt.rows), u, vt);
    return outcome;
  }

  test.each(Object.keys(SPECTRA))('decomposes a matrix that is %s', (kind) => {
    const { a, values } = withSpectrum(p, kind, 14, 9);
    for (const jobs of ['HPNAV', 'ANTSA', 'MPTUR', 'ENNRR']) {
      const { s } = check(jobs, a);
      s.forEach((value, i) => expect(Math.abs(value - values[i])).toBeLessThanOrEqual(50 * p.ulp * values[0]));
    }
  });

  test('keeps the small values of graded columns, and estimates the condition without the grading', () => {
    const sizes = [1e-12, 1, 1e-18, 1e-6];
    const q = randomUnitary(p, 6, 1).block(0, 0, 6, 4);
    const { s, rwork } = check('EPNSV', p.round(q.map(([re, im], i, j) => [re * sizes[j], im * sizes[j]])));
    s.forEach((value, i) => expect(Math.abs(value / 1e-6 ** i - 1)).toBeLessThan(THRESHOLD * p.ulp));
    expect([...rwork.subarray(0, 2)]).toEqual([expect.closeTo(1, 4), 0]);
  });

  test('cuts R off as JOBA says', () => {
    const steps = [1, Math.sqrt(p.ulp), p.ulp / 8, p.ulp ** 3, 0];
    const a = Dense.of(5, 5, (i, j) => (i === j ? steps[i] : 0));
    expect([...'AMH'].map((job) => check(`${job}NNRR`, a).rank)).toEqual([2, 3, 4]);
    expect([...check('EPNAA', new Dense(3, 2)).rwork.subarray(0, 2)]).toEqual([-1, -1]);
  });

  test('gives the same results whichever are wanted, and U in factored form', () => {
    const a = p.random(7, 4, 1);
    const { s, u, vt } = check('HPNSV', a);
    expect(pivoted(lib, p, 'HPNNN', a).s).toEqual(s);
    expect(pivoted(lib, p, 'HPNNV', a).vt).toEqual(vt);
    const { u: inner, data, work, exchanges } = pivoted(lib, p, 'HPNFN', a);
    const product = p.pack(Dense.of(7, 4, (i, j) => (i < 4 ? inner.get(i, j) : 0)));
    routine(p, 'ormqr')('L', 'N', 7, 4, 4, data, 8, work, product, 7, null, 0);
    routine(p, 'laswp')(4, product, 7, 1, 6, exchanges.subarray(4), -1);
    expect(p.ratio(p.unpack(product, 7, 4).minus(u), 1)).toBeLessThan(THRESHOLD);
  });

  test('answers a query by any of its workspaces, and takes the least', () => {
    const a = p.random(30, 4, 1);
    for (const asked of [0, 1, 2]) {
      const arrays = [new Int32Array(1), p.array(2), p.reals(1)];
      const spaces = arrays.flatMap((array, i) => [array, i === asked ? -1 : 0]);
      expect(routine(p, 'gesvdq')(...'EPNAV', 30, 4, null, 30, null, null, 30, null, 4, null, ...spaces)).toBe(0);
      const answers = [arrays[0][0], arrays[1][0], arrays[1][p.width], arrays[2][0]];
      expect(answers).toEqual([p.isComplex ? 33 : 37, 34, 34, 30]);
    }
    check('EPNAV', a, 34);
  });

  test('reports illegal arguments, NaN and Inf', () => {
    const a = p.pack(p.random(2, 2, 1));
    const options = { joba: 'E', jobp: 'P', jobr: 'N', jobu: 'A', jobv: 'V' };
    // prettier-ignore
    const legal = { ...options, m: 2, n: 2, a, lda: 2, s: p.reals(2), u: a, ldu: 2, v: a, ldv: 2, numrank: new Int32Array(1), iwork: new Int32Array(5), liwork: 5, work: p.array(12), lwork: 12, rwork: p.reals(10), lrwork: 10 };
    expectArgumentErrors(p, 'gesvdq', legal, [
      ...Object.keys(options).map((name) => ({ [name]: '/' })),
      ...['lda', 'ldu', 'ldv', 'liwork', 'lwork', 'lrwork'].map((name) => ({ [name]: 1 })),
      ...[{ jobv: 'V', jobu: 'R' }, { m: -1 }, { n: -1 }, { n: 3 }, { a: p.array(4) }],
    ]);
  });
});
