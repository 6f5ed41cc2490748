import { OrdinarySolver as SingleSolver } from '../../../../generated/single/lapack/nonsymmetric/condition/ordinary-solver';
import { Call as SingleCall } from '../../../../generated/single/lib/precision/call';
import { OrdinarySolver as DoubleSolver } from '../../../../lapack/nonsymmetric/condition/ordinary-solver';
import { Call as DoubleCall } from '../../../../lib/precision/call';
import { Dense, REAL_PRECISIONS, THRESHOLD } from '../../../support/harness';
import { packSchurForm, spreadSchurForm } from '../../../support/substitution';

describe.each(REAL_PRECISIONS)('the unguarded solves of trsna in precision %s', (p) => {
  const [Solver, Call] = p.isDouble ? [DoubleSolver, DoubleCall] : [SingleSolver, SingleCall];
  const n = 19;
  const firstRow = p.round(p.random(n, 1, 1));
  const form = () => spreadSchurForm(p, n, 2).map((x, i, j) => (i === 1 && j === 0 ? 0 : x));

  /** The parts of the solution as columns, or null if the solver gives up. */
  function solve(t, adjoint, rhs) {
    const [call, x] = [new Call('solve', 1), p.pack(rhs)];
    const matrix = call.matrix('t', packSchurForm(p, t), n, n, n, 'in');
    const b = rhs.cols === 2 ? { firstRow: call.vector('b', p.pack(firstRow), n, 'in'), diagonal: 0.75 } : null;
    const vector = call.vector('x', x, n * rhs.cols, 'inout');
    const solved = call.run(n, () => Number(new Solver(n, matrix, b).solve(adjoint, vector)));
    return solved ? p.unpack(x, n, rhs.cols, n) : null;
  }

  describe.each([1, 2])('with %d parts', (parts) => {
    test.each([false, true])('have small residuals, for unit vectors too (adjoint: %s)', (adjoint) => {
      const t = form();
      const imaginary = (i, j) => (parts === 1 ? 0 : i === 0 ? firstRow.re[j] : i === j ? 0.75 : 0);
      const matrix = t.map(([re], i, j) => [re, imaginary(i, j)]).op(adjoint ? 'C' : 'N');
      const joined = ({ re }) => Dense.of(n, 1, (i) => [re[i], re[n + i] ?? 0]);
      const units = Array.from({ length: n * parts }, (_, k) => Dense.of(n, parts, (i, j) => Number(i + j * n === k)));
      for (const rhs of [p.round(p.random(n, parts, 3)), ...units]) {
        const x = joined(solve(t, adjoint, rhs));
        expect(p.ratio(matrix.times(x).minus(joined(rhs)), matrix.norm() * x.norm())).toBeLessThan(THRESHOLD);
      }
    });

    test.each([false, true])('give up where a guard would scale (adjoint: %s)', (adjoint) => {
      expect(solve(form(), adjoint, p.random(n, parts, 3).scaled(p.isDouble ? 1e300 : 1e35))).toBeNull();
    });
  });

  test('give up where a pivot would be raised', () => {
    const singular = form().map((x, i, j) => (i === 0 && j === 0 ? 1e-30 : x));
    for (const adjoint of [false, true]) expect(solve(singular, adjoint, p.random(n, 1, 3))).toBeNull();
  });
});
