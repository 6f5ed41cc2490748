/** The differences from reference LAPACK 3.11 that docs/accuracy.md lists, and when each can explain a report. */
import { isFloating } from '../lib/description/arrays';
import { stemOf } from '../lib/description/routines';
import { forEachEntry, type Side } from './side';

/** What is known about a call whose outputs do not all agree. */
interface Circumstances {
  n: number;
  isComplex: boolean;
  /** Whether an input is near overflow or underflow. */
  isExtreme: boolean;
  differs(...names: string[]): boolean;
}

const DEVIATIONS: [stems: RegExp, applies: (call: Circumstances) => boolean, note: string][] = [
  [/^(hseqr|gee[sv]x?|hgeqz|gge[sv]x?)$/, ({ n }) => n > 500, 'above order 500, other shifts give another order'],
  [/^gge[sv]3$/, ({ n }) => n >= 75, 'from order 75, the order and the signs differ'],
  [/^(stemr|stegr|stevr|syevr|heevr)/, ({ differs }) => differs('z'), 'eigenvectors may have other signs'],
  [/^(gesvj|gejsv)$/, ({ differs }) => differs('a', 'u', 'v'), 'singular vectors may have other signs'],
  [
    /^(or|un)csd/,
    ({ differs }) => !differs('theta'),
    'the angles are the same, but vectors may have other signs or phases',
  ],
  [
    /^(tgsna|ggevx)$/,
    ({ isComplex, differs }) => !isComplex && differs('dif', 'rcondv'),
    "the reference's DIF of a complex pair is too small",
  ],
  [
    /^(tgsen|ggesx)$/,
    ({ isComplex, differs }) => isComplex && differs('dif', 'rcondv'),
    "the reference's DIF(2) can be up to 20 times too large",
  ],
  [/^(tgexc|tgsen)$/, ({ differs }) => differs('info'), 'the reference refuses some swaps that succeed here'],
  [/^(trsyl3|latrs3)$/, ({ differs }) => differs('scale'), 'beyond one block the scale is a power of two'],
  [/^(sy|he)equb$/, ({ differs }) => differs('info'), 'the reference mishandles a zero diagonal entry or row'],
  [/^gelss$/, ({ differs }) => differs('a'), 'the reference returns no singular vectors of a very wide matrix'],
  [
    /./,
    ({ isExtreme }) => isExtreme,
    'near overflow and underflow several routines of the reference fail, which scale their input here',
  ],
];

/** The smallest and the largest of the inputs' largest entries, which is NaN if one is. */
function inputSizes(input: Side): [smallest: number, largest: number] {
  const sizes = input.routine.arguments.flatMap((argument) => {
    const isInput = isFloating(argument) && (argument.direction === 'in' || argument.direction === 'inout');
    const shape = isInput && input.shape(argument.name);
    if (!shape) return [];
    const read = input.reader(argument.name);
    let largest = 0;
    forEachEntry(shape, input.leadingDimension(argument.name), (_i, _j, at) => {
      largest = Math.max(largest, Math.abs(read(at).re), Math.abs(read(at).im));
    });
    return largest === 0 ? [] : largest;
  });
  return [Math.min(...sizes), Math.max(...sizes)];
}

export function knownDeviations(input: Side, differing: string[]): string[] {
  const [smallest, largest] = inputSizes(input);
  const bound = input.routine.isSingle ? 1e18 : 1e150;
  const call: Circumstances = {
    n: input.scalars.sizes.n,
    isComplex: input.routine.isComplex,
    isExtreme: largest < Infinity && (largest > bound || smallest < 1 / bound),
    differs: (...names) => names.some((name) => differing.includes(name)),
  };
  const notes = DEVIATIONS.flatMap(([stems, applies, note]) =>
    stems.test(stemOf(input.routine)) && applies(call) ? note : [],
  );
  if (!(largest < Infinity)) notes.push('an input holds NaN or Inf, which the reference does not check for');
  return notes.map((note) => `Known, and listed in docs/accuracy.md: ${note}.`);
}
