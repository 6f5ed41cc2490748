/** The rule for the triangular solvers that scale their solution to keep it finite. */
import { adjoint } from '../../dense/adjoint';
import { entry, setEntry } from '../../dense/blocks';
import type { Operand } from '../../dense/field';
import { complex } from '../../lib/scalar';
import { type Side, Z } from '../side';
import { column, dividedBy, indices, minus, scaleOf, sizeOf, times } from './measures';
import type { Rule, Trial } from './trial';

/** T + iB of laqtr, where B has `b` as its first row and `w` on the rest of its diagonal. */
function shifted(trial: Trial): Operand {
  const {
    input,
    sizes: { n, lreal },
  } = trial;
  const t = trial.form(input, 't');
  if (lreal) return t;
  const setImaginary = (i: number, j: number, im: number): void =>
    setEntry(Z, t, i, j, complex(entry(Z, t, i, j).re, im));
  for (const j of indices(n)) setImaginary(j, j, input.value('w') as number);
  input.reals('b', n).forEach((value, j) => setImaginary(0, j, value));
  return t;
}

function operatorOf(trial: Trial): Operand {
  if (trial.stem === 'laqtr') return trial.sizes.ltran ? adjoint(Z, shifted(trial)) : shifted(trial);
  const a = trial.input.matrix(trial.named('a', 'ap', 'ab'));
  const { trans } = trial.options;
  if (trans === 'N') return a;
  const turned = adjoint(Z, a);
  return trans === 'C' ? turned : { ...turned, data: turned.data.map((part, k) => (k % 2 ? -part : part)) };
}

/** The right-hand sides or the solutions. laqtr keeps the imaginary parts after the real ones. */
function columnsOf({ stem, sizes: { n, lreal } }: Trial, side: Side): Operand {
  if (stem !== 'laqtr' || lreal) return side.matrix('x');
  const [x, parts] = [Z.matrix(n, 1), side.reals('x', 2 * n)];
  for (const i of indices(n)) setEntry(Z, x, i, 0, complex(parts[i], parts[n + i]));
  return x;
}

/** Each side's x solves op(A) x = scale b for its own scale, which is 0 only for a vector of the null space. */
export const scaledSolution: Rule = (trial) => {
  const [a, b] = [operatorOf(trial), columnsOf(trial, trial.input)];
  const size = scaleOf(a);
  const scales = trial.sides.map((side) => side.reals('scale', b.ncols));
  trial.sides.forEach((side, k) => {
    const solutions = columnsOf(trial, side);
    scales[k].forEach((scale, j) => {
      const x = column(solutions, j);
      const length = scaleOf(x);
      const rightSide = { ...x, data: column(b, j).data.map((part) => (part * scale) / length / size) };
      const residual = sizeOf(minus(times(dividedBy(a, size), dividedBy(x, length)), rightSide));
      const isTrivial = sizeOf(x) === 0 && sizeOf(column(b, j)) > 0;
      trial.demand(side, isTrivial || !(scale >= 0) ? Infinity : residual, `solution ${j + 1} has a large residual`);
    });
  });
  trial.allow(['x', 'scale'], ...(scales[0].every((scale, j) => scale === scales[1][j]) ? [] : (['scale'] as const)));
};
