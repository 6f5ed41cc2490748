// The model problems of the HIF benchmark and tests: N points a side, x fastest, no division by h².
import type { CsrMatrix } from '../../sparse';

/** `weights` has, for each axis, the entries of the neighbours before and after; `centre` gets their number. */
function stencil(side: number, weights: [number, number][], centre: (neighbours: number) => number): CsrMatrix {
  const n = side ** weights.length;
  const indptr = new Int32Array(n + 1);
  const indices = new Int32Array((2 * weights.length + 1) * n);
  const data = new Float64Array(indices.length);
  let size = 0;
  const add = (column: number, value: number): void => {
    indices[size] = column;
    data[size++] = value;
  };
  const strides = weights.map((_, axis) => side ** axis);
  for (let i = 0; i < n; i++) {
    const at = (axis: number): number => Math.floor(i / strides[axis]) % side;
    for (let axis = weights.length - 1; axis >= 0; axis--) if (at(axis) > 0) add(i - strides[axis], weights[axis][0]);
    const diagonal = size;
    add(i, 0);
    for (let axis = 0; axis < weights.length; axis++) if (at(axis) < side - 1) add(i + strides[axis], weights[axis][1]);
    data[diagonal] = centre(size - indptr[i] - 1);
    indptr[i + 1] = size;
  }
  return { nrows: n, ncols: n, indptr, indices: indices.subarray(0, size), data: data.subarray(0, size) };
}

const LAPLACE: [number, number] = [-1, -1];

/** −Δu + 100 u_x + 50 u_y by central differences. */
export function convdiff2d(side: number): CsrMatrix {
  const h = 1 / (side + 1);
  return stencil(
    side,
    [50, 25].map((speed) => [-1 - speed * h, -1 + speed * h]),
    () => 4,
  );
}

export const poisson3d = (side: number): CsrMatrix => stencil(side, [LAPLACE, LAPLACE, LAPLACE], () => 6);

/** −Δu − k²u, which is indefinite. */
export const helmholtz2d = (side: number, kh: number): CsrMatrix =>
  stencil(side, [LAPLACE, LAPLACE], () => 4 - kh * kh);

/** The ascending eigenvalues of `poisson3d`, or in two dimensions of `helmholtz2d` with kh = 0. */
export function laplacianEigenvalues(side: number, dimensions: number): number[] {
  const line = Array.from({ length: side }, (_, j) => 4 * Math.sin(((j + 1) * Math.PI) / (2 * side + 2)) ** 2);
  let sums = [0];
  for (let axis = 0; axis < dimensions; axis++) sums = sums.flatMap((sum) => line.map((value) => sum + value));
  return sums.sort((x, y) => x - y);
}

/** −Δu with Neumann boundaries: singular, with the constants as its null space. */
export const neumann2d = (side: number): CsrMatrix => stencil(side, [LAPLACE, LAPLACE], (neighbours) => neighbours);

const FAMILIES: Record<string, (side: number, kh: number) => CsrMatrix> = {
  convdiff2d,
  poisson3d,
  helmholtz2d,
  neumann2d,
};

/** The matrix that a name such as `helmholtz2d:100:0.6` stands for, or null if it is of no family. */
export function modelProblem(name: string): CsrMatrix | null {
  const [family, side, kh = 0] = name.split(':');
  return FAMILIES[family]?.(Number(side), Number(kh)) ?? null;
}

/** A x, computed apart from the package so that it can check it. */
export function product({ nrows, indptr, indices, data, complex }: CsrMatrix, x: ArrayLike<number>): Float64Array {
  const y = new Float64Array(x.length);
  for (let i = 0; i < nrows; i++) {
    for (let k = indptr[i]; k < indptr[i + 1]; k++) {
      const j = indices[k];
      if (complex) {
        y[2 * i] += data[2 * k] * x[2 * j] - data[2 * k + 1] * x[2 * j + 1];
        y[2 * i + 1] += data[2 * k] * x[2 * j + 1] + data[2 * k + 1] * x[2 * j];
      } else {
        y[i] += data[k] * x[j];
      }
    }
  }
  return y;
}

export const norm = (x: Float64Array): number => Math.sqrt(x.reduce((sum, value) => sum + value * value, 0));

export function relativeResidual(a: CsrMatrix, x: Float64Array, b: Float64Array): number {
  return norm(product(a, x).map((value, i) => b[i] - value)) / norm(b);
}

/** A times all ones, or A (sin 1, sin 2, …) if the constants are in the null space. */
export function rightHandSide(a: CsrMatrix): Float64Array {
  const width = a.complex ? 2 : 1;
  const times = (entry: (i: number) => number): Float64Array =>
    product(
      a,
      new Float64Array(width * a.nrows).map((_, k) => (k % width ? 0 : entry(k / width))),
    );
  const b = times(() => 1);
  return norm(b) > 1e-12 * norm(a.data) ? b : times((i) => Math.sin(i + 1));
}
