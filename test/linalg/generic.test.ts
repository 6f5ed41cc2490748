import { qz, schur, tgevc, trevc, trexc, trsna } from '../../linalg';
import { PRECISIONS } from '../support/precisions';
import { close, expectEigenvectors, expectFactors, fromRows, input } from './support';

describe.each(PRECISIONS)('%s', (p) => {
  const [a, b] = [p.random(9, 9, 1), p.random(9, 9, 2)];
  const again = (rows) => input(p, fromRows(rows));
  const form = () => schur(input(p, a));
  const parts = (vector) => vector.flatMap(({ re, im }) => [re, im]);

  test('trevc gives the vectors of T, or with q those of A', () => {
    const { t, q, values } = form();
    const result = trevc(again(t), { vectors: 'both' });
    expect(parts(result.values)).toEqual(close(parts(values), 5));
    expectEigenvectors(p, result, fromRows(t));
    expectEigenvectors(p, trevc(again(t), { vectors: 'both', q: again(q) }), a);
  });

  test('tgevc gives the vectors of (S, P), or with q and z those of (A, B)', () => {
    const { s, t, q, z } = qz(input(p, a), input(p, b));
    expectEigenvectors(p, tgevc(again(s), again(t), { vectors: 'both' }), fromRows(s), fromRows(t));
    expectEigenvectors(p, tgevc(again(s), again(t), { vectors: 'both', q: again(q), z: again(z) }), a, b);
  });

  test('a selected vector is found under the position of its eigenvalue', () => {
    const { t, q } = form();
    const pair = qz(input(p, a), input(p, b));
    for (const call of [
      (options) => trevc(again(t), options),
      (options) => trevc(again(t), { q: again(q), ...options }),
      (options) => tgevc(again(pair.s), again(pair.t), options),
    ]) {
      const [all, some] = [call({}), call({ select: (_, j) => j === 3 || j === 8 })];
      for (const j of [3, 8]) expect(parts(some.vector(j))).toEqual(close(parts(all.vector(j)), 4));
      expect(() => some.vector(0)).toThrow('eigenvalue 0 was not selected');
    }
  });

  test('trsna gives the same for a selection as for all', () => {
    const t = again(form().t);
    const [all, some] = [trsna(t), trsna(t, { select: 'lhp' })];
    expect(some.positions).toEqual(all.positions.filter((j) => all.values[j].re < 0));
    for (const key of ['s', 'sep'])
      expect(some[key]).toEqual(
        close(
          some.positions.map((j) => all[key][j]),
          4,
        ),
      );
  });

  test('trexc moves an eigenvalue and keeps the factorization', () => {
    const { t, q, values } = form();
    const moved = trexc(again(t), 8, 0, { q: again(q) });
    expect(moved.position).toBe(0);
    expect(trevc(moved.t).values[0].re).toBeCloseTo(values[8].re, 4);
    expectFactors(p, a, moved.q, moved.t);
    const alone = trexc(again(t), 0, 8);
    expectFactors(p, fromRows(t), alone.q, alone.t);
  });
});

// prettier-ignore
test('known values of a 2×2 triangle', () => {
  const t = [[1, 3], [0, 5]];
  expect(trevc(t).vector(1)).toEqual([{ re: 0.75, im: 0 }, { re: 1, im: 0 }]);
  expect(trsna(t)).toMatchObject({ positions: [0, 1], s: close([0.8, 0.8]), sep: close([4, 4]) });
});

// prettier-ignore
test.each([
  [() => trevc([[1, 0, 0], [0, 1, 0], [2, 0, 1]]), 'T must be upper triangular apart from 2×2 blocks, but T[2][0]'],
  [() => trsna([[0, -1, 0], [1, 0, -1], [0, 1, 0]]), 'but T[2][1] is not zero'],
  [() => trevc([[1, 2], [3, 4]]), 'the 2×2 block at T[0][0] must have equal diagonal entries'],
  [() => trexc([[1, 2], [{ re: 0, im: 1 }, 4]], 0, 1), 'T must be upper triangular, but T[1][0]'],
  [() => trexc([[1]], 0, 1), 'trexc: to must be an integer from 0 to 0, but got 1'],
  [() => trevc([[1]], { q: [[1, 0], [0, 1]] }), 'trevc: T is 1×1, but q is 2×2'],
  [() => tgevc([[1]], [[1]], { q: [[1]] }), 'right eigenvectors need z'],
  [() => tgevc([[1, 0], [0, 1]], [[1, 0], [1, 1]]), 'P must be upper triangular, but P[1][0]'],
  [() => tgevc([[1, 2], [3, 4]], [[1, 0], [0, 1]]), 'the 2×2 block at S[0][0] has real eigenvalues'],
  [() => tgevc([[0, -1], [1, 0]], [[1, 1], [0, 1]]), 'P must be diagonal and nonzero under a 2×2 block'],
  [() => tgevc([[1]], [[{ re: 1, im: 1 }]]), 'the diagonal of P must be real'],
])('refusal %#', (call, message) => expect(call).toThrow(message));
