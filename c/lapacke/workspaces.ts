/** The workspace of a plain LAPACKE function: none, unless it carries results. */
import { describe, typedArrayName } from '../../lib/arguments';
import { lengthOf, type Scalars, scalarsOf } from '../../lib/description/layout';
import type { Description, Sizes } from '../../lib/description/types';
import { arrayTypeOf, type Reals, widthOf } from '../../lib/description/arrays';
import { positionOf, stemOf } from '../../lib/description/routines';
import { type Invoke } from '../functions';
import type { Extracted } from './signature';

/** Lengths that serve every job, for the routines whose results lie in a workspace that has a length argument. */
const LENGTHS: Record<string, (sizes: Sizes) => Sizes> = {
  gesvd: ({ m, n }) => ({ lwork: 1 + 5 * Math.min(m, n) + Math.max(m, n) }),
  gesvj: ({ m, n }) => ({ lwork: 6 + m + n, lrwork: 6 + n }),
  gejsv: ({ m, n }) => ({ lwork: 7 + 2 * m + 6 * n + 2 * n * n, lrwork: 7 + 2 * m }),
};

/** Gives the routine one of its workspaces, and that workspace's length if it asks for it. */
function provide(routine: Description, name: string, values: unknown[], scalars: Scalars): Reals {
  const at = positionOf(routine, name);
  const argument = routine.arguments[at];
  const sizes = { ...scalars.sizes, ...LENGTHS[stemOf(routine)]?.(scalars.sizes) };
  const length = Math.max(1, lengthOf(argument, { ...scalars, sizes }) || 0);
  if (routine.arguments[at + 1]?.name === `l${name}`) values[at + 1] = length;
  return (values[at] = new (arrayTypeOf(argument, routine))(widthOf(argument) * length) as Reals);
}

function checkResult(name: string, result: Extracted, value: unknown, Type: { name: string }, length: number): void {
  if (typedArrayName(value) !== Type.name) {
    throw new TypeError(`${name}: ${result.name} must be a ${Type.name}, but got ${describe(value)}`);
  }
  const given = (value as Reals).length;
  if (given < length) throw new RangeError(`${name}: ${result.name} needs ${length} elements, but has ${given}`);
}

/**
 * Calls the routine with the workspaces that hold the results, and copies those to `targets`. A target may be null.
 *
 * @param name - Of the C function.
 */
export function callExtracting(
  name: string,
  routine: Description,
  results: Extracted[],
  targets: unknown[],
  values: unknown[],
  call: Invoke,
): number {
  const scalars = scalarsOf(routine, values);
  const copies = results.flatMap((result, k) => {
    const length = lengthOf(result, scalars);
    if (targets[k] === null || !(length > 0)) return [];
    checkResult(name, result, targets[k], arrayTypeOf(result, routine), length);
    const target = targets[k] as Reals;
    const workspace = provide(
      routine,
      result.from === 'work' && routine.isComplex ? 'rwork' : result.from,
      values,
      scalars,
    );
    if (result.direction === 'inout') workspace[0] = target[0];
    return () => target.set(workspace.subarray(result.start, result.start + length));
  });
  const info = call(values) as number;
  if (info >= 0) for (const copy of copies) copy();
  return info;
}
