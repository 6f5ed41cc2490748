import type { Field, Operand } from '../../dense/field';
import { largestMagnitude, moduli } from '../../dense/norms';

/** log₂ ‖|A|ᵏ‖₁ for k from 0 to `count`. With no signs to cancel, one product with a vector gives each exactly. */
export function logPowerNorms(field: Field, a: Operand, count: number): number[] {
  const n = a.nrows;
  const sizes = moduli(field, a);
  const peak = largestMagnitude(sizes) || 1;
  for (let k = 0; k < sizes.length; k++) sizes[k] /= peak;
  const logs = [0];
  let sums = new Float64Array(n).fill(1);
  for (let k = 0; k < count; k++) {
    const next = new Float64Array(n);
    for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) next[j] += sums[i] * sizes[i + j * n];
    const largest = largestMagnitude(next);
    logs.push(logs[k] + Math.log2(largest) + Math.log2(peak));
    sums = next.map((sum) => sum && sum / largest);
  }
  return logs;
}
