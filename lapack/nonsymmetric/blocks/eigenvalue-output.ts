import type { ArrayArgument, Call } from '../../../lib/precision/call';
import { scratchVector } from '../../../lib/precision/scratch';
import { COMPLEX, type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { pairImaginaryPart } from './similarity';

/** Stores the eigenvalues of rows `first` to `last` of a Schur form in the same elements of w. */
export function readEigenvalues(t: Matrix, first: number, last: number, w: Vector): void {
  for (let k = first; k <= last; k++) {
    if (t.width !== REAL) w.setComplex(k, t.get(k, k), t.imag(k, k));
    else if (k === last || t.get(k + 1, k) === 0) w.setComplex(k, t.get(k, k), 0);
    else {
      const im = pairImaginaryPart(t, k++);
      w.setComplex(k - 1, t.get(k - 1, k - 1), im);
      w.setComplex(k, t.get(k, k), -im);
    }
  }
}

/** Where a routine leaves its eigenvalues: in `w` if it is complex, in `wr` and `wi` if it is real. */
export class EigenvalueOutput {
  private readonly values: Vector;
  private readonly imaginaryParts: Vector | null;

  /** @param name - What the routine calls `w`. */
  constructor(
    call: Call,
    private readonly n: number,
    w: ArrayArgument,
    wi: ArrayArgument,
    name = 'w',
  ) {
    this.values = call.vector(call.width === REAL ? `${name}r` : name, w, n, 'inout');
    this.imaginaryParts = call.width === REAL ? call.vector(`${name}i`, wi, n, 'inout') : null;
  }

  /** Runs a core that stores eigenvalues in a complex vector. Elements that it leaves alone keep their values. */
  fill(core: (w: Vector) => number): number {
    const { n, values, imaginaryParts } = this;
    if (imaginaryParts === null) return core(values);
    const w = scratchVector(n, COMPLEX);
    for (let k = 0; k < n; k++) w.setComplex(k, values.get(k), imaginaryParts.get(k));
    const info = core(w);
    for (let k = 0; k < n; k++) {
      values.set(k, w.get(k));
      imaginaryParts.set(k, w.imag(k));
    }
    return info;
  }
}
