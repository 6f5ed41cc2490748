/** Matrices of which a file lists one triangle. */
import type { MatrixFile } from './types';

export const SYMMETRIES = ['general', 'symmetric', 'skew-symmetric', 'hermitian'] as const;
export type Symmetry = (typeof SYMMETRIES)[number];

type CoordinateFile = Extract<MatrixFile, { format: 'coordinate' }>;

/** The factors that turn the real and the imaginary part of an entry into those of its mirror image. */
export function mirrorSigns(symmetry: Symmetry): [number, number] {
  return [symmetry === 'skew-symmetric' ? -1 : 1, symmetry === 'symmetric' ? 1 : -1];
}

/** Follows the entries of a file, and says what is wrong with one that its symmetry does not allow. */
export class TriangleCheck {
  private triangle = 0;

  constructor(
    private readonly symmetry: Symmetry,
    private readonly complex: boolean,
  ) {}

  /** `side` is the sign of row − column for entry `k` of `values`. */
  fault(side: number, values: Float64Array, k: number): string | undefined {
    const { symmetry } = this;
    if (symmetry === 'general') return undefined;
    this.triangle ||= side;
    if (side * this.triangle < 0) {
      return `a ${symmetry} file lists one triangle, but this one has entries in both; is it "general"?`;
    }
    // A diagonal entry is its own mirror image, so the parts that change sign must be zero.
    const width = this.complex ? 2 : 1;
    const changes = (sign: number, part: number): boolean => part < width && sign < 0 && values[width * k + part] !== 0;
    if (side !== 0 || !mirrorSigns(symmetry).some(changes)) return undefined;
    return `the diagonal of a ${symmetry} matrix must be ${symmetry === 'hermitian' ? 'real' : 'zero'}`;
  }
}

/** The listed entries, followed by the mirror images of those off the diagonal. */
export function withBothTriangles(listed: CoordinateFile, symmetry: Symmetry): CoordinateFile {
  if (symmetry === 'general') return listed;
  const width = listed.complex ? 2 : 1;
  const signs = mirrorSigns(symmetry);
  const count = listed.rows.length;
  const size = listed.rows.reduce((sum, row, k) => sum + Number(row !== listed.cols[k]), count);
  const [rows, cols, values] = [new Int32Array(size), new Int32Array(size), new Float64Array(width * size)];
  rows.set(listed.rows);
  cols.set(listed.cols);
  values.set(listed.values);
  for (let k = 0, next = count; k < count; k++) {
    if (rows[k] === cols[k]) continue;
    rows[next] = cols[k];
    cols[next] = rows[k];
    for (let part = 0; part < width; part++) values[width * next + part] = signs[part] * values[width * k + part];
    next++;
  }
  return { ...listed, rows, cols, values };
}
