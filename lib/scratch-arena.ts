/** The arena from which the running call takes its temporaries: the heap if it runs there, else a small plain one. */
import { Arena } from './arena';
import { heap } from './heap';

const PLAIN_BYTES = 2 ** 20;

let plain: Arena | undefined;

export function scratchArena(): Arena {
  return heap.open !== null ? heap.open.arena : (plain ??= new Arena(new ArrayBuffer(PLAIN_BYTES), 0));
}
