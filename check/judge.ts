/** Gives the verdict on two results of one call. */
import { hasResults } from './defined';
import { knownDeviations } from './deviations';
import { differences } from './differences';
import type { LibraryInfo } from './native/library';
import { printable, type Report } from './report';
import { ruleFor } from './rules';
import { Trial } from './rules/trial';
import type { Side } from './side';

/** Netlib's own tests accept a residual of 30 n ε. Below this order, rounding errors no longer shrink with n. */
const [THRESHOLD, LEAST_ORDER] = [30, 10];

export function defaultTolerance({ routine, scalars: { sizes } }: Side): number {
  const order = Math.max(LEAST_ORDER, ...['m', 'n', 'k', 'p'].map((name) => sizes[name] || 0));
  return THRESHOLD * order * (routine.isSingle ? 2 ** -23 : 2 ** -52);
}

export function judge(input: Side, ours: Side, theirs: Side, tolerance: number, library?: LibraryInfo): Report {
  const outputs = differences(ours, theirs, tolerance);
  const differing = Object.keys(outputs).filter((name) => !outputs[name].agrees);
  const common = { routine: input.routine.name, outputs, tolerance, ...(library && { library }) };
  const notes =
    hasResults(ours) || differing.includes('info') ? [] : ['With this INFO, the other outputs are not defined.'];
  if (differing.length === 0) return printable({ ...common, verdict: 'same', freedoms: [], notes });

  const trial = new Trial(input, ours, theirs, tolerance);
  const hasSameCounts = ['info', 'm', 'ns', 'sdim', 'numrank', 'k', 'l'].every((name) => !differing.includes(name));
  if (hasSameCounts) ruleFor(input.routine)?.(trial);
  for (const name of differing) outputs[name].isFree = trial.free.has(name) && trial.faults.length === 0;
  const isEquivalent = differing.every((name) => outputs[name].isFree);
  return printable({
    ...common,
    verdict: isEquivalent ? 'equivalent' : 'different',
    freedoms: isEquivalent ? trial.freedomsIn(differing) : [],
    notes: [...notes, ...trial.faults, ...knownDeviations(input, differing)],
  });
}
