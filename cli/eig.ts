import { eig, eigh, type EigResult, type MatrixFile, type PencilValues, type SplitVector } from '../index';
import { printable } from '../io/errors';
import { MAX_ORDER } from '../io/limits';
import { positionsInOrder } from '../linalg/eigen/order';
import { type EigenvalueRow, eigenvalueRows, eigenvalueTable, scientific } from '../report/eigenvalue-table';
import { Arguments, UsageError } from './arguments';
import { DEFAULT_MAX_ORDER, INPUT_OPTIONS } from './input';
import { checkOutputs } from './output';
import { readProblem, writeSpectrum } from './problem';
import { aligned, heading, print, timedStep } from './terminal';

const ORDERS = { real: 'LR', modulus: 'LM' } as const;

interface Result extends Omit<EigResult, 'vector' | 'leftVector'>, Partial<Omit<PencilValues, 'values'>> {
  readonly vectors: SplitVector[];
}

function generalProblem(a: MatrixFile, b: MatrixFile | undefined, full: boolean): Result {
  const options = { vectors: full, condition: full, residual: full };
  return b ? eig(a, b, options) : eig(a, options);
}

function symmetricProblem(a: MatrixFile, b: MatrixFile | undefined, full: boolean): Result {
  const { values, vectors, precision, residual } = eigh(a, b, { vectors: full, residual: full });
  return { values: values.map((re) => ({ re, im: 0 })), vectors, precision, residual };
}

/** JSON has no Infinity or NaN, so both parts of an eigenvalue that is not finite are null. */
function toJson(result: Result, rows: readonly EigenvalueRow[], order: readonly number[]): object[] {
  return rows.map(({ re, im, kind, ...bounds }, j) => ({
    ...(kind === 'finite' ? { re, im } : { re: null, im: null }),
    ...(result.kinds && { kind, alpha: result.alpha![order[j]], beta: result.beta![order[j]] }),
    ...bounds,
  }));
}

function footnotes({ kinds, residual }: Result, isPair: boolean): string[] {
  const notes = [];
  if (kinds?.includes('undetermined')) notes.push('The pair is singular, so no eigenvalue may be trusted.');
  if (residual === undefined) return notes;
  if (kinds) notes.push('Condition numbers and error bounds are in the chordal metric.');
  const finite = isPair ? '‖Ax − λBx‖ / ((‖A‖ + |λ| ‖B‖) ‖x‖)' : '‖Ax − λx‖ / (‖A‖ ‖x‖)';
  const formula = kinds ? '‖βAx − αBx‖ / ((|β| ‖A‖ + |α| ‖B‖) ‖x‖)' : finite;
  return [...notes, `Largest residual ${formula}: ${scientific(residual, 2)}`];
}

/** A word as a shell must be given it. */
function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${printable(word).replaceAll("'", "'\\''")}'`;
}

/** Adds the command to run instead to the refusal of a matrix that is too large for `eig` but not for `eigs`. */
function suggestEigs(error: Error, args: Arguments): never {
  const [, nrows = 0, ncols = 0] = /is (\d+)×(\d+), past/.exec(error.message) ?? [];
  const isTooLarge = /past the limit of \d+ (rows or columns|dense entries)/.test(error.message);
  if (isTooLarge && nrows === ncols && Number(nrows) <= MAX_ORDER) {
    const layout = Object.keys(INPUT_OPTIONS).flatMap((name) =>
      args.has(name) ? [`--${name}`, args.text(name)!] : [],
    );
    const words = [...args.files, ...layout, '-k', '6', ...(args.text('sort') === 'real' ? ['--which', 'LR'] : [])];
    error.message += `; for a few eigenvalues, run: lapack-ts eigs ${words.map(shellWord).join(' ')}`;
  }
  throw error;
}

async function reportSpectrum(args: Arguments): Promise<void> {
  const sort = args.choice('sort', ['real', 'modulus']);
  const full = !args.has('values-only');
  if (!full && args.has('vectors')) throw new UsageError('--values-only and --vectors exclude each other');
  checkOutputs(args, ['vectors', 'plot']);
  const [a, b] = await readProblem(args, args.integer('max-order', 1) ?? DEFAULT_MAX_ORDER);
  const n = a.nrows;
  const complex = a.complex || Boolean(b?.complex);

  const solve = args.has('symmetric') ? symmetricProblem : generalProblem;
  const [result, seconds] = timedStep(`Computing ${n} eigenvalues`, () => solve(a, b, full));
  const order = positionsInOrder(result.values, sort && ORDERS[sort]);
  const unsorted = eigenvalueRows(result);
  const rows = order.map((j) => unsorted[j]);

  writeSpectrum(args, rows, () => order.map((j) => result.vectors[j]));
  if (args.has('json')) {
    print([JSON.stringify({ n, values: toJson(result, rows, order), residual: result.residual, complex, seconds })]);
  } else {
    const notes = [...footnotes(result, Boolean(b)), `Time: ${seconds.toFixed(3)} s`];
    print([heading(args.files, a, complex), '', ...aligned(eigenvalueTable(rows)), '', ...notes]);
  }
}

export function eigCommand(argv: string[]): Promise<void> {
  const args = new Arguments('eig', argv, {
    ...INPUT_OPTIONS,
    json: 'boolean',
    vectors: 'string',
    plot: 'string',
    sort: 'string',
    symmetric: 'boolean',
    'values-only': 'boolean',
    'max-order': 'string',
  });
  return reportSpectrum(args).catch((error: Error) => suggestEigs(error, args));
}
