import { type DenseMatrix, type MatrixFile, svd } from '../index';
import { scientific } from '../report/eigenvalue-table';
import { Arguments, UsageError } from './arguments';
import { DEFAULT_MAX_ORDER, INPUT_OPTIONS, readFirst } from './input';
import { checkOutputs, type Contents, matrixContents, writeOutputs } from './output';
import { aligned, heading, nameOf, print, timedStep } from './terminal';

/** The time grows with the shorter side, so a long thin matrix is welcome. */
async function readOblong(args: Arguments): Promise<MatrixFile> {
  const maxOrder = args.integer('max-order', 1) ?? DEFAULT_MAX_ORDER;
  const [file] = args.files;
  const a = await readFirst(file, args);
  if (Math.min(a.nrows, a.ncols) <= maxOrder) return a;
  const limit = `past the limit of ${maxOrder} for its shorter side (see --max-order)`;
  throw new Error(`${nameOf(file)}: the matrix is ${a.nrows}×${a.ncols}, ${limit}`);
}

export async function svdCommand(argv: string[]): Promise<void> {
  const args = new Arguments('svd', argv, {
    ...INPUT_OPTIONS,
    json: 'boolean',
    u: 'string',
    v: 'string',
    'max-order': 'string',
  });
  if (args.files.length > 1) throw new UsageError(`svd takes one file, but got ${args.files.length}`);
  checkOutputs(args, ['u', 'v']);
  const a = await readOblong(args);
  const { nrows: m, ncols: n, complex } = a;

  const vectors = args.has('u') || args.has('v');
  const [{ values, u, v }, seconds] = timedStep(`Decomposing a ${m}×${n} matrix`, () =>
    svd(a, { vectors, typed: true }),
  );
  // The cut-off of the function `rank`, which would decompose A again.
  const rank = values.filter((value) => value > Math.max(m, n) * Number.EPSILON * values[0]).length;
  const condition = rank === 0 ? Infinity : values[0] / values[values.length - 1];

  const output = (option: string, matrix: DenseMatrix, side: string): [string | undefined, Contents] => {
    const comment = `Column j is the ${side} singular vector of singular value j.`;
    return [args.text(option), matrixContents(args.text(option), () => matrix, { comment })];
  };
  writeOutputs([output('u', u, 'left'), output('v', v, 'right')]);
  if (args.has('json')) {
    print([JSON.stringify({ m, n, values, rank, condition, complex, seconds })]);
  } else {
    const table = [['#', 'singular value'], ...values.map((value, j) => [String(j + 1), scientific(value, 16)])];
    const notes = [
      `Numerical rank: ${rank}`,
      `Condition number: ${scientific(condition, 3)}`,
      `Time: ${seconds.toFixed(3)} s`,
    ];
    print([heading(args.files, a, complex), '', ...aligned(table), '', ...notes]);
  }
}
