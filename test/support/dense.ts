/** A plain complex matrix in double precision. It shares no code with the library, so that it can judge it. */
export class Dense {
  readonly re: Float64Array;
  readonly im: Float64Array;

  constructor(
    readonly rows: number,
    readonly cols: number,
  ) {
    this.re = new Float64Array(rows * cols);
    this.im = new Float64Array(rows * cols);
  }

  /** `entry(i, j)` gives a number or `[re, im]`. */
  static of(rows, cols, entry) {
    const a = new Dense(rows, cols);
    for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) a.set(i, j, entry(i, j));
    return a;
  }

  static fromRows(re, im?) {
    return Dense.of(re.length, re[0]?.length ?? 0, (i, j) => [Number(re[i][j]), Number(im?.[i][j] ?? 0)]);
  }

  static identity(n) {
    return Dense.of(n, n, (i, j) => (i === j ? 1 : 0));
  }

  /** `[re, im]` */
  get(i, j) {
    return [this.re[i + j * this.rows], this.im[i + j * this.rows]];
  }

  set(i, j, value) {
    this.re[i + j * this.rows] = typeof value === 'number' ? value : value[0];
    this.im[i + j * this.rows] = typeof value === 'number' ? 0 : value[1];
  }

  abs(i, j) {
    const [re, im] = this.get(i, j);
    return im === 0 ? Math.abs(re) : Math.hypot(re, im);
  }

  /** `entry([re, im], i, j)` gives the new entry. */
  map(entry) {
    return Dense.of(this.rows, this.cols, (i, j) => entry(this.get(i, j), i, j));
  }

  block(row, col, rows, cols) {
    return Dense.of(rows, cols, (i, j) => this.get(row + i, col + j));
  }

  /** Zeros everything below the given subdiagonal: 0 for the upper triangle, 1 for Hessenberg form. */
  upper(subdiagonals = 0) {
    return this.map((z, i, j) => (i <= j + subdiagonals ? z : 0));
  }

  /** op(A) for 'N', 'T' or 'C'. */
  op(trans) {
    if (trans === 'N') return this;
    return Dense.of(this.cols, this.rows, (i, j) => [this.get(j, i)[0], (trans === 'C' ? -1 : 1) * this.get(j, i)[1]]);
  }

  adjoint() {
    return this.op('C');
  }

  /** By a number or `[re, im]`. */
  scaled(factor) {
    const [c, d] = typeof factor === 'number' ? [factor, 0] : factor;
    return this.map(([a, b]) => [a * c - b * d, a * d + b * c]);
  }

  plus(other) {
    if (other.rows !== this.rows || other.cols !== this.cols) throw new Error('shapes differ');
    return this.map(([a, b], i, j) => [a + other.re[i + j * this.rows], b + other.im[i + j * this.rows]]);
  }

  minus(other) {
    return this.plus(other.scaled(-1));
  }

  times(other) {
    if (other.rows !== this.cols) throw new Error('shapes differ');
    const { rows, re, im } = this;
    const product = new Dense(rows, other.cols);
    for (let j = 0; j < other.cols; j++) {
      for (let l = 0; l < this.cols; l++) {
        const [c, d] = other.get(l, j);
        for (let p = l * rows, q = j * rows, end = p + rows; p < end; p++, q++) {
          product.re[q] += re[p] * c - im[p] * d;
          product.im[q] += re[p] * d + im[p] * c;
        }
      }
    }
    return product;
  }

  /** The 1-norm; NaN if an entry is. */
  norm() {
    let largest = 0;
    for (let j = 0; j < this.cols; j++) {
      let sum = 0;
      for (let i = 0; i < this.rows; i++) sum += this.abs(i, j);
      largest = Math.max(largest, sum);
    }
    return largest;
  }
}
