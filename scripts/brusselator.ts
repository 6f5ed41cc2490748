/** Writes examples/brusselator.mtx, the matrix that `npm start` shows. */
import { csrFromTriplets } from '../sparse/csr';
import { writeMatrixMarket } from '../io';
import { write } from './build/files';

/** The concentrations of the two feed chemicals, and the diffusion coefficients of u and v over the length squared. */
export const MODEL = { points: 16, a: 2, b: 5.45, du: 0.008 / 0.36, dv: 0.004 / 0.36 };

const DESCRIPTION = `The Jacobian of the Brusselator reaction in a tube, at its steady state u = a, v = b/a:
  u_t = du u_xx + a - (b + 1) u + u^2 v,   v_t = dv v_xx + b u - u^2 v,
with u and v fixed at both ends, by central differences. An eigenvalue with a positive real part makes it oscillate.
Written by "npm run example-matrix".`;

export function brusselatorFile(): string {
  const { points, a, b, du, dv } = MODEL;
  const entries: [row: number, column: number, value: number][] = [];
  for (let u = 0, v = 1; u < 2 * points; u += 2, v += 2) {
    entries.push([u, u, b - 1], [u, v, a * a], [v, u, -b], [v, v, -a * a]);
  }
  for (let k = 0; k < 2 * points; k++) {
    const coupling = (k % 2 === 0 ? du : dv) * (points + 1) ** 2;
    entries.push([k, k, -2 * coupling]);
    if (k >= 2) entries.push([k, k - 2, coupling], [k - 2, k, coupling]);
  }
  const [rows, cols, values] = [0, 1, 2].map((field) => entries.map((entry) => entry[field]));
  return writeMatrixMarket(csrFromTriplets(2 * points, 2 * points, rows, cols, values), { comment: DESCRIPTION });
}

if (process.argv[1] === __filename) write('examples/brusselator.mtx', brusselatorFile());
