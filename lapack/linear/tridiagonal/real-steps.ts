/** Elimination on a real tridiagonal matrix. What a step hands to the next stays in a variable. */
import { stored } from '../../../lib/precision/machine';
import { type EliminationSteps, reals } from './matrices';

/** Applies a step of the elimination to the elements at p and p + 1. */
function applyStep(x: Float64Array, p: number, multiplier: number, exchange: boolean): void {
  const top = x[exchange ? p + 1 : p];
  x[p + 1] = x[exchange ? p : p + 1] - multiplier * top;
  x[p] = top;
}

export const realSteps: EliminationSteps = {
  eliminate({ n, below, diagonal, above }, second, pivots, nrhs, b) {
    const [dl, d, du, du2] = [reals(below), reals(diagonal), reals(above), reals(second)];
    let firstZero = 0;
    let pivot = d[0];
    for (let i = 0; i < n - 1; i++) {
      const exchange = !(Math.abs(pivot) >= Math.abs(dl[i]));
      let multiplier = dl[i];
      let fill = 0;
      if (exchange) {
        d[i] = dl[i];
        multiplier = stored(pivot / dl[i]);
        pivot = stored(du[i] - multiplier * d[i + 1]);
        du[i] = d[i + 1];
        if (i < n - 2) {
          fill = du[i + 1];
          du[i + 1] = -multiplier * fill;
        }
      } else if (pivot !== 0) {
        multiplier = stored(dl[i] / pivot);
        pivot = stored(d[i + 1] - multiplier * du[i]);
      } else pivot = d[i + 1];
      d[i + 1] = pivot;
      if (d[i] === 0) firstZero ||= i + 1;
      if (pivots) {
        dl[i] = multiplier;
        pivots[i] = exchange ? i + 2 : i + 1;
      } else if (firstZero > 0) return firstZero;
      if (i < n - 2) du2[i] = fill;
      for (let j = 0; b && j < nrhs; j++) applyStep(b.data, b.offset + i + j * b.stride, multiplier, exchange);
    }
    return firstZero || (pivot === 0 ? n : 0);
  },

  solveLower({ n, below, pivots }, { data: x, offset }) {
    const dl = reals(below);
    let current = x[offset];
    for (let i = 0, p = offset; i < n - 1; i++, p++) {
      const next = x[p + 1];
      if (pivots[i] === i + 1) {
        x[p] = current;
        current = stored(next - dl[i] * current);
      } else {
        x[p] = next;
        current = stored(current - dl[i] * next);
      }
    }
    x[offset + n - 1] = current;
  },

  solveUpper({ n, diagonal, above }, second, { data: x, offset }) {
    const [d, du, du2] = [reals(diagonal), reals(above), reals(second)];
    let near = 0;
    let far = 0;
    for (let i = n - 1; i >= 0; i--) {
      let rest = x[offset + i];
      if (i < n - 1) rest -= du[i] * near;
      if (i < n - 2) rest -= du2[i] * far;
      far = near;
      x[offset + i] = near = stored(rest / d[i]);
    }
  },

  solveUpperTransposed({ n, diagonal, above, second }, { data: x, offset }) {
    const [d, du, du2] = [reals(diagonal), reals(above), reals(second)];
    let near = 0;
    let far = 0;
    for (let i = 0; i < n; i++) {
      let rest = x[offset + i];
      if (i > 0) rest -= du[i - 1] * near;
      if (i > 1) rest -= du2[i - 2] * far;
      far = near;
      x[offset + i] = near = stored(rest / d[i]);
    }
  },

  solveLowerTransposed({ n, below, pivots }, { data: x, offset }) {
    const dl = reals(below);
    let near = x[offset + n - 1];
    for (let i = n - 2, p = offset + i; i >= 0; i--, p--) {
      const rest = stored(x[p] - dl[i] * near);
      if (pivots[i] === i + 1) near = rest;
      else x[p + 1] = rest;
      x[p] = near;
    }
  },
};
