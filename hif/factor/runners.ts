import { compiledStages } from '../../generated/kernels/hif-stages';
import type { CsrMatrix } from '../../sparse/csr';
import { widthOf } from '../../sparse/entries';
import { keepCompiled } from '../../sparse/shapes';
import { allocateCsr, entryCount } from '../../sparse/transform';
import { forgetRefusal, openRunner } from '../bridge/compiled-runner';
import { StageRunner } from '../bridge/runner';
import { arraysIn } from '../bridge/trees';
import type { StoredLevel } from '../apply/sweeps';
import type { HifLevel } from '../factors';
import { QuotientGraph } from '../preprocess/amd';
import { AssignmentSearch } from '../preprocess/assignment';
import { Crout, type CroutPlan } from './crout';
import { linesOf } from './lines';
import { SchurRows } from './schur';

/** From this many entries in A, or bytes in a level, WebAssembly repays its memory. */
const LEAST_ENTRIES = 10_000;
const LEAST_LEVEL_BYTES = 2 ** 19;
/** Three times what a 3D problem takes for each number in A. */
const BYTES_PER_NUMBER = 2048;
const LARGE_FOOTPRINT = 2 ** 28;
/** For the records of the calls, and the headers of the arrays. */
const SPARE_BYTES = 2 ** 16;

function open(bytes: number, repays: boolean): StageRunner {
  return openRunner(compiledStages, bytes + SPARE_BYTES, repays);
}

/** The runner that factors `a`. The host is asked for it even if it refused the last one. */
export function runnerFor(a: CsrMatrix): StageRunner {
  forgetRefusal();
  const entries = entryCount(a);
  return open(BYTES_PER_NUMBER * widthOf(a.complex) * (entries + a.nrows), entries >= LEAST_ENTRIES);
}

/** Whether to leave it once a level is done. The next one needs less, and the factors can use what it gives back. */
export const isWorthLeaving = (runner: StageRunner): boolean => runner.footprint > LARGE_FOOTPRINT;

/**
 * Moves a level out of the runner that made it, which is far larger and must not be kept alive. The level gets one
 * of its own, with room for the vectors of two `Sweeps`. Single precision is not compiled.
 */
export function store(level: HifLevel, from: StageRunner, mixed: boolean): StoredLevel {
  const bytes = [...new Set(arraysIn(level))].reduce((sum, array) => sum + array.byteLength, 0);
  const home = mixed ? new StageRunner() : open(bytes + 64 * level.n, bytes >= LEAST_LEVEL_BYTES);
  return { level: from.detach(home.adopt(level)), home };
}

/** Keeps the optimised code of the stages' classes from one level to the next, where they run as JavaScript. */
export function keepStagesCompiled(plan: CroutPlan): void {
  keepCompiled('stages', () => {
    const [empty, indices, values] = [allocateCsr(0, 0, 0, false), new Int32Array(0), new Float64Array(0)];
    const rows = linesOf(indices, values, indices);
    const borders = { lowerBorder: empty, pivots: values, upperBorder: empty };
    return [
      new AssignmentSearch(empty),
      new QuotientGraph({ size: 0, starts: empty.indptr, neighbours: indices }),
      new Crout(empty, rows, rows, 0, plan),
      new SchurRows({ corner: empty, ...borders }),
    ];
  });
}
