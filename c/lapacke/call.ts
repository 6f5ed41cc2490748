/** Makes the LAPACKE functions of a Fortran routine. */
import type { Description } from '../../lib/description/types';
import { notifyHandler } from '../../lib/xerbla';
import { type Callable, invoke, positionOf } from '../../lib/description/routines';
import { COLUMN_MAJOR, type Invoke, preparedOnCall, ROW_MAJOR } from '../functions';
import { inputWithNaN, LAPACKE_get_nancheck } from './nan-check';
import { callTransposed, shortLeadingDimension } from './row-major';
import { extractedOf, type Form, lapackeName, lapackeSignature } from './signature';
import { callExtracting } from './workspaces';

/** What gives the routine its arguments from those of the C call. A missing workspace is null, and its length 0. */
function argumentsFrom(signature: Description, routine: Description): (given: unknown[]) => unknown[] {
  const readers = routine.arguments.map(({ name, form }): Invoke => {
    const at = positionOf(signature, name);
    if (at < 0) return () => (form === 'value' ? 0 : null);
    return signature.arguments[at].form === form ? (given) => given[at] : (given) => Int32Array.of(given[at] as number);
  });
  return (given) => readers.map((read) => read(given));
}

function prepare(routine: Description, call: Callable, form: Form): Invoke {
  const signature = lapackeSignature(routine, form);
  const hasLayout = positionOf(signature, 'matrix_layout') === 0;
  const valuesOf = argumentsFrom(signature, routine);
  const results = form ? [] : extractedOf(routine);
  // The CS routines have a layout option of their own, which a row-major call overrides.
  const ownLayout = positionOf(routine, 'theta') >= 0 ? positionOf(routine, 'trans') : -1;

  function illegal(name: string): number {
    const position = positionOf(signature, name) + 1;
    notifyHandler(signature.name, position);
    return -position;
  }

  function compute(given: unknown[], values: unknown[]): unknown {
    if (results.length === 0) return invoke(call, values);
    const targets = given.slice(signature.arguments.length - results.length);
    return callExtracting(signature.name, routine, results, targets, values, (all) => invoke(call, all));
  }

  /** The layout moves each argument one place on. */
  function inC(result: unknown): unknown {
    if (routine.result !== 'info') return result ?? (signature.result ? 0 : undefined);
    return hasLayout && (result as number) < 0 ? (result as number) - 1 : result;
  }

  return (given) => {
    const isRowMajor = hasLayout && given[0] === ROW_MAJOR;
    if (hasLayout && !isRowMajor && given[0] !== COLUMN_MAJOR) return illegal('matrix_layout');
    const values = valuesOf(given);
    if (isRowMajor && ownLayout >= 0) values[ownLayout] = 'N';
    const spoiled = !form && LAPACKE_get_nancheck() && inputWithNaN(routine, values, isRowMajor);
    if (spoiled) return -1 - positionOf(signature, spoiled);
    if (!isRowMajor) return inC(compute(given, values));
    const short = shortLeadingDimension(routine, values);
    if (short >= 0) return illegal(routine.arguments[short].name);
    return inC(callTransposed(signature.name, routine, values, (copies) => compute(given, copies)));
  };
}

export function lapacke(routine: Description, call: Callable, form: Form = ''): Callable {
  return preparedOnCall(lapackeName(routine.name, form), () => prepare(routine, call, form));
}
