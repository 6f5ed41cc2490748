/** The inverse of `unpack`. Kernels repeat themselves, and shrink by a half. */
import { FAR, FIRST_CHARACTER, LEAST_REPEAT, NEAR, RADIX } from '../../lib/unpack';

/** One token: the bytes that it stands for, and those that say so. */
type Token = [length: number, code: number[]];

/** The longest and the farthest repeat of each kind. */
const [NEAR_LENGTH, NEAR_DISTANCE] = [LEAST_REPEAT + 7, 2 ** 12 - 1];
const [FAR_LENGTH, FAR_DISTANCE] = [LEAST_REPEAT + NEAR - FAR - 1, 2 ** 16 - 1];
/** So many earlier places are tried for a repeat. */
const TRIES = 128;

/** For each place, the cheapest repeat of each length that can start there. */
function repeatsIn(bytes: Uint8Array): Token[][] {
  const earlier = new Map<number, number[]>();
  return Array.from(bytes, (_, at) => {
    const key = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
    const places = earlier.get(key) ?? [];
    earlier.set(key, [at, ...places.slice(0, TRIES)]);
    const repeats: Token[] = [];
    // The nearest come first, so a later one only adds lengths.
    for (const from of places.filter((place) => at - place <= FAR_DISTANCE)) {
      const distance = at - from;
      let same = 0;
      while (same < FAR_LENGTH && at + same < bytes.length && bytes[from + same] === bytes[at + same]) same++;
      for (let extra = repeats.length; LEAST_REPEAT + extra <= same; extra++) {
        const isNear = LEAST_REPEAT + extra <= NEAR_LENGTH && distance <= NEAR_DISTANCE;
        const head = isNear ? [NEAR + 16 * extra + (distance >> 8)] : [FAR + extra, distance >> 8];
        repeats.push([LEAST_REPEAT + extra, [...head, distance & 255]]);
      }
    }
    return repeats;
  });
}

/** The shortest list of tokens, found from the end. */
function compress(bytes: Uint8Array): number[] {
  const repeats = repeatsIn(bytes);
  const cost = new Int32Array(bytes.length + 1);
  const best: Token[] = [];
  for (let at = bytes.length - 1; at >= 0; at--) {
    let run = 1;
    for (let k = 2; k <= FAR && at + k <= bytes.length; k++) if (k + cost[at + k] < run + cost[at + run]) run = k;
    const costOf = ([length, code]: Token): number => code.length + cost[at + length];
    const plain: Token = [run, [run - 1, ...bytes.subarray(at, at + run)]];
    best[at] = repeats[at].reduce((least, token) => (costOf(token) < costOf(least) ? token : least), plain);
    cost[at] = costOf(best[at]);
  }
  const packed = [bytes.length >> 16, (bytes.length >> 8) & 255, bytes.length & 255];
  for (let at = 0; at < bytes.length; at += best[at][0]) packed.push(...best[at][1]);
  return packed;
}

/** Text that needs no escape between double quotes. */
export function pack(bytes: Uint8Array): string {
  const character = (digit: number): string =>
    String.fromCharCode(FIRST_CHARACTER + digit + (FIRST_CHARACTER + digit >= 92 ? 1 : 0));
  const bits = compress(bytes)
    .map((byte) => byte.toString(2).padStart(8, '0'))
    .join('');
  return bits.replace(/.{1,13}/g, (group) => {
    const value = parseInt(group.padEnd(13, '0'), 2);
    return character(Math.floor(value / RADIX)) + character(value % RADIX);
  });
}
