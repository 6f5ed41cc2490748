/** The arguments that the routines of the CS decomposition share. */
import type { Access, ArrayArgument, Call } from '../../../lib/precision/call';
import type { Matrix } from '../../../lib/precision/views';

/** An array and its leading dimension. */
type Stored = readonly [array: ArrayArgument, ld: number];

export const angleCount = (m: number, p: number, q: number): number => Math.min(p, q, m - p, m - q);

/** The length of a workspace whose parts have at least one element each. */
export const total = (...lengths: number[]): number => lengths.reduce((sum, length) => sum + Math.max(1, length), 0);

/** The reference's real workspace for r angles θ: the angles φ, eight diagonals and their rotations. */
export const iterationWorkspace = (r: number): number => total(r - 1, 8 * r) + 4 * total(r, r - 1);

/** The blocks X₁₁, X₁₂, X₂₁ and X₂₂ of a matrix of order m, of which the first is p × q. */
export class BlockArguments {
  /** Rows and columns of each block as it is stored. */
  readonly shapes: number[][];
  private readonly names = ['x11', 'x12', 'x21', 'x22'];

  constructor(
    m: number,
    p: number,
    q: number,
    byRows: boolean,
    private readonly stored: readonly Stored[],
  ) {
    this.shapes = [p, m - p].flatMap((rows) =>
      [q, m - q].map((columns) => (byRows ? [columns, rows] : [rows, columns])),
    );
  }

  /** LDX11 is at `position`. */
  checkLeading(call: Call, position: number): void {
    this.stored.forEach(([, ld], i) => call.leading(position + 2 * i, `ld${this.names[i]}`, ld, this.shapes[i][0]));
  }

  views(call: Call, access: Access): Matrix[] {
    return this.shapes.map(([rows, columns], i) => {
      const [array, ld] = this.stored[i];
      return call.matrix(this.names[i], array, rows, columns, ld, access);
    });
  }
}

/** The factors U₁, U₂, V₁ᴴ and perhaps V₂ᴴ. */
export class FactorArguments {
  readonly orders: number[];
  private readonly isWanted: boolean[];
  private readonly names = ['u1', 'u2', 'v1t', 'v2t'];

  constructor(
    call: Call,
    m: number,
    p: number,
    q: number,
    jobs: readonly string[],
    private readonly stored: readonly Stored[],
  ) {
    this.orders = [p, m - p, q, m - q];
    this.isWanted = jobs.map((job, i) => call.letter(`job${this.names[i]}`, job) === 'Y');
  }

  /** LDU1 is at `position`. */
  checkLeading(call: Call, position: number, least = 0): void {
    this.stored.forEach(([, ld], i) => {
      if (this.isWanted[i]) call.integer(position + 2 * i, `ld${this.names[i]}`, ld, Math.max(least, this.orders[i]));
    });
  }

  /** Null for those that are not wanted. */
  views(call: Call, access: Access): (Matrix | null)[] {
    return this.stored.map(([array, ld], i) =>
      this.isWanted[i] ? call.matrix(this.names[i], array, this.orders[i], this.orders[i], ld, access) : null,
    );
  }
}
