/** Runs a computation on its operands, moving them into the heap and back when the work repays it. */
import type { Arena } from '../arena';
import { counts, heap, type Heap, returnHeap, takeHeap, useHeap, wantsHeap } from '../heap';
import { scratchArena } from '../scratch-arena';
import { BYTES } from './machine';
import { copyRun } from './runs';
import { paddedStride } from './scratch';
import type { Matrix, Vector } from './views';

/** A view as `count` runs of `length` adjacent reals, `view.stride` apart. */
export interface Operand {
  readonly view: Matrix | Vector;
  readonly length: number;
  readonly count: number;
  readonly written: boolean;
  /** The only part of a square matrix that is referenced, and so copied. */
  readonly triangle?: 'U' | 'L';
}

/** Room reserved for temporaries: a multiple of the operands, plus a constant. */
const SCRATCH_FACTOR = 4;
const SCRATCH_BYTES = 2 ** 24;
/** About a first-level cache. */
const CACHED_BYTES = 2 ** 15;

/** While `compute` runs, the operands' views point at their copies in the heap. */
export function runOn<Result>(operands: Operand[], repaysCopy: boolean, compute: () => Result): Result {
  const taken = wantsHeap(repaysCopy) ? reserve(operands) : null;
  const outer = useHeap(taken);
  const arena = scratchArena();
  const mark = arena.top;
  let completed = false;
  try {
    const result = taken === null ? compute() : computeInHeap(arena, operands, compute);
    completed = true;
    return result;
  } finally {
    arena.top = mark;
    useHeap(outer);
    if (taken !== null) returnHeap(taken, completed);
  }
}

function reserve(operands: Operand[]): Heap | null {
  let bytes = 0;
  for (const operand of operands) bytes += strideInHeap(operand) * operand.count * BYTES + 16;
  const taken = takeHeap(bytes, bytes * (1 + SCRATCH_FACTOR) + SCRATCH_BYTES);
  if (taken === null) counts.slowCalls++;
  return taken;
}

function computeInHeap<Result>(arena: Arena, operands: Operand[], compute: () => Result): Result {
  const homes = new Array<Place>(operands.length);
  for (let i = 0; i < operands.length; i++) {
    const { view, count } = operands[i];
    const stride = strideInHeap(operands[i]);
    const offset = (arena.take(stride * count * BYTES) / BYTES) | 0;
    homes[i] = { data: view.data, offset: view.offset, stride: view.stride };
    relocate(operands[i], { data: arena.f64, offset, stride }, true);
  }
  const result = compute();
  for (let i = 0; i < operands.length; i++) relocate(operands[i], homes[i], operands[i].written);
  return result;
}

/** A small operand stays in the cache whatever its stride, and without gaps it is copied in one piece. */
function strideInHeap({ length, count }: Operand): number {
  return length * count * BYTES <= CACHED_BYTES ? length : paddedStride(length);
}

type Place = Pick<Vector, 'data' | 'offset' | 'stride'>;

/** Points the operand's view at `target`. */
function relocate(operand: Operand, target: Place, withContents: boolean): void {
  const { view } = operand;
  if (withContents) copyOperand(operand, view.data, view.offset, view.stride, target);
  view.data = target.data;
  view.offset = target.offset;
  view.stride = target.stride;
}

function copyOperand(operand: Operand, from: Float64Array, p: number, step: number, target: Place): void {
  const { view, length, count, triangle } = operand;
  const { data: to, offset, stride } = target;
  const hasNoGaps = step === length && stride === length;
  const mayTakeAll = !triangle || (to === heap.f64 && length * count * BYTES <= CACHED_BYTES);
  if (hasNoGaps && mayTakeAll) return copyRun(length * count, from, p, to, offset);
  for (let j = 0, q = offset; j < count; j++, p += step, q += stride) {
    const first = triangle === 'L' ? j * view.width : 0;
    const end = triangle === 'U' ? (j + 1) * view.width : length;
    copyRun(end - first, from, p + first, to, q + first);
  }
}
