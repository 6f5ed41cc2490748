/**
 * How WebAssembly is embedded: compressed, as text. A byte c below `FAR` is followed by c + 1 plain bytes.
 * Any other repeats earlier bytes. Below `NEAR`, it has their number and the next two bytes how far back they lie. From
 * `NEAR` on, it has their number in three bits, and the distance in its last four and the next byte.
 */
export const FAR = 32;
export const NEAR = 128;
export const LEAST_REPEAT = 3;

/** Two characters hold 13 bits. They start at this code, and pass over the backslash. */
export const FIRST_CHARACTER = 35;
export const RADIX = 91;

export function unpack(text: string): Uint8Array<ArrayBuffer> {
  let [at, bits, bitCount] = [0, 0, 0];
  function digit(): number {
    const code = text.charCodeAt(at++);
    return code - FIRST_CHARACTER - (code > 92 ? 1 : 0);
  }
  function next(): number {
    if (bitCount < 8) {
      bits = (bits << 13) | (RADIX * digit() + digit());
      bitCount += 13;
    }
    bitCount -= 8;
    return (bits >> bitCount) & 255;
  }
  const bytes = new Uint8Array((next() << 16) | (next() << 8) | next());
  for (let size = 0; size < bytes.length;) {
    const code = next();
    if (code < FAR) for (let k = 0; k <= code; k++) bytes[size++] = next();
    else {
      const distance = 256 * (code < NEAR ? next() : code & 15) + next();
      const end = size + LEAST_REPEAT + (code < NEAR ? code - FAR : (code - NEAR) >> 4);
      for (; size < end; size++) bytes[size] = bytes[size - distance];
    }
  }
  return bytes;
}
