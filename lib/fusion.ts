/** Whether the host has relaxed SIMD's multiply-add, and rounds it only once. */

/** A module whose function `f` passes three numbers to `f64x2.relaxed_madd`. */
const PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 8, 1, 96, 3, 124, 124, 124, 1, 124, 3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0, 10, 22, 1, 20,
  0, 32, 0, 253, 20, 32, 1, 253, 20, 32, 2, 253, 20, 253, 135, 2, 253, 33, 0, 11,
];

let fault: string | null | undefined;

function probe(): string | null {
  try {
    const { f } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(PROBE))).exports;
    const step = 2 ** -30;
    const isFused = (f as (a: number, b: number, c: number) => number)(1 + step, 1 - step, -1) === -step * step;
    return isFused ? null : 'the processor has no fused multiply-add';
  } catch {
    return 'the host has no relaxed SIMD, for which Node 20 needs --experimental-wasm-relaxed-simd';
  }
}

/** Why the fused kernels cannot run; null if they can. */
export function fusionFault(): string | null {
  return fault === undefined ? (fault = probe()) : fault;
}
