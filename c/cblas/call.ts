/** Makes the CBLAS function of a Fortran routine. */
import { describe } from '../../lib/arguments';
import type { Description } from '../../lib/description/types';
import { arrayTypeOf, realsOf } from '../../lib/description/arrays';
import { type Callable, positionOf } from '../../lib/description/routines';
import { COLUMN_MAJOR, type Invoke, preparedOnCall, ROW_MAJOR } from '../functions';
import { callConjugated } from './conjugation';
import { CblasConjTrans } from './constants';
import { reportIllegal, reportingAs } from './errors';
import { partnerOf, transposedLetters, type Transposition, transpositionOf } from './row-major';
import { cblasName, cblasSignature, ENUMERATIONS, letterOf } from './signature';

/** The call in one layout. Without a transposition, it only turns the constants into letters. */
function inLayout(signature: Description, routine: Description, call: Callable, change?: Transposition): Invoke {
  const sources = routine.arguments.map(({ name }) => positionOf(signature, change ? partnerOf(name, change) : name));
  const options = routine.arguments.flatMap(({ name, type }, at) => {
    if (type !== 'character') return [];
    const enumeration = ENUMERATIONS[name];
    const letters = change ? transposedLetters(name, enumeration.letters, change) : enumeration.letters;
    return { at, ...enumeration, letters };
  });
  // An illegal option is reported in the order of the C call.
  options.sort((one, other) => sources[one.at] - sources[other.at]);
  const reporting = reportingAs(signature, routine, sources, call);
  const trans = positionOf(signature, 'trans');

  return (given) => {
    const values = sources.map((source) => given[source]);
    for (const option of options) {
      const constant = values[option.at];
      values[option.at] = letterOf(option, constant);
      if (values[option.at]) continue;
      const reason = `must be one of ${option.names.join(', ')}, but got ${describe(constant)}`;
      return reportIllegal(signature, sources[option.at], reason);
    }
    if (!change?.conjugated || (change.onlyAdjoint && given[trans] !== CblasConjTrans)) return reporting(values);
    return callConjugated(routine, change.conjugated, values, reporting);
  };
}

function withLayout(signature: Description, routine: Description, call: Callable): Invoke {
  const byColumns = inLayout(signature, routine, call);
  const byRows = inLayout(signature, routine, call, transpositionOf(routine));
  return (given) => {
    if (given[0] === COLUMN_MAJOR) return byColumns(given);
    if (given[0] === ROW_MAJOR) return byRows(given);
    return reportIllegal(signature, 0, `must be CblasRowMajor or CblasColMajor, but got ${describe(given[0])}`);
  };
}

function withComplexResult(signature: Description, compute: Invoke): Invoke {
  const at = signature.arguments.length - 1;
  const argument = signature.arguments[at];
  return (given) => {
    const result = realsOf(given[at], argument, signature);
    if (!result) {
      const needed = arrayTypeOf(argument, signature).name;
      throw new TypeError(`${signature.name}: result must be a ${needed}, but got ${describe(given[at])}`);
    }
    if (result.length < 2) throw new RangeError(`${signature.name}: result needs 1 complex element, but has 0`);
    result.set(compute(given) as [re: number, im: number]);
  };
}

function prepare(routine: Description, call: Callable): Invoke {
  const signature = cblasSignature(routine);
  if (positionOf(signature, 'layout') === 0) return withLayout(signature, routine, call);
  const compute = inLayout(signature, routine, call);
  if (routine.result === 'complex') return withComplexResult(signature, compute);
  // The only integer result is an index, which C counts from 0.
  return routine.result === 'integer' ? (given) => Math.max(0, (compute(given) as number) - 1) : compute;
}

export function cblas(routine: Description, call: Callable): Callable {
  return preparedOnCall(cblasName(routine.name, routine.result === 'complex'), () => prepare(routine, call));
}
