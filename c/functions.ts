/** What the functions of CBLAS and LAPACKE have in common. */
import type { Argument, Description } from '../lib/description/types';

/** A routine or a C function, whose arguments only its description knows. */
export type Callable = (...args: never[]) => unknown;

export type Invoke = (values: unknown[]) => unknown;

export const ROW_MAJOR = 101;
export const COLUMN_MAJOR = 102;

export const layoutArgument = (name: string): Argument => ({ name, type: 'integer', form: 'value', direction: 'in' });

/** The name without its precision: `gemv`. */
export const stemOf = ({ doubleName }: Pick<Description, 'doubleName'>): string => doubleName.slice(1);

export const positionOf = (description: Description, wanted: string): number =>
  description.arguments.findIndex(({ name }) => name === wanted);

export const invoke = (routine: Callable, values: unknown[]): unknown => routine(...(values as never[]));

/** A function that is prepared when it is first called, so that an import of thousands stays quick. */
export function preparedOnCall(name: string, prepare: () => Invoke): Callable {
  let prepared: Invoke | undefined;
  const call = (...values: unknown[]): unknown => (prepared ??= prepare())(values);
  return Object.defineProperty(call, 'name', { value: name });
}
