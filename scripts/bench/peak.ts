// Measures what one core can do with 128-bit vectors and no fused multiply-add.
import { bestTimes, secondsOf } from './timing';

// Enough independent chains to hide the latency, and few enough to stay in the registers. A step has as many additions
// as multiplications, but they are quicker and need fewer chains.
const PRODUCTS = 8;
const SUMS = 4;
const CHAINS = PRODUCTS + SUMS;
// Short runs, so that the optimizing compiler takes over early and some run is never interrupted.
const STEPS = 2e5;

function source(): string {
  const each = (line: (i: number) => string, length = CHAINS): string =>
    Array.from({ length }, (_, i) => line(i)).join('\n');
  const advance = (i: number, operation: string): string => `x${i} = f64x2.${operation}(x${i}, c);`;
  return `export function spin(steps: i32, nearOne: f64): f64 {
    const c = f64x2.splat(nearOne);
    ${each((i) => `let x${i} = f64x2.splat(nearOne + ${i});`)}
    for (let step = 0; step < steps; step++) {
      ${each((i) => advance(i, 'mul') + advance(PRODUCTS + (i % SUMS), 'add'), PRODUCTS)}
    }
    let sum: f64 = 0;
    ${each((i) => `sum += f64x2.extract_lane(x${i}, 0) + f64x2.extract_lane(x${i}, 1);`)}
    return sum;
  }`;
}

/** Double-precision operations a second. */
export async function measurePeak(): Promise<number> {
  const { compileString } = await import('assemblyscript/asc');
  const { binary, error } = await compileString(source(), { enable: ['simd'], optimizeLevel: 3, runtime: 'stub' });
  if (!binary) throw error;
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(binary)));
  const spin = exports.spin as (steps: number, nearOne: number) => number;
  const [seconds] = bestTimes([() => secondsOf(STEPS, () => spin(STEPS, 1 + 1e-12))], 200);
  return (4 * PRODUCTS * STEPS) / seconds;
}
