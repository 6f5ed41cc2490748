import { fullStorage } from '../../../blas/core/storage';
import type { Matrix } from '../../../lib/precision/views';
import { luCondition } from './gecon';
import { factorLu } from './getrf';
import { solveLu } from './getrs';
import type { LuFactors } from './lu-driver';

/** The LU factorization in full storage, as the expert driver takes it. */
export function fullLu(n: number, a: Matrix, pivots: Int32Array): LuFactors {
  return {
    entries: fullStorage(n, n, a),
    factor: () => factorLu(n, n, a, pivots),
    solve: (trans, nrhs, b) => solveLu(trans, n, nrhs, a, pivots, b),
    condition: (oneNorm, norm) => luCondition(oneNorm, n, a, norm),
  };
}
