/** Finding one's way in a description, and calling the routine that it describes. */
import type { Description } from './types';

/** A routine or a C function, whose arguments only its description knows. */
export type Callable = (...args: never[]) => unknown;

/** The name without its precision: `gemv`. */
export const stemOf = ({ doubleName }: Pick<Description, 'doubleName'>): string => doubleName.slice(1);

export const positionOf = (description: Description, wanted: string): number =>
  description.arguments.findIndex(({ name }) => name === wanted);

export const invoke = (routine: Callable, values: unknown[]): unknown => routine(...(values as never[]));
