/**
 * How WebAssembly is embedded: compressed, in base64. A byte c below 128 is followed by c + 1 bytes to take as they are.
 * Any other repeats c − 128 + `LEAST_REPEAT` earlier bytes, from as far back as the next two bytes say.
 */
export const LEAST_REPEAT = 4;

export function unpack(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes: number[] = [];
  let at = 0;
  const next = (): number => text.charCodeAt(at++);
  while (at < text.length) {
    const code = next();
    if (code < 128) for (let k = 0; k <= code; k++) bytes.push(next());
    else {
      const from = bytes.length - (256 * next() + next());
      for (let k = 0; k < code - 128 + LEAST_REPEAT; k++) bytes.push(bytes[from + k]);
    }
  }
  return Uint8Array.from(bytes);
}
