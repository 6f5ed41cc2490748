/** Random numbers from the multiplicative generator s ← a s modulo 2⁴⁸. A seed is s, as four digits to base 4096. */
import type { ArrayArgument, Call } from '../../lib/precision/call';
import { stored } from '../../lib/precision/machine';
import { markScratch, releaseScratch, scratchVector } from '../../lib/precision/scratch';
import { COMPLEX, REAL, type Vector } from '../../lib/precision/views';

/** Fishman's multiplier (Math. Comp. 54, 1990). */
const MULTIPLIER = 33_952_834_046_453;
const MODULUS = 2 ** 48;
const HALF_WORD = 2 ** 24;
const BASE = 4096;
/** 2 in each digit: what a seed gains when one of its numbers rounds to 1. */
const NUDGE = 0x002_002_002_002;
/** The most numbers drawn from one seed. A nudge acts on the seed, so the batches are part of the stream. */
const BATCH = 128;

/** The values of IDIST. The last two are for complex vectors only. */
export const UNIFORM_POSITIVE = 1;
export const UNIFORM_SIGNED = 2;
export const NORMAL = 3;
export const UNIT_DISC = 4;
export const UNIT_CIRCLE = 5;

/** x y modulo 2⁴⁸, by halves whose products are exact. */
function times(x: number, y: number): number {
  const xHigh = Math.floor(x / HALF_WORD);
  const yHigh = Math.floor(y / HALF_WORD);
  const xLow = x - xHigh * HALF_WORD;
  const yLow = y - yHigh * HALF_WORD;
  const product = ((Math.imul(xHigh, yLow) + Math.imul(xLow, yHigh)) & (HALF_WORD - 1)) * HALF_WORD + xLow * yLow;
  return product < MODULUS ? product : product - MODULUS;
}

/** s / 2⁴⁸, rounded to the working precision as each digit joins, from the last. The last two are exact. */
function fraction(state: number): number {
  const high = Math.floor(state / HALF_WORD);
  const tail = stored((high & (BASE - 1)) + (state / HALF_WORD - high));
  return stored((high >> 12) + tail / BASE) / BASE;
}

/** Fills the real x with one batch of numbers from (0, 1), and advances the seed. */
function drawBatch(seed: Int32Array, n: number, x: Vector): void {
  let start = 0;
  for (let k = 0; k < 4; k++) start = (((start * BASE) % MODULUS) + seed[k] + MODULUS) % MODULUS;
  let state = start;
  for (let i = 0, power = 1; i < n; i++) {
    power = times(power, MULTIPLIER);
    while (fraction((state = times(start, power))) === 1) start = (start + NUDGE) % MODULUS;
    x.set(i, fraction(state));
  }
  for (let k = 3; k >= 0; k--, state = Math.floor(state / BASE)) seed[k] = state % BASE;
}

/** Element i of x from the uniform numbers u and v. The normal distribution is Box and Muller's. */
function setFromPair(distribution: number, u: number, v: number, x: Vector, i: number): void {
  if (distribution === UNIFORM_POSITIVE) return x.setComplex(i, u, v);
  if (distribution === UNIFORM_SIGNED) return x.setComplex(i, 2 * u - 1, 2 * v - 1);
  const radius = distribution === UNIT_CIRCLE ? 1 : Math.sqrt(distribution === NORMAL ? -2 * Math.log(u) : u);
  const angle = stored(stored(2 * Math.PI) * v);
  if (x.width === REAL) x.set(i, radius * Math.cos(angle));
  else x.setComplex(i, radius * Math.cos(angle), radius * Math.sin(angle));
}

/** Fills x with the reference's stream for this seed, and advances the seed. An unknown distribution does only that. */
export function fillRandom(distribution: number, seed: Int32Array, n: number, x: Vector): void {
  const mark = markScratch();
  const uniform = scratchVector(BATCH, REAL);
  const inPairs = x.width === COMPLEX || distribution === NORMAL;
  const known = distribution >= UNIFORM_POSITIVE && distribution <= (x.width === REAL ? NORMAL : UNIT_CIRCLE);
  for (let first = 0; first < n; first += BATCH / 2) {
    const count = Math.min(BATCH / 2, n - first);
    drawBatch(seed, inPairs ? 2 * count : count, uniform);
    for (let i = 0; known && i < count; i++) {
      if (inPairs) setFromPair(distribution, uniform.get(2 * i), uniform.get(2 * i + 1), x, first + i);
      else x.set(first + i, distribution === UNIFORM_SIGNED ? 2 * uniform.get(i) - 1 : uniform.get(i));
    }
  }
  releaseScratch(mark);
}

/**
 * Fills a {real|complex} vector with random numbers: for each seed, those of reference LAPACK.
 *
 * @param idist - 1 for uniform on (0, 1), 2 for uniform on (−1, 1), 3 for standard normal{|, each in both parts; 4 for
 *   uniform on the unit disc, 5 on the unit circle}.
 * @param iseed - [inout 4] Four integers from 0 to 4095, the last one odd; receives the seed for the next call.
 * @param n - Number of elements.
 * @param x - [out n] Receives the numbers.
 * @routines dlarnv zlarnv
 * @category Auxiliaries
 */
export function larnv(call: Call, idist: number, iseed: Int32Array, n: number, x: ArrayArgument): void {
  call.sizes({ idist, n });
  if (n <= 0) return;
  const seed = call.integers('iseed', iseed, 4);
  const X = call.vector('x', x, n, 'out');
  call.run(0, () => fillRandom(idist, seed, n, X));
}

/**
 * Gives up to 128 random numbers, uniform on (0, 1): for each seed, those of reference LAPACK.
 *
 * @param iseed - [inout 4] Four integers from 0 to 4095, the last one odd; receives the seed for the next call.
 * @param n - How many. No more than 128 are drawn.
 * @param x - [out n] Receives the numbers.
 * @routines dlaruv
 * @category Auxiliaries
 */
export function laruv(call: Call, iseed: Int32Array, n: number, x: ArrayArgument): void {
  call.sizes({ n });
  if (n <= 0) return;
  const count = Math.min(n, BATCH);
  const seed = call.integers('iseed', iseed, 4);
  const X = call.vector('x', x, count, 'out');
  call.run(0, () => drawBatch(seed, count, X));
}
