import { LEAST_REPEAT } from '../../lib/unpack';

const MOST_REPEAT = 127 + LEAST_REPEAT;
const FARTHEST = 2 ** 16 - 1;

/** The inverse of `unpack`. Unrolled kernels repeat themselves, so greedy matching takes a third or more off them. */
export function pack(bytes: Uint8Array): string {
  const packed: number[] = [];
  const earlier = new Map<string, number[]>();
  let pending: number[] = [];
  function flush(): void {
    if (pending.length > 0) packed.push(pending.length - 1, ...pending);
    pending = [];
  }
  const keyAt = (at: number): string => bytes.subarray(at, at + LEAST_REPEAT).join();
  for (let at = 0; at < bytes.length;) {
    let [length, distance] = [1, 0];
    for (const from of earlier.get(keyAt(at)) ?? []) {
      let same = 0;
      while (same < MOST_REPEAT && at + same < bytes.length && bytes[from + same] === bytes[at + same]) same++;
      if (same >= Math.max(length, LEAST_REPEAT) && at - from <= FARTHEST) [length, distance] = [same, at - from];
    }
    if (distance > 0) {
      flush();
      packed.push(128 + length - LEAST_REPEAT, distance >> 8, distance & 255);
    } else if (pending.push(bytes[at]) === 128) flush();
    for (const end = at + length; at < end; at++)
      earlier.set(keyAt(at), [...(earlier.get(keyAt(at)) ?? []).slice(-63), at]);
  }
  flush();
  return Buffer.from(packed).toString('base64');
}
