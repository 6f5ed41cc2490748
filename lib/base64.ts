const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** The bytes of embedded WebAssembly. `atob` would do, but a `vm` context or an audio worklet has none. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const values = new Uint8Array(128);
  for (let k = 0; k < DIGITS.length; k++) values[DIGITS.charCodeAt(k)] = k;
  const digitCount = text.endsWith('=') ? text.indexOf('=') : text.length;
  const bytes = new Uint8Array((3 * digitCount) >> 2);
  for (let k = 0; k < bytes.length; k++) {
    const at = Math.floor((4 * k) / 3);
    bytes[k] = ((values[text.charCodeAt(at)] << 6) | values[text.charCodeAt(at + 1)]) >> (4 - 2 * (k % 3));
  }
  return bytes;
}
