/** Runs a computation on its operands, moving them into the heap and back when the work repays it. */
import type { Arena } from '../arena';
import { counts, type Heap, returnHeap, takeHeap, useHeap, wantsHeap } from '../heap';
import { scratchArena } from '../scratch-arena';
import { BYTES } from './machine';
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
  for (const { length, count } of operands) bytes += paddedStride(length) * count * BYTES + 16;
  const taken = takeHeap(bytes, bytes * (1 + SCRATCH_FACTOR) + SCRATCH_BYTES);
  if (taken === null) counts.slowCalls++;
  return taken;
}

function computeInHeap<Result>(arena: Arena, operands: Operand[], compute: () => Result): Result {
  const homes = operands.map((operand) => {
    const stride = paddedStride(operand.length);
    const offset = (arena.take(stride * operand.count * BYTES) / BYTES) | 0;
    return relocate(operand, { data: arena.f64, offset, stride }, true);
  });
  const result = compute();
  for (let i = 0; i < operands.length; i++) relocate(operands[i], homes[i], operands[i].written);
  return result;
}

type Place = Pick<Vector, 'data' | 'offset' | 'stride'>;

/** Points the operand's view at `target`, and returns where it pointed before. */
function relocate({ view, length, count, triangle }: Operand, target: Place, withContents: boolean): Place {
  const source = { data: view.data, offset: view.offset, stride: view.stride };
  if (withContents && triangle) copyTriangle(triangle, count, view.width, source, target);
  else if (withContents && source.stride === length && target.stride === length)
    copyRuns(length * count, 1, source, target);
  else if (withContents) copyRuns(length, count, source, target);
  view.data = target.data;
  view.offset = target.offset;
  view.stride = target.stride;
  return source;
}

function copyRuns(length: number, count: number, source: Place, target: Place): void {
  for (let run = 0; run < count; run++) copyRun(run, 0, length, source, target);
}

function copyTriangle(triangle: 'U' | 'L', n: number, width: number, source: Place, target: Place): void {
  for (let j = 0; j < n; j++) {
    if (triangle === 'U') copyRun(j, 0, (j + 1) * width, source, target);
    else copyRun(j, j * width, (n - j) * width, source, target);
  }
}

function copyRun(run: number, first: number, length: number, source: Place, target: Place): void {
  const from = source.data;
  const to = target.data;
  const p = source.offset + run * source.stride + first;
  const q = target.offset + run * target.stride + first;
  if (length > 48) to.set(from.subarray(p, p + length), q);
  else for (let i = 0; i < length; i++) to[q + i] = from[p + i];
}
