/** The arguments that all generalized drivers have, and their checks. */
import type { ArrayArgument, Call } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { rejectsNonFinite } from '../../nonsymmetric/drivers/steps';
import { EigenvalueOutput } from '../../nonsymmetric/blocks/eigenvalue-output';
import type { QzSchedule } from '../schur/qz';
import type { PencilProblem } from './steps';

interface PencilArguments {
  readonly n: number;
  readonly a: ArrayArgument;
  readonly lda: number;
  readonly b: ArrayArgument;
  readonly ldb: number;
  /** The numerators, or their real parts. */
  readonly alpha: ArrayArgument;
  readonly alphai: Float64Array | null;
  readonly beta: ArrayArgument;
  readonly rwork: Float64Array | null;
  /** Not an argument: what sets ggev3 and gges3 apart. */
  readonly schedule?: QzSchedule;
}

/** The options and arrays for the left and right eigenvectors or Schur vectors. */
interface VectorArguments {
  readonly jobl: string;
  readonly jobr: string;
  readonly vl: ArrayArgument;
  readonly ldvl: number;
  readonly vr: ArrayArgument;
  readonly ldvr: number;
}

/** One call of a driver. Its methods are the stages of `Call`, in order. */
export class PencilDriver {
  private readonly wantLeft: boolean;
  private readonly wantRight: boolean;
  private positionOfA = 0;

  /**
   * Checks the two options for vectors, of which the first is argument `position`.
   *
   * @param prefix - How the names of the vectors begin: 'v' for eigenvectors, 'vs' for Schur vectors.
   */
  constructor(
    private readonly call: Call,
    private readonly args: PencilArguments,
    private readonly vectors: VectorArguments,
    private readonly prefix: 'v' | 'vs',
    position = 1,
  ) {
    this.wantLeft = call.option(position, `job${prefix}l`, vectors.jobl, ['N', 'V']) === 'V';
    this.wantRight = call.option(position + 1, `job${prefix}r`, vectors.jobr, ['N', 'V']) === 'V';
  }

  get wantsVectors(): boolean {
    return this.wantLeft || this.wantRight;
  }

  /** Makes the reference's checks from `n`, which is argument `position`, to the last leading dimension. */
  checkSizes(position: number, hasSdim = this.prefix === 'vs'): void {
    const { call, prefix } = this;
    const { n, lda, ldb } = this.args;
    const { ldvl, ldvr } = this.vectors;
    // ALPHAI and SDIM each push the vectors one place further.
    const left = position + 8 + (call.width === REAL ? 1 : 0) + (hasSdim ? 1 : 0);
    this.positionOfA = position + 1;
    call.integer(position, 'n', n, 0);
    call.leading(position + 2, 'lda', lda, n);
    call.leading(position + 4, 'ldb', ldb, n);
    call.leading(left, `ld${prefix}l`, ldvl, this.wantLeft ? n : 1);
    call.leading(left + 2, `ld${prefix}r`, ldvr, this.wantRight ? n : 1);
  }

  /** Checks the arrays, rejects NaN and Inf, and runs the core. Returns INFO. */
  run(core: (problem: PencilProblem) => number, rworkLength = 8 * this.args.n): number {
    const { call, args, vectors, prefix, positionOfA } = this;
    const { n, schedule = 'hgeqz' } = args;
    const a = call.matrix('a', args.a, n, n, args.lda, 'inout');
    const b = call.matrix('b', args.b, n, n, args.ldb, 'inout');
    const output = new EigenvalueOutput(call, n, args.alpha, args.alphai, 'alpha');
    const beta = call.vector('beta', args.beta, n, 'out');
    const left = this.wantLeft ? call.matrix(`${prefix}l`, vectors.vl, n, n, vectors.ldvl, 'out') : null;
    const right = this.wantRight ? call.matrix(`${prefix}r`, vectors.vr, n, n, vectors.ldvr, 'out') : null;
    call.fixedWorkspace('rwork', args.rwork, rworkLength, REAL);
    if (rejectsNonFinite(call, positionOfA, n, a) || rejectsNonFinite(call, positionOfA + 2, n, b)) return call.info;
    if (n === 0) return call.finish();
    return call.run(n, () => output.fill((alpha) => core({ n, a, b, alpha, beta, left, right, schedule })));
  }
}
