/** Unitary matrices in four blocks. Free of Jest, for the fixtures. */
import { Dense } from '../../support/dense';

export const blockDiagonal = (a, b) =>
  Dense.of(a.rows + b.rows, a.cols + b.cols, (i, j) => {
    if (i < a.rows !== j < a.cols) return 0;
    return i < a.rows ? a.get(i, j) : b.get(i - a.rows, j - a.cols);
  });

/** The middle factor: each column has a cosine in its own block row and a sine in the other. */
export function middle(m, rows, cols, theta, signs = 'D') {
  const r = theta.length;
  const [ones11, ones22] = [Math.min(rows, cols) - r, Math.min(m - rows, m - cols) - r];
  const sigma = new Dense(m, m);
  const sign = signs === 'O' ? -1 : 1;
  const place = (ones, count, cosineAt, sineAt, column, sineSign) => {
    for (let j = 0; j < count; j++) {
      const angle = j < ones ? 0 : (theta[j - ones] ?? Math.PI / 2);
      if (j < ones + r) sigma.set(cosineAt + j, column + j, Math.cos(angle));
      if (j >= ones) sigma.set(sineAt + j - ones, column + j, sineSign * Math.sin(angle));
    }
  };
  place(ones11, cols, 0, rows + ones22, 0, sign);
  place(ones22, m - cols, rows, ones11, cols, -sign);
  return sigma;
}

/** Gram and Schmidt's orthonormal columns of a random matrix, each orthogonalised twice. */
export function randomUnitary(p, n, seed) {
  const q = new Dense(n, n);
  const a = p.random(n, n, seed);
  for (let j = 0; j < n; j++) {
    let x = a.block(0, j, n, 1);
    for (let pass = 0; pass < 2; pass++) x = x.minus(q.times(x.adjoint().times(q).adjoint()));
    x = x.scaled(1 / Math.sqrt(x.adjoint().times(x).re[0]));
    for (let i = 0; i < n; i++) q.set(i, j, x.get(i, 0));
  }
  return p.round(q);
}
