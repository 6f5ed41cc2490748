/** Compares two sides entry by entry. */
import { isFloating } from '../lib/description/arrays';
import { type Complex, complex, hypot } from '../lib/scalar';
import { definedShape, hasResults } from './defined';
import type { OutputDifference } from './report';
import { forEachEntry, type Side } from './side';

/** The arrays that hold parts of the same numbers, and so share a scale. */
const PARTS: Record<string, string> = { wr: 'wi', wi: 'wr', alphar: 'alphai', alphai: 'alphar' };

/** Equal infinities agree, and so does NaN with NaN. */
function distance(x: Complex, y: Complex): number {
  const apart = (p: number, q: number): number => (Object.is(p, q) ? 0 : Math.abs(p - q));
  const found = hypot(apart(x.re, y.re), apart(x.im, y.im));
  return Number.isNaN(found) ? Infinity : found;
}

const finiteSize = ({ re, im }: Complex): number =>
  Math.max(...[re, im].map((part) => (Number.isFinite(part) ? Math.abs(part) : 0)));

/** The largest finite entry of an output on either side. */
function scaleOf(name: string, sides: Side[]): number {
  let largest = 0;
  for (const side of sides) {
    const [shape, read] = [definedShape(sides[0], name), side.has(name) && side.reader(name)];
    if (shape && read)
      forEachEntry(
        shape,
        side.leadingDimension(name),
        (_i, _j, at) => (largest = Math.max(largest, finiteSize(read(at)))),
      );
  }
  return largest;
}

function arrayDifference(name: string, ours: Side, theirs: Side, tolerance: number): OutputDifference | null {
  const shape = definedShape(ours, name);
  if (!shape || !theirs.has(name)) return null;
  const argument = ours.argument(name)!;
  const [readOurs, readTheirs] = [ours.reader(name), theirs.reader(name)];
  let [largest, place, position] = [0, 0, [1, 1]];
  forEachEntry(shape, ours.leadingDimension(name), (i, j, at) => {
    const apart = distance(readOurs(at), readTheirs(at));
    if (apart > largest) [largest, place, position] = [apart, at, [i + 1, j + 1]];
  });
  if (largest === 0) return { difference: 0, agrees: true };
  const scale = Math.max(scaleOf(name, [ours, theirs]), name in PARTS ? scaleOf(PARTS[name], [ours, theirs]) : 0);
  const shown = (value: Complex): number | Complex =>
    argument.type.toLowerCase().endsWith('complex') ? value : value.re;
  return {
    difference: largest / scale,
    agrees: isFloating(argument) && largest <= tolerance * scale,
    at: argument.form === 'scalar' ? [] : position.slice(0, 'length' in shape || shape.storage === 'rfp' ? 1 : 2),
    ours: shown(readOurs(place)),
    theirs: shown(readTheirs(place)),
  };
}

function resultDifference(ours: Side, theirs: Side, tolerance: number): OutputDifference {
  const [x, y] = [ours, theirs].map(({ result }) =>
    Array.isArray(result) ? complex(result[0], result[1]) : complex(Number(result), 0),
  );
  const apart = distance(x, y);
  if (apart === 0) return { difference: 0, agrees: true };
  const difference = apart / Math.max(finiteSize(x), finiteSize(y));
  const kind = ours.routine.result;
  const [mine, other] = kind === 'complex' ? [x, y] : [x.re, y.re];
  const isExact = kind === 'info' || kind === 'integer' || kind === 'logical';
  return { difference, agrees: !isExact && difference <= tolerance, at: [], ours: mine, theirs: other };
}

/** The difference in INFO or a function's result, and in each defined output that both sides have. */
export function differences(ours: Side, theirs: Side, tolerance: number): Record<string, OutputDifference> {
  const { routine } = ours;
  const found: Record<string, OutputDifference> = {};
  if (routine.result && theirs.result !== undefined) {
    found[routine.result === 'info' ? 'info' : 'result'] = resultDifference(ours, theirs, tolerance);
  }
  if (found.info?.agrees === false || !hasResults(ours)) return found;
  for (const { name } of routine.arguments) {
    const difference = arrayDifference(name, ours, theirs, tolerance);
    if (difference) found[name] = difference;
  }
  return found;
}
