/** Seeded calls of any routine, made from its description. */
import { arrayTypeOf, widthOf } from '../../lib/description/arrays';
import * as descriptions from '../../generated/descriptions';
import { lengthOf, scalarsOf, shapeOf } from '../../lib/description/layout';
import { findRoutines } from '../../scripts/build/routines';
import { seeded } from '../support/precisions';

export const ALL = Object.values(descriptions);

const routines = new Map(findRoutines().map((routine) => [routine.name, routine]));

/** The letters that the doc comment offers for an option. */
function lettersOf({ doubleName }, wanted) {
  const letters = (tag) => [...tag.text.matchAll(/'(\w)'/g)].map(([, letter]) => letter);
  const { parameters } = routines.get(doubleName);
  const own = letters(parameters.find(({ name }) => name === wanted).tag);
  if (wanted === 'uplo' && own.length < 2) return ['U', 'L'];
  // Some say "as that one".
  const others = parameters.filter(({ type }) => type === 'string').flatMap(({ tag }) => letters(tag));
  return own.length > 1 ? own : [...others, 'N'];
}

function valueOf(description, { name, type }, pick, largest) {
  const real = () => pick([0.5, -1.25, 2, 1]);
  if (type === 'character') return pick(lettersOf(description, name));
  if (type === 'string') return 'DGEQRF';
  if (type === 'logical') return pick([true, false]);
  if (type === 'callback') return (value) => [value].flat()[0] > 2;
  if (type === 'complex') return [real(), real()];
  if (type !== 'integer')
    return { vl: -9, vu: 9, abstol: 0, rcond: 1e-4, tola: 1e-5, tolb: 1e-5 }[name] ?? Math.abs(real());
  if (name.startsWith('ld')) return 0;
  if (name.startsWith('inc')) return pick([1, 2, -1]);
  if (/^(l[cri]?work|tsize|ltb|lhous2?)$/.test(name)) return /2stage|2st$|gelsd/.test(description.name) ? 3000 : 400;
  if (['ilo', 'il', 'isgn', 'ifst', 'k1'].includes(name)) return 1;
  return pick([...Array(largest + 1).keys(), largest]);
}

function integersFor(name, length, { n }) {
  const fixed = { iblock: 1, isplit: n, iseed: 1, jpvt: 0, kase: 0, ifst: 1, ilst: n }[name];
  return Array.from({ length }, (_, i) => fixed ?? i + 1);
}

/**
 * The arguments of a call with sizes up to `largest`, which may be illegal. Matrices are column-major, with padding.
 * Entries lie between 0.5 and 1, and are larger on the diagonal of a full matrix, so that many calls succeed.
 */
export function someCall(description, seed, largest) {
  const random = seeded(seed);
  const fraction = () => Math.abs(random()) % 1;
  const pick = (list) => list[Math.floor(fraction() * list.length)];
  const list = description.arguments;
  const values = list.map((argument) =>
    argument.form === 'value' ? valueOf(description, argument, pick, largest) : null,
  );
  const at = (wanted) => list.findIndex(({ name }) => name === wanted);
  if (at('ihi') >= 0 && list[at('ihi')].form === 'value') values[at('ihi')] = values[at('n')];
  list.forEach(({ name }, k) => name.startsWith('ld') && (values[k] = 3 * largest + 2 + (k % 2)));
  const scalars = scalarsOf(description, values);
  list.forEach((argument, k) => {
    if (argument.form === 'value') return;
    const array = new (arrayTypeOf(argument, description))(
      widthOf(argument) * Math.min(3000, Math.max(1, lengthOf(argument, scalars) || 0)),
    );
    if (argument.type === 'integer') array.set(integersFor(argument.name, array.length, scalars.sizes));
    else if (argument.type === 'character') array.fill('N'.charCodeAt(0));
    else if (argument.type === 'logical') array.forEach((_, i) => (array[i] = pick([0, 1])));
    else if (argument.direction !== 'work') array.forEach((_, i) => (array[i] = 0.5 + fraction() / 2));
    if (shapeOf(argument, scalars)?.storage === 'full') {
      const step = widthOf(argument) * (scalars.sizes[argument.leading] + 1);
      for (let i = 0; i < array.length; i += step) {
        array[i] += largest;
        // It refuses a pencil that is not triangular, or a complex diagonal.
        if (description.name.endsWith('tgevc')) array[i + 1] = 0;
      }
    }
    if (argument.name === 'w' && argument.direction === 'in') array.sort();
    values[k] = array;
  });
  return values;
}

export const copyOf = (values) => values.map((value) => (ArrayBuffer.isView(value) ? value.slice() : value));

/**
 * The first seeded calls that `run` accepts, with something to compute, and one with empty matrices. It returns a
 * negative number or throws for the others.
 */
export function legalCalls(description, count, run) {
  function search(largest, wanted) {
    const found = [];
    for (let seed = 1; seed <= 1500 && found.length < wanted; seed++) {
      const values = someCall(description, 7919 * seed + largest, largest);
      const { m = 2, n = 2 } = scalarsOf(description, values).sizes;
      if (largest > 0 && Math.min(m, n) < 2) continue;
      try {
        if (!(run(copyOf(values)) < 0 && description.result === 'info')) found.push(values);
      } catch (error) {
        if (error.name !== 'RangeError' || /needs \d+ (complex )?elements/.test(error.message)) throw error;
      }
      if (largest === 0 && seed > 5) break;
    }
    return found;
  }
  const calls = search(4, count);
  if (calls.length === 0) throw new Error(`found no legal call of ${description.name}`);
  return [...calls, ...search(0, 1)];
}
