/** Reports the errors of a Fortran routine in the terms of the C call. */
import type { Description } from '../../lib/description/types';
import { installedHandler, notifyHandler, setXerbla } from '../../lib/xerbla';
import { type Callable, invoke } from '../../lib/description/routines';
import { type Invoke } from '../functions';

/** @param at - The 0-based place of the argument in the C call. */
export function reportIllegal(signature: Description, at: number, reason: string): void {
  if (notifyHandler(signature.name, at + 1)) return;
  throw new RangeError(`${signature.name}: argument ${at + 1} (${signature.arguments[at].name}) ${reason}`);
}

/**
 * Calls the routine. Its messages and its reports to a handler get the C function's name, and that of its argument.
 *
 * @param sources - For each argument of the routine, its place in the C call.
 */
export function reportingAs(signature: Description, routine: Description, sources: number[], call: Callable): Invoke {
  function reworded(message: string): string {
    const [head, position, subject] = /^\w+: (?:argument (\d+)(?: \(\w+\))?|(\w+))/.exec(message) ?? [];
    const at = sources[position ? Number(position) - 1 : routine.arguments.findIndex(({ name }) => name === subject)];
    if (!head || at === undefined) return message;
    const { name } = signature.arguments[at];
    return `${signature.name}: ${position ? `argument ${at + 1} (${name})` : name}${message.slice(head.length)}`;
  }

  return (values) => {
    const handler = installedHandler();
    if (handler) setXerbla((_, position) => handler(signature.name, sources[position - 1] + 1));
    try {
      return invoke(call, values);
    } catch (error) {
      if (error instanceof Error) error.message = reworded(error.message);
      throw error;
    } finally {
      if (handler) setXerbla(handler);
    }
  };
}
