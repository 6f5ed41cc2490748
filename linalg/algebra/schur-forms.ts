/** The Schur form of a balanced matrix, and the rotations that make a real one triangular. */
import { complex, hypot } from '../../lib/scalar';
import { norm } from '../arithmetic';
import { copyOf, Field, type Operand } from '../field';
import { adjoint } from '../parts';
import { factorSchur, type SchurForm } from '../schur';
import { balance, type Balanced, reciprocals } from './balance';
import { block, convert, setBlock, setEntry } from './entries';

/** `balanced` = Q T Qᴴ. */
export interface BalancedSchur extends Balanced, Pick<Required<SchurForm>, 't' | 'q' | 'values'> {}

export function balancedSchur(field: Field, a: Operand): BalancedSchur {
  const { balanced, scales } = balance(field, a);
  return { balanced, scales, ...factorSchur(field, copyOf(balanced)) };
}

/** The form of A as it stands. Balancing overdoes it when an entry is negligible rather than badly scaled. */
export function plainSchur(field: Field, a: Operand): BalancedSchur {
  return { balanced: a, scales: new Array<number>(a.nrows).fill(1), ...factorSchur(field, copyOf(a)) };
}

/** The size of the rounding errors in a computed Schur form. */
export function schurNoise(field: Field, t: Operand): number {
  return norm(t.data, 4 * Math.sqrt(t.nrows) * field.eps);
}

/** The form of Aᴴ from that of A. Taking the Schur vectors in reverse makes Tᴴ upper triangular again. */
export function adjointSchur(field: Field, form: BalancedSchur): BalancedSchur {
  const n = form.t.nrows;
  const reverseColumns = (a: Operand): Operand => {
    const reversed = field.matrix(n);
    for (let j = 0; j < n; j++) setBlock(field, reversed, 0, n - 1 - j, block(field, a, 0, j, n, 1));
    return reversed;
  };
  return {
    balanced: adjoint(field, form.balanced),
    scales: reciprocals(form.scales),
    t: reverseColumns(adjoint(field, reverseColumns(form.t))),
    q: reverseColumns(form.q),
    values: form.values.map(({ re, im }) => complex(re, -im)).reverse(),
  };
}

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

export const complexField = ({ who, single }: Field): Field => new Field(who, single, true);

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
  const y = field.complex ? copyOf(x) : convert(field, complexField(field), x);
  rotate(y, 'left', left, -1);
  rotate(y, 'right', right, 1);
  return y;
}

/** G Y Hᴴ as a matrix of `field`. It overwrites the complex Y. */
export function outOfTriangularBases(field: Field, left: Rotation[], y: Operand, right: Rotation[]): Operand {
  rotate(y, 'left', left, 1);
  rotate(y, 'right', right, -1);
  return convert(complexField(field), field, y);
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
  const wide = complexField(field);
  for (const { top, re, im, coupling } of blocks) {
    setEntry(wide, t, top, top, complex(re, im));
    setEntry(wide, t, top + 1, top, 0);
    setEntry(wide, t, top, top + 1, coupling);
    setEntry(wide, t, top + 1, top + 1, complex(re, -im));
  }
  return { t, rotations: blocks };
}
