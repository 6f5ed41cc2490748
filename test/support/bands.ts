/** Band and packed storage of a `Dense` matrix, with NaN wherever the scheme holds no entry. */
import { Dense } from './dense';
import { inTriangle } from './triangles';

export const withinBand = (a, kl, ku) => a.map((z, i, j) => (i - j <= kl && j - i <= ku ? z : 0));

/** `[ab, ldab]`, with `spare` rows above the band and one of padding below. */
export function packBand(p, a, kl, ku, spare = 0) {
  const rows = spare + ku + 1 + kl;
  const band = Dense.of(rows, a.cols, (row, j) => {
    const i = row - spare - ku + j;
    return row >= spare && i >= 0 && i < a.rows ? a.get(i, j) : [NaN, NaN];
  });
  return [p.pack(band, rows + 1), rows + 1];
}

/** The m × n matrix in band storage. Throws if the NaN in its corners or padding was written. */
export function unpackBand(p, [ab, ldab], m, n, kl, ku) {
  const band = p.unpack(ab, kl + ku + 1, n, ldab);
  const a = new Dense(m, n);
  band.map((z, row, j) => {
    const i = row - ku + j;
    if (i >= 0 && i < m) a.set(i, j, z);
    else if (!Number.isNaN(z[0])) throw new Error(`row ${row + 1} of column ${j + 1} was written`);
    return 0;
  });
  return a;
}

/** `[kl, ku]` of a triangle with k diagonals beside the main one. */
export const triangleWidths = (uplo, k) => (uplo === 'U' ? [0, k] : [k, 0]);

/** The entries of one triangle, column by column, as one column. */
export function packedColumn(uplo, a) {
  const entries = [];
  for (let j = 0; j < a.cols; j++)
    for (let i = 0; i < a.rows; i++) if (inTriangle(uplo, i, j)) entries.push(a.get(i, j));
  return Dense.of(entries.length, 1, (i) => entries[i]);
}
