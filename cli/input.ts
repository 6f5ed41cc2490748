import { createReadStream, statSync } from 'node:fs';
import path from 'node:path';
import { gunzip, type MatrixFile, readMatrix } from '../index';
import { printable } from '../io/errors';
import { MAX_BYTES, tooManyBytes } from '../io/limits';
import type { Arguments, OptionKinds } from './arguments';
import { fileError } from './file-error';

export const INPUT_OPTIONS: OptionKinds = { decimal: 'string', 'header-rows': 'string', 'label-columns': 'string' };

/** The option that settles each complaint of the readers. */
const REMEDIES: [RegExp, string][] = [
  [/decimal mark(;.*)?$/, '--decimal'],
  [/header rows$/, '--header-rows'],
  [/label columns$/, '--label-columns'],
];

/** A file's name in messages. */
export function nameOf(file: string): string {
  return file === '-' ? 'standard input' : printable(file);
}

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

/** Reads a matrix from a file, or from standard input for "-". `maxOrder` is a limit that --max-order can raise. */
export async function readInput(file: string, args: Arguments, maxOrder?: number): Promise<MatrixFile> {
  const options = {
    maxOrder,
    decimal: args.choice('decimal', ['.', ',']),
    headerRows: args.integer('header-rows', 0),
    labelColumns: args.integer('label-columns', 0),
  };
  try {
    return readMatrix(await gunzip(await readBytes(file)), options);
  } catch (cause) {
    const error = fileError(nameOf(file), cause);
    const remedies: typeof REMEDIES = [...REMEDIES, [new RegExp(`limit of ${maxOrder} rows`), '--max-order']];
    const remedy = remedies.find(([complaint]) => complaint.test(error.message));
    if (remedy) error.message += ` (see ${remedy[1]})`;
    throw error;
  }
}

/** `readInput` for a matrix that must be square and not empty. */
export async function readSquare(file: string, args: Arguments, maxOrder?: number): Promise<MatrixFile> {
  const matrix = await readInput(file, args, maxOrder);
  const { nrows, ncols } = matrix;
  if (nrows !== ncols) throw new Error(`${nameOf(file)}: the matrix must be square, but is ${nrows}×${ncols}`);
  if (nrows === 0) throw new Error(`${nameOf(file)}: the matrix is empty`);
  return matrix;
}
