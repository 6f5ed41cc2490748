/** The arena from which the running call takes its temporaries: the heap if it runs there, else a small plain one. */
import { Arena } from './arena';

const PLAIN_BYTES = 2 ** 20;

let plain: Arena | undefined;
let current: Arena | null = null;

export function scratchArena(): Arena {
  return current ?? (plain ??= new Arena(new ArrayBuffer(PLAIN_BYTES), 0));
}

/** Makes `arena` the source of temporaries (null for the plain one) and returns the previous choice. */
export function useArena(arena: Arena | null): Arena | null {
  const previous = current;
  current = arena;
  return previous;
}
