import * as lib from '../../../../index';
import { combinations } from '../../../support/basic-calls';
import { hardCases } from '../../../support/hard-cases';
import { Dense, describeAll, PRECISIONS, THRESHOLD } from '../../../support/harness';
import { pencilOf, scaledPencil } from '../../../support/pencils';
import { conjugated } from '../../nonsymmetric/drivers/calls';
import { ggbal, reduciblePencil } from '../balance/calls';
import { drivePencil, randomPencil } from './calls';

const divided = (x, size) => x.map((z) => z.map((part) => part / size));

/** The largest ‖β A x − α B x‖ as a ratio to max(|β| ‖A‖, |α| ‖B‖) ‖x‖. Large orders are sampled. */
function residual(p, a, b, alphas, betas, vectors) {
  const n = a.rows;
  const [aSize, bSize] = [a.norm() || 1, b.norm() || 1];
  [a, b, alphas, betas] = [divided(a, aSize), divided(b, bSize), divided(alphas, aSize), divided(betas, bSize)];
  let worst = 0;
  for (let j = 0; j < n; j += Math.ceil(n / 40)) {
    const x = vectors.block(0, j, n, 1);
    const error = a.times(x.scaled(betas.get(j, 0))).minus(b.times(x.scaled(alphas.get(j, 0))));
    worst = Math.max(worst, p.ratio(error, Math.max(alphas.abs(j, 0), betas.abs(j, 0)) * x.norm()));
  }
  return worst;
}

function expectEigensystem(p, { n, a, b }, { info, alphas, betas, left, right }) {
  expect(info).toBe(0);
  expect(alphas.re.every(Number.isFinite) && betas.re.every((beta) => beta >= 0 && beta < Infinity)).toBe(true);
  if (right) expect(residual(p, a, b, alphas, betas, right)).toBeLessThan(THRESHOLD);
  if (left) {
    expect(residual(p, a.adjoint(), b.adjoint(), conjugated(alphas), conjugated(betas), left)).toBeLessThan(THRESHOLD);
  }
  for (const v of [left, right].filter(Boolean)) {
    const sizes = v.re.map((re, k) => Math.abs(re) + Math.abs(v.im[k]));
    const excess = Dense.of(1, n, (_, j) => Math.max(...sizes.subarray(j * n, (j + 1) * n)) - 1);
    expect(excess.norm()).toBeLessThan(4 * p.ulp);
  }
}

describeAll('ggev, ggev3, ggevx and gegv', (p) => {
  function solve(family, pencil, options = {}) {
    const result = drivePencil(lib, p, family, pencil, options);
    expectEigensystem(p, pencil, result);
    return result;
  }

  test.each([0, 1, 2, 3, 7, 20])('order %d, with the same eigenvalues whichever vectors are wanted', (n) => {
    for (const pencil of [reduciblePencil(p, n, n, 1), randomPencil(p, n, n, n >> 1)]) {
      const { alphas, betas } = solve('ggev', pencil);
      for (const [family, left, right] of combinations(['ggev', 'ggev3', 'ggevx', 'gegv'], 'NV', 'NV')) {
        const result = solve(family, pencil, { left, right });
        expect([result.alphas, result.betas]).toEqual([alphas, betas]);
      }
    }
  });

  test.each(hardCases('geig').filter(({ a }) => Number.isFinite(a.norm())))('hard case $id', ({ a, b }) => {
    for (const family of ['ggev', 'ggev3', 'ggevx']) solve(family, { n: a.rows, a, b });
  });

  test('B has as many infinite eigenvalues as its rank falls short', () => {
    const { betas } = solve('ggev', randomPencil(p, 9, 1, 3));
    expect(betas.re.filter((beta) => beta < 100 * p.ulp)).toHaveLength(3);
  });

  test('A, B or both may be zero', () => {
    for (const [x, y] of combinations([0, 1], [0, 1])) {
      const { alphas, betas } = solve('ggev', scaledPencil(p, randomPencil(p, 5, 2), x, y));
      expect([Math.sign(alphas.norm()), Math.sign(betas.norm())]).toEqual([x, y]);
    }
  });

  const sizes = [p.safeMin * 2 ** 10, 1, p.overflow / 2 ** 6];
  test.each(combinations(sizes, sizes))('A of size %d and B of size %d', (x, y) => {
    for (let seed = 0; seed < 4; seed++) {
      const pencil = scaledPencil(p, randomPencil(p, 6, seed), x, y);
      solve('ggev', pencil);
      const { abnrm, bbnrm } = solve('ggevx', pencil, { sense: 'B' });
      expect(abnrm[0] / pencil.a.norm()).toBeCloseTo(1, 5);
      expect(bbnrm[0] / pencil.b.norm()).toBeCloseTo(1, 5);
    }
  });

  test.each([...'NPSB'])('ggevx balances as ggbal does with job %s', (balanc) => {
    const pencil = reduciblePencil(p, 9, 3, 3);
    const { ilo, ihi, lscale, rscale, a, b } = ggbal(lib, p, balanc, pencil);
    const result = solve('ggevx', pencil, { balanc });
    expect(result).toMatchObject({ ilo, ihi, lscale, rscale });
    expect(result.abnrm[0] / a.norm()).toBeCloseTo(1, 5);
    expect(result.bbnrm[0] / b.norm()).toBeCloseTo(1, 5);
  });

  test.each(combinations('NEVB', 'NV'))('the conditions of a diagonal pencil, sense %s, vectors %s', (sense, job) => {
    // prettier-ignore
    const pencil = pencilOf(p, [[3, 0], [0, -4]], [[4, 0], [0, 3]]);
    const { rconde, rcondv } = solve('ggevx', pencil, { balanc: 'N', sense, left: job, right: job });
    expect([...rconde]).toEqual(Array(2).fill('EB'.includes(sense) ? expect.closeTo(5, 5) : NaN));
    // Both singular values of [3 4; 4 −3] are 5, so every estimate of the smaller one is exact.
    expect([...rcondv]).toEqual(Array(2).fill('VB'.includes(sense) ? expect.closeTo(5, 5) : NaN));
  });
});

test.each(combinations(PRECISIONS, [0, 30]))('ggev3 with default block sizes, %s, B of nullity %d', (p, nullity) => {
  const pencil = randomPencil(p, 300, 7, nullity);
  expectEigensystem(p, pencil, drivePencil(lib, p, 'ggev3', pencil));
});
