import fc from 'fast-check';
import { care, dare, discreteLyapunov, eig, LapackError, lyapunov, solve, sylvester } from '../../linalg';
import { Dense, describeAll, PRECISIONS } from '../support/harness';
import { expectEntries, expectHermitian, integers, testReportedCases, unimodular } from './cases';
import { expectSame, fromRows, input } from './support';

const order = fc.integer({ min: 1, max: 7 });
const holds = (check) => fc.assert(fc.property(order, fc.nat(), check), { seed: 1, numRuns: 12 });
const exactly = (a) => input(PRECISIONS[1], a);
const identity = (n) => Dense.identity(n);

testReportedCases({ lyapunov, care, dare });

describeAll('matrix equations', (p) => {
  const apply = (f, ...matrices) => fromRows(f(...matrices.map((a) => input(p, a))));
  const hermitian = (n, seed) => p.round(p.random(n, n, seed).plus(p.random(n, n, seed).adjoint()));

  test('discreteLyapunov', () => {
    const check = (n, seed) => {
      const [a, q] = [p.random(n, n, seed), p.random(n, n, seed + 1)];
      const x = apply(discreteLyapunov, a, q);
      expectSame(p, x.minus(a.times(x).times(a.adjoint())), q, (1 + a.norm() ** 2) * x.norm());
    };
    holds(check);
    check(55, 1);
  });

  test('a Hermitian right side gives an exactly Hermitian solution', () => {
    const [a, c] = [p.random(7, 7, 1), hermitian(7, 2)];
    for (const x of [apply(lyapunov, a, c), apply(discreteLyapunov, a, c), apply(sylvester, a, a.adjoint(), c)]) {
      expectHermitian(x);
    }
  });

  test('a change of units only changes the units of X', () => {
    const graded = (a, sign) => a.map((z, i, j) => z.map((part) => part * 2 ** (10 * (i + sign * j))));
    const [a, c] = [
      p
        .random(5, 5, 3)
        .scaled(1 / 8)
        .minus(identity(5).scaled(1 / 2)),
      hermitian(5, 4),
    ];
    for (const f of [lyapunov, discreteLyapunov]) {
      const x = apply(f, graded(a, -1), graded(c, 1));
      expectSame(
        p,
        x.map((z, i, j) => z.map((part) => part / 2 ** (10 * (i + j)))),
        apply(f, a, c),
      );
    }
  });

  test.each([care, dare])('%p solves its equation and stabilises', (f) => {
    const check = (n, seed) => {
      const m = Math.ceil(n / 2);
      const [a, b] = [p.random(n, n, seed), p.random(n, m, seed + 1)];
      const [q, r] = [n, m].map((k) => p.round(hermitian(k, seed + 2).plus(identity(k).scaled(3 * k))));
      const x = apply(f, a, b, q, r);
      expectHermitian(x);
      const bx = b.adjoint().times(x);
      const [weight, cross] = f === care ? [r, bx] : [r.plus(bx.times(b)), bx.times(a)];
      const loop = a.minus(b.times(fromRows(solve(exactly(weight), exactly(cross)))));
      const ax = a.adjoint().times(x);
      const residual = f === care ? ax.plus(x.times(loop)) : ax.times(loop).minus(x);
      const size = f === care ? a.norm() + loop.norm() : 1 + a.norm() * loop.norm();
      expectSame(p, residual, q.scaled(-1), size * x.norm() + q.norm());
      for (const { re, im } of eig(exactly(loop)).values)
        expect(f === care ? re : Math.hypot(re, im) - 1).toBeLessThan(0);
    };
    holds(check);
    check(26, 1);
  });
});

describe.each(PRECISIONS)('equations without an answer, %s', (p) => {
  const refuses = (message, f, ...matrices) => expect(() => f(...matrices.map((a) => input(p, a)))).toThrow(message);

  test('singular integer matrices', () => {
    for (let seed = 0; seed < (p.letter === 'd' ? 500 : 20); seed++) {
      const a = integers(5, 4, seed).times(integers(4, 5, seed + 1000));
      refuses('A and −Aᴴ share an eigenvalue', lyapunov, a, identity(5));
      if (seed >= 20) continue;
      refuses('A and −B share an eigenvalue', sylvester, a, a, p.random(5, 5, seed));
      refuses('an eigenvalue of A times one of Aᴴ is 1', discreteLyapunov, a.plus(identity(5)), identity(5));
    }
  });

  test.each([
    [care, 0],
    [dare, 1],
  ])('%p with a mode on the boundary that Q does not see, or B does not reach', (f, pole) => {
    for (let seed = 0; seed < 20; seed++) {
      const [s, inverse] = unimodular(3, seed);
      const unseen = integers(3, 3, seed).map((z, i, j) => (j > 0 ? z : i > 0 ? 0 : pole));
      const blind = identity(3).map((z, i) => (i > 0 ? z : 0));
      const b = integers(3, 1, seed + 100);
      const hide = (a) => s.times(a).times(inverse);
      const message = 'there is no stabilising solution';
      refuses(message, f, hide(unseen), b, inverse.adjoint().times(blind).times(inverse), identity(1));
      refuses(message, f, hide(unseen.adjoint()), s.times(blind).times(b), identity(3), identity(1));
    }
  });
});

// prettier-ignore
describe('closed forms and refusals', () => {
  const unit = [[1, 0], [0, 1]];
  const [integrator, push] = [[[0, 1], [0, 0]], [[0], [1]]];
  const doubleIntegrator = (r) => {
    const [root, gain] = [Math.sqrt(r), Math.sqrt(1 + 2 * Math.sqrt(r))];
    return [() => care(integrator, push, unit, [[r]]), [[gain, root], [root, root * gain]]];
  };

  test.each([
    [() => lyapunov([[-1e-10, 0], [0, -1e10]], unit), [[-5e9, 0], [0, -5e-11]]],
    [() => lyapunov([[-1, 1e20], [0, -1]], [[0, 0], [0, -4]]), [[1e40, 1e20], [1e20, 2]]],
    [() => sylvester([[-1e-10, 1], [0, -1e10]], [[-1e-10]], [[1], [1e10]]), [[-1e10], [-1]]],
    [() => discreteLyapunov([[0, 1e20], [0, 0]], unit), [[1e40, 0], [0, 1]]],
    doubleIntegrator(1e-14),
    doubleIntegrator(1e16),
    [() => care([[1]], [[1]], [[1e-30]], [[1]]), [[2]]],
    [() => care([[-1]], [[1]], [[1e-30]], [[1]]), [[5e-31]]],
    [() => care([[0]], [[1]], [[1e-30]], [[1]]), [[1e-15]]],
    [() => care([[1]], [[1e-10]], [[1]], [[1]]), [[2e20]]],
    [() => care([[1]], [[1]], [[0]], [[1]]), [[2]]],
    [() => care([[-1]], [[1]], [[0]], [[1]]), [[0]]],
    [() => care([[-1]], [[]], [[2]], []), [[1]]],
    [() => dare([[2]], [[1]], [[3]], [[0]]), [[3]]],
    [() => dare([[2]], [[1]], [[0]], [[1e200]]), [[3e200]]],
  ])('closed form %#', (call, exact) => expectEntries(call(), exact, 1e-13));

  test('one input steers many unstable modes', () => {
    const n = 5;
    const poles = Array.from({ length: n }, (_, j) => 1.5 + j / 2);
    const a = poles.map((pole, i) => poles.map((_, j) => (i === j ? pole : 0)));
    const x = dare(a, poles.map(() => [1]), poles.map(() => poles.map(() => 0)), [[1]]);
    // With Q = 0, X is the inverse of the Cauchy-like matrix 1 / (λᵢ λⱼ − 1).
    const first = poles.slice(1).reduce((all, pole) => all * ((1.5 * pole - 1) / (1.5 - pole)) ** 2, 1.5 ** 2 - 1);
    expect(x[0][0] / first).toBeCloseTo(1, 6);
  });

  test('a slow pole is not taken for one on the boundary', () => {
    expect(care([[-1e-9, 0], [0, 1]], push, unit, [[1]])[0][0] / 5e8).toBeCloseTo(1, 13);
  });

  test.each([
    [() => care(integrator, [[1]], unit, [[1]]), RangeError, 'care: A is 2×2, but B has 1 rows'],
    [() => care(integrator, push, [[1]], [[1]]), RangeError, 'care: Q must be 2×2 to fit A, but is 1×1'],
    [() => dare(integrator, push, unit, unit), RangeError, 'dare: R must be 1×1 to fit B, but is 2×2'],
    [() => dare(integrator, push, integrator, [[1]]), RangeError, 'dare: Q must be symmetric'],
    [() => care(integrator, push, unit, [[{ re: 1, im: 1 }]]), RangeError, 'care: R must be Hermitian'],
    [() => care(integrator, push, unit, [[0]]), LapackError, 'care: R is singular'],
    [() => care([[0]], [[1]], [[-1]], [[1]]), LapackError, 'no stabilising solution'],
    [() => dare([[2]], [[0]], [[1]], [[1]]), LapackError, 'no stabilising solution'],
    [() => discreteLyapunov([[0.6, 0.8], [-0.8, 0.6]], unit), LapackError, 'no unique solution'],
  ])('refusal %#', (call, kind, message) => {
    expect(call).toThrow(kind);
    expect(call).toThrow(message);
  });

  test('empty matrices', () => {
    expect([discreteLyapunov([], []), care([], [], [], []), dare([], [], [], [])]).toEqual([[], [], []]);
  });
});
