import { type DenseMatrix, eig, type EigResult, type GeneralizedEigResult, type MatrixFile } from '../index';
import { type EigenvalueRow, eigenvalueRows, eigenvalueTable, scientific } from '../report/eigenvalue-table';
import { spectrumPlot } from '../report/spectrum-plot';
import { abs, type Complex } from '../lib/scalar';
import { Arguments, UsageError } from './arguments';
import { INPUT_OPTIONS, nameOf, readCompanion, readSquare, shortNames } from './input';
import { checkOutputs, matrixContents, writeOutputs } from './output';
import { print, timedStep } from './terminal';

/** Beyond this order a dense problem takes many minutes and gigabytes, which nobody should get by accident. */
const DEFAULT_MAX_ORDER = 5000;

const SORT_KEYS = { real: (value: Complex) => value.re, modulus: abs };

type Result = EigResult & Partial<GeneralizedEigResult>;

/** The positions of the eigenvalues, largest key first and the undetermined last; LAPACK's order without a key. */
function orderOf(values: readonly Complex[], key?: (value: Complex) => number): number[] {
  const keys = values.map((value) => (Number.isNaN(value.re) ? -Infinity : (key?.(value) ?? 0)));
  const positions = values.map((_, j) => j);
  return key ? positions.sort((i, j) => keys[j] - keys[i] || i - j) : positions;
}

function vectorMatrix(result: Result, order: readonly number[], complex: boolean): DenseMatrix {
  const n = order.length;
  const width = complex ? 2 : 1;
  const data = new Float64Array(width * n * n);
  order.forEach((position, j) => {
    result.vector(position).forEach(({ re, im }, i) => {
      data[width * (i + j * n)] = re;
      if (complex) data[2 * (i + j * n) + 1] = im;
    });
  });
  return { nrows: n, ncols: n, data, complex };
}

/** JSON has no Infinity or NaN, so both parts of an eigenvalue that is not finite are null. */
function toJson(result: Result, rows: readonly EigenvalueRow[], order: readonly number[]): object[] {
  return rows.map(({ re, im, kind, ...bounds }, j) => ({
    ...(kind === 'finite' ? { re, im } : { re: null, im: null }),
    ...(result.kinds && { kind, alpha: result.alpha![order[j]], beta: result.beta![order[j]] }),
    ...bounds,
  }));
}

function aligned(table: readonly string[][]): string[] {
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  return table.map((row) =>
    row
      .map((cell, column) => cell.padStart(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}

function footnotes({ kinds, residual }: Result): string[] {
  const notes = [];
  if (kinds?.includes('undetermined')) notes.push('The pair is singular, so no eigenvalue may be trusted.');
  if (residual === undefined) return notes;
  if (kinds) notes.push('Condition numbers and error bounds are in the chordal metric.');
  const formula = kinds ? '‖βAx − αBx‖ / ((|β| ‖A‖ + |α| ‖B‖) ‖x‖)' : '‖Ax − λx‖ / (‖A‖ ‖x‖)';
  return [...notes, `Largest residual ${formula}: ${scientific(residual, 2)}`];
}

async function readProblem(args: Arguments): Promise<[a: MatrixFile, b?: MatrixFile]> {
  const maxOrder = args.integer('max-order', 1) ?? DEFAULT_MAX_ORDER;
  const [fileA, fileB] = args.files;
  const a = await readSquare(fileA, args, maxOrder);
  if (fileB === undefined) return [a];
  const fits = ({ nrows, ncols }: MatrixFile): boolean => nrows === a.nrows && ncols === a.ncols;
  const b = await readCompanion(fileB, args, fits, maxOrder);
  if (fits(b)) return [a, b];
  throw new Error(`${nameOf(fileA)} is ${a.nrows}×${a.ncols}, but ${nameOf(fileB)} is ${b.nrows}×${b.ncols}`);
}

export async function eigCommand(argv: string[]): Promise<void> {
  const args = new Arguments('eig', argv, {
    ...INPUT_OPTIONS,
    json: 'boolean',
    vectors: 'string',
    plot: 'string',
    sort: 'string',
    'values-only': 'boolean',
    'max-order': 'string',
  });
  const sort = args.choice('sort', ['real', 'modulus']);
  const full = !args.has('values-only');
  if (!full && args.has('vectors')) throw new UsageError('--values-only and --vectors exclude each other');
  checkOutputs(args, ['vectors', 'plot']);
  const [a, b] = await readProblem(args);
  const n = a.nrows;
  const complex = a.complex || Boolean(b?.complex);

  const options = { vectors: full ? 'right' : 'none', condition: full, residual: full } as const;
  const [result, seconds] = timedStep<Result>(`Computing ${n} eigenvalues`, () =>
    b ? eig(a, b, options) : eig(a, options),
  );
  const order = orderOf(result.values, sort && SORT_KEYS[sort]);
  const unsorted = eigenvalueRows(result);
  const rows = order.map((j) => unsorted[j]);

  const hasComplexVectors = complex || (result.alpha ?? result.values).some((value) => value.im !== 0);
  const comment = 'Column j is the right eigenvector of eigenvalue j.';
  const vectors = (): DenseMatrix => vectorMatrix(result, order, hasComplexVectors);
  writeOutputs([
    [args.text('vectors'), matrixContents(args.text('vectors'), vectors, { comment })],
    [args.text('plot'), (emit) => emit(spectrumPlot(`Eigenvalues of ${shortNames(args.files)}`, rows))],
  ]);
  if (args.has('json')) {
    print([JSON.stringify({ n, values: toJson(result, rows, order), residual: result.residual, complex, seconds })]);
  } else {
    const heading = `${args.files.map(nameOf).join(' and ')}: ${n}×${n}, ${complex ? 'complex' : 'real'}`;
    print([heading, '', ...aligned(eigenvalueTable(rows)), '', ...footnotes(result), `Time: ${seconds.toFixed(3)} s`]);
  }
}
