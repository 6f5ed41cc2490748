/** Output files, which are replaced whole or not at all. */
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { printable } from '../io/errors';
import { emitMatrixMarket } from '../io/market/write';
import { emitNpy } from '../io/npy/write';
import type { DenseMatrix } from '../io/types';
import { type Arguments, UsageError } from './arguments';
import { fileError } from './file-error';

/** Produces a file piece by piece. */
export type Contents = (emit: (piece: string | Uint8Array) => void) => void;

/** A matrix as .npy if the file's name says so, and otherwise as Matrix Market. */
export function matrixContents(
  file: string | undefined,
  matrix: () => DenseMatrix,
  { comment, asVector = false }: { comment?: string; asVector?: boolean },
): Contents {
  return (emit) =>
    /\.npy(?:\.gz)?$/i.test(file ?? '') ? emitNpy(matrix(), asVector, emit) : emitMatrixMarket(matrix(), comment, emit);
}

function statusOf(file: string): fs.Stats | undefined {
  return fs.statSync(file, { throwIfNoEntry: false });
}

/** The path behind any symbolic link, since the link itself should survive. */
function resolve(file: string): string {
  return fs.existsSync(file) ? fs.realpathSync(file) : path.resolve(file);
}

function attempt<T>(file: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    throw fileError(`cannot write ${printable(file)}`, cause);
  }
}

/** Refuses, before the work starts, output files that cannot be written or would replace another file of this run. */
export function checkOutputs(args: Arguments, options: readonly string[]): void {
  const taken = args.files.filter((file) => file !== '-').map(resolve);
  for (const option of options) {
    const file = args.text(option);
    if (file === undefined) continue;
    if (file === '-') throw new UsageError(`--${option} needs the name of a file`);
    const status = attempt(file, () => statusOf(file));
    if (status?.isDirectory()) throw new Error(`cannot write ${printable(file)}: is a directory`);
    if (status) attempt(file, () => fs.accessSync(file, fs.constants.W_OK));
    if (status && !status.isFile()) continue;
    const target = resolve(file);
    if (taken.includes(target))
      throw new UsageError(`--${option} names ${printable(file)}, which this run already uses`);
    attempt(file, () => fs.accessSync(path.dirname(target), fs.constants.W_OK));
    taken.push(target);
  }
}

function write(file: string, flags: string, mode: number | undefined, compress: boolean, contents: Contents): void {
  const descriptor = fs.openSync(file, flags, mode);
  try {
    contents((piece) => fs.writeFileSync(descriptor, compress ? gzipSync(piece) : piece));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Writes each named file beside its target, and moves them into place once all are complete. */
export function writeOutputs(outputs: readonly (readonly [file: string | undefined, contents: Contents])[]): void {
  const staged: { file: string; temporary: string; target: string }[] = [];
  try {
    for (const [file, contents] of outputs) {
      if (file === undefined) continue;
      const status = statusOf(file);
      const compress = file.endsWith('.gz');
      if (status && !status.isFile()) {
        // A device or a pipe must not be renamed over.
        attempt(file, () => write(file, 'w', undefined, compress, contents));
        continue;
      }
      const target = resolve(file);
      const temporary = path.join(path.dirname(target), `.lapack-ts-${randomUUID()}`);
      staged.push({ file, temporary, target });
      attempt(file, () => write(temporary, 'wx', status?.mode, compress, contents));
    }
    for (const { file, temporary, target } of staged) attempt(file, () => fs.renameSync(temporary, target));
  } finally {
    for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
  }
}
