import { createReadStream, statSync } from 'node:fs';
import path from 'node:path';
import { gunzip, type MatrixFile, MatrixFormatError, readMatrix, type ReadOptions } from '../index';
import { MAX_BYTES, tooManyBytes } from '../io/limits';
import type { Arguments, OptionKinds } from './arguments';
import { fileError } from './file-error';
import { nameOf, warn } from './terminal';

export const INPUT_OPTIONS: OptionKinds = { decimal: 'string', 'header-rows': 'string', 'label-columns': 'string' };

/** Beyond this order a dense problem takes many minutes and gigabytes, which nobody should get by accident. */
export const DEFAULT_MAX_ORDER = 5000;

/** The option that settles each complaint of the readers. */
const REMEDIES: [RegExp, string][] = [
  [/decimal mark(;.*)?$/, '--decimal'],
  [/header rows$/, '--header-rows'],
  [/header rows and of label columns$/, '--header-rows and --label-columns'],
  [/label columns$/, '--label-columns'],
];

function withRemedy(message: string, remedies = REMEDIES): string {
  const remedy = remedies.find(([complaint]) => complaint.test(message));
  return remedy ? `${message} (see ${remedy[1]})` : message;
}

const warnAbout = (file: string, doubt: string): void => warn(`${nameOf(file)}: ${withRemedy(doubt)}`);

/** The names of the files without their folders, for a plot's title. */
export function shortNames(files: readonly string[]): string {
  return files.map((file) => path.basename(nameOf(file))).join(' and ');
}

async function readBytes(file: string): Promise<Uint8Array> {
  if (file !== '-' && statSync(file).size > MAX_BYTES) throw tooManyBytes('the file');
  const chunks: Buffer[] = [];
  let size = 0;
  // A pipe has no size to ask for.
  for await (const chunk of file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 1 << 20 })) {
    size += chunk.length;
    if (size > MAX_BYTES) throw tooManyBytes('the input');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The options of the readers. `maxOrder` is a limit that --max-order can raise. */
function readOptions(args: Arguments, maxOrder?: number): ReadOptions {
  return {
    maxOrder,
    decimal: args.choice('decimal', ['.', ',']),
    headerRows: args.integer('header-rows', 0),
    labelColumns: args.integer('label-columns', 0),
  };
}

/** Parses a file, or standard input for "-". An error names the file, and the option that would settle it. */
async function parseFile(
  file: string,
  { maxOrder }: ReadOptions,
  parse: (bytes: Uint8Array) => MatrixFile,
): Promise<MatrixFile> {
  try {
    return parse(await gunzip(await readBytes(file)));
  } catch (cause) {
    const error = fileError(nameOf(file), cause);
    error.message = withRemedy(error.message, [...REMEDIES, [new RegExp(`limit of ${maxOrder} rows`), '--max-order']]);
    throw error;
  }
}

/**
 * Reads the second file, b or B. It need not be laid out like A, so --header-rows and --label-columns each hold for it
 * only if that gives it the shape that `fits`. If nothing does, it is read without them.
 */
export function readCompanion(
  file: string,
  args: Arguments,
  fits: (matrix: MatrixFile) => boolean,
  maxOrder?: number,
): Promise<MatrixFile> {
  const given = readOptions(args, maxOrder);
  const { headerRows, labelColumns, ...plain } = given;
  const layouts: ReadOptions[] = [given, { ...plain, headerRows }, { ...plain, labelColumns }];
  return parseFile(file, given, (bytes) => {
    for (const options of layouts.filter((layout) => (layout.headerRows ?? layout.labelColumns) !== undefined)) {
      try {
        const matrix = readMatrix(bytes, options);
        if (fits(matrix)) return matrix;
      } catch (error) {
        if (!(error instanceof MatrixFormatError)) throw error;
      }
    }
    const doubts: string[] = [];
    const matrix = readMatrix(bytes, { ...plain, onWarning: (doubt) => doubts.push(doubt) });
    // The right shape settles a doubt about the layout.
    for (const doubt of doubts) if (!fits(matrix) || withRemedy(doubt) === doubt) warnAbout(file, doubt);
    return matrix;
  });
}

/** Reads A, which must not be empty. */
export async function readFirst(file: string, args: Arguments, maxOrder?: number): Promise<MatrixFile> {
  const options = { ...readOptions(args, maxOrder), onWarning: (doubt: string) => warnAbout(file, doubt) };
  const matrix = await parseFile(file, options, (bytes) => readMatrix(bytes, options));
  if (matrix.nrows === 0 || matrix.ncols === 0) throw new Error(`${nameOf(file)}: the matrix is empty`);
  return matrix;
}

export async function readSquare(file: string, args: Arguments, maxOrder?: number): Promise<MatrixFile> {
  const matrix = await readFirst(file, args, maxOrder);
  const { nrows, ncols } = matrix;
  if (nrows !== ncols) throw new Error(`${nameOf(file)}: the matrix must be square, but is ${nrows}×${ncols}`);
  return matrix;
}
