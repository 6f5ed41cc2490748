// Level 1 calls from an inner loop, as ported code makes them.
import type { Library, Routine } from '../reference/native';
import { demand } from './checks';
import type { ProblemMaker } from './problems';

export const CALLS = 1000;

/**
 * Gives each library a loop of its own, since the engine would optimise a shared one for neither. The routines are
 * bound first, as by an import.
 */
function innerLoop(statement: string): (lib: Library) => Routine {
  const loops = new Map<Library, Routine>();
  const source = `const { daxpy, ddot } = lib; let sum = 0; for (let k = 0; k < ${CALLS}; k++) ${statement}; return sum;`;
  return (lib) => {
    if (!loops.has(lib)) loops.set(lib, new Function('lib', 'n', 'x', 'y', `${source} // ${loops.size}`) as Routine);
    return loops.get(lib)!;
  };
}

const counting = (n: number): Float64Array => Float64Array.from({ length: n }, (_, i) => i + 1);

export const axpy: ProblemMaker = (_, n) => {
  const [x, y, loop] = [counting(n), new Float64Array(n), innerLoop('daxpy(n, 0.5, x, 1, y, 1)')];
  return {
    reset: () => y.fill(0),
    solve: (lib) => loop(lib)(lib, n, x, y),
    check: () => y.forEach((value, i) => demand(value === (CALLS * x[i]) / 2, `y(${i + 1}) is ${value}`)),
  };
};

export const dot: ProblemMaker = (_, n) => {
  const [x, y, loop] = [counting(n), new Float64Array(n).fill(0.5), innerLoop('sum += ddot(n, x, 1, y, 1)')];
  let sum: unknown;
  return {
    reset: () => (sum = NaN),
    solve: (lib) => ((sum = loop(lib)(lib, n, x, y)), 0),
    check: () => demand(sum === (CALLS * n * (n + 1)) / 4, `the sum is ${sum}`),
  };
};
