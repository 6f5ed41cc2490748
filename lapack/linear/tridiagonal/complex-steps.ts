/** Elimination on a complex tridiagonal matrix. */
import { stored } from '../../../lib/precision/machine';
import { COMPLEX } from '../../../lib/precision/views';
import { complexQuotient } from '../../../lib/scalar';
import { divideComplex, subtractComplex, swapComplex } from '../band/complex-elements';
import { sizeAt } from '../expert/sizes';
import { type EliminationSteps, reals } from './matrices';

/** Applies a step of the elimination, with the multiplier re + i im, to the element at p and the next. */
function applyStep(x: Float64Array, p: number, re: number, im: number, exchange: boolean): void {
  if (exchange) swapComplex(x, p, x, p + 2);
  subtractComplex(x, p + 2, re, im, x, p);
}

export const complexSteps: EliminationSteps = {
  eliminate({ n, below, diagonal, above }, second, pivots, nrhs, b) {
    const [dl, d, du, du2] = [reals(below), reals(diagonal), reals(above), reals(second)];
    let firstZero = 0;
    for (let i = 0, p = 0; i < n - 1; i++, p += 2) {
      const exchange = !(stored(sizeAt(d, p, COMPLEX)) >= stored(sizeAt(dl, p, COMPLEX)));
      if (exchange) {
        swapComplex(d, p, dl, p);
        swapComplex(du, p, d, p + 2);
      }
      const isZero = d[p] === 0 && d[p + 1] === 0;
      if (isZero) firstZero ||= i + 1;
      if (isZero && !pivots) return firstZero;
      const quotient = complexQuotient(dl[p], dl[p + 1], isZero ? 1 : d[p], d[p + 1]);
      const re = stored(quotient.re);
      const im = stored(quotient.im);
      if (!isZero) subtractComplex(d, p + 2, re, im, du, p);
      if (pivots) {
        dl[p] = re;
        dl[p + 1] = im;
        pivots[i] = exchange ? i + 2 : i + 1;
      }
      if (i < n - 2) du2[p] = du2[p + 1] = 0;
      if (i < n - 2 && exchange) {
        swapComplex(du2, p, du, p + 2);
        subtractComplex(du, p + 2, re, im, du2, p);
      }
      for (let j = 0; b && j < nrhs; j++) applyStep(b.data, b.offset + p + j * b.stride, re, im, exchange);
    }
    return firstZero || (diagonal.abs1(n - 1) === 0 ? n : 0);
  },

  solveLower({ n, below, pivots }, { data: x, offset }) {
    const dl = reals(below);
    for (let i = 0, p = 0; i < n - 1; i++, p += 2) applyStep(x, offset + p, dl[p], dl[p + 1], pivots[i] !== i + 1);
  },

  solveUpper({ n, diagonal, above }, second, { data: x, offset }) {
    const [d, du, du2] = [reals(diagonal), reals(above), reals(second)];
    for (let i = n - 1, p = 2 * i, q = offset + p; i >= 0; i--, p -= 2, q -= 2) {
      if (i < n - 1) subtractComplex(x, q, du[p], du[p + 1], x, q + 2);
      if (i < n - 2) subtractComplex(x, q, du2[p], du2[p + 1], x, q + 4);
      divideComplex(x, q, d[p], d[p + 1]);
    }
  },

  solveUpperTransposed({ n, diagonal, above, second }, { data: x, offset }, sign) {
    const [d, du, du2] = [reals(diagonal), reals(above), reals(second)];
    for (let i = 0, p = 0, q = offset; i < n; i++, p += 2, q += 2) {
      if (i > 0) subtractComplex(x, q, du[p - 2], sign * du[p - 1], x, q - 2);
      if (i > 1) subtractComplex(x, q, du2[p - 4], sign * du2[p - 3], x, q - 4);
      divideComplex(x, q, d[p], sign * d[p + 1]);
    }
  },

  solveLowerTransposed({ n, below, pivots }, { data: x, offset }, sign) {
    const dl = reals(below);
    for (let i = n - 2, p = 2 * i, q = offset + p; i >= 0; i--, p -= 2, q -= 2) {
      subtractComplex(x, q, dl[p], sign * dl[p + 1], x, q + 2);
      if (pivots[i] !== i + 1) swapComplex(x, q, x, q + 2);
    }
  },
};
