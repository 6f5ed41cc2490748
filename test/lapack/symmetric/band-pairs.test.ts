import * as lib from '../../../generated/routines';
import { Dense, describeAll, THRESHOLD, tune } from '../../support/harness';
import { call, solve } from './calls';
import { expectSimilar, expectValues, timesValues } from './checks';
import { definite, hermitian } from './matrices';

/** The Hermitian matrix whose triangle is in band storage. */
function fromBand(p, ab, n, kd, uplo) {
  const stored = p.unpack(ab, kd + 1, n, kd + 2);
  const triangle = Dense.of(n, n, (i, j) => {
    const distance = uplo === 'U' ? j - i : i - j;
    return distance >= 0 && distance <= kd ? stored.get(uplo === 'U' ? kd - distance : distance, j) : 0;
  });
  return triangle.plus(triangle.adjoint().map((entry, i, j) => (i === j ? 0 : entry)));
}

// prettier-ignore
const SHAPES = [[1, 0, 0, 'L'], [3, 6, 6, 'U'], [9, 0, 0, 'U'], [13, 1, 1, 'L'], [16, 3, 3, 'U'], [15, 5, 2, 'L'], [8, 7, 4, 'L']];

describeAll('definite band pairs', (p) => {
  test.each(SHAPES)('pbstf and sbgst: order %d, %d and %d diagonals, %s', (n, kd, kb, uplo) => {
    const [A, B] = [hermitian(p, n, 1, kd), definite(p, n, 2, kb)];
    const { info, ab: bb } = call(lib, p, 'pbstf', B, { uplo, kd: kb });
    const split = (n + kb) >> 1;
    const isInFactor = (i, j) => (i < split ? i <= j && j < split : j <= i);
    const S = fromBand(p, bb, n, kb, uplo).map((entry, i, j) => (isInFactor(i, j) ? entry : 0));
    expect(info).toBe(0);
    expect(p.ratio(S.adjoint().times(S).minus(B), B)).toBeLessThan(THRESHOLD);

    const { ab, q } = call(lib, p, 'sbgst', A, { uplo, kd, kb, bb });
    const [C, X] = [fromBand(p, ab, n, kd, uplo), p.unpack(q, n, n, n + 1)];
    expect(p.ratio(X.adjoint().times(A).times(X).minus(C), C)).toBeLessThan(THRESHOLD);
    expect(p.orthogonality(S.times(X))).toBeLessThan(THRESHOLD);
    expect(call(lib, p, 'sbgst', A, { uplo, kd, kb, bb, vect: 'N', q: null, ldq: 1 }).ab).toEqual(ab);
  });

  test.each(['sbgv', 'sbgvd', 'sbgvx'])('%s solves the pair, or names the pivot that fails', (family) => {
    const [A, B] = [hermitian(p, 27, 1, 4), definite(p, 27, 2, 3)];
    const options = { B, kd: 4, kb: 3, uplo: family === 'sbgv' ? 'L' : 'U', range: 'I', il: 3, iu: 9 };
    const { values, vectors: Z } = solve(lib, p, family, A, options);
    expect(p.ratio(A.times(Z).minus(B.times(timesValues(Z, values))), A.norm() * Z.norm())).toBeLessThan(THRESHOLD);
    expect(p.ratio(Z.adjoint().times(B).times(Z).minus(Dense.identity(Z.cols)), 1)).toBeLessThan(THRESHOLD);
    // The factorization takes the rows from the end up to the split, and then from the start.
    for (const row of [10, 4, 20, 24]) {
      B.set(row, row, -1);
      expect(call(lib, p, family, A, options).info).toBe(27 + row + 1);
    }
  });
});

describeAll('packed and two-stage reductions', (p) => {
  const n = 11;
  const A = hermitian(p, n, 1);

  test.each(['U', 'L'])('sptrd, opgtr and opmtr, %s', (uplo) => {
    const { ap, tau, d, e } = call(lib, p, 'sptrd', A, { uplo });
    const Q = p.unpack(call(lib, p, 'opgtr', A, { uplo, ap, tau }).q, n, n, n + 1);
    expectSimilar(p, A, Q, { d, e });
    const C = p.random(n, n, 2);
    for (const [side, trans, product] of [
      ['L', 'N', Q.times(C)],
      ['R', p.adjoint, C.times(Q.adjoint())],
    ]) {
      const { c } = call(lib, p, 'opmtr', A, { side, trans, uplo, ap, tau, c: p.pack(C, n + 1) });
      expect(p.ratio(p.unpack(c, n, n, n + 1).minus(product), C)).toBeLessThan(THRESHOLD);
    }
  });

  test.each([1, 2])('spgst of type %d keeps the eigenvalues', (itype) => {
    const { values, bp } = solve(lib, p, 'spgv', A, { itype, B: definite(p, n, 2), jobz: 'N' });
    const { ap } = call(lib, p, 'spgst', A, { itype, bp });
    expectValues(p, solve(lib, p, 'spev', A, { ap }).values, values, Math.max(...values.map(Math.abs)));
  });

  test.each([
    [1, 'U'],
    [3, 'L'],
    [4, 'U'],
    [10, 'L'],
    [14, 'U'],
  ])('by way of %d diagonals, %s', (kd, uplo) => {
    const { values } = solve(lib, p, 'syev', A, { jobz: 'N' });
    tune({ 17: kd });
    const whole = call(lib, p, 'sytrd_2stage', A, { uplo });
    const { ab } = call(lib, p, 'sytrd_sy2sb', A, { uplo, kd });
    const { d, e } = call(lib, p, 'sytrd_sb2st', A, { stage1: 'Y', uplo, kd, ab });
    expect([d, e]).toEqual([whole.d, whole.e]);
    expectValues(p, solve(lib, p, 'steqr', A, { d, e }).values, values, A.norm());
  });

  test('no reflectors make a matrix diagonal', () => expect(call(lib, p, 'sytrd_sy2sb', A, { kd: 0 }).info).toBe(-3));
});

describeAll('bulges that vanish, or whose squares leave the range', (p) => {
  test.each([1, p.overflow / 64, p.safeMin / p.ulp])('sbtrd of a sparse band of size %d', (size) => {
    const A = p.round(
      hermitian(p, 20, 1, 3)
        .map((entry, i, j) => ((i + j) % 3 === 0 ? 0 : entry))
        .scaled(size),
    );
    const { d, e, q } = call(lib, p, 'sbtrd', A, { kd: 3 });
    expectSimilar(p, A, p.unpack(q, 20, 20, 21), { d, e });
  });
});
