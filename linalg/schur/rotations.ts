/** The rotations that make a real Schur form triangular. */
import { convert, copyOf, setEntry } from '../../dense/blocks';
import type { Field, Operand } from '../../dense/field';
import { complex, hypot } from '../../lib/scalar';

/** The unitary matrix [c, is; is, c] in rows and columns `top` and `top + 1`. */
interface Rotation {
  top: number;
  c: number;
  s: number;
}

/** A Schur form as G T Gᴴ, with T complex and triangular, and G made of one rotation for each 2×2 block. */
export interface Triangular {
  t: Operand;
  rotations: Rotation[];
}

/** Multiplies the complex X by G (sign 1) or Gᴴ (sign −1), in place. */
function rotate({ nrows, ncols, data }: Operand, side: 'left' | 'right', rotations: Rotation[], sign: number): void {
  const [count, along, across] = side === 'left' ? [ncols, 2 * nrows, 2] : [nrows, 2, 2 * nrows];
  for (const { top, c, s } of rotations) {
    const sine = sign * s;
    for (let k = 0, x = top * across, y = x + across; k < count; k++, x += along, y += along) {
      const re = data[x];
      const im = data[x + 1];
      data[x] = c * re - sine * data[y + 1];
      data[x + 1] = c * im + sine * data[y];
      data[y] = c * data[y] - sine * im;
      data[y + 1] = c * data[y + 1] + sine * re;
    }
  }
}

/** Gᴴ X H as a new complex matrix, for the rotations G on the left and H on the right. */
export function intoTriangularBases(field: Field, left: Rotation[], x: Operand, right: Rotation[]): Operand {
  const y = field.complex ? copyOf(x) : convert(field, field.widened(), x);
  rotate(y, 'left', left, -1);
  rotate(y, 'right', right, 1);
  return y;
}

/** G Y Hᴴ as a matrix of `field`. It overwrites the complex Y. */
export function outOfTriangularBases(field: Field, left: Rotation[], y: Operand, right: Rotation[]): Operand {
  rotate(y, 'left', left, 1);
  rotate(y, 'right', right, -1);
  return convert(field.widened(), field, y);
}

export function triangularize(field: Field, form: Operand): Triangular {
  const { nrows: n, data } = form;
  const blocks = [];
  for (let top = 0, k = 0; top < n - 1 && !field.complex; top++, k += n + 1) {
    const [re, below, above] = [data[k], data[k + 1], data[k + n]];
    if (below === 0) continue;
    // The block has the eigenvalue re + i im, with the eigenvector (above, i im).
    const im = Math.sqrt(Math.abs(above)) * Math.sqrt(Math.abs(below));
    const length = hypot(above, im);
    blocks.push({ top, c: above / length, s: im / length, re, im, coupling: above + below });
  }
  const t = intoTriangularBases(field, blocks, form, blocks);
  const wide = field.widened();
  for (const { top, re, im, coupling } of blocks) {
    setEntry(wide, t, top, top, complex(re, im));
    setEntry(wide, t, top + 1, top, 0);
    setEntry(wide, t, top, top + 1, coupling);
    setEntry(wide, t, top + 1, top + 1, complex(re, -im));
  }
  return { t, rotations: blocks };
}
