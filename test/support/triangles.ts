/** Symmetric and Hermitian matrices, of which a routine may touch one triangle. */

export const inTriangle = (uplo, i, j) => (uplo === 'U' ? i <= j : i >= j);

export const mirrorOf = (a, hermitian) => a.op(hermitian ? 'C' : 'T');

export function symmetricMatrix(p, n, hermitian, seed) {
  const a = p.random(n, n, seed);
  return p.round(a.plus(mirrorOf(a, hermitian)));
}

/** A with NaN wherever a routine must not read: in the other triangle, and the imaginary parts of a Hermitian diagonal. */
export const oneTriangle = (uplo, a, hermitian) =>
  a.map(([re, im], i, j) => (inTriangle(uplo, i, j) ? [re, hermitian && i === j ? NaN : im] : [NaN, NaN]));

/** A with zeros in the other triangle. Throws if that is `guarded` by NaN and was written. */
export const triangleOf = (uplo, a, guarded = true) =>
  a.map((z, i, j) => {
    if (inTriangle(uplo, i, j)) return z;
    if (guarded && !Number.isNaN(z[0])) throw new Error(`entry (${i + 1}, ${j + 1}) was written`);
    return 0;
  });

/** The symmetric or Hermitian matrix that one triangle of A stands for. */
export function wholeOf(uplo, a, hermitian) {
  const mirror = mirrorOf(a, hermitian);
  return a.map((z, i, j) => (inTriangle(uplo, i, j) ? z : mirror.get(i, j)));
}
