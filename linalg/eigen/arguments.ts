import { isMatrixLike } from '../../io/source';

/** B and the options of a call `f(A, B?, options?)`. */
export function splitArguments<Options extends object>(
  second: unknown,
  third?: Options,
): [b: unknown, options: Options] {
  const isPair = third !== undefined || isMatrixLike(second);
  return [isPair ? second : undefined, ((isPair ? third : second) ?? {}) as Options];
}
