import { builtin } from '../lib/host';
import { startsWith } from './decode';
import { MatrixFormatError } from './errors';
import { MAX_BYTES, tooManyBytes } from './limits';

/** Output is kept as it comes up to this size. More than that is first measured, so that a bomb costs no memory. */
const TRUSTED_BYTES = 32_000_000;
const PIECE_BYTES = 1 << 16;

type Streams = Pick<typeof globalThis, 'DecompressionStream' | 'ReadableStream'>;

/** jsdom hides Node's streams. */
function streams(): Streams {
  if (typeof DecompressionStream === 'function' && typeof ReadableStream === 'function') return globalThis;
  const hidden = builtin<Streams>('node:stream/web');
  if (!hidden) throw new Error('gunzip: this host has no DecompressionStream');
  return hidden;
}

async function* inflate(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  const { DecompressionStream, ReadableStream } = streams();
  let start = 0;
  const source = new ReadableStream({
    pull: (stream) =>
      start < bytes.length ? stream.enqueue(bytes.slice(start, (start += PIECE_BYTES))) : stream.close(),
  });
  const reader = source.pipeThrough(new DecompressionStream('gzip')).getReader();
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) yield chunk.value;
  } catch {
    throw new MatrixFormatError('the gzip data is damaged or truncated');
  } finally {
    // Cancelling a stream that has failed only repeats its error.
    await reader.cancel().catch(() => undefined);
  }
}

/**
 * Decompresses the contents of a `.gz` file, and returns any other bytes as they are, so that
 * `readMatrix(await gunzip(bytes))` reads both.
 *
 * @throws MatrixFormatError if the data is damaged or expands past 500 MB
 */
export async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError('gunzip: expected a Uint8Array');
  if (!startsWith(bytes, '\x1f\x8b')) return bytes;
  const kept: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of inflate(bytes)) {
    size += chunk.length;
    if (size > MAX_BYTES) throw tooManyBytes('the decompressed input');
    if (size <= TRUSTED_BYTES) kept.push(chunk);
  }
  const result = new Uint8Array(size);
  let offset = 0;
  for await (const chunk of size <= TRUSTED_BYTES ? kept : inflate(bytes)) {
    result.set(chunk, offset);
    offset += chunk.length;
  }
  return result;
}
