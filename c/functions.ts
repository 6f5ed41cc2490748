/** What the functions of CBLAS and LAPACKE have in common. */
import type { Callable } from '../lib/description/routines';
import type { Argument } from '../lib/description/types';

export type Invoke = (values: unknown[]) => unknown;

export const ROW_MAJOR = 101;
export const COLUMN_MAJOR = 102;

export const layoutArgument = (name: string): Argument => ({ name, type: 'integer', form: 'value', direction: 'in' });

/** A function that is prepared when it is first called, so that an import of thousands stays quick. */
export function preparedOnCall(name: string, prepare: () => Invoke): Callable {
  let prepared: Invoke | undefined;
  const call = (...values: unknown[]): unknown => (prepared ??= prepare())(values);
  return Object.defineProperty(call, 'name', { value: name });
}
