/** The arguments that all routines of the generalized singular value decomposition have. */
import type { ArrayArgument, Call } from '../../../lib/precision/call';
import type { Matrix } from '../../../lib/precision/views';
import type { Operand } from './decompose';

/** An array and its leading dimension. */
type Stored = readonly [array: ArrayArgument, ld: number];

/** A is m × n and B is p × n. A factor that is not wanted is not referenced. */
export interface PairArguments {
  readonly m: number;
  readonly p: number;
  readonly n: number;
  readonly a: Stored;
  readonly b: Stored;
  readonly u: Stored;
  readonly v: Stored;
  readonly q: Stored;
  /** For U, V and Q: 'N' if it is not wanted. */
  readonly jobs: readonly string[];
}

/** Checks JOBU, JOBV and JOBQ, the first three arguments. Each is its factor's letter, 'N', or one of `others`. */
export function checkJobs(call: Call, jobu: string, jobv: string, jobq: string, others: string[] = []): string[] {
  return [jobu, jobv, jobq].map((job, i) => call.option(i + 1, `job${'uvq'[i]}`, job, ['UVQ'[i], ...others, 'N']));
}

/** Checks LDA, at the first position, and LDB; then LDU, at the second, LDV and LDQ. */
export function checkLeading(call: Call, first: number, second: number, pair: PairArguments): void {
  const { m, p, n, a, b, u, v, q, jobs } = pair;
  call.leading(first, 'lda', a[1], m);
  call.leading(first + 2, 'ldb', b[1], p);
  call.leading(second, 'ldu', u[1], jobs[0] === 'N' ? 1 : m);
  call.leading(second + 2, 'ldv', v[1], jobs[1] === 'N' ? 1 : p);
  call.leading(second + 4, 'ldq', q[1], jobs[2] === 'N' ? 1 : n);
}

/** Checks the arrays, and returns A with U, B with V, and Q. */
export function pairViews(
  call: Call,
  { m, p, n, a, b, u, v, q, jobs }: PairArguments,
): [Operand, Operand, Matrix | null] {
  const factor = (i: number, [array, ld]: Stored, order: number): Matrix | null =>
    jobs[i] === 'N' ? null : call.matrix('uvq'[i], array, order, order, ld, 'inout');
  return [
    { rows: m, matrix: call.matrix('a', a[0], m, n, a[1], 'inout'), left: factor(0, u, m) },
    { rows: p, matrix: call.matrix('b', b[0], p, n, b[1], 'inout'), left: factor(1, v, p) },
    factor(2, q, n),
  ];
}
