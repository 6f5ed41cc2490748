import * as lib from '../../../generated/routines';
import { PRECISIONS, REAL_PRECISIONS, seeded, THRESHOLD } from '../../support/harness';
import { call, exists, solve } from './calls';
import { expectEigenpairs, expectValues } from './checks';
import { tridiagonal } from './matrices';

const fromLists = (p, d, e) =>
  tridiagonal(
    p,
    d.length,
    (i) => d[i],
    (i) => e[i] ?? 0,
  );

/** Every entry has an exponent of its own, from most of the range. One matrix in three has a zero diagonal. */
function wild(p, seed) {
  const next = seeded(seed);
  const entry = () => Math.sign(next()) * 10 ** Math.round((p.isDouble ? 150 : 30) * next());
  return tridiagonal(p, seed % 20 === 0 ? 28 : 3 + (seed % 6), seed % 3 === 0 ? () => 0 : entry, entry);
}

/** INFO and the vectors of stein for all eigenvalues from stebz. */
function byInverseIteration(p, T, abstol = 0) {
  const { w, iblock, isplit } = call(lib, p, 'stebz', T, { abstol });
  const { info, z } = call(lib, p, 'stein', T, { count: T.rows, w, iblock, isplit });
  return { info, Z: p.unpack(z, T.rows, T.rows, T.rows + 1) };
}

describe.each(PRECISIONS.filter((p) => p.isDouble))('a matrix on which the bulge underflows, %s', (p) => {
  const T = fromLists(p, [0, 0, 0, 0], [1e123, 1e-136, 1e-115]);
  const families = ['steqr', 'stedc', 'stemr', 'stevr', 'syev', 'syevd', 'syevr', 'syevx', 'sbev', 'spev'];

  test.each(families.filter((family) => exists(p, family)))('%s', (family) => {
    const result = solve(lib, p, family, T);
    expectValues(p, result.values, [-1e123, 0, 0, 1e123], 1e123);
    expectEigenpairs(p, T, result);
  });
});

test('stein gives orthogonal vectors for a block that is far below the accuracy of its eigenvalues', () => {
  const [p] = PRECISIONS;
  const { info, Z } = byInverseIteration(
    p,
    fromLists(p, [1e-62, 1e129, 1e-138, 1e-42, 1e-113], [1e137, 1e-131, 1e-87, 1e-53]),
  );
  expect(info).toBe(0);
  expect(p.orthogonality(Z)).toBeLessThan(THRESHOLD);
});

describe.each(REAL_PRECISIONS)('wildly scaled matrices, %s', (p) => {
  test('every solver converges', () => {
    for (let seed = 0; seed < 150; seed++) {
      const T = wild(p, seed);
      const { values } = solve(lib, p, 'stebz', T, { order: 'E' });
      for (const family of ['sterf', 'stev', 'stevd', 'stevr']) {
        const result = solve(lib, p, family, T);
        expectValues(p, result.values, values, T.norm());
        if (result.vectors) expectEigenpairs(p, T, result);
      }
    }
  });

  test('stein gives orthogonal vectors, however rough the eigenvalues are', () => {
    for (let seed = 0; seed < 400; seed++) {
      const T = wild(p, seed);
      const isRough = seed % 4 === 1;
      const { info, Z } = byInverseIteration(p, T, isRough ? T.norm() / 100 : 0);
      if (!isRough) expect([seed, info]).toEqual([seed, 0]);
      if (info === 0) expect(p.orthogonality(Z)).toBeLessThan(THRESHOLD);
    }
  });
});
