/** What `eig` and `eigs` share: reading A and B, and writing eigenvectors and the plot. */
import type { DenseMatrix, MatrixFile, SplitVector } from '../index';
import { interleave } from '../io/dense';
import type { EigenvalueRow } from '../report/eigenvalue-table';
import { spectrumPlot } from '../report/spectrum-plot';
import type { Arguments } from './arguments';
import { readCompanion, readSquare, shortNames } from './input';
import { matrixContents, writeOutputs } from './output';
import { nameOf } from './terminal';

export async function readProblem(args: Arguments, maxOrder?: number): Promise<[a: MatrixFile, b?: MatrixFile]> {
  const [fileA, fileB] = args.files;
  const a = await readSquare(fileA, args, maxOrder);
  if (fileB === undefined) return [a];
  const fits = ({ nrows, ncols }: MatrixFile): boolean => nrows === a.nrows && ncols === a.ncols;
  const b = await readCompanion(fileB, args, fits, maxOrder);
  if (fits(b)) return [a, b];
  throw new Error(`${nameOf(fileA)} is ${a.nrows}×${a.ncols}, but ${nameOf(fileB)} is ${b.nrows}×${b.ncols}`);
}

function columnsOf(vectors: readonly SplitVector[]): DenseMatrix {
  const [nrows, ncols] = [vectors[0].re.length, vectors.length];
  const complex = vectors.some(({ im }) => im !== null);
  const length = (complex ? 2 : 1) * nrows;
  const data = new Float64Array(length * ncols);
  vectors.forEach(({ re, im }, j) => data.set(complex ? interleave(re, im ?? undefined) : re, j * length));
  return { nrows, ncols, data, complex };
}

/** Writes the files of --vectors and --plot, if they were asked for. */
export function writeSpectrum(args: Arguments, rows: readonly EigenvalueRow[], vectors: () => SplitVector[]): void {
  const comment = 'Column j is the right eigenvector of eigenvalue j.';
  writeOutputs([
    [args.text('vectors'), matrixContents(args.text('vectors'), () => columnsOf(vectors()), { comment })],
    [args.text('plot'), (emit) => emit(spectrumPlot(`Eigenvalues of ${shortNames(args.files)}`, rows))],
  ]);
}
