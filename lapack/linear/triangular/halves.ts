/** Where a recursive algorithm splits a matrix of order n > 1: a large one at a whole number of gemm's tiles. */
export function leadingHalf(n: number): number {
  return n > 64 ? 8 * Math.round(n / 16) : n >> 1;
}
