/** Calls a routine on the conjugates of some of its scalars and vectors. */
import { scalarsOf, shapeOf, spanOf } from '../../lib/description/layout';
import type { Description, StridedShape } from '../../lib/description/types';
import { inputIm, inputRe, isComplexInput } from '../../lib/scalar';
import { type Reals, realsOf, zerosLike } from '../../lib/description/arrays';
import { positionOf } from '../../lib/description/routines';
import { type Invoke } from '../functions';

function conjugateInPlace(x: Reals, { length, increment }: StridedShape): void {
  const step = 2 * Math.abs(increment);
  for (let i = 0, at = 1; i < length; i++, at += step) x[at] = -x[at];
}

/** The conjugates, without gaps, in the order in which they lie in `x`. */
function conjugatedCopy(x: Reals, { length, increment }: StridedShape): Reals {
  const step = 2 * Math.abs(increment);
  const copy = zerosLike(x, 2 * length);
  for (let i = 0; i < length; i++) {
    copy[2 * i] = x[i * step];
    copy[2 * i + 1] = -x[i * step + 1];
  }
  return copy;
}

const isWhole = ({ length, increment }: StridedShape): boolean =>
  Number.isInteger(length) && length > 0 && Number.isInteger(increment) && increment !== 0;

/**
 * An input vector is copied, since it must not be written. A result is conjugated before and after. Whatever is wrong
 * stays as it is, for the routine to report.
 */
export function callConjugated(routine: Description, names: string[], values: unknown[], call: Invoke): unknown {
  const scalars = scalarsOf(routine, values);
  const results: [Reals, StridedShape][] = [];
  for (const name of names) {
    const at = positionOf(routine, name);
    const [argument, value] = [routine.arguments[at], values[at]];
    if (argument.form === 'value') {
      if (isComplexInput(value)) values[at] = [inputRe(value), -inputIm(value)];
      continue;
    }
    const shape = shapeOf(argument, scalars) as StridedShape;
    const x = realsOf(value, argument, routine);
    if (!x || !isWhole(shape) || x.length < 2 * spanOf(shape, 0)) continue;
    if (argument.direction !== 'in') results.push([x, shape]);
    else [values[at], values[at + 1]] = [conjugatedCopy(x, shape), Math.sign(shape.increment)];
  }
  for (const result of results) conjugateInPlace(...result);
  try {
    return call(values);
  } finally {
    for (const result of results) conjugateInPlace(...result);
  }
}
