/** What the solvers share: their options and their right-hand sides. */
import { Field, type Operand } from '../../dense/field';
import { interleave } from '../../io/dense';
import type { MatrixLike } from '../../io/types';
import { type Input, load } from '../inputs';
import { BOOLEAN, checkOptions, type TypedOption } from '../options';
import { checkRange, type Flat, present, type ShapedLike } from '../results';

/** The options of `solve`, `inv`, and the `solve` of a factorization. */
export interface SolveOptions {
  /** Return a solution even if A is singular to working precision, so that no digit of it may be right. */
  allowIllConditioned?: boolean;
}

/** The factorization of a matrix `M`, made under the options `O`. */
export interface Factorization<M, O> {
  /**
   * Solves A x = b with the factors, in their precision. x is shaped like b.
   *
   * @throws LapackError if A is singular, exactly or to working precision
   */
  solve<B extends MatrixLike | Flat>(b: B, options?: SolveOptions): ShapedLike<B, M, O>;
}

/** Solves for the columns of B, which it may overwrite. */
export type Solver = (b: Operand, options: SolveOptions) => Operand;

export function checkRightSide(who: string, a: Operand, b: Input): void {
  if (b.nrows === a.nrows) return;
  throw new RangeError(`${who}: A is ${a.nrows}×${a.ncols}, but b has ${b.nrows} ${b.flat ? 'entries' : 'rows'}`);
}

/** Solves with real factors for a complex B, whose real and imaginary parts are columns of their own. */
function solveByParts(real: Field, b: Operand, solve: (b: Operand) => Operand): Operand {
  const parts = real.matrix(b.nrows, 2 * b.ncols);
  const count = b.nrows * b.ncols;
  for (let k = 0; k < count; k++) [parts.data[k], parts.data[count + k]] = [b.data[2 * k], b.data[2 * k + 1]];
  const x = solve(parts);
  const half = x.data.length / 2;
  const data = real.reals(2 * half);
  data.set(interleave(x.data.subarray(0, half), x.data.subarray(half)));
  return { ...x, ncols: b.ncols, data };
}

/** The `solve` member of a factorization of A. */
export function solveMember(
  field: Field,
  a: Operand,
  form: TypedOption,
  solver: Solver,
): (b: unknown, options?: SolveOptions) => unknown {
  const who = `${field.who}(A).solve`;
  const { typed } = form;
  return (b, options = {}, ...surplus: unknown[]) => {
    checkOptions(who, options, { allowIllConditioned: BOOLEAN }, surplus);
    const [{ complex }, given] = load(who, { b }, { square: [], complex: field.complex });
    checkRightSide(who, a, given);
    const wider = new Field(who, field.single, complex);
    const B = wider.matrix(given.nrows, given.ncols);
    B.data.set(given.data);
    checkRange(wider, B.data, 'b overflows the single precision of A');
    const x =
      complex === field.complex ? solver(B, options) : solveByParts(field, B, (parts) => solver(parts, options));
    checkRange(wider, x.data, 'the solution overflows');
    return present(wider, x, { typed }, given.flat);
  };
}
